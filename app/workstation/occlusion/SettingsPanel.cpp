#include "app/workstation/occlusion/SettingsPanel.h"

#include "app/workstation/forms/Fields.h"
#include "core/records/Error.h"

#include <QButtonGroup>
#include <QJsonDocument>
#include <QSettings>
#include <QSpinBox>

namespace pulmo::ui {
namespace {

QLayout* newKnobRow(std::initializer_list<Knob*> knobs)
{
    auto* row = new QHBoxLayout;
    for (Knob* knob : knobs) {
        row->addWidget(knob, 1);
    }
    return row;
}

int wholeValue(const Knob* knob)
{
    return static_cast<int>(std::lround(knob->value()));
}

} // namespace

SettingsPanel::SettingsPanel(Workspace& workspace)
    : m_workspace(workspace), m_presetChoice(new QComboBox), m_triggers(new QButtonGroup(this)), m_enough(new QSpinBox)
{
    using Limits = OcclusionSettings;
    const auto setRange = [](Knob* knob, Range range, double step) { knob->setSteps(range.low, range.high, step); };
    setRange(m_flow, Limits::flows, 0.01);
    setRange(m_delay, Limits::delaysMs, 10);
    setRange(m_firstBreath, Limits::breathNumbers, 1);
    setRange(m_breaths, Limits::breathNumbers, 1);
    setRange(m_count, Limits::counts, 1);
    setRange(m_gap, Limits::gapsMs, 1);
    std::vector<double> intervalsMs(Limits::intervalsUs.size());
    std::transform(Limits::intervalsUs.begin(), Limits::intervalsUs.end(), intervalsMs.begin(),
                   [](int us) { return us / 1000.0; });
    m_interval->setValues(intervalsMs);

    auto* triggerTitle = new QHBoxLayout;
    triggerTitle->addWidget(newLabel(tr("Trigger"), "heading"), 1);
    triggerTitle->addWidget(m_phase);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 10, 12, 8);
    layout->setSpacing(6);
    layout->addLayout(newPresetBar());
    layout->addWidget(m_headline);
    layout->addLayout(triggerTitle);
    layout->addLayout(newTriggerBar());
    layout->addLayout(newKnobRow({m_flow, m_delay, m_firstBreath, m_breaths}));
    layout->addLayout(newSeriesEndRow());
    layout->addSpacing(4);
    layout->addWidget(newLabel(tr("Closure and sampling"), "heading"));
    layout->addLayout(newKnobRow({m_closure, m_count, m_gap, m_interval}));
    layout->addSpacing(4);
    layout->addWidget(m_diagram, 1);
    layout->addWidget(m_forecast);
    layout->addStretch();

    for (Knob* knob : {m_flow, m_delay, m_firstBreath, m_breaths, m_closure, m_count, m_gap, m_interval}) {
        knob->onChanged = [this] { takeControls(); };
    }
    connect(m_phase, &ToggleSwitch::clicked, this, &SettingsPanel::takeControls);
    connect(m_triggers, &QButtonGroup::idClicked, this, &SettingsPanel::takeControls);

    const QJsonObject last = QJsonDocument::fromJson(QSettings().value("occlusion/panel").toByteArray()).object();
    m_current = {last["preset"].toString(), occlusionSettingsFromJson(last["settings"].toObject()),
                 rintReadingFromJson(last["reading"].toObject())};
    loadPresets();
}

QLayout* SettingsPanel::newPresetBar()
{
    QPushButton* save = newButton(tr("Save…"), "savePreset", {}, "compact");
    save->setToolTip(tr("Save these settings as a preset, and choose its headline value"));
    m_presetChoice->setObjectName("preset");
    m_presetChoice->setAccessibleName(tr("Preset"));
    m_presetChoice->setPlaceholderText(tr("Own settings"));
    m_presetChoice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* bar = new QHBoxLayout;
    bar->addWidget(newLabel(tr("Preset"), "heading"));
    bar->addWidget(m_presetChoice, 1);
    bar->addWidget(save);
    bar->addWidget(m_remove);
    connect(m_presetChoice, &QComboBox::currentIndexChanged, this, [this](int position) {
        m_current = m_presets.at(static_cast<std::size_t>(position));
        showCurrent();
    });
    connect(save, &QPushButton::clicked, this, &SettingsPanel::savePreset);
    connect(m_remove, &QPushButton::clicked, this, &SettingsPanel::removePreset);
    return bar;
}

QLayout* SettingsPanel::newTriggerBar()
{
    auto* bar = new QHBoxLayout;
    bar->setSpacing(4);
    for (const auto& entry : keysOf(TriggerMode{})) {
        QPushButton* button = newButton(nameOf(entry.first), "", {}, "compact");
        button->setObjectName("trigger-" + keyText(entry.first));
        button->setCheckable(true);
        m_triggers->addButton(button, static_cast<int>(entry.first));
        bar->addWidget(button, 1);
    }
    return bar;
}

QLayout* SettingsPanel::newSeriesEndRow()
{
    const QString label = tr("End sooner, once this many are accepted");
    m_enough->setObjectName("enoughAccepted");
    m_enough->setAccessibleName(label);
    m_enough->setProperty("role", "readout");
    m_enough->setRange(0, static_cast<int>(OcclusionSettings::acceptedCounts.high));
    m_enough->setSpecialValueText("–");
    m_enough->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_enough->setAlignment(Qt::AlignCenter);
    m_enough->setKeyboardTracking(false);
    m_enough->setFixedWidth(76);
    connect(m_enough, &QSpinBox::valueChanged, this, [this](int count) {
        m_current.settings.enoughAccepted = count;
        m_current.settings.breaths = std::max(m_current.settings.breaths, count / m_current.settings.count);
        showCurrent();
    });
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 0, 6, 0);
    row->addStretch();
    row->addWidget(newLabel(label, "small"));
    row->addWidget(m_enough);
    return row;
}

void SettingsPanel::loadPresets()
{
    m_presets = builtInPresets();
    guarded(this, [this] { m_presets = Lab(m_workspace.clinic()).presets(); });
    const QSignalBlocker quiet(m_presetChoice);
    m_presetChoice->clear();
    for (const Preset& preset : m_presets) {
        m_presetChoice->addItem(preset.name);
    }
    showCurrent();
}

void SettingsPanel::impose(const Preset& preset)
{
    m_current = preset;
    showCurrent();
}

void SettingsPanel::takeControls()
{
    m_current.settings = OcclusionSettings{static_cast<int>(std::lround(1000 * m_interval->value())),
                                           m_phase->isChecked() ? BreathPhase::Inspiration : BreathPhase::Expiration,
                                           static_cast<TriggerMode>(m_triggers->checkedId()),
                                           m_flow->value(),
                                           wholeValue(m_delay),
                                           wholeValue(m_closure),
                                           wholeValue(m_count),
                                           wholeValue(m_gap),
                                           wholeValue(m_firstBreath),
                                           wholeValue(m_breaths),
                                           m_enough->value()}
                             .limited();
    showCurrent();
}

void SettingsPanel::showCurrent()
{
    const OcclusionSettings& settings = m_current.settings;
    const auto matches = [&](const Preset& preset) {
        return preset.settings == settings && preset.reading == m_current.reading;
    };
    auto preset = std::ranges::find(m_presets, m_current.name, &Preset::name);
    preset = preset != m_presets.end() && matches(*preset) ? preset : std::ranges::find_if(m_presets, matches);
    const bool isPreset = preset != m_presets.end();
    m_current.name = isPreset ? preset->name : QString();
    m_current.hasRealShutter = isPreset ? preset->hasRealShutter : m_current.hasRealShutter;
    const QSignalBlocker quiet(m_presetChoice);
    m_presetChoice->setCurrentIndex(isPreset ? static_cast<int>(preset - m_presets.begin()) : -1);
    m_remove->setEnabled(isPreset && !preset->isBuiltIn);

    const Range closures = OcclusionSettings::closuresMs(settings.count);
    m_closure->setSteps(closures.low, closures.high, 1);
    m_interval->setValue(settings.intervalUs / 1000.0);
    m_phase->setChecked(settings.phase == BreathPhase::Inspiration);
    m_triggers->button(static_cast<int>(settings.trigger))->setChecked(true);
    m_flow->setValue(settings.triggerFlow);
    m_delay->setValue(settings.triggerDelayMs);
    m_closure->setValue(settings.closureMs);
    m_count->setValue(settings.count);
    m_gap->setValue(settings.gapMs);
    m_firstBreath->setValue(settings.firstBreath);
    m_breaths->setValue(settings.breaths);
    const QSignalBlocker quietCount(m_enough);
    m_enough->setValue(settings.enoughAccepted);

    for (QWidget* control : std::initializer_list<QWidget*>{m_phase, m_firstBreath, m_breaths, m_enough}) {
        control->setEnabled(settings.trigger != TriggerMode::Manual);
    }
    m_flow->setEnabled(settings.trigger == TriggerMode::Flow);
    m_delay->setEnabled(settings.trigger == TriggerMode::Time);
    m_gap->setEnabled(settings.count > 1);
    m_diagram->present(settings);
    m_headline->setText(tr("Headline: %1, from at least %2 accepted.")
                            .arg(headlineName(m_current.reading))
                            .arg(m_current.reading.leastKept));
    showText(m_forecast, forecastOf(settings).join(' '));
    const QJsonObject json{
        {"preset", m_current.name}, {"settings", toJson(settings)}, {"reading", toJson(m_current.reading)}};
    QSettings().setValue("occlusion/panel", QJsonDocument(json).toJson(QJsonDocument::Compact));
    emit changed();
}

void SettingsPanel::savePreset()
{
    FormDialog dialog(this, "presetDialog", tr("Save a preset"), tr("Save"));
    QLineEdit* name = newField("presetName", m_remove->isEnabled() ? m_current.name : QString());
    addField(dialog.form(), tr("Name"), name);
    const RintReadingFields reading(dialog.form(), m_current.reading);
    dialog.addNote(describeSettings(m_current.settings) + '.');
    dialog.run([&] {
        const Preset preset{name->text().simplified(), m_current.settings, reading.value()};
        const bool replacesAnother =
            preset.name != m_current.name && m_presetChoice->findText(preset.name) >= std::ssize(builtInPresets());
        if (replacesAnother &&
            !confirm(&dialog, tr("There is a preset of that name."), tr("Replace it"), tr("Keep it"))) {
            throw Error(tr("Choose another name."));
        }
        Lab(m_workspace.clinic()).savePreset(preset);
        m_current = preset;
    });
    loadPresets();
}

void SettingsPanel::removePreset()
{
    if (confirm(this, tr("Delete the preset \"%1\"? Stored experiments keep their settings.").arg(m_current.name),
                tr("Delete"), tr("Keep it"))) {
        guarded(this, [this] { Lab(m_workspace.clinic()).removePreset(m_current.name); });
        loadPresets();
    }
}

} // namespace pulmo::ui
