#include "core/clinic/importing/TestMerge.h"

#include "core/clinic/importing/NameMatch.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/kinds/Kinds.h"
#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

std::ptrdiff_t trialsIn(const Test& test, Stage stage)
{
    return std::count_if(test.trials.begin(), test.trials.end(),
                         [&](const Trial& trial) { return trial.stage == stage; });
}

bool has(const Test& test, Stage stage)
{
    return trialsIn(test, stage) > 0 || test.device[stage].hasValues();
}

/// The position of the trial with the same content, or the number of trials.
std::size_t copyOf(const Trial& trial, const Test& in)
{
    const QString hash = trial.contentHash();
    return static_cast<std::size_t>(std::find_if(in.trials.begin(), in.trials.end(),
                                                 [&](const Trial& held) { return held.contentHash() == hash; }) -
                                    in.trials.begin());
}

std::optional<Signal> signalOf(const Trial& trial)
{
    return trial.recording() ? std::optional(trial.recording()->signal) : std::nullopt;
}

/// The position of the trial that a device blew at the same time, if that time is no other trial's. Or else the number
/// of trials. A trial with no curve is known by its values, so only its time finds it once those are corrected.
std::size_t blownWith(const Trial& trial, const std::vector<Trial>& siblings, const std::vector<Trial>& held)
{
    const auto isAtItsTime = [&](const Trial& other) {
        return other.takenAt == trial.takenAt && other.stage == trial.stage;
    };
    if (!trial.takenAt.time.isValid() || !trial.device.hasValues() ||
        std::ranges::count_if(siblings, isAtItsTime) != 1 || std::ranges::count_if(held, isAtItsTime) != 1) {
        return held.size();
    }
    return static_cast<std::size_t>(std::ranges::find_if(held, isAtItsTime) - held.begin());
}

bool areCurvesOfOneBlow(const Trial& one, const Trial& other)
{
    return one.recording() != nullptr && one.takenAt.time.isValid() && one.takenAt == other.takenAt &&
           signalOf(one) == signalOf(other);
}

/// Whether the trial at this position was set aside for a later curve of the same blow.
bool isSuperseded(const Test& test, std::size_t position)
{
    if (position >= test.trials.size()) {
        return false;
    }
    const Trial& trial = test.trials[position];
    const auto isOfItsBlow = [&](const Trial& later) { return areCurvesOfOneBlow(trial, later); };
    return trial.override && trial.override->verdicts == Verdicts() &&
           std::ranges::any_of(std::span(test.trials).subspan(position + 1), isOfItsBlow);
}

bool bringsSupersededCurve(const Test& incoming, const Test& stored)
{
    return std::ranges::any_of(incoming.trials,
                               [&](const Trial& trial) { return isSuperseded(stored, copyOf(trial, stored)); });
}

std::ptrdiff_t standingTrialsIn(const Test& test, Stage stage)
{
    std::ptrdiff_t count = 0;
    for (std::size_t i = 0; i < test.trials.size(); ++i) {
        count += test.trials[i].stage == stage && !isSuperseded(test, i) ? 1 : 0;
    }
    return count;
}

} // namespace

bool claimSamePerson(const Test& one, const Test& other)
{
    const bool identified = !one.claimed.number().isEmpty() || one.claimed.name() == other.claimed.name();
    return identified && one.claimed.number() == other.claimed.number() &&
           contradiction(one.claimed, other.claimed).isEmpty() &&
           compareNames(one.claimed, other.claimed) != NameMatch::InitialOnly;
}

bool shareACurve(const Test& one, const Test& other)
{
    return std::any_of(one.trials.begin(), one.trials.end(), [&](const Trial& trial) {
        return trial.recording() && copyOf(trial, other) < other.trials.size();
    });
}

bool isSameSitting(const Test& one, const Test& other)
{
    constexpr int longestSittingS = 3 * 3600;
    // Steps that follow a protocol never join an ordinary test, and are known by their identity alone.
    if (!one.protocol.isEmpty() || !other.protocol.isEmpty()) {
        return false;
    }
    return !one.identity.isEmpty() && !other.identity.isEmpty() && claimSamePerson(one, other) &&
           one.takenAt.date == other.takenAt.date &&
           std::abs(one.takenAt.time.secsTo(other.takenAt.time)) <= longestSittingS;
}

bool isOtherHalf(const Test& one, const Test& other)
{
    const bool inOrder = one.takenAt.time <= other.takenAt.time;
    const Test& earlier = inOrder ? one : other;
    const Test& later = inOrder ? other : one;
    return !has(earlier, Stage::Post) && !has(later, Stage::Pre);
}

QStringList disagreements(const Test& stored, const Test& incoming)
{
    QStringList sentences;
    if (!incoming.identity.isEmpty() && !stored.identity.isEmpty() && !claimSamePerson(stored, incoming)) {
        sentences << notice("second-file-names-another");
    }
    const std::optional<double> heightCm = incoming.body.heightCm;
    if (heightCm && stored.body.heightCm && heightCm != stored.body.heightCm) {
        sentences << notice("height-kept", *stored.body.heightCm, *heightCm);
    }
    for (const Trial& trial : incoming.trials) {
        const std::size_t copy = copyOf(trial, stored);
        if (copy < stored.trials.size() && stored.trials[copy].manoeuvre != trial.manoeuvre) {
            sentences << notice("manoeuvres-kept");
        } else if (copy < stored.trials.size() && stored.trials[copy].stage != trial.stage) {
            sentences << notice("stages-kept");
        }
    }
    if (bringsSupersededCurve(incoming, stored)) {
        sentences << notice("corrected-curves-stand");
    }
    sentences.removeDuplicates();
    return sentences;
}

QString supersedeCurves(Test& stored, std::vector<Trial>& incoming)
{
    int superseded = 0;
    for (Trial& trial : incoming) {
        const auto isOfItsBlow = [&](const Trial& other) { return areCurvesOfOneBlow(trial, other); };
        const auto held = std::find_if(stored.trials.rbegin(), stored.trials.rend(), isOfItsBlow);
        // Only a device's export dates each blow, and a time that several share tells none apart.
        const bool isKnownByTime = trial.device.hasValues() && std::ranges::count_if(incoming, isOfItsBlow) == 1;
        if (!isKnownByTime || held == stored.trials.rend() || copyOf(trial, stored) < stored.trials.size()) {
            continue;
        }
        // What a person decided about the blow still holds.
        trial.stage = held->stage;
        trial.manoeuvre = held->manoeuvre;
        trial.override = std::exchange(held->override, Override{{}, notice("curve-corrected")});
        ++superseded;
    }
    if (superseded == 0) {
        return {};
    }
    return notice("curves-corrected", superseded);
}

int mergeTrials(Test& into, std::vector<Trial> trials)
{
    QSet<QString> known;
    for (const Trial& trial : into.trials) {
        known.insert(trial.contentHash());
    }
    std::vector<bool> isCorrected;
    isCorrected.reserve(trials.size());
    for (const Trial& trial : trials) {
        isCorrected.push_back(!trial.recording() && blownWith(trial, trials, into.trials) < into.trials.size());
    }
    int added = 0;
    for (std::size_t i = 0; i < trials.size(); ++i) {
        Trial& trial = trials[i];
        const QString hash = trial.contentHash();
        if (known.contains(hash) || isCorrected[i]) {
            continue;
        }
        known.insert(hash);
        // A device can export the same trial as flow, as volume, or with no curve.
        const auto twin = std::find_if(into.trials.begin(), into.trials.end(), [&](const Trial& held) {
            return trial.takenAt.time.isValid() && held.takenAt == trial.takenAt && signalOf(held) != signalOf(trial);
        });
        if (twin == into.trials.end()) {
            trial.id = newId();
            into.trials.push_back(std::move(trial));
            ++added;
        } else if (!twin->recording()) {
            trial.id = twin->id;
            *twin = std::move(trial);
            ++added;
        }
    }
    if (std::all_of(into.trials.begin(), into.trials.end(), [](const Trial& t) { return t.takenAt.time.isValid(); })) {
        std::stable_sort(into.trials.begin(), into.trials.end(), [](const Trial& one, const Trial& other) {
            return one.takenAt.toIso() < other.takenAt.toIso();
        });
    } else {
        std::stable_partition(into.trials.begin(), into.trials.end(),
                              [](const Trial& t) { return t.stage == Stage::Pre; });
    }
    checkTrials(into);
    return added;
}

bool takeDeviceResults(Test& stored, const Test& incoming)
{
    if (bringsSupersededCurve(incoming, stored)) {
        return false;
    }
    // The device ranks anew after each trial, so only an export with all of them has the last word.
    const auto isWhole = [&](Stage stage) { return trialsIn(incoming, stage) >= standingTrialsIn(stored, stage); };
    bool changed = false;
    const auto take = [&](DeviceResult& held, const DeviceResult& given) {
        if (given.hasValues() && held != given) {
            held = given;
            changed = true;
        }
    };
    for (const Stage stage : bothStages) {
        if (isWhole(stage)) {
            take(stored.device[stage], incoming.device[stage]);
        }
    }
    for (const Trial& trial : incoming.trials) {
        std::size_t copy = copyOf(trial, stored);
        if (copy == stored.trials.size()) {
            copy = blownWith(trial, incoming.trials, stored.trials);
        }
        if (copy < stored.trials.size() && isWhole(trial.stage)) {
            take(stored.trials[copy].device, trial.device);
        }
    }
    return changed;
}

} // namespace pulmo
