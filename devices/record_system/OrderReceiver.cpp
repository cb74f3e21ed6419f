#include "devices/record_system/OrderReceiver.h"

#include "core/records/Language.h"

namespace pulmo {

namespace {

/// What an acknowledgement says. The numbers are those of HL7's table 0357.
struct AckCode {
    char code = 'A';
    int errorNumber = 0;
    const char* errorName = "";
    QString words;
};

QByteArray acknowledgementOf(const Hl7Segment& header, const AckCode& answer)
{
    const auto echo = [&](int field, int component = 1) { return hl7Escaped(header.text(field, component)); };
    const auto orElse = [](const QString& given, const char* usual) { return given.isEmpty() ? usual : given; };
    const auto party = [&](int field) {
        return echo(field, 2).isEmpty() ? echo(field)
                                        : QStringList{echo(field), echo(field, 2), echo(field, 3)}.join('^');
    };
    const bool wantsCommit = QStringList{"AL", "SU", "ER"}.contains(header.text(15));
    const QString code = QString(wantsCommit ? "C" : "A") + answer.code;
    const QString words = hl7Escaped(answer.words);
    QStringList segments{QStringList{"MSH", "^~\\&", orElse(party(5), "PulmoDesk"), party(6), party(3), party(4),
                                     hl7Time(Timestamp::now()), "", "ACK^" + echo(9, 2) + "^ACK",
                                     newId().remove('-').right(20).toUpper(), orElse(echo(11), "P"),
                                     orElse(echo(12), "2.5.1"), "", "", "", "", "", "UNICODE UTF-8"}
                             .join('|'),
                         "MSA|" + code + '|' + echo(10)};
    if (answer.errorNumber != 0) {
        segments.back() += '|' + hl7Escaped(answer.words.left(80));
        segments
            << QString("ERR|||%1^%2^HL70357|E||||%3").arg(QString::number(answer.errorNumber), answer.errorName, words);
    }
    return (segments.join('\r') + '\r').toUtf8();
}

/// As much of it as can be read, so that even a refusal can name its message.
Hl7Segment headerIn(const QByteArray& bytes)
{
    QByteArray first = bytes.left(2000).trimmed().replace('\n', '\r');
    first = first.left(first.indexOf('\r') < 0 ? first.size() : first.indexOf('\r'));
    try {
        return parseHl7(first).front().front();
    } catch (const InputError&) {
        return {"MSH|^~\\&", "|^~\\&", 1};
    }
}

AckCode ackCodeFor(const QByteArray& bytes, const std::function<void(const OrderMessage&)>& store)
{
    const InLanguage ofPeer(Language::English);
    try {
        const std::vector<Hl7Message> messages = parseHl7(bytes);
        if (messages.size() > 1) {
            return {'R', 100, "Segment sequence error", "Send one message in each frame."};
        }
        if (!isOrderMessage(messages.front())) {
            return {'R', 200, "Unsupported message type", "Only ORM^O01, OML^O21 and ADT^A04, A08 and A40 are taken."};
        }
        store(readOrderMessage(messages.front()));
        return {};
    } catch (const InputError& refusal) {
        return {'E', 102, "Data type error", refusal.message()};
    } catch (const std::exception&) {
        // The cause may name a path or another patient, and the sender can do nothing about it.
        return {'R', 207, "Application internal error", "Nothing was stored. Send the message again later."};
    }
}

} // namespace

std::vector<QByteArray> IncomingFrames::take(const QByteArray& bytes)
{
    std::vector<QByteArray> messages;
    for (const char byte : bytes) {
        if (!m_fault.isEmpty()) {
            break;
        }
        if (byte == '\x0b') {
            m_held.clear();
            m_isInMessage = true;
        } else if (!m_isInMessage) {
            if (byte != '\r' && byte != '\n') {
                m_fault = Text::tr("it does not speak MLLP");
            }
        } else if (byte == '\x1c') {
            messages.push_back(std::exchange(m_held, {}));
            m_isInMessage = false;
        } else if (m_held.append(byte).size() > orderFrameLimit) {
            m_fault = Text::tr("its message is over the limit of 1 MiB");
        }
    }
    return messages;
}

Reception receiveOrderMessage(const QByteArray& bytes,
                              const std::function<std::vector<IntakeOutcome>(const OrderMessage&)>& store)
{
    Reception reception;
    const AckCode answer = ackCodeFor(bytes, [&](const OrderMessage& message) { reception.outcomes = store(message); });
    const Hl7Segment header = headerIn(bytes);
    reception.acknowledgement = acknowledgementOf(header, answer);
    if (answer.errorNumber != 0) {
        reception.problem = Text::tr("Message %1 was not taken, and its sender was told why (HL7 error %2).")
                                .arg(quotedExcerpt(header.text(10)), QString::number(answer.errorNumber));
    }
    return reception;
}

} // namespace pulmo
