#include "reports/wording/MonitoringText.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Names.h"

#include <QSet>

namespace pulmo {

namespace {

QString dateOfDay(double day)
{
    return formatDate(timeOfDayNumber(day).date);
}

QString withUnit(Index index, std::optional<double> value)
{
    return joinPresent({formatValue(index, value), unitName(index)}, " ");
}

QString percentOf(double share)
{
    return formatNumber(100 * share, 0) + " %";
}

QString whereOf(Setting setting)
{
    return setting == Setting::Home ? Text::tr("at home") : Text::tr("in the clinic");
}

QString describeBaseline(Index index, Baseline baseline)
{
    return (baseline.days == 1 ? Text::tr("%1 (from %2 day of tests)") : Text::tr("%1 (from %2 days of tests)"))
        .arg(withUnit(index, baseline.value))
        .arg(baseline.days);
}

QString followUpOfFall(const Episode& episode)
{
    if (episode.ended) {
        return {};
    }
    if (episode.count > 1) {
        return Text::tr("No test has been normal since.");
    }
    return Text::tr("Ask for a repeat.");
}

QString explainFall(const Alert& alert)
{
    const Episode& episode = alert.episode;
    const QString subject = indexName(alert.index) + ' ' + whereOf(alert.atHome ? Setting::Home : Setting::Clinic);
    const QString baseline = Text::tr("the baseline of %1").arg(describeBaseline(alert.index, episode.baseline));
    if (episode.kind == AlertKind::SustainedFall) {
        return episode.ended ? Text::tr("%1 was low from %2 to %3, at worst %4 below %5.")
                                   .arg(subject, dateOfDay(episode.from), dateOfDay(episode.last),
                                        percentOf(episode.worstFall), baseline)
                             : Text::tr("%1 has been low since %2: about %3 up to %4, %5 below %6.")
                                   .arg(subject, dateOfDay(episode.from), withUnit(alert.index, episode.value),
                                        dateOfDay(episode.last), percentOf(episode.fall()), baseline);
    }
    return joinPresent({Text::tr("%1 was %2 on %3, %4 below %5.")
                            .arg(subject, withUnit(alert.index, episode.value), dateOfDay(episode.last),
                                 percentOf(episode.fall()), baseline),
                        episode.poor ? Text::tr("That test was poor.") : QString(),
                        episode.count > 1
                            ? Text::tr("Low tests since %1: %2.").arg(dateOfDay(episode.from)).arg(episode.count)
                            : QString(),
                        followUpOfFall(episode)},
                       " ");
}

QString describeBaselines(const PatientTrend& course)
{
    QStringList parts;
    for (const Setting setting : bothSettings) {
        const Index index = course.followedIndex(setting);
        if (const auto days = course.watched(index, setting).baselines; !days.empty() && days.back().second.days > 0) {
            const Baseline baseline = days.back().second;
            parts << QString("%1 %2: %3.").arg(indexName(index), whereOf(setting), describeBaseline(index, baseline));
            if (baseline.days < leastBaselineDays && setting == Setting::Home) {
                parts
                    << Text::tr("A sustained fall cannot be found before it rests on %1 days.").arg(leastBaselineDays);
            }
        }
    }
    return parts.isEmpty() ? Text::tr("None yet: no good-quality spirometry from before a bronchodilator.")
                           : parts.join(' ');
}

QString zoneColourName(Zone zone)
{
    switch (zone) {
    case Zone::Green:
        return Text::tr("Green");
    case Zone::Yellow:
        return Text::tr("Yellow");
    case Zone::Red:
        break;
    }
    return Text::tr("Red");
}

QString describePeakFlow(const PatientTrend& course, std::optional<double> ageYears)
{
    const PeakFlowState state = course.peakFlow();
    if (!state.latest) {
        return {};
    }
    const auto flow = [](double pef) {
        return Text::tr("%1 (%2 L/min)").arg(withUnit(Index::Pef, pef), formatNumber(60 * pef, 0));
    };
    QStringList parts{Text::tr("Last %1 on %2.").arg(flow(*state.latest), formatDate(state.latestDate))};
    if (state.best) {
        const Zone zone = course.care().plan.zones.zoneOf(*state.latest, *state.best);
        parts << (state.isEstimated ? Text::tr("%1 zone: %2 of the year's highest, %3, since no personal best is set.")
                                    : Text::tr("%1 zone: %2 of the personal best, %3."))
                     .arg(zoneColourName(zone), percentOf(std::floor(100 * *state.latest / *state.best + 1e-7) / 100),
                          flow(*state.best));
    }
    if (const std::optional<PefVariability>& variability = state.variability) {
        parts << (variability->isExcessive(ageYears)
                      ? Text::tr("Daily variability %1 % over %2 days, which is excessive by GINA.")
                      : Text::tr("Daily variability %1 % over %2 days, within GINA's limit."))
                     .arg(formatNumber(100 * variability->share, 1))
                     .arg(variability->days);
    } else {
        parts << Text::tr("Variability cannot be told: too few days have two tests.");
    }
    return parts.join(' ');
}

QString describeCladStage(const Allograft& graft, const GraftState& state)
{
    if (graft.stage == 0) {
        return Text::tr("CLAD stage 0.");
    }
    if (graft.isTooEarly) {
        return Text::tr("Within three months of the transplant, a fall is not called CLAD. Look for another cause.");
    }
    if (state.confirmation) {
        return Text::tr("CLAD stage %1, confirmed by %2 on %3.")
            .arg(QString::number(graft.stage), state.confirmation->author, formatDate(state.confirmation->date));
    }
    return Text::tr("Possible CLAD, stage %1: at or under 80 % since %2. It is for a physician to confirm, once it "
                    "has lasted three months and other causes are excluded.")
        .arg(graft.stage)
        .arg(dateOfDay(graft.lowSince));
}

QString describeGraft(const GraftState& state)
{
    const QString when = Text::tr("Transplanted %1.").arg(formatDate(state.transplanted));
    if (!state.graft) {
        return when + ' ' + Text::tr("The baseline takes two good-quality tests after it, three weeks apart.");
    }
    const Allograft& graft = *state.graft;
    const QString verdict = describeCladStage(graft, state);
    return Text::tr("%1 Baseline FEV1 %2 %3, from %4 and %5. On %6 it was %7, or %8 %. %9")
        .arg(when, whereOf(state.setting), withUnit(Index::Fev1, graft.baselineL), dateOfDay(graft.firstBestDay),
             dateOfDay(graft.secondBestDay), dateOfDay(graft.latestDay), withUnit(Index::Fev1, graft.latestL),
             formatNumber(100 * graft.share(), 1), verdict);
}

/// The names are in the order of the enum.
template <typename Enum, typename... Names>
QString pick(Enum value, const Names&... names)
{
    static_assert(sizeof...(names) == keysOf(Enum{}).size());
    return QStringList{names...}.at(static_cast<int>(value));
}

QString explainByKind(const Alert& alert)
{
    const Episode& episode = alert.episode;
    if (episode.kind == AlertKind::MissedTests) {
        const QString form =
            alert.testId.isEmpty()
                ? Text::tr("No home test has arrived in the %1 days since the unit was given out on %2. The limit "
                           "is %3 days.")
                : Text::tr("No home test has arrived for %1 days; the last is of %2. The limit is %3 days.");
        return form.arg(episode.count).arg(dateOfDay(episode.from)).arg(decimal(episode.raised - episode.from));
    }
    if (episode.kind == AlertKind::PoorTechnique) {
        return Text::tr("Of the five tests %1 up to %2, %3 were poor. Such tests can hide a fall.")
            .arg(whereOf(alert.atHome ? Setting::Home : Setting::Clinic), dateOfDay(episode.last))
            .arg(episode.count);
    }
    if (episode.kind == AlertKind::PossibleClad) {
        return Text::tr("FEV1 was %1 on %2, %3 below the transplant's baseline of %4. That is stage %5, if a physician "
                        "confirms it.")
            .arg(withUnit(Index::Fev1, episode.value), dateOfDay(episode.last), percentOf(episode.fall()),
                 withUnit(Index::Fev1, episode.baseline.value))
            .arg(episode.count);
    }
    return explainFall(alert);
}

QString eventHeading(const CareEvent& event)
{
    if (event.kind == EventKind::Other) {
        return {};
    }
    if (event.stage > 0) {
        return Text::tr("CLAD stage %1 confirmed").arg(event.stage);
    }
    return nameOf(event.kind);
}

} // namespace

QString nameOf(AlertKind kind)
{
    return pick(kind, Text::tr("Single fall"), Text::tr("Sustained fall"), Text::tr("Missed tests"),
                Text::tr("Poor technique"), Text::tr("Possible CLAD"), Text::tr("Progressive decline"));
}

QString nameOf(Urgency urgency)
{
    return pick(urgency, Text::tr("Urgent"), Text::tr("This week"), Text::tr("Routine"));
}

QString nameOf(EventKind kind)
{
    return pick(kind, Text::tr("Change of medication"), Text::tr("Exacerbation"), Text::tr("Lung transplant"),
                Text::tr("New baseline"), Text::tr("Other"), Text::tr("CLAD confirmed"));
}

QString nameOf(AccountRole role)
{
    return pick(role, Text::tr("Physician"), Text::tr("Lab staff"), Text::tr("Technical staff"), Text::tr("Patient"));
}

QString nameOf(AuditAction action)
{
    return pick(action, Text::tr("Signed in"), Text::tr("Failed to sign in"), Text::tr("Signed out"),
                Text::tr("Screen locked"), Text::tr("Was refused"), Text::tr("Viewed"), Text::tr("Printed"),
                Text::tr("Exported"), Text::tr("Opened with a reason"), Text::tr("Changed"), Text::tr("Signed"),
                Text::tr("Acknowledged"), Text::tr("Merged"), Text::tr("Erased"), Text::tr("Set an account"),
                Text::tr("Backed up"), Text::tr("Restored"), Text::tr("Moved the archive"));
}

QString explain(const Alert& alert)
{
    const QString why = explainByKind(alert);
    return alert.simulated ? Text::tr("%1 Simulated.").arg(why) : why;
}

QString describeEvent(const CareEvent& event)
{
    return joinPresent({eventHeading(event), event.text}, ": ");
}

QString describeActivity(const std::vector<TestEntry>& tests, QDate from, QDate to)
{
    QSet<QDate> days;
    int atHome = 0;
    int poor = 0;
    for (const TestEntry& entry : tests) {
        if (entry.test.atHome) {
            days << entry.test.takenAt.date;
            ++atHome;
            poor += isPoor(entry, Index::Fev1) ? 1 : 0;
        }
    }
    const QString clinic = Text::tr("In the clinic: %1.").arg(std::ssize(tests) - atHome);
    return clinic + ' ' +
           (atHome == 0 ? Text::tr("At home: none.")
                        : Text::tr("At home: %1, on %2 of %3 days. Poor among those: %4.")
                              .arg(atHome)
                              .arg(days.size())
                              .arg(from.daysTo(to) + 1)
                              .arg(poor));
}

QString describeYearlyChange(const PatientTrend& course, Index index, QDate from, QDate to)
{
    const bool isVolume = infoOf(index).measure == Measure::Litres;
    const auto number = [&](double value) { return isVolume ? formatSigned(1000 * value, 0) : formatSigned(value, 3); };
    QStringList parts;
    for (const Setting setting : bothSettings) {
        if (const std::optional<YearlyChange> change = course.yearlyChangeOf(index, setting, from, to)) {
            parts << Text::tr("%1 %2: %3 a year (95 % CI %4 to %5), over %6 years.")
                         .arg(indexName(index), whereOf(setting),
                              joinPresent({number(change->perYear), isVolume ? "mL" : unitName(index)}, " "),
                              number(change->interval.low), number(change->interval.high),
                              formatNumber(change->spanYears, 1));
        }
    }
    return parts.isEmpty()
               ? Text::tr("Too short a series to tell a yearly change: that needs half a year, with good-quality "
                          "tests in four of its months.")
               : parts.join(' ');
}

std::vector<std::pair<QString, QString>> findingsOf(const PatientTrend& course, std::optional<double> ageYears,
                                                    QDate from, QDate to)
{
    std::vector<std::pair<QString, QString>> findings;
    if (const std::optional<GraftState> graft = course.transplant()) {
        findings.emplace_back(Text::tr("Transplant"), describeGraft(*graft));
    }
    findings.emplace_back(Text::tr("Baseline"), describeBaselines(course));
    findings.emplace_back(Text::tr("Yearly change"),
                          describeYearlyChange(course, course.followedIndex(Setting::Clinic), from, to));
    if (const QString flow = describePeakFlow(course, ageYears); !flow.isEmpty()) {
        findings.emplace_back(Text::tr("Peak flow at home"), flow);
    }
    if (const QString scale = describeBtpsScale(course.tests()); !scale.isEmpty()) {
        findings.emplace_back("BTPS", scale);
    }
    return findings;
}

} // namespace pulmo
