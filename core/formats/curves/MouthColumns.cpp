#include "core/formats/curves/MouthColumns.h"

#include "core/formats/curves/CurveColumns.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

bool hasAnyWord(const Heading& heading, const QStringList& words)
{
    return std::ranges::any_of(heading.words, [&](const QString& word) { return words.contains(word); });
}

bool isOfAnotherPlace(const Heading& heading)
{
    static const QRegularExpression place(
        "^(amb|atm|baro|room$|otoczeni|o?esoph|przelyk|gastric|pleural|transpulm|box$|cabin|kabin|cuff|blood)");
    return std::ranges::any_of(heading.words, [](const QString& word) { return place.match(word).hasMatch(); });
}

} // namespace

bool isValveHeading(const Heading& heading)
{
    static const QStringList names{"valve", "shutter", "occlusion", "closed", "zawor", "zaworu", "okluzja"};
    const Heading apart = withWordsApart(heading);
    return !heading.unit && hasAnyWord(apart, names) && !hasAnyWord(apart, {"pressure", "flow", "time"});
}

std::vector<std::size_t> mouthColumns(const std::vector<Column>& columns, Dimension dimension)
{
    std::vector<Column> apart = columns;
    for (Column& column : apart) {
        column.heading = withWordsApart(column.heading);
        if (dimension == Dimension::Pressure && isOfAnotherPlace(column.heading)) {
            column.heading = {};
        }
    }
    const std::vector<std::size_t> found = likeliestColumns(apart, dimension);
    std::vector<std::size_t> atMouth = found;
    std::erase_if(atMouth, [&](std::size_t i) { return !hasAnyWord(apart[i].heading, {"mouth", "ustach"}); });
    return atMouth.empty() ? found : atMouth;
}

} // namespace pulmo
