#include "app/workstation/review/AssignDialog.h"

#include "app/workstation/forms/Fields.h"
#include "app/workstation/patients/PatientFinder.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/tests/Reassignment.h"
#include "core/clinic/visits/VisitFile.h"
#include "core/clinic/visits/Visits.h"
#include "core/records/notices/Notice.h"
#include "reports/tables/PeopleTable.h"

#include <QRadioButton>

namespace pulmo::ui {
namespace {

/// The choice between the patient's sex and height and the test's own.
class BodyChoiceFields final : public QWidget {
public:
    BodyChoiceFields()
    {
        m_patients->setObjectName("takePatientsBody");
        m_tests->setObjectName("keepTestsBody");
        m_later->setObjectName("settleLater");
        m_height->setAccessibleName(Text::tr("Height on the day of the test (cm)"));
        m_height->setFixedWidth(70);
        auto* first = new QHBoxLayout;
        first->addWidget(m_patients);
        first->addWidget(m_height);
        first->addWidget(newLabel("cm"), 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(4);
        layout->addLayout(first);
        layout->addWidget(m_hint);
        layout->addWidget(m_tests);
        layout->addWidget(m_later);
        m_hint->setContentsMargins(22, 0, 0, 0);
        connect(m_height, &QLineEdit::textEdited, m_patients, [this] { m_patients->setChecked(true); });
    }

    void hideLater() { m_later->hide(); }

    void present(const BodyComparison& comparison)
    {
        const Demographics& own = comparison.ofPatient;
        const bool isHeightKnown = own.heightCm && !comparison.mayHaveGrown;
        m_patients->setText(Text::tr("Read it with the patient's values: %1").arg(sexAndGroup(own)));
        m_tests->setText(Text::tr("Keep the test's, for the reason below: %1")
                             .arg(joinPresent({sexAndGroup(comparison.ofTest), heightOf(comparison.ofTest)}, " · ")));
        m_height->setText(isHeightKnown ? decimal(own.heightCm.value()) : QString());
        showText(m_hint, hintOn(comparison));
        QRadioButton* offered = isHeightKnown || m_later->isHidden() ? m_patients : m_later;
        offered->setChecked(true);
    }

    BodyAnswer answer(const QString& reason) const
    {
        if (m_tests->isChecked()) {
            return {BodyChoice::Tests, {}, reason};
        }
        if (m_patients->isChecked()) {
            return {BodyChoice::Patients, numberIn(m_height)};
        }
        return {};
    }

private:
    static QString heightOf(const Demographics& body) { return describeBody({.heightCm = body.heightCm}, {}); }

    static QString sexAndGroup(const Demographics& body)
    {
        return joinPresent({body.sex ? nameOf(*body.sex) : QString(), body.group ? nameOf(*body.group) : QString()},
                           " · ");
    }

    static QString hintOn(const BodyComparison& comparison)
    {
        if (!comparison.ofPatient.heightCm) {
            return Text::tr("The patient's height is not known. Give it as it was on the day of the test.");
        }
        const QString height = heightOf(comparison.ofPatient);
        QString source = Text::tr("Their record gives %1.").arg(height);
        if (comparison.heightDay.isValid()) {
            source = Text::tr("Their test of %1 gives %2.").arg(formatDate(comparison.heightDay), height);
        }
        if (comparison.mayHaveGrown) {
            return source + ' ' + Text::tr("A child grows, so give the height on the day of this test.");
        }
        return comparison.heightDay.isValid() ? source : QString();
    }

    QRadioButton* m_patients = new QRadioButton;
    QRadioButton* m_tests = new QRadioButton;
    QRadioButton* m_later = new QRadioButton(Text::tr("Decide later. Until then it cannot be signed"));
    QLineEdit* m_height = newNumberField("heightThen", {});
    QLabel* m_hint = newParagraph("heightHint", "quiet");
};

TableView* addPeople(FormDialog& dialog)
{
    auto* people = new TableView("people", Text::tr("The test and the patient"), TableView::Height::AllRows);
    people->setMinimumWidth(560);
    people->setFocusPolicy(Qt::NoFocus);
    dialog.form().addRow(people);
    return people;
}

/// Whose the test is so far, with the sex and height that it is read with.
PersonColumn holderOf(Clinic& clinic, const Test& test)
{
    PersonColumn column{Text::tr("The file says"), test.claimed};
    if (const std::vector<Patient> owner = clinic.findPatients(test.patientId); !owner.empty()) {
        column = {Text::tr("Until now"), owner.front()};
    }
    column.person.body = test.body.filledFrom(column.person.body);
    return column;
}

} // namespace

void addNoteOnVisitSignature(FormDialog& dialog, Clinic& clinic, const Test& test)
{
    if (!test.reviewed || test.withdrawn || test.patientId.isEmpty() ||
        !clinic.may(Right::SeeResults, test.patientId)) {
        return;
    }
    guarded(dialog.parentWidget(), [&] {
        if (const CaseFile file = clinic.open(test.id); file.currentSignature() && isSignedWithVisit(file)) {
            dialog.addNote(Text::tr("This test was signed with its visit. The visit's other tests will lose their "
                                    "signature, and must be signed again."),
                           "notice");
        }
    });
}

void addNoteOnVisitLeft(FormDialog& dialog, Clinic& clinic, const Test& test)
{
    if (test.atHome || test.patientId.isEmpty() || !clinic.may(Right::SeeResults, test.patientId)) {
        return;
    }
    guarded(dialog.parentWidget(), [&] {
        if (Visits(clinic).on(test.patientId, test.takenAt.date)) {
            dialog.addNote(Text::tr("The details of the visit, with the technician's comment, do not move with the "
                                    "test. If they are someone else's answers, first clear them under Visit details."),
                           "notice");
        }
    });
}

QString assignTest(QWidget* parent, Clinic& clinic, const Test& test)
{
    FormDialog dialog(parent, "assignDialog", Text::tr("Assign the test"), Text::tr("Assign"));
    auto* finder = new PatientFinder(clinic, test.claimed);
    finder->setFixedHeight(190);
    dialog.form().addRow(finder);
    TableView* people = addPeople(dialog);
    QLabel* doubt = newParagraph("doubt", "notice");
    auto* body = new BodyChoiceFields;
    QLineEdit* reason = newField("reason");
    dialog.form().addRow(doubt);
    dialog.form().addRow(body);
    addField(dialog.form(), Text::tr("Reason"), reason);
    addNoteOnVisitLeft(dialog, clinic, test);
    addNoteOnVisitSignature(dialog, clinic, test);

    PersonColumn holder;
    guarded(parent, [&] { holder = holderOf(clinic, test); });
    QString objection;
    const auto showChosen = [&] {
        Patient chosen;
        std::optional<BodyComparison> question;
        objection.clear();
        try {
            if (const std::vector<Patient> found = clinic.findPatients(finder->currentId()); !found.empty()) {
                chosen = found.front();
                objection = inWords(contradiction(test.claimed, chosen));
                question = Reassignment(clinic).question(test, chosen.id);
            }
        } catch (const Error& error) {
            objection = error.message();
        }
        people->present(peopleTable(holder, {Text::tr("Assign to"), chosen}));
        showText(doubt, objection);
        body->setVisible(question.has_value());
        if (question) {
            body->present(*question);
        }
    };
    QObject::connect(finder, &PatientFinder::currentChanged, &dialog, showChosen);
    finder->refresh({});
    // A test that is being taken from a patient is seldom for the one whom its file names.
    if (test.patientId.isEmpty() && !clinic.patients(test.claimed.number(), 1).empty()) {
        finder->narrowTo(test.claimed.number());
    }
    finder->chooseNobody();
    const bool assigned = dialog.run([&] {
        if (finder->currentId().isEmpty()) {
            throw Error(Text::tr("Choose a patient, or add one."));
        }
        if (!objection.isEmpty() && reason->text().trimmed().isEmpty()) {
            throw Error(Text::tr("The file and the patient do not agree. Give a reason to assign it anyway."));
        }
        const BodyAnswer answer = body->isHidden() ? BodyAnswer() : body->answer(reason->text());
        Reassignment(clinic).assign(test, finder->currentId(), reason->text(), answer);
    });
    return assigned ? finder->currentId() : QString();
}

bool settleBody(QWidget* parent, Clinic& clinic, const Test& test, const Patient& patient)
{
    const std::optional<BodyComparison> question = Reassignment(clinic).question(test, patient.id);
    if (!question) {
        throw Refusal(Text::tr("Your role does not allow this."));
    }
    FormDialog dialog(parent, "settleDialog", Text::tr("Sex and height of the test"), Text::tr("Apply"));
    Patient tested = test.claimed;
    tested.body = test.body;
    addPeople(dialog)->present(peopleTable({Text::tr("The test"), tested}, {Text::tr("Its patient"), patient}));
    auto* body = new BodyChoiceFields;
    body->hideLater();
    body->present(*question);
    dialog.form().addRow(body);
    QLineEdit* reason = newField("reason");
    addField(dialog.form(), Text::tr("Reason"), reason);
    dialog.addNote(
        Text::tr("This changes the predicted values of this test alone. The patient's record stays as it is."));
    return dialog.run([&] { Reassignment(clinic).settle(test, body->answer(reason->text())); });
}

} // namespace pulmo::ui
