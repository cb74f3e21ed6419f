#include "core/formats/messages/ReportedValues.h"

#include "core/formats/InputError.h"
#include "core/formats/messages/Provocation.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Units.h"
#include "core/records/Json.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QRegularExpression>

namespace pulmo {

namespace {

std::optional<Index> indexNamed(const QString& name)
{
    static const QHash<QString, Index> names = [] {
        QHash<QString, Index> all{{"fev1%", Index::Fev1Fvc},
                                  {"fev1%fvc", Index::Fev1Fvc},
                                  {"fev1fvc%", Index::Fev1Fvc},
                                  {"fer", Index::Fev1Fvc},
                                  {"fev1%vc", Index::Fev1Vc},
                                  {"fev1%vcmax", Index::Fev1Vc},
                                  {"fvcex", Index::Fvc},
                                  {"pefr", Index::Pef},
                                  {"peakflow", Index::Pef},
                                  {"mmef", Index::Fef2575},
                                  {"mmef7525", Index::Fef2575},
                                  {"mmef2575", Index::Fef2575},
                                  {"mef2575", Index::Fef2575},
                                  {"mef75", Index::Fef25},
                                  {"mef50", Index::Fef50},
                                  {"mef25", Index::Fef75},
                                  {"svc", Index::Vc},
                                  {"vcmax", Index::Vc},
                                  {"vcin", Index::Vc},
                                  {"mef7525", Index::Fef2575},
                                  {"forcedvitalcapacity", Index::Fvc},
                                  {"peakexpiratoryflow", Index::Pef},
                                  {"peakexpiratoryflowrate", Index::Pef},
                                  {"forcedexpiratoryvolume1", Index::Fev1},
                                  {"inspiratorycapacity", Index::Ic},
                                  {"expiratoryreserve", Index::Erv},
                                  {"expiratoryreservevolume", Index::Erv},
                                  {"vcl", Index::Vc},
                                  {"icl", Index::Ic},
                                  {"ervl", Index::Erv},
                                  {"vitalcapacity", Index::Vc}};
        // Released versions passed these over. To read them would make a message that comes again look like another.
        const std::set unread{Index::Fev05, Index::Fif25, Index::Fif50, Index::Fif75, Index::Mvv};
        for (const IndexInfo& info : allIndices) {
            if (!unread.contains(info.index)) {
                all.insert(toQString(info.key).remove('_'), info.index);
            }
        }
        return all;
    }();
    // The sign belongs to the name in "FEF25-75%", and to the unit in "FEV1/VC%".
    const bool hasOwnSign = name.contains("ef") || name.startsWith("fev1vc") || name.startsWith("fev1fev6");
    const auto found = names.constFind(hasOwnSign && !name.startsWith("pef") ? QString(name).remove('%') : name);
    return found == names.cend() ? std::nullopt : std::optional(*found);
}

Dimension dimensionOfIndex(Index index)
{
    constexpr std::array byMeasure{Dimension::Volume, Dimension::Flow, Dimension::Ratio, Dimension::Time};
    return byMeasure[static_cast<std::size_t>(infoOf(index).measure)];
}

const QString drugWords =
    "bd|rx|drugs?|meds?|medication|medicine|treatment|inhaler|inhalation|inhalacj[ai]|reliever|rescue|puffs?|"
    "neb|nebuli[sz]er|lek(?:u|i|iem|ach|ami)?|lyse|bronchodil[a-z]*|bronchospasmolyse|salbutamol[a-z]*|albuterol|"
    "ventolin[a-z]*";

/// In the unit that its size proves, where none is given.
std::optional<double> valueBySize(Index index, double written)
{
    // By measure: mL, L/min, per cent.
    constexpr std::array<double, 4> otherUnits{1000, 60, 100, 1};
    const IndexInfo& info = infoOf(index);
    if (written <= info.plausible.high) {
        return written;
    }
    const bool couldBeOther = info.measure != Measure::LitresPerSecond || index == Index::Pef;
    return couldBeOther ? std::optional(written / otherUnits[static_cast<std::size_t>(info.measure)]) : std::nullopt;
}

} // namespace

ValueLabel ValueLabel::of(const QString& text)
{
    static const QRegularExpression joined("^(fvc|pef|vc|fet)(?=pre$|post$)");
    static const QRegularExpression pre("(?<![a-z])(pre|prae|before|przed|vor)([- ]*(" + drugWords + "))?(?![a-z])");
    static const QRegularExpression post("(?<![a-z])(post|after|po|nach)([- ]*(" + drugWords + "))?(?![a-z])");
    static const QRegularExpression derived(
        R"(pred|soll|nalez|(?<![a-z])(ref|lln|uln|dgn|z|zscore|chg|change|diff)(?![a-z]))");
    static const QRegularExpression noise(R"(\b(best|actual|measured|ist|btps)\b|[^a-z0-9%])");
    QString name = fold(text.left(200)).replace('_', ' ').replace("fev1.0", "fev1").replace(joined, "\\1 ");
    const bool isPost = name.contains(post);
    const bool isPre = name.contains(pre);
    const Stage named = isPost ? Stage::Post : Stage::Pre;
    ValueLabel label{.stage = isPost == isPre ? std::nullopt : std::optional(named),
                     .isDerived = name.contains(derived),
                     .isProvoked = (isPost || !isPre) && namesChallengeStep(name)};
    label.index = indexNamed(name.remove(pre).remove(post).remove(noise));
    label.isLoose = name == "fev1%";
    label.lung = lungLabelNamed(name);
    return label;
}

ValueLabel ValueLabel::ofOrder(const QString& title)
{
    static const QRegularExpression filler(
        R"(\b(spirometr[a-z]*|spiro|test|panel|values?|results?|fvc|forced|badanie)\b|[^a-z])");
    static const QRegularExpression afterDrug("^(post|after|po|nach)(" + drugWords + ")?$");
    return {.stage =
                fold(title.left(200)).remove(filler).contains(afterDrug) ? std::optional(Stage::Post) : std::nullopt,
            .isProvoked = of(title).isProvoked && namesProvocation(fold(title.left(200)))};
}

ValueLabel ValueLabel::inChallenge(const QString& text) const
{
    static const QRegularExpression baseline("baseline|ausgangswert|wyjsciow[a-z]*");
    const QString folded = fold(text.left(200));
    ValueLabel label = *this;
    if (!stage && !isProvoked && folded.contains(baseline)) {
        label.stage = Stage::Pre;
        label.index = index ? index : of(QString(folded).remove(baseline)).index;
    }
    label.isProvoked = isProvoked || label.stage != Stage::Pre;
    return label;
}

std::optional<Stage> stageNamed(const QString& text)
{
    static const QRegularExpression phrase(
        "^(?:\\d+ ?min[a-z]*\\.? )?(?:(pre|before|przed|vor|vorher|without|bez)|post|after|po|nach|nachher)"
        "(?:[-_ ]*(?:(?:the|my|using|taking) )*(?:" +
        drugWords + ")){0,2}[.?]?$");
    const QRegularExpressionMatch match = phrase.match(fold(text.left(100)).simplified());
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return match.hasCaptured(1) ? Stage::Pre : Stage::Post;
}

std::optional<ValueLabel> ValueLabel::with(const ValueLabel& other) const
{
    const ValueLabel& sure = index && (!isLoose || !other.index) ? *this : other;
    ValueLabel both{
        sure.index,   stage ? stage : other.stage, isDerived || other.isDerived, isProvoked || other.isProvoked,
        sure.isLoose, lung ? lung : other.lung};
    if (lung && other.lung) {
        both.lung = LungLabel{lung->index, std::max(lung->method, other.lung->method)};
    }
    const bool disagree = (index && other.index && index != other.index && !isLoose && !other.isLoose) ||
                          (stage && other.stage && stage != other.stage);
    const bool disagreeOnLungs = (both.lung && both.index) || (lung && other.lung && lung->index != other.lung->index);
    return (disagree || disagreeOnLungs) && !both.isDerived ? std::nullopt : std::optional(both);
}

std::optional<LungLabel> ValueLabel::lungIn(Examination examination) const
{
    if (isDerived || isProvoked) {
        return std::nullopt;
    }
    const bool isOfVolumes = examination == Examination::Volumes || examination == Examination::VolumesByGas;
    if (index && isOfVolumes) {
        const std::optional<LungIndex> shared = fromKey<LungIndex>(infoOf(*index).column);
        return shared ? std::optional(LungLabel{*shared}) : std::nullopt;
    }
    if (!lung || isOfTransfer(lung->index)) {
        return lung;
    }
    // The TLC of a transfer test is VA with the dead space, which is no substitute for a measured one.
    if (lung->method == VolumeMethod::SingleBreath || examination == Examination::Transfer) {
        return std::nullopt;
    }
    return examination == Examination::VolumesByGas ? LungLabel{lung->index, VolumeMethod::Gas} : *lung;
}

ReportedLungValues& ReportedValues::lungs(const TestKind& kind, Examination examination)
{
    if (kind == TestKind::Volumes && examination == Examination::Any) {
        m_volumesCameWithSpirometry = true;
    }
    return m_lungs.try_emplace(kind, kind).first->second;
}

void ReportedValues::closeLungs(const TestKind& kind)
{
    if (const auto node = m_lungs.extract(kind)) {
        m_closedLungs.push_back(node.mapped());
    }
}

/// VC, IC and ERV that came beside both are of both. With no forced value they make no spirometry of their own.
void ReportedValues::shareSlowValues()
{
    const auto volumes = m_lungs.find(TestKind::Volumes);
    if (!m_volumesCameWithSpirometry || volumes == m_lungs.end() || !volumes->second.stands()) {
        return;
    }
    bool hasForced = false;
    for (const Stage stage : bothStages) {
        for (const IndexInfo& info : allIndices) {
            const std::optional<double> value = m_test.device[stage].values[info.index];
            const std::optional<LungIndex> shared = fromKey<LungIndex>(info.column);
            hasForced = hasForced || (value && !isSlow(info.index));
            if (value && shared && !m_isDisputed[stage][info.index] && !volumes->second.has(*shared, stage)) {
                volumes->second.test().device[stage].others.set(info.column, value);
            }
        }
    }
    if (!hasForced) {
        m_test.device = {};
    }
}

void ReportedValues::addLungTests(std::vector<Test>& tests, const QString& format)
{
    Test common = m_test;
    if (!tests.empty()) {
        common.notes.removeIf([](const QString& note) { return !hasNotice({note}, "source-says"); });
    }
    for (const ReportedLungValues& collected : m_closedLungs) {
        if (collected.stands()) {
            tests.push_back(collected.finish(format, common));
        }
    }
}

void ReportedValues::noteMislabelled(const QString& code, const QString& label)
{
    m_test.notes << notice("code-misnamed", code.left(40), quotedExcerpt(label));
}

void ReportedValues::add(const ValueLabel& meaning, const QString& label, const QString& value, const QString& unit)
{
    const Index index = meaning.index.value_or(Index::Fvc);
    const Stage stage = meaning.stage.value_or(Stage::Pre);
    // "FEV1" in per cent is a share of the predicted value.
    if (meaning.isDerived || (unit == "%" && dimensionOfIndex(index) != Dimension::Ratio)) {
        return;
    }
    if (meaning.isProvoked) {
        addProvoked(meaning, label, value, unit);
    }
    if (!meaning.index || meaning.isProvoked) {
        m_unread << (m_unread.size() < 30 && parseNumber(value) ? QStringList{quotedExcerpt(label)} : QStringList());
        return;
    }
    const std::optional<double> written = parseNumber(value);
    // Instruments print 0 for what they did not measure.
    if (written == 0.0 || isMissingValue(value)) {
        return;
    }
    const std::optional<Unit> stated = parseUnit(unit);
    std::optional<double> inner;
    if (written && stated && stated->dimension == dimensionOfIndex(index)) {
        inner = stated->toInner(*written);
    } else if (written && (unit.isEmpty() || unit == "1" || unit == "-")) {
        inner = valueBySize(index, *written);
        if (inner && dimensionOfIndex(index) != Dimension::Ratio) {
            m_test.notes << notice("value-units-assumed");
        }
    }
    if (meaning.isLoose) {
        m_looseRatio[stage] = inner;
        return;
    }
    std::optional<double>& held = m_test.device[stage].values[index];
    if (!inner || !infoOf(index).plausible.contains(*inner)) {
        m_test.notes << notice("value-implausible", quotedExcerpt(label),
                               quotedExcerpt(joinPresent({value, unit}, " ")));
    } else if (held && std::abs(*held - *inner) > 0.005) {
        m_isDisputed[stage][index] = true;
        m_test.notes << notice("value-ambiguous", quotedExcerpt(label));
    } else {
        held = inner;
    }
}

void ReportedValues::addProvoked(const ValueLabel& meaning, const QString& label, const QString& value,
                                 const QString& unit)
{
    constexpr std::size_t mostKept = 500;
    static const QRegularExpression ofBlow("fev|fvc|pef");
    const std::optional<double> written = parseNumber(value);
    if (!written || (!meaning.index && !fold(label.left(200)).contains(ofBlow))) {
        return;
    }
    m_isChallenge = true;
    if (meaning.index && m_provoked.size() < mostKept) {
        const std::optional<Unit> stated = parseUnit(unit);
        m_provoked.emplace_back().device.values[*meaning.index] =
            stated ? stated->toInner(*written) : valueBySize(*meaning.index, *written);
    }
}

std::vector<Test> ReportedValues::finishWithChallenge(const QString& format)
{
    if (m_isChallenge) {
        m_provoked.push_back({.device = std::exchange(m_test.device.post, {})});
        m_test.notes << challengeNote();
    }
    shareSlowValues();
    closeLungs(TestKind::Volumes);
    closeLungs(TestKind::Transfer);
    for (const ReportedLungValues& collected : m_closedLungs) {
        if (!collected.stands()) {
            m_test.notes << collected.whyNoTest();
        }
    }
    std::vector<Test> tests;
    if (std::optional<Test> own = finish(format)) {
        tests.push_back(std::move(*own));
    }
    addLungTests(tests, format);
    if (m_isChallenge) {
        Test& steps = tests.emplace_back(m_test);
        steps.trials = m_provoked;
        steps.flags = {TestFlag::Provoked};
    }
    return tests;
}

void ReportedValues::completeRatio(IndexValues& values, std::optional<double> loose)
{
    const std::optional<double> fev1 = values[Index::Fev1];
    const std::optional<double> fvc = values[Index::Fvc];
    if (!fev1 || !fvc) {
        return;
    }
    // More than rounding, or a ratio from the one best blow, explains.
    constexpr double noticeable = 0.05;
    std::optional<double>& ratio = values[Index::Fev1Fvc];
    if (*fev1 > *fvc) {
        ratio.reset();
        m_test.notes << notice("fev1-over-fvc");
    } else if (!ratio && loose && std::abs(*loose - *fev1 / *fvc) < 0.01) {
        ratio = loose;
    } else if (!ratio) {
        ratio = *fev1 / *fvc;
        m_test.notes << notice("ratio-derived");
    } else if (std::abs(*ratio - *fev1 / *fvc) > noticeable) {
        m_test.notes << notice("ratio-differs", noticeNumber(*ratio, 'f', 2), noticeNumber(*fev1 / *fvc, 'f', 2));
        ratio = *fev1 / *fvc;
    }
}

std::optional<Test> ReportedValues::finish(const QString& format)
{
    // With the values in it, a message that comes again is known from one that corrects it.
    QCryptographicHash content(QCryptographicHash::Sha256);
    for (const Stage stage : bothStages) {
        IndexValues& values = m_test.device[stage].values;
        for (const IndexInfo& info : allIndices) {
            values[info.index] = m_isDisputed[stage][info.index] ? std::nullopt : values[info.index];
        }
        completeRatio(values, m_looseRatio[stage]);
        content.addData(QJsonDocument(toHashedJson(values)).toJson());
    }
    Demographics& body = m_test.body;
    for (const auto& [value, plausible] :
         {std::pair{&body.heightCm, plausibleHeightCm}, {&body.weightKg, plausibleWeightKg}}) {
        if (*value && !plausible.contains(**value)) {
            m_test.notes << notice("body-implausible", **value);
            value->reset();
        }
    }
    if (!m_unread.isEmpty()) {
        m_unread.removeDuplicates();
        m_test.notes << notice("values-unread", m_unread.join(", "));
    }
    m_test.kind = TestKind::ResultOnly;
    m_test.claimed.body = body;
    m_test.claimed.simulated = m_test.simulated;
    m_test.notes.removeDuplicates();
    m_test.identity =
        QStringList{format, m_test.deviceModel, m_test.takenAt.toIso(), content.result().toHex().left(32)}.join('|');
    return m_test.device.pre.hasValues() || m_test.device.post.hasValues() ? std::optional(m_test) : std::nullopt;
}

} // namespace pulmo
