#include "core/spirometry/LiveBreath.h"

#include "core/spirometry/Mvv.h"
#include "core/spirometry/SlowBreath.h"
#include <algorithm>
#include <cmath>

namespace pulmo {
namespace {

Cue firstCueOf(Exercise exercise)
{
    switch (exercise) {
    case Exercise::Syringe:
        return Cue::Strokes;
    case Exercise::Slow:
    case Exercise::Mvv:
        return Cue::BreatheQuietly;
    case Exercise::Forced:
        break;
    }
    return Cue::FillTheLungs;
}

} // namespace

Manoeuvre manoeuvreOf(Exercise exercise)
{
    if (exercise == Exercise::Mvv) {
        return Manoeuvre::Mvv;
    }
    return exercise == Exercise::Slow ? Manoeuvre::Slow : Manoeuvre::Forced;
}

LiveBreath::LiveBreath(Exercise exercise, double intervalS, BtpsFactors factors)
    : m_exercise(exercise), m_factors(factors), m_trace{intervalS, {0}, {0}}, m_cue(firstCueOf(exercise))
{
}

void LiveBreath::add(std::span<const double> flows)
{
    for (const double flow : flows) {
        m_trace.flow.push_back(flow * m_factors.of(flow));
        m_trace.volume.push_back(m_trace.volume.back() + m_trace.flow.back() * m_trace.intervalS);
        if (std::abs(m_trace.volume.back() - m_restL) > 0.05) {
            m_restL = m_trace.volume.back();
            m_movedS = nowS();
        }
        if (m_exercise == Exercise::Forced) {
            followBlow();
        }
    }
    if (m_exercise == Exercise::Slow) {
        followSlowBreath();
    } else if (m_exercise == Exercise::Mvv) {
        followHardBreathing();
    } else if (m_exercise == Exercise::Syringe) {
        followStrokes();
    }
    m_isOver = m_isOver || nowS() >= (m_exercise == Exercise::Forced ? 90 : 120);
}

/// Quiet breathing neither reaches such a flow, nor gains it so fast.
bool LiveBreath::isBlast() const
{
    const double flow = m_trace.flow.back();
    const double before = std::max(0.0, valueAt(m_trace.flow, (nowS() - 0.1) / m_trace.intervalS));
    return flow > 2 || (flow > 0.6 && flow - before > 0.45);
}

void LiveBreath::followBlow()
{
    // After half a breath in, a blast is a new blow. Before that it is a cough, or an extra breath.
    if ((!m_start || m_drawnL > m_blownL / 2) && isBlast()) {
        std::size_t start = m_trace.last();
        while (start > 0 && m_trace.flow[start] > 0.05) {
            --start;
        }
        const bool isMereSigh = m_start && m_drawnL < 1.5 * m_blownL && m_blownS > 1.5;
        m_isOver = m_isOver || isMereSigh;
        if (!isMereSigh) {
            m_start = start;
            m_blownL = m_blownS = m_drawnL = 0;
            m_cue = Cue::KeepBlowing;
        }
    }
    if (!m_start) {
        return;
    }
    followBreathOut();
    if (m_drawnL > 1.5 * m_blownL + 0.1) {
        // That was a brisk quiet breath, and this is the deep one before the blow.
        m_start.reset();
        m_blownL = m_blownS = m_drawnL = 0;
        m_cue = Cue::FillTheLungs;
    } else if (m_drawnL > m_blownL / 2 ? nowS() - m_drawnAtS > 1.5 : m_cue == Cue::Emptied && isStillFor(6)) {
        m_isOver = true;
    }
}

void LiveBreath::followBreathOut()
{
    const std::size_t start = m_start.value_or(0);
    const double outL = m_trace.volume.back() - m_trace.volume[start];
    if (m_blownL - outL > m_drawnL + 0.01) {
        m_drawnL = m_blownL - outL;
        m_drawnAtS = nowS();
    }
    if (outL > m_blownL) {
        m_blownL = outL;
        m_drawnL = 0;
    }
    if (m_drawnL > 0.1) {
        return;
    }
    m_blownS = nowS() - m_trace.timeOf(start);
    // A little stricter than the rule, so that the cue is never followed by a verdict of an early end.
    const bool isLevel = m_drawnL < plateauL && m_trace.volume.back() - m_trace.volumeAt(nowS() - 1) <= 0.8 * plateauL;
    m_cue = m_blownS > 1 && (isLevel || m_blownS >= longEnoughS) ? Cue::Emptied : m_cue;
}

void LiveBreath::followSlowBreath()
{
    const std::vector<Leg> legs = legsOf(m_trace.volume);
    if (legs.empty()) {
        return;
    }
    const Leg& now = legs.back();
    const std::span<const Leg> before = std::span(legs).first(legs.size() - 1);
    const QuietBreathing quiet = quietBreathingOf(m_trace, before);
    constexpr std::size_t legsOfTenBreaths = 20;
    if (m_cue == Cue::BreatheQuietly && (quiet.isSteady || legs.size() > legsOfTenBreaths)) {
        m_cue = Cue::FillTheLungs;
    }
    const double deepestL = std::max(now.volumeL, before.empty() ? 0 : -before.back().volumeL);
    if (now.volumeL > 0 && quiet.breaths > 0 && deepestL > 2 * quiet.tidalL && m_start != now.from) {
        m_start = now.from;
        m_blownL = m_drawnL = 0;
        m_cue = Cue::KeepBlowing;
    }
    if (m_start) {
        followBreathOut();
    }
    m_isOver = m_start && isStillFor(6);
}

void LiveBreath::followHardBreathing()
{
    if (m_cue == Cue::Rest) {
        m_isOver = nowS() - m_trace.timeOf(m_start.value_or(0)) >= m_blownS + 1;
        return;
    }
    const std::vector<Leg> legs = legsOf(m_trace.volume);
    constexpr std::size_t legsOfThreeBreaths = 6;
    if (legs.size() > legsOfThreeBreaths) {
        m_cue = Cue::BreatheHard;
    }
    // The clock starts within the first of two brisk breaths.
    const auto isBrisk = [&](const Leg& leg) {
        return (positionOfShare(m_trace, leg, 0.9) - positionOfShare(m_trace, leg, 0.1)) * m_trace.intervalS < 0.55;
    };
    for (std::size_t i = 0; !m_start && i + 4 < legs.size(); ++i) {
        if (std::ranges::all_of(std::span(legs).subspan(i, 4), isBrisk)) {
            m_start = legs[i].to;
        }
    }
    if (!m_start) {
        return;
    }
    m_blownS = nowS() - m_trace.timeOf(*m_start);
    m_blownL = 0;
    for (const Leg& leg : legs) {
        m_blownL += leg.to > *m_start ? std::max(0.0, leg.volumeL) : 0;
    }
    // The analysis has the last word, since a child's quiet breaths can be brisk enough to start the clock.
    const std::optional<MvvBreathing> soFar =
        m_blownS >= mvvSeconds ? analyseMvv({Signal::Flow, m_trace.flow, m_trace.intervalS}) : std::nullopt;
    const bool isDone = (soFar && soFar->effortS > mvvSeconds + 0.3) || m_blownS > 2 * mvvSeconds;
    m_cue = isDone || isStillFor(2) ? Cue::Rest : Cue::BreatheHard;
}

void LiveBreath::followStrokes()
{
    if (const std::vector<Leg> legs = legsOf(m_trace.volume); !legs.empty()) {
        m_start = legs.back().from;
        m_blownL = std::abs(legs.back().volumeL);
        m_blownS = (positionOfShare(m_trace, legs.back(), 0.99) - positionOfShare(m_trace, legs.back(), 0.01)) *
                   m_trace.intervalS;
    }
    m_missingPaces = checkSyringe({Signal::Flow, m_trace.flow, m_trace.intervalS}).missingPaces();
    m_isOver = m_missingPaces.empty() && isStillFor(4);
}

} // namespace pulmo
