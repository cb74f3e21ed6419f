#include "app/workstation/monitoring/CareDialogs.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/review/Output.h"
#include "reports/exports/OutputFile.h"

namespace pulmo::ui {

namespace {

QString whenItReturns(AlertKind kind)
{
    switch (kind) {
    case AlertKind::MissedTests:
    case AlertKind::PoorTechnique:
        return Text::tr("It leaves the worklist.");
    case AlertKind::ProgressiveDecline:
        return Text::tr("It leaves the worklist, and returns if another tenth of the starting value is lost.");
    case AlertKind::PossibleClad:
        return Text::tr("It leaves the worklist, and returns when the fall has lasted three weeks or three months, or "
                        "if it deepens by a tenth of the baseline.");
    case AlertKind::SingleFall:
    case AlertKind::SustainedFall:
        break;
    }
    return Text::tr("It leaves the worklist. A fall returns if a repeat confirms it, or if it deepens by a "
                    "tenth of the baseline.");
}

} // namespace

bool acknowledgeAlert(QWidget* parent, Clinic& clinic, const Patient& patient, const Alert& alert)
{
    FormDialog dialog(parent, "acknowledgeDialog", Text::tr("Acknowledge the alert"), Text::tr("Acknowledge"));
    dialog.addNote(Text::tr("%1, born %2\n%3. %4")
                       .arg(patient.label(), formatDate(patient.birthDate), titleOf(alert), explain(alert)),
                   "card");
    QLineEdit* note = newField("alertNote", {}, Text::tr("What was done, or why nothing need be"));
    addField(dialog.form(), Text::tr("Note"), note);
    dialog.addNote(whenItReturns(alert.episode.kind));
    return dialog.run([&] { Monitor(clinic).acknowledge(patient.id, alert, note->text()); });
}

bool editCarePlan(QWidget* parent, Clinic& clinic, const QString& patientId, const CarePlan& plan)
{
    FormDialog dialog(parent, "planDialog", Text::tr("This patient's limits"), Text::tr("Save"));
    auto* index = new QComboBox;
    for (const Index choice : {Index::Fev1, Index::Fvc, Index::Pef}) {
        index->addItem(indexName(choice), keyText(choice));
    }
    index->setCurrentIndex(index->findData(keyText(plan.index)));
    addField(dialog.form(), Text::tr("Watch for falls in"), index);
    const auto sustained =
        addNumber(dialog, "sustainedFall", Text::tr("Sustained fall (%)"), {5, 50}, 100 * plan.limits.sustainedFall);
    const auto single =
        addNumber(dialog, "singleFall", Text::tr("Single fall (%)"), {5, 50}, 100 * plan.limits.singleFall);
    const auto fvc = addNumber(dialog, "fvcDecline", Text::tr("Decline of FVC within two years (%)"), {0, 50},
                               100 * plan.limits.fvcDecline);
    const auto fev1 = addNumber(dialog, "fev1Decline", Text::tr("Decline of FEV1 beyond ageing (%)"), {0, 50},
                                100 * plan.limits.fev1Decline);
    const auto missed =
        addNumber(dialog, "missedDays", Text::tr("Days without a home test"), {0, 400}, plan.missedDays);
    const auto poor =
        addNumber(dialog, "poorOfFive", Text::tr("Poor tests among five"), {0, 5}, plan.limits.poorOfFive);
    dialog.addNote(Text::tr("A 0 turns off any of the last four. A limit under 10 % gives many more false alerts."));
    QLineEdit* best = newNumberField("bestPef", plan.bestPef ? std::optional(60 * *plan.bestPef) : std::nullopt);
    best->setPlaceholderText(Text::tr("The year's highest"));
    addField(dialog.form(), Text::tr("Personal best PEF (L/min)"), best);
    const auto yellow =
        addNumber(dialog, "yellowZone", Text::tr("Yellow zone below (%)"), {10, 99}, 100 * plan.zones.yellow);
    const auto red = addNumber(dialog, "redZone", Text::tr("Red zone below (%)"), {10, 99}, 100 * plan.zones.red);
    return dialog.run([&] {
        Monitor(clinic).savePlan(
            patientId,
            {choiceIn<Index>(index).value(),
             {sustained() / 100, single() / 100, static_cast<int>(std::lround(poor())), fvc() / 100, fev1() / 100},
             static_cast<int>(std::lround(missed())),
             numberIn(best) ? std::optional(numberWithin(best, {30, 1200}) / 60) : std::nullopt,
             {yellow() / 100, red() / 100},
             plan.revision});
    });
}

bool addCareEvent(QWidget* parent, Clinic& clinic, const QString& patientId)
{
    FormDialog dialog(parent, "eventDialog", Text::tr("Add an event"), Text::tr("Add"));
    QComboBox* kind = newChoice<EventKind>("eventKind", {});
    kind->removeItem(kind->findData(keyText(EventKind::CladConfirmed)));
    QLineEdit* date = newDateField("eventDate", QDate::currentDate().toString(Qt::ISODate));
    QLineEdit* text = newField("eventText");
    text->setMaxLength(200);
    addField(dialog.form(), Text::tr("Kind"), kind);
    addField(dialog.form(), Text::tr("Date"), date);
    addField(dialog.form(), Text::tr("What happened"), text);
    dialog.addNote(Text::tr("Events are marked on the trends. After a transplant or a new baseline, earlier tests no "
                            "longer count for alerts."));
    return dialog.run([&] {
        Monitor(clinic).addEvent(patientId, {choiceIn<EventKind>(kind).value(), dateIn(date).date, text->text()});
    });
}

bool confirmClad(QWidget* parent, Clinic& clinic, const QString& patientId, int stage)
{
    FormDialog dialog(parent, "cladDialog", Text::tr("Confirm CLAD stage %1").arg(stage), Text::tr("Confirm"));
    dialog.addNote(Text::tr("By ISHLT 2019 the fall must have lasted three months, with infection, rejection and other "
                            "causes excluded. PulmoDesk sees FEV1 alone."));
    QLineEdit* note = newField("cladNote");
    addField(dialog.form(), Text::tr("Note"), note);
    return dialog.run([&] { Monitor(clinic).confirmClad(patientId, stage, note->text()); });
}

void printMonitoringReport(QWidget* parent, Clinic& clinic, const QString& testId)
{
    FormDialog dialog(parent, "periodDialog", Text::tr("Monitoring report"), Text::tr("Preview"));
    CaseFile file;
    runWithoutInput([&, sessionToken = clinic.sessionToken()] { file = Clinic(sessionToken).open(testId); });
    const QDate today = QDate::currentDate();
    // Visits to a clinic are months apart, so without home tests it covers all.
    const bool isAtHome = std::ranges::any_of(file.timeline, [](const TestEntry& entry) { return entry.test.atHome; });
    QLineEdit* from = newDateField(
        "periodFrom", (isAtHome || file.timeline.empty() ? today.addDays(-89) : file.timeline.back().test.takenAt.date)
                          .toString(Qt::ISODate));
    QLineEdit* to = newDateField("periodTo", today.toString(Qt::ISODate));
    addField(dialog.form(), Text::tr("From"), from);
    addField(dialog.form(), Text::tr("To"), to);
    Printout pages;
    if (dialog.run([&] { pages = monitoringReport(file, dateIn(from).date, dateIn(to).date); })) {
        previewAndPrint(parent,
                        {pages,
                         safeFileName(file.person().label()) + "-monitoring-" + dateIn(to).date.toString(Qt::ISODate),
                         [&](AuditAction how) { clinic.release(how, file.person().id, {}, "monitoring-report"); }});
    }
}

} // namespace pulmo::ui
