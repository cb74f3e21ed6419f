#include "reports/exports/OcclusionColumns.h"

#include "core/records/Strings.h"
#include "reports/exports/Csv.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {
namespace {

/// `shape` has every key that there can be.
void addJsonColumns(SheetRow& row, const std::string& prefix, const QJsonObject& shape, const QJsonObject& json)
{
    for (auto entry = shape.begin(); entry != shape.end(); ++entry) {
        const std::string name = prefix + '_' + entry.key().toStdString();
        const QJsonValue value = json[entry.key()];
        if (entry->isObject()) {
            addJsonColumns(row, name, entry->toObject(), value.toObject());
        } else if (value.isDouble()) {
            row.add(name, value.toDouble());
        } else {
            row.add(name, value.isBool() ? csvFlag(value.toBool()) : value.toString());
        }
    }
}

/// A cell is empty where the runs differ, or one of them does not say.
void addRunColumns(SheetRow& row, const std::vector<const Trial*>& runs)
{
    std::optional<QJsonObject> shared;
    for (const Trial* trial : runs) {
        const std::optional<RunSetup>& setup = trial->as<Run>().setup;
        QJsonObject own = setup ? toJson(setup->settings) : QJsonObject();
        own["rate_hz"] = 1 / trial->mouth().intervalS;
        own["preset"] = setup ? setup->preset : QString();
        for (const QString& key : own.keys()) {
            if (shared && shared->value(key) != own.value(key)) {
                own.remove(key);
            }
        }
        shared = own;
    }
    const QJsonObject json = shared.value_or(QJsonObject());
    row.add("preset", json["preset"].toString());
    row.addRounded("rate_hz", json.contains("rate_hz") ? std::optional(json["rate_hz"].toDouble()) : std::nullopt);
    addJsonColumns(row, "settings", toJson(OcclusionSettings{.enoughAccepted = 1}), json);
}

/// Missing unless the test has that stage, so that a stage that was not done has no zeros.
class StageCounts {
public:
    StageCounts(SheetRow& row, bool isThere) : m_row(row), m_isThere(isThere) {}

    void add(std::string_view name, std::ptrdiff_t count, std::string_view suffix = {})
    {
        m_row.add(name, m_isThere ? SheetCell(static_cast<double>(count)) : SheetCell(), suffix);
    }

private:
    SheetRow& m_row;
    bool m_isThere;
};

void addRejectionColumns(StageCounts& counts, const std::vector<OcclusionReview>& occlusions, Stage stage)
{
    const auto rejected = [&](const auto& isCause) {
        return std::ranges::count_if(occlusions, [&](const OcclusionReview& occlusion) {
            return occlusion.stage == stage && !occlusion.isAccepted() && isCause(occlusion);
        });
    };
    counts.add("rejected", rejected([](const OcclusionReview& /*any*/) { return true; }));
    counts.add("rejected_by_hand",
               rejected([](const OcclusionReview& one) { return one.override && !one.override->accepted; }));
    for (const auto& cause : keysOf(Rejection{})) {
        counts.add("rejected_" + keyText(cause.first).replace('-', '_').toStdString(),
                   rejected([&](const OcclusionReview& one) {
                       return std::ranges::count(one.analysis.rejections, cause.first) > 0;
                   }));
    }
}

void addReferenceColumns(SheetRow& row, const RintNorm& norm, std::optional<double> rintA)
{
    const std::optional<Norm>& known = norm.norm;
    row.addRounded("rint_a", known ? std::optional(known->predicted) : std::nullopt, "_predicted");
    row.addRounded("rint_a", norm.upperLimit(), "_uln");
    row.addRounded("rint_a", norm.zScore(rintA), "_z");
    row.addRounded("rint_a", known && rintA ? std::optional(known->percentOfPredicted(*rintA)) : std::nullopt,
                   "_percent");
}

QString phaseCell(const RintStage& part)
{
    if (part.phases.size() > 1) {
        return "both";
    }
    return part.phases.empty() ? QString() : keyText(part.phases.front().phase);
}

} // namespace

void addReadingColumns(SheetRow& row, const RintReading& reading)
{
    QJsonObject json = toJson(reading);
    json.remove("equation");
    row.add("reference_set", toQString(reading.reference().key));
    addJsonColumns(row, "reading", json, json);
    row.add("analysis_version", static_cast<double>(analysisVersion));
}

void addRintStageColumns(SheetRow& row, const Review& review, Stage stage)
{
    const InterrupterReview& whole = review.interrupter;
    const bool isThere = whole.stages[stage].has_value();
    const RintStage part = whole.stages[stage].value_or(RintStage());
    const Average average = review.test.rintReading.average;
    // A result that was typed in has its values, and no occlusions.
    const TestEntry typed{review.test, summaryOfReportedValues(review.test)};
    const auto valueOf = [&](Quantity quantity) {
        return isThere ? part.statistics[quantity].average(average) : typed.summary.stages[stage].best[quantity];
    };
    const RintNorm norm = isThere ? part.norm : rintNormOf(typed);
    const bool isComparable = valueOf(Quantity::RintA) && !review.test.flags.contains(TestFlag::OtherBody);
    std::vector<double> flows;
    for (const OcclusionReview* occlusion : countedOcclusions(whole.occlusions, stage)) {
        if (const std::optional<Transient>& transient = occlusion->analysis.transient) {
            flows.push_back(std::abs(transient->preFlow));
        }
    }
    StageCounts counts(row, isThere);
    row.add("phase", phaseCell(part));
    row.addRounded("q_pre_l_s", Statistics::of(flows).average(average));
    counts.add("total", part.total);
    counts.add("accepted", part.accepted);
    row.add("enough_accepted", isThere ? csvFlag(part.supported) : QString());
    row.addRounded("headline", valueOf(review.test.rintReading.headline));
    for (const Quantity quantity : allQuantities) {
        const Statistics& of = part.statistics[quantity];
        row.addRounded(keyOf(quantity), valueOf(quantity));
        counts.add(keyOf(quantity), of.count, "_count");
        row.addRounded(keyOf(quantity), of.mean, "_mean");
        row.addRounded(keyOf(quantity), of.median, "_median");
        row.addRounded(keyOf(quantity), of.deviation, "_sd");
        row.addRounded(keyOf(quantity), of.variation, "_cv");
        if (quantity == Quantity::RintA) {
            addReferenceColumns(row, isComparable ? norm : RintNorm(), valueOf(quantity));
        }
    }
    for (const auto& [phase, key] : keysOf(BreathPhase{})) {
        const auto found = std::ranges::find(part.phases, phase, &RintOfPhase::phase);
        const Statistics of = found == part.phases.end() ? Statistics() : found->statistics[Quantity::RintA];
        row.addRounded("rint_a_" + std::string(key), of.average(average));
        counts.add("rint_a_" + std::string(key), of.count, "_count");
    }
    addRejectionColumns(counts, whole.occlusions, stage);
    std::vector<const Trial*> runs;
    for (const Trial& trial : review.test.trials) {
        if (trial.stage == stage) {
            runs.push_back(&trial);
        }
    }
    counts.add("runs", std::ssize(runs));
    addRunColumns(row, runs);
}

void addOcclusionColumns(SheetRow& row, const Review& review, const OcclusionReview& occlusion, FreeText freeText)
{
    const Occlusion& analysis = occlusion.analysis;
    const std::optional<Transient>& transient = analysis.transient;
    const std::optional<OcclusionOverride>& override = occlusion.override;
    const bool hasRun = occlusion.trial < review.test.trials.size();
    const double intervalS = hasRun ? review.mouthOf(occlusion).intervalS : 0;
    QStringList rejections;
    for (const Rejection rejection : analysis.rejections) {
        rejections << keyText(rejection);
    }
    QString reason = occlusion.isAccepted() ? QString() : rejectionOf(analysis);
    if (override && !override->accepted && freeText == FreeText::Given) {
        reason = override->reason;
    }
    row.add("number", static_cast<double>(occlusion.number));
    row.add("run", static_cast<double>(occlusion.trial + 1));
    row.add("accepted", csvFlag(occlusion.isAccepted()));
    row.add("reason", reason);
    row.add("rejections", rejections.join(' '));
    row.add("overridden", csvFlag(override.has_value()));
    row.add("phase", transient ? keyText(transient->phase()) : QString());
    row.addRounded("t_on_s", static_cast<double>(analysis.closure.first) * intervalS);
    row.addRounded("t_off_s", static_cast<double>(analysis.closure.end) * intervalS);
    row.addRounded("q_pre_l_s", transient ? std::optional(transient->preFlow) : std::nullopt);
    row.addRounded("p_pre_kpa", transient ? std::optional(transient->prePressure) : std::nullopt);
    for (const Quantity quantity : allQuantities) {
        row.addRounded(keyOf(quantity), analysis.valueOf(quantity));
    }
    row.addRounded("eit_chi2", analysis.fit ? std::optional(analysis.fit->misfit) : std::nullopt);
    row.addRounded("closing_lag_s", analysis.timing.closingLagS);
    row.addRounded("opening_lag_s", analysis.timing.openingLagS);
    addRunColumns(row, hasRun ? std::vector{&review.test.trials[occlusion.trial]} : std::vector<const Trial*>());
}

} // namespace pulmo
