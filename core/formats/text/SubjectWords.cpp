#include "core/formats/text/SubjectWords.h"

#include "core/records/Strings.h"

#include <QHash>

namespace pulmo {
namespace {

QString lettersOf(const QString& text)
{
    QString letters = fold(text);
    letters.removeIf([](QChar c) { return !c.isLetter(); });
    return letters;
}

} // namespace

std::optional<Sex> parseSex(const QString& text)
{
    static const QStringList female{"f",      "female", "woman",    "girl", "k",     "kobieta",
                                    "zenska", "w",      "weiblich", "frau", "femme", "feminin"};
    static const QStringList male{"m",        "male",      "man",  "boy", "mezczyzna", "meska",
                                  "mannlich", "maennlich", "mann", "h",   "homme",     "masculin"};
    const QString word = lettersOf(text);
    if (female.contains(word)) {
        return Sex::Female;
    }
    return male.contains(word) ? std::optional(Sex::Male) : std::nullopt;
}

std::optional<Group> parseGroup(const QString& text)
{
    static const QHash<QString, Group> names = [] {
        QHash<QString, Group> all{{"white", Group::Caucasian},
                                  {"kaukaska", Group::Caucasian},
                                  {"african", Group::AfricanAmerican},
                                  {"black", Group::AfricanAmerican},
                                  {"mexican", Group::MexicanAmerican},
                                  {"othermixed", Group::Other},
                                  {"mixed", Group::Other},
                                  {"inna", Group::Other}};
        for (const auto& [group, key] : keysOf(Group{})) {
            all.insert(lettersOf(toQString(key)), group);
        }
        return all;
    }();
    const auto found = names.constFind(lettersOf(text));
    return found == names.cend() ? std::nullopt : std::optional(*found);
}

} // namespace pulmo
