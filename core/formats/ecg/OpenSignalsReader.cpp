#include "core/formats/ecg/EcgExports.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/ecg/MachineEcg.h"
#include "core/formats/text/Table.h"
#include "core/records/notices/Notice.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <cmath>

namespace pulmo {
namespace {

struct OpenSignalsHeader {
    std::vector<QJsonObject> devices; ///< In the order of their columns.
    qsizetype size = 0;
    int lines = 0;
};

OpenSignalsHeader openSignalsHeaderOf(const QString& text)
{
    constexpr qsizetype longest = 64 << 10;
    const QString start = text.left(longest);
    const qsizetype end = start.indexOf("EndOfHeader", 0, Qt::CaseInsensitive);
    const qsizetype from = start.indexOf('{');
    const QString json = end < 0 ? QString() : start.mid(from, start.lastIndexOf('}', end) - from + 1);
    const QJsonObject byAddress = QJsonDocument::fromJson(json.toUtf8()).object();
    OpenSignalsHeader header{.size = text.indexOf('\n', end) + 1};
    for (const auto& device : byAddress) {
        header.devices.push_back(device.toObject());
    }
    if (header.devices.empty() || header.size == 0) {
        throw InputError(Text::tr("the OpenSignals header is damaged or cut short"));
    }
    std::ranges::stable_sort(header.devices, {}, [](const QJsonObject& device) { return device["position"].toInt(); });
    header.lines = static_cast<int>(QStringView(text).first(header.size).count('\n'));
    return header;
}

/// The columns of one device: its count of samples first, and its sensors last.
class OpenSignalsDevice {
public:
    OpenSignalsDevice(const QJsonObject& header, const Table& table, std::size_t firstColumn)
        : m_header(header), m_table(table), m_firstColumn(firstColumn), m_columns(header["column"].toArray()),
          m_sensors(header["sensor"].toArray()), m_bits(header["resolution"].toArray())
    {
        if (m_sensors.size() >= m_columns.size() || m_bits.size() < m_sensors.size() ||
            firstColumn + width() > table.columns().size()) {
            throw InputError(Text::tr("the OpenSignals header does not fit the columns under it"));
        }
    }

    std::size_t width() const { return static_cast<std::size_t>(m_columns.size()); }
    QStringList sensorNames() const { return m_header["sensor"].toVariant().toStringList(); }

    LeadGroup read(MachineEcg& ecg) const
    {
        LeadGroup group{.rateHz = m_header["sampling rate"].toDouble()};
        for (qsizetype sensor = 0; sensor < m_sensors.size(); ++sensor) {
            const QString kind = m_sensors[sensor].toString();
            if (!kind.startsWith("ECG", Qt::CaseInsensitive)) {
                ecg.addNote(notice("signal-no-ecg", quotedExcerpt(kind)));
                continue;
            }
            const std::vector<std::size_t> places = placesOfRows();
            ecg.reserveSamples(group.rateHz, static_cast<qint64>(places.back()) + 1);
            if (const std::size_t lost = places.back() + 1 - places.size(); lost > 0) {
                ecg.addNote(notice("ecg-samples-lost", lost));
            }
            std::vector<double> mv(places.back() + 1, NAN);
            const std::size_t column = m_firstColumn + width() - static_cast<std::size_t>(m_sensors.size() - sensor);
            const int bits = m_bits[m_bits.size() - m_sensors.size() + sensor].toInt();
            const bool isConverted = m_header["convertedValues"].toInt() != 0;
            for (std::size_t row = 0; row < places.size(); ++row) {
                m_table.checkWidth(row);
                if (const std::optional<double> value = m_table.number(row, column)) {
                    mv[places[row]] = isConverted ? *value : millivoltsOfCount(*value, bits, row);
                }
            }
            if (!isConverted) {
                ecg.addNote(notice("ecg-nominal-scale"));
            }
            group.leads.push_back({"ECG", {}, std::move(mv)});
        }
        return group;
    }

private:
    double millivoltsOfCount(double count, int bits, std::size_t row) const
    {
        constexpr double spanMv = 3; // The supply over the gain of PLUX's ECG sensors.
        const double steps = std::ldexp(1, std::clamp(bits, 0, 32));
        if (count < 0 || count >= steps || count != std::floor(count)) {
            throw InputError(Text::tr("a sample is no count of a converter with %1 bits").arg(bits),
                             m_table.lineOf(row));
        }
        return (count / steps - 0.5) * spanMv;
    }

    /// The first column counts the samples, so it shows those that were lost on the radio link. BITalino's wraps at 16.
    std::vector<std::size_t> placesOfRows() const
    {
        constexpr double wrap = 16;
        const bool wraps = m_bits.size() == m_columns.size() && m_bits[0].toInt() == 4;
        std::vector<std::size_t> places{0};
        for (std::size_t row = 1; row < m_table.rowCount(); ++row) {
            double step =
                m_table.number(row, m_firstColumn).value_or(NAN) - m_table.number(row - 1, m_firstColumn).value_or(NAN);
            if (wraps && step < 0) {
                step += wrap;
            }
            places.push_back(places.back() + (step > 1 ? static_cast<std::size_t>(std::min(step, 1e9)) : 1));
        }
        return places;
    }

    QJsonObject m_header;
    const Table& m_table;
    std::size_t m_firstColumn;
    const QJsonArray m_columns;
    const QJsonArray m_sensors;
    const QJsonArray m_bits; ///< Of each column, or only of each sensor.
};

FileContents readOpenSignalsRows(const OpenSignalsHeader& header, const QString& rows)
{
    const Table table(rows, [](const Heading&) { return false; });
    MachineEcg ecg;
    const QJsonObject& first = header.devices.front();
    const QDate day = QDate::fromString(first["date"].toString(), "yyyy-M-d");
    if (day.isValid()) {
        ecg.setTime({day, QTime::fromString(first["time"].toString().section('.', 0, 0), "H:m:s")});
    }
    ecg.setDevice("PLUX", first["device"].toString(), {});
    std::vector<LeadGroup> groups;
    QStringList sensors;
    std::size_t column = 0;
    for (const QJsonObject& described : header.devices) {
        const OpenSignalsDevice device(described, table, column);
        groups.push_back(device.read(ecg));
        sensors << device.sensorNames();
        column += device.width();
    }
    // The header does not say where the electrodes were.
    const auto count = sensors.filter(QRegularExpression("^ECG", QRegularExpression::CaseInsensitiveOption)).size();
    if (count == 0) {
        throw noEcgAmong(sensors);
    }
    int number = 0;
    for (LeadGroup& group : groups) {
        for (EcgChannel& lead : group.leads) {
            lead.name += count == 1 ? "" : ' ' + std::to_string(++number);
        }
        ecg.addGroup(std::move(group));
    }
    return std::move(ecg).finish();
}

} // namespace

bool isOpenSignals(QStringView start)
{
    return start.left(400).contains(u"OpenSignals Text File Format", Qt::CaseInsensitive);
}

FileContents readOpenSignals(const QString& text)
{
    const OpenSignalsHeader header = openSignalsHeaderOf(text);
    try {
        return readOpenSignalsRows(header, text.sliced(header.size));
    } catch (const InputError& refusal) {
        throw refusal.below(header.lines);
    }
}

} // namespace pulmo
