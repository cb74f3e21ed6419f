#include "reports/exports/EcgCsv.h"

#include "core/formats/ecg/EcgReaders.h"
#include "core/records/Strings.h"
#include "reports/exports/Csv.h"
#include "reports/exports/TestFacts.h"

#include <cmath>

namespace pulmo {

QByteArray beatsCsv(const CaseFile& file)
{
    FactsCsv csv(file, {"sample", "time_s", "rr_s"});
    const double rateHz = file.review.test.ecg().rateHz;
    std::optional<std::size_t> last;
    for (const std::size_t beat : file.review.ecg.beats) {
        csv.add({QString::number(beat), csvTime(static_cast<double>(beat) / rateHz),
                 last ? csvTime(static_cast<double>(beat - *last) / rateHz) : QString()});
        last = beat;
    }
    return csv.bytes();
}

QByteArray ecgSamplesCsv(const Ecg& ecg)
{
    QStringList cells{"time_s"};
    for (const EcgChannel& channel : ecg.channels) {
        const QString name = channel.lead ? keyText(*channel.lead) : toQString(channel.name);
        cells << (isEcgName(name) ? name : QString("ECG %1").arg(cells.size())) + " [mV]";
    }
    QByteArray csv = csvRow(cells);
    for (std::size_t i = 0; i < ecg.size(); ++i) {
        cells = {csvTime(static_cast<double>(i) / ecg.rateHz)};
        for (const EcgChannel& channel : ecg.channels) {
            cells << csvNumber(std::isnan(channel.mv[i]) ? std::nullopt : std::optional(channel.mv[i]));
        }
        csv += csvRow(cells);
    }
    return csv;
}

} // namespace pulmo
