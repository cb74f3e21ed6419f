#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/signing/Drafts.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/visits/VisitFile.h"

#include <QTimer>

class QPlainTextEdit;

namespace pulmo::ui {

/// The technician's comment and the interpretation of the test in view. The patient's physician can edit the second.
class InterpretationPanel : public QWidget {
    Q_OBJECT

public:
    explicit InterpretationPanel(Workspace& workspace, TextScope scope = TextScope::Test);

    void present(const std::optional<CaseFile>& file);
    /// For a panel whose scope is the visit.
    void present(const VisitFile& visit);
    void startEditing();

    /// What signing would sign. Its text is empty for the automatic interpretation.
    PhysicianText chosenText() const { return m_draft.value_or(m_subject.lastSigned); }
    /// Whether the test is signed, and with another text than that.
    bool isAmended() const;
    /// Whether the physician has words of their own that a report would now lack.
    bool hasUnsignedText() const;
    /// Stores what has been typed. False if the archive would not take it.
    bool keepDrafts();
    /// Signing has taken the draft out of the archive.
    void markSigned(const QString& testId);

signals:
    void edited();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// What the panel needs of a test.
    struct Subject {
        QString testId;
        QString patientId;
        bool mayEdit = false;
        Language language = Language::English; ///< Of its report.
        QString automatic;
        QString basis;
        QString shown;            ///< To those who do not edit it.
        PhysicianText lastSigned; ///< Even if the test has changed since.
        std::optional<Signature> signature;
        bool isReanalysed = false;
        bool isOfVisit = false; ///< The test was signed with its visit, whose report is where its text is edited.
    };

    static Subject subjectOf(const CaseFile& file);
    void take(const Subject& subject, const std::optional<Visit>& visit);
    bool isEditing() const;
    QString wantedText() const;
    void takeTyping();
    void choose(const PhysicianText& text);
    void replaceText(const QString& text);
    void insertPhrase(const QString& phrase);
    void showState();
    QString describeState() const;
    void fitHeight();

    Workspace& m_workspace;
    TextScope m_scope;
    Drafts m_drafts;
    Subject m_subject;
    std::optional<PhysicianText> m_draft;
    bool m_isUnlocked = false; ///< A signed text is edited only on request.
    bool m_isFilling = false;
    QString m_textInEditor; ///< What it stands for, which for an empty editor is the automatic text.
    QTimer m_pause;

    QPlainTextEdit* m_editor;
    QLabel* m_comment = newParagraph("technicianComment");
    ElidedLabel* m_state = new ElidedLabel("interpretationState", "small");
    QLabel* m_outdated = newParagraph("outdatedText", "notice");
    QLabel* m_problem = newParagraph("draftProblem", "error");
    QPushButton* m_checked = newButton(tr("It still holds"), "textStillHolds", {}, "compact");
    QPushButton* m_amend = newButton(tr("Amend"), "amend", {}, "compact");
    QPushButton* m_discard = newButton(tr("Signed text"), "backToSigned", {}, "compact");
    QPushButton* m_reset = newButton(tr("Automatic text"), "backToAutomatic", {}, "compact");
    QPushButton* m_phrases = newButton(tr("Phrases") + " ▾", "phrases", {}, "compact");
};

QString resultsChangedSinceWritten();

/// Stores every draft in the window. If that fails, it asks whether to leave all the same.
bool mayLeaveDrafts(QWidget* window);

} // namespace pulmo::ui
