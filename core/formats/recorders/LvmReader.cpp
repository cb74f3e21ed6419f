#include "core/formats/recorders/LvmReader.h"

#include "core/formats/curves/InterrupterTable.h"
#include "core/formats/curves/SparseChannels.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/RowSplitter.h"

#include <cmath>
#include <map>

namespace pulmo {
namespace {

constexpr QLatin1String signature("LabVIEW Measurement");
constexpr double noNumber = std::numeric_limits<double>::quiet_NaN();

bool startsHeader(QStringView tag)
{
    static const QStringList others{"Channels", "Notes", signature};
    return !tag.isEmpty() && tag.front().isLetter() &&
           (others.contains(tag) || tag.startsWith(u"Test_") || tag.startsWith(u"UUT_"));
}

bool isUsedTag(QStringView tag)
{
    static const QStringList used{"Samples", "Date", "Time", "X0", "Delta_X", "X_Unit_Label", "Y_Unit_Label"};
    return used.contains(tag);
}

QChar lvmSeparatorOf(QStringView firstLines)
{
    if (firstLines.contains('\t')) {
        return '\t';
    }
    if (firstLines.contains(';')) {
        return ';';
    }
    return ',';
}

/// The file is a header, and then segments: each a header with a value for every channel, headings, and rows.
class LvmReader {
public:
    explicit LvmReader(const QString& text) : m_text(text)
    {
        const QStringView firstLines = QStringView(text).trimmed().mid(signature.size(), 200);
        const QChar separator = lvmSeparatorOf(firstLines);
        RowSplitter splitter(text, separator);
        bool inSpecialBlock = false;
        for (RawRow row; splitter.next(row);) {
            const QStringView tag = row.cells.front();
            if (inSpecialBlock || tag == u"***Start_Special***") {
                inSpecialBlock = tag != u"***End_Special***";
            } else if (tag == u"X_Value") {
                startSegment(row);
            } else if (!m_inHeader && !startsHeader(tag)) {
                readRow(row);
            } else {
                m_inHeader = true;
                keepRemark(row);
                if (isUsedTag(tag)) {
                    m_header.insert(tag.toString(), row);
                }
            }
        }
        if (m_lines.empty()) {
            throw InputError(Text::tr("the LabVIEW file has no rows of values under a line of headings"));
        }
    }

    Channels channels() &&
    {
        for (auto& [channel, own] : m_apart) {
            m_values[channel + 1] = ontoRows(own.times, own.values, m_values.front());
        }
        // A channel that was written without its timing gets a step of 1.
        const bool hasTimes = m_values.front().size() < 2 || m_values.front()[1] - m_values.front()[0] != 1;
        m_columns.front().heading.unit = m_unitOfX;
        if (!hasTimes && m_unitOfX.perInnerUnit == 1) {
            m_columns.erase(m_columns.begin());
            m_values.erase(m_values.begin());
        }
        const auto values = std::make_shared<const std::vector<std::vector<double>>>(std::move(m_values));
        const auto lines = std::make_shared<const std::vector<int>>(std::move(m_lines));
        const QTime time = m_started.time();
        Channels channels;
        channels.columns = std::move(m_columns);
        channels.valuesOf = [values](std::size_t column) { return (*values)[column]; };
        channels.lineOf = [lines](std::size_t row) { return row < lines->size() ? (*lines)[row] : 0; };
        channels.patient = [said = m_remarks](std::optional<DateOrder> order) { return patientNamedIn(said, order); };
        channels.preamble = m_remarks;
        channels.startedAt = {m_started.date(), QTime(time.hour(), time.minute(), time.second())};
        return channels;
    }

private:
    static std::optional<double> numberOf(QStringView cell)
    {
        // LabVIEW never groups digits, so whichever mark a number has is the decimal one.
        return parseNumber(withoutQuotes(cell));
    }

    /// The fields of free text, in which a patient may be named.
    void keepRemark(const RawRow& row)
    {
        static const QStringList tags{"Project", "Description", "Notes", "Test_Name", "UUT_Name"};
        if (row.cells.size() > 1 && tags.contains(row.cells.front()) && m_remarks.size() < 10'000) {
            m_remarks += QStringView(row.cells[1].begin(), row.cells.back().end()).left(500).toString() + '\n';
        }
    }

    /// Cut short, since every later segment may read it again.
    QStringView stated(const char* tag, std::size_t cell) const
    {
        const auto row = m_header.constFind(tag);
        return row != m_header.cend() && cell < row->cells.size() ? row->cells[cell].left(200) : QStringView();
    }

    void startSegment(const RawRow& headings)
    {
        headings.checkWidth();
        if ((m_headingCount += headings.filledWidth()) > 500'000) {
            throw InputError(Text::tr("the segments have more than the limit of 500,000 headings"), headings.line);
        }
        std::vector<Column> columns{{"X_Value", {{"time"}, Unit{Dimension::Time}}}};
        m_cells.clear();
        for (std::size_t cell = 1; cell < headings.filledWidth(); ++cell) {
            const QString title = cellText(headings.cells[cell]);
            if (title == "X_Value" || (title == "Comment" && cell + 1 == headings.filledWidth())) {
                continue;
            }
            // A channel that is wired and unused has no samples, and a step of its own.
            if (numberOf(stated("Samples", cell)) == 0.0) {
                continue;
            }
            Heading heading = parseHeading(title);
            heading.unit = heading.unit ? heading.unit : parseUnit(stated("Y_Unit_Label", cell).toString());
            if (!heading.unit && heading.unknownUnit.isEmpty()) {
                heading.unknownUnit = stated("Y_Unit_Label", cell).toString();
            }
            columns.push_back({title, heading});
            m_cells.push_back(cell);
        }
        const auto sameChannel = [](const Column& a, const Column& b) {
            return a.title == b.title && a.heading.unit == b.heading.unit;
        };
        if (m_cells.empty() || (!m_columns.empty() && !std::ranges::equal(columns, m_columns, sameChannel))) {
            throw InputError(Text::tr("this segment has no channels, or others than the first"), headings.line);
        }
        m_columns = std::move(columns);
        settleTiming(headings);
        m_unitOfX = parseUnit(stated("X_Unit_Label", m_leadCell).toString()).value_or(Unit{Dimension::Time});
        m_values.resize(m_columns.size());
        m_inHeader = false;
        m_rowInSegment = 0;
        m_firstX = numberOf(stated("X0", m_leadCell)).value_or(0);
        m_stepX = numberOf(stated("Delta_X", m_leadCell)).value_or(1);

        const QString time = stated("Time", m_leadCell).toString();
        const QDate date = QDate::fromString(stated("Date", m_leadCell).toString(), "yyyy/MM/dd");
        const QDateTime whole(date, QTime::fromString(time.left(8), "HH:mm:ss"), Qt::UTC);
        const double fractionS = numberOf(QString('0' + time.mid(8, 12))).value_or(0);
        if (m_lines.empty()) {
            m_started = whole;
            m_startedFractionS = fractionS;
        }
        m_segmentS = static_cast<double>(m_started.secsTo(whole)) + fractionS - m_startedFractionS;
    }

    /// The fastest channel gives the rows their times. One with other timing is gathered apart, and placed at the end.
    void settleTiming(const RawRow& headings)
    {
        const auto stepOf = [&](std::size_t cell) { return numberOf(stated("Delta_X", cell)).value_or(1); };
        const auto startOf = [&](std::size_t cell) { return numberOf(stated("X0", cell)).value_or(0); };
        m_leadCell = std::ranges::min(m_cells, {}, stepOf);
        const auto isAsLead = [&](std::size_t cell) {
            return stepOf(cell) == stepOf(m_leadCell) && startOf(cell) == startOf(m_leadCell);
        };
        // A single column of X is that of the first channel.
        m_timeCell = isAsLead(m_cells.front()) ? std::optional<std::size_t>(0) : std::nullopt;
        if (cellText(headings.cells[m_leadCell - 1]) == "X_Value") {
            m_timeCell = m_leadCell - 1;
        }
        for (std::size_t channel = 0; channel < m_cells.size(); ++channel) {
            const std::size_t cell = m_cells[channel];
            const bool wasApart = m_apart.contains(channel);
            if (!m_lines.empty() && wasApart == isAsLead(cell)) {
                throw InputError(Text::tr("the channels change their rates or their starts here"), headings.line);
            }
            // A step of 1 says that the channel was written without its timing.
            if (!isAsLead(cell) && stepOf(cell) == 1) {
                throw InputError(Text::tr("some channels state their rate, and others do not"), headings.line);
            }
            if (!isAsLead(cell)) {
                m_apart[channel].nextX = startOf(cell);
                m_apart[channel].stepX = stepOf(cell);
            }
        }
    }

    /// Where X starts again with each segment, the segment's time stamp places it. One that says no more than
    /// "afterwards" follows a lost sample, so that no occlusion is pieced together across the joint.
    double shiftOfSegment(double firstX) const
    {
        const std::vector<double>& times = m_values.front();
        if (times.empty() || firstX + m_shiftX > times.back()) {
            return m_shiftX;
        }
        const double steps = std::round((times.front() + m_segmentS * m_unitOfX.perInnerUnit - times.back()) / m_stepX);
        return times.back() + (steps >= 1 || m_stepX == 1 ? std::max(steps, 1.0) : 2) * m_stepX - firstX;
    }

    static double cellOf(const RawRow& row, std::size_t cell)
    {
        const QStringView written = cell < row.cells.size() ? row.cells[cell] : QStringView();
        const std::optional<double> value = numberOf(written);
        if (!value && !isMissingValue(written)) {
            throw InputError(Text::tr("%1 is not a number").arg(quotedExcerpt(written.toString())), row.line);
        }
        return value.value_or(noNumber);
    }

    void readRow(const RawRow& row)
    {
        if (row.cells.size() <= m_cells.back() && m_text.indexOf('\n', row.start) < 0) {
            throw InputError(Text::tr("the file is cut off in the middle of a row"), row.line);
        }
        const bool hasX = m_timeCell && *m_timeCell < row.cells.size() && !row.cells[*m_timeCell].isEmpty();
        const double x = hasX ? cellOf(row, m_timeCell.value_or(0)) : m_firstX + m_stepX * m_rowInSegment;
        if (m_rowInSegment++ == 0) {
            m_shiftX = shiftOfSegment(x);
        }
        m_values.front().push_back(x + m_shiftX);
        for (std::size_t channel = 0; channel < m_cells.size(); ++channel) {
            m_values[channel + 1].push_back(cellOf(row, m_cells[channel]));
        }
        for (auto& [channel, own] : m_apart) {
            if (const double value = m_values[channel + 1].back(); !std::isnan(value)) {
                own.times.push_back(std::exchange(own.nextX, own.nextX + own.stepX) + m_shiftX);
                own.values.push_back(value);
            }
        }
        m_lines.push_back(row.line);
        if (m_lines.size() * m_values.size() > mostTableCells) {
            throw InputError(Text::tr("the file holds more than the limit of 32 million values"), row.line);
        }
    }

    struct OwnTiming {
        std::vector<double> times;
        std::vector<double> values;
        double nextX = 0;
        double stepX = 1;
    };

    const QString& m_text;
    bool m_inHeader = true;
    QString m_remarks;
    QHash<QString, RawRow> m_header;
    std::size_t m_headingCount = 0;
    std::vector<Column> m_columns;
    std::vector<std::size_t> m_cells; ///< Where each channel stands in a row.
    std::vector<std::vector<double>> m_values;
    std::vector<int> m_lines;
    std::size_t m_leadCell = 0;
    std::optional<std::size_t> m_timeCell;
    std::map<std::size_t, OwnTiming> m_apart; ///< By channel.

    QDateTime m_started;
    double m_startedFractionS = 0;
    double m_segmentS = 0;
    int m_rowInSegment = 0;
    Unit m_unitOfX;
    double m_firstX = 0;
    double m_stepX = 1;
    double m_shiftX = 0;
};

} // namespace

bool isLvm(QStringView start)
{
    return start.trimmed().startsWith(signature);
}

Channels lvmChannels(const QString& text)
{
    return LvmReader(text).channels();
}

FileContents readLvm(const QString& text, const ReadOptions& options)
{
    return readSignals({lvmChannels(text)}, options);
}

} // namespace pulmo
