#include "core/formats/lists/SubjectTable.h"

#include "core/formats/text/Numbers.h"
#include "core/formats/text/SubjectWords.h"
#include "core/formats/text/TextDecoding.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"

#include <QHash>

#include <cmath>

namespace pulmo {
namespace {

enum class Trait { Sex, Age, Height, Group };

std::optional<Trait> traitOf(const Heading& heading)
{
    static const QHash<QString, Trait> names{
        {"sex", Trait::Sex},           {"gender", Trait::Sex},      {"plec", Trait::Sex},
        {"age", Trait::Age},           {"wiek", Trait::Age},        {"height", Trait::Height},
        {"wzrost", Trait::Height},     {"ethnicity", Trait::Group}, {"ethnicgroup", Trait::Group},
        {"race", Trait::Group},        {"rasa", Trait::Group},      {"grupaetniczna", Trait::Group},
        {"pochodzenie", Trait::Group}, {"ethnic", Trait::Group},    {"ethnie", Trait::Group},
        {"geschlecht", Trait::Sex},    {"sexe", Trait::Sex},        {"alter", Trait::Age},
        {"grosse", Trait::Height},     {"groesse", Trait::Height},  {"korpergrosse", Trait::Height},
        {"taille", Trait::Height}};
    const auto found = names.constFind(heading.name());
    return found == names.cend() ? std::nullopt : std::optional(*found);
}

std::optional<Index> indexOf(const Heading& heading)
{
    static const QHash<QString, Index> names = [] {
        QHash<QString, Index> all{{"mef75", Index::Fef25},  {"mef50", Index::Fef50},     {"mef25", Index::Fef75},
                                  {"mmef", Index::Fef2575}, {"mef2575", Index::Fef2575}, {"mef7525", Index::Fef2575},
                                  {"vems", Index::Fev1},    {"cvf", Index::Fvc},         {"vemscvf", Index::Fev1Fvc},
                                  {"dep", Index::Pef}};
        for (const IndexInfo& info : allIndices) {
            all.insert(toQString(info.key).remove('_'), info.index);
        }
        all.remove("mvv"); // No reference set has it, and it is no flow in L/s.
        return all;
    }();
    const auto found = names.constFind(heading.name());
    if (found == names.cend() || !heading.unknownUnit.isEmpty()) {
        return std::nullopt;
    }
    // "FEV1 %" is not a volume, but the per cent in "FEF25-75%" belongs to the name.
    const bool isPercent = heading.unit && heading.unit->dimension == Dimension::Ratio;
    const bool namedWithPercent = heading.name().mid(1, 2) == "ef" && *found != Index::Pef;
    return isPercent && infoOf(*found).measure != Measure::Fraction && !namedWithPercent ? std::nullopt
                                                                                         : std::optional(*found);
}

bool mentionsAnIndex(const Heading& heading)
{
    static const QStringList ourOwn{"predicted", "lln", "z"};
    return !heading.words.isEmpty() && !ourOwn.contains(heading.words.last()) && heading.unit != parseUnit("%") &&
           std::any_of(heading.words.begin(), heading.words.end(),
                       [](const QString& word) { return indexOf({{word}}).has_value(); });
}

bool isSubjectHeading(const Heading& heading)
{
    return traitOf(heading) || indexOf(heading);
}

/// A heading with no unit is taken in ours; the range of plausible values guards that.
Unit unitOf(const Column& column, Dimension dimension)
{
    const std::optional<Unit>& unit = column.heading.unit;
    if (unit && unit->dimension == dimension) {
        return *unit;
    }
    if (!column.heading.unknownUnit.isEmpty() || (unit && unit->dimension != Dimension::Ratio)) {
        throw InputError(Text::tr("the unit of the column %1 does not fit it").arg(quotedExcerpt(column.title)));
    }
    return {dimension};
}

const QStringList gliSexCodes{"male", "female"};
const QStringList gliGroupCodes{"Caucasian", "African American", "North East Asian", "South East Asian", "Other"};

/// The word for a code from 1, or else the text itself.
QString wordOfCode(const QString& text, const QStringList& words)
{
    return words.value(text.toInt() - 1, text);
}

bool holdsOnlyCodes(const Table& table, std::size_t column, const QStringList& words)
{
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (const QString text = table.text(row, column); !isMissingValue(text) && wordOfCode(text, words) == text) {
            return false;
        }
    }
    return table.hasValues(column);
}

template <typename Value>
void setOnce(std::optional<Value>& slot, const Value& value, const Column& column)
{
    if (slot) {
        throw InputError(Text::tr("the column %1 repeats an earlier one; remove one").arg(quotedExcerpt(column.title)));
    }
    slot = value;
}

} // namespace

SubjectTable::SubjectTable(const QByteArray& bytes, const QString& sheet)
    : m_table(decodeTable(bytes, sheet).text, isSubjectHeading, Rows::Records)
{
    for (std::size_t i = 0; i < m_table.columns().size(); ++i) {
        const Column& column = m_table.columns()[i];
        const std::optional<Trait> trait = traitOf(column.heading);
        if (trait == Trait::Sex || trait == Trait::Group) {
            setOnce(trait == Trait::Sex ? m_sex : m_group, i, column);
        } else if (trait == Trait::Age) {
            setOnce(m_age, {i, unitOf(column, Dimension::Age), plausibleAgeYears, Text::tr("years")}, column);
        } else if (trait == Trait::Height) {
            setOnce(m_height, {i, unitOf(column, Dimension::Length), plausibleHeightCm, "cm"}, column);
        } else if (const std::optional<Index> index = indexOf(column.heading)) {
            const QString unitName = toQString(symbolOf(infoOf(*index).measure));
            const Dimension dimension = parseUnit(unitName).value_or(Unit{Dimension::Ratio}).dimension;
            setOnce(m_measured[*index], {i, unitOf(column, dimension), infoOf(*index).plausible, unitName}, column);
            m_indices.push_back(*index);
        } else if (mentionsAnIndex(column.heading)) {
            m_unclearTitles << column.title;
        }
    }
    const QString absent =
        joinPresent({m_sex ? "" : "sex", m_age ? "" : "age_years", m_height ? "" : "height_cm"}, ", ");
    if (!absent.isEmpty()) {
        throw InputError(Text::tr("the table has no column for %1").arg(absent));
    }
    m_hasGliCodes = m_group && m_table.columns()[*m_group].heading.name() == "ethnic" &&
                    holdsOnlyCodes(m_table, *m_group, gliGroupCodes) && holdsOnlyCodes(m_table, *m_sex, gliSexCodes);
    if (m_measured[Index::Fev1] && m_measured[Index::Fvc] && !m_measured[Index::Fev1Fvc]) {
        m_indices.push_back(Index::Fev1Fvc);
    }
}

bool SubjectTable::isNumeric(std::size_t column) const
{
    return column == m_age->column || column == m_height->column ||
           std::any_of(m_indices.begin(), m_indices.end(),
                       [&](Index index) { return m_measured[index] && m_measured[index]->column == column; });
}

std::optional<double> SubjectTable::read(std::size_t row, const Quantity& quantity, bool required, Row& result) const
{
    const QString& title = m_table.columns()[quantity.column].title;
    try {
        const std::optional<double> written = m_table.number(row, quantity.column);
        if (!written && required) {
            throw InputError(Text::tr("%1 has no value").arg(quotedExcerpt(title)), m_table.lineOf(row));
        }
        if (!written) {
            return std::nullopt;
        }
        // Nobody is under 2.6 cm or over 2.6 m, so a bare height tells its own unit.
        const bool isInMetres = quantity.unit.dimension == Dimension::Length && *written < 2.6 &&
                                !m_table.columns()[quantity.column].heading.unit;
        const double value = isInMetres ? std::round(*written * 1e4) / 100 : quantity.unit.toInner(*written);
        if (!quantity.plausible.contains(value)) {
            const QString cause =
                quantity.unitName.isEmpty() && value > 1 && quantity.unit.perInnerUnit == 1
                    ? Text::tr("%1 of %2 is not a plausible fraction; put % in the heading for per cent")
                    : Text::tr("%1 of %2 is not plausible");
            throw InputError(cause.arg(quotedExcerpt(title), joinPresent({decimal(value), quantity.unitName}, " ")),
                             m_table.lineOf(row));
        }
        return value;
    } catch (const InputError& problem) {
        result.problems.push_back(problem);
        return std::nullopt;
    }
}

SubjectTable::Row SubjectTable::row(std::size_t position) const
{
    Row result;
    try {
        m_table.checkWidth(position);
    } catch (const InputError& problem) {
        result.problems.push_back(problem);
        return result;
    }
    const QString sexText = m_table.text(position, *m_sex);
    const std::optional<Sex> sex = parseSex(m_hasGliCodes ? wordOfCode(sexText, gliSexCodes) : sexText);
    if (!sex) {
        result.problems.emplace_back(Text::tr("the sex %1 is neither female nor male").arg(quotedExcerpt(sexText)),
                                     m_table.lineOf(position));
    }
    const std::optional<double> age = read(position, *m_age, true, result);
    const std::optional<double> height = read(position, *m_height, true, result);
    result.groupText = m_group ? m_table.text(position, *m_group) : QString();
    if (m_hasGliCodes) {
        result.groupText = wordOfCode(result.groupText, gliGroupCodes);
    }
    if (sex && age && height) {
        result.subject = {*sex, *age, *height, parseGroup(result.groupText)};
    }
    IndexValues& measured = result.measured;
    for (const Index index : m_indices) {
        if (m_measured[index]) {
            measured[index] = read(position, *m_measured[index], false, result);
        }
    }
    if (measured[Index::Fev1] && measured[Index::Fvc]) {
        if (*measured[Index::Fev1] > *measured[Index::Fvc]) {
            result.problems.emplace_back(Text::tr("FEV1 is larger than FVC; check both"), m_table.lineOf(position));
        } else if (!m_measured[Index::Fev1Fvc]) {
            measured[Index::Fev1Fvc] = *measured[Index::Fev1] / *measured[Index::Fvc];
        }
    }
    return result;
}

} // namespace pulmo
