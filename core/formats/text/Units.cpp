#include "core/formats/text/Units.h"

#include "core/records/Strings.h"

#include <QHash>
#include <QRegularExpression>

namespace pulmo {
namespace {

/// Longer text is prose, and is not searched for units.
constexpr qsizetype longestHeading = 100;

std::optional<Unit> simpleUnit(const QString& word)
{
    static const QHash<QString, Unit> units = [] {
        const std::initializer_list<std::pair<QString, Unit>> spellings{
            {"s sec secs second seconds sek sekundy", {Dimension::Time, 1}},
            {"ms msec millisecond milliseconds milisekundy", {Dimension::Time, 1e3}},
            {"us μs", {Dimension::Time, 1e6}},
            {"min minute minutes", {Dimension::Time, 1.0 / 60}},
            {"l litre litres liter liters litr litry dm3", {Dimension::Volume, 1}},
            {"ml millilitre millilitres milliliter milliliters cm3 cc", {Dimension::Volume, 1e3}},
            {"m3", {Dimension::Volume, 1e-3}},
            {"lps", {Dimension::Flow, 1}},
            {"mlps", {Dimension::Flow, 1e3}},
            {"lpm lmin", {Dimension::Flow, 60}},
            {"cm", {Dimension::Length, 1}},
            {"mm", {Dimension::Length, 10}},
            {"m metres meters", {Dimension::Length, 0.01}},
            {"in inch inches", {Dimension::Length, 1 / 2.54}},
            {"kpa", {Dimension::Pressure, 1}},
            {"hpa mbar mb", {Dimension::Pressure, 10}},
            {"pa pascal pascals", {Dimension::Pressure, 1e3}},
            {"mmhg torr", {Dimension::Pressure, 7.500617}},
            {"cmh2o", {Dimension::Pressure, 10.197162}},
            {"mmh2o", {Dimension::Pressure, 101.97162}},
            {"y yr yrs year years lat lata", {Dimension::Age, 1}},
            {"months mies miesiace", {Dimension::Age, 12}},
            {"% pct percent proc", {Dimension::Ratio, 100}},
            {"fraction ratio", {Dimension::Ratio, 1}}};
        QHash<QString, Unit> all;
        for (const auto& [words, unit] : spellings) {
            for (const QString& spelling : words.split(' ')) {
                all.insert(spelling, unit);
            }
        }
        return all;
    }();
    const auto found = units.constFind(word);
    return found == units.cend() ? std::nullopt : std::optional(*found);
}

/// Without the words that say nothing about the quantity or its unit.
QStringList wordsOf(const QString& text)
{
    static const QRegularExpression inverse(R"((?<=s|min|sec)\^?[-−]1\b)");
    static const QRegularExpression word(R"([\p{L}\d]+|%)");
    static const QStringList fillers{"per", "na", "btps", "atps", "atp"};
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(fold(text).remove(inverse))) {
        if (!fillers.contains(match.captured())) {
            words << match.captured();
        }
    }
    return words;
}

std::optional<Unit> unitOf(const QStringList& words)
{
    if (words.size() == 1) {
        return simpleUnit(words[0]);
    }
    if (words.size() == 2 && (words[1] == "h2o" || words[1] == "hg")) {
        return simpleUnit(words[0] + words[1]);
    }
    if (words.size() == 2) {
        const std::optional<Unit> volume = simpleUnit(words[0]);
        const std::optional<Unit> time = simpleUnit(words[1]);
        if (volume && time && volume->dimension == Dimension::Volume && time->dimension == Dimension::Time) {
            return Unit{Dimension::Flow, volume->perInnerUnit / time->perInnerUnit};
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Unit> parseUnit(const QString& text)
{
    return text.size() > longestHeading ? std::nullopt : unitOf(wordsOf(text));
}

Heading parseHeading(const QString& text)
{
    static const QRegularExpression bracketed(R"([(\[]([^)\]]*)[)\]])");
    // A capital after a word starts another, as in "timeMs". That of "mL" or "kPa" does not.
    static const QRegularExpression runOn(R"((?<=[Tt]ime|[Ff]low|[Vv]olume|[Aa]ge|[Hh]eight|[Pp]ressure)(?=[A-Z]))");
    static const QRegularExpression halfOfDay(R"(\b([aApP])\. ?([mM])\b)"); // The m of "p.m." is no metre.
    Heading heading;
    if (text.size() > longestHeading) {
        return heading;
    }
    for (const QRegularExpressionMatch& match : bracketed.globalMatch(text)) {
        const QStringList words = wordsOf(match.captured(1));
        if (const std::optional<Unit> unit = unitOf(words)) {
            heading.unit = unit;
        } else if (!words.isEmpty()) {
            heading.unknownUnit = match.captured(1);
        }
    }
    heading.words = wordsOf(QString(text).replace(bracketed, " ").replace(runOn, " ").replace(halfOfDay, "\\1\\2"));
    const bool percent = heading.words.removeAll("%") > 0;
    for (qsizetype count = std::min<qsizetype>(2, heading.words.size()); count > 0 && !heading.unit; --count) {
        heading.unit = unitOf(heading.words.last(count));
        if (heading.unit) {
            heading.words.resize(heading.words.size() - count);
        }
    }
    if (heading.words.size() > 1 && heading.words.last() == "in") {
        heading.words.removeLast(); // "Time in seconds"
    }
    if (percent && !heading.unit) {
        heading.unit = simpleUnit("%");
    }
    return heading;
}

} // namespace pulmo
