#include "app/workstation/occlusion/ResistorDialogs.h"

#include "app/workstation/forms/Fields.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/plots/TrendView.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/Error.h"
#include "reports/tables/ResistorLog.h"

namespace pulmo::ui {

std::optional<double> askResistor(QWidget* parent, std::optional<double> usual, bool isSimulated)
{
    FormDialog dialog(parent, "resistorDialog", Text::tr("Check with a known resistor"), Text::tr("Measure"));
    dialog.addNote(Text::tr("1. Zero the sensors, with the blower off.\n"
                            "2. Fit the resistor straight onto the mouthpiece port.\n"
                            "3. Connect a blower that holds its pressure, and set a flow of about 0.5 L/s.\n"
                            "4. Press Measure. The valve shuts five times in four seconds."),
                   "card");
    const auto known = addNumber(dialog, "resistor", Text::tr("Resistor (kPa·s/L)"), {0.1, 5}, usual);
    if (isSimulated) {
        dialog.addNote(Text::tr("The simulator sets this up by itself."));
    }
    std::optional<double> answer;
    dialog.run([&] { answer = known(); });
    return answer;
}

void showResistorLog(QWidget* parent, const QString& serial, const std::vector<StationCheck>& checks)
{
    const QString title = Text::tr("Resistor checks of %1").arg(serial);
    FormDialog dialog(parent, "resistorLog", title, Text::tr("Close"));
    dialog.hideRefusal();
    auto* plot = new PlotFrame("resistorPlot", newTrendView());
    plot->setMinimumSize(1060, 240);
    plot->present(resistorFigure(checks));
    auto* table = new TableView("resistorChecks", title, TableView::Height::Scrolling);
    table->setMinimumHeight(200);
    table->present(resistorTable(checks));
    dialog.form().addRow(plot);
    dialog.form().addRow(table);
    dialog.run([] {});
}

} // namespace pulmo::ui
