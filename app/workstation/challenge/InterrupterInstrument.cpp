#include "app/workstation/challenge/Instrument.h"
#include "app/workstation/occlusion/LiveView.h"
#include "app/workstation/occlusion/StationBar.h"
#include "app/workstation/widgets/Widgets.h"

#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QSettings>

namespace pulmo::ui {
namespace {

class InterrupterInstrument final : public Instrument {
public:
    explicit InterrupterInstrument(Workspace& workspace) : m_workspace(workspace), m_station(new StationBar(workspace))
    {
        m_preset->setObjectName("challengePreset");
        m_preset->setAccessibleName(Text::tr("Preset"));
        m_preset->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        auto* top = new QHBoxLayout;
        top->addWidget(m_preset, 1);
        top->addWidget(m_station);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addLayout(top);
        layout->addWidget(m_live, 1);
        layout->addWidget(m_progress);
        m_live->lastClosure().hide();
        connect(m_preset, &QComboBox::activated, this, [this] {
            QSettings().setValue("challenge/preset", m_preset->currentText());
            takePreset();
        });
        connect(m_station, &StationBar::reported, this, &Instrument::failed);
        connect(m_station, &StationBar::linkSwitched, this, [this] {
            if (m_station->session() != nullptr) {
                m_frames.start(32);
            } else {
                m_frames.stop();
            }
            poll();
        });
        connect(&m_frames, &QTimer::timeout, this, &InterrupterInstrument::poll);
        qApp->installEventFilter(this);
    }

    bool isReady() override
    {
        const bool isLive = m_status.link == station::LinkState::Streaming && !m_status.isReplay;
        return isLive && !isRecording() && !m_station->isChecking() && !m_presets.empty();
    }
    bool isRecording() override { return m_status.activity != station::Activity::Watching; }
    bool isSimulated() override { return m_status.identity.isSimulator(); }

    void start(const CaseFile& file, double simulatedFall) override
    {
        // In a child, this raises Rint by about a third where FEV1 would have fallen by a fifth.
        m_station->sizeSimulator(file.review.test.body.heightCm, 1 - 0.85 * simulatedFall);
        const Preset& chosen = preset();
        bool hasStarted = false;
        m_station->session()->command([&](station::Driver& driver) {
            driver.onRecorded = [](const Test& /*part*/) {};
            hasStarted = driver.start(chosen.settings, chosen.reading.optionsFor(std::nullopt));
        });
        if (!hasStarted) {
            throw Error(Text::tr("The station is not ready yet. Start again when the link is live."));
        }
        poll();
    }

    void finish() override
    {
        openValve();
        poll();
    }

    void present(const CaseFile& file) override
    {
        if (file.review.test.trials.empty()) {
            m_station->sizeSimulator(file.review.test.body.heightCm);
        }
    }

protected:
    void showEvent(QShowEvent* /*event*/) override
    {
        m_live->present({});
        if (!isRecording()) {
            guarded(this, [this] { listPresets(); });
        }
    }

    /// Escape opens the valve whatever has the focus, as on the Occlusion screen.
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
        if (isKey && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
            openValve();
        }
        return false;
    }

private:
    const Preset& preset() const { return m_presets.at(static_cast<std::size_t>(m_preset->currentIndex())); }

    void openValve()
    {
        if (station::Session* session = m_station->session()) {
            session->command([](station::Driver& driver) { driver.stop(); });
        }
    }

    /// Only those that close by themselves in enough breaths for a step.
    void listPresets()
    {
        constexpr int leastBreaths = 5;
        m_presets = Lab(m_workspace.clinic()).presets();
        std::erase_if(m_presets, [](const Preset& one) {
            return one.settings.trigger == TriggerMode::Manual || one.settings.breaths < leastBreaths;
        });
        m_preset->clear();
        for (const Preset& one : m_presets) {
            m_preset->addItem(one.name);
        }
        const int remembered = m_preset->findText(QSettings().value("challenge/preset").toString());
        const auto endsItself =
            std::ranges::find_if(m_presets, [](const Preset& one) { return one.settings.enoughAccepted > 0; });
        const auto usual = static_cast<int>(endsItself == m_presets.end() ? 0 : endsItself - m_presets.begin());
        m_preset->setCurrentIndex(remembered >= 0 ? remembered : usual);
        takePreset();
    }

    void takePreset()
    {
        if (!m_presets.empty()) {
            m_station->setInterval(preset().settings.intervalUs);
            m_station->simulateRealShutter(preset().hasRealShutter);
        }
    }

    void poll()
    {
        station::Session::News news;
        if (station::Session* session = m_station->session()) {
            news = session->look();
        }
        try {
            m_station->follow(news);
        } catch (const Error& error) {
            emit failed(error.message());
        }
        m_status = m_station->session() != nullptr ? news.status : station::DriverStatus();
        m_station->setEnabled(!isRecording() && !m_station->isChecking());
        m_preset->setEnabled(!isRecording());
        m_progress->setWholeText(describeState());
        if (isVisible()) {
            m_live->present(news);
        }
        for (Test& run : news.finished) {
            take(run);
        }
        emit stateChanged();
    }

    QString describeState()
    {
        if (m_status.link == station::LinkState::Off) {
            return Text::tr("Choose a device, and switch its link on.");
        }
        const QString closures = isRecording() ? Text::tr("Closures so far: %1.").arg(m_status.trains) : QString();
        return joinPresent({m_status.problem, isRecording() ? closures : m_station->describeCalibration()}, " ");
    }

    void take(Test& run)
    {
        if (run.trials.empty()) {
            emit failed(Text::tr("The run ended before any closure, so there was nothing to store."));
            return;
        }
        run.notes << m_station->failedCheckNote();
        emit recorded(run);
    }

    Workspace& m_workspace;
    StationBar* m_station;
    station::DriverStatus m_status;
    std::vector<Preset> m_presets;
    QTimer m_frames;
    QComboBox* m_preset = new QComboBox;
    LiveView* m_live = new LiveView;
    ElidedLabel* m_progress = new ElidedLabel("stationState", "quiet");
};

} // namespace

Instrument* newInterrupter(Workspace& workspace)
{
    return new InterrupterInstrument(workspace);
}

} // namespace pulmo::ui
