#include "app/workstation/settings/SettingsScreen.h"

#include "app/workstation/forms/Fields.h"
#include "app/workstation/forms/MethodFields.h"
#include "app/workstation/forms/OscillometrySetField.h"
#include "app/workstation/settings/TemplateDialog.h"
#include "app/workstation/widgets/Theme.h"
#include "core/clinic/lab/Lab.h"
#include "core/records/Error.h"

#include <QGridLayout>
#include <QShowEvent>
#include <QStackedWidget>
#include <QTimer>

#include <set>

namespace pulmo::ui {
namespace {

class SettingsScreen final : public QFrame {
public:
    explicit SettingsScreen(Workspace& workspace) : m_workspace(workspace), m_stored(workspace.clinic().settings())
    {
        setObjectName("sheet");
        auto* column = new QWidget;
        auto* own = new QWidget;
        own->setLayout(m_ownForm);
        column->setLayout(m_form);
        auto* layout = new QGridLayout(this);
        layout->setContentsMargins(18, 8, 16, 6);
        layout->setHorizontalSpacing(36);
        layout->addWidget(newLabel(Text::tr("Settings"), "title"), 0, 0);
        for (QWidget* part : {column, own}) {
            part->setMaximumWidth(600);
            part->layout()->setContentsMargins({});
            part->layout()->setSpacing(8);
            layout->addWidget(part, 1, part == own ? 1 : 0);
            layout->setColumnStretch(part == own ? 1 : 0, 10);
        }
        layout->setColumnStretch(2, 1);
        layout->setRowStretch(1, 1);
        addSection(*m_form, Text::tr("Report"), Text::tr("The heading of every printed page."));
        addField(*m_form, Text::tr("Clinic name"), m_name);
        addField(*m_form, Text::tr("Address and phone"), m_address);
        m_form->addRow(QString(), newAction(Text::tr("Logo and report &templates…"), "editTemplates",
                                            [this] { editTemplates(); }));
        addField(*m_form, Text::tr("Paper"), m_paper);
        addField(*m_form, Text::tr("Language of reports"), m_reportLanguage);
        addField(*m_form, Text::tr("Names of the flows"), m_flowNames);
        addField(*m_form, Text::tr("Units of transfer factor"), m_units);
        addSection(*m_form, Text::tr("New tests"),
                   Text::tr("A stored test keeps what it was read with. Change that in its details."));
        m_reading.emplace(*m_form, m_stored.reading);
        m_oscillometrySet = addOscillometrySetField(*m_form, m_stored.reading.oscillometrySet);
        addRintEquation();
        addSection(*m_form, Text::tr("Privacy"),
                   Text::tr("It does not lock during a recording, or in the demo clinic."));
        for (const int minutes : std::set{2, 5, 10, 15, 30, 60, m_stored.lockMinutes}) {
            m_lock->addItem(Text::tr("%n minutes without a key or a click", nullptr, minutes), minutes);
        }
        m_lock->setCurrentIndex(m_lock->findData(m_stored.lockMinutes));
        addField(*m_form, Text::tr("Lock the screen after"), m_lock);
        for (QWidget* field : column->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            field->setEnabled(qobject_cast<QLabel*>(field) != nullptr || workspace.clinic().has(Right::ChangeSettings));
        }
        for (const QComboBox* box : findChildren<QComboBox*>()) {
            connect(box, &QComboBox::currentIndexChanged, this, [this] { store(); });
        }
        for (const QLineEdit* field : {m_name, m_address}) {
            connect(field, &QLineEdit::editingFinished, this, [this] { store(); });
        }
        addSection(*m_ownForm, Text::tr("This computer"),
                   Text::tr("The archive is %1").arg(workspace.clinic().archivePath()));
        addAppearance();
        addLanguage();
    }

protected:
    void hideEvent(QHideEvent* /*event*/) override { store(); }

private:
    void editTemplates()
    {
        store();
        if (editReportTemplates(this, m_workspace.clinic())) {
            emit m_workspace.announced(Text::tr("Settings saved"));
            emit m_workspace.changed();
        }
    }

    void addRintEquation()
    {
        auto* field = new EquationField(Lab(m_workspace.clinic()).rintEquation(), {});
        addField(*m_form, Text::tr("Reference for Rint"), field);
        field->onChosen = [this, field] {
            if (guarded(this, [&] { Lab(m_workspace.clinic()).saveRintEquation(field->value()); })) {
                emit m_workspace.announced(Text::tr("Settings saved"));
            }
        };
    }

    void addLanguage()
    {
        QComboBox* language = newChoice<Language>("language", savedLanguage(), Text::tr("As the system"));
        addField(*m_ownForm, Text::tr("Language"), language);
        connect(language, &QComboBox::currentIndexChanged, this, [this, language] {
            saveLanguage(choiceIn<Language>(language));
            const InLanguage chosen(languageOfScreens());
            showMessage(this, Text::tr("Language"), Text::tr("The language changes when PulmoDesk is next started."));
        });
    }

    void addAppearance()
    {
        auto* appearance = new QComboBox;
        appearance->setObjectName("appearance");
        appearance->addItems({Text::tr("As the system"), Text::tr("Light"), Text::tr("Dark")});
        appearance->setCurrentIndex(static_cast<int>(savedAppearance()));
        addField(*m_ownForm, Text::tr("Appearance"), appearance);
        connect(appearance, &QComboBox::currentIndexChanged, this, [this](int choice) {
            // Later, since restyling a combo box inside its own signal pulls its pop-up from under it.
            QTimer::singleShot(0, this, [this, choice] {
                applyAppearance(static_cast<Appearance>(choice));
                emit m_workspace.changed();
            });
        });
    }

    void store()
    {
        Settings settings = m_stored;
        settings.clinicName = m_name->text().simplified();
        settings.clinicAddress = m_address->text().simplified();
        settings.paper = choiceIn<Paper>(m_paper).value();
        settings.units = choiceIn<UnitSystem>(m_units).value();
        settings.flowNames = choiceIn<FlowNames>(m_flowNames).value();
        settings.reading = m_reading.value().value();
        settings.reading.oscillometrySet = m_oscillometrySet->currentData().toString();
        settings.lockMinutes = m_lock->currentData().toInt();
        settings.reportLanguage = choiceIn<Language>(m_reportLanguage);
        if (const Settings before = std::exchange(m_stored, settings);
            before != settings && guarded(this, [&] { m_workspace.clinic().saveSettings(settings, before); })) {
            emit m_workspace.announced(Text::tr("Settings saved"));
            emit m_workspace.changed();
        }
    }

    Workspace& m_workspace;
    Settings m_stored;
    QFormLayout* m_form = new QFormLayout;
    QFormLayout* m_ownForm = new QFormLayout;
    QLineEdit* m_name = newField("clinicName", m_stored.clinicName);
    QLineEdit* m_address = newField("clinicAddress", m_stored.clinicAddress);
    QComboBox* m_paper = newChoice<Paper>("paper", m_stored.paper);
    QComboBox* m_units = newChoice<UnitSystem>("unitSystem", m_stored.units);
    QComboBox* m_flowNames = newChoice<FlowNames>("flowNames", m_stored.flowNames);
    QComboBox* m_reportLanguage =
        newChoice<Language>("reportLanguage", m_stored.reportLanguage, Text::tr("As the screen"));
    QComboBox* m_lock = new QComboBox;
    std::optional<ReadingFields> m_reading;
    QComboBox* m_oscillometrySet = nullptr;
};

} // namespace

QWidget* newSettingsScreen(Workspace& workspace)
{
    // Built anew each time it comes into view, so that it starts from what any computer last stored.
    class Holder final : public QStackedWidget {
    public:
        explicit Holder(Workspace& open) : m_open(open) {}

    protected:
        void showEvent(QShowEvent* event) override
        {
            if (!event->spontaneous()) {
                guarded(this, [this] {
                    delete widget(0);
                    addWidget(new SettingsScreen(m_open));
                });
            }
        }

    private:
        Workspace& m_open;
    };
    return new Holder(workspace);
}

} // namespace pulmo::ui
