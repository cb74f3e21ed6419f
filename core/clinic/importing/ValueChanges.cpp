#include "core/clinic/importing/ValueChanges.h"

#include "core/formats/messages/ReportedValueIndices.h"
#include "core/kinds/Kinds.h"
#include "core/kinds/lungs/LungValues.h"
#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"

#include <cmath>

namespace pulmo {
namespace {

bool isSameValue(std::optional<double> one, std::optional<double> other)
{
    return one && other ? std::abs(*one - *other) < 1e-6 : one == other;
}

QString changedValueName(Index index)
{
    QString name = keyText(index).toUpper();
    name.replace("075", "0.75").replace("FEV05", "FEV0.5").replace("25_75", "25-75");
    return infoOf(index).measure == Measure::Seconds ? name.replace('_', ' ') : name.replace('_', '/');
}

QString describeValueChange(const Test& test, Index index, std::optional<double> before, std::optional<double> after)
{
    // As a peak flow meter shows it.
    const bool isPerMinute = test.atHome && index == Index::Pef;
    const double scale = isPerMinute ? 60 : 1;
    const QString unit = isPerMinute ? "L/min" : toQString(symbolOf(infoOf(index).measure));
    int decimals = isPerMinute ? 0 : 2;
    const auto shown = [&](std::optional<double> value) {
        return value ? joinPresent({noticeNumber(*value * scale, 'f', decimals), unit}, " ") : notice("none");
    };
    while (decimals < 6 && shown(before) == shown(after)) {
        ++decimals;
    }
    return QString("%1 %2 → %3").arg(changedValueName(index), shown(before), shown(after));
}

QStringList otherValueChanges(const Values& before, const Values& after)
{
    QStringList changes;
    std::vector<const Parameter*> parameters;
    parameters.reserve(allLungIndices.size() + allValueIndices.size());
    for (const LungIndexInfo& info : allLungIndices) {
        parameters.push_back(&parameterOf(info.index));
    }
    for (const ValueIndex& index : allValueIndices) {
        parameters.push_back(findParameter(index.key));
    }
    for (const Parameter* parameter : parameters) {
        const std::string& key = parameter->key;
        const auto shown = [&](std::optional<double> value) {
            return value ? joinPresent({noticeNumber(*value, 'g', 4), parameter->unit}, " ") : notice("none");
        };
        if (!isSameValue(before[key], after[key])) {
            changes << QString("%1 %2 → %3").arg(parameter->name(), shown(before[key]), shown(after[key]));
        }
    }
    return changes;
}

QStringList resultChanges(const Test& test, const QString& part, const DeviceResult& before, const DeviceResult& after)
{
    QStringList changes;
    if (!before.hasValues()) {
        return changes;
    }
    for (const IndexInfo& info : allIndices) {
        if (!isSameValue(before.values[info.index], after.values[info.index])) {
            changes << describeValueChange(test, info.index, before.values[info.index], after.values[info.index]);
        }
    }
    changes << otherValueChanges(before.others, after.others);
    if (before.grade != after.grade) {
        const auto shown = [](const QString& grade) { return grade.isEmpty() ? notice("none") : grade; };
        changes << notice("grade-changed", shown(before.grade), shown(after.grade));
    }
    if (before.accepted && after.accepted && before.accepted != after.accepted) {
        changes << (*after.accepted ? notice("now-accepted") : notice("now-rejected"));
    }
    for (QString& change : changes) {
        change = joinPresent({part, change}, " ");
    }
    return changes;
}

void followVolumes(IndexValues& values, const IndexValues& before, const IndexValues& given)
{
    struct Ratio {
        Index ratio;
        Index over;
        Index under;
    };
    for (const auto& [ratio, over, under] :
         {Ratio{Index::Fev1Fvc, Index::Fev1, Index::Fvc}, Ratio{Index::Fev1Vc, Index::Fev1, Index::Vc},
          Ratio{Index::Fev1Fev6, Index::Fev1, Index::Fev6}, Ratio{Index::Fev075Fvc, Index::Fev075, Index::Fvc}}) {
        const std::optional<double> part = values[over];
        const std::optional<double> whole = values[under];
        const bool isReported = before[ratio] || ratio == Index::Fev1Fvc;
        if (!given[ratio] && isReported && (part != before[over] || whole != before[under])) {
            values[ratio] = part && whole && *part <= *whole ? std::optional(*part / *whole) : std::nullopt;
        }
    }
}

} // namespace

QStringList valueChanges(const Test& before, const Test& after)
{
    QStringList changes = resultChanges(after, {}, before.device.pre, after.device.pre) +
                          resultChanges(after, notice("post"), before.device.post, after.device.post);
    PerStage<int> numbers;
    for (const Trial& trial : after.trials) {
        const int number = ++numbers[trial.stage];
        const QString name = trial.stage == Stage::Pre ? notice("trial", number) : notice("post-trial", number);
        if (const auto held = std::ranges::find(before.trials, trial.id, &Trial::id); held != before.trials.end()) {
            changes << resultChanges(after, name, held->device, trial.device);
        }
    }
    return changes;
}

void applyCorrection(Test& stored, const Test& incoming)
{
    const PerStage<DeviceResult> before = stored.device;
    const Transmission sent = incoming.transmission.value_or(Transmission());
    for (const auto& [stage, index] : sent.takenBack) {
        stored.device[stage].values[index].reset();
    }
    for (const Stage stage : bothStages) {
        const IndexValues& given = incoming.device[stage].values;
        for (const IndexInfo& info : allIndices) {
            if (given[info.index]) {
                stored.device[stage].values[info.index] = given[info.index];
            }
        }
        followVolumes(stored.device[stage].values, before[stage].values, given);
        std::vector<std::string> takenBack;
        for (const auto& [at, key] : sent.othersTakenBack) {
            if (at == stage) {
                takenBack.push_back(key);
            }
        }
        correctValueIndices(stored.device[stage].others, incoming.device[stage].others, takenBack);
        correctLungValues(stored.device[stage].others, incoming.device[stage].others, takenBack);
    }
}

QString describeChanges(const Test& before, const Test& after)
{
    const QStringList changes = valueChanges(before, after);
    return changes.isEmpty() ? QString() : notice("changed-by-source", changes.join("; "));
}

QString describeKeptValues(const Test& stored, const Test& incoming)
{
    Test offered = stored;
    applyCorrection(offered, incoming);
    const QStringList changes = valueChanges(stored, offered);
    if (changes.isEmpty()) {
        return {};
    }
    return notice("values-kept", changes.join("; "));
}

bool holdsValuesOf(const Test& stored, const Test& incoming)
{
    for (const Stage stage : bothStages) {
        for (const IndexInfo& info : allIndices) {
            const std::optional<double> given = incoming.device[stage].values[info.index];
            if (given && !isSameValue(given, stored.device[stage].values[info.index])) {
                return false;
            }
        }
        for (const auto& [key, given] : incoming.device[stage].others) {
            if (!isSameValue(given, stored.device[stage].others[key])) {
                return false;
            }
        }
    }
    return incoming.device.pre.hasValues() || incoming.device.post.hasValues();
}

} // namespace pulmo
