#include "core/clinic/Clinic.h"
#include "core/clinic/Validation.h"
#include "core/clinic/lab/Doses.h"
#include "core/clinic/tests/BodyCheck.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include <map>

#include <QJsonDocument>

namespace pulmo {
namespace {

QString requiredReason(const QString& reason)
{
    if (reason.trimmed().isEmpty()) {
        throw Error(Text::tr("Give a reason. It is kept with the test."));
    }
    return reason.simplified();
}

QString noticeOfTrialNumber(Manoeuvre manoeuvre, int number)
{
    if (manoeuvre == Manoeuvre::Mvv) {
        return notice("mvv-trial-number", number);
    }
    return manoeuvre == Manoeuvre::Slow ? notice("slow-trial-number", number) : QString::number(number);
}

QString noticeOfManoeuvre(Manoeuvre manoeuvre, const QString& trialName)
{
    if (manoeuvre == Manoeuvre::Mvv) {
        return notice("now-mvv", trialName);
    }
    return manoeuvre == Manoeuvre::Slow ? notice("now-slow", trialName) : notice("now-forced", trialName);
}

/// With the name by which the screens call it, as a notice.
std::pair<Trial&, QString> findTrial(Test& test, const QString& trialId)
{
    std::map<std::pair<Stage, Manoeuvre>, int> counts;
    for (Trial& trial : test.trials) {
        const int number = ++counts[{trial.stage, trial.manoeuvre}];
        if (trial.id == trialId) {
            const QString name = noticeOfTrialNumber(trial.manoeuvre, number);
            return {trial, trial.stage == Stage::Pre ? notice("trial", name) : notice("post-trial", name)};
        }
    }
    throw Error(Text::tr("The test has no such trial."));
}

bool holds(const Trial& trial, Manoeuvre manoeuvre)
{
    if (manoeuvre == Manoeuvre::Mvv) {
        return trial.recording() && analyseMvv(*trial.recording());
    }
    return trial.recording() && (manoeuvre == Manoeuvre::Slow ? analyseSlowBreath(*trial.recording()).has_value()
                                                              : analyseBlow(*trial.recording()).has_value());
}

/// A lab's own is given whole, since nothing else keeps it once a test is read with another.
QString spelledOut(const RintEquation& equation)
{
    return equation.isOwn() ? QString(QJsonDocument(toJson(equation)).toJson(QJsonDocument::Compact))
                            : toQString(equation.key);
}

/// Each detail by name, as text, so that a change can be recorded with what it replaced.
std::vector<std::pair<QString, QString>> spelledOut(const TestDetails& details)
{
    const auto number = [](std::optional<double> value) { return value ? noticeNumber(*value) : QString(); };
    const auto key = [](auto value) { return value ? keyText(*value) : QString(); };
    std::vector<std::pair<QString, QString>> all{
        {notice("date"), details.takenAt.toIso()},
        {notice("sex"), key(details.body.sex)},
        {notice("height"), number(details.body.heightCm)},
        {notice("weight"), number(details.body.weightKg)},
        {notice("group"), key(details.body.group)},
        {notice("reference-set"), details.reading.referenceSet},
        {notice("second-set"), details.reading.secondSet},
        {notice("oscillometry-set"), details.reading.oscillometrySet},
        {notice("rules"), keyText(details.reading.rules)},
        {notice("drug"), details.bronchodilator.drug},
        {notice("dose"), details.bronchodilator.dose},
        {notice("time-of-dose"), details.bronchodilator.givenAt.toString("HH:mm")},
        {notice("dose-wait"), number(details.bronchodilator.waitMinutes)},
        {notice("age"), number(details.ageYears)},
        {notice("headline-value"), keyText(details.rintReading.headline)},
        {notice("average"), keyText(details.rintReading.average)},
        {notice("occlusions-needed"), number(details.rintReading.leastKept)},
        {notice("rint-c-time"), number(1000 * details.rintReading.rintCTimeS)},
        {notice("eit-model"), keyText(details.rintReading.model)},
        {notice("rint-equation"), spelledOut(details.rintReading.reference())}};
    for (const auto& [threshold, name] : keysOf(Threshold{})) {
        all.emplace_back(toQString(name), number(details.rintReading.thresholds[threshold]));
    }
    return all;
}

QStringList differences(const TestDetails& before, const TestDetails& after)
{
    const auto old = spelledOut(before);
    const auto now = spelledOut(after);
    const auto shown = [](const QString& value) { return value.isEmpty() ? notice("none") : value; };
    QStringList changes;
    for (std::size_t i = 0; i < old.size(); ++i) {
        if (old[i] != now[i]) {
            changes << notice("detail-changed", old[i].first, shown(old[i].second), shown(now[i].second));
        }
    }
    return changes;
}

} // namespace

void Clinic::addComment(const QString& testId, const QString& text)
{
    if (text.trimmed().isEmpty()) {
        throw Error(Text::tr("The comment is empty."));
    }
    Transaction transaction = m_access.write();
    auto [grant, test] = loadToChange(m_access, testId, Right::RunTests);
    grant.archive().addRemark(testId, RemarkKind::Comment, m_access.remarkNow(text.trimmed()));
    storeTest(grant, test, {}, "comment");
    transaction.commit();
}

void Clinic::overrideTrial(const TestRef& ref, const QString& trialId, std::optional<Verdicts> verdicts,
                           const QString& reason)
{
    const QString why = requiredReason(reason);
    changeTest(m_access, ref, Right::RunTests, "override", [&](const Grant& /*grant*/, Test& test) {
        auto [trial, name] = findTrial(test, trialId);
        if (!holds(trial, trial.manoeuvre)) {
            throw Error(Text::tr("%1 has no blow to judge.").arg(inWords(name)));
        }
        if (!verdicts) {
            trial.override.reset();
            return notice("judged-automatically", name, why);
        }
        trial.override = {*verdicts, why};
        if (trial.manoeuvre == Manoeuvre::Slow) {
            return notice("slow-verdict-set", name, keyText(verdicts->fvc), why);
        }
        if (trial.manoeuvre == Manoeuvre::Mvv) {
            return notice("mvv-verdict-set", name, keyText(verdicts->fvc), why);
        }
        return notice("verdicts-set", name, keyText(verdicts->fev1), keyText(verdicts->fvc), why);
    });
}

void Clinic::overrideOcclusion(const TestRef& ref, const QString& trialId, std::size_t sample,
                               std::optional<bool> accepted, const QString& reason)
{
    const QString why = requiredReason(reason);
    changeTest(m_access, ref, Right::RunTests, "override", [&](const Grant& /*grant*/, Test& test) {
        for (const OcclusionReview& occlusion : reviewInterrupter(test).occlusions) {
            Trial& trial = test.trials[occlusion.trial];
            const SampleSpan closure = occlusion.analysis.closure;
            if (trial.id != trialId || !trial.run() || !closure.contains(sample)) {
                continue;
            }
            const QString name = trial.stage == Stage::Pre ? notice("occlusion", occlusion.number)
                                                           : notice("post-occlusion", occlusion.number);
            if (accepted == true && !occlusion.analysis.isReadable()) {
                throw Error(Text::tr("%1 has no Rint, so it cannot be accepted.").arg(inWords(name)));
            }
            std::erase_if(trial.run()->overrides,
                          [&](const OcclusionOverride& old) { return closure.contains(old.sample); });
            if (!accepted) {
                return notice("judged-automatically", name, why);
            }
            // Its middle, which stays within it if a later analysis finds its ends a little differently.
            trial.run()->overrides.push_back({closure.first + closure.size() / 2, *accepted, why});
            return *accepted ? notice("accepted", name, why) : notice("rejected", name, why);
        }
        throw Error(Text::tr("The test has no such occlusion."));
    });
}

void Clinic::moveTrial(const TestRef& ref, const QString& trialId, std::optional<Stage> stage,
                       std::optional<Manoeuvre> manoeuvre)
{
    changeTest(m_access, ref, Right::RunTests, "trial", [&](const Grant& /*grant*/, Test& test) {
        if (!traitsOf(test).hasStages) {
            throw Error(Text::tr("This kind of test has no stages."));
        }
        auto [trial, name] = findTrial(test, trialId);
        QStringList done;
        if (manoeuvre && std::exchange(trial.manoeuvre, *manoeuvre) != manoeuvre) {
            if (!holds(trial, *manoeuvre)) {
                throw Error(Text::tr("%1 holds no such manoeuvre.").arg(inWords(name)));
            }
            done << noticeOfManoeuvre(*manoeuvre, name);
        }
        if (stage && std::exchange(trial.stage, *stage) != stage) {
            done << (stage == Stage::Post ? notice("now-post", name) : notice("now-pre", name));
        }
        return done.join(' ');
    });
}

void Clinic::editTest(const TestRef& ref, const TestDetails& details)
{
    validate(details.body);
    validate(details.reading);
    validate(details.rintReading);
    validate(details.bronchodilator);
    validateAge(details.ageYears);
    changeTest(m_access, ref, Right::RunTests, "details", [&](const Grant& grant, Test& test) {
        if (details.takenAt != test.takenAt) {
            validateTestDate(details.takenAt);
        }
        const TestDetails before = TestDetails::of(test);
        test.takenAt = details.takenAt;
        test.ageYears = details.ageYears;
        const std::optional<Patient> patient = grant.archive().patients().byId(test.patientId);
        if (patient) {
            attachTo(test, *patient);
        } else if (test.claimed.birthDate.isValid()) {
            test.ageYears = decimalAge(test.claimed.birthDate, test.takenAt.date);
        }
        test.body = details.body;
        if (details.body.heightCm != before.body.heightCm || details.ageYears != before.ageYears) {
            validateHeightForAge(test.body.heightCm, test.ageYears);
        }
        const bool isComplete = test.body.sex && test.body.heightCm;
        if (patient && isComplete && test.body != before.body &&
            !compareBodies(grant.archive(), test, *patient, true).differs) {
            test.flags.erase(TestFlag::OtherBody);
        }
        test.reading = details.reading;
        test.bronchodilator = details.bronchodilator;
        test.rintReading = details.rintReading;
        const QStringList changes = differences(before, TestDetails::of(test));
        return changes.isEmpty() ? QString() : notice("details-changed", changes.join("; "));
    });
}

void Clinic::setReportedModel(const TestRef& ref, std::optional<ModelChoice> choice)
{
    changeTest(m_access, ref, Right::RunTests, "model", [&](const Grant& /*grant*/, Test& test) {
        if (std::ranges::none_of(kindOf(test).parameters(), &Parameter::isOfModel) ||
            !Range{0.001, 0.2}.contains(choice.value_or(ModelChoice()).error)) {
            throw Error(Text::tr("The model is for spirometry, with a measurement error of 0.1 to 20 %."));
        }
        if (std::exchange(test.reportedModel, choice) == choice) {
            return QString();
        }
        if (!choice) {
            return notice("model-off-report");
        }
        return notice("model-on-report", keyText(choice->mode), 100 * choice->error);
    });
}

void Clinic::assign(const TestRef& ref, const QString& patientId, const QString& reason)
{
    changeTest(m_access, ref, Right::Assign, "assigned", [&](const Grant& grant, Test& test) {
        if (test.patientId == patientId) {
            return QString();
        }
        const TestDetails before = TestDetails::of(test);
        const std::optional<Patient> former = grant.archive().patients().byId(test.patientId);
        const QString why = former ? requiredReason(reason) : reason.simplified();
        if (former) {
            test.claimed.id = former->id;
        }
        test.ageYears = decimalAge(test.claimed.birthDate, test.takenAt.date);
        QString what;
        if (patientId.isEmpty()) {
            test.patientId.clear();
            test.unassignedReason = notice("taken-off-timeline", why);
            what = notice("returned-to-tray");
        } else if (const std::optional<Patient> patient = grant.archive().patients().byId(patientId)) {
            m_access.require(Right::Assign, patientId);
            attachTo(test, *patient);
            what = notice("assigned", patient->label());
        } else {
            throw Error(Text::tr("The archive has no such patient."));
        }
        const QStringList changes = differences(before, TestDetails::of(test));
        return joinPresent(
                   {what + (former ? notice("from-patient", former->label()) : QString()), why, changes.join("; ")},
                   ". ") +
               '.';
    });
}

void Clinic::retractComment(const QString& testId, const Remark& comment, const QString& reason)
{
    const QString why = requiredReason(reason);
    changeTest(m_access, testId, Right::RunTests, "comment", [&](const Grant& grant, const Test& test) {
        // The stored comment says whose it is, and not the caller's copy.
        const std::vector<Remark> comments = grant.archive().remarks(testId, RemarkKind::Comment);
        const auto isThatOne = [&](const Remark& held) { return held.at == comment.at && held.text == comment.text; };
        const auto stored = std::ranges::find_if(comments, isThatOne);
        if (stored == comments.end()) {
            throw Error(Text::tr("The test no longer has that comment."));
        }
        const bool isAnothers = std::ranges::any_of(comments, [&](const Remark& held) {
            return isThatOne(held) && (held.authorId.isEmpty() || held.authorId != user().id);
        });
        if (isAnothers) {
            m_access.require(Right::Decide, test.patientId);
        }
        grant.archive().removeRemark(testId, RemarkKind::Comment, *stored);
        return notice("comment-retracted", joinPresent({stored->at.date.toString(Qt::ISODate), stored->author}, ", "),
                      why, stored->text);
    });
}

void Clinic::setWithdrawn(const TestRef& ref, bool withdrawn, const QString& reason)
{
    const QString why = requiredReason(reason);
    changeTest(m_access, ref, Right::Decide, "withdrawal", [&](const Grant& /*grant*/, Test& test) {
        if (!withdrawn && test.flags.contains(TestFlag::Provoked)) {
            throw Error(Text::tr("A part of a bronchial challenge cannot be restored as an ordinary test."));
        }
        if (std::exchange(test.withdrawn, withdrawn) == withdrawn) {
            return QString();
        }
        test.flags.erase(TestFlag::Cancelled);
        return withdrawn ? notice("withdrawn", why) : notice("restored", why);
    });
}

} // namespace pulmo
