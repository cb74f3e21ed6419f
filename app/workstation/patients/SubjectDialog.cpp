#include "app/workstation/patients/SubjectDialog.h"

#include "app/workstation/forms/Fields.h"
#include "app/workstation/patients/PatientFinder.h"
#include "app/workstation/patients/VisitFields.h"
#include "core/clinic/Validation.h"
#include "core/clinic/lab/Lab.h"
#include "core/records/Error.h"
#include "core/records/Language.h"

#include <QTimer>

namespace pulmo::ui {

namespace {

class SubjectDialog final : public FormDialog {
public:
    SubjectDialog(QWidget* parent, Clinic& clinic, const QString& title)
        : FormDialog(parent, "subjectDialog", title, Text::tr("Choose")), m_clinic(clinic),
          m_finder(new PatientFinder(clinic))
    {
        form().addRow(m_columns);
        m_columns->setSpacing(24);
        m_columns->addLayout(m_person);
        m_person->setSpacing(8);
        m_finder->setMinimumSize(280, 230);
        m_person->addRow(m_finder);
        addField(*m_person, Text::tr("Or a study code"), m_code);
        addField(*m_person, Text::tr("Height (cm)"), m_height);
        addField(*m_person, Text::tr("Age (years)"), m_age);
        m_finder->refresh({});
        m_finder->chooseNobody();
        connect(m_finder, &PatientFinder::currentChanged, this, [this] { guarded(this, [this] { showPerson(); }); });
        connect(m_code, &QLineEdit::textEdited, this, [this] {
            if (!m_finder->currentId().isEmpty()) {
                m_finder->chooseNobody();
            }
        });
    }

    void addVisit()
    {
        m_sex = newChoice<Sex>("sex", {}, Text::tr("Not given"));
        m_weight = newNumberField("weight", {});
        m_visit = new VisitFields;
        addField(*m_person, Text::tr("Sex"), m_sex);
        addField(*m_person, Text::tr("Weight (kg)"), m_weight);
        m_visitTitle = new ElidedLabel("visitTitle", "heading");
        auto* column = new QVBoxLayout;
        m_columns->addLayout(column);
        column->addWidget(m_visitTitle);
        column->addWidget(m_visit);
        column->addStretch();
        m_missing = newParagraph("missingForReference", "notice");
        form().addRow(m_missing);
        for (const QLineEdit* field : {m_height, m_age}) {
            connect(field, &QLineEdit::textChanged, this, [this] { showMissing(); });
        }
        connect(m_sex, &QComboBox::currentIndexChanged, this, [this] { showMissing(); });
        // A patient who merely heads the list between two keys is neither loaded nor audited as seen.
        m_typing.setSingleShot(true);
        m_typing.setInterval(200);
        connect(m_finder, &PatientFinder::typed, &m_typing, qOverload<>(&QTimer::start));
        connect(&m_typing, &QTimer::timeout, this, [this] { guarded(this, [this] { showVisit(chosen()); }); });
        showPerson();
    }

    std::optional<LabSubject> ask(const QString& patientId)
    {
        addNote(Text::tr("With nobody chosen, the tests wait in the Unassigned tray."));
        if (!patientId.isEmpty()) {
            m_finder->reveal(patientId);
            emit m_finder->currentChanged();
            m_height->setFocus();
        }
        std::optional<LabSubject> subject;
        run([&] {
            LabSubject typed = typedSubject();
            if (m_visit != nullptr && typed.patient && typed.patient->id == m_finder->currentId()) {
                typed.patient = saveVisitOf(*typed.patient);
            }
            subject = typed;
        });
        return subject;
    }

private:
    std::optional<Patient> chosen() const
    {
        const std::vector<Patient> found = m_clinic.findPatients(m_finder->currentId());
        return found.empty() ? std::nullopt : std::optional(found.front());
    }

    void showPerson()
    {
        const std::optional<Patient> found = chosen();
        const Patient patient = found.value_or(Patient());
        const std::optional<double> years = Lab(m_clinic).ageToday(patient);
        if (found) {
            m_code->clear();
        }
        // Files may be of any day, so only a live test starts from today's height.
        const std::optional<double> heightCm =
            m_visit != nullptr ? Visits(m_clinic).heightOn(patient, QDate::currentDate()) : patient.body.heightCm;
        m_height->setText(heightCm ? decimal(*heightCm) : QString());
        m_age->setText(years ? decimal(std::floor(*years * 10) / 10) : QString());
        m_age->setEnabled(!patient.birthDate.isValid());
        if (m_visit == nullptr) {
            return;
        }
        m_sex->setCurrentIndex(patient.body.sex ? m_sex->findData(keyText(*patient.body.sex)) : 0);
        m_sex->setEnabled(found && !patient.body.sex);
        m_weight->setText(patient.body.weightKg ? decimal(*patient.body.weightKg, 'g', 10) : QString());
        m_weight->setModified(false);
        m_weight->setEnabled(found.has_value());
        showMissing();
        const bool isShown = m_visit->draft().visit.patientId == patient.id;
        showVisit(m_typing.isActive() && !isShown ? std::nullopt : found);
    }

    /// A warning only, since a test without reference values is better than none.
    void showMissing()
    {
        const bool isWhole = !m_height->text().isEmpty() && !m_age->text().isEmpty() && m_sex->currentIndex() > 0;
        const bool warns = !isWhole && !m_finder->currentId().isEmpty();
        showText(m_missing, warns ? Text::tr("Reference values need the height, age and sex.") : QString());
    }

    void showVisit(const std::optional<Patient>& patient)
    {
        if (patient && m_visit->draft().visit.patientId == patient->id) {
            return;
        }
        // First, so that a failure leaves nobody else's answers in view.
        m_visit->present({});
        m_visit->setEnabled(false);
        m_visitTitle->setWholeText(Text::tr("Today's visit"));
        if (patient) {
            m_visit->present(Visits(m_clinic).draft(patient->id, QDate::currentDate()));
            m_visit->setEnabled(true);
            m_visitTitle->setWholeText(Text::tr("Today's visit") + " · " + patient->label());
        }
    }

    LabSubject typedSubject()
    {
        LabSubject typed{chosen(), numberIn(m_height), numberIn(m_age)};
        validate(Demographics{.heightCm = typed.heightCm});
        validateAge(typed.ageYears);
        if (!m_code->text().trimmed().isEmpty()) {
            typed.patient = Lab(m_clinic).studySubject(m_code->text());
            typed.heightCm = typed.heightCm ? typed.heightCm : typed.patient->body.heightCm;
            typed.ageYears = typed.ageYears ? typed.ageYears : Lab(m_clinic).ageToday(*typed.patient);
        }
        const QDate born = typed.patient ? typed.patient->birthDate : QDate();
        validateHeightForAge(typed.heightCm, born.isValid() ? decimalAge(born, QDate::currentDate()) : typed.ageYears);
        return typed;
    }

    /// Returns the patient as they are now stored.
    Patient saveVisitOf(Patient patient)
    {
        Demographics body = patient.body;
        body.sex = body.sex ? body.sex : choiceIn<Sex>(m_sex);
        body.weightKg = m_weight->isModified() ? numberIn(m_weight) : body.weightKg;
        validate(body);
        const VisitDraft& draft = m_visit->draft();
        const Visit visit = m_visit->value();
        // Accepting answers as they stand never takes a signature from a test.
        const bool isNew = visit.id.isEmpty() && draft.signedTests == 0;
        if (visit.patientId == patient.id && (isNew || visit.details != draft.visit.details)) {
            const Visit saved = Visits(m_clinic).save(visit);
            m_visit->present({saved}); // In case the form stays open, and saves again.
        }
        if (body == patient.body) {
            return patient;
        }
        patient.body = body;
        return m_clinic.savePatient(patient);
    }

    Clinic& m_clinic;
    QHBoxLayout* m_columns = new QHBoxLayout;
    QFormLayout* m_person = new QFormLayout;
    PatientFinder* m_finder;
    QLineEdit* m_code = newField("studyCode");
    QLineEdit* m_height = newNumberField("height", {});
    QLineEdit* m_age = newNumberField("age", {});
    // Null in a form without a visit.
    QComboBox* m_sex = nullptr;
    QLineEdit* m_weight = nullptr;
    ElidedLabel* m_visitTitle = nullptr;
    QLabel* m_missing = nullptr;
    VisitFields* m_visit = nullptr;
    QTimer m_typing;
};

} // namespace

std::optional<LabSubject> askSubject(QWidget* parent, Clinic& clinic, const QString& title, const QString& patientId)
{
    SubjectDialog dialog(parent, clinic, title);
    dialog.addVisit();
    return dialog.ask(patientId);
}

std::optional<LabSubject> askOwnerOfFiles(QWidget* parent, Clinic& clinic, const QString& title)
{
    return SubjectDialog(parent, clinic, title).ask({});
}

} // namespace pulmo::ui
