#include "app/workstation/challenge/ChallengeDialogs.h"

#include "app/workstation/common/Background.h"
#include "core/formats/text/Numbers.h"
#include "core/records/notices/Notice.h"
#include "reports/kinds/challenge/ChallengeText.h"

#include "app/workstation/forms/Fields.h"

#include <QCheckBox>
#include <QRegularExpression>

namespace pulmo::ui {
namespace {

class GiveDialog : public FormDialog {
public:
    GiveDialog(QWidget* parent, Clinic& clinic, const CaseFile& file, const ChallengeReview& review)
        : FormDialog(parent, "giveDialog",
                     review.challenge.hasProvoked() ? Text::tr("The next step") : Text::tr("The check before starting"),
                     actionFor(review)),
          m_clinic(clinic), m_test(file.review.test), m_review(review)
    {
        addNote(file.person().label(), "heading");
        if (!review.challenge.hasProvoked()) {
            addCheck();
        }
        addStepFields();
        form().addRow(m_objections);
        addField(form(), Text::tr("Reason to go on"), m_reason);
        showObjections(objectionsTo({dose(), allPrecautions()}));
    }

    bool ask()
    {
        return run([this] { give(); }, m_shown.isEmpty() ? Default::Action : Default::Refusal);
    }

private:
    static QString actionFor(const ChallengeReview& review)
    {
        if (review.isExercise()) {
            return review.challenge.hasProvoked() ? Text::tr("Go on") : Text::tr("Start the exercise");
        }
        return review.schedule().givingS > 0 ? Text::tr("Start the inhalation") : Text::tr("Give it now");
    }

    void addCheck()
    {
        const QString index = nameOf(m_review.schedule().index);
        const QString value = formatNumber(m_review.response.baseline, 2) + ' ' + unitName(m_review.schedule().index);
        addNote(m_review.baselinePercent ? Text::tr("Baseline %1 is %2, %3 % of predicted.")
                                               .arg(index, value, formatNumber(m_review.baselinePercent, 0))
                                         : Text::tr("Baseline %1 is %2.").arg(index, value),
                "card");
        for (const Precaution precaution : allPrecautions()) {
            auto* box = new QCheckBox(nameOf(precaution));
            box->setObjectName(keyText(precaution));
            form().addRow(box);
            m_precautions[precaution] = box;
        }
    }

    void addStepFields()
    {
        const Challenge& challenge = m_review.challenge;
        const Agent agent = challenge.schedule.agent;
        const bool mayBeDiluent = !m_review.isExercise() && challenge.count(StepRole::Dose) == 0;
        m_step->setObjectName("stepKind");
        m_step->addItems(
            {agent == Agent::Mannitol ? Text::tr("Empty capsule") : Text::tr("Diluent"), Text::tr("Dose")});
        const bool isDiluentDue = challenge.schedule.hasDiluent && !challenge.hasProvoked();
        const bool isDiluent = mayBeDiluent && (isDiluentDue || adviceFor(m_review) == Advice::RepeatDiluent);
        m_step->setCurrentIndex(isDiluent ? 0 : 1);
        addField(form(), Text::tr("Test step"), m_step);
        form().setRowVisible(m_step, mayBeDiluent);
        if (const std::optional<double> next = nextDoseOf(challenge)) {
            m_dose->setText(decimal(*next));
        }
        addField(form(),
                 m_review.isExercise() ? Text::tr("Measure at (min after it)")
                                       : Text::tr("Dose (%1)").arg(doseUnitOf(agent)),
                 m_dose);
        form().setRowVisible(m_dose, !isDiluent);
        connect(m_step, &QComboBox::currentIndexChanged, this,
                [this](int chosen) { form().setRowVisible(m_dose, chosen == 1); });
    }

    std::optional<double> dose() const { return m_step->currentIndex() == 1 ? numberIn(m_dose) : std::nullopt; }

    QStringList objectionsTo(const Giving& giving)
    {
        QStringList objections;
        if (m_step->currentIndex() == 0 || giving.dose) {
            runChallengeStep(m_clinic, [&](ChallengeRuns& runs) { objections = runs.objectionsTo(m_test.id, giving); });
        }
        return inWords(objections);
    }

    void showObjections(const QStringList& objections)
    {
        m_shown = objections;
        m_objections->setText(objections.join('\n'));
        form().setRowVisible(m_objections, !objections.isEmpty());
        form().setRowVisible(m_reason, !objections.isEmpty());
    }

    void give()
    {
        Giving giving{dose(), std::set<Precaution>(), m_reason->text()};
        if (m_step->currentIndex() == 1 && !giving.dose) {
            throw Error(Text::tr("The schedule has no further step. Type the one that you want."));
        }
        for (const auto& [precaution, box] : m_precautions) {
            if (box->isChecked()) {
                giving.confirmed->insert(precaution);
            }
        }
        // A reason answers only the objections that the operator has seen.
        const QStringList seen = m_shown;
        showObjections(objectionsTo(giving));
        const bool isAnswered = !giving.reason.trimmed().isEmpty() &&
                                std::ranges::all_of(m_shown, [&](const QString& one) { return seen.contains(one); });
        if (!m_shown.isEmpty() && !isAnswered) {
            throw Error(Text::tr("The protocol advises against this step. To go on all the same, give a reason."));
        }
        runChallengeStep(m_clinic, [&](ChallengeRuns& runs) { runs.give(m_test, giving); });
    }

    Clinic& m_clinic;
    const Test& m_test;
    const ChallengeReview& m_review;
    QStringList m_shown;
    std::map<Precaution, QCheckBox*> m_precautions;
    QComboBox* m_step = new QComboBox;
    QLineEdit* m_dose = newField("challengeDose");
    QLabel* m_objections = newParagraph("objections", "notice");
    QLineEdit* m_reason = newField("reason");
};

QString describeStepToChoose(const Challenge& challenge, std::size_t step)
{
    const std::optional<double>& dose = challenge.steps[step].dose;
    return joinPresent({stepName(challenge, step), dose ? formatDose(*dose, challenge.schedule.agent) : QString()},
                       ", ");
}

/// What the operator may take as the explanation, where the challenge itself gives one.
QString evidentExplanation(const ChallengeReview& review)
{
    const DoseResponse& response = review.response;
    const auto staysNearBaseline = [&](const StepResponse& step) {
        return step.value && response.baseline &&
               reaches(recoveredWithinPercent, changeOf(review.schedule().index, *response.baseline, *step.value));
    };
    if (!std::ranges::all_of(response.steps, staysNearBaseline) || review.challenge.isStopped) {
        return {};
    }
    return Text::tr("%1 stayed within 10 % of baseline at every step.").arg(nameOf(review.schedule().index));
}

} // namespace

void runChallengeStep(Clinic& clinic, const std::function<void(ChallengeRuns&)>& step)
{
    const SessionToken sessionToken = clinic.sessionToken();
    runWithoutInput([&] {
        Clinic own(sessionToken);
        ChallengeRuns runs(own);
        step(runs);
    });
}

bool askToGive(QWidget* parent, Clinic& clinic, const CaseFile& file)
{
    const ChallengeReview review = challengeReviewOf(file.review);
    return GiveDialog(parent, clinic, file, review).ask();
}

bool askTypedValue(QWidget* parent, Clinic& clinic, const CaseFile& file)
{
    const Challenge challenge = challengeOf(file.review.test);
    const ChallengeIndex index = challenge.schedule.index;
    FormDialog dialog(parent, "challengeValueDialog", Text::tr("Type a value"), Text::tr("Store"));
    dialog.addNote(file.person().label(), "heading");
    auto* step = new QComboBox;
    step->setObjectName("valueStep");
    QLineEdit* value = newField("challengeValue");
    QObject::connect(step, &QComboBox::currentIndexChanged, value, [&](int chosen) {
        const std::optional<double>& typed = challenge.steps.at(static_cast<std::size_t>(chosen)).typed;
        value->setText(typed ? decimal(*typed) : QString());
    });
    for (std::size_t i = 0; i < challenge.steps.size(); ++i) {
        step->addItem(describeStepToChoose(challenge, i));
    }
    step->setCurrentIndex(step->count() - 1);
    addField(dialog.form(), Text::tr("Test step"), step);
    addField(dialog.form(), QString("%1 (%2)").arg(nameOf(index), unitName(index)), value);
    dialog.addNote(
        index == ChallengeIndex::Fev1
            ? Text::tr("The best of the step's blows, from another instrument. Empty the field to remove it.")
            : Text::tr("It stands in place of the step's occlusions. Empty the field to remove it."));
    value->setFocus();
    value->selectAll();
    return dialog.run([&] {
        const std::optional<double> typed = numberIn(value);
        const int chosen = step->currentIndex();
        runChallengeStep(clinic, [&](ChallengeRuns& runs) { runs.type(file.review.test, chosen, typed); });
    });
}

bool askToEnd(QWidget* parent, Clinic& clinic, const CaseFile& file)
{
    const ChallengeReview review = challengeReviewOf(file.review);
    const Challenge& challenge = review.challenge;
    FormDialog dialog(parent, "endChallengeDialog", Text::tr("End the challenge"), Text::tr("End it"));
    dialog.addNote(file.person().label(), "heading");
    ChallengeReview ended = review;
    ended.isUnfinished = false;
    dialog.addNote(challengeFinding(ended), "card");
    QLineEdit* why = nullptr;
    if (challenge.isStopped) {
        addField(dialog.form(), Text::tr("Why it was stopped"), why = newField("stopReason", challenge.stopReason));
    }
    QLineEdit* explanation = nullptr;
    const QString evident = evidentExplanation(review);
    if (lacksRecovery(review)) {
        dialog.addNote(Text::tr("No recovery has been shown. Measure it, or explain why the challenge ends without."),
                       evident.isEmpty() ? "error" : "quiet");
        addField(dialog.form(), Text::tr("Explanation"), explanation = newField("explanation", evident));
        explanation->setMinimumWidth(380);
    }
    const bool isRisky = lacksRecovery(review) && evident.isEmpty();
    return dialog.run(
        [&] {
            const QString stopReason = why != nullptr ? why->text() : QString();
            const QString explained = explanation != nullptr ? explanation->text() : QString();
            runChallengeStep(clinic, [&](ChallengeRuns& runs) { runs.end(file.review.test, explained, stopReason); });
        },
        isRisky ? FormDialog::Default::Refusal : FormDialog::Default::Action);
}

bool askChallengeDoses(QWidget* parent, Clinic& clinic, const CaseFile& file)
{
    const ChallengeReview review = challengeReviewOf(file.review);
    const Challenge& challenge = review.challenge;
    FormDialog dialog(parent, "challengeDosesDialog", Text::tr("Agent and doses"), Text::tr("Save"));
    dialog.addNote(QString("%1, %2").arg(file.person().label(), formatTime(file.review.test.takenAt)), "heading");
    if (lacksDoses(file.review.test)) {
        dialog.addNote(
            Text::tr("The file does not say what was given. Until it is entered, the challenge has no result."));
        dialog.setRefusalText(Text::tr("Later"));
    }
    QComboBox* agent = newChoice<Agent>("agent", challenge.schedule.agent);
    addField(dialog.form(), Text::tr("Agent"), agent);
    std::vector<QLineEdit*> fields;
    for (std::size_t i = 0; i < challenge.steps.size(); ++i) {
        if (challenge.steps[i].role == StepRole::Dose) {
            QLineEdit* field = fields.emplace_back(newNumberField("", challenge.steps[i].dose));
            field->setObjectName(QString("dose%1").arg(fields.size()));
            addField(dialog.form(),
                     Text::tr("Dose %1, followed by %2 %3")
                         .arg(fields.size())
                         .arg(formatNumber(review.response.steps[i].value, 2), unitName(challenge.schedule.index)),
                     field);
        }
    }
    auto* addsUp = new QCheckBox(Text::tr("Add up methacholine's doses for a cumulative PD20"));
    addsUp->setObjectName("addsUp");
    addsUp->setChecked(challenge.schedule.addsUp);
    dialog.form().addRow(addsUp);
    dialog.addNote(Text::tr("Give each dose as it was given at its step. Those of mannitol are always added up."));
    const auto followAgent = [=] { addsUp->setEnabled(choiceIn<Agent>(agent) == Agent::Methacholine); };
    QObject::connect(agent, &QComboBox::currentIndexChanged, addsUp, followAgent);
    followAgent();
    return dialog.run([&] {
        const Agent chosen = choiceIn<Agent>(agent).value_or(Agent::Unknown);
        std::vector<double> doses;
        doses.reserve(fields.size());
        for (const QLineEdit* field : fields) {
            doses.push_back(numberWithin(field, plausibleDoses(chosen)));
        }
        const bool isAdded = addsUp->isChecked();
        runChallengeStep(clinic, [&](ChallengeRuns& runs) { runs.setDoses(file.review.test, chosen, doses, isAdded); });
    });
}

void askWhatWasGiven(QWidget* parent, Workspace& workspace, const std::vector<ImportOutcome>& outcomes)
{
    Clinic& clinic = workspace.clinic();
    for (const ImportOutcome& outcome : outcomes) {
        if (!outcome.changesTest() || !lacksDoses(outcome.test) ||
            !clinic.may(Right::RunTests, outcome.test.patientId)) {
            continue;
        }
        if (!askChallengeDoses(parent, clinic, clinic.open(outcome.test.id))) {
            return;
        }
        emit workspace.changed();
    }
}

std::vector<double> numbersIn(const QLineEdit* field)
{
    static const QRegularExpression separator(R"(,?[\s;]+)");
    std::vector<double> numbers;
    for (const QString& word : field->text().split(separator, Qt::SkipEmptyParts)) {
        const std::optional<double> number = parseNumber(word);
        if (!number) {
            throw Error(
                Text::tr("%1: \"%2\" is not a number. Part the numbers by blanks.").arg(field->accessibleName(), word));
        }
        numbers.push_back(*number);
    }
    return numbers;
}

QString numberList(const std::vector<double>& numbers)
{
    QStringList words;
    for (const double number : numbers) {
        words << decimal(number);
    }
    return words.join("; ");
}

} // namespace pulmo::ui
