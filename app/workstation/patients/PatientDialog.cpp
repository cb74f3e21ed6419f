#include "app/workstation/patients/PatientDialog.h"

#include "app/workstation/forms/Fields.h"
#include "core/records/Error.h"

#include <QCheckBox>

namespace pulmo::ui {

std::optional<Patient> editPatient(QWidget* parent, Clinic& clinic, const Patient& patient)
{
    const bool isNew = patient.id.isEmpty();
    FormDialog dialog(parent, "patientDialog", isNew ? Text::tr("New patient") : Text::tr("Edit patient"),
                      Text::tr("Save"));
    QFormLayout& form = dialog.form();
    QLineEdit* family = newField("familyName", patient.familyName);
    QLineEdit* given = newField("givenName", patient.givenName);
    QLineEdit* born = newDateField("birthDate", patient.birthDate.toString(Qt::ISODate));
    QLineEdit* diagnosis = newField("diagnosis", patient.diagnosis);
    addField(form, Text::tr("Family name"), family);
    addField(form, Text::tr("Given name"), given);
    addField(form, Text::tr("Birth date"), born);

    // One row more than there are identifiers, for the next.
    std::vector<std::pair<QLineEdit*, QLineEdit*>> identifiers;
    for (qsizetype i = 0; i <= patient.identifiers.size(); ++i) {
        const Identifier identifier = patient.identifiers.value(i);
        QLineEdit* value = newField("identifier", identifier.value, Text::tr("Number"));
        QLineEdit* issuer = newField("issuer", identifier.issuer, Text::tr("Issued by (optional)"));
        auto* row = new QHBoxLayout;
        row->addWidget(value);
        row->addWidget(issuer);
        form.addRow(i == 0 ? Text::tr("Patient ID") : Text::tr("Further ID"), row);
        identifiers.emplace_back(issuer, value);
    }
    const BodyFields body(form, patient.body);
    addField(form, Text::tr("Diagnosis"), diagnosis);
    QLineEdit* phone = newField("phone", patient.contact.phone, Text::tr("Telephone"));
    QLineEdit* email = newField("email", patient.contact.email, Text::tr("Email"));
    QLineEdit* address = newField("address", patient.contact.address);
    auto* reach = new QHBoxLayout;
    reach->addWidget(phone, 2);
    reach->addWidget(email, 3);
    form.addRow(Text::tr("Contact"), reach);
    addField(form, Text::tr("Home address"), address);
    auto* control = new QCheckBox(Text::tr("Biological control: no alerts, and no tests to review"));
    control->setObjectName("biologicalControl");
    control->setChecked(patient.isBiologicalControl);
    form.addRow(control);
    dialog.addNote(isNew ? Text::tr("Reference values need the birth date, sex and height.")
                         : Text::tr("A corrected birth date or sex carries into stored tests. Each test keeps its own "
                                    "height, weight and group; change those in its details."));

    Patient edited = patient;
    const bool saved = dialog.run([&] {
        edited.familyName = family->text();
        edited.givenName = given->text();
        edited.birthDate = dateIn(born).date;
        edited.body = body.value();
        edited.diagnosis = diagnosis->text().simplified();
        edited.contact = {phone->text().simplified(), email->text().trimmed(), address->text().simplified()};
        edited.isBiologicalControl = control->isChecked();
        edited.identifiers.clear();
        for (const auto& [issuer, value] : identifiers) {
            edited.identifiers.append({issuer->text(), value->text()});
        }
        edited = clinic.savePatient(edited);
    });
    return saved ? std::optional(edited) : std::nullopt;
}

} // namespace pulmo::ui
