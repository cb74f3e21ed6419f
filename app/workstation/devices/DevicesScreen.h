#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/forms/PortChoice.h"
#include "app/workstation/widgets/EntryList.h"
#include "app/workstation/widgets/SplitScreen.h"
#include "app/workstation/widgets/TableView.h"
#include "app/workstation/widgets/Widgets.h"
#include "devices/home_unit/UnitSync.h"

class QStackedWidget;

namespace pulmo {
struct DeviceType;
}

namespace pulmo::ui {

class UnitSimulatorWindow;

/// The devices that patients take home: who has each, and the taking in of their tests.
class DevicesScreen : public SplitScreen {
    Q_OBJECT

public:
    explicit DevicesScreen(Workspace& workspace, QFrame* sheet = new QFrame);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* newPortBar();
    QWidget* newDevicePage();
    void refresh(const QString& serial);
    void showDevice();
    void findPorts();
    void findBluetooth();
    void openSimulator();
    /// Throws Error if no port is chosen.
    QString chosenPort() const;
    void sync(const home_unit::SyncJob& job);
    void listenToMeter(const DeviceType& meter);
    void assign();
    void remove();

    Workspace& m_workspace;
    std::optional<HomeDevice> m_device;
    UnitSimulatorWindow* m_simulator = nullptr;

    EntryList* m_list = new EntryList("deviceList", tr("Registered devices"));
    PortChoice* m_port = new PortChoice;
    QLabel* m_bluetooth = newParagraph("bluetooth", "small");
    QLabel* m_summary = newParagraph("syncSummary", "card");
    QLabel* m_failure = newParagraph("syncFailure", "error");
    QStackedWidget* m_pages;
    ElidedLabel* m_name = new ElidedLabel("deviceName", "title");
    ElidedLabel* m_facts = new ElidedLabel("deviceFacts", "quiet");
    QLabel* m_badge = newLabel({}, "badge");
    QLabel* m_pending = newParagraph("pendingConfiguration", "notice");
    TableView* m_patients = new TableView("devicePatients", tr("Its patients"), TableView::Height::Scrolling);
    QPushButton* m_key = newButton(tr("Issue a network &key…"), "deviceKey");
    QPushButton* m_remove = newButton(tr("Re&move"), "removePatient");
};

} // namespace pulmo::ui
