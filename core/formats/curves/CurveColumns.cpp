#include "core/formats/curves/CurveColumns.h"

#include "core/records/Strings.h"

namespace pulmo {
namespace {

const QStringList& namesOf(Dimension dimension)
{
    static const QStringList time{"time", "t", "czas", "timestamp", "elapsed", "zeit", "temps"};
    static const QStringList flow{"flow", "flowrate", "airflow", "przeplyw",  "strumien", "q",
                                  "vdot", "qao",      "fluss",   "atemfluss", "debit"};
    static const QStringList pressure{"pressure", "press", "p",         "pao",   "pm",        "pmo",
                                      "pmouth",   "paw",   "cisnienie", "druck", "munddruck", "pression"};
    static const QStringList volume{"volume", "vol", "v", "objetosc"};
    if (dimension == Dimension::Time) {
        return time;
    }
    if (dimension == Dimension::Flow) {
        return flow;
    }
    if (dimension == Dimension::Pressure) {
        return pressure;
    }
    return volume;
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
    if (named == 0) {
        return 0;
    }
    return unitFits ? named + 2 : named;
}

struct Likeliest {
    std::vector<std::size_t> positions;
    int likeness = 0;
};

Likeliest likeliest(const std::vector<Column>& columns, Dimension dimension, const Channels* withValues = nullptr)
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

/// By its heading, with or without the unit, or else by its number from 1.
std::optional<std::size_t> columnNamed(const Channels& channels, const QString& wanted)
{
    const std::vector<Column>& columns = channels.columns;
    const Heading asked = parseHeading(wanted);
    std::vector<std::size_t> whole;
    std::vector<std::size_t> bare;
    for (std::size_t i = 0; i < columns.size() && !wanted.isEmpty(); ++i) {
        if (fold(columns[i].title) == fold(wanted.trimmed())) {
            whole.push_back(i);
        } else if (!asked.unit && !asked.words.isEmpty() && columns[i].heading.words == asked.words) {
            bare.push_back(i);
        }
    }
    const std::vector<std::size_t>& found = whole.empty() ? bare : whole;
    if (found.size() > 1) {
        throw InputError(Text::tr("several columns are headed %1; give its number").arg(quotedExcerpt(wanted)));
    }
    if (!found.empty()) {
        return found.front();
    }
    const std::size_t number = wanted.toUInt();
    return number >= 1 && number <= columns.size() ? std::optional(number - 1) : std::nullopt;
}

/// Whether its first rows count up, as times and numbers of samples do.
bool countsUp(const Channels& channels, std::size_t column)
{
    std::vector<double> values = channels.valuesOf(column);
    values.resize(std::min<std::size_t>(values.size(), 500));
    return std::ranges::adjacent_find(values, std::not_fn(std::less())) == values.end();
}

std::size_t valuesColumn(const Channels& channels, const ReadOptions& options)
{
    const std::vector<Column>& columns = channels.columns;
    if (!channels.hasHeader()) {
        if (columns.size() > 2) {
            throw UnknownColumns(Text::tr("the table has %1 columns and no heading that names time, flow or volume")
                                     .arg(columns.size()));
        }
        if (columns.size() == 2 && !options.timeUnit && !countsUp(channels, 0)) {
            throw InputError(Question::Column, Text::tr("several columns could hold the blow: %1").arg("1, 2"),
                             {"1", "2"});
        }
        return columns.size() - 1;
    }
    const std::vector<Column> apart = withWordsApart(columns);
    const Likeliest flow = likeliest(apart, Dimension::Flow, &channels);
    const Likeliest volume = likeliest(apart, Dimension::Volume, &channels);
    const bool flowHasUnit = flow.likeness > 2;
    const Likeliest& chosen = flowHasUnit || flow.likeness >= volume.likeness ? flow : volume;
    QStringList titles;
    // Beside time, a lone column can only be the blow. Its unit is asked for, unless it states one.
    const std::vector<std::size_t> times = likeliestColumns(columns, Dimension::Time);
    if (chosen.positions.empty() && columns.size() == times.size() + 1 && columns.back().heading.words.isEmpty()) {
        return columns.size() - 1;
    }
    if (chosen.positions.empty()) {
        for (const Column& column : columns) {
            titles << quotedExcerpt(column.title);
        }
        throw UnknownColumns(
            Text::tr("no column holds values of flow or volume; the headings are %1").arg(titles.mid(0, 8).join(", ")));
    }
    if (chosen.positions.size() > 1) {
        for (const std::size_t position : chosen.positions) {
            const bool isUnique = std::ranges::count(columns, columns[position].title, &Column::title) == 1;
            titles << (isUnique ? columns[position].title : QString::number(position + 1));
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

Heading withWordsApart(Heading heading)
{
    static const QRegularExpression stem("(pressure|(?<!over|work)flow|volume|time|mouth|shutter|valve|occlusion)");
    static const QStringList whole = namesOf(Dimension::Time) + namesOf(Dimension::Flow);
    if (!whole.contains(heading.name())) {
        heading.words = heading.words.join(' ').replace(stem, R"( \1 )").split(' ', Qt::SkipEmptyParts);
    }
    return heading;
}

std::vector<Column> withWordsApart(std::vector<Column> columns)
{
    for (Column& column : columns) {
        column.heading = withWordsApart(column.heading);
    }
    return columns;
}

bool isCurveHeading(const Heading& heading)
{
    const Heading apart = withWordsApart(heading);
    return likeness(apart, Dimension::Time) + likeness(apart, Dimension::Flow) + likeness(apart, Dimension::Volume) > 0;
}

HeadingTest curveHeadingsWith(const QString& namedColumn)
{
    return [words = parseHeading(namedColumn).words](const Heading& heading) {
        return isCurveHeading(heading) || (!words.isEmpty() && heading.words == words);
    };
}

std::vector<std::size_t> likeliestColumns(const std::vector<Column>& columns, Dimension dimension)
{
    return likeliest(columns, dimension).positions;
}

CurveColumns chooseCurveColumns(const Channels& channels, const ReadOptions& options)
{
    const std::optional<std::size_t> named = columnNamed(channels, options.column);
    const std::size_t values = named ? *named : valuesColumn(channels, options);
    CurveColumns chosen{.values = {values, valuesUnit(channels.columns[values], options)},
                        .isAsNamed = named.has_value()};
    std::vector<std::size_t> times = likeliestColumns(withWordsApart(channels.columns), Dimension::Time);
    if (std::ranges::count(likeliestColumns(channels.columns, Dimension::Time), values) > 0) {
        throw InputError(Text::tr("the column %1 holds time").arg(quotedExcerpt(channels.columns[values].title)));
    }
    std::erase(times, values);
    // Under no heading, or one in another language, time comes first.
    const std::optional<Unit>& firstUnit = channels.columns.front().heading.unit;
    const bool startsWithTime =
        firstUnit ? firstUnit->dimension == Dimension::Time && named : options.timeUnit || !channels.hasHeader();
    if (times.empty() && values > 0 && startsWithTime) {
        times = {0};
    }
    if (times.empty()) {
        return chosen;
    }
    const Column& column = channels.columns[times.front()];
    if (const std::optional<Unit> unit = column.heading.unit ? column.heading.unit : options.timeUnit) {
        chosen.time = {times.front(), *unit};
    } else if (!options.rateHz && !channels.rateHz) {
        throw InputError(Question::TimeUnit,
                         missingUnit(column, Text::tr("nothing says in which unit the first column counts time")));
    }
    return chosen;
}

} // namespace pulmo
