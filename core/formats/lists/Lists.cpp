#include "core/formats/lists/Lists.h"

#include "core/formats/lists/DiaryTime.h"
#include "core/formats/messages/ReportedValues.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/SubjectWords.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <set>

namespace pulmo {

namespace {

/// A PESEL starts with YYMMDD, where 20 is added to the month from 2000 on, and ends in a check digit.
QDate birthDateInPesel(const QString& pesel)
{
    constexpr std::array weights{1, 3, 7, 9, 1, 3, 7, 9, 1, 3, 1};
    int sum = 0;
    for (int i = 0; i < 11 && pesel.size() == 11; ++i) {
        sum += weights[static_cast<std::size_t>(i)] * pesel[i].digitValue();
    }
    const int month = pesel.mid(2, 2).toInt();
    const QDate born(1900 + 100 * (month / 20) + pesel.left(2).toInt(), month % 20, pesel.mid(4, 2).toInt());
    if (pesel.size() != 11 || pesel.toULongLong() == 0 || sum % 10 != 0 || !born.isValid()) {
        throw InputError(Text::tr("%1 is no valid PESEL").arg(quotedExcerpt(pesel)));
    }
    return born;
}

class ListReader {
public:
    ListReader(const QByteArray& bytes, std::optional<DateOrder> order) : m_columns(bytes), m_table(m_columns.table())
    {
        QStringList dates;
        for (std::size_t row = 0; row < std::min(m_table.rowCount(), mostListRows); ++row) {
            dates << m_columns.text(row, ListField::BirthDate) << dayText(row);
        }
        m_order = orderOfDates(dates, order);
    }

    List read()
    {
        const std::optional<ListKind> kind = m_columns.kind();
        if (!kind || m_table.rowCount() > mostListRows) {
            throw InputError(
                kind ? Text::tr("the table has more than %1 rows").arg(mostListRows)
                     : Text::tr("a list of patients needs names and birth dates, and a diary a date with PEF or FEV1"));
        }
        if (!m_columns.twinTitle().isEmpty()) {
            throw InputError(
                Text::tr("the column %1 means the same as an earlier one").arg(quotedExcerpt(m_columns.twinTitle())));
        }
        m_list.kind = *kind;
        for (const DiaryColumn& measured : m_columns.measurements()) {
            m_list.units.push_back(unitOfColumn(measured));
        }
        if (kind == ListKind::Diary) {
            findOwner();
        }
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            try {
                readRow(row);
            } catch (const InputError& error) {
                if (error.question()) {
                    throw;
                }
                m_list.rows.push_back({.line = m_table.lineOf(row), .refusal = error.message()});
            }
        }
        if (!m_linesAfterMedication.isEmpty()) {
            constexpr qsizetype mostListed = 20;
            const QString more = m_linesAfterMedication.size() > mostListed ? "…" : "";
            m_list.notes << notice("medicated-readings-left-out",
                                   m_linesAfterMedication.mid(0, mostListed).join(", ") + more);
        }
        if (!m_columns.unusedTitles().isEmpty()) {
            m_list.notes << notice("columns-unused", m_columns.unusedTitles().mid(0, 20).join(", "));
        }
        if (!m_columns.guessedEncoding().isEmpty() && kind == ListKind::Patients) {
            m_list.notes << notice("list-encoding-uncertain", m_columns.guessedEncoding());
        }
        m_list.notes.removeDuplicates();
        return std::move(m_list);
    }

private:
    void findOwner()
    {
        constexpr std::size_t mostAsides = 500;
        QString lines = m_table.asides();
        for (std::size_t row = 0; row < m_table.rowCount() && m_asideRows.size() < mostAsides; ++row) {
            const QString day = dayText(row);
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

    void readRow(std::size_t row)
    {
        if (m_asideRows.contains(row)) {
            return;
        }
        m_table.checkWidth(row);
        if (m_list.kind == ListKind::Diary) {
            readMeasurements(row);
        } else {
            m_list.rows.push_back({m_table.lineOf(row), patientAt(row)});
        }
    }

    /// A diary is of this century. A birth date with two digits for its year stays refused.
    QString dayText(std::size_t row) const
    {
        static const QRegularExpression shortYear(R"(^(\d\d?([./])\d\d?\2|\d\d?-\p{L}{3}-)(?=\d\d(?!\d)))");
        const QString text = m_columns.text(row, ListField::Date);
        const QRegularExpressionMatch match = shortYear.match(text);
        return match.hasMatch() ? QString(text).insert(match.capturedEnd(), "20") : text;
    }

    Timestamp dateAt(const QString& text) const
    {
        const Timestamp stamp = parseDate(text, m_order);
        if (!stamp.isValid() && !text.isEmpty()) {
            throw InputError(Text::tr("%1 is no date with a whole year").arg(quotedExcerpt(text)));
        }
        return stamp;
    }

    std::optional<Sex> sexAt(std::size_t row) const
    {
        const QString text = m_columns.text(row, ListField::Sex);
        if (!parseSex(text) && !text.isEmpty()) {
            throw InputError(Text::tr("%1 is not understood in its column").arg(quotedExcerpt(text)));
        }
        return parseSex(text);
    }

    Demographics bodyAt(std::size_t row)
    {
        const QString group = m_columns.text(row, ListField::Group);
        Demographics body{.sex = sexAt(row), .group = parseGroup(group)};
        if (!body.group && !group.isEmpty()) {
            m_list.notes << notice("group-left-empty");
        }
        if (const std::optional<std::size_t> column = m_columns.column(ListField::Height)) {
            const std::optional<double> written = m_table.number(row, *column);
            const Unit unit =
                m_table.columns()[*column].heading.unit.value_or(Unit{Dimension::Length, written < 2.6 ? 0.01 : 1});
            body.heightCm = written ? std::optional(std::round(unit.toInner(*written) * 10) / 10) : std::nullopt;
        }
        if (const std::optional<std::size_t> column = m_columns.column(ListField::Weight)) {
            if (const QString& unit = m_table.columns()[*column].heading.unknownUnit;
                !unit.isEmpty() && fold(unit) != "kg") {
                throw InputError(Text::tr("weights must be in kg"));
            }
            body.weightKg = m_table.number(row, *column);
        }
        return body;
    }

    Patient patientAt(std::size_t row)
    {
        const auto text = [&](ListField field) { return m_columns.text(row, field); };
        Patient person{.familyName = text(ListField::FamilyName),
                       .givenName = text(ListField::GivenName),
                       .birthDate = dateAt(text(ListField::BirthDate)).date,
                       .body = bodyAt(row),
                       .diagnosis = text(ListField::Diagnosis)};
        // "Name" is whichever half has no column, or else both.
        const QString name = text(ListField::Name);
        static const QRegularExpression anyDigit(R"(\d)");
        if (m_columns.column(ListField::FamilyName) || m_columns.column(ListField::GivenName)) {
            QString& half = m_columns.column(ListField::FamilyName) ? person.givenName : person.familyName;
            half = half.isEmpty() ? name : half;
        } else if (name.contains(',')) {
            person.familyName = name.section(',', 0, 0).trimmed();
            person.givenName = name.section(',', 1).trimmed();
        } else if (m_list.kind == ListKind::Patients) {
            throw InputError(Text::tr("%1 does not tell the family name; write \"Family, Given\" or use two columns")
                                 .arg(quotedExcerpt(name)));
        } else if (name.contains(anyDigit) && !name.contains(' ') && !m_columns.column(ListField::Number)) {
            person.identifiers.append({{}, name});
        } else {
            person.familyName = name;
        }
        for (const auto& [issuer, field] : {std::pair{"", ListField::Number}, {"PESEL", ListField::Pesel}}) {
            static const QRegularExpression rounded(R"(^(\d[.,]\d+E\+\d+|\d+[.,]0)$)");
            if (text(field).contains(rounded)) {
                throw InputError(Text::tr("a spreadsheet has rounded the ID %1").arg(quotedExcerpt(text(field))));
            }
            if (!text(field).isEmpty()) {
                person.identifiers.append({issuer, text(field)});
            }
        }
        if (const QString pesel = text(ListField::Pesel); !pesel.isEmpty()) {
            if (person.birthDate.isValid() && person.birthDate != birthDateInPesel(pesel)) {
                throw InputError(Text::tr("the PESEL gives another birth date"));
            }
            person.birthDate = birthDateInPesel(pesel);
        }
        return person;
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
        m_list.notes << notice("column-unit-assumed", quotedExcerpt(column.title), symbol);
        return parseUnit(symbol).value_or(Unit());
    }

    /// The date may stand once for the rows of a day, and may end in "PM" or "evening".
    std::pair<Timestamp, std::optional<DayPart>> dayAt(std::size_t row)
    {
        QString text = dayText(row);
        std::optional<DayPart> part = dayPartNamed(text.section(' ', -1));
        if (part && !parseDate(text, m_order).isValid()) {
            text = text.section(' ', 0, -2);
        } else {
            part.reset();
        }
        Timestamp day = dateAt(text);
        const bool hasTime =
            !m_columns.text(row, ListField::Time).isEmpty() || !m_columns.text(row, ListField::DayPart).isEmpty();
        if (!day.isValid() && hasTime && m_lastDay.isValid()) {
            day.date = m_lastDay;
            m_list.notes << notice("date-from-row-above");
        }
        m_lastDay = day.date;
        return {day, part};
    }

    void addReading(std::size_t row, Timestamp stamp, std::optional<DayPart> part, const IndexValues& values)
    {
        if (!stamp.isValid()) {
            throw InputError(Text::tr("the row has no date"));
        }
        const DiaryTime when = diaryTimeOf(m_columns, row, stamp.time, part);
        stamp.time = when.time;
        if (when.standsFor &&
            (stamp.time == usualTimeOf(DayPart::Morning) || stamp.time == usualTimeOf(DayPart::Evening))) {
            m_list.notes << notice("morning-evening-times");
        } else if (when.standsFor) {
            m_list.notes << notice("other-times-of-day");
        }
        ListRow reading{m_table.lineOf(row), joinedClaims(patientAt(row), m_owner), stamp, values};
        if (when.standsFor || !stamp.time.isValid() || stamp.time == QTime(0, 0)) {
            QStringList alike{stamp.toIso(), reading.patient.number(), reading.patient.name()};
            for (const DiaryColumn& measured : m_columns.measurements()) {
                alike << QString::number(values[measured.index].value_or(0));
            }
            reading.earlierAlike = m_untimed[alike.join('|')]++;
        }
        m_list.rows.push_back(std::move(reading));
    }

    void readMeasurements(std::size_t row)
    {
        // First, so that the row below cannot take an older date if this row is refused.
        if (!dayText(row).isEmpty()) {
            m_lastDay = {};
        }
        std::map<std::optional<DayPart>, IndexValues> sittings;
        for (std::size_t i = 0; i < m_list.units.size(); ++i) {
            const DiaryColumn& measured = m_columns.measurements()[i];
            const double written =
                fold(m_table.text(row, measured.column)) == "x" ? 0 : m_table.number(row, measured.column).value_or(0);
            if (written != 0 && !infoOf(measured.index).plausible.contains(m_list.units[i].toInner(written))) {
                throw InputError(Text::tr("%1 in column %2 is not plausible")
                                     .arg(decimal(written), quotedExcerpt(m_table.columns()[measured.column].title)));
            }
            if (written != 0) {
                std::optional<double>& best = sittings[measured.part][measured.index];
                best = std::max(best.value_or(0), m_list.units[i].toInner(written));
            }
        }
        if (sittings.empty() && !parseDate(dayText(row), m_order).isValid()) {
            return;
        }
        const auto [day, partInDate] = dayAt(row);
        if (!sittings.empty() && !isBaseline(row)) {
            m_linesAfterMedication << QString::number(m_table.lineOf(row));
            return;
        }
        for (const auto& [part, values] : sittings) {
            addReading(row, day, part ? part : partInDate, values);
        }
    }

    bool isBaseline(std::size_t row) const
    {
        if (m_columns.isAfterMedication(row)) {
            return false;
        }
        if (const QString stage = m_columns.text(row, ListField::Stage); !stage.isEmpty() &&
                                                                         ValueLabel::of(stage).stage != Stage::Pre &&
                                                                         !stageNamed(stage) && fold(stage) != "no") {
            throw InputError(Text::tr("a diary takes only values from before a bronchodilator"));
        }
        return true;
    }

    ListColumns m_columns;
    const Table& m_table;
    std::optional<DateOrder> m_order;
    Patient m_owner;                   ///< Whom a diary names outside its columns.
    std::set<std::size_t> m_asideRows; ///< Rows that do so.
    QDate m_lastDay;
    QStringList m_linesAfterMedication;
    QHash<QString, int> m_untimed; ///< How often each reading with no clock has come.
    List m_list;
};

} // namespace

std::optional<ListKind> listKindOf(const QString& path)
{
    static const QRegularExpression mentions(R"(pef|peak|fev|fvc|birth|d\.?o\.?b|born|urodz|nazwisko|surname|pesel)",
                                             QRegularExpression::CaseInsensitiveOption);
    std::optional<ListKind> kind;
    try {
        // Looking into a pipe would empty it. Most files are recordings, and their top is enough to tell.
        const QByteArray bytes = QFileInfo(path).isFile() ? loadFile(path, listSizeLimit) : QByteArray();
        if (!QString::fromLatin1(bytes.left(8192)).remove(QChar::Null).contains(mentions)) {
            return std::nullopt;
        }
        const ListColumns columns(bytes);
        kind = columns.kind();
        if (!kind && !columns.looksLikeOne()) {
            return std::nullopt;
        }
    } catch (const InputError&) {
        return std::nullopt;
    }
    try {
        // A recording may have such a table above its samples.
        readTestFile(path);
        return std::nullopt;
    } catch (const InputError& refusal) {
        // For a list that lacks a column, the lists' reader has the more useful refusal.
        return kind || refusal.question() ? kind : ListKind::Patients;
    }
}

List readList(const QByteArray& bytes, std::optional<DateOrder> order)
{
    return ListReader(bytes, order).read();
}

} // namespace pulmo
