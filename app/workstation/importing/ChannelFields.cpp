#include "app/workstation/importing/ChannelFields.h"

#include "app/workstation/forms/Fields.h"
#include "core/records/Language.h"

namespace pulmo::ui {
namespace {

QComboBox* newColumnChoice(const QString& name, const QStringList& columns, const QString& chosen,
                           const QString& none = {})
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItem(Text::tr("By its heading"), QString(""));
    if (!none.isEmpty()) {
        box->addItem(none, noColumn);
    }
    for (const QString& title : columns) {
        // Only its number tells a column from another of the same heading.
        const qsizetype number = box->count() - (none.isEmpty() ? 0 : 1);
        box->addItem(title.left(40), columns.count(title) > 1 ? QString::number(number) : title);
    }
    box->setCurrentIndex(std::max(0, box->findData(chosen)));
    return box;
}

std::function<ChannelMap()> addChannel(FormDialog& dialog, const QString& name, const QString& label,
                                       const QStringList& columns, const QStringList& units, const ChannelMap& given)
{
    QComboBox* column = newColumnChoice(name + "Column", columns, given.column);
    auto* unit = new QComboBox;
    unit->setObjectName(name + "Unit");
    unit->setAccessibleName(Text::tr("Unit"));
    unit->addItems(QStringList{Text::tr("Unit as stated")} + units + QStringList{Text::tr("Volts or counts")});
    for (int i = 0; i < units.size(); ++i) {
        if (given.scale) {
            unit->setCurrentIndex(unit->count() - 1);
        } else if (parseUnit(units[i]) == given.unit) {
            unit->setCurrentIndex(i + 1);
        }
    }
    QLineEdit* scale =
        newField("", given.scale ? decimal(*given.scale) : QString(), Text::tr("%1 for each").arg(units.front()));
    QLineEdit* zero = newField("", given.zero != 0 ? decimal(given.zero) : QString(), Text::tr("Reading at zero"));
    scale->setObjectName(name + "Scale");
    zero->setObjectName(name + "Zero");
    const auto isScaled = [unit] { return unit->currentIndex() == unit->count() - 1; };
    scale->setEnabled(isScaled());
    QObject::connect(unit, &QComboBox::currentIndexChanged, scale, [=] { scale->setEnabled(isScaled()); });
    auto* row = new QHBoxLayout;
    for (QWidget* field : std::initializer_list<QWidget*>{unit, scale, zero}) {
        row->addWidget(field, 1);
    }
    addField(dialog.form(), label, column);
    dialog.form().addRow(QString(), row);
    return [=] {
        if (isScaled() && numberIn(scale).value_or(0) == 0) {
            throw Error(Text::tr("%1: say how many %2 one volt or count stands for.").arg(label, units.front()));
        }
        return ChannelMap{column->currentData().toString(), parseUnit(units.value(unit->currentIndex() - 1)),
                          isScaled() ? numberIn(scale) : std::nullopt, numberIn(zero).value_or(0)};
    };
}

} // namespace

std::function<void(ReadOptions&)> addChannelFields(FormDialog& dialog, const QStringList& columns,
                                                   const ReadOptions& given)
{
    dialog.setMinimumWidth(580);
    const auto pressure = addChannel(dialog, "pressure", Text::tr("Pressure"), columns,
                                     {"kPa", "Pa", "hPa", "cmH2O", "mmHg"}, given.pressure);
    const auto flow = addChannel(dialog, "flow", Text::tr("Flow"), columns, {"L/s", "L/min", "mL/s"}, given.flow);
    QComboBox* valve = newColumnChoice("valveColumn", columns, given.valveColumn,
                                       Text::tr("None: find the occlusions from the signals"));
    QComboBox* time = newColumnChoice("timeColumn", columns, given.timeColumn, Text::tr("None: go by the rate"));
    QLineEdit* rate = newNumberField("rate", given.rateHz);
    rate->setPlaceholderText(Text::tr("Only if the file has no times"));
    auto* direction = new QComboBox;
    direction->addItems({Text::tr("By the pressure"), Text::tr("Positive"), Text::tr("Negative")});
    if (given.expirationNegative) {
        direction->setCurrentIndex(*given.expirationNegative ? 2 : 1);
    }
    addField(dialog.form(), Text::tr("Breathing out is"), direction);
    addField(dialog.form(), Text::tr("Valve"), valve);
    addField(dialog.form(), Text::tr("Time"), time);
    addField(dialog.form(), Text::tr("Samples a second"), rate);
    return [=](ReadOptions& options) {
        if (!plausibleRateHz.contains(numberIn(rate).value_or(plausibleRateHz.low))) {
            throw Error(Text::tr("The rate must lie between 20 and 250,000 samples a second."));
        }
        options.pressure = pressure();
        options.flow = flow();
        options.valveColumn = valve->currentData().toString();
        options.timeColumn = time->currentData().toString();
        options.rateHz = numberIn(rate);
        options.expirationNegative =
            direction->currentIndex() == 0 ? std::nullopt : std::optional(direction->currentIndex() == 2);
        options.kind = TestKind::Interrupter;
    };
}

} // namespace pulmo::ui
