#include "app/workstation/pane/TestMenu.h"

#include "app/workstation/pane/TestActions.h"
#include "app/workstation/patients/TypedResultDialog.h"
#include "app/workstation/review/KindTabs.h"
#include "app/workstation/review/Output.h"
#include "app/workstation/review/TestDialogs.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/records/Error.h"
#include "reports/exchange/Dispatch.h"
#include "reports/wording/Names.h"

#include <QMenu>

namespace pulmo::ui {
namespace {

class TestMenu final : public QMenu {
public:
    explicit TestMenu(TestActions& actions)
        : m_actions(actions), m_pane(actions.pane()), m_clinic(actions.workspace().clinic())
    {
        addCorrections();
        addOutputs();
        addSeparator();
        addDecisions();
        connect(this, &QMenu::aboutToShow, this, [this] { offerWhatApplies(); });
    }

private:
    QAction* addEdit(const QString& text, const char* name, const std::function<bool(const Review&)>& dialog)
    {
        QAction* action = addAction(text, this, [this, dialog] { m_actions.edit(dialog); });
        action->setObjectName(name);
        return action;
    }

    QAction* addSaving(QMenu* menu, const QString& text, const char* name, QString (*save)(QWidget*, const CaseFile&))
    {
        QAction* action = menu->addAction(
            text, this, [this, save] { m_actions.output([&](const CaseFile& file) { return save(m_pane, file); }); });
        action->setObjectName(name);
        return action;
    }

    void addCorrections()
    {
        addEdit(Text::tr("&Details, height and how it is read…"), "details",
                [this](const Review& review) { return editTestDetails(m_pane, m_clinic, review.test); });
        m_move = addEdit(Text::tr("&Move a trial: pre or post, forced or slow…"), "moveTrial",
                         [this](const Review& review) { return moveTrial(m_pane, m_clinic, review); });
    }

    void addOutputs()
    {
        m_document = addSaving(this, Text::tr("Save the attached re&port…"), "saveDocument", saveDocument);
        QMenu* exports = addMenu(Text::tr("&Export"));
        addSaving(exports, Text::tr("The results as CSV…"), "exportResults", saveResultsCsv);
        m_spectra = addSaving(exports, Text::tr("The spectra as CSV…"), "exportSpectra", saveSpectraCsv);
        for (const Channel channel : {Channel::Hl7, Channel::Fhir, Channel::Gdt}) {
            QAction* action = exports->addAction(nameOf(channel) + "…", this, [this, channel] {
                m_actions.outputReport(
                    [&](const CaseFile& file) { return saveMessage(m_pane, m_clinic, file, channel); });
            });
            action->setObjectName("export-" + keyText(channel));
        }
        addAction(Text::tr("&Send to the record system"), this, [this] { send(); })->setObjectName("sendTest");
    }

    void addDecisions()
    {
        m_reviewed = addEdit(Text::tr("Mark as &reviewed, unsigned"), "markReviewed", [this](const Review& review) {
            return guarded(m_pane, [&] { m_clinic.markReviewed(review.test); });
        });
        m_versions = addMenu(Text::tr("Signed &versions"));
        m_reassign = addAction(Text::tr("&Assign to another patient…"), this, [this] { m_actions.assign(); });
        m_reassign->setObjectName("reassign");
        m_unassign = addEdit(Text::tr("Return to the &Unassigned tray…"), "unassign",
                             [this](const Review& review) { return returnToTray(m_pane, m_clinic, review.test); });
        m_withdraw = addEdit({}, "withdraw",
                             [this](const Review& review) { return toggleWithdrawn(m_pane, m_clinic, review.test); });
        m_retype = addAction(Text::tr("&Type it in again…"), this, [this] { retype(); });
        m_retype->setObjectName("typeInAgain");
        if (!m_clinic.has(Right::Assign)) {
            addAction(Text::tr("Wrong patient? A physician or technical staff can reassign it"))->setEnabled(false);
        }
    }

    void retype()
    {
        const std::optional<CaseFile> file = m_actions.shown().file;
        if (!file || !file->patient) {
            return;
        }
        guarded(m_pane, [&] {
            if (const QString id = typeInAgain(m_pane, m_clinic, *file->patient, file->review.test); !id.isEmpty()) {
                emit m_actions.workspace().changed();
                emit m_actions.workspace().showRequested(file->patient->id, id, View::Results);
            }
        });
    }

    void send()
    {
        m_actions.outputReport([this](const CaseFile& file) {
            dispatch(m_clinic, file.review.test.id, Outbox(m_clinic).channelsFor(file.review.test));
            emit m_actions.workspace().announced(Text::tr("It is in the outbox, and goes out by itself."));
            return QString();
        });
    }

    void offerWhatApplies()
    {
        const std::optional<CaseFile>& file = m_actions.shown().file;
        if (!file) {
            return;
        }
        const Test& test = file->review.test;
        m_move->setEnabled(!test.trials.empty() && !traitsOf(test).isWithoutCurves && traitsOf(test).hasStages);
        m_document->setVisible(test.isTyped() && !test.files.empty());
        m_spectra->setVisible(test.has<Run>());
        m_reassign->setVisible(file->patient && m_clinic.has(Right::Assign));
        m_unassign->setVisible(m_reassign->isVisible());
        m_withdraw->setVisible(m_clinic.has(Right::Decide));
        m_withdraw->setText(test.withdrawn ? Text::tr("&Restore…") : Text::tr("&Withdraw…"));
        m_retype->setVisible(test.isTyped() && test.withdrawn && file->patient);
        m_reviewed->setVisible(file->care && !test.reviewed);
        m_versions->clear();
        if (file->care) {
            for (const Signature& signature : file->signatures) {
                addVersion(signature);
            }
        }
        m_versions->menuAction()->setVisible(!m_versions->isEmpty());
    }

    void addVersion(const Signature& signature)
    {
        const QString text = Text::tr("Version %1, %2, %3…")
                                 .arg(QString::number(signature.version), formatTime(signature.at),
                                      QString(signature.signer).replace('&', "&&"));
        m_versions->addAction(text, this, [this, version = signature.version] {
            m_actions.output([&](const CaseFile& file) {
                previewAndPrint(m_pane, paperworkOf(m_clinic, file, version));
                return QString();
            });
        });
    }

    TestActions& m_actions;
    QWidget* m_pane;
    Clinic& m_clinic;
    QAction* m_move = nullptr;
    QAction* m_document = nullptr;
    QAction* m_spectra = nullptr;
    QAction* m_reviewed = nullptr;
    QAction* m_reassign = nullptr;
    QAction* m_unassign = nullptr;
    QAction* m_withdraw = nullptr;
    QAction* m_retype = nullptr;
    QMenu* m_versions = nullptr;
};

} // namespace

QMenu* newTestMenu(TestActions& actions)
{
    return new TestMenu(actions);
}

} // namespace pulmo::ui
