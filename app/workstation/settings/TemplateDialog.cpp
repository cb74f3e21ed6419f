#include "app/workstation/settings/TemplateDialog.h"

#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/settings/TemplateFields.h"
#include "app/workstation/settings/TemplatePreview.h"
#include "core/records/Error.h"
#include "reports/pages/Logo.h"

#include <QFileDialog>
#include <QScreen>

namespace pulmo::ui {
namespace {

class TemplateDialog final : public QDialog {
public:
    TemplateDialog(QWidget* parent, Clinic& clinic) : QDialog(parent), m_clinic(clinic)
    {
        setObjectName("templateDialog");
        setWindowTitle(Text::tr("Logo and report templates"));
        resize(QSize(1240, 960).boundedTo(parent->screen()->availableSize() * 0.92));
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(16, 14, 16, 12);
        layout->setSpacing(16);
        layout->addWidget(newControls());
        layout->addWidget(m_preview, 1);
        connect(m_chosen, &QComboBox::currentIndexChanged, this, [this] { showChosen(); });
        connect(m_usual, &QComboBox::currentIndexChanged, this,
                [this] { m_settings.reportTemplate = m_usual->currentData().toString(); });
        listTemplates(templateFor(m_settings, {}).key);
        showChosen();
    }

    void accept() override
    {
        try {
            m_clinic.saveSettings(edited(), m_asRead);
            QDialog::accept();
        } catch (const std::exception& error) {
            showText(m_error, QString::fromUtf8(error.what()));
        }
    }

    void reject() override
    {
        if (edited() == m_asRead || confirm(this, Text::tr("Discard the changes to the logo and the templates?"),
                                            Text::tr("Discard"), Text::tr("Keep editing"))) {
            QDialog::reject();
        }
    }

private:
    QWidget* newControls()
    {
        m_chosen->setObjectName("editedTemplate");
        m_chosen->setAccessibleName(Text::tr("Template to edit"));
        m_usual->setObjectName("usualTemplate");
        for (QComboBox* box : {m_chosen, m_usual}) {
            box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        }
        auto* logo = new QHBoxLayout;
        logo->addWidget(newAction(Text::tr("Choose a &picture…"), "chooseLogo", [this] { chooseLogo(); }));
        logo->addWidget(m_removeLogo);
        logo->addStretch();
        auto* clinic = new QFormLayout;
        clinic->addRow(Text::tr("Logo"), logo);
        addField(*clinic, Text::tr("Print and sign with"), m_usual);
        auto* chosen = new QHBoxLayout;
        chosen->addWidget(m_chosen, 1);
        chosen->addWidget(newAction(Text::tr("&Copy"), "copyTemplate", [this] { copyChosen(); }));
        chosen->addWidget(m_discard);
        QPushButton* save = newAction(Text::tr("Save"), "accept", [this] { accept(); });
        auto* buttons = new QHBoxLayout;
        buttons->addStretch();
        buttons->addWidget(save);
        buttons->addWidget(newAction(Text::tr("Cancel"), "cancel", [this] { reject(); }));
        QLabel* fixed = newParagraph("note", "small");
        fixed->setText(Text::tr("Templates lay out spirometry. Every page has the patient's identity, any warning "
                                "banner and the state of the signature."));

        auto* controls = new QWidget;
        controls->setFixedWidth(470);
        auto* column = new QVBoxLayout(controls);
        column->setContentsMargins({});
        column->addLayout(clinic);
        column->addSpacing(6);
        column->addWidget(newLabel(m_chosen->accessibleName(), "heading"));
        column->addLayout(chosen);
        column->addWidget(m_fields, 1);
        column->addWidget(fixed);
        column->addWidget(m_error);
        column->addLayout(buttons);
        m_error->hide();
        controls->setParent(this);
        save->setDefault(true);
        return controls;
    }

    Settings edited() const
    {
        Settings settings = m_settings;
        if (m_templates != templatesOf(m_asRead)) {
            setTemplates(settings, m_templates);
        }
        return settings;
    }

    ReportTemplate& chosen() { return m_templates.at(static_cast<std::size_t>(m_chosen->currentIndex())); }

    void listTemplates(const QString& chosenKey)
    {
        const QSignalBlocker chosenQuiet(m_chosen);
        const QSignalBlocker usualQuiet(m_usual);
        m_chosen->clear();
        m_usual->clear();
        m_usual->addItem(Text::tr("Standard, or Child under 18 years"));
        for (const ReportTemplate& layout : m_templates) {
            m_chosen->addItem(layout.name(), layout.key);
            if (layout.canBeSigned() || layout.key == m_settings.reportTemplate) {
                m_usual->addItem(layout.name(), layout.key);
            }
        }
        m_chosen->setCurrentIndex(std::max(0, m_chosen->findData(chosenKey)));
        m_usual->setCurrentIndex(std::max(0, m_usual->findData(m_settings.reportTemplate)));
    }

    void showChosen()
    {
        m_fields->present(chosen());
        refresh();
    }

    void takeEdit()
    {
        chosen() = m_fields->value();
        listTemplates(chosen().key);
        refresh();
    }

    void refresh()
    {
        m_discard->setText(chosen().isShipped() ? Text::tr("Restore as shipped") : Text::tr("Delete"));
        m_discard->setEnabled(std::ranges::count(shippedTemplates(), chosen()) == 0);
        m_removeLogo->setEnabled(!m_settings.logo.isEmpty());
        m_error->hide();
        Settings shown = edited();
        shown.reportTemplate = chosen().key;
        m_preview->request(shown, chosen().key == templateFor({}, 0).key);
    }

    void copyChosen()
    {
        ReportTemplate copy = chosen();
        const QString stem = copy.name().left(longestTemplateName - 4);
        copy.key = newId();
        int number = 1;
        do {
            copy.ownName = QString("%1 %2").arg(stem).arg(++number);
        } while (m_chosen->findText(copy.ownName, Qt::MatchFixedString) >= 0);
        m_templates.push_back(copy);
        listTemplates(copy.key);
        showChosen();
        m_fields->focusName();
    }

    void discardChosen()
    {
        const QString key = chosen().key;
        if (chosen().isShipped()) {
            chosen() = *std::ranges::find(shippedTemplates(), key, &ReportTemplate::key);
        } else {
            m_templates.erase(m_templates.begin() + m_chosen->currentIndex());
            if (m_settings.reportTemplate == key) {
                m_settings.reportTemplate.clear();
            }
        }
        listTemplates(key);
        showChosen();
    }

    void chooseLogo()
    {
        const QString path =
            QFileDialog::getOpenFileName(this, Text::tr("Logo"), QDir::homePath(), "*.png *.jpg *.jpeg *.bmp *.svg");
        if (!path.isEmpty()) {
            setLogo(readLogo(path));
        }
    }

    void setLogo(const QByteArray& png)
    {
        m_settings.logo = png;
        refresh();
    }

    Clinic& m_clinic;
    const Settings m_asRead = m_clinic.settings();
    Settings m_settings = m_asRead;
    std::vector<ReportTemplate> m_templates = templatesOf(m_asRead);
    QComboBox* m_usual = new QComboBox;
    QComboBox* m_chosen = new QComboBox;
    QPushButton* m_removeLogo = newAction(Text::tr("Remove"), "removeLogo", [this] { setLogo({}); });
    QPushButton* m_discard = newAction(Text::tr("Delete"), "discardTemplate", [this] { discardChosen(); });
    TemplateFields* m_fields = new TemplateFields(m_asRead.flowNames, [this] { takeEdit(); });
    QLabel* m_error = newParagraph("error", "error");
    TemplatePreview* m_preview = new TemplatePreview;
};

} // namespace

bool editReportTemplates(QWidget* parent, Clinic& clinic)
{
    return TemplateDialog(parent, clinic).exec() == QDialog::Accepted;
}

} // namespace pulmo::ui
