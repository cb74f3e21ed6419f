#include "core/formats/messages/ValueIndexLabels.h"

#include "core/formats/messages/ReportedValues.h"
#include "core/formats/text/Units.h"
#include "core/records/Strings.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

/// In lower case, with nothing but letters, digits and "%".
QString lettersOfLabel(const QString& text)
{
    static const QRegularExpression noise(
        R"(\b(best|actual|measured|ist|mean|avg|average|total|score|value|wynik)\b|[^a-z0-9%])");
    return fold(text.left(200)).replace(u'₂', u'2').replace('_', ' ').remove(noise);
}

struct ValueIndexForm {
    const ValueIndex* index;
    QRegularExpression form; ///< Captures the unit.
    bool needsWalk;
};

const std::vector<ValueIndexForm>& valueIndexForms()
{
    static const std::vector<ValueIndexForm> forms = [] {
        const QString units = "((?:kpa|hpa|mbar|cmh2o|mmhg)(?:sec|hz|[sl1]){0,5}|m|met(?:re|er)s|ft|feet|hz|ppb|%|"
                              "percent|bpm|(?:per|l|1)?min|points|pkt)?";
        const QString saturation = "(?:s[pa]o2|o2sat|(?:oxygen)?saturation|saturacja)";
        const QString pulse = "(?:pulse?|hr|heartrate|tetno)";
        const QString atRest = "(?:(?:at)?rest|resting|baseline|start|pre(?:walk|test)?|ruhe|wspoczynku)";
        const QString atEnd = "(?:(?:at(?:the)?)?ende?|final|post(?:walk|test)?|nakoncu)";
        const QString lowest = "(?:lowest|nadir|min|minimum|najnizsz[ae])";
        const auto either = [](const QString& one, const QString& other) { return one + other + '|' + other + one; };
        const auto at = [](const char* letter, int hz) {
            return QString("%1(?:rs)?(?:at)?%2(?:hz)?").arg(letter).arg(hz);
        };
        std::vector<ValueIndexForm> all;
        const auto add = [&](std::string_view key, const QString& names) {
            all.push_back({findValueIndex(key), QRegularExpression("^(?:" + names + ')' + units + '$'), false});
        };
        const auto addInWalk = [&](std::string_view key, const QString& names) {
            add(key, "(?:6mwt?)?(?:" + names + ')');
            all.back().needsWalk = true;
        };
        add("r5_kpa_s_l", at("r", 5));
        add("r10_kpa_s_l", at("r", 10));
        add("r20_kpa_s_l", at("r", 20));
        add("r5_r20_kpa_s_l", "d?" + at("r", 5) + "(?:r|rrs)?20(?:hz)?");
        add("x5_kpa_s_l", at("x", 5));
        add("x10_kpa_s_l", at("x", 10));
        add("ax_kpa_l", "ax5?|reactancearea|areaofreactance");
        add("fres_hz", "fres|resonan(?:t|ce)freq(?:uency)?|resonanzfrequenz");
        add("walk_distance_m", "6mwd|6mwtdistance|(?:6|six)min(?:ute)?walk(?:ing|test)?distance|walkdistance|"
                               "distancewalked|przebytydystans");
        addInWalk("walk_distance_m", "distance|dystans|gehstrecke");
        addInWalk("spo2_rest_percent", either(saturation, atRest));
        addInWalk("spo2_lowest_percent", either(saturation, lowest));
        addInWalk("pulse_rest_per_min", either(pulse, atRest));
        addInWalk("pulse_end_per_min", either(pulse, atEnd));
        addInWalk("borg_dyspnoea", "borgdyspno?ea|dusznoscwskaliborganakoncu|" + either("borg(?:dyspno?ea)?", atEnd));
        addInWalk("walk_oxygen_l_min", "walkoxygen|oxygen0forroomair|tlen0dlapowietrza|(?:o2|oxygen)flow");
        add("mip_cmh2o", "mip|pimax|max(?:imal|imum)?inspiratory(?:mouth)?pressure");
        add("mep_cmh2o", "mep|pemax|max(?:imal|imum)?expiratory(?:mouth)?pressure");
        add("cat", "cat|copdassessmenttest(?:cat)?");
        add("act", "act|asthmacontroltest(?:act)?");
        add("childhood_act", "(?:c|childhood)(?:act|asthmacontroltest)|actdladzieci");
        add("mmrc", "(?:mmrc|modifiedmrc)(?:dyspno?ea)?(?:scale|grade)?");
        add("feno_ppb", "(?:feno|(?:fractional)?exhaled(?:nitricoxide|no))(?:50(?:mls)?)?");
        return all;
    }();
    return forms;
}

ValueIndexLabel valueIndexSpelled(const QString& letters, WalkContext walk)
{
    for (const ValueIndexForm& known : valueIndexForms()) {
        const bool isBarred = known.index->kind == "walk" && walk == WalkContext::OtherWalk;
        if (isBarred || (known.needsWalk && walk != WalkContext::SixMinutes)) {
            continue;
        }
        if (const QRegularExpressionMatch match = known.form.match(letters); match.hasMatch()) {
            return {.index = known.index, .unit = match.captured(1)};
        }
    }
    return {};
}

/// In kPa. `rest` is the form of what may follow the pressure in the unit's letters.
std::optional<double> pressureOfLetters(double written, const QString& letters, const QString& rest)
{
    static const QRegularExpression pressure("^(kpa|hpa|mbar|cmh2o|mmhg)(.*)$");
    const QRegularExpressionMatch match = pressure.match(letters);
    const std::optional<Unit> unit = parseUnit(match.captured(1));
    const bool fits = match.captured(2).contains(QRegularExpression("^(?:" + rest + ")?$"));
    return unit && fits ? std::optional(unit->toInner(written)) : std::nullopt;
}

std::optional<double> mouthPressureOfLetters(double written, const QString& letters)
{
    const std::optional<double> kpa = pressureOfLetters(written, letters, {});
    if (!kpa || letters == "cmh2o") {
        return kpa ? std::optional(written) : std::nullopt;
    }
    return *kpa * parseUnit("cmH2O").value().perInnerUnit;
}

std::optional<double> metresOfLetters(double written, const QString& letters)
{
    constexpr double metresInFoot = 0.3048;
    if (QStringList{"ft", "fti", "ftus", "feet"}.contains(letters)) {
        return written * metresInFoot;
    }
    return QStringList{"m", "metres", "meters"}.contains(letters) ? std::optional(written) : std::nullopt;
}

/// Of an index that is only ever given in one unit.
bool isOnlyUnitOf(const ValueIndex& index, const QString& letters)
{
    static const std::vector<std::pair<std::string_view, QStringList>> byEnding{
        {"_hz", {"hz", "1s", "s", "s1"}},
        {"_ppb", {"ppb"}},
        {"_percent", {"%", "percent"}},
        {"_per_min", {"min", "1min", "min1", "permin", "bpm", "beatsmin"}},
        {"_l_min", {"lmin", "lpm"}}};
    for (const auto& [ending, spellings] : byEnding) {
        if (index.key.ends_with(ending)) {
            return letters.isEmpty() || spellings.contains(letters);
        }
    }
    return QStringList{"", "1", "points", "pts", "pkt", "punkte", "grade"}.contains(letters);
}

} // namespace

TestKind kindHolding(const ValueIndex& index)
{
    return TestKind(toQString(index.kind));
}

WalkContext walkContextOf(const QString& title, const QStringList& labels)
{
    static const QRegularExpression other(R"(shuttle|[ie]swt|treadmill|\b(1?2|two|twelve)[- ]?(min|mw))");
    static const QRegularExpression six(R"(6mw|\b(6|six)[- ]?min|64098-7)");
    const QString text = fold(title.left(300));
    if (text.contains(other)) {
        return WalkContext::OtherWalk;
    }
    const bool hasDistance = std::ranges::any_of(labels, [](const QString& label) {
        const ValueIndex* index = valueIndexCoded(label, {}, WalkContext::None).index;
        return index != nullptr && index->isEssential;
    });
    return hasDistance || text.contains(six) ? WalkContext::SixMinutes : WalkContext::None;
}

std::optional<TestKind> valueKindNamed(const QString& title)
{
    static const std::vector<std::pair<QRegularExpression, QString>> titles{
        {QRegularExpression(R"(os[cz][iy]ll?o|\b(ios|fot)\b)"), "oscillometry"},
        {QRegularExpression("walk|6mw|marsz|gehtest"), "walk"},
        {QRegularExpression(R"((mouth|spiratory).pressure|\b(m[ie]p|p[ie]max)\b)"), "mouth-pressures"},
        {QRegularExpression(R"(\bscores\b|\bmmrc\b|copd assessment test|asthma control test)"), "scores"},
        {QRegularExpression("feno|nitric"), "feno"}};
    static const QRegularExpression others("spiro|pft|function");
    const QString text = fold(title.left(300));
    QStringList named;
    for (const auto& [form, kind] : titles) {
        if (text.contains(form)) {
            named << kind;
        }
    }
    return named.size() == 1 && !text.contains(others) ? std::optional(TestKind(named.front())) : std::nullopt;
}

ValueIndexLabel valueIndexNamed(const QString& label, WalkContext walk)
{
    static const QRegularExpression stageWords(
        R"((?<![a-z])(pre|prae|before|przed|vor|post|after|po|nach)([- ]*(bd|bronchodil[a-z]*|leku|lekiem))?(?![a-z]))");
    // In a walk, "pre" and "post" belong to the name.
    if (ValueIndexLabel whole = valueIndexSpelled(lettersOfLabel(label), walk); whole.index != nullptr) {
        return whole;
    }
    const QString bare = fold(label.left(200)).replace('_', ' ').remove(stageWords);
    ValueIndexLabel staged = valueIndexSpelled(lettersOfLabel(bare), walk);
    if (staged.index == nullptr || staged.index->kind == "walk") {
        return {};
    }
    staged.stage = ValueLabel::of(label).stage;
    return staged.stage ? staged : ValueIndexLabel();
}

ValueIndexLabel valueIndexCoded(const QString& code, const QString& text, WalkContext walk)
{
    static const QRegularExpression otherNitricOxide(R"(nasal|alveol|\b(10|30|100|150|200|250|300|350)\b)");
    static const QRegularExpression ofScore("copd|asthma|astm|pochp|dysp|duszn|mrc");
    const auto* loinc = std::ranges::find_if(
        allValueIndices, [&](const ValueIndex& index) { return !code.isEmpty() && code == index.loinc; });
    const bool isLoinc = loinc != allValueIndices.end();
    ValueIndexLabel coded = isLoinc ? ValueIndexLabel{loinc} : valueIndexNamed(code, walk);
    const ValueIndexLabel named = valueIndexNamed(text, walk);
    const ValueLabel ofText = ValueLabel::of(text);
    if (coded.index == nullptr) {
        return ValueLabel::of(code).isDerived ? ValueIndexLabel() : named;
    }
    if (coded.index->kind == "walk") {
        const bool isInWalk = walk == WalkContext::SixMinutes || coded.index->isEssential;
        const bool agrees = named.index == nullptr || named.index == coded.index;
        return isInWalk && agrees && !ofText.isDerived ? coded : ValueIndexLabel();
    }
    const QString words = fold(text.left(200));
    // "CAT" and "ACT" are codes of other things too.
    const bool isOtherScore = coded.index->kind == "scores" && !isLoinc && !text.isEmpty() && !words.contains(ofScore);
    const bool isOtherGas = coded.index->kind == "feno" && words.contains(otherNitricOxide);
    const bool isOther = named.index == nullptr ? isOtherScore || isOtherGas : named.index != coded.index;
    if (isOther || ofText.isDerived || (coded.stage && ofText.stage && coded.stage != ofText.stage)) {
        return {};
    }
    coded.stage = coded.stage ? coded.stage : ofText.stage;
    coded.unit = coded.unit.isEmpty() ? named.unit : coded.unit;
    return coded;
}

ConvertedValue inUnitOfCatalogue(const ValueIndex& index, double written, const QString& unit)
{
    const QString letters = lettersOfLabel(unit);
    if (!index.key.ends_with("_percent") && (letters.contains('%') || letters == "percent")) {
        return {.isShare = true};
    }
    if (index.key.ends_with("_kpa_s_l")) {
        return {pressureOfLetters(written, letters, "s(ec)?l1?|l1?s(ec)?1?")};
    }
    if (index.key.ends_with("_kpa_l")) {
        return {pressureOfLetters(written, letters, "l1?|(sl|ls)hz")};
    }
    if (index.key.ends_with("_cmh2o")) {
        return {mouthPressureOfLetters(index.key == "mip_cmh2o" ? std::abs(written) : written, letters)};
    }
    if (index.key.ends_with("_m")) {
        return {metresOfLetters(written, letters)};
    }
    return {isOnlyUnitOf(index, letters) ? std::optional(written) : std::nullopt};
}

} // namespace pulmo
