#include "app/workstation/occlusion/LiveView.h"

#include "app/workstation/widgets/Theme.h"
#include "core/records/Error.h"
#include "reports/figures/SignalFigures.h"
#include "reports/wording/OcclusionText.h"

#include <QBoxLayout>

namespace pulmo::ui {

LiveView::LiveView()
    : m_bar(new QHBoxLayout), m_link(new Lamp("linkLamp", Text::tr("Link"))),
      m_armed(new Lamp("armedLamp", Text::tr("Trigger"))), m_phase(new Lamp("phaseLamp", Text::tr("Phase"))),
      m_valve(new Lamp("valveLamp", Text::tr("Valve")))
{
    for (Lamp* lamp : {m_link, m_armed, m_phase, m_valve}) {
        m_bar->addWidget(lamp);
    }
    m_bar->addStretch();
    m_bar->setSpacing(6);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(m_bar);
    layout->addSpacing(4);
    auto* charts = new QVBoxLayout;
    auto* columns = new QHBoxLayout;
    charts->setSpacing(2);
    columns->setSpacing(12);
    columns->addLayout(charts, 2);
    columns->addWidget(m_lastClosure, 1);
    layout->addLayout(columns, 1);
    for (const MouthChannel channel : mouthChannels) {
        FigureView* chart = m_charts.emplace_back(newCurveView(this));
        chart->setObjectName("liveChart");
        chart->setAccessibleName(liveFigure({.intervalS = 1}, 0, 1, channel).title);
        chart->setAttribute(Qt::WA_TransparentForMouseEvents); // The next frame would undo any zoom.
        chart->setMinimumHeight(channel == MouthChannel::Valve ? 84 : 60);
        charts->addWidget(chart, channel == MouthChannel::Valve ? 2 : 5);
    }
    present({});
}

void LiveView::present(const station::Session::News& news)
{
    using Light = Lamp::Light;
    const station::DriverStatus& status = news.status;
    const bool isLive = status.link == station::LinkState::Streaming;
    const bool isShut = isLive && (status.isClosed || news.hasClosed);
    switch (status.link) {
    case station::LinkState::Streaming:
        m_link->setState(Light::On, Text::tr("Live"));
        break;
    case station::LinkState::Off:
        m_link->setState(Light::Off, Text::tr("Off"));
        break;
    case station::LinkState::Searching:
        m_link->setState(Light::Alert, Text::tr("Searching"));
        break;
    }
    m_armed->setState(status.isArmed ? Light::Other : Light::Off,
                      status.isArmed ? Text::tr("Armed") : Text::tr("Safe"));
    if (status.phase) {
        m_phase->setState(status.phase == BreathPhase::Expiration ? Light::On : Light::Other, nameOf(*status.phase));
    } else {
        m_phase->setState(Light::Off, "–");
    }
    if (isShut) {
        m_valve->setState(Light::Alert, Text::tr("Shut"));
    } else {
        m_valve->setState(Light::Off, isLive ? Text::tr("Open", "a state") : "–");
    }

    const MouthSignals none{.intervalS = 1};
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        m_charts[i]->present(liveFigure(news.recent.size() > 0 ? news.recent : none, status.samples,
                                        station::Session::windowS, mouthChannels[i]),
                             screenStyle());
    }
}

} // namespace pulmo::ui
