#include "app/workstation/studies/StudyDialogs.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/patients/PatientFinder.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/studies/Studies.h"
#include "reports/exports/OutputFile.h"
#include "reports/studies/StudyExport.h"
#include "reports/studies/StudyText.h"

namespace pulmo::ui {
namespace {

QComboBox* addStudyChoice(FormDialog& dialog, const char* name, const QString& label)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    addField(dialog.form(), label, box);
    return box;
}

/// Its data is the group's id.
QComboBox* addGroupChoice(FormDialog& dialog, const Study& study, const QString& groupId)
{
    QComboBox* box = addStudyChoice(dialog, "studyGroup", nameOfOne(Factor::Group));
    box->addItem(Text::tr("No group"), QString());
    for (const StudyLabel& group : study.groups) {
        box->addItem(group.name, group.id);
    }
    box->setCurrentIndex(std::max(box->findData(groupId), 0));
    box->setEnabled(!study.groups.empty());
    return box;
}

/// Where it stands in the study now. Empty if nowhere.
QString presentPlaceOf(const StudyFile& file, const QString& testId, Stage stage)
{
    for (const StudyEntry& entry : file.entries) {
        if (entry.test.id == testId && entry.stage == stage) {
            return Text::tr("now at %1").arg(slotName(file.study, entry.condition, entry.step));
        }
    }
    return {};
}

} // namespace

QString addStudySubject(QWidget* parent, Workspace& workspace, const StudyFile& file)
{
    Clinic& clinic = workspace.clinic();
    FormDialog dialog(parent, "studySubjectDialog", Text::tr("Add a subject"), Text::tr("Add"));
    auto* finder = new PatientFinder(clinic);
    finder->setMinimumHeight(250);
    dialog.form().addRow(finder);
    QLineEdit* code = newField("studyCode");
    addField(dialog.form(), Text::tr("Or a study code"), code);
    QComboBox* group = addGroupChoice(dialog, file.study, {});
    finder->refresh({});
    finder->chooseNobody();
    QObject::connect(code, &QLineEdit::textEdited, finder, &PatientFinder::chooseNobody);
    QObject::connect(finder, &PatientFinder::currentChanged, code, [=] {
        if (!finder->currentId().isEmpty()) {
            code->clear();
        }
    });
    QString added;
    dialog.run([&] {
        const bool hasCode = !code->text().trimmed().isEmpty();
        const QString patientId = hasCode ? Lab(clinic).studySubject(code->text()).id : finder->currentId();
        if (patientId.isEmpty()) {
            throw Error(Text::tr("Choose a patient or a study code."));
        }
        for (const StudySubject& subject : file.subjects) {
            if (subject.patient.id == patientId) {
                throw Error(Text::tr("They are in this study already, as %1.").arg(subject.code));
            }
        }
        Studies(clinic).enrol(file.study.id, patientId, group->currentData().toString());
        added = patientId;
    });
    emit workspace.changed(); // A patient may have been added, even if none was chosen.
    return added;
}

void changeStudyGroup(QWidget* parent, Workspace& workspace, const Study& study, const StudySubject& subject)
{
    FormDialog dialog(parent, "studyGroupDialog", Text::tr("The group of %1").arg(subject.code), Text::tr("Save"));
    QComboBox* group = addGroupChoice(dialog, study, subject.groupId);
    if (dialog.run([&] {
            Studies(workspace.clinic()).enrol(study.id, subject.patient.id, group->currentData().toString());
        })) {
        emit workspace.changed();
    }
}

void addStoredTest(QWidget* parent, Workspace& workspace, const StudyFile& file, std::size_t subject,
                   std::size_t condition, std::size_t step)
{
    const Patient& patient = file.subjects[subject].patient;
    FormDialog dialog(parent, "studyTestDialog", Text::tr("Add a stored test"), Text::tr("Add"));
    dialog.addNote(patient.label() + " · " + slotName(file.study, condition, step), "notice");
    QComboBox* choice = addStudyChoice(dialog, "storedTest", Text::tr("Test"));
    std::vector<StudyTest> offered;
    for (const TestEntry& entry : workspace.clinic().testsOf(patient.id)) {
        for (const Stage stage : bothStages) {
            const Summary::OfOcclusions& occlusions = entry.summary.stages[stage].occlusions;
            if (occlusions.total > 0 && !entry.test.withdrawn) {
                offered.push_back({entry.test.id, stage, file.slotAt(condition, step)});
                choice->addItem(
                    joinPresent({formatTime(entry.test.takenAt), nameOf(stage),
                                 Text::tr("%1 of %2 accepted").arg(occlusions.accepted).arg(occlusions.total),
                                 simulationMark(entry.test.simulated), presentPlaceOf(file, entry.test.id, stage)},
                                " · "));
            }
        }
    }
    if (offered.empty()) {
        throw Error(Text::tr("%1 has no test with occlusions yet. Measure them, or import their recordings first.")
                        .arg(patient.label()));
    }
    if (dialog.run(
            [&] { Studies(workspace.clinic()).place(offered.at(static_cast<std::size_t>(choice->currentIndex()))); })) {
        emit workspace.changed();
    }
}

QString reanalyseStudy(QWidget* parent, Workspace& workspace, const StudyFile& file)
{
    FormDialog dialog(parent, "reanalyseDialog", Text::tr("Reanalyse the study"), Text::tr("Reanalyse"));
    QLineEdit* name = newField("analysisName", Text::tr("Reanalysis %1").arg(file.analyses.size()));
    addField(dialog.form(), Text::tr("Name"), name);
    const RintReadingFields reading(dialog.form(),
                                    file.analyses.back().reading.value_or(file.study.protocol.at(0).reading));
    dialog.addNote(Text::tr("The first results are kept, and no test or report of a patient changes."));
    QString analysisId;
    dialog.run([&] {
        runInBackground(&dialog, Text::tr("Analysing the study…"),
                        [&, sessionToken = workspace.clinic().sessionToken(), chosen = reading.value(),
                         typed = name->text()](const Progress& progress) {
                            Clinic clinic(sessionToken);
                            analysisId = StudyAnalyses(clinic).reanalyse(file.study.id, typed, chosen, progress).id;
                        });
    });
    if (!analysisId.isEmpty()) {
        emit workspace.changed();
    }
    return analysisId;
}

void exportStudyAs(QWidget* parent, Workspace& workspace, const StudyFile& file, std::size_t analysis)
{
    FormDialog dialog(parent, "studyExportDialog", Text::tr("Export the study"), Text::tr("Export…"));
    QComboBox* rows = addStudyChoice(dialog, "studyRows", Text::tr("Rows"));
    rows->addItems({Text::tr("A row for each test"), Text::tr("A row for each occlusion")});
    QComboBox* analyses = addStudyChoice(dialog, "studyAnalysis", nameOfOne(Factor::Analysis));
    for (const StudyAnalysis& offered : file.analyses) {
        analyses->addItem(offered.name, offered.id);
    }
    analyses->setCurrentIndex(static_cast<int>(analysis));
    QComboBox* format = addStudyChoice(dialog, "studyFormat", Text::tr("Format"));
    format->addItems({"XLSX", "CSV"});
    dialog.addNote(Text::tr("Subjects appear by their codes, without names. Such rows are still personal data."));
    dialog.addNote(studyCautionsOf(file).join(' '));
    if (!dialog.run([] {})) {
        return;
    }
    const TableRows chosen = rows->currentIndex() == 0 ? TableRows::Tests : TableRows::Occlusions;
    const QString path =
        askSavePath(parent, dialog.windowTitle(), safeFileName(file.study.name) + '-' + keyText(chosen),
                    format->currentText().toLower());
    if (path.isEmpty()) {
        return;
    }
    int written = 0;
    runInBackground(parent, Text::tr("Writing the table…"),
                    [&, sessionToken = workspace.clinic().sessionToken(),
                     analysisId = analyses->currentData().toString()](const Progress& progress) {
                        Clinic clinic(sessionToken);
                        written = exportStudy(clinic, file.study.id, analysisId, chosen, path, progress);
                    });
    emit workspace.announced(Text::tr("Wrote %1. Rows: %2.").arg(path, QString::number(written)));
}

} // namespace pulmo::ui
