#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/TableView.h"
#include "core/formats/sound/SoundFile.h"
#include "reports/exports/OutputFile.h"
#include "reports/figures/SoundFigures.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/SoundText.h"

#include <QGridLayout>

namespace pulmo::ui {

namespace {

class SoundTab final : public Tab {
public:
    SoundTab()
    {
        auto* top = new QHBoxLayout;
        top->setSpacing(14);
        top->addWidget(m_trials, 1);
        top->addWidget(m_limits, 1, Qt::AlignTop);
        m_trials->setFixedHeight(104);
        auto* plots = new QGridLayout;
        plots->setHorizontalSpacing(14);
        for (int i = 0; i < 4; ++i) {
            plots->addWidget(m_plots[static_cast<std::size_t>(i)], i % 2, i / 2);
        }
        plots->setColumnStretch(0, 1);
        plots->setColumnStretch(1, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 8, 0, 2);
        layout->addLayout(
            newHeadingBar(m_ratio, {newLabel(experimental(), "badge"),
                                    newAction(
                                        Text::tr("Sound…"), "exportSound", [this] { exportSound(); }, "export")}));
        layout->addLayout(top);
        layout->addLayout(plots, 1);
        setFocusProxy(m_trials);
        connect(m_trials, &QTableWidget::itemSelectionChanged, this,
                [this] { guarded(this, [this] { showTrial(); }); });
    }

    void present(const CaseFile& file) override
    {
        const std::size_t kept = file.review.test.id == m_file.review.test.id ? chosen() : 0;
        m_file = file;
        m_ratio->setWholeText(describeSounds(file.review));
        m_limits->setText(cautionsOf(file).join(' '));
        const QSignalBlocker quiet(m_trials);
        m_trials->present(soundTable(file.review));
        m_trials->selectRow(static_cast<int>(kept));
        showTrial();
    }

private:
    std::size_t chosen() const { return m_trials->selectedRow().value_or(0); }

    void showTrial()
    {
        m_plots[0]->present(waveformFigure(m_file, chosen()));
        m_plots[1]->present(timeFrequencyFigure(m_file, chosen()));
        m_plots[2]->present(soundLoopFigure(m_file, chosen()));
        m_plots[3]->present(soundVolumeFigure(m_file, chosen()));
    }

    void exportSound()
    {
        const QByteArray bytes = m_file.review.test.trials.at(chosen()).as<SoundBytes>();
        if (const QString path = askExportPath(this, Text::tr("Export the sound"), QString("blow-%1").arg(chosen() + 1),
                                               soundSuffixOf(bytes));
            !path.isEmpty()) {
            writeOutputFile(path, bytes);
        }
    }

    CaseFile m_file;
    ElidedLabel* m_ratio = new ElidedLabel("soundRatio", "heading");
    QLabel* m_limits = newParagraph("soundLimits", "notice");
    TableView* m_trials = new TableView("sounds", Text::tr("Trials"), TableView::Height::Scrolling);
    std::array<PlotFrame*, 4> m_plots{
        new PlotFrame("waveform", newCurveView(nullptr)), new PlotFrame("timeFrequency", newCurveView(nullptr)),
        new PlotFrame("soundLoop", newCurveView(nullptr)), new PlotFrame("soundVolume", newCurveView(nullptr))};
};

} // namespace

Tab* newSoundTab()
{
    return new SoundTab;
}

} // namespace pulmo::ui
