#include "app/workstation/review/Tab.h"
#include "app/workstation/review/TestDialogs.h"
#include "app/workstation/widgets/Theme.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <QPlainTextEdit>
#include <QShortcut>

namespace pulmo::ui {
namespace {

QPlainTextEdit* newTextBox(const char* name, const QString& accessibleName, const QString& placeholder, bool readOnly)
{
    auto* box = new QPlainTextEdit;
    box->setObjectName(name);
    box->setAccessibleName(accessibleName);
    box->setPlaceholderText(placeholder);
    box->setReadOnly(readOnly);
    box->setTabChangesFocus(true);
    box->setAcceptDrops(false);
    return box;
}

/// Newest first.
void showRemarks(QPlainTextEdit* box, std::vector<Remark> remarks)
{
    std::reverse(remarks.begin(), remarks.end());
    box->clear();
    QTextCharFormat byline;
    byline.setForeground(colours().quiet);
    byline.setFont(uiFont(11));
    QTextCursor cursor(box->document());
    for (const Remark& remark : remarks) {
        cursor.insertText(joinPresent({formatTime(remark.at), remark.author}, " · ") + '\n', byline);
        cursor.insertText(remark.text + "\n\n", QTextCharFormat());
    }
    box->moveCursor(QTextCursor::Start);
}

class NotesTab final : public Tab {
public:
    explicit NotesTab(Workspace& workspace) : m_workspace(workspace)
    {
        auto* layout = new QGridLayout(this);
        layout->setContentsMargins(0, 10, 0, 6);
        layout->setHorizontalSpacing(18);
        layout->setVerticalSpacing(6);
        layout->addWidget(newLabel(Text::tr("Comments"), "heading"), 0, 0);
        layout->addWidget(m_draft, 1, 0);
        layout->addWidget(m_add, 2, 0, Qt::AlignRight);
        layout->addWidget(m_retract, 4, 0, Qt::AlignRight);
        layout->addWidget(m_comments, 3, 0);
        layout->addWidget(newLabel(Text::tr("History of this test"), "heading"), 0, 1);
        layout->addWidget(m_changes, 1, 1, 4, 1);
        layout->setColumnStretch(0, 3);
        layout->setColumnStretch(1, 2);
        layout->setRowStretch(3, 1);
        m_draft->setMaximumHeight(130);
        setFocusProxy(m_draft);

        connect(m_draft, &QPlainTextEdit::textChanged, this, [this] {
            const QString text = m_draft->toPlainText();
            m_add->setEnabled(!text.trimmed().isEmpty());
            m_workspace.draftComments.remove(m_testId);
            if (m_add->isEnabled()) {
                m_workspace.draftComments.insert(m_testId, text);
            }
        });
        connect(m_add, &QPushButton::clicked, this, [this] {
            if (guarded(this, [this] { m_workspace.addDraftComment(m_testId); })) {
                m_draft->setFocus();
            }
        });
        connect(m_retract, &QPushButton::clicked, this, [this] {
            if (retractComment(this, m_workspace.clinic(), m_testId, m_shown)) {
                emit m_workspace.changed();
            }
        });
        auto* send = new QShortcut(Qt::CTRL | Qt::Key_Return, m_draft, m_add, &QPushButton::click);
        send->setContext(Qt::WidgetShortcut);
    }

    void present(const CaseFile& file) override
    {
        m_testId = file.review.test.id;
        // Left alone while it is being typed in, since any change in the archive comes here.
        if (const QString draft = m_workspace.draftComments.value(m_testId);
            draft.isEmpty() || draft != m_draft->toPlainText()) {
            m_draft->setPlainText(draft);
        }
        const bool mayWrite = m_workspace.clinic().has(Right::RunTests);
        for (QWidget* part : std::initializer_list<QWidget*>{m_draft, m_add, m_retract}) {
            part->setVisible(mayWrite);
        }
        m_shown = file.comments;
        m_retract->setEnabled(!m_shown.empty());
        showRemarks(m_comments, file.comments);
        showRemarks(m_changes, file.changes);
    }

private:
    Workspace& m_workspace;
    QString m_testId;
    std::vector<Remark> m_shown;
    QPushButton* m_retract = newButton(Text::tr("Retract a comment…"), "retractComment");
    QPlainTextEdit* m_draft = newTextBox("draftComment", Text::tr("New comment"),
                                         Text::tr("Your comment is printed on the report. Ctrl+Enter adds it."), false);
    QPushButton* m_add = newButton(Text::tr("Add comment"), "addComment");
    QPlainTextEdit* m_comments = newTextBox("comments", Text::tr("Comments"), Text::tr("No comments yet."), true);
    QPlainTextEdit* m_changes =
        newTextBox("changes", Text::tr("History of this test"), Text::tr("It is shown to staff only."), true);
};

} // namespace

Tab* newNotesTab(Workspace& workspace)
{
    return new NotesTab(workspace);
}

} // namespace pulmo::ui
