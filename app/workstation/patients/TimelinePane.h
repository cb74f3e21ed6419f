#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/patients/TimelineList.h"
#include "core/clinic/visits/Timeline.h"
#include "core/records/Visit.h"

class QComboBox;
class QPushButton;

namespace pulmo::ui {

/// A patient's visits and runs of home tests, under their filters.
class TimelinePane : public QWidget {
    Q_OBJECT

public:
    explicit TimelinePane(Workspace& workspace);

    /// Selects that test, or else the newest. A filter or a fold that would hide it gives way. Emits no signal.
    void load(const QString& patientId, const QString& testId);
    QString currentId() const { return m_list->currentId(); }
    /// Whether the patient has tests, and the filter admits none.
    bool hidesAll() const { return m_groups.empty() && !m_tests.empty(); }

signals:
    void currentChanged();

private:
    void offerKinds();
    TimelineFilter filter() const;
    void showRows(const QString& testId);
    void addVisitRows(std::vector<TimelineList::Row>& rows, const TimelineGroup& group) const;
    void addHomeRows(std::vector<TimelineList::Row>& rows, const TimelineGroup& group) const;
    TimelineList::Row rowOf(const TestEntry& entry) const;
    bool isOpen(const TimelineGroup& group) const;
    /// Null if the filter hides the test.
    const TimelineGroup* groupOf(const QString& testId) const;
    void toggle(const QString& testId);
    void applyFilter();
    void offerVisit();

    Workspace& m_workspace;
    QString m_patientId;
    std::vector<TestEntry> m_tests;
    std::vector<Visit> m_visits;
    QStringList m_signed;
    std::vector<TimelineGroup> m_groups;
    QSet<QString> m_opened; ///< A run is open if one of its tests is here.

    QComboBox* m_place;
    QComboBox* m_kind;
    QPushButton* m_editVisit;
    TimelineList* m_list = new TimelineList;
};

/// "Clinic and home", "Clinic" and "Home".
QComboBox* newPlaceChoice(const char* name);
std::optional<TestPlace> placeIn(const QComboBox* box);

} // namespace pulmo::ui
