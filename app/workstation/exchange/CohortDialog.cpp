#include "app/workstation/common/Background.h"
#include "app/workstation/exchange/ExchangeDialogs.h"
#include "app/workstation/forms/Fields.h"
#include "reports/exports/CohortTable.h"
#include "reports/exports/OutputFile.h"

#include <QCheckBox>

namespace pulmo::ui {

void exportCohortAs(QWidget* parent, Workspace& workspace)
{
    FormDialog dialog(parent, "cohortDialog", Text::tr("Export a cohort"), Text::tr("Export…"));
    dialog.addNote(Text::tr("One row for each test of your patients. Withdrawn and unassigned tests are left out."));
    QLineEdit* from = newDateField("cohortFrom", {});
    QLineEdit* to = newDateField("cohortTo", {});
    auto* format = new QComboBox;
    format->setObjectName("cohortFormat");
    format->addItems({"XLSX", "CSV"});
    auto* kind = new QComboBox;
    kind->setObjectName("cohortKind");
    kind->addItem(Text::tr("All kinds"));
    for (const KindDefinition* definition : allKinds()) {
        if (definition->traits().hasResults) {
            kind->addItem(definition->name(), definition->kind().key());
        }
    }
    auto* occlusions = new QCheckBox(Text::tr("A row for each occlusion"));
    occlusions->setObjectName("occlusionRows");
    occlusions->setEnabled(false);
    QObject::connect(kind, &QComboBox::currentIndexChanged, occlusions, [=] {
        occlusions->setEnabled(hasOcclusionRows(TestKind(kind->currentData().toString())));
        occlusions->setChecked(false);
    });
    auto* pseudonyms = new QCheckBox(Text::tr("Pseudonyms in place of names, IDs and dates"));
    pseudonyms->setObjectName("pseudonyms");
    pseudonyms->setChecked(true);
    QLineEdit* study = newField("study");
    addField(dialog.form(), Text::tr("From"), from);
    addField(dialog.form(), Text::tr("To"), to);
    addField(dialog.form(), Text::tr("Kind of test"), kind);
    dialog.form().addRow(QString(), occlusions);
    addField(dialog.form(), Text::tr("Format"), format);
    dialog.form().addRow(QString(), pseudonyms);
    addField(dialog.form(), Text::tr("Name of the study"), study);
    dialog.addNote(Text::tr("The same name gives the same pseudonyms next time. Such rows are still personal data."));
    QObject::connect(pseudonyms, &QCheckBox::toggled, study, &QWidget::setEnabled);
    CohortChoice choice;
    const bool isChosen = dialog.run([&] {
        choice = {dateIn(from).date, dateIn(to).date, pseudonyms->isChecked() ? study->text().simplified() : QString()};
        if (kind->currentIndex() > 0) {
            choice.kind = TestKind(kind->currentData().toString());
        }
        if (pseudonyms->isChecked() != choice.hasPseudonyms()) {
            throw Error(Text::tr("Name the study."));
        }
    });
    const QString path =
        isChosen ? askSavePath(parent, dialog.windowTitle(), "cohort-" + QDate::currentDate().toString(Qt::ISODate),
                               format->currentText().toLower())
                 : QString();
    if (!path.isEmpty()) {
        const TableRows rows = occlusions->isChecked() ? TableRows::Occlusions : TableRows::Tests;
        CohortFile file;
        runInBackground(parent, Text::tr("Writing the table…"),
                        [&, sessionToken = workspace.clinic().sessionToken()](const Progress& progress) {
                            Clinic clinic(sessionToken);
                            file = cohortFile(clinic, choice, rows, path, progress);
                            writeOutputFile(path, file.bytes);
                        });
        emit workspace.announced(Text::tr("Wrote %1. Tests: %2.").arg(path, QString::number(file.tests)));
    }
}

} // namespace pulmo::ui
