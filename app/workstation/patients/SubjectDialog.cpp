#include "app/workstation/patients/SubjectDialog.h"

#include "app/workstation/forms/Fields.h"
#include "app/workstation/patients/PatientFinder.h"
#include "core/clinic/Validation.h"
#include "core/clinic/lab/Lab.h"
#include "core/records/Error.h"
#include "core/records/Language.h"

namespace pulmo::ui {

std::optional<LabSubject> askSubject(QWidget* parent, Clinic& clinic, const QString& title, const QString& patientId)
{
    FormDialog dialog(parent, "subjectDialog", title, Text::tr("Choose"));
    auto* finder = new PatientFinder(clinic);
    QLineEdit* code = newField("studyCode");
    QLineEdit* height = newNumberField("height", {});
    QLineEdit* age = newNumberField("age", {});
    finder->setMinimumHeight(250);
    dialog.form().addRow(finder);
    addField(dialog.form(), Text::tr("Or a study code"), code);
    addField(dialog.form(), Text::tr("Height (cm)"), height);
    addField(dialog.form(), Text::tr("Age (years)"), age);
    dialog.addNote(Text::tr("With nobody chosen, the tests wait in the Unassigned tray."));
    finder->refresh({});
    finder->chooseNobody();
    const auto chosen = [&] {
        const std::vector<Patient> found = clinic.findPatients(finder->currentId());
        return found.empty() ? std::nullopt : std::optional(found.front());
    };
    QObject::connect(finder, &PatientFinder::currentChanged, &dialog, [&] {
        guarded(&dialog, [&] {
            const Patient patient = chosen().value_or(Patient());
            const std::optional<double> years = Lab(clinic).ageToday(patient);
            code->setText(patient.id.isEmpty() ? code->text() : QString());
            height->setText(patient.body.heightCm ? decimal(*patient.body.heightCm) : QString());
            age->setText(years ? decimal(std::floor(*years * 10) / 10) : QString());
            age->setEnabled(!patient.birthDate.isValid());
        });
    });
    QObject::connect(code, &QLineEdit::textEdited, finder, [&] {
        if (!finder->currentId().isEmpty()) {
            finder->chooseNobody();
        }
    });
    if (!patientId.isEmpty()) {
        finder->reveal(patientId);
        emit finder->currentChanged();
        height->setFocus();
    }

    std::optional<LabSubject> subject;
    dialog.run([&] {
        LabSubject typed{chosen(), numberIn(height), numberIn(age)};
        validate(Demographics{.heightCm = typed.heightCm});
        validateAge(typed.ageYears);
        if (!code->text().trimmed().isEmpty()) {
            typed.patient = Lab(clinic).studySubject(code->text());
            typed.heightCm = typed.heightCm ? typed.heightCm : typed.patient->body.heightCm;
            typed.ageYears = typed.ageYears ? typed.ageYears : Lab(clinic).ageToday(*typed.patient);
        }
        const QDate born = typed.patient ? typed.patient->birthDate : QDate();
        validateHeightForAge(typed.heightCm, born.isValid() ? decimalAge(born, QDate::currentDate()) : typed.ageYears);
        subject = typed;
    });
    return subject;
}

} // namespace pulmo::ui
