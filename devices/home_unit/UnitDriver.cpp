#include "devices/home_unit/UnitDriver.h"

#include <QDeadlineTimer>
#include <QRandomGenerator>
#include <QScopeGuard>

#include <numeric>

namespace pulmo::home_unit {
namespace {

/// A unit answers at once and sends without a break, so this much silence means that a frame was lost.
constexpr int silenceMs = 300;
constexpr int greetings = 8;
constexpr int mostTries = 16;

void check(const Result& result)
{
    if (result.status != Done) {
        throw Error(result.status == CannotStore
                        ? Text::tr("The unit cannot write to its own memory.")
                        : Text::tr("The unit refused a request (status %1).").arg(result.status));
    }
}

} // namespace

Driver::Driver(std::unique_ptr<ByteStream> stream, std::function<bool()> goesOn)
    : m_line(std::move(stream), std::move(goesOn)),
      m_token(static_cast<quint16>(QRandomGenerator::global()->generate()))
{
    m_line.open();
    m_identity = greet();
    if (m_identity.version != protocolVersion) {
        throw Error(describeOtherVersion(m_identity.version));
    }
}

template <typename Answer, typename Request>
std::optional<Answer> Driver::exchange(Request request)
{
    request.token = ++m_token;
    m_line.write(frameOf(Message(request)));
    // A device that babbles is never silent, so there is also a limit on what may come before the answer.
    constexpr qsizetype mostIdleBytes = 96 << 10;
    qsizetype idleBytes = 0;
    for (QDeadlineTimer patience(silenceMs); idleBytes < mostIdleBytes;) {
        const QByteArray bytes = m_line.read(silenceMs);
        m_heardBytes = m_heardBytes || !bytes.isEmpty();
        idleBytes += bytes.size();
        for (const QByteArray& frame : m_frames.take(bytes)) {
            const Message message = messageOf<Message>(frame).value_or(Hello());
            if (const auto* chunk = std::get_if<Chunk>(&message)) {
                patience.setRemainingTime(silenceMs);
                if (m_onChunk && m_onChunk(*chunk)) {
                    idleBytes = m_fruitlessTries = 0;
                }
            } else if (const auto* answer = std::get_if<Answer>(&message);
                       answer != nullptr && answer->token == m_token) {
                return *answer;
            }
        }
        if (bytes.isEmpty() || patience.hasExpired()) {
            break;
        }
    }
    return std::nullopt;
}

Identity Driver::greet()
{
    for (int greeting = 0; greeting < greetings; ++greeting) {
        if (std::optional<Identity> identity = exchange<Identity>(Hello())) {
            return std::move(*identity);
        }
    }
    throw LinkError(describeSilence(m_heardBytes));
}

void Driver::reconnect(const LinkError& loss)
{
    for (const QDeadlineTimer patience(3000); !patience.hasExpired(); m_line.pause(100)) {
        try {
            m_line.open();
            if (greet().serial != m_identity.serial) {
                throw Error(Text::tr("Another unit was plugged in meanwhile."));
            }
            return;
        } catch (const LinkError&) {
            continue; // The cable may be on its way back in.
        }
    }
    throw LinkError(loss.message());
}

template <typename Answer, typename Request>
Answer Driver::ask(const std::function<Request()>& request)
{
    for (m_fruitlessTries = 0; m_fruitlessTries < mostTries; ++m_fruitlessTries) {
        try {
            if (std::optional<Answer> answer = exchange<Answer>(request())) {
                return std::move(*answer);
            }
        } catch (const LinkError& loss) {
            reconnect(loss);
        }
    }
    throw LinkError(Text::tr("The unit stopped answering. Check its cable and its power."));
}

void Driver::setClock()
{
    check(ask<Result, SetClock>([] { return SetClock{0, UnitTime::of(Timestamp::now())}; }));
}

void Driver::configure(const QByteArray& configuration)
{
    for (qsizetype offset = 0; offset < configuration.size(); offset += chunkSize) {
        check(ask<Result, Configure>([&] {
            return Configure{0, static_cast<quint16>(configuration.size()), crc32(configuration),
                             static_cast<quint16>(offset), configuration.mid(offset, chunkSize)};
        }));
    }
}

std::vector<Entry> Driver::list()
{
    std::vector<Entry> entries;
    for (quint32 from = 0;; from = entries.back().number + 1) {
        const auto page = ask<Listing, List>([&] { return List{0, from}; });
        if (page.entries.empty()) {
            return entries;
        }
        for (const Entry& entry : page.entries) {
            if ((!entries.empty() && entry.number <= entries.back().number) || entries.size() >= 10U * capacity) {
                throw Error(Text::tr("The unit's list of tests makes no sense."));
            }
            entries.push_back(entry);
        }
    }
}

std::optional<QByteArray> Driver::fetch(const Entry& entry, const std::function<void(qsizetype)>& onChunk)
{
    if (entry.size > unitRecordSizeLimit) {
        return std::nullopt;
    }
    QByteArray bytes(entry.size, 0);
    std::vector<quint16> missing(static_cast<std::size_t>((bytes.size() + chunkSize - 1) / chunkSize));
    std::iota(missing.begin(), missing.end(), 0);
    const auto forget = qScopeGuard([this] { m_onChunk = {}; });
    m_onChunk = [&](const Chunk& chunk) {
        const qsizetype offset = chunk.index * chunkSize;
        if (chunk.number != entry.number || chunk.bytes.size() != std::min(chunkSize, bytes.size() - offset) ||
            std::erase(missing, chunk.index) == 0) {
            return false;
        }
        bytes.replace(offset, chunk.bytes.size(), chunk.bytes);
        onChunk(chunk.bytes.size());
        return true;
    };
    for (int emptyRounds = 0; !missing.empty();) {
        const std::size_t before = missing.size();
        const auto result = ask<Result, Fetch>([&] {
            constexpr std::ptrdiff_t mostChunks = 64;
            return Fetch{
                0, entry.number, {missing.begin(), missing.begin() + std::min(std::ssize(missing), mostChunks)}};
        });
        if (result.status != Done) {
            return std::nullopt;
        }
        emptyRounds = missing.size() < before ? 0 : emptyRounds + 1;
        if (emptyRounds >= 4 * mostTries) {
            throw LinkError(Text::tr("The link damages too much. Try another cable."));
        }
    }
    return crc32(bytes) == entry.crc ? std::optional(bytes) : std::nullopt;
}

void Driver::acknowledge(const std::vector<Entry>& entries)
{
    constexpr std::ptrdiff_t mostEntries = 16;
    for (auto first = entries.begin(); first != entries.end();) {
        const auto last = first + std::min(entries.end() - first, mostEntries);
        check(ask<Result, Acknowledge>([&] { return Acknowledge{0, {first, last}}; }));
        first = last;
    }
}

} // namespace pulmo::home_unit
