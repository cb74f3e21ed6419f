#include "app/workstation/signing/PhraseLibrary.h"

#include "app/workstation/forms/FormDialog.h"
#include "core/clinic/tests/Interpretations.h"
#include "core/records/Error.h"

#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>

namespace pulmo::ui {
namespace {

std::vector<Phrase> startingPhrases(Language language)
{
    const InLanguage ofReports(language);
    return {
        {Text::tr("Stable"), Text::tr("There is no clinically important change since the previous test.")},
        {Text::tr("Improved"), Text::tr("Lung function has improved since the previous test.")},
        {Text::tr("Declined"), Text::tr("Lung function has declined since the previous test.")},
        {Text::tr("Fits asthma"), Text::tr("The findings are consistent with asthma, in the right clinical context.")},
        {Text::tr("Fits COPD"),
         Text::tr("Obstruction that persists after a bronchodilator is consistent with COPD, in the right "
                  "clinical context.")},
        {Text::tr("Volumes and transfer factor"),
         Text::tr("Measurement of lung volumes and transfer factor is recommended.")},
        {Text::tr("Bronchodilator test"), Text::tr("A test of bronchodilator responsiveness is recommended.")},
        {Text::tr("Repeat for technique"),
         Text::tr("The technique limits the interpretation. Repeating the test is recommended.")}};
}

class PhraseEditor final : public QWidget {
public:
    explicit PhraseEditor(std::vector<Phrase> phrases) : m_phrases(std::move(phrases))
    {
        m_list->setObjectName("phraseList");
        m_list->setAccessibleName(Text::tr("Phrases"));
        m_list->setFixedWidth(240);
        m_name->setAccessibleName(Text::tr("Name in the menu"));
        m_name->setMaxLength(60);
        m_text->setObjectName("phraseText");
        m_text->setAccessibleName(Text::tr("Text of the phrase"));
        m_text->setTabChangesFocus(true);
        m_text->setMinimumSize(380, 200);
        auto* buttons = new QHBoxLayout;
        for (QPushButton* button : {m_add, m_remove, m_up, m_down}) {
            buttons->addWidget(button);
        }
        buttons->addStretch();
        auto* layout = new QGridLayout(this);
        layout->setContentsMargins({});
        layout->setHorizontalSpacing(14);
        layout->addWidget(m_list, 0, 0, 4, 1);
        layout->addWidget(newLabel(m_name->accessibleName(), "quiet"), 0, 1);
        layout->addWidget(m_name, 1, 1);
        layout->addWidget(newLabel(m_text->accessibleName(), "quiet"), 2, 1);
        layout->addWidget(m_text, 3, 1);
        layout->addLayout(buttons, 4, 0, 1, 2);
        connect(m_list, &QListWidget::currentRowChanged, this, [this] { showChosen(); });
        connect(m_name, &QLineEdit::textChanged, this, [this] { takeTyping(); });
        connect(m_text, &QPlainTextEdit::textChanged, this, [this] { takeTyping(); });
        showList(0);
    }

    const std::vector<Phrase>& phrases() const { return m_phrases; }

private:
    int count() const { return static_cast<int>(m_phrases.size()); }
    Phrase& phraseAt(int row) { return m_phrases.at(static_cast<std::size_t>(row)); }

    void showList(int chosen)
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (const Phrase& phrase : m_phrases) {
            m_list->addItem(phrase.name);
        }
        m_list->setCurrentRow(std::min(chosen, count() - 1));
        showChosen();
    }

    void showChosen()
    {
        const int row = m_list->currentRow();
        const Phrase phrase = row < 0 ? Phrase() : phraseAt(row);
        const QSignalBlocker quietName(m_name);
        const QSignalBlocker quietText(m_text);
        m_name->setText(phrase.name);
        m_text->setPlainText(phrase.text);
        for (QWidget* part : std::initializer_list<QWidget*>{m_name, m_text, m_remove}) {
            part->setEnabled(row >= 0);
        }
        m_up->setEnabled(row > 0);
        m_down->setEnabled(row >= 0 && row < count() - 1);
    }

    void takeTyping()
    {
        phraseAt(m_list->currentRow()) = {m_name->text(), m_text->toPlainText()};
        m_list->currentItem()->setText(m_name->text());
    }

    void addPhrase()
    {
        m_phrases.push_back({Text::tr("New phrase"), {}});
        showList(count() - 1);
        m_name->setFocus();
        m_name->selectAll();
    }

    void removePhrase()
    {
        m_phrases.erase(m_phrases.begin() + m_list->currentRow());
        showList(m_list->currentRow());
    }

    void moveBy(int step)
    {
        const int row = m_list->currentRow();
        std::swap(phraseAt(row), phraseAt(row + step));
        showList(row + step);
    }

    std::vector<Phrase> m_phrases;
    QListWidget* m_list = new QListWidget;
    QLineEdit* m_name = newField("phraseName");
    QPlainTextEdit* m_text = new QPlainTextEdit;
    QPushButton* m_add = newAction(Text::tr("Add a phrase"), "addPhrase", [this] { addPhrase(); });
    QPushButton* m_remove = newAction(Text::tr("Remove it"), "removePhrase", [this] { removePhrase(); });
    QPushButton* m_up = newAction(Text::tr("Move up"), "phraseUp", [this] { moveBy(-1); });
    QPushButton* m_down = newAction(Text::tr("Move down"), "phraseDown", [this] { moveBy(1); });
};

void editPhrases(QWidget* parent, Clinic& clinic, Language language)
{
    const std::optional<std::vector<Phrase>> stored = Interpretations(clinic).phrases();
    FormDialog dialog(parent, "phrasesDialog", Text::tr("The clinic's phrases"), Text::tr("Save"));
    auto* editor = new PhraseEditor(stored.value_or(startingPhrases(language)));
    dialog.form().addRow(editor);
    dialog.addNote(Text::tr("Every physician of the clinic has these. Changing one changes no report."));
    dialog.run([&] { Interpretations(clinic).savePhrases(editor->phrases(), stored); });
}

} // namespace

QMenu* newPhraseMenu(QWidget* parent, Clinic& clinic, const std::function<Language()>& language,
                     const std::function<void(const QString&)>& insert)
{
    auto* menu = new QMenu(parent);
    menu->setToolTipsVisible(true);
    const auto list = [=, &clinic] {
        menu->clear();
        for (const Phrase& phrase : Interpretations(clinic).phrases().value_or(startingPhrases(language()))) {
            QAction* action = menu->addAction(QString(phrase.name).replace('&', "&&"), menu,
                                              [insert, text = phrase.text] { insert(text); });
            action->setToolTip(plainToolTip(phrase.text));
        }
        menu->addSeparator();
        QAction* edit = menu->addAction(Text::tr("Edit the phrases…"), menu, [=, &clinic] {
            guarded(parent, [&] { editPhrases(parent->window(), clinic, language()); });
        });
        edit->setObjectName("editPhrases");
    };
    QObject::connect(menu, &QMenu::aboutToShow, menu, [parent, list] { guarded(parent, list); });
    return menu;
}

} // namespace pulmo::ui
