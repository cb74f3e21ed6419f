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

QString describeBaseline(Index index, Baseline baseline, Setting setting)
{
    const QString value = withUnit(index, baseline.value);
    if (setting == Setting::Clinic) {
        return baseline.days == 1 ? Text::tr("%1 (from one visit)").arg(value)
                                  : Text::tr("%1 (median of %2 visits)").arg(value).arg(baseline.days);
    }
    return (baseline.days == 1 ? Text::tr("%1 (from %2 day of tests)") : Text::tr("%1 (from %2 days of tests)"))
        .arg(value)
        .arg(baseline.days);
}

QString followUpOfFall(const Episode& episode)
{
    if (episode.ended) {
        return {};
    }
    if (episode.count > 1) {
        return Text::tr("No test has been back near the baseline since.");
    }
    return Text::tr("Ask for a repeat.");
}

QString explainFall(const Alert& alert)
{
    const Episode& episode = alert.episode;
    const Setting setting = alert.atHome ? Setting::Home : Setting::Clinic;
    const QString subject = indexName(alert.index) + ' ' + whereOf(setting);
    const QString baseline =
        Text::tr("the baseline of %1").arg(describeBaseline(alert.index, episode.baseline, setting));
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

QString explainDecline(const Alert& alert)
{
    const Episode& episode = alert.episode;
    const QString loss = percentOf(episode.fall());
    const QString period = Text::tr("in the %1 months to %2")
                               .arg(formatNumber((episode.last - episode.from) / 30.44, 0), dateOfDay(episode.last));
    const QString start = withUnit(alert.index, episode.baseline.value);
    const QString end = withUnit(alert.index, episode.value);
    const QString line =
        episode.count == 2
            ? Text::tr("from %1 to %2, between two visits only").arg(start, end)
            : Text::tr("from %1 to %2 on a line fitted through %3 visits").arg(start, end).arg(episode.count);
    if (episode.ageing != 0) {
        const QString form = episode.ageing > 0
                                 ? Text::tr("FEV1 fell by %1 beyond ageing %2: %3. Ageing alone would leave %4.")
                                 : Text::tr("FEV1 fell %1 behind growth %2: it went %3. Growth would give %4.");
        return form.arg(loss, period, line, withUnit(alert.index, episode.expected()));
    }
    const QString fall = Text::tr("%1 fell by %2 %3: %4.").arg(indexName(alert.index), loss, period, line);
    if (alert.index == Index::Fvc && episode.fall() < alert.limits.fvcDecline - 1e-9) {
        return fall + ' ' +
               Text::tr("That rate exceeds the limit of %1 in two years.").arg(percentOf(alert.limits.fvcDecline));
    }
    return fall;
}

/// A transplant's baseline is the one to read, unless an open alert gives the other.
bool givesWayToGraft(const PatientTrend& course, Setting setting)
{
    const GraftState state = course.transplant().value_or(GraftState());
    if (!state.graft || state.setting != setting || course.followedIndex(setting) != Index::Fev1) {
        return false;
    }
    return std::ranges::none_of(course.watched(Index::Fev1, setting).episodes,
                                [](const Episode& episode) { return !episode.ended && episode.baseline.days > 0; });
}

QString describeBaselines(const PatientTrend& course)
{
    QStringList parts;
    for (const Setting setting : bothSettings) {
        const Index index = course.followedIndex(setting);
        if (givesWayToGraft(course, setting)) {
            continue;
        }
        if (const std::optional<Baseline> baseline = course.baseline(setting)) {
            parts << QString("%1 %2: %3.")
                         .arg(indexName(index), whereOf(setting), describeBaseline(index, *baseline, setting));
            if (baseline->days < leastBaselineDays && setting == Setting::Home) {
                parts
                    << Text::tr("A sustained fall cannot be found before it rests on %1 days.").arg(leastBaselineDays);
            }
        }
    }
    if (parts.isEmpty() && !course.transplant().value_or(GraftState()).graft) {
        return Text::tr("None yet: no good-quality spirometry from before a bronchodilator.");
    }
    return parts.join(' ');
}

/// Empty if the series is too short.
QString describeSlope(const PatientTrend& course, Index index, Setting setting, QDate from = {}, QDate to = {})
{
    const std::optional<YearlyChange> change = course.yearlyChangeOf(index, setting, from, to);
    if (!change) {
        return {};
    }
    const bool isVolume = infoOf(index).measure == Measure::Litres;
    const auto number = [&](double value) { return isVolume ? formatSigned(1000 * value, 0) : formatSigned(value, 3); };
    return Text::tr("%1 %2: %3 a year (95 % CI %4 to %5), over %6 years.")
        .arg(indexName(index), whereOf(setting),
             joinPresent({number(change->perYear), isVolume ? "mL" : unitName(index)}, " "),
             number(change->interval.low), number(change->interval.high), formatNumber(change->spanYears, 1));
}

QString tooShortForASlope()
{
    return Text::tr("Too short a series to tell a yearly change: that needs half a year, with good-quality tests in "
                    "four of its months.");
}

QString describeSlopes(const PatientTrend& course)
{
    const Index followed = course.followedIndex(Setting::Clinic);
    const QString slopes = joinPresent(
        {describeSlope(course, Index::Fev1, Setting::Clinic), describeSlope(course, Index::Fvc, Setting::Clinic),
         followed == Index::Pef ? describeSlope(course, followed, Setting::Clinic) : QString(),
         describeSlope(course, course.followedIndex(Setting::Home), Setting::Home)},
        " ");
    return slopes.isEmpty() ? tooShortForASlope() : slopes;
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

QString describeCladDuration(int stage, double lowSince, double lastLowDay)
{
    const QString since = dateOfDay(lowSince);
    switch (cladCertainty(lowSince, lastLowDay)) {
    case CladCertainty::Possible:
        return Text::tr("Possible CLAD, stage %1: at or under 80 % since %2, with no low test three weeks later yet. "
                        "Look for a treatable cause, and repeat the test.")
            .arg(stage)
            .arg(since);
    case CladCertainty::Probable:
        return Text::tr("Probable CLAD, stage %1: at or under 80 % since %2, for three weeks or more. It is definite "
                        "after three months, if other causes are excluded.")
            .arg(stage)
            .arg(since);
    case CladCertainty::Lasting:
        break;
    }
    return Text::tr("At or under 80 % since %2, for over three months. That is definite CLAD, stage %1, once a "
                    "physician has excluded other causes.")
        .arg(stage)
        .arg(since);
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
    return describeCladDuration(graft.stage, graft.lowSince, graft.latestDay);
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
        return Text::tr("FEV1 was %1 on %2, %3 below the transplant's baseline of %4.")
                   .arg(withUnit(Index::Fev1, episode.value), dateOfDay(episode.last), percentOf(episode.fall()),
                        withUnit(Index::Fev1, episode.baseline.value)) +
               ' ' + describeCladDuration(episode.count, episode.from, episode.last);
    }
    if (episode.kind == AlertKind::ProgressiveDecline) {
        return explainDecline(alert);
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

QString titleOf(const Alert& alert)
{
    const Episode& episode = alert.episode;
    if (episode.kind != AlertKind::PossibleClad) {
        return nameOf(episode.kind);
    }
    return pick(cladCertainty(episode.from, episode.last), nameOf(episode.kind), Text::tr("Probable CLAD"),
                Text::tr("CLAD to confirm"));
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
    const auto slopesWithin = [&](QDate first, QDate last) {
        return joinPresent({describeSlope(course, index, Setting::Clinic, first, last),
                            describeSlope(course, index, Setting::Home, first, last)},
                           " ");
    };
    const QString whole = slopesWithin({}, {});
    const QString ofPeriod = from.isValid() || to.isValid() ? slopesWithin(from, to) : whole;
    if (whole.isEmpty()) {
        return tooShortForASlope();
    }
    if (ofPeriod == whole) {
        return whole;
    }
    return ofPeriod.isEmpty() ? Text::tr("Over all tests: %1").arg(whole)
                              : Text::tr("In this period only: %1").arg(ofPeriod);
}

std::vector<std::pair<QString, QString>> findingsOf(const PatientTrend& course, std::optional<double> ageYears)
{
    std::vector<std::pair<QString, QString>> findings;
    if (const std::optional<GraftState> graft = course.transplant()) {
        findings.emplace_back(Text::tr("Transplant"), describeGraft(*graft));
    }
    if (const QString baselines = describeBaselines(course); !baselines.isEmpty()) {
        findings.emplace_back(Text::tr("Baseline for falls"), baselines);
    }
    findings.emplace_back(Text::tr("Yearly change"), describeSlopes(course));
    if (const QString flow = describePeakFlow(course, ageYears); !flow.isEmpty()) {
        findings.emplace_back(Text::tr("Peak flow at home"), flow);
    }
    if (const QString scale = describeBtpsScale(course.tests()); !scale.isEmpty()) {
        findings.emplace_back("BTPS", scale);
    }
    return findings;
}

} // namespace pulmo
