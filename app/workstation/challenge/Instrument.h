#pragma once

#include "app/workstation/common/Workspace.h"

#include <QWidget>

namespace pulmo::ui {

/// What measures the steps of a challenge. The widget itself shows its curves.
class Instrument : public QWidget {
    Q_OBJECT

public:
    /// Its settings, for the side of the screen. Null if they are part of the widget itself.
    virtual QWidget* sidePanel() { return nullptr; }
    virtual bool isReady() = 0;
    virtual bool isRecording() = 0;
    virtual bool isSimulated() = 0;
    /// At a simulator, the patient's FEV1 has fallen by that share. Throws Error.
    virtual void start(const CaseFile& file, double simulatedFall) = 0;
    /// Ends the recording, which then comes as `recorded`.
    virtual void finish() = 0;
    /// The challenge so far. It may be empty.
    virtual void present(const CaseFile& file) = 0;

signals:
    /// A test of one trial.
    void recorded(const pulmo::Test& test);
    void stateChanged();
    void failed(const QString& message);
};

Instrument* newSpirometer(Workspace& workspace);
Instrument* newInterrupter(Workspace& workspace);

} // namespace pulmo::ui
