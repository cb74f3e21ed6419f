#include "core/clinic/importing/NameMatch.h"

#include "core/formats/messages/Gdt.h"
#include "core/records/Strings.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

/// One word of a name, in the spellings that other systems give it.
struct NameWord {
    QString plain;             ///< Without accents.
    QString spelledOut;        ///< "ü" as "ue".
    QString latin;             ///< As GDT holds it.
    bool isHyphenated = false; ///< Joined to the word before it.

    bool isInitial() const { return plain.size() == 1 && plain.front() >= u'a' && plain.front() <= u'z'; }
};

using NameWords = std::vector<NameWord>;

struct DividedName {
    NameWords family;
    NameWords given;

    bool isDivided() const { return !family.empty() && !given.empty(); }
    const NameWords& whole() const { return family.empty() ? given : family; }
};

NameWord nameWordOf(const QString& word, bool isHyphenated)
{
    QString spelledOut = word.toLower();
    spelledOut.replace(u'ä', "ae").replace(u'ö', "oe").replace(u'ü', "ue").replace(u'ø', "oe").replace(u'å', "aa");
    return {fold(word), fold(spelledOut), fold(gdtText(word)), isHyphenated};
}

NameWords nameWordsOf(const QString& name)
{
    constexpr std::size_t mostWords = 10;
    static const QRegularExpression apostrophes("['’`´ʼ]");
    static const QRegularExpression words(R"((\p{Pd}\s*)?([\p{L}\p{N}?][\p{L}\p{M}\p{N}?]*))");
    static const QStringList titles{"mr", "mrs", "ms", "miss", "dr", "prof", "pani"};
    QString text = name.left(200).normalized(QString::NormalizationForm_C);
    text.remove(apostrophes).replace(QChar::ReplacementCharacter, u'?');
    NameWords found;
    for (const QRegularExpressionMatch& match : words.globalMatch(text)) {
        if (found.size() < mostWords) {
            found.push_back(nameWordOf(match.captured(2), match.capturedLength(1) > 0));
        }
    }
    while (found.size() > 1 && titles.contains(found.front().plain)) {
        found.erase(found.begin());
    }
    return found;
}

/// A system that cannot spell a letter writes "?" for it.
bool isSameSpelling(const QString& one, const QString& other)
{
    constexpr qsizetype lettersForEachLost = 3;
    const bool isLegible = lettersForEachLost * (one.count(u'?') + other.count(u'?')) <= one.size();
    const auto fits = [](QChar a, QChar b) { return a == b || a == u'?' || b == u'?'; };
    return one == other || (isLegible && std::equal(one.begin(), one.end(), other.begin(), other.end(), fits));
}

bool isSameWord(const NameWord& one, const NameWord& other)
{
    // Two names in another script can differ and yet share their Latin spelling.
    return isSameSpelling(one.plain, other.plain) || one.spelledOut == other.spelledOut || one.latin == other.plain ||
           one.plain == other.latin;
}

/// "Anne-Marie" is "Annemarie", and "van der Berg" is "Vanderberg".
bool areSameLetters(const NameWords& one, const NameWords& other)
{
    const auto joined = [](const NameWords& words) {
        NameWord all;
        for (const NameWord& word : words) {
            all = {all.plain + word.plain, all.spelledOut + word.spelledOut, all.latin + word.latin};
        }
        return all;
    };
    return isSameWord(joined(one), joined(other));
}

bool holdsEveryWord(const NameWords& name, const NameWords& wanted)
{
    return std::ranges::all_of(wanted, [&](const NameWord& word) {
        return std::ranges::any_of(name, [&](const NameWord& held) { return isSameWord(held, word); });
    });
}

bool areSameFamilyNames(const NameWords& one, const NameWords& other)
{
    return areSameLetters(one, other) || (holdsEveryWord(one, other) && holdsEveryWord(other, one));
}

bool isInitialOfOther(const NameWord& one, const NameWord& other)
{
    return (one.isInitial() || other.isInitial()) && one.plain.left(1) == other.plain.left(1);
}

NameMatch compareGivenNames(const NameWords& one, const NameWords& other)
{
    if (one.empty() || other.empty() || areSameLetters(one, other)) {
        return NameMatch::Same;
    }
    const std::size_t shared = std::min(one.size(), other.size());
    for (std::size_t i = 0; i < shared; ++i) {
        if (!isSameWord(one[i], other[i]) && !isInitialOfOther(one[i], other[i])) {
            return NameMatch::OtherPerson;
        }
    }
    if (!isSameWord(one.front(), other.front())) {
        return NameMatch::InitialOnly;
    }
    // "Jean-Pierre" is one name, and not Jean's second.
    const NameWords& longer = one.size() > shared ? one : other;
    return longer.size() > shared && longer[shared].isHyphenated ? NameMatch::OtherPerson : NameMatch::Same;
}

/// `readings` are the ways in which one name can be divided. Those that give the other's family name decide.
NameMatch compareReadings(const std::vector<DividedName>& readings, const DividedName& other)
{
    std::optional<NameMatch> inFamily;
    NameMatch outside = NameMatch::OtherPerson;
    for (const DividedName& reading : readings) {
        const NameMatch given = compareGivenNames(reading.given, other.given);
        if (areSameFamilyNames(reading.family, other.family)) {
            inFamily = std::min(inFamily.value_or(given), given);
        } else if (given == NameMatch::Same && !reading.given.empty()) {
            outside = NameMatch::OtherFamilyName;
        }
    }
    return inFamily.value_or(outside);
}

NameMatch compareDividedNames(const DividedName& one, const DividedName& other)
{
    const NameMatch asWritten = compareReadings({one}, other);
    const bool isSwapped = compareReadings({{one.given, one.family}}, other) == NameMatch::Same;
    return isSwapped ? NameMatch::Same : asWritten;
}

NameMatch compareWholeName(const NameWords& whole, const DividedName& other)
{
    if (areSameLetters(whole, other.given)) {
        return NameMatch::Same;
    }
    std::vector<DividedName> readings{{whole, {}}};
    for (auto gap = whole.begin() + 1; gap != whole.end(); ++gap) {
        if (!gap->isHyphenated) {
            const NameWords first(whole.begin(), gap);
            const NameWords last(gap, whole.end());
            readings.push_back({first, last});
            readings.push_back({last, first});
        }
    }
    if (readings.size() == 1 && !areSameFamilyNames(whole, other.family)) {
        return NameMatch::OtherFamilyName;
    }
    return compareReadings(readings, other);
}

NameMatch compareWholeNames(const NameWords& one, const NameWords& other)
{
    if (areSameLetters(one, other) || holdsEveryWord(one, other) || holdsEveryWord(other, one)) {
        return NameMatch::Same;
    }
    return one.size() == 1 && other.size() == 1 ? NameMatch::OtherFamilyName : NameMatch::OtherPerson;
}

DividedName dividedNameOf(const Patient& person)
{
    if (person.givenName.isEmpty() && person.familyName.contains(',')) {
        return {nameWordsOf(person.familyName.section(',', 0, 0)), nameWordsOf(person.familyName.section(',', 1))};
    }
    return {nameWordsOf(person.familyName), nameWordsOf(person.givenName)};
}

} // namespace

NameMatch compareNames(const Patient& one, const Patient& other)
{
    const DividedName first = dividedNameOf(one);
    const DividedName second = dividedNameOf(other);
    if (first.whole().empty() || second.whole().empty()) {
        return NameMatch::Same;
    }
    if (first.isDivided() && second.isDivided()) {
        return compareDividedNames(first, second);
    }
    const NameMatch match = [&] {
        if (second.isDivided()) {
            return compareWholeName(first.whole(), second);
        }
        return first.isDivided() ? compareWholeName(second.whole(), first)
                                 : compareWholeNames(first.whole(), second.whole());
    }();
    // A lone word that its source calls a given name is no other family name.
    const bool lacksFamilyName = first.family.empty() || second.family.empty();
    return match == NameMatch::OtherFamilyName && lacksFamilyName ? NameMatch::OtherPerson : match;
}

} // namespace pulmo
