#include "devices/spirometers/Vitalograph.h"

#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "devices/transport/Line.h"

#include <numeric>

namespace pulmo::vitalograph {
namespace {

constexpr char stx = 0x02;
constexpr char etx = 0x03;

struct Field {
    Index index;
    int offset;
    double perUnit;
};

struct Layout {
    char type;
    int size;
    int clock;
    std::vector<Field> fields;
};

/// Type G has FEV10 where F has FEV6. It is no index of ours, and no FVC, so it goes into a note.
const std::array<Layout, 2>& layouts()
{
    static const std::array<Layout, 2> known{
        {{'F',
          59,
          41,
          {{Index::Fev1, 14, 100}, {Index::Fev6, 17, 100}, {Index::Fev1Fev6, 20, 100}, {Index::Fef2575, 23, 100}}},
         {'G',
          71,
          53,
          {{Index::Pef, 14, 60}, {Index::Fev075, 17, 100}, {Index::Fev1, 20, 100}, {Index::Fef2575, 29, 100}}}}};
    return known;
}

int numberAt(const QByteArray& frame, int offset, int width)
{
    const QByteArray digits = frame.mid(offset, width);
    if (!std::ranges::all_of(digits, [](char c) { return c >= '0' && c <= '9'; })) {
        throw Error(Text::tr("A frame holds text where a number belongs, at byte %1.").arg(offset));
    }
    return digits.toInt();
}

/// Returns whether it was a sound result.
bool storeFrame(Clinic& clinic, const QByteArray& frame, const QString& address, ListenReport& report)
{
    Test test;
    try {
        if (!hasRightCheckByte(frame)) {
            throw Error(Text::tr("A frame came damaged, and was refused. Check that each blow is among the results."));
        }
        test = testOf(frame);
    } catch (const Error& unreadable) {
        report.problems << unreadable.message();
        report.problems.removeDuplicates();
        return false;
    }
    HomeDevices homeDevices(clinic);
    const HomeDevice meter = homeDevices.meet(
        {test.deviceSerial, DeviceKind::Vitalograph, test.deviceModel, frame.right(5).left(3), false, {}, address});
    homeDevices.take(meter, {test}, report.intake);
    return true;
}

} // namespace

std::vector<QByteArray> FrameFinder::take(const QByteArray& bytes)
{
    std::vector<QByteArray> frames;
    for (const char byte : bytes) {
        // The check byte can be anything, STX and ETX included.
        if (m_frame.endsWith(etx)) {
            frames.push_back(std::exchange(m_frame, {}) + byte);
        } else if (byte == stx) {
            m_frame = QByteArray(1, stx);
        } else if (!m_frame.isEmpty()) {
            m_frame = m_frame.size() < 256 ? m_frame + byte : QByteArray();
        }
    }
    return frames;
}

bool hasRightCheckByte(const QByteArray& frame)
{
    return std::accumulate(frame.begin(), frame.end(), 0, std::bit_xor()) == 0;
}

Test testOf(const QByteArray& frame)
{
    const auto* layout = std::ranges::find_if(
        layouts(), [&](const Layout& one) { return frame.size() == one.size && frame[1] == one.type; });
    if (layout == layouts().end() || frame.mid(2, 2) != "TD") {
        throw Error(Text::tr("A frame is no result of type F or G, and was not stored."));
    }
    const auto clock = [&](int part) { return numberAt(frame, layout->clock + 2 * part, 2); };
    Test test{.kind = TestKind::ResultOnly,
              .identity = "vitalograph|" + QString::fromLatin1(frame.mid(1, layout->size - 3)),
              .takenAt = {{2000 + clock(0), clock(1), clock(2)}, {clock(3), clock(4), clock(5)}},
              .deviceModel = "Vitalograph lung monitor",
              .deviceSerial = QString::fromLatin1(frame.mid(4, 10)).simplified()};
    DeviceResult& result = test.device.pre;
    result.accepted = numberAt(frame, layout->clock + 12, 1) == 0;
    for (const auto& [index, offset, perUnit] : layout->fields) {
        if (const double value = numberAt(frame, offset, 3) / perUnit; infoOf(index).plausible.contains(value)) {
            result.values[index] = value;
        } else if (value != 0) {
            test.notes << notice("meter-value-implausible", keyText(index).toUpper(), value);
        }
    }
    if (layout->type == 'G') {
        test.notes << notice("meter-fev10", noticeNumber(numberAt(frame, 23, 3) / 100.0, 'f', 2),
                             numberAt(frame, 26, 3));
    }
    test.notes << (result.accepted == true ? notice("meter-blow-good") : notice("meter-blow-failed"));
    // A result is sent as it is blown, so its date is today's.
    if (!test.takenAt.isValid() || std::abs(test.takenAt.date.daysTo(QDate::currentDate())) > 1) {
        test.addDoubt(notice("meter-clock-wrong", QDate::currentDate().toString(Qt::ISODate)));
    }
    return test;
}

ListenReport listen(Clinic& clinic, const QString& address, int baudRate, const Progress& progress)
{
    constexpr int reconnectMs = 3000;
    ListenReport report;
    bool isStopped = false;
    bool hasHeard = false;
    bool wasOpen = false;
    QString linkFailure;
    try {
        Line line(streamTo(address, baudRate),
                  [&] { return !(isStopped = !progress(report.intake.stored + report.intake.alreadyStored, 0)); });
        // A meter that is asleep or out of reach takes no connection, and drops its link between blows.
        for (;; line.pause(reconnectMs)) {
            try {
                line.open();
                wasOpen = true;
                linkFailure.clear();
                for (FrameFinder finder;;) {
                    const QByteArray bytes = line.read(1000);
                    hasHeard = hasHeard || !bytes.isEmpty();
                    for (const QByteArray& frame : finder.take(bytes)) {
                        line.write(storeFrame(clinic, frame, address, report) ? "\x06" : "\x15");
                    }
                }
            } catch (const LinkError& error) {
                // A cable that was never there is a wrong choice of port.
                if (!wasOpen && isCable(address)) {
                    throw;
                }
                linkFailure = error.message();
            }
        }
    } catch (const Error& error) {
        report.failure = isStopped ? QString() : error.message();
    }
    const bool hasResults = report.intake.stored + report.intake.alreadyStored > 0;
    if (report.failure.isEmpty() && !linkFailure.isEmpty()) {
        report.failure = hasResults ? Text::tr("The link was down at the end, so check that the last blow is among the "
                                               "results. %1")
                                          .arg(linkFailure)
                                    : linkFailure;
    }
    if (hasHeard && !hasResults) {
        report.problems << Text::tr("Bytes came, and no result among them. Check the baud rate and the port.");
    }
    return report;
}

} // namespace pulmo::vitalograph
