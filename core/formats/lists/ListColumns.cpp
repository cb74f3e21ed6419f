#include "core/formats/lists/ListColumns.h"

#include "core/formats/messages/ReportedValues.h"
#include "core/formats/text/Numbers.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"

#include <QRegularExpression>

namespace pulmo {

namespace {

std::optional<bool> yesOrNo(const QString& text)
{
    static const QStringList yes{"yes", "y", "true", "1", "x", "tak", "prawda", "ja", "j", "wahr", "oui", "vrai"};
    static const QStringList no{"no", "n", "false", "0", "nie", "falsz", "nein", "falsch", "non", "faux"};
    const QString word = fold(text);
    return yes.contains(word) || no.contains(word) ? std::optional(yes.contains(word)) : std::nullopt;
}

std::optional<double> leadingNumberOf(const QString& cell)
{
    return parseNumber(splitUnitSuffix(cell).first);
}

/// Missing if the columns hold no reading.
std::optional<double> typicalReadingIn(const Table& table, const std::vector<DiaryColumn>& columns)
{
    std::vector<double> readings;
    for (const DiaryColumn& measured : columns) {
        for (std::size_t row = 0; row < std::min<std::size_t>(table.rowCount(), 1000); ++row) {
            if (const double value = leadingNumberOf(table.text(row, measured.column)).value_or(0); value != 0) {
                readings.push_back(value);
            }
        }
    }
    return readings.empty() ? std::nullopt : std::optional(median(readings));
}

} // namespace

ListColumns::ListColumns(Table table, const QString& pefColumn) : m_table(std::move(table))
{
    for (std::size_t i = 0; i < m_table.columns().size(); ++i) {
        addColumn(i);
    }
    for (const auto& [field, position] : m_secondChoices) {
        if (!m_columns.emplace(field, position).second) {
            addOther(position);
        }
    }
    settleUnnamed(pefColumn);
}

bool ListColumns::mostlyHolds(std::size_t column, const std::function<bool(const QString&)>& passes) const
{
    constexpr std::size_t rowsTried = 200;
    int balance = 0;
    for (std::size_t row = 0; row < std::min(m_table.rowCount(), rowsTried); ++row) {
        if (const QString text = m_table.text(row, column); !isMissingValue(text)) {
            balance += passes(text) ? 1 : -1;
        }
    }
    return balance > 0;
}

void ListColumns::addColumn(std::size_t column)
{
    const Column& headed = m_table.columns()[column];
    const std::optional<FieldHeading> named = fieldHeadedBy(headed);
    if (std::optional<DiaryColumn> measured = named ? std::nullopt : diaryColumnOf(headed.heading)) {
        measured->column = column;
        if (!measured->isUnnamed) {
            addMeasurement(*measured);
            return;
        }
        // "After inhaler" may also head a yes or a no.
        if (typicalReadingIn(m_table, {*measured}).value_or(1) != 1) {
            m_unnamed.push_back(*measured);
            return;
        }
    }
    // "Period" and "Medication" head many things, so these two are known by what they hold.
    const bool isHalfOfDay = headed.heading.name() == "ampm";
    const auto namesPart = [](const QString& text) { return dayPartNamed(text).has_value(); };
    if ((!named || named->field == ListField::Time) && (isHalfOfDay || mostlyHolds(column, namesPart))) {
        addField(column, ListField::DayPart);
    } else if (named && named->isSecondChoice) {
        m_secondChoices.emplace_back(named->field, column);
    } else if (named) {
        addField(column, named->field);
    } else {
        addOther(column);
    }
}

void ListColumns::addField(std::size_t column, ListField field)
{
    constexpr std::size_t mostFurtherIds = 5;
    const auto [held, isFirst] = m_columns.emplace(field, column);
    if (isFirst) {
        return;
    }
    const Column& headed = m_table.columns()[column];
    const bool isOtherId =
        field == ListField::Number && headed.heading.name() != m_table.columns()[held->second].heading.name();
    if (isOtherId && m_furtherIds.size() < mostFurtherIds) {
        m_furtherIds.push_back(column);
    } else {
        m_twinTitle = headed.title;
    }
}

void ListColumns::addMeasurement(const DiaryColumn& measured)
{
    const QString& title = m_table.columns()[measured.column].title;
    if (measured.isAfterMedication) {
        m_afterMedication << quotedExcerpt(title);
        return;
    }
    const auto isTwin = [&](const DiaryColumn& held) {
        return held.index == measured.index && held.part == measured.part && !held.isOneTry && !measured.isOneTry;
    };
    if (std::ranges::any_of(m_measurements, isTwin)) {
        m_twinTitle = title;
    }
    m_measurements.push_back(measured);
}

void ListColumns::addOther(std::size_t column)
{
    const QString& title = m_table.columns()[column].title;
    if (!m_table.hasValues(column)) {
        return;
    }
    m_otherColumns.push_back(column);
    const bool asksForStage = medicationStageOf(title).has_value();
    const auto namesStage = [&](const QString& text) {
        return (asksForStage && yesOrNo(text)) || medicationStageOf(text);
    };
    if (!title.isEmpty() && !mostlyHolds(column, namesStage)) {
        m_unused << quotedExcerpt(title);
    }
}

bool ListColumns::speaksOfPeakFlow() const
{
    static const QRegularExpression signs(
        R"(\b(pefr?|dep)\b|peak.?flow|l ?/ ?min|ast?h?m[ae]|inhal|reliever|rescue|wheez|reading note|messwertnotiz)");
    QString words = m_table.preamble().left(4096);
    for (const Column& column : m_table.columns()) {
        words += '\n' + column.title.left(100);
    }
    return fold(words).contains(signs);
}

/// Diaries of blood sugar, pressure or weight have such columns too, but seldom such high values.
void ListColumns::settleUnnamed(const QString& pefColumn)
{
    constexpr Range mayBePef{40, 900};
    constexpr double lowestSurePef = 250;
    static const QStringList ofMixedTables{"type", "unit", "parameter", "typ", "einheit", "unite", "jednostka"};
    const bool mixesQuantities = std::ranges::any_of(
        m_table.columns(), [](const Column& headed) { return ofMixedTables.contains(headed.heading.name()); });
    const bool hasPef = std::ranges::count(m_measurements, Index::Pef, &DiaryColumn::index) > 0;
    const double typical = typicalReadingIn(m_table, m_unnamed).value_or(0);
    const bool arePef = !hasPef && !mixesQuantities && column(ListField::Date) && mayBePef.contains(typical) &&
                        !(column(ListField::BirthDate) && !speaksOfPeakFlow());
    for (const DiaryColumn& measured : m_unnamed) {
        const Column& headed = m_table.columns()[measured.column];
        if (measured.isAfterMedication && (arePef || hasPef)) {
            addMeasurement(measured);
        } else if (arePef) {
            addMeasurement(measured);
            m_takenAsPef << headed.title;
            m_followsPefColumn = m_followsPefColumn ||
                                 (!pefColumn.isEmpty() && fold(pefColumn) == fold(headed.title)) ||
                                 pefColumn == QString::number(measured.column + 1);
        } else {
            addOther(measured.column);
        }
    }
    if (!m_followsPefColumn && typical < lowestSurePef && !speaksOfPeakFlow()) {
        m_doubtful = m_takenAsPef;
    }
}

QStringList ListColumns::notes() const
{
    constexpr qsizetype mostNamed = 20;
    QStringList inferred;
    for (const QString& title : m_takenAsPef) {
        inferred << quotedExcerpt(title);
    }
    QStringList all;
    if (!inferred.isEmpty()) {
        all << notice("columns-taken-as-pef", inferred.mid(0, mostNamed).join(", "));
    }
    if (!m_afterMedication.isEmpty()) {
        all << notice("medicated-columns-left-out", m_afterMedication.mid(0, mostNamed).join(", "));
    }
    if (!m_unused.isEmpty()) {
        all << notice("columns-unused", m_unused.mid(0, mostNamed).join(", "));
    }
    return all;
}

QString ListColumns::dayPartText(std::size_t row) const
{
    if (column(ListField::DayPart)) {
        return text(row, ListField::DayPart);
    }
    const auto namesPart = [&](std::size_t position) { return dayPartNamed(m_table.text(row, position)).has_value(); };
    const auto other = std::ranges::find_if(m_otherColumns, namesPart);
    return other == m_otherColumns.end() ? QString() : m_table.text(row, *other);
}

bool ListColumns::isAfterMedication(std::size_t row) const
{
    const QString stated = text(row, ListField::Stage);
    if (!stated.isEmpty() &&
        (medicationStageOf(stated) == Stage::Post || ValueLabel::of(stated).stage == Stage::Post)) {
        return true;
    }
    return std::ranges::any_of(m_otherColumns, [&](std::size_t column) {
        const QString cell = m_table.text(row, column);
        if (cell.isEmpty()) {
            return false;
        }
        // "After inhaler: yes", or "Before inhaler: no".
        if (const std::optional<bool> answer = yesOrNo(cell)) {
            return medicationStageOf(m_table.columns()[column].title) == (*answer ? Stage::Post : Stage::Pre);
        }
        return !parseNumber(cell) && medicationStageOf(cell) == Stage::Post;
    });
}

std::optional<ListKind> ListColumns::kind() const
{
    if (!m_measurements.empty()) {
        return column(ListField::Date) ? std::optional(ListKind::Diary) : std::nullopt;
    }
    const bool hasNames = column(ListField::FamilyName) || column(ListField::Name);
    return hasNames && (column(ListField::BirthDate) || column(ListField::Pesel)) ? std::optional(ListKind::Patients)
                                                                                  : std::nullopt;
}

std::optional<std::size_t> ListColumns::column(ListField field) const
{
    const auto found = m_columns.find(field);
    return found == m_columns.end() ? std::nullopt : std::optional(found->second);
}

QString ListColumns::text(std::size_t row, ListField field) const
{
    const std::optional<std::size_t> position = column(field);
    QString text = position ? m_table.text(row, *position).simplified() : QString();
    // The apostrophe that keeps a spreadsheet from running a cell.
    if (text.size() > 1 && text.front() == '\'' && QStringView(u"=+-@").contains(text[1])) {
        text.remove(0, 1);
    }
    // Null and Nan are names too.
    const bool isName = field == ListField::FamilyName || field == ListField::GivenName;
    static const QStringList unknown{"u", "?", "unknown", "nieznana", "nieznany", "unbekannt", "inconnu", "inconnue"};
    return !isName && (isMissingValue(text) || unknown.contains(text, Qt::CaseInsensitive)) ? QString() : text;
}

} // namespace pulmo
