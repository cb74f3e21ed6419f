#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/patients/Destination.h"
#include "app/workstation/widgets/Widgets.h"

class QComboBox;

namespace pulmo::ui {

/// Shows the current patient on a recording screen, and whether the next recording starts a test or joins today's.
class SubjectBar : public QWidget {
    Q_OBJECT

public:
    SubjectBar(Workspace& workspace, const TestKind& kind);

    /// Asks who is being measured, with the current patient offered first. False if the user cancels.
    bool choose();
    /// Further recordings go to the test in which one for `used` was stored.
    void join(const Destination& used, const QString& testId);
    /// As it is shown.
    Destination current() const;

    /// For a recording that is about to start. Asks first if the subject is not confirmed, if the test is signed, and
    /// if its stage does not fit the time since a bronchodilator. Missing if the user cancels.
    std::optional<Destination> destination();
    /// Simulated recordings and real ones never join each other's tests.
    void setSimulated(bool simulated);
    /// Until a recording is stored, the bar stays with its subject, whoever becomes current.
    void setLocked(bool locked);
    /// Whether that is still the current patient's.
    bool isCurrent(const Destination& destination) const;

signals:
    /// Another person is shown, or another height.
    void subjectChosen(std::optional<double> heightCm);
    void destinationChanged();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void followCurrentPatient();
    void showSubject();
    void offerTests();
    void takeChoice(int position);
    void giveDose(Destination choice);
    bool settleSigned(Destination& chosen);
    bool settleProvocation();
    bool settleTiming(Destination& chosen);
    Destination& lastChoice();

    Workspace& m_workspace;
    TestKind m_kind;
    std::optional<LabSubject> m_subject;
    bool m_isConfirmed = false;
    bool m_isLocked = false;
    bool m_simulated = false;
    /// By patient, so that others can be tested in between. Each counts only while its test is among the choices.
    QHash<QString, Destination> m_chosen;
    std::optional<Test> m_dosed;        ///< The subject's test whose bronchodilator is acting now.
    std::optional<Test> m_provoking;    ///< The subject's challenge that may still act.
    QString m_agreedProvocation;        ///< The challenge after which the user chose to record.
    std::vector<Destination> m_choices; ///< One for each entry of the list, without the subject.

    ElidedLabel* m_name = new ElidedLabel("subjectName", "title");
    ElidedLabel* m_facts = new ElidedLabel("subjectFacts", "quiet");
    QLabel* m_badge = newLabel({}, "badge");
    QPushButton* m_choose = newButton(tr("Pa&tient…"), "chooseSubject", "patients");
    QComboBox* m_storeAs;
    QPushButton* m_toPost = newButton(tr("&Bronchodilator…"), "toPost");
};

} // namespace pulmo::ui
