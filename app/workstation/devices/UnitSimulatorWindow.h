#pragma once

#include "app/workstation/widgets/TableView.h"
#include "app/workstation/widgets/Widgets.h"
#include "devices/home_unit/SimulatedTests.h"
#include "devices/home_unit/UnitSimulator.h"
#include "devices/transport/Worker.h"

#include <QDialog>
#include <QTimer>

class QComboBox;

namespace pulmo::ui {

/// The Home Unit Simulator of the PulmoTel paper. It answers on its port for as long as it exists, shown or not.
class UnitSimulatorWindow : public QDialog {
    Q_OBJECT

public:
    /// Throws Error if its folder is in use.
    explicit UnitSimulatorWindow(QWidget* parent);
    ~UnitSimulatorWindow() override;

    const QString& port() const { return m_port; }

private:
    QLayout* newForm();
    void refresh();
    void addTests();
    void loseClock();
    void uploadTests();
    home_unit::TestSeries series() const;

    QString m_serverUrl = "http://127.0.0.1:8080";
    QString m_key;
    Worker m_worker;
    std::unique_ptr<home_unit::Simulator> m_simulator;
    QString m_port;
    std::optional<std::vector<Patient>> m_patients;
    QTimer m_timer;

    QLabel* m_serial = newLabel({}, "title");
    QLabel* m_state = newParagraph("unitState", "quiet");
    TableView* m_configuration =
        new TableView("configuration", tr("Received configuration"), TableView::Height::Scrolling);
    QComboBox* m_patient;
    QComboBox* m_kind;
    QComboBox* m_course;
    QLineEdit* m_date;
    QLineEdit* m_days;
    QLineEdit* m_temperature;
    QLineEdit* m_pressure;
    QLabel* m_error = newParagraph("error", "error");
};

} // namespace pulmo::ui
