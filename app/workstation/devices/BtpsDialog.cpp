#include "app/workstation/devices/BtpsDialog.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/Error.h"
#include "reports/wording/BtpsText.h"

#include <QCheckBox>

namespace pulmo::ui {
namespace {

/// Missing if the user cancels.
std::optional<double> askExpiredGas(QWidget* parent, const BtpsSource& source, const QString& action)
{
    FormDialog dialog(parent, "expiredGasDialog", nameOf(source), action);
    const auto celsius =
        addNumber(dialog, "expiredGas", Text::tr("Expired gas (°C)"), plausibleTemperatureC, source.expiredGasC);
    dialog.addNote(Text::tr("About 34 °C for a sensor at the mouth, the set temperature for a heated one, and the "
                            "instrument's own for a volume spirometer."));
    std::optional<double> answer;
    dialog.run([&] { answer = celsius(); });
    return answer;
}

void correctEarlierTests(QWidget* parent, Workspace& workspace, const BtpsSource& source)
{
    BtpsRequest request{.serial = source.serial};
    if (source.serial.isEmpty()) {
        request.expiredGasC = askExpiredGas(parent, source, Text::tr("Continue"));
        if (!request.expiredGasC) {
            return;
        }
    }
    const SessionToken sessionToken = workspace.clinic().sessionToken();
    BtpsPlan plan;
    runInBackground(parent, Text::tr("Working out the new values…"), [&](const Progress& progress) {
        Clinic clinic(sessionToken);
        plan = BtpsCorrection(clinic).plan(request, progress);
    });

    FormDialog dialog(parent, "btpsPlanDialog", Text::tr("Earlier tests: %1").arg(nameOf(source)),
                      Text::tr("Correct them"));
    auto* table = new TableView("btpsPlan", Text::tr("What would change"), TableView::Height::Scrolling);
    auto* signedToo = new QCheckBox(Text::tr("Correct the &signed tests too. Their signed reports are kept."));
    QLabel* remarks = newParagraph("btpsRemarks");
    table->setMinimumSize(880, 300);
    signedToo->setObjectName("signedToo");
    dialog.form().addRow(table);
    dialog.form().addRow(signedToo);
    dialog.form().addRow(remarks);
    dialog.form().setRowVisible(signedToo,
                                std::ranges::count(plan.changes, BtpsStep::LeaveSigned, &BtpsChange::step) > 0);
    const auto present = [&] {
        plan.includeSigned(signedToo->isChecked());
        table->present(btpsPlanTable(plan));
        remarks->setText(remarksOn(plan).join('\n'));
    };
    QObject::connect(signedToo, &QCheckBox::toggled, &dialog, present);
    present();
    const bool isDone = dialog.run([&] {
        runInBackground(&dialog, Text::tr("Correcting the tests…"), [&](const Progress& progress) {
            Clinic clinic(sessionToken);
            BtpsCorrection(clinic).apply(plan, progress);
        });
    });
    if (isDone) {
        emit workspace.changed();
        emit workspace.announced(Text::tr("Tests corrected: %1.").arg(plan.madeCount()));
    }
}

class BtpsSensorsDialog : public QDialog {
public:
    BtpsSensorsDialog(QWidget* parent, Workspace& workspace, const QString& serial)
        : QDialog(parent), m_workspace(workspace)
    {
        setObjectName("btpsDialog");
        setWindowTitle(Text::tr("BTPS correction"));
        QLabel* note = newParagraph("note", "quiet");
        note->setText(Text::tr("Inspiration is corrected by the room's conditions, and expiration by the temperature "
                               "of the gas at each sensor. Stored tests keep their correction until you change it."));
        m_table->setEmptyText(Text::tr("No home unit or live sensor has been used yet."));
        if (!workspace.clinic().has(Right::RunTests)) {
            m_correct->hide();
        }
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(m_set);
        buttons->addWidget(m_correct);
        buttons->addStretch();
        buttons->addWidget(newAction(Text::tr("Close"), "cancel", [this] { reject(); }));
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(18, 16, 18, 14);
        layout->setSpacing(10);
        layout->addWidget(note);
        layout->addWidget(m_table, 1);
        layout->addLayout(buttons);
        resize(680, 380);
        connect(m_table, &QTableWidget::itemSelectionChanged, this, [this] { enableButtons(); });
        reload(serial);
    }

private:
    BtpsSource selected() const
    {
        const std::optional<std::size_t> row = m_table->selectedRow();
        return row && *row < m_sources.size() ? m_sources[*row] : BtpsSource();
    }

    void reload(const QString& serial)
    {
        runInBackground(isVisible() ? this : parentWidget(), Text::tr("Counting the tests…"),
                        [this, sessionToken = m_workspace.clinic().sessionToken()](const Progress& /*progress*/) {
                            Clinic clinic(sessionToken);
                            m_sources = BtpsCorrection(clinic).sources();
                        });
        m_table->present(btpsSourceTable(m_sources));
        const auto found = std::ranges::find(m_sources, serial, &BtpsSource::serial);
        m_table->selectRow(found == m_sources.end() ? 0 : static_cast<int>(found - m_sources.begin()));
        enableButtons();
    }

    void enableButtons()
    {
        m_set->setEnabled(!selected().serial.isEmpty());
        m_correct->setEnabled(selected().outdated > 0);
    }

    void setTemperature()
    {
        const BtpsSource source = selected();
        if (const std::optional<double> celsius = askExpiredGas(this, source, Text::tr("Save"))) {
            BtpsCorrection(m_workspace.clinic()).setExpiredGasC(source.serial, *celsius);
            emit m_workspace.changed();
            reload(source.serial);
        }
    }

    void correct()
    {
        const BtpsSource source = selected();
        correctEarlierTests(this, m_workspace, source);
        reload(source.serial);
    }

    Workspace& m_workspace;
    std::vector<BtpsSource> m_sources;
    TableView* m_table = new TableView("btpsSensors", Text::tr("Sensors"), TableView::Height::Scrolling);
    QPushButton* m_set = newAction(Text::tr("Set its &temperature…"), "setExpiredGas", [this] { setTemperature(); });
    QPushButton* m_correct =
        newAction(Text::tr("Correct its &earlier tests…"), "correctEarlier", [this] { correct(); });
};

} // namespace

void showBtpsSensors(QWidget* parent, Workspace& workspace, const QString& serial)
{
    BtpsSensorsDialog(parent, workspace, serial).exec();
}

} // namespace pulmo::ui
