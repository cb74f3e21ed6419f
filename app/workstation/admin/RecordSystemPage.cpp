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
        layout->setSpacing(36);
        addColumn(*layout);
        addSection(*m_form, "HL7",
                   Text::tr("Signed results go to this receiver over MLLP. MLLP is not encrypted, so keep it within "
                            "the clinic's network."));
        add("hl7Address", Text::tr("Host and port"), &Set::hl7Address, "records.example:2575");
        add("hl7Application", Text::tr("Receiving application"), &Set::hl7Application);
        add("hl7Facility", Text::tr("Receiving facility"), &Set::hl7Facility);
        addSection(*m_form, "FHIR", Text::tr("Signed results are posted to this R4 server."));
        add("fhirUrl", Text::tr("Base address"), &Set::fhirUrl, "https://records.example/fhir");
        add("fhirToken", Text::tr("Token"), &Set::fhirToken)->setEchoMode(QLineEdit::Password);
        add("fhirSystem", Text::tr("System of patient IDs"), &Set::fhirIdentifierSystem, "urn:oid:…");
        add("fhirAuthority", Text::tr("Certificate file"), &Set::fhirAuthority, Text::tr("The system's list"));
        addColumn(*layout);
        addSection(*m_form, Text::tr("GDT, on this computer"),
                   Text::tr("The practice system sends patients and asks for tests through this folder, and gets "
                            "results with their PDF."));
        offerFolders(add("gdtFolder", Text::tr("Folder"), &Set::gdtFolder));
        add("gdtOwnName", Text::tr("Our short name"), &Set::gdtOwnName);
        add("gdtPeerName", Text::tr("Its short name"), &Set::gdtPeerName);
        m_fileNames->addItem(".GDT", "fixed");
        m_fileNames->addItem(".001, .002, …", "numbered");
        addField(*m_form, Text::tr("Our files end in"), m_fileNames);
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
                m_fileNames->setCurrentIndex(m_fileNames->findData(settings.gdtFileNames));
            });
        }
    }

private:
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
        ExchangeSettings settings{.gdtFileNames = m_fileNames->currentData().toString()};
        for (const auto& [field, value] : m_fields) {
            settings.*value = field->text().trimmed();
        }
        Outbox(m_workspace.clinic()).saveSettings(settings);
        for (const auto& [field, value] : m_fields) {
            field->setModified(false);
        }
        emit m_workspace.announced(Text::tr("Settings saved"));
        emit m_workspace.changed();
    }

    Workspace& m_workspace;
    QFormLayout* m_form = nullptr;
    QComboBox* m_fileNames = new QComboBox;
    std::vector<std::pair<QLineEdit*, QString ExchangeSettings::*>> m_fields;
};

} // namespace

QWidget* newRecordSystemPage(Workspace& workspace)
{
    return new RecordSystemPage(workspace);
}

} // namespace pulmo::ui
