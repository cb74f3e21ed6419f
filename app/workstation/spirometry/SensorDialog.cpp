#include "app/workstation/spirometry/SensorDialog.h"

#include "app/workstation/forms/Fields.h"
#include "core/records/Error.h"
#include <QCheckBox>

namespace pulmo::ui {

std::optional<QString> editLineSensor(QWidget* parent, Clinic& clinic, const LineSensor& sensor)
{
    FormDialog dialog(parent, "sensorDialog", Text::tr("Line sensor"), Text::tr("Save"));
    dialog.addNote(
        Text::tr(
            "A flow sensor that prints a line of numbers for each sample, such as \"1520, 0.482\" or \"flow:0.482\"."),
        "card");
    QLineEdit* name = newField("sensorName", sensor.name);
    name->setEnabled(sensor.name.isEmpty()); // Its syringe checks are logged under it.
    addField(dialog.form(), Text::tr("Name"), name);
    const auto baud = addNumber(dialog, "baudRate", Text::tr("Baud rate"), {300, 4e6}, sensor.baudRate);
    const auto rate = addNumber(dialog, "rate", Text::tr("Lines a second"), {plausibleRateHz.low, 2000}, sensor.rateHz);
    const auto column = addNumber(dialog, "column", Text::tr("Which number of a line"), {1, 32}, sensor.column);
    const auto scale = addNumber(dialog, "scale", Text::tr("L/s for each unit of it"), {-1e4, 1e4}, sensor.scale);
    auto* comma = new QCheckBox(Text::tr("A comma is its decimal mark"));
    auto* remove = new QCheckBox(Text::tr("Remove this sensor; its tests and its checks stay"));
    comma->setChecked(sensor.hasDecimalComma);
    dialog.form().addRow(comma);
    dialog.form().addRow(remove);
    remove->setVisible(!sensor.name.isEmpty());
    dialog.addNote(Text::tr("The scale is 1 for L/s, 0.0166667 for L/min and 0.001 for mL/s. Make it negative if "
                            "breathing out prints as negative."));
    const bool saved = dialog.run([&] {
        Lab lab(clinic);
        if (sensor.name.isEmpty() &&
            std::ranges::count(lab.lineSensors(), name->text().simplified(), &LineSensor::name) > 0) {
            throw Error(Text::tr("There is a sensor of that name already."));
        }
        if (remove->isChecked()) {
            lab.removeLineSensor(sensor.name);
        } else {
            lab.saveLineSensor({name->text(), sensor.port, static_cast<int>(baud()), rate(), static_cast<int>(column()),
                                scale(), comma->isChecked()});
        }
    });
    return saved ? std::optional(name->text().simplified()) : std::nullopt;
}

} // namespace pulmo::ui
