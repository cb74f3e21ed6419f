#include "app/workstation/challenge/Instrument.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/spirometry/SensorPanel.h"
#include "core/clinic/lab/Lab.h"
#include "core/kinds/challenge/SimulatedAirways.h"
#include "core/records/notices/Notice.h"
#include "devices/spirometers/CapturedTest.h"
#include "reports/figures/LiveFigures.h"
#include "reports/kinds/challenge/ChallengeViews.h"
#include "reports/wording/Coaching.h"

#include <QRandomGenerator>

namespace pulmo::ui {
namespace {

class SpirometerInstrument final : public Instrument {
public:
    explicit SpirometerInstrument(Workspace& workspace) : m_workspace(workspace), m_panel(new SensorPanel(workspace))
    {
        m_cue->setFixedHeight(24);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(2);
        layout->addWidget(m_loop, 1);
        layout->addWidget(m_cue);
        connect(m_panel, &SensorPanel::sessionChanged, this, &SpirometerInstrument::takeSession);
        connect(m_panel, &SensorPanel::failed, this, &Instrument::failed);
        connect(&m_polls, &QTimer::timeout, this, &SpirometerInstrument::poll);
        m_frame.setSingleShot(true);
        m_frame.setTimerType(Qt::PreciseTimer);
        connect(&m_frame, &QTimer::timeout, this, &SpirometerInstrument::drawLive);
    }

    QWidget* sidePanel() override { return m_panel; }
    bool isReady() override { return session() != nullptr && session()->problem().isEmpty(); }
    bool isRecording() override { return session() != nullptr && session()->live(); }
    bool isSimulated() override { return session() != nullptr && session()->sensor().identity().simulated; }

    void start(const CaseFile& file, double simulatedFall) override
    {
        const Ambient room = m_panel->ambient();
        session()->start(Exercise::Forced, room, m_panel->settleExpiredGas());
        if (isSimulated()) {
            const Lungs lungs = Lab(m_workspace.clinic()).lungsToSimulate(file.person(), file.review.test, Stage::Pre);
            m_panel->simulate(Exercise::Forced,
                              narrowedLungs(lungs, simulatedFall, QRandomGenerator::global()->generate()));
        }
        poll();
    }

    void finish() override
    {
        if (session() != nullptr) {
            session()->stop();
        }
        poll();
    }

    void present(const CaseFile& file) override
    {
        const std::size_t trials = file.review.trials.size();
        m_soFar = challengeLoopFigure(file);
        m_loop->present(challengeLoopFigure(file, trials > 0 ? std::optional(trials - 1) : std::nullopt));
    }

private:
    LiveSession* session() { return m_panel->session(); }

    void takeSession()
    {
        m_polls.stop();
        if (session() != nullptr) {
            session()->onSamples = [this] {
                if (!m_frame.isActive()) {
                    m_frame.start(4);
                }
            };
            m_polls.start(100);
        }
        poll();
    }

    void poll()
    {
        m_panel->follow();
        m_panel->setEnabled(!isRecording());
        if (!isRecording()) {
            m_cue->setWholeText({});
        }
        if (std::optional<Capture> capture = session() != nullptr ? session()->takeFinished() : std::nullopt) {
            guarded(this, [&] { take(std::move(*capture)); });
        }
        emit stateChanged();
    }

    void take(Capture capture)
    {
        const SensorIdentity sensor = session()->sensor().identity();
        const QString note = inWords(capture.note);
        std::optional<Test> blown = testOfCapture(std::move(capture), sensor, Stage::Pre, Manoeuvre::Forced);
        if (!blown) {
            emit failed(
                joinPresent({Text::tr("There was no blow in the recording, so nothing was stored."), note}, " "));
            return;
        }
        try {
            blown->notes << syringeCheckNote(m_workspace.clinic(), sensor);
        } catch (const Error&) {
            // The blow matters more than the note, and is held if the archive refuses it too.
        }
        emit recorded(*blown);
    }

    void drawLive()
    {
        if (isRecording() && isVisible()) {
            const LiveBreath& live = session()->live().value();
            m_cue->setWholeText(describeCue(live));
            m_loop->present(withLiveLoop(m_soFar, live));
        }
    }

    Workspace& m_workspace;
    SensorPanel* m_panel;
    QTimer m_polls;
    QTimer m_frame;
    Figure m_soFar;
    PlotFrame* m_loop = new PlotFrame("challengeLoop", newCurveView(nullptr));
    ElidedLabel* m_cue = new ElidedLabel("blowCue", "title");
};

} // namespace

Instrument* newSpirometer(Workspace& workspace)
{
    return new SpirometerInstrument(workspace);
}

} // namespace pulmo::ui
