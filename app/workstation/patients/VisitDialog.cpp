#include "app/workstation/patients/VisitDialog.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/patients/VisitFields.h"
#include "reports/wording/Names.h"

namespace pulmo::ui {

bool editVisit(QWidget* parent, Workspace& workspace, const QString& patientId, QDate day)
{
    Clinic& clinic = workspace.clinic();
    bool isSaved = false;
    guarded(parent, [&] {
        if (patientId.isEmpty()) {
            throw Error(Text::tr("Choose the patient first."));
        }
        const VisitDraft draft = Visits(clinic).draft(patientId, day);
        const Patient patient = clinic.findPatients(patientId).at(0);
        const QString born = patient.birthDate.isValid() ? Text::tr("born %1").arg(formatDate(patient.birthDate)) : "";
        const QString title = Text::tr("Visit of %1").arg(formatDate(day));
        FormDialog dialog(parent, "visitDialog", title, Text::tr("Save"));
        dialog.addNote(joinPresent({title, patient.label(), born, patient.number()}, " · "), "heading");
        auto* fields = new VisitFields;
        dialog.form().addRow(fields);
        fields->present(draft);
        fields->setFocus();
        isSaved = dialog.run([&] {
            runInBackground(
                &dialog, Text::tr("Saving the visit…"),
                [visit = fields->value(), sessionToken = clinic.sessionToken()](const Progress& /*progress*/) {
                    Clinic own(sessionToken);
                    Visits(own).save(visit);
                });
        });
    });
    if (isSaved) {
        emit workspace.changed();
    }
    return isSaved;
}

} // namespace pulmo::ui
