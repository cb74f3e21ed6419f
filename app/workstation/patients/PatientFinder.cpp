#include "app/workstation/patients/PatientFinder.h"

#include "app/workstation/patients/PatientDialog.h"
#include "app/workstation/widgets/Theme.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace pulmo::ui {

PatientFinder::PatientFinder(Clinic& clinic, Patient draft)
    : m_clinic(clinic), m_draft(std::move(draft)), m_search(newField("search", {}, tr("Name, ID or birth date"))),
      m_list(new EntryList("patientList", tr("Patients"))), m_overflow(newLabel({}, "small"))
{
    m_search->addAction(icon("search", &Colours::quiet), QLineEdit::LeadingPosition);
    m_draft.id.clear();
    m_search->setClearButtonEnabled(true);
    m_search->installEventFilter(this);
    QPushButton* add = newButton({}, "addPatient", "add");
    add->setAccessibleName(tr("New patient"));
    add->setToolTip(tr("New patient"));

    auto* top = new QHBoxLayout;
    top->addWidget(m_search, 1);
    top->addWidget(add);
    if (!clinic.has(Right::EditPatients)) {
        add->hide();
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_overflow);

    connect(m_search, &QLineEdit::textChanged, this, [this] {
        refresh(currentId());
        emit typed();
        emit currentChanged();
    });
    connect(m_list, &QListWidget::itemSelectionChanged, this, &PatientFinder::currentChanged);
    connect(add, &QPushButton::clicked, this, &PatientFinder::addPatient);
}

bool PatientFinder::isSearching() const
{
    return !m_search->text().isEmpty();
}

void PatientFinder::refresh(const QString& patientId)
{
    constexpr int mostListed = 300;
    guarded(this, [&] {
        std::vector<Patient> patients = m_clinic.patients(m_search->text(), mostListed + 1);
        const bool overflows = std::ssize(patients) > mostListed;
        if (overflows) {
            patients.pop_back();
            // The patient in view stays on the list, wherever the alphabet puts them.
            const bool listed =
                std::any_of(patients.begin(), patients.end(), [&](const Patient& p) { return p.id == patientId; });
            if (const std::vector<Patient> shown = m_clinic.findPatients(patientId); !listed && !isSearching()) {
                patients.insert(patients.begin(), shown.begin(), shown.end());
            }
        }
        showText(m_overflow, overflows ? tr("There are more. Type to narrow the list.") : QString());
        m_list->setEmptyText(isSearching() ? tr("No patient matches.") : tr("No patients yet."));
        m_list->present(entriesOf(patients), patientId);
    });
}

void PatientFinder::reveal(const QString& patientId)
{
    refresh(patientId);
    if (currentId() != patientId) {
        const QSignalBlocker quiet(m_search);
        m_search->clear();
        refresh(patientId);
    }
}

void PatientFinder::chooseNobody()
{
    m_list->clearSelection();
    emit currentChanged();
}

void PatientFinder::narrowTo(const QString& words)
{
    m_search->setText(words);
    m_search->selectAll();
}

void PatientFinder::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

void PatientFinder::addPatient()
{
    if (const std::optional<Patient> added = editPatient(this, m_clinic, m_draft)) {
        reveal(added->id);
        emit currentChanged();
    }
}

/// The arrow keys walk the list while the cursor stays in the search field.
bool PatientFinder::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    return (key == Qt::Key_Up || key == Qt::Key_Down) && QCoreApplication::sendEvent(m_list, event);
}

} // namespace pulmo::ui
