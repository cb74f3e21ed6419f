#include "app/workstation/occlusion/LabDialogs.h"

#include "app/workstation/forms/Fields.h"
#include "core/records/Error.h"
#include "core/records/Language.h"

#include <QCheckBox>

namespace pulmo::ui {
namespace {

QString calibrationTitle(CalibrationStep step)
{
    switch (step) {
    case CalibrationStep::Zero:
        return Text::tr("Zero the sensors");
    case CalibrationStep::Volume:
        return Text::tr("Calibrate the flow");
    case CalibrationStep::Pressure:
        break;
    }
    return Text::tr("Calibrate the pressure");
}

QString calibrationInstructions(CalibrationStep step)
{
    switch (step) {
    case CalibrationStep::Zero:
        return Text::tr("Leave the mouthpiece open to the room, away from any draught. It takes a second.");
    case CalibrationStep::Volume:
        return Text::tr("Zero the sensors first, and fit the syringe. Press Measure, wait a second, and empty it in "
                        "one even stroke of about 3 s. The measurement lasts 10 s.");
    case CalibrationStep::Pressure:
        break;
    }
    return Text::tr("Zero the sensors first. Then hold a steady pressure on the pressure port, read from a manometer.");
}

} // namespace

std::optional<double> askCalibration(QWidget* parent, CalibrationStep step, bool isSimulated)
{
    const bool isVolume = step == CalibrationStep::Volume;
    FormDialog dialog(parent, "calibrationDialog", calibrationTitle(step), Text::tr("Measure"));
    dialog.addNote(calibrationInstructions(step), "card");
    std::function<double()> reference = [] { return 0; };
    if (step != CalibrationStep::Zero) {
        reference = addNumber(dialog, "reference", isVolume ? Text::tr("Syringe (L)") : Text::tr("Pressure (kPa)"),
                              isVolume ? Range{0.1, 8} : Range{0.2, 10}, isVolume ? 3 : 1);
    }
    if (isSimulated) {
        dialog.addNote(Text::tr("The simulator sets this up by itself."));
    }
    std::optional<double> answer;
    dialog.run([&] { answer = reference(); });
    return answer;
}

bool editSimulation(QWidget* parent, SubjectPlan& plan)
{
    FormDialog dialog(parent, "simulationDialog", Text::tr("Simulated subject"), Text::tr("Apply"));
    auto* size = new QComboBox;
    size->setObjectName("size");
    size->addItem(Text::tr("Adult, 175 cm"), adultHeightCm);
    size->addItem(Text::tr("Child, 110 cm"), childHeightCm);
    if (size->findData(plan.anatomy.heightCm) < 0) {
        size->addItem(QString("%1 cm").arg(decimal(plan.anatomy.heightCm)), plan.anatomy.heightCm);
    }
    size->setCurrentIndex(size->findData(plan.anatomy.heightCm));
    std::optional<Condition> present;
    for (const auto& entry : keysOf(Condition{})) {
        present = anatomyOf(plan.anatomy.heightCm, entry.first) == plan.anatomy ? entry.first : present;
    }
    QComboBox* lungs = newChoice("lungs", present);
    QComboBox* artefact = newChoice("artefact", std::optional(plan.artefact));
    addField(dialog.form(), Text::tr("Subject"), size);
    addField(dialog.form(), Text::tr("Lungs"), lungs);
    addField(dialog.form(), Text::tr("Artefact"), artefact);
    const auto chance =
        addNumber(dialog, "artefactChance", Text::tr("In closures (%)"), {0, 100}, 100 * plan.artefactChance);
    const auto noise = addNumber(dialog, "noise", Text::tr("Noise (times the usual)"), {0, 20}, plan.noise);
    const auto addCheck = [&](const char* name, const QString& text, bool checked) {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        box->setChecked(checked);
        dialog.form().addRow(QString(), box);
        return box;
    };
    const QCheckBox* irregular = addCheck("irregular", Text::tr("Irregular breathing"), plan.irregular);
    const QCheckBox* scatter =
        addCheck("scatter", Text::tr("The scatter of a real person"), plan.resistanceScatter > 0);
    const QCheckBox* slow = addCheck("slowShutter", Text::tr("A slow commercial shutter"), hasRealShutter(plan));
    const QCheckBox* errors = addCheck("sensorErrors", Text::tr("The sensors need calibrating"), plan.sensorErrors);
    return dialog.run([&] {
        plan = {.anatomy =
                    anatomyOf(size->currentData().toDouble(), choiceIn<Condition>(lungs).value_or(Condition::Healthy)),
                .noise = noise(),
                .irregular = irregular->isChecked(),
                .artefact = choiceIn<Artefact>(artefact).value_or(Artefact::None),
                .artefactChance = chance() / 100,
                .sensorErrors = errors->isChecked(),
                .seed = plan.seed + 1};
        if (scatter->isChecked()) {
            plan = withRealBreathing(plan);
            plan.irregular = irregular->isChecked();
        }
        if (slow->isChecked()) {
            plan = withRealShutter(plan);
        }
    });
}

} // namespace pulmo::ui
