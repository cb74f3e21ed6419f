#include "app/workstation/quality/QualityDialog.h"

#include "app/workstation/quality/QualityPages.h"
#include "app/workstation/widgets/Theme.h"
#include "app/workstation/widgets/Widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QShortcut>
#include <QTabWidget>

namespace pulmo::ui {

namespace {

/// Whole calendar months, so that no month's statistics are cut short at the start.
QComboBox* newPeriodChoice()
{
    const QDate today = QDate::currentDate();
    const QDate month(today.year(), today.month(), 1);
    const QDate year(today.year(), 1, 1);
    auto* box = new QComboBox;
    box->setObjectName("qualityPeriod");
    box->setAccessibleName(Text::tr("Period"));
    const auto add = [&](const QString& text, QDate first, QDate last) {
        box->addItem(text, QVariantList{first, last});
    };
    add(Text::tr("Last 12 months"), month.addMonths(-11), today);
    add(Text::tr("Last 3 months"), month.addMonths(-2), today);
    add(Text::tr("This month"), month, today);
    add(Text::tr("Previous month"), month.addMonths(-1), month.addDays(-1));
    for (int back = 1; back <= 5; ++back) {
        add(QString::number(today.year() - back), year.addYears(-back), year.addYears(1 - back).addDays(-1));
    }
    return box;
}

} // namespace

void showQualityControl(QWidget* parent, Workspace& workspace, const QString& device)
{
    Clinic& clinic = workspace.clinic();
    QDialog dialog(parent);
    dialog.setObjectName("qualityDialog");
    dialog.setWindowTitle(Text::tr("Quality control"));
    QPalette palette = dialog.palette();
    palette.setColor(QPalette::Window, colours().surface);
    dialog.setPalette(palette);
    dialog.resize(parent->window()->size() * 0.92);
    auto* layout = new QVBoxLayout(&dialog);
    layout->setContentsMargins(18, 12, 18, 14);
    auto* tabs = new QTabWidget(&dialog);
    tabs->setObjectName("qualityTabs");
    tabs->setAccessibleName(dialog.windowTitle());
    tabs->addTab(newCalibrationPage(clinic, device), Text::tr("Calibration log"));
    tabs->addTab(newStatisticsPage(clinic), Text::tr("Test quality"));
    tabs->addTab(newControlsPage(clinic), Text::tr("Biological controls"));
    const auto page = [tabs] { return static_cast<QualityPage*>(tabs->currentWidget()); };

    QComboBox* period = newPeriodChoice();
    QPushButton* print = newAction(
        Text::tr("Print…"), "printQuality", [&] { previewAndPrint(&dialog, page()->paperwork()); }, "print", "primary");
    QPushButton* close = newAction(Text::tr("Close"), "close", [&] { dialog.accept(); });
    new QShortcut(QKeySequence::Print, &dialog, print, &QPushButton::click);
    layout->addLayout(newHeadingBar(newLabel(dialog.windowTitle(), "title"), {period, print, close}));
    layout->addWidget(tabs, 1);

    const auto load = [&] {
        const QVariantList days = period->currentData().toList();
        // After a failure the page would show another period than the one that is chosen.
        const bool isLoaded = guarded(&dialog, [&] { page()->load({days[0].toDate(), days[1].toDate()}); });
        page()->setEnabled(isLoaded);
        print->setEnabled(isLoaded);
    };
    QObject::connect(tabs, &QTabWidget::currentChanged, &dialog, load);
    QObject::connect(period, &QComboBox::currentIndexChanged, &dialog, load);
    load();
    dialog.exec();
    tabs->disconnect(&dialog);
}

} // namespace pulmo::ui
