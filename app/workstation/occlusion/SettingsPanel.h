#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/occlusion/TimingDiagram.h"
#include "app/workstation/widgets/Controls.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/lab/Lab.h"

class QButtonGroup;
class QComboBox;
class QSpinBox;

namespace pulmo::ui {

/// The knobs and switches of an experiment, its presets, and what those settings will and will not give.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SettingsPanel(Workspace& workspace);

    /// Its name is empty once a setting differs from the preset that was chosen.
    const Preset& current() const { return m_current; }
    /// Takes the settings of a study's step.
    void impose(const Preset& preset);

signals:
    void changed();

private:
    QLayout* newPresetBar();
    QLayout* newTriggerBar();
    QLayout* newSeriesEndRow();
    void loadPresets();
    void takeControls();
    void showCurrent();
    void savePreset();
    void removePreset();

    Workspace& m_workspace;
    std::vector<Preset> m_presets;
    Preset m_current;

    QComboBox* m_presetChoice;
    QPushButton* m_remove = newButton(tr("Delete"), "deletePreset", {}, "compact");
    QButtonGroup* m_triggers;
    QSpinBox* m_enough;
    ToggleSwitch* m_phase = new ToggleSwitch("phase", tr("Close in inspiration"), tr("Expiration"), tr("Inspiration"));
    Knob* m_flow = new Knob("triggerFlow", tr("At a flow of"), "L/s", 2);
    Knob* m_delay = new Knob("triggerDelay", tr("Into the phase"), "ms", 0);
    Knob* m_firstBreath = new Knob("firstBreath", tr("In breath no."), {}, 0);
    Knob* m_breaths = new Knob("breaths", tr("Breaths in a row"), {}, 0);
    Knob* m_closure = new Knob("closure", tr("Shut for"), "ms", 0);
    Knob* m_count = new Knob("count", tr("Times a breath"), {}, 0);
    Knob* m_gap = new Knob("gap", tr("Apart by"), "ms", 0);
    Knob* m_interval = new Knob("sampleTime", tr("Sample time"), "ms", 1);
    TimingDiagram* m_diagram = new TimingDiagram;
    QLabel* m_headline = newParagraph("headline", "small");
    QLabel* m_forecast = newParagraph("forecast", "notice");
};

} // namespace pulmo::ui
