#include "core/formats/lists/DiaryRows.h"

#include "core/formats/lists/DiaryTime.h"
#include "core/formats/messages/ReportedValues.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/Numbers.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"

#include <QRegularExpression>

#include <set>

namespace pulmo {
namespace {

bool isDittoMark(const QString& text)
{
    static const QRegularExpression marks(
        R"(^([-– ]*(["”″〃]|''|,,|//|\|\|)[-– ]*|ditto|dito|dto\.?|idem|j\.? ?w\.?)$)",
        QRegularExpression::CaseInsensitiveOption);
    return text.contains(marks);
}

bool isSummaryLabel(const QString& text)
{
    static const QRegularExpression labels(
        R"(^((weekly|monthly|personal) )?(average|avg|mean|median|total|sum|best|highest|lowest|m(in|ax)(imum)?|)"
        R"(srednia|razem|suma|mittelwert|durchschnitt|summe|moyenne)\W*$)");
    return !text.isEmpty() && text.front().isLetter() && fold(text.left(40)).contains(labels);
}

QString listedLines(const QStringList& lines)
{
    constexpr qsizetype mostListed = 20;
    return lines.mid(0, mostListed).join(", ") + (lines.size() > mostListed ? "…" : "");
}

class DiaryReader {
public:
    DiaryReader(const ListColumns& columns, const DateColumn& days, std::optional<DateOrder> order, ListPeople& people,
                List& list)
        : m_columns(columns), m_table(columns.table()), m_days(days), m_order(order), m_people(people), m_list(list)
    {
    }

    void read()
    {
        if (holdsDiaryTable(m_table.preamble())) {
            throw InputError(
                Text::tr("another table with other headings starts here; give each a file or a sheet of its own"),
                static_cast<int>(m_table.preamble().count('\n')) + 1);
        }
        for (const DiaryColumn& measured : m_columns.measurements()) {
            m_list.units.push_back(unitOfColumn(measured));
        }
        findOwner();
        m_givesDatesOnce = givesDatesOnce();
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            if (isSummaryLabel(dayText(row))) {
                m_summaryLines << QString::number(m_table.lineOf(row));
                m_lastDay = {};
            } else if (!m_asideRows.contains(row)) {
                readRowOrRefuse(m_table, row, m_list, [&] { readMeasurements(row); });
            }
        }
        if (!m_linesAfterMedication.isEmpty()) {
            m_list.notes << notice("medicated-readings-left-out", listedLines(m_linesAfterMedication));
        }
        if (!m_summaryLines.isEmpty()) {
            m_list.notes << notice("summary-rows-left-out", listedLines(m_summaryLines));
        }
    }

private:
    const QString& dayText(std::size_t row) const { return m_days.texts[static_cast<qsizetype>(row)]; }

    void note(const QString& text)
    {
        if (!m_list.notes.contains(text)) {
            m_list.notes << text;
        }
    }

    void findOwner()
    {
        constexpr std::size_t mostAsides = 500;
        QString lines = m_table.asides();
        for (std::size_t row = 0; row < m_table.rowCount() && m_asideRows.size() < mostAsides; ++row) {
            const QString& day = dayText(row);
            if (day.isEmpty() || !day.front().isDigit()) {
                const QString line = m_table.lineText(row);
                if (patientNamedIn(line, m_order) != Patient()) {
                    lines += line + '\n';
                    m_asideRows.insert(row);
                }
            }
        }
        m_owner = patientNamedIn(lines, m_order);
        m_list.namesOwner = m_owner != Patient();
    }

    /// One date that is missing among many was forgotten, and the row may be of any day.
    bool givesDatesOnce() const
    {
        int dated = 0;
        int followed = 0;
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            if (!dayText(row).isEmpty() && dayText(row).front().isDigit()) {
                ++dated;
                followed += row + 1 < m_table.rowCount() && dayText(row + 1).isEmpty() ? 1 : 0;
            }
        }
        return 2 * followed > dated;
    }

    /// By the column as a whole, so that a slip of the pen is not taken for a change of unit.
    Unit unitOfColumn(const DiaryColumn& measured)
    {
        const Column& column = m_table.columns()[measured.column];
        const Dimension wanted = measured.index == Index::Pef ? Dimension::Flow : Dimension::Volume;
        if (const std::optional<Unit> stated = column.heading.unit) {
            if (stated->dimension != wanted) {
                throw InputError(
                    Text::tr("the unit of the column %1 does not fit it").arg(quotedExcerpt(column.title)));
            }
            return *stated;
        }
        std::vector<double> written;
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            if (const std::optional<double> value = parseNumber(m_table.text(row, measured.column)); value > 0.0) {
                written.push_back(value.value_or(0));
            }
        }
        const bool isLarge = !written.empty() && median(written) > infoOf(measured.index).plausible.high;
        QString symbol = isLarge ? "mL" : "L";
        if (wanted == Dimension::Flow) {
            symbol = isLarge ? "L/min" : "L/s";
        }
        if (!written.empty()) {
            m_list.notes << notice("column-unit-assumed", quotedExcerpt(column.title), symbol);
        }
        return parseUnit(symbol).value_or(Unit());
    }

    bool takesDateAbove(std::size_t row) const
    {
        const bool hasTime =
            !m_columns.text(row, ListField::Time).isEmpty() || !m_columns.text(row, ListField::DayPart).isEmpty();
        return isDittoMark(dayText(row)) || (dayText(row).isEmpty() && (hasTime || m_givesDatesOnce));
    }

    /// The date may stand once for the rows of a day, and may end in "PM" or "evening".
    std::pair<Timestamp, std::optional<DayPart>> dayAt(std::size_t row)
    {
        if (takesDateAbove(row)) {
            if (m_lastDay.isValid()) {
                note(notice("date-from-row-above"));
            }
            return {{m_lastDay}, {}};
        }
        QString text = dayText(row);
        std::optional<DayPart> part = dayPartNamed(text.section(' ', -1));
        if (part && !parseDate(text, m_order).isValid()) {
            text = text.section(' ', 0, -2);
        } else {
            part.reset();
        }
        const Timestamp day = listDateOf(text, m_order);
        m_lastDay = day.date;
        return {day, part};
    }

    /// Where a date stands once for several rows, so may the name.
    Patient personAt(std::size_t row)
    {
        const Patient own = m_people.at(row);
        if (!own.name().isEmpty() || !own.identifiers.isEmpty() || !takesDateAbove(row)) {
            m_lastPerson = own;
        }
        return m_lastPerson;
    }

    void addReading(std::size_t row, ListRow reading, std::optional<DayPart> part)
    {
        Timestamp& stamp = reading.takenAt;
        if (!stamp.isValid()) {
            throw InputError(Text::tr("the row has no date"));
        }
        const QString clock = clockOfDayShare(m_columns.text(row, ListField::Time), m_days.hasSerials);
        const DiaryTime when = diaryTimeOf(m_columns, row, clock, stamp.time, part);
        stamp.time = when.time;
        if (when.standsFor &&
            (stamp.time == usualTimeOf(DayPart::Morning) || stamp.time == usualTimeOf(DayPart::Evening))) {
            note(notice("morning-evening-times"));
        } else if (when.standsFor) {
            note(notice("other-times-of-day"));
        }
        if (when.standsFor || !stamp.time.isValid() || stamp.time == QTime(0, 0)) {
            QStringList alike{stamp.toIso(), reading.patient.number(), reading.patient.name()};
            for (const DiaryColumn& measured : m_columns.measurements()) {
                alike << QString::number(reading.values[measured.index].value_or(0));
            }
            reading.earlierAlike = m_untimed[alike.join('|')]++;
        }
        m_list.rows.push_back(std::move(reading));
    }

    /// Missing where nothing was measured, which people also write as "x" or 0.
    std::optional<double> valueAt(std::size_t row, std::size_t measurement) const
    {
        const DiaryColumn& measured = m_columns.measurements()[measurement];
        const double written =
            fold(m_table.text(row, measured.column)) == "x" ? 0 : m_table.number(row, measured.column).value_or(0);
        if (written == 0) {
            return std::nullopt;
        }
        const double value = m_list.units[measurement].toInner(written);
        if (!infoOf(measured.index).plausible.contains(value)) {
            throw InputError(Text::tr("%1 in column %2 is not plausible")
                                 .arg(decimal(written), quotedExcerpt(m_table.columns()[measured.column].title)));
        }
        return value;
    }

    /// A cell that cannot be read refuses its own time of day, and leaves the row's others.
    std::map<std::optional<DayPart>, IndexValues> readSittings(std::size_t row)
    {
        std::map<std::optional<DayPart>, IndexValues> sittings;
        std::set<std::optional<DayPart>> refused;
        for (std::size_t i = 0; i < m_list.units.size(); ++i) {
            const DiaryColumn& measured = m_columns.measurements()[i];
            if (refused.contains(measured.part)) {
                continue;
            }
            const std::size_t rowsBefore = m_list.rows.size();
            readRowOrRefuse(m_table, row, m_list, [&] {
                if (const std::optional<double> value = valueAt(row, i)) {
                    std::optional<double>& best = sittings[measured.part][measured.index];
                    best = std::max(best, value);
                }
            });
            if (m_list.rows.size() > rowsBefore) {
                refused.insert(measured.part);
                sittings.erase(measured.part);
            }
        }
        return sittings;
    }

    void readMeasurements(std::size_t row)
    {
        // First, so that the rows below cannot take an older date, or another person, if this row is refused.
        const QDate dayAbove = std::exchange(m_lastDay, {});
        m_table.checkWidth(row);
        const auto holdsNumber = [&](const DiaryColumn& measured) {
            return parseNumber(splitUnitSuffix(m_table.text(row, measured.column)).first).has_value();
        };
        const bool hasDate = !dayText(row).isEmpty() && dayText(row).front().isDigit();
        // A remark, such as "Week 2", or the header once more.
        if (!hasDate && !takesDateAbove(row) && std::ranges::none_of(m_columns.measurements(), holdsNumber)) {
            m_lastDay = dayText(row).isEmpty() ? dayAbove : QDate();
            return;
        }
        const Patient person = joinedClaims(personAt(row), m_owner);
        m_lastDay = takesDateAbove(row) ? dayAbove : QDate();
        const auto isFilled = [&](const DiaryColumn& measured) {
            return !m_table.text(row, measured.column).isEmpty();
        };
        if (std::ranges::none_of(m_columns.measurements(), isFilled)) {
            m_lastDay = takesDateAbove(row) ? dayAbove : parseDate(dayText(row), m_order).date;
            return;
        }
        const auto [day, partInDate] = dayAt(row);
        const std::map<std::optional<DayPart>, IndexValues> sittings = readSittings(row);
        if (!sittings.empty() && !isBaseline(row)) {
            m_linesAfterMedication << QString::number(m_table.lineOf(row));
            return;
        }
        for (const auto& [part, values] : sittings) {
            addReading(row, {m_table.lineOf(row), person, day, values}, part ? part : partInDate);
        }
    }

    bool isBaseline(std::size_t row) const
    {
        if (m_columns.isAfterMedication(row)) {
            return false;
        }
        static const QStringList denials{"no", "nie", "nein", "non"};
        if (const QString stage = m_columns.text(row, ListField::Stage);
            !stage.isEmpty() && ValueLabel::of(stage).stage != Stage::Pre && !medicationStageOf(stage) &&
            !denials.contains(fold(stage))) {
            throw InputError(Text::tr("a diary takes only values from before a bronchodilator"));
        }
        return true;
    }

    const ListColumns& m_columns;
    const Table& m_table;
    const DateColumn& m_days;
    std::optional<DateOrder> m_order;
    ListPeople& m_people;
    List& m_list;
    Patient m_owner;                   ///< Whom the diary names outside its columns.
    std::set<std::size_t> m_asideRows; ///< Rows that do so.
    bool m_givesDatesOnce = false;
    QDate m_lastDay;
    Patient m_lastPerson;
    QStringList m_linesAfterMedication;
    QStringList m_summaryLines;
    QHash<QString, int> m_untimed; ///< How often each reading with no clock has come.
};

} // namespace

void readRowOrRefuse(const Table& table, std::size_t row, List& list, const std::function<void()>& read)
{
    try {
        read();
    } catch (const InputError& error) {
        if (error.question()) {
            throw;
        }
        list.rows.push_back({.line = table.lineOf(row), .refusal = error.message()});
    }
}

void readDiaryRows(const ListColumns& columns, const DateColumn& days, std::optional<DateOrder> order,
                   ListPeople& people, List& list)
{
    DiaryReader(columns, days, order, people, list).read();
}

} // namespace pulmo
