#include "app/workstation/admin/RecordSystemPage.h"

#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/widgets/Theme.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/exchange/Outbox.h"

#include <QAction>
#include <QComboBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QShowEvent>

namespace pulmo::ui {

namespace {

class RecordSystemPage final : public QWidget {
public:
    explicit RecordSystemPage(Workspace& workspace) : m_workspace(workspace)
    {
        using Set = ExchangeSettings;
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(24);
        addColumn(*layout);
        addHl7();
        addColumn(*layout);
        addFhir();
        addColumn(*layout);
        addSection(*m_form, Text::tr("GDT, on this computer"),
                   Text::tr("The practice system sends patients and asks for tests through this folder, and gets "
                            "results with their PDF."));
        offerFolders(add("gdtFolder", Text::tr("Folder"), &Set::gdtFolder));
        add("gdtOwnName", Text::tr("Our short name"), &Set::gdtOwnName);
        add("gdtPeerName", Text::tr("Its short name"), &Set::gdtPeerName);
        addChoice("gdtFileNames", Text::tr("Our files end in"), &Set::gdtFileNames,
                  {{"fixed", ".GDT"}, {"numbered", ".001, .002, …"}});
        addSection(
            *m_form, Text::tr("Watched folder, on this computer"),
            Text::tr(
                "ndd exports, and HL7 and GDT results, are taken in as they appear. The files stay where they are."));
        offerFolders(add("watchedFolder", Text::tr("Folder"), &Set::watchedFolder));
        auto* buttons = new QHBoxLayout;
        buttons->setContentsMargins(0, 14, 0, 0);
        buttons->addStretch();
        buttons->addWidget(newAction(
            Text::tr("Save"), "saveExchange", [this] { store(); }, {}, "primary"));
        m_form->addRow(buttons);
    }

protected:
    void showEvent(QShowEvent* event) override
    {
        if (!event->spontaneous()) {
            guarded(this, [this] {
                const ExchangeSettings settings = Outbox(m_workspace.clinic()).settings();
                for (const auto& [field, value] : m_fields) {
                    // What was typed and not saved stays.
                    if (!field->isModified()) {
                        field->setText(settings.*value);
                    }
                }
                for (const auto& [choice, value] : m_choices) {
                    if (!m_changedChoices.contains(choice)) {
                        choice->setCurrentIndex(choice->findData(settings.*value));
                    }
                }
            });
        }
    }

private:
    void addHl7()
    {
        using Set = ExchangeSettings;
        addSection(*m_form, "HL7",
                   Text::tr("Signed results go to this receiver over MLLP. Without TLS, keep it within the clinic's "
                            "network."));
        add("hl7Address", Text::tr("Host and port"), &Set::hl7Address, "records.example:2575");
        add("hl7Application", Text::tr("Receiving application"), &Set::hl7Application);
        add("hl7Facility", Text::tr("Receiving facility"), &Set::hl7Facility);
        addChoice("hl7Tls", Text::tr("Encryption"), &Set::hl7Tls, {{"off", Text::tr("Not encrypted")}, {"on", "TLS"}});
        add("hl7Authority", Text::tr("Authority's file"), &Set::hl7Authority, Text::tr("The system's list"));
        add("hl7Certificate", Text::tr("Our certificate"), &Set::hl7Certificate, Text::tr("If it asks for one"));
        add("hl7Key", Text::tr("Our key file"), &Set::hl7Key);
        addChoice("hl7UnsignedStatus", Text::tr("Unsigned results"), &Set::hl7UnsignedStatus,
                  {{"P", Text::tr("P, preliminary")}, {"R", Text::tr("R, not yet verified")}});
        addChoice("hl7Lengths", Text::tr("IDs and codes"), &Set::hl7Lengths,
                  {{"full", Text::tr("At full length")}, {"standard", Text::tr("Short, as in 2.5.1")}});
    }

    void addFhir()
    {
        using Set = ExchangeSettings;
        addSection(*m_form, "FHIR",
                   Text::tr("Signed results are posted to this R4 server. Give a fixed token, or an address for tokens "
                            "with a client secret or a key."));
        add("fhirUrl", Text::tr("Base address"), &Set::fhirUrl, "https://records.example/fhir");
        add("fhirSystem", Text::tr("System of patient IDs"), &Set::fhirIdentifierSystem, "urn:oid:…");
        add("fhirAuthority", Text::tr("Authority's file"), &Set::fhirAuthority, Text::tr("The system's list"));
        add("fhirToken", Text::tr("Fixed token"), &Set::fhirToken)->setEchoMode(QLineEdit::Password);
        add("fhirTokenUrl", Text::tr("Address for tokens"), &Set::fhirTokenUrl);
        add("fhirClientId", Text::tr("Client ID"), &Set::fhirClientId);
        add("fhirClientSecret", Text::tr("Client secret"), &Set::fhirClientSecret)->setEchoMode(QLineEdit::Password);
        add("fhirClientKey", Text::tr("Our key file"), &Set::fhirClientKey);
        add("fhirKeyId", Text::tr("Key ID"), &Set::fhirKeyId);
        add("fhirScope", Text::tr("Scopes"), &Set::fhirScope);
    }

    /// Each choice is its stored key and its words.
    void addChoice(const char* name, const QString& label, QString ExchangeSettings::*value,
                   const std::vector<std::pair<QString, QString>>& choices)
    {
        auto* choice = new QComboBox;
        choice->setObjectName(name);
        for (const auto& [key, words] : choices) {
            choice->addItem(words, key);
        }
        connect(choice, &QComboBox::activated, this, [this, choice] { m_changedChoices.insert(choice); });
        addField(*m_form, label, choice);
        m_choices.emplace_back(choice, value);
    }

    void addColumn(QHBoxLayout& layout)
    {
        m_form = new QFormLayout;
        m_form->setSpacing(8);
        layout.addLayout(m_form, 1);
    }

    QLineEdit* add(const char* name, const QString& label, QString ExchangeSettings::*value,
                   const QString& example = {})
    {
        QLineEdit* field = newField(name, {}, example);
        addField(*m_form, label, field);
        m_fields.emplace_back(field, value);
        return field;
    }

    void offerFolders(QLineEdit* field)
    {
        QAction* browse = field->addAction(icon("more"), QLineEdit::TrailingPosition);
        browse->setText(Text::tr("Choose a folder"));
        connect(browse, &QAction::triggered, this, [this, field, browse] {
            if (const QString folder = QFileDialog::getExistingDirectory(this, browse->text(), field->text());
                !folder.isEmpty()) {
                field->setText(folder);
                field->setModified(true);
            }
        });
    }

    void store()
    {
        Outbox outbox(m_workspace.clinic());
        ExchangeSettings settings = outbox.settings();
        for (const auto& [choice, value] : m_choices) {
            settings.*value = choice->currentData().toString();
        }
        for (const auto& [field, value] : m_fields) {
            settings.*value = field->text().trimmed();
        }
        outbox.saveSettings(settings);
        // A secret does not stay in its field.
        settings = outbox.settings();
        for (const auto& [field, value] : m_fields) {
            field->setText(settings.*value);
        }
        m_changedChoices.clear();
        emit m_workspace.announced(Text::tr("Settings saved"));
        emit m_workspace.changed();
    }

    Workspace& m_workspace;
    QFormLayout* m_form = nullptr;
    std::vector<std::pair<QComboBox*, QString ExchangeSettings::*>> m_choices;
    QSet<QComboBox*> m_changedChoices;
    std::vector<std::pair<QLineEdit*, QString ExchangeSettings::*>> m_fields;
};

} // namespace

QWidget* newRecordSystemPage(Workspace& workspace)
{
    return new RecordSystemPage(workspace);
}

} // namespace pulmo::ui
