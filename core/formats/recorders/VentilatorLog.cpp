#include "core/formats/recorders/VentilatorLog.h"

#include "core/formats/curves/RecordingChecks.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/RowSplitter.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

/// "2016-05-05-13-25-36.944930", which a logger puts before a breath.
Timestamp breathStampOf(QStringView cell)
{
    static const QRegularExpression stamp(R"(^(\d{4}-\d\d-\d\d)[- T](\d\d)[-:](\d\d)[-:](\d\d))");
    const QRegularExpressionMatch match = stamp.match(cell.left(30).toString());
    return {QDate::fromString(match.captured(1), Qt::ISODate),
            QTime(match.captured(2).toInt(), match.captured(3).toInt(), match.captured(4).toInt())};
}

struct VentilatorSamples {
    std::array<std::vector<double>, 2> columns;
    std::vector<int> lines;

    void add(double flow, double pressure, int line)
    {
        if (lines.size() >= mostTrialSamples) {
            throw InputError(Text::tr("the log holds more than the limit of 4 million samples"), line);
        }
        columns[0].push_back(flow);
        columns[1].push_back(pressure);
        lines.push_back(line);
    }
};

} // namespace

bool isVentilatorLog(QStringView start)
{
    static const QRegularExpression breathStart(R"re((?:[\r\n]|\d, ?)"?BS"?[,;\t] ?"? ?S:\d+)re");
    return breathStart.match('\n' + start.toString()).hasMatch();
}

Channels ventilatorChannels(const QString& text)
{
    static const QRegularExpression start(R"re(BS"?([,;\t]) ?"? ?S:)re");
    constexpr double lost = std::numeric_limits<double>::quiet_NaN();
    const QChar delimiter = (start.match(text.left(1 << 16)).captured(1) + ',').front();
    const auto samples = std::make_shared<VentilatorSamples>();
    Channels channels;
    std::optional<int> breath;
    RowSplitter splitter(text, delimiter);
    for (RawRow row; splitter.next(row);) {
        std::span<const QStringView> cells(row.cells.data(), row.filledWidth());
        if (const Timestamp stamp = breathStampOf(withoutQuotes(cells.front())); stamp.isValid()) {
            channels.startedAt = channels.startedAt.isValid() ? channels.startedAt : stamp;
            cells = cells.subspan(1);
        }
        const QStringView first = cells.empty() ? QStringView() : withoutQuotes(cells.front());
        if (cells.empty() || first == u"BE") {
            continue;
        }
        if (first == u"BS" && cells.size() > 1) {
            // Breaths are numbered in 16 bits. Where one is missing, no breath may be pieced together across the gap.
            const int number = withoutQuotes(cells[1]).mid(2).toUShort();
            if (breath && number != (*breath + 1) % 65'536) {
                samples->add(lost, lost, row.line);
            }
            breath = number;
            continue;
        }
        const std::optional<double> flow = parseNumber(first);
        const std::optional<double> pressure = cells.size() == 2 ? parseNumber(withoutQuotes(cells[1])) : std::nullopt;
        const QString line = QStringView(cells.front().begin(), cells.back().end()).left(500).toString();
        if (flow && pressure) {
            samples->add(*flow, *pressure, row.line);
        } else if (!breath || first.startsWith('#')) {
            channels.preamble += channels.preamble.size() < 10'000 ? line + '\n' : QString();
        } else {
            throw InputError(Text::tr("%1 is not a flow and a pressure").arg(quotedExcerpt(line)), row.line);
        }
    }
    channels.columns = {{"Flow", parseHeading("Flow (L/min)")}, {"Pressure", parseHeading("Pressure (cmH2O)")}};
    channels.valuesOf = [samples](std::size_t column) { return samples->columns.at(column); };
    channels.lineOf = [samples](std::size_t row) { return row < samples->lines.size() ? samples->lines[row] : 0; };
    channels.patient = [said = channels.preamble](std::optional<DateOrder> order) {
        return patientNamedIn(said, order);
    };
    channels.rateHz = 50;
    return channels;
}

FileContents readVentilatorLog(const QString& text, const ReadOptions& options)
{
    if (options.kind == TestKind::Spirometry) {
        throw InputError(Text::tr("this is the log of a Puritan Bennett 840 ventilator, which holds no forced blow"));
    }
    if (options.runContent == RunContent::Interruptions) {
        throw InputError(
            Text::tr("there is no Rint: this is the log of a Puritan Bennett 840 ventilator. Its sampling rate "
                     "of 50 Hz is too low, since Rint needs 100 Hz or more, and its pauses are no sudden "
                     "interruptions of flow. It can be read for tidal breathing and passive mechanics"));
    }
    ReadOptions known = options;
    known.expirationNegative = true;
    return readChannels(ventilatorChannels(text), known);
}

} // namespace pulmo
