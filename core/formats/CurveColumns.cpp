#include "core/formats/CurveColumns.h"

#include "core/records/Strings.h"

namespace pulmo {
namespace {

const QStringList& namesOf(Dimension dimension)
{
    static const QStringList time{"time", "t", "czas", "timestamp", "elapsed"};
    static const QStringList flow{"flow", "flowrate", "airflow", "przeplyw", "strumien", "q", "vdot", "qao"};
    static const QStringList pressure{"pressure", "press", "p", "pao", "pm", "pmo", "pmouth", "paw", "cisnienie"};
    static const QStringList volume{"volume", "vol", "v", "objetosc"};
    return dimension == Dimension::Time       ? time
           : dimension == Dimension::Flow     ? flow
           : dimension == Dimension::Pressure ? pressure
                                              : volume;
}

/// 0 if the heading is not of that quantity; else the higher, the more plainly it is.
int likeness(const Heading& heading, Dimension dimension)
{
    const QStringList& names = namesOf(dimension);
    const bool unitFits = heading.unit && heading.unit->dimension == dimension;
    if (heading.unit && !unitFits) {
        return 0;
    }
    const bool mentioned = std::any_of(heading.words.begin(), heading.words.end(),
                                       [&](const QString& word) { return word.size() > 1 && names.contains(word); });
    const bool primed = heading.name() == "v"; // V' with a unit of flow
    const int named =
        names.contains(heading.name()) ? 2 : mentioned || (unitFits && (heading.words.isEmpty() || primed));
    return named == 0 ? 0 : named + (unitFits ? 2 : 0);
}

struct Likeliest {
    std::vector<std::size_t> positions;
    int likeness = 0;
};

Likeliest likeliest(const std::vector<Column>& columns, Dimension dimension, const Table* withValues = nullptr)
{
    Likeliest found;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const int score = likeness(columns[i].heading, dimension);
        if (score == 0 || score < found.likeness || (withValues != nullptr && !withValues->hasValues(i))) {
            continue;
        }
        if (score > found.likeness) {
            found = {{}, score};
        }
        found.positions.push_back(i);
    }
    return found;
}

std::size_t valuesColumn(const Table& table, const ReadOptions& options)
{
    const std::vector<Column>& columns = table.columns();
    if (!table.hasHeader()) {
        if (columns.size() > 2) {
            throw InputError(Text::tr("the table has %1 columns and no heading that names time, flow or volume")
                                 .arg(columns.size()));
        }
        return columns.size() - 1;
    }
    for (std::size_t i = 0; i < columns.size() && !options.column.isEmpty(); ++i) {
        if (fold(columns[i].title) == fold(options.column)) {
            return i;
        }
    }
    const Likeliest flow = likeliest(columns, Dimension::Flow, &table);
    const Likeliest volume = likeliest(columns, Dimension::Volume, &table);
    const bool flowHasUnit = flow.likeness > 2;
    const Likeliest& chosen = flowHasUnit || flow.likeness >= volume.likeness ? flow : volume;
    QStringList titles;
    if (chosen.positions.empty()) {
        for (const Column& column : columns) {
            titles << quotedExcerpt(column.title);
        }
        throw InputError(
            Text::tr("no column holds values of flow or volume; the headings are %1").arg(titles.mid(0, 8).join(", ")));
    }
    if (chosen.positions.size() > 1) {
        for (const std::size_t position : chosen.positions) {
            titles << columns[position].title;
        }
        throw InputError(Question::Column, Text::tr("several columns could hold the blow: %1").arg(titles.join(", ")),
                         titles);
    }
    return chosen.positions.front();
}

QString missingUnit(const Column& column, const QString& withoutHeading)
{
    if (column.title.isEmpty()) {
        return withoutHeading;
    }
    return column.heading.unknownUnit.isEmpty()
               ? Text::tr("the column %1 has no unit").arg(quotedExcerpt(column.title))
               : Text::tr("the unit %1 is not known, or does not fit the column %2")
                     .arg(quotedExcerpt(column.heading.unknownUnit), quotedExcerpt(column.title));
}

Unit valuesUnit(const Column& column, const ReadOptions& options)
{
    const std::optional<Unit> unit = column.heading.unit ? column.heading.unit : options.unit;
    if (!unit) {
        throw InputError(
            Question::Unit,
            missingUnit(column, Text::tr("nothing says whether this is flow or volume, or in which unit")));
    }
    const Dimension other = unit->dimension == Dimension::Flow ? Dimension::Volume : Dimension::Flow;
    if ((unit->dimension != Dimension::Flow && unit->dimension != Dimension::Volume) ||
        likeness(column.heading, other) > likeness(column.heading, unit->dimension)) {
        throw InputError(Question::Unit,
                         Text::tr("the unit does not fit the column %1").arg(quotedExcerpt(column.title)));
    }
    return *unit;
}

} // namespace

bool isCurveHeading(const Heading& heading)
{
    return likeness(heading, Dimension::Time) + likeness(heading, Dimension::Flow) +
               likeness(heading, Dimension::Volume) >
           0;
}

std::vector<std::size_t> likeliestColumns(const std::vector<Column>& columns, Dimension dimension)
{
    return likeliest(columns, dimension).positions;
}

CurveColumns chooseCurveColumns(const Table& table, const ReadOptions& options)
{
    const std::size_t values = valuesColumn(table, options);
    CurveColumns chosen{.values = {values, valuesUnit(table.columns()[values], options)}};
    std::vector<std::size_t> times = likeliestColumns(table.columns(), Dimension::Time);
    if (!table.hasHeader() && values == 1) {
        times = {0};
    }
    if (times.empty()) {
        return chosen;
    }
    const Column& column = table.columns()[times.front()];
    if (const std::optional<Unit> unit = column.heading.unit ? column.heading.unit : options.timeUnit) {
        chosen.time = {times.front(), *unit};
    } else if (!options.rateHz) {
        throw InputError(Question::TimeUnit,
                         missingUnit(column, Text::tr("nothing says in which unit the first column counts time")));
    }
    return chosen;
}

} // namespace pulmo
