#include "app/workstation/review/TestDialogs.h"

#include "app/workstation/forms/Fields.h"
#include "app/workstation/forms/OscillometrySetField.h"
#include "app/workstation/review/AssignDialog.h"
#include "core/clinic/exchange/Outbox.h"
#include "core/clinic/lab/Lab.h"
#include "core/records/Error.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

#include <QCheckBox>

namespace pulmo::ui {
namespace {

QLineEdit* addReason(FormDialog& dialog)
{
    QLineEdit* reason = newField("reason");
    addField(dialog.form(), Text::tr("Reason"), reason);
    return reason;
}

/// Whether a receiver that is still set up may hold the result.
bool isInRecordSystem(Clinic& clinic, const Test& test)
{
    Outbox outbox(clinic);
    return std::ranges::any_of(outbox.settings().channels(), [&](Channel channel) {
        bool isHeld = false;
        for (const EarlierMessage& message : outbox.historyOf(test.id, channel)) {
            if (message.outgoing.patientId == test.patientId && message.outgoing.mayHaveArrived()) {
                isHeld = !message.outgoing.isWithdrawal();
            }
        }
        return isHeld;
    });
}

QComboBox* addTrialChoice(FormDialog& dialog, const Review& review)
{
    auto* trials = new QComboBox;
    trials->setObjectName("trial");
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        if (const std::optional<Blow>& blow = review.trials[i].blow) {
            trials->addItem(QString("%1:  FVC %2 L, FEV1 %3 L")
                                .arg(trialName(review, i), formatValue(Index::Fvc, blow->values[Index::Fvc]),
                                     formatValue(Index::Fev1, blow->values[Index::Fev1])),
                            static_cast<int>(i));
        } else if (const std::optional<SlowBreath>& slow = review.trials[i].slow) {
            trials->addItem(
                QString("%1:  VC %2 L").arg(trialName(review, i), formatValue(Index::Vc, slow->values[Index::Vc])),
                static_cast<int>(i));
        } else if (const std::optional<MvvBreathing>& mvv = review.trials[i].mvv) {
            trials->addItem(
                QString("%1:  %2 L/min").arg(trialName(review, i), formatValue(Index::Mvv, mvv->values[Index::Mvv])),
                static_cast<int>(i));
        } else if (const Trial& trial = review.test.trials[i]; trial.run()) {
            trials->addItem(
                Text::tr("Run %1 (%2): %3").arg(QString::number(i + 1), nameOf(trial.stage), trial.source.left(40)),
                static_cast<int>(i));
        }
    }
    addField(dialog.form(), Text::tr("Trial"), trials);
    return trials;
}

} // namespace

bool overrideTrial(QWidget* parent, Clinic& clinic, const Review& review, std::optional<std::size_t> trial)
{
    FormDialog dialog(parent, "overrideDialog", Text::tr("Override a trial"), Text::tr("Apply"));
    QComboBox* trials = addTrialChoice(dialog, review);
    QLabel* finding = newParagraph("finding", "card");
    QComboBox* fev1 = newChoice<Verdict>("fev1Verdict", {});
    QComboBox* fvc = newChoice<Verdict>("fvcVerdict", {});
    auto* automatic = new QCheckBox(Text::tr("Remove the override, and judge it automatically"));
    automatic->setObjectName("automatic");
    dialog.form().addRow(finding);
    addField(dialog.form(), Text::tr("For FEV1"), fev1);
    addField(dialog.form(), Text::tr("For FVC"), fvc);
    dialog.form().addRow(automatic);
    QLineEdit* reason = addReason(dialog);
    dialog.addNote(Text::tr("The reason is kept with the test and printed on its report."));

    const auto position = [&] { return static_cast<std::size_t>(trials->currentData().toInt()); };
    const auto showTrial = [&] {
        const TrialReview& chosen = review.trials[position()];
        const bool hasOneVerdict = chosen.slow || chosen.mvv;
        const Verdict only = chosen.mvv ? chosen.mvvVerdict : chosen.slowVerdict;
        const QString forOne = chosen.mvv ? Text::tr("For MVV") : Text::tr("For VC");
        const TrialQuality quality = chosen.quality.value_or(TrialQuality{.verdicts = {only, only}});
        finding->setText(hasOneVerdict
                             ? describeTrial(review, position()) + '.'
                             : Text::tr("%1.\nAutomatically: FEV1 %2, FVC %3.")
                                   .arg(describeTrial(review, position()), nameOf(quality.automatic.fev1).toLower(),
                                        nameOf(quality.automatic.fvc).toLower()));
        dialog.form().setRowVisible(fev1, !hasOneVerdict);
        static_cast<QLabel*>(dialog.form().labelForField(fvc))->setText(hasOneVerdict ? forOne : Text::tr("For FVC"));
        fev1->setCurrentIndex(fev1->findData(keyText(quality.verdicts.fev1)));
        fvc->setCurrentIndex(fvc->findData(keyText(quality.verdicts.fvc)));
        automatic->setChecked(false);
        automatic->setVisible(review.test.trials[position()].override.has_value());
    };
    trials->setCurrentIndex(std::max(0, trials->findData(static_cast<int>(trial.value_or(0)))));
    showTrial();
    QObject::connect(trials, &QComboBox::currentIndexChanged, &dialog, showTrial);
    QObject::connect(automatic, &QCheckBox::toggled, fev1, &QWidget::setDisabled);
    QObject::connect(automatic, &QCheckBox::toggled, fvc, &QWidget::setDisabled);
    return dialog.run([&] {
        const Verdicts verdicts{choiceIn<Verdict>(fev1).value(), choiceIn<Verdict>(fvc).value()};
        clinic.overrideTrial(review.test, review.test.trials[position()].id,
                             automatic->isChecked() ? std::nullopt : std::optional(verdicts), reason->text());
    });
}

bool overrideOcclusion(QWidget* parent, Clinic& clinic, const Review& review, std::size_t position)
{
    const OcclusionReview& occlusion = review.interrupter.occlusions.at(position);
    const QString rules = rejectionOf(occlusion.analysis);
    if (!occlusion.analysis.isReadable()) {
        showMessage(parent, Text::tr("Nothing to override"),
                    Text::tr("This occlusion has no Rint to accept: %1.").arg(rules));
        return false;
    }
    FormDialog dialog(parent, "overrideDialog", Text::tr("Occlusion %1").arg(occlusionName(occlusion)),
                      Text::tr("Apply"));
    dialog.addNote(rules.isEmpty() ? Text::tr("The rules accept it.") : Text::tr("The rules reject it: %1.").arg(rules),
                   "card");
    auto* verdict = new QComboBox;
    verdict->setObjectName("verdict");
    verdict->addItem(Text::tr("Accept it"), true);
    verdict->addItem(Text::tr("Reject it"), false);
    if (occlusion.override) {
        verdict->addItem(Text::tr("Leave it to the rules"));
    }
    if (occlusion.override) {
        verdict->setCurrentIndex(2);
    } else {
        verdict->setCurrentIndex(occlusion.isAccepted() ? 1 : 0);
    }
    addField(dialog.form(), Text::tr("Verdict"), verdict);
    QLineEdit* reason = addReason(dialog);
    reason->setFocus();
    dialog.addNote(Text::tr("The reason is kept with the test and printed on its report."));
    return dialog.run([&] {
        const QVariant chosen = verdict->currentData();
        clinic.overrideOcclusion(review.test, review.test.trials[occlusion.trial].id, occlusion.analysis.closure.first,
                                 chosen.isValid() ? std::optional(chosen.toBool()) : std::nullopt, reason->text());
    });
}

bool moveTrial(QWidget* parent, Clinic& clinic, const Review& review)
{
    FormDialog dialog(parent, "moveDialog", Text::tr("Move a trial"), Text::tr("Move"));
    QComboBox* trials = addTrialChoice(dialog, review);
    QComboBox* stage = newChoice<Stage>("stage", Stage::Post);
    QComboBox* manoeuvre = newChoice<Manoeuvre>("manoeuvre", {});
    addField(dialog.form(), Text::tr("Bronchodilator stage"), stage);
    addField(dialog.form(), Text::tr("Manoeuvre"), manoeuvre);
    dialog.form().setRowVisible(manoeuvre, !review.test.has<Run>());
    const auto chosen = [&]() -> const Trial& { return review.test.trials.at(trials->currentData().toUInt()); };
    const auto showTrial = [&] {
        stage->setCurrentIndex(static_cast<int>(chosen().stage));
        manoeuvre->setCurrentIndex(static_cast<int>(chosen().manoeuvre));
    };
    showTrial();
    QObject::connect(trials, &QComboBox::currentIndexChanged, &dialog, showTrial);
    return dialog.run(
        [&] { clinic.moveTrial(review.test, chosen().id, choiceIn<Stage>(stage), choiceIn<Manoeuvre>(manoeuvre)); });
}

bool editTestDetails(QWidget* parent, Clinic& clinic, const Test& test)
{
    FormDialog dialog(parent, "detailsDialog", Text::tr("Test details"), Text::tr("Save"));
    const QString shownDate = test.takenAt.toIso().left(16).replace('T', ' ');
    QLineEdit* date = newDateField("testDate", shownDate);
    addField(dialog.form(), Text::tr("Date and time"), date);
    const BodyFields body(dialog.form(), test.body);
    const std::vector<Patient> owner = clinic.findPatients(test.patientId);
    QLineEdit* age = nullptr;
    if (!(owner.empty() ? test.claimed : owner.front()).birthDate.isValid()) {
        age = newNumberField("age", test.ageYears);
        addField(dialog.form(), Text::tr("Age (years)"), age);
    }
    std::optional<ReadingFields> reading;
    std::optional<RintReadingFields> rintReading;
    const QComboBox* oscillometrySet = nullptr;
    if (traitsOf(test).readBy == ReadBy::RintSettings && !test.isTyped()) {
        rintReading.emplace(dialog.form(), test.rintReading);
        rintReading->offer(Lab(clinic).rintEquation());
    } else if (traitsOf(test).readBy == ReadBy::ReferenceSets) {
        reading.emplace(dialog.form(), test.reading);
    } else if (traitsOf(test).readBy == ReadBy::OscillometrySet) {
        oscillometrySet = addOscillometrySetField(dialog.form(), test.reading.oscillometrySet);
    }
    auto* bronchodilator = new BronchodilatorFields(test.bronchodilator);
    addField(dialog.form(), Text::tr("Bronchodilator"), bronchodilator);
    dialog.form().setRowVisible(bronchodilator, traitsOf(test).hasStages);
    dialog.addNote(Text::tr("These apply to this test alone. Each change is recorded in its history."));
    return dialog.run([&] {
        InterpretationSettings sets = reading ? reading->value() : test.reading;
        sets.oscillometrySet =
            oscillometrySet != nullptr ? oscillometrySet->currentData().toString() : test.reading.oscillometrySet;
        // An untouched date keeps its seconds and its offset.
        clinic.editTest(test, {date->text() == shownDate ? test.takenAt : dateIn(date), body.value(), sets,
                               bronchodilator->value(), rintReading ? rintReading->value() : test.rintReading,
                               age != nullptr ? numberIn(age) : test.ageYears});
    });
}

bool retractComment(QWidget* parent, Clinic& clinic, const QString& testId, const std::vector<Remark>& comments)
{
    FormDialog dialog(parent, "retractDialog", Text::tr("Retract a comment"), Text::tr("Retract"));
    auto* choice = new QComboBox;
    for (const Remark& comment : comments) {
        choice->addItem(QString("%1: %2").arg(formatTime(comment.at), comment.text.simplified().left(40)));
    }
    choice->setCurrentIndex(choice->count() - 1);
    addField(dialog.form(), Text::tr("Comment"), choice);
    const QLineEdit* reason = addReason(dialog);
    dialog.addNote(Text::tr("It leaves the report. Its text stays in the history of the test."));
    return dialog.run([&] {
        clinic.retractComment(testId, comments.at(static_cast<std::size_t>(choice->currentIndex())), reason->text());
    });
}

bool toggleWithdrawn(QWidget* parent, Clinic& clinic, const Test& test)
{
    FormDialog dialog(parent, "withdrawDialog",
                      test.withdrawn ? Text::tr("Restore the test") : Text::tr("Withdraw the test"),
                      test.withdrawn ? Text::tr("Restore") : Text::tr("Withdraw"));
    dialog.addNote(Text::tr("A withdrawn test stays in the archive, and leaves the trends and the earlier results."));
    if (!test.withdrawn && !test.patientId.isEmpty() && isInRecordSystem(clinic, test)) {
        dialog.addNote(Text::tr("This result was sent to the record system, which will be told that it is withdrawn."),
                       "notice");
    }
    addNoteOnVisitSignature(dialog, clinic, test);
    const QLineEdit* reason = addReason(dialog);
    return dialog.run([&] { clinic.setWithdrawn(test, !test.withdrawn, reason->text()); });
}

bool returnToTray(QWidget* parent, Clinic& clinic, const Test& test)
{
    FormDialog dialog(parent, "unassignDialog", Text::tr("Return to the Unassigned tray"), Text::tr("Return"));
    dialog.addNote(Text::tr("The test leaves this patient's timeline, and waits until it is assigned again."));
    addNoteOnVisitLeft(dialog, clinic, test);
    addNoteOnVisitSignature(dialog, clinic, test);
    const QLineEdit* reason = addReason(dialog);
    return dialog.run([&] { clinic.assign(test, {}, reason->text()); });
}

} // namespace pulmo::ui
