#include "reports/wording/EcgText.h"

#include "core/ecg/Beats.h"
#include "core/ecg/TraceFaults.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <numeric>

namespace pulmo {

namespace {

QString shareText(double share)
{
    return formatNumber(100 * share, 0) + " %";
}

QString groupName(const TrainedModel& trained, int group)
{
    return toQString(trained.model.groupNames.at(static_cast<std::size_t>(group)));
}

void addGroupColumns(TextTable& table, const TrainedModel& trained)
{
    for (const std::string& name : trained.model.groupNames) {
        table.columns.push_back({toQString(name)});
    }
}

QString posteriorText(double posterior)
{
    if (posterior > 0.99) {
        return '>' + decimal(0.99);
    }
    if (posterior < 0.01) {
        return '<' + decimal(0.01);
    }
    return formatNumber(posterior, 2);
}

} // namespace

QString nameOf(EcgMethod method)
{
    return method == EcgMethod::Joint ? Text::tr("All leads jointly") : Text::tr("As in the paper");
}

QString describeEcg(const Review& review)
{
    const Ecg& ecg = review.test.ecg();
    return joinPresent({review.ecg.heartRate ? Text::tr("Heart rate %1 a minute, from %2 beats")
                                                   .arg(formatNumber(review.ecg.heartRate, 0))
                                                   .arg(review.ecg.beats.size())
                                             : Text::tr("No heart rate: too few beats were found"),
                        Text::tr("%1 s at %2 Hz").arg(formatNumber(ecg.seconds(), 1)).arg(decimal(ecg.rateHz))},
                       " · ");
}

QStringList traceCautionsOf(const Review& review)
{
    const Ecg& ecg = review.test.ecg();
    QStringList lines;
    if (const auto pause = longestPause(review.ecg.beats, ecg.size(), ecg.rateHz)) {
        lines << Text::tr("No beat was found for %1 s, from %2 s on: a pause or a lost signal, which the heart rate "
                          "may leave out.")
                     .arg(formatNumber(static_cast<double>(pause->second - pause->first) / ecg.rateHz, 1),
                          formatNumber(static_cast<double>(pause->first) / ecg.rateHz, 1));
    }
    std::array<QStringList, 3> leads;
    for (const EcgChannel& channel : ecg.channels) {
        const TraceFaults faults = traceFaultsOf(channel.mv, ecg.rateHz);
        const std::array seconds{faults.flatS, faults.noisyS, faults.missingS};
        const QString name = channel.lead ? keyText(*channel.lead) : toQString(channel.name);
        for (std::size_t i = 0; i < leads.size(); ++i) {
            if (seconds[i] == 0) {
                continue;
            }
            if (seconds[i] + 1 > ecg.seconds()) {
                leads[i] << name;
            } else {
                leads[i] << Text::tr("%1 for %2 s").arg(name, QString::number(seconds[i]));
            }
        }
    }
    const std::array forms{Text::tr("Flat leads: %1."), Text::tr("Noisy leads: %1."), Text::tr("Leads with gaps: %1.")};
    for (std::size_t i = 0; i < leads.size(); ++i) {
        if (const QString list = joinPresent(leads[i], ", "); !list.isEmpty()) {
            lines << forms[i].arg(list);
        }
    }
    return lines;
}

QStringList leadCautionsOf(const Review& review)
{
    const EcgFeatures& features = review.ecg.features;
    QStringList lines = traceCautionsOf(review);
    for (const auto& [state, form] :
         {std::pair{LeadState::Missing, Text::tr("Missing leads: %1.")},
          {LeadState::Flat, Text::tr("Flat once filtered and averaged: %1.")},
          {LeadState::Noisy, Text::tr("Too noisy or irregular to average: %1.")},
          {LeadState::Derived, Text::tr("For the analysis, worked out from other limb leads: %1.")}}) {
        QStringList leads;
        for (const Lead lead : allLeads) {
            leads << (features.leads[lead].state == state ? QStringList{keyText(lead)} : QStringList());
        }
        if (leads.size() == allLeads.size() && state == LeadState::Missing) {
            lines << Text::tr("No standard lead has an averaged cycle.");
        } else if (!leads.isEmpty()) {
            lines << form.arg(leads.join(", "));
        }
    }
    return lines;
}

QString describeValidation(const TrainedModel& trained)
{
    const EcgValidation& v = trained.validation;
    return joinPresent(
        {Text::tr("Right for %1 of patients that it had not seen (95 % CI %2 to %3). Always naming the largest group "
                  "gives %4.")
             .arg(shareText(v.accuracy), formatNumber(100 * v.accuracyLow, 0), shareText(v.accuracyHigh),
                  shareText(v.largestGroupRate)),
         v.accuracyLow <= v.largestGroupRate ? Text::tr("So it is not shown to be better than that.") : QString(),
         Text::tr("Balanced accuracy %1, macro AUC %2, mean top posterior %3; %4 cases of %5 patients, in %6 folds by "
                  "patient.")
             .arg(shareText(v.balancedAccuracy), formatNumber(v.macroAuc, 2), shareText(v.meanTopPosterior))
             .arg(v.cases.size())
             .arg(v.patients)
             .arg(v.folds),
         trained.simulated ? Text::tr("It learnt from simulated ECGs.") : QString()},
        " ");
}

QString describeVerdict(const TrainedModel& trained, const EcgVerdict& verdict)
{
    if (verdict.cannotTell) {
        return Text::tr("Cannot tell: %1.").arg(describeShortfall(*verdict.cannotTell));
    }
    const QString name = groupName(trained, verdict.group);
    if (verdict.isFar) {
        return Text::tr("This ECG is far from every group, so the posteriors mean little. The nearest is %1.")
            .arg(groupName(trained, static_cast<int>(std::ranges::min_element(verdict.squaredDistances) -
                                                     verdict.squaredDistances.begin())));
    }
    const QString posterior = shareText(std::min(0.99, verdict.posteriors.at(static_cast<std::size_t>(verdict.group))));
    return trained.model.method == EcgMethod::Joint
               ? Text::tr("Most like %1, with a posterior of %2.").arg(name, posterior)
               : Text::tr("Most like %1, by the mean posterior of %2; %3 of %4 leads say so.")
                     .arg(name, posterior)
                     .arg(std::ranges::count(verdict.perLead, verdict.group, &LeadVerdict::group))
                     .arg(verdict.perLead.size());
}

TextTable matrixTable(const TrainedModel& trained)
{
    TextTable table{{{Text::tr("Labelled, and called"), false}}};
    addGroupColumns(table, trained);
    table.columns.push_back({Text::tr("Right")});
    for (const std::vector<int>& counts : trained.validation.matrix) {
        const std::size_t group = table.rows.size();
        auto& cells =
            table.rows.emplace_back(std::vector<TextTable::Cell>{{groupName(trained, static_cast<int>(group))}});
        for (std::size_t called = 0; called < counts.size(); ++called) {
            cells.push_back(
                {QString::number(counts[called]), called == group ? TextTable::Tone::Strong : TextTable::Tone::Quiet});
        }
        cells.push_back({shareText(counts[group] / std::max(1.0, std::accumulate(counts.begin(), counts.end(), 0.0)))});
    }
    return table;
}

TextTable verdictTable(const TrainedModel& trained, const EcgVerdict& verdict)
{
    TextTable table{{{Text::tr("Posterior (D²)"), false}}};
    addGroupColumns(table, trained);
    const auto add = [&](const QString& name, int chosen, const std::vector<double>& posteriors,
                         const std::vector<double>& distances) {
        auto& cells = table.rows.emplace_back(std::vector<TextTable::Cell>{{name}});
        for (std::size_t group = 0; group < posteriors.size(); ++group) {
            cells.push_back({QString("%1 (%2)").arg(posteriorText(posteriors[group]),
                                                    formatNumber(distances[group], distances[group] < 100 ? 1 : 0)),
                             static_cast<int>(group) == chosen ? TextTable::Tone::Strong : TextTable::Tone::Quiet});
        }
    };
    if (!verdict.cannotTell) {
        add(Text::tr("All leads"), verdict.group, verdict.posteriors, verdict.squaredDistances);
    }
    for (const LeadVerdict& lead : verdict.perLead) {
        add(keyText(lead.lead), lead.group, lead.posteriors, lead.squaredDistances);
    }
    return table;
}

TextTable leadModelTable(const TrainedModel& trained)
{
    TextTable table{
        {{Text::tr("Lead"), false}, {Text::tr("Wilks' Λ")}, {Text::tr("Harmonics, in order of entry"), false}}};
    for (const Discriminant& lead : trained.model.perLead) {
        QStringList harmonics;
        for (const int variable : lead.variables) {
            harmonics << QString::number(variable + 1);
        }
        table.rows.push_back({{keyText(allLeads.at(table.rows.size()))},
                              {formatNumber(lead.wilksLambda, 3)},
                              {harmonics.isEmpty() ? Text::tr("Not used") : harmonics.join(", ")}});
    }
    return table;
}

TextTable functionTable(const TrainedModel& trained, Lead lead)
{
    TextTable table{{{Text::tr("Functions of %1").arg(keyText(lead)), false}}};
    addGroupColumns(table, trained);
    const Discriminant model =
        trained.model.perLead.empty() ? Discriminant() : trained.model.perLead.at(static_cast<std::size_t>(lead));
    for (std::size_t i = 0; i <= model.variables.size() && !model.variables.empty(); ++i) {
        const bool isConstant = i == model.variables.size();
        auto& cells = table.rows.emplace_back(std::vector<TextTable::Cell>{
            {isConstant ? Text::tr("Constant") : Text::tr("Harmonic %1").arg(model.variables[i] + 1)}});
        for (std::size_t group = 0; group < model.constants.size(); ++group) {
            cells.push_back({decimal(isConstant ? model.constants[group] : model.coefficients[group][i], 'g', 4)});
        }
    }
    return table;
}

} // namespace pulmo
