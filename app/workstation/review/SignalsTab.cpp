#include "app/workstation/common/Background.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/review/OcclusionTabs.h"
#include "core/records/Error.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestCsv.h"
#include "reports/figures/SignalFigures.h"
#include "reports/wording/OcclusionText.h"

#include <QComboBox>

namespace pulmo::ui {
namespace {

class SignalsTab final : public Tab {
public:
    SignalsTab()
    {
        m_run->setObjectName("run");
        m_run->setAccessibleName(Text::tr("Run"));
        QPushButton* save = newButton(Text::tr("Export the samples…"), "exportSamples", {}, "compact");
        auto* bar = new QHBoxLayout;
        bar->setSpacing(12);
        bar->addWidget(m_run);
        bar->addWidget(m_facts, 1);
        bar->addWidget(save);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 8, 0, 0);
        layout->setSpacing(0);
        layout->addLayout(bar);
        for (const MouthChannel channel : mouthChannels) {
            layout->addWidget(m_plots.emplace_back(new PlotFrame("signal", newCurveView(nullptr))),
                              channel == MouthChannel::Valve ? 1 : 3);
        }
        connect(m_run, &QComboBox::activated, this, [this] { showRun(); });
        connect(save, &QPushButton::clicked, this, [this] { exportSamples(); });
    }

    void present(const CaseFile& file) override
    {
        m_file = file;
        m_run->clear();
        for (std::size_t i = 0; i < file.review.test.trials.size(); ++i) {
            m_run->addItem(Text::tr("Run %1").arg(i + 1));
        }
        m_run->setVisible(m_run->count() > 1);
        showRun();
    }

private:
    std::size_t position() const { return static_cast<std::size_t>(m_run->currentIndex()); }

    void showRun()
    {
        m_facts->setText(describeRun(m_file.review.test.trials.at(position())));
        for (std::size_t i = 0; i < m_plots.size(); ++i) {
            m_plots[i]->present(runFigure(m_file, position(), mouthChannels[i]));
        }
    }

    void exportSamples()
    {
        const Test test = m_file.review.test;
        const Trial& trial = test.trials.at(position());
        const bool isSimulated = m_file.isSimulated();
        const QString name = QString("%1-run-%2-%3")
                                 .arg(safeFileName(m_file.person().label()), QString::number(position() + 1),
                                      test.takenAt.date.toString(Qt::ISODate));
        if (const QString path = askExportPath(this, Text::tr("Export the samples"), name, "csv"); !path.isEmpty()) {
            guarded(this, [&] {
                runInBackground(this, Text::tr("Writing the samples…"), [&](const Progress& /*progress*/) {
                    writeOutputFile(path, recordingCsv(trial, test.takenAt, isSimulated));
                });
            });
        }
    }

    CaseFile m_file;
    QComboBox* m_run = new QComboBox;
    QLabel* m_facts = newParagraph("runFacts", "quiet");
    std::vector<PlotFrame*> m_plots;
};

} // namespace

Tab* newSignalsTab()
{
    return new SignalsTab;
}

} // namespace pulmo::ui
