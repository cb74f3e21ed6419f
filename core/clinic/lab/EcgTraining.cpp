#include "core/clinic/lab/EcgTraining.h"

#include "core/ecg/Beats.h"
#include "core/records/Strings.h"

namespace pulmo {

namespace {

EcgFeatures meanFeaturesOf(const std::vector<EcgCase>& cases, int group)
{
    EcgFeatures mean;
    for (const Lead lead : allLeads) {
        int count = 0;
        const auto add = [&](std::vector<double>& sum, const std::vector<double>& values) {
            sum.resize(values.size());
            std::transform(sum.begin(), sum.end(), values.begin(), sum.begin(),
                           [&](double old, double value) { return old + (value - old) / count; });
        };
        for (const EcgCase& each : cases) {
            if (const LeadFeatures& own = each.features.leads[lead];
                each.group == group && own.isUsable() && !shortfallOf(each.features)) {
                ++count;
                add(mean.leads[lead].cycleMv, own.cycleMv);
                add(mean.leads[lead].periodogram, own.periodogram);
            }
        }
    }
    return mean;
}

QString describeFailure(const EcgTraining& training, const QStringList& groups)
{
    QStringList small;
    for (const int group : training.smallGroups) {
        small << groups.value(group);
    }
    if (training.failure == EcgTrainingFailure::Stopped) {
        return Text::tr("Stopped. No model was made.");
    }
    if (training.failure == EcgTrainingFailure::TooFewPatients) {
        return Text::tr("Each group needs usable ECGs of %1 patients or more. These have fewer: %2.")
            .arg(fewestPatientsPerGroup)
            .arg(small.join(", "));
    }
    if (training.failure == EcgTrainingFailure::TooFewLeads) {
        return Text::tr("Too few leads are usable in the cases of every group.");
    }
    return Text::tr("A model needs labelled cases of two groups or more.");
}

} // namespace

QString describeShortfall(EcgShortfall shortfall)
{
    return shortfall == EcgShortfall::TooFewCycles
               ? Text::tr("it has under %1 regular cycles").arg(fewestEcgCycles)
               : Text::tr("it has under %1 usable leads of the standard twelve").arg(fewestEcgLeads);
}

TrainingOutcome trainOn(const std::vector<TrainingCase>& cases, EcgMethod method, const Progress& progress)
{
    if (progress && !progress(0, 1000)) {
        throw Error(describeFailure({EcgTrainingFailure::Stopped}, {}));
    }
    TrainingOutcome outcome{{.trainedAt = Timestamp::now()}};
    QStringList groups;
    for (const TrainingCase& each : cases) {
        groups << each.group;
    }
    groups.removeDuplicates();
    groups.sort();
    std::vector<EcgCase> read;
    QStringList names;
    QHash<QString, QString> seen;
    for (const TrainingCase& each : cases) {
        if (progress && !progress(static_cast<int>(500 * (&each - cases.data()) / std::ssize(cases)), 1000)) {
            throw Error(describeFailure({EcgTrainingFailure::Stopped}, {}));
        }
        try {
            const Test test = each.load();
            // A copy under another name could fall into another fold, and would flatter the accuracy.
            if (const QString hash = test.trials.at(0).contentHash(); seen.contains(hash)) {
                outcome.leftOut << Text::tr("%1: it is a copy of %2.").arg(each.name, seen[hash]);
            } else {
                seen[hash] = each.name;
                read.push_back({featuresOf(test.ecg(), findBeats(test.ecg())),
                                static_cast<int>(groups.indexOf(each.group)),
                                each.patient.toCaseFolded().toStdString()});
                names << each.name;
                outcome.trained.simulated = outcome.trained.simulated || test.simulated;
            }
        } catch (const Error& error) {
            outcome.leftOut << QString("%1: %2.").arg(each.name, error.message());
            ++outcome.unreadable;
        }
    }
    std::vector<std::string> groupNames;
    for (const QString& group : std::as_const(groups)) {
        groupNames.push_back(group.toStdString());
    }
    EcgTraining training = train(read, groupNames, method, [&](int done, int total) {
        return !progress || progress(500 + 500 * done / std::max(total, 1), 1000);
    });
    for (const LeftOutCase& left : training.leftOut) {
        outcome.leftOut << QString("%1: %2.").arg(names.value(left.caseNumber), describeShortfall(left.reason));
    }
    if (training.failure) {
        throw Error(joinPresent(
            {describeFailure(training, groups),
             outcome.leftOut.isEmpty()
                 ? QString()
                 : Text::tr("Cases left out: %1, such as %2").arg(outcome.leftOut.size()).arg(outcome.leftOut.front())},
            " "));
    }
    outcome.trained.model = std::move(training.model);
    outcome.trained.validation = std::move(training.validation);
    outcome.trained.plot = std::move(training.plot);
    for (int group = 0; group < groups.size(); ++group) {
        outcome.trained.means.push_back(meanFeaturesOf(read, group));
    }
    return outcome;
}

EcgVerdict classifyWith(const TrainedModel& trained, const EcgFeatures& features, bool isSimulated)
{
    if (trained.simulated && !isSimulated) {
        throw Error(Text::tr("The model learnt from simulated ECGs, and says nothing about a real one."));
    }
    return classify(trained.model, features);
}

} // namespace pulmo
