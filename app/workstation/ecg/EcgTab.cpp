#include "app/workstation/ecg/EcgView.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/Widgets.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestCsv.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/EcgText.h"

#include <QComboBox>
#include <QScrollBar>
#include <QTime>
#include <QVBoxLayout>

#include <cmath>

namespace pulmo::ui {

namespace {

class EcgTab final : public Tab {
public:
    EcgTab()
    {
        m_layout->setObjectName("ecgLayout");
        m_layout->setAccessibleName(Text::tr("Layout"));
        m_layout->addItems({Text::tr("3 × 4 and rhythm"), Text::tr("6 × 2"), Text::tr("Each lead whole")});
        m_gain->setAccessibleName(Text::tr("Gain"));
        for (const int mmPerMv : {5, 10, 20}) {
            m_gain->addItem(Text::tr("25 mm/s, %1 mm/mV").arg(mmPerMv), mmPerMv);
        }
        m_gain->setCurrentIndex(1);
        m_time->setAccessibleName(Text::tr("Time"));
        m_time->setFocusPolicy(Qt::StrongFocus);
        m_time->setPageStep(50);
        m_time->setSingleStep(5);
        auto* foot = new QHBoxLayout;
        foot->addWidget(m_calipers, 1);
        foot->addWidget(m_span);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 8, 0, 2);
        layout->setSpacing(4);
        layout->addLayout(
            newHeadingBar(m_facts, {m_layout, m_gain,
                                    newAction(
                                        Text::tr("Samples…"), "exportEcg", [this] { exportSamples(); }, "export")}));
        layout->addWidget(m_cautions);
        layout->addWidget(newScrollingColumn(m_view, "ecgView"), 1);
        layout->addWidget(m_time);
        layout->addLayout(foot);
        m_view->onCalipers = [this](const QString& text) {
            m_calipers->setText(text.isEmpty() ? Text::tr("Drag to measure. ▲ marks an R peak.") : text);
            setRole(m_calipers, text.isEmpty() ? "quiet" : "heading");
        };
        for (const QComboBox* box : {m_layout, m_gain}) {
            connect(box, &QComboBox::currentIndexChanged, this, [this] {
                m_view->setForm(static_cast<EcgGrid::Layout>(m_layout->currentIndex()),
                                m_gain->currentData().toDouble());
            });
        }
        connect(m_time, &QScrollBar::valueChanged, this, [this] { showTime(); });
    }

    void present(const CaseFile& file) override
    {
        const bool isAnother = file.review.test.id != m_test.id;
        m_test = file.review.test;
        m_facts->setWholeText(describeEcg(file.review));
        showText(m_cautions, cautionsOf(file).join(' '));
        m_view->present(m_test.trials.empty() ? EcgRecording() : m_test.trials.front().as<EcgRecording>(),
                        file.review.ecg.beats);
        m_time->setRange(0, std::max(0, static_cast<int>(std::ceil(stepsPerSecond * (m_test.ecg().seconds() - 10)))));
        m_time->setValue(isAnother ? 0 : m_time->value());
        m_time->setVisible(m_time->maximum() > 0);
        showTime();
    }

private:
    static constexpr int stepsPerSecond = 5; // A large square.

    void showTime()
    {
        const auto clock = [](int steps) {
            return QTime(0, 0).addMSecs(steps * 1000 / stepsPerSecond).toString("H:mm:ss.zzz").chopped(2);
        };
        m_view->setStart(static_cast<double>(m_time->value()) / stepsPerSecond);
        showText(m_span, m_time->maximum() > 0 ? Text::tr("From %1").arg(clock(m_time->value())) : QString());
    }

    void exportSamples()
    {
        const Test test = m_test;
        if (const QString path = askExportPath(this, Text::tr("Export the samples"),
                                               "ecg-" + test.takenAt.date.toString(Qt::ISODate), "csv");
            !path.isEmpty()) {
            writeOutputFile(path, recordingCsv(test.trials.at(0), test.takenAt, test.simulated));
        }
    }

    Test m_test;
    ElidedLabel* m_facts = new ElidedLabel("ecgFacts", "heading");
    QComboBox* m_layout = new QComboBox;
    QComboBox* m_gain = new QComboBox;
    QLabel* m_cautions = newParagraph("ecgCautions", "notice");
    EcgView* m_view = new EcgView("ecgView");
    QScrollBar* m_time = new QScrollBar(Qt::Horizontal);
    QLabel* m_calipers = newParagraph("calipers", "quiet");
    QLabel* m_span = newLabel({}, "quiet");
};

} // namespace

Tab* newEcgTab()
{
    return new EcgTab;
}

} // namespace pulmo::ui
