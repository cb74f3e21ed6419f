#include "app/workstation/studies/DesignDialog.h"

#include "app/workstation/forms/Fields.h"
#include "core/clinic/lab/Lab.h"
#include "reports/studies/StudyText.h"

#include <QListWidget>
#include <QMenu>

namespace pulmo::ui {
namespace {

/// Named items that can be added, renamed, moved and removed.
template <typename Item>
class ItemEditor : public QWidget {
public:
    ItemEditor(const QByteArray& name, const QString& title) : m_list(new QListWidget)
    {
        m_list->setObjectName(name);
        m_list->setAccessibleName(title);
        m_list->setFixedHeight(92);
        m_list->setMinimumWidth(380);
        m_list->setEditTriggers(QListWidget::DoubleClicked | QListWidget::EditKeyPressed | QListWidget::AnyKeyPressed);
        const auto newSmallButton = [&](const QString& text, const char* ending) {
            QPushButton* button = newButton(text, name + ending, {}, "compact");
            button->setAutoDefault(false);
            button->setAccessibleDescription(title);
            return button;
        };
        m_add = newSmallButton(Text::tr("Add"), "Add");
        QPushButton* remove = newSmallButton(Text::tr("Remove"), "Remove");
        QPushButton* up = newSmallButton(Text::tr("Move up"), "Up");
        connect(remove, &QPushButton::clicked, this, [this] { delete m_list->currentItem(); });
        connect(up, &QPushButton::clicked, this, [this] {
            if (const int row = m_list->currentRow(); row > 0) {
                m_list->insertItem(row - 1, m_list->takeItem(row));
                m_list->setCurrentRow(row - 1);
            }
        });
        auto* buttons = new QVBoxLayout;
        buttons->setSpacing(3);
        for (QPushButton* button : {m_add, remove, up}) {
            buttons->addWidget(button);
        }
        buttons->addStretch();
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_list, 1);
        layout->addLayout(buttons);
        setFocusProxy(m_list);
    }

    QPushButton* addButton() const { return m_add; }

    QListWidgetItem* add(const Item& item)
    {
        auto* line = new QListWidgetItem(item.name, m_list);
        line->setFlags(line->flags() | Qt::ItemIsEditable);
        line->setData(Qt::UserRole, static_cast<int>(m_items.size()));
        m_items.push_back(item);
        m_list->setCurrentItem(line);
        return line;
    }

    void startNaming(QListWidgetItem* line) { m_list->editItem(line); }

    /// `finish` takes from the line what else it holds.
    std::vector<Item> items(const std::function<void(Item&, const QListWidgetItem&)>& finish = {}) const
    {
        m_list->setFocus(); // Takes in a name that is being typed.
        std::vector<Item> listed;
        for (int row = 0; row < m_list->count(); ++row) {
            const QListWidgetItem& line = *m_list->item(row);
            Item& item = listed.emplace_back(m_items.at(line.data(Qt::UserRole).toUInt()));
            item.name = line.text();
            if (finish) {
                finish(item, line);
            }
        }
        return listed;
    }

private:
    QListWidget* m_list;
    QPushButton* m_add = nullptr;
    std::vector<Item> m_items; ///< Every one that was ever added.
};

QListWidgetItem* addCondition(ItemEditor<StudyLabel>& editor, const StudyLabel& condition)
{
    QListWidgetItem* line = editor.add(condition);
    line->setCheckState(condition.stage == Stage::Post ? Qt::Checked : Qt::Unchecked);
    return line;
}

void addProtocolStep(ItemEditor<ProtocolStep>& editor, const ProtocolStep& step)
{
    editor.add(step)->setToolTip(plainToolTip(describeSettings(step.settings)));
}

} // namespace

std::optional<Study> editStudyDesign(QWidget* parent, Clinic& clinic, const Study& study)
{
    FormDialog dialog(parent, "studyDialog", study.id.isEmpty() ? Text::tr("New study") : Text::tr("Study design"),
                      Text::tr("Save"));
    QLineEdit* name = newField("studyName", study.name);
    QLineEdit* aim = newField("studyAim", study.aim);
    auto* groups = new ItemEditor<StudyLabel>("groups", nameOf(Factor::Group));
    auto* conditions = new ItemEditor<StudyLabel>("conditions", nameOf(Factor::Condition));
    auto* protocol = new ItemEditor<ProtocolStep>("protocol", Text::tr("Protocol"));
    addField(dialog.form(), Text::tr("Name of the study"), name);
    addField(dialog.form(), Text::tr("Aim"), aim);
    addField(dialog.form(), nameOf(Factor::Group), groups);
    addField(dialog.form(), nameOf(Factor::Condition), conditions);
    addField(dialog.form(), Text::tr("Protocol"), protocol);
    dialog.addNote(
        Text::tr("Each subject goes through the protocol under each condition. Tick the conditions that come "
                 "after a bronchodilator. A step is a copy of a preset, which you can make on the occlusion "
                 "panel. F2 renames a line."));
    for (const StudyLabel& group : study.groups) {
        groups->add(group);
    }
    for (const StudyLabel& condition : study.conditions) {
        addCondition(*conditions, condition);
    }
    for (const ProtocolStep& step : study.protocol) {
        addProtocolStep(*protocol, step);
    }
    QObject::connect(groups->addButton(), &QPushButton::clicked, groups, [=] { groups->startNaming(groups->add({})); });
    QObject::connect(conditions->addButton(), &QPushButton::clicked, conditions,
                     [=] { conditions->startNaming(addCondition(*conditions, {})); });
    auto* presets = new QMenu(protocol);
    for (const Preset& preset : Lab(clinic).presets()) {
        presets->addAction(QString(preset.name).replace('&', "&&"), protocol, [=] {
            addProtocolStep(*protocol, {{}, preset.name, preset.settings, preset.reading});
        });
    }
    protocol->addButton()->setMenu(presets);

    std::optional<Study> saved;
    dialog.run([&] {
        Study edited = study;
        edited.name = name->text();
        edited.aim = aim->text();
        edited.groups = groups->items();
        edited.conditions = conditions->items([](StudyLabel& condition, const QListWidgetItem& line) {
            condition.stage = line.checkState() == Qt::Checked ? Stage::Post : Stage::Pre;
        });
        edited.protocol = protocol->items();
        saved = Studies(clinic).save(edited);
    });
    return saved;
}

} // namespace pulmo::ui
