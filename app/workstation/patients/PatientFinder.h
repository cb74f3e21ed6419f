#pragma once

#include "app/workstation/widgets/EntryList.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/Clinic.h"

namespace pulmo::ui {

/// A search field over a list of patients.
class PatientFinder : public QWidget {
    Q_OBJECT

public:
    /// `draft` fills the form of a new patient.
    explicit PatientFinder(Clinic& clinic, Patient draft = {});

    QString currentId() const { return m_list->currentId(); }
    bool isSearching() const;
    /// Reloads the list, with this patient selected if the search finds them.
    void refresh(const QString& patientId);
    /// Clears a search that would hide this patient.
    void reveal(const QString& patientId);
    /// So that Enter alone cannot pick whoever heads the list.
    void chooseNobody();
    void narrowTo(const QString& words);
    void focusSearch();
    void addPatient();

signals:
    void currentChanged();
    /// Comes before currentChanged() when the cause is a key in the search field.
    void typed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Clinic& m_clinic;
    Patient m_draft;
    QLineEdit* m_search;
    EntryList* m_list;
    QLabel* m_overflow;
};

} // namespace pulmo::ui
