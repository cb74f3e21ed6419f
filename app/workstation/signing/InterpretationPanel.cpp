#include "app/workstation/signing/InterpretationPanel.h"

#include "app/workstation/signing/PhraseLibrary.h"
#include "core/records/Error.h"
#include "reports/exchange/SignedResult.h"
#include "reports/visit/VisitInterpretation.h"
#include "reports/wording/Names.h"

#include <QMenu>
#include <QPlainTextEdit>
#include <QScopedValueRollback>
#include <QShortcut>

namespace pulmo::ui {
namespace {

constexpr int typingPauseMs = 1000;
constexpr int storeAgainMs = 20'000;

} // namespace

InterpretationPanel::InterpretationPanel(Workspace& workspace, TextScope scope)
    : m_workspace(workspace), m_scope(scope), m_drafts(workspace.clinic(), scope), m_editor(new QPlainTextEdit)
{
    setObjectName("underRule");
    setAttribute(Qt::WA_StyledBackground);
    m_editor->setObjectName("interpretation");
    m_editor->setAccessibleName(tr("Interpretation"));
    m_editor->setTabChangesFocus(true);
    m_editor->setAcceptDrops(false);
    m_amend->setToolTip(tr("Edit the signed text, and sign it as a correction (F2)"));
    m_reset->setToolTip(tr("Put the automatic text back. Ctrl+Z undoes that"));
    m_discard->setToolTip(tr("Put the signed text back. Ctrl+Z undoes that"));
    m_phrases->setToolTip(tr("Insert one of the clinic's phrases (Ctrl+Space)"));
    m_phrases->setAccessibleName(tr("Phrases"));
    m_phrases->setMenu(newPhraseMenu(
        m_phrases, workspace.clinic(), [this] { return m_subject.language; },
        [this](const QString& phrase) { insertPhrase(phrase); }));

    auto* bar = new QHBoxLayout;
    bar->setSpacing(6);
    bar->addWidget(newLabel(tr("Interpretation"), "heading"));
    bar->addWidget(m_state, 1);
    for (QPushButton* button : {m_amend, m_discard, m_reset, m_phrases}) {
        bar->addWidget(button);
    }
    auto* warning = new QHBoxLayout;
    warning->setSpacing(6);
    warning->addWidget(m_outdated, 1);
    warning->addWidget(m_checked);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 4);
    layout->setSpacing(3);
    layout->addWidget(m_comment);
    layout->addLayout(bar);
    layout->addLayout(warning);
    layout->addWidget(m_problem);
    layout->addWidget(m_editor);
    m_problem->hide();

    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &InterpretationPanel::keepDrafts);
    connect(m_editor, &QPlainTextEdit::textChanged, this, &InterpretationPanel::takeTyping);
    connect(m_editor->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &InterpretationPanel::fitHeight, Qt::QueuedConnection);
    connect(m_amend, &QPushButton::clicked, this, &InterpretationPanel::startEditing);
    connect(m_reset, &QPushButton::clicked, this, [this] { replaceText(m_subject.automatic); });
    connect(m_discard, &QPushButton::clicked, this, [this] {
        const QString text = m_subject.lastSigned.text;
        replaceText(text.isEmpty() ? m_subject.automatic : text);
        choose(m_subject.lastSigned);
    });
    connect(m_checked, &QPushButton::clicked, this, [this] { choose({chosenText().text, m_subject.basis}); });
    new QShortcut(Qt::CTRL | Qt::Key_Space, m_phrases, m_phrases, &QPushButton::showMenu);
}

InterpretationPanel::Subject InterpretationPanel::subjectOf(const CaseFile& file)
{
    const Test& test = file.review.test;
    Subject subject;
    subject.testId = test.id;
    subject.patientId = test.patientId;
    subject.isOfVisit = isSignedWithVisit(file);
    subject.mayEdit = file.care && !test.withdrawn && !subject.isOfVisit;
    subject.language = file.settings.languageOfReports();
    subject.shown = shownInterpretation(file).paragraphs.join('\n');
    subject.signature = file.currentSignature();
    if (!subject.mayEdit) {
        return subject;
    }
    subject.basis = interpretationBasis(file);
    subject.isReanalysed = !describeReanalysis(file).isEmpty();
    if (!file.signatures.empty()) {
        subject.lastSigned = physicianTextIn(file.signatures.back().values.value_or(SignedValues()).statement);
    }
    // What is edited goes on the report as it is, so it starts in the report's language.
    const InLanguage ofReport(subject.language);
    subject.automatic = automaticInterpretation(file).join('\n');
    return subject;
}

void InterpretationPanel::present(const std::optional<CaseFile>& file)
{
    const bool hasResults = file && traitsOf(file->review.test).hasResults;
    take(hasResults ? subjectOf(*file) : Subject(), file ? file->visit : std::nullopt);
}

void InterpretationPanel::present(const VisitFile& visit)
{
    const CaseFile& first = visit.first();
    Subject subject;
    subject.testId = visit.draftHolder();
    subject.patientId = first.review.test.patientId;
    subject.mayEdit = first.care.has_value();
    subject.language = first.settings.languageOfReports();
    subject.shown = shownInterpretation(visit).paragraphs.join('\n');
    subject.signature = visit.currentSignature();
    subject.basis = interpretationBasis(visit);
    subject.isReanalysed = isReanalysed(visit);
    subject.lastSigned = lastSignedText(visit);
    {
        const InLanguage ofReport(subject.language);
        subject.automatic = automaticInterpretation(visit).join('\n');
    }
    take(subject, first.visit);
}

void InterpretationPanel::take(const Subject& subject, const std::optional<Visit>& visit)
{
    const Subject former = std::exchange(m_subject, subject);
    const bool isAnother = former.testId != m_subject.testId || former.patientId != m_subject.patientId;
    if (isAnother) {
        m_isUnlocked = false;
        keepDrafts();
    }
    m_draft.reset();
    if (m_subject.mayEdit) {
        try {
            m_draft = m_drafts.of(m_subject.testId, m_subject.patientId);
        } catch (const Error& error) {
            showText(m_problem, error.message());
        }
    }
    const QString comment = visit ? visit->details.technicalComment.simplified() : QString();
    showText(m_comment, comment.isEmpty() ? QString() : tr("Technician's comment: %1").arg(comment));
    // Left alone while it is being typed in, since any change in the archive comes here.
    if (isAnother || wantedText() != m_textInEditor) {
        const QScopedValueRollback filling(m_isFilling, true);
        m_textInEditor = wantedText();
        m_editor->setPlainText(m_textInEditor);
    }
    showState();
}

bool InterpretationPanel::isEditing() const
{
    return m_subject.mayEdit && (!m_subject.signature || m_isUnlocked || m_draft);
}

QString InterpretationPanel::wantedText() const
{
    if (!isEditing()) {
        return m_subject.shown;
    }
    return chosenText().text.isEmpty() ? m_subject.automatic : chosenText().text;
}

bool InterpretationPanel::isAmended() const
{
    return m_subject.signature && chosenText().text.trimmed() != m_subject.lastSigned.text;
}

bool InterpretationPanel::hasUnsignedText() const
{
    return m_subject.signature ? isAmended() : !chosenText().text.isEmpty();
}

void InterpretationPanel::startEditing()
{
    if (!m_subject.mayEdit) {
        return;
    }
    if (!isEditing()) {
        const QScopedValueRollback filling(m_isFilling, true);
        m_isUnlocked = true;
        m_textInEditor = wantedText();
        m_editor->setPlainText(m_textInEditor);
        showState();
    }
    m_editor->setFocus();
    m_editor->moveCursor(QTextCursor::End);
}

void InterpretationPanel::takeTyping()
{
    if (m_isFilling || !isEditing()) {
        return;
    }
    const QString typed = m_editor->toPlainText();
    if (typed.trimmed().isEmpty() || typed.trimmed() == m_subject.automatic) {
        choose({});
        return;
    }
    // Further typing does not show that a change of the results has been seen.
    const PhysicianText before = chosenText();
    choose({typed, before.text.isEmpty() ? m_subject.basis : before.basis});
}

void InterpretationPanel::choose(const PhysicianText& text)
{
    m_isUnlocked = true;
    m_draft = text == m_subject.lastSigned ? std::nullopt : std::optional(text);
    m_textInEditor = wantedText();
    m_drafts.set(m_subject.testId, m_subject.patientId, m_draft);
    m_pause.start(typingPauseMs);
    showState();
    emit edited();
}

/// As one step that can be undone.
void InterpretationPanel::replaceText(const QString& text)
{
    m_editor->selectAll();
    m_editor->insertPlainText(text);
    m_editor->setFocus();
}

void InterpretationPanel::insertPhrase(const QString& phrase)
{
    QTextCursor cursor = m_editor->textCursor();
    // The cursor of a text that nobody has touched is at its start, and a phrase belongs after it.
    if (!m_editor->hasFocus() && cursor.atStart() && !cursor.hasSelection()) {
        cursor.movePosition(QTextCursor::End);
    }
    const QTextDocument* document = m_editor->document();
    const bool followsWord =
        cursor.selectionStart() > 0 && !document->characterAt(cursor.selectionStart() - 1).isSpace();
    const bool precedesWord = document->characterAt(cursor.selectionEnd()).isLetterOrNumber();
    cursor.insertText(QString(followsWord ? " " : "") + phrase + QString(precedesWord ? " " : ""));
    m_editor->setTextCursor(cursor);
    m_editor->setFocus();
}

bool InterpretationPanel::keepDrafts()
{
    m_pause.stop();
    const QString problem = m_drafts.store();
    if (problem.isEmpty()) {
        showText(m_problem, {});
        return true;
    }
    showText(m_problem, tr("A draft could not be stored yet. This window keeps it, and tries again. %1").arg(problem));
    m_pause.start(storeAgainMs);
    return false;
}

void InterpretationPanel::markSigned(const QString& testId)
{
    m_drafts.forget(testId);
    if (testId == m_subject.testId) {
        // Until it has been read again, nothing more is typed into the text that was signed.
        m_isUnlocked = false;
        m_subject.mayEdit = false;
        m_editor->setReadOnly(true);
    }
}

void InterpretationPanel::showState()
{
    const PhysicianText chosen = chosenText();
    const bool isOwn = !chosen.text.isEmpty();
    const bool awaitsSigning = isEditing() || m_subject.isReanalysed;
    const bool isOutdated = awaitsSigning && isOwn && chosen.basis != m_subject.basis;
    m_editor->setReadOnly(!isEditing());
    setRole(m_editor, isEditing() ? "" : "card");
    m_editor->setPlaceholderText(isEditing() ? tr("If this is left empty, the automatic text is signed.") : QString());
    m_state->setWholeText(describeState());
    showText(m_outdated, isOutdated ? resultsChangedSinceWritten() : QString());
    m_checked->setVisible(isOutdated);
    m_amend->setVisible(m_subject.mayEdit && !isEditing());
    m_discard->setVisible(isAmended() && !m_subject.lastSigned.text.isEmpty());
    m_reset->setVisible(isEditing() && isOwn);
    m_phrases->setVisible(isEditing());
    fitHeight();
}

QString InterpretationPanel::describeState() const
{
    if (m_subject.isOfVisit) {
        return m_subject.signature ? tr("Of the whole visit, signed by %1. Amend it in the visit's report.")
                                         .arg(m_subject.signature->signer)
                                   : tr("Automatic. Edit and sign it in the visit's report.");
    }
    if (const std::optional<Signature>& signature = m_subject.signature) {
        return isAmended() ? tr("Your draft. Version %1 stands until you sign.").arg(signature->version)
                           : Text::tr("Signed by %1 on %2.").arg(signature->signer, formatTime(signature->at));
    }
    if (!m_subject.mayEdit) {
        return tr("Automatic, not signed");
    }
    if (chosenText().text.isEmpty()) {
        return tr("Automatic. Edit it (F2), or sign it as it is.");
    }
    return m_draft ? tr("Your draft, not signed") : tr("As last signed, before the test changed");
}

void InterpretationPanel::resizeEvent(QResizeEvent* event)
{
    QWidget::resizeEvent(event);
    fitHeight();
}

/// It grows with its text, as far as the window has room.
void InterpretationPanel::fitHeight()
{
    if (m_scope == TextScope::Visit) {
        return;
    }
    const int most = std::max(4, window()->height() / 110);
    const int least = isEditing() ? std::max(2, most / 3) : 1;
    const int lines = std::clamp(static_cast<int>(m_editor->document()->size().height()), least, most);
    const int margins = 2 * static_cast<int>(m_editor->document()->documentMargin()) + 12;
    m_editor->setFixedHeight(lines * qCeil(QFontMetricsF(m_editor->font()).height()) + margins);
}

QString resultsChangedSinceWritten()
{
    return Text::tr("The results have changed since this text was written. Check it against them.");
}

bool mayLeaveDrafts(QWidget* window)
{
    const QList<InterpretationPanel*> panels = window->findChildren<InterpretationPanel*>();
    return std::ranges::all_of(panels, &InterpretationPanel::keepDrafts) ||
           confirm(window, Text::tr("Your draft of an interpretation could not be stored in the archive."),
                   Text::tr("Discard it"), Text::tr("Cancel"));
}

} // namespace pulmo::ui
