#include "core/spirometry/Blow.h"

#include "core/spirometry/Artefacts.h"
#include "core/spirometry/Breaths.h"
#include "core/spirometry/FlowOffset.h"

#include <cmath>

namespace pulmo {
namespace {

constexpr double noFlow = 0.05;

class BlowMeter {
public:
    BlowMeter(Blow& blow, const Breaths& breaths)
        : m_blow(blow), m_values(blow.values), m_trace(blow.trace), m_breaths(breaths), m_end(breaths.blow().to)
    {
    }

    void measure()
    {
        findStart();
        measureStart();
        measureInspiration();
        measureEnd();
        measureTimedVolumes();
        measureFlows();
        findArtefacts();
    }

private:
    double fvc() const { return m_trace.volume[m_end] - m_trace.volume[m_blow.start]; }
    double pef() const { return m_trace.flow[m_breaths.peak]; }
    double volumeOutAt(double timeS) const { return m_trace.volumeAt(timeS) - m_trace.volume[m_blow.start]; }

    /// The blow starts at the lowest volume, or where the flow last stopped if only the wobble of a held
    /// breath lies between the two.
    void findStart()
    {
        const std::size_t lowest = m_breaths.blow().from;
        std::size_t stop = m_breaths.peak;
        while (stop > lowest && m_trace.flow[stop] > 0) {
            --stop;
        }
        m_blow.start = withinLimit(m_trace.volume[stop] - m_trace.volume[lowest], plateauL) ? stop : lowest;
        m_blow.noDeepBreath = m_breaths.before() != nullptr && m_breaths.before()->to != lowest;
    }

    void measureStart()
    {
        const double peakS = m_trace.timeOf(m_breaths.peak);
        m_blow.timeZeroS = peakS - volumeOutAt(peakS) / pef();
        m_values[Index::Pef] = pef();
        m_values[Index::Bev] = std::max(0.0, volumeOutAt(m_blow.timeZeroS));
        m_values[Index::TimeToPef] = peakS - m_blow.timeZeroS;

        const double high = firstCrossing(m_trace.flow, 0.9 * pef(), m_blow.start, m_breaths.peak);
        auto below = static_cast<std::size_t>(high);
        while (below > 0 && m_trace.flow[below] > 0.1 * pef()) {
            --below;
        }
        if (m_trace.flow[below] <= 0.1 * pef()) {
            const double low = firstCrossing(m_trace.flow, 0.1 * pef(), below, m_breaths.peak);
            m_values[Index::RiseTime] = (high - low) * m_trace.intervalS;
        }

        if (const Leg* inspiration = m_breaths.before(); inspiration != nullptr && !m_blow.noDeepBreath) {
            std::size_t full = m_blow.start;
            while (full > inspiration->from && m_trace.volume[full - 1] - m_trace.volume[m_blow.start] <= plateauL) {
                --full;
            }
            m_blow.hesitationS = m_blow.timeZeroS - m_trace.timeOf(full);
        }
    }

    void measureInspiration()
    {
        m_blow.expirationEnd = m_blow.loopEnd = m_trace.last();
        const Leg* inspiration = m_breaths.after();
        if (inspiration == nullptr) {
            return;
        }
        const double inspiredL = -inspiration->volumeL;
        const auto sampleOfShare = [&](double share) {
            std::size_t i = inspiration->from;
            while (i < inspiration->to && m_trace.volume[m_end] - m_trace.volume[i] < share * inspiredL) {
                ++i;
            }
            return i;
        };
        // The volume may sag for seconds on either side of the inspiration proper.
        std::size_t first = sampleOfShare(0.1);
        while (first > inspiration->from && m_trace.flow[first] < -noFlow) {
            --first;
        }
        m_blow.expirationEnd = m_blow.loopEnd = first;

        if (inspiredL < fvc() / 2) {
            // No vital capacity, so no FIVC. If more comes out than went in, the blow went on after it.
            const Leg* further = m_breaths.after(2);
            if (further != nullptr && further->volumeL > inspiredL + plateauL && !endsOnPlateau()) {
                m_blow.extraBreathS = m_trace.timeOf(first) - m_blow.timeZeroS;
            }
            return;
        }
        std::size_t last = sampleOfShare(0.9);
        while (last < inspiration->to && m_trace.flow[last] < -noFlow) {
            ++last;
        }
        m_blow.loopEnd = inspiration->to;
        const auto flow = m_trace.flow.begin();
        m_values[Index::Fivc] = inspiredL;
        m_values[Index::Pif] = -*std::min_element(flow + static_cast<std::ptrdiff_t>(inspiration->from),
                                                  flow + static_cast<std::ptrdiff_t>(inspiration->to) + 1);
        m_values[Index::Fit] = m_trace.timeOf(last - first);
        for (const auto& [index, share] : {std::pair{Index::Fif25, 0.25}, {Index::Fif50, 0.5}, {Index::Fif75, 0.75}}) {
            m_values[index] = -valueAt(m_trace.flow, positionOfShare(m_trace, *inspiration, share));
        }
    }

    double volumeInSecondBefore(double timeS) const
    {
        const double endS = m_trace.timeOf(m_end);
        return m_trace.volumeAt(std::min(timeS, endS)) - m_trace.volumeAt(std::min(timeS - 1, endS));
    }

    bool endsOnPlateau() const
    {
        return withinLimit(volumeInSecondBefore(m_trace.timeOf(m_blow.expirationEnd)), plateauL);
    }

    void measureEnd()
    {
        const double endS = m_trace.timeOf(m_blow.expirationEnd);
        m_blow.lastSecondL = volumeInSecondBefore(endS);
        m_blow.plateau = endsOnPlateau();
        m_blow.cutOff = m_breaths.after() == nullptr && m_trace.meanFlow(endS - 0.05, endS) > 2 * noFlow;

        double finishS = m_trace.timeOf(m_end);
        if (m_blow.plateau) {
            // The time ends with the first second of the plateau, however long the recording goes on.
            constexpr double stepS = 0.01;
            finishS = std::min(endS, finishS + 1);
            while (finishS - stepS > m_blow.timeZeroS + 1 &&
                   withinLimit(volumeInSecondBefore(finishS - stepS), plateauL)) {
                finishS -= stepS;
            }
        }
        m_values[Index::Fvc] = fvc();
        m_values[Index::Fet] = finishS - m_blow.timeZeroS;
    }

    /// A blow that is over by then has all its volume out; one that was cut off has no value.
    std::optional<double> volumeAfter(double seconds) const
    {
        const double timeS = m_blow.timeZeroS + seconds;
        if (timeS <= m_trace.timeOf(m_end)) {
            return volumeOutAt(timeS);
        }
        return m_blow.cutOff ? std::nullopt : std::optional(fvc());
    }

    void measureTimedVolumes()
    {
        const double fev6 = volumeAfter(6).value_or(fvc());
        m_values[Index::Fev6] = fev6;
        m_values[Index::Fev05] = volumeAfter(0.5);
        if (const std::optional<double> fev1 = volumeAfter(1)) {
            m_values[Index::Fev1] = fev1;
            m_values[Index::Fev1Fvc] = *fev1 / fvc();
            m_values[Index::Fev1Fev6] = *fev1 / fev6;
        }
        if (const std::optional<double> fev075 = volumeAfter(0.75)) {
            m_values[Index::Fev075] = fev075;
            m_values[Index::Fev075Fvc] = *fev075 / fvc();
        }
    }

    void measureFlows()
    {
        const auto positionOfShare = [&](double share) {
            return firstCrossing(m_trace.volume, m_trace.volume[m_blow.start] + share * fvc(), m_blow.start, m_end);
        };
        const double quarter = positionOfShare(0.25);
        const double threeQuarters = positionOfShare(0.75);
        m_values[Index::Fef25] = valueAt(m_trace.flow, quarter);
        m_values[Index::Fef50] = valueAt(m_trace.flow, positionOfShare(0.5));
        m_values[Index::Fef75] = valueAt(m_trace.flow, threeQuarters);
        m_values[Index::Fef2575] = fvc() / 2 / ((threeQuarters - quarter) * m_trace.intervalS);
    }

    void findArtefacts()
    {
        const double zeroS = m_blow.timeZeroS;
        const double endS = m_trace.timeOf(m_blow.expirationEnd);
        const std::optional<double> closureS = findGlotticClosure(m_trace, m_trace.timeOf(m_breaths.peak), endS);
        // Flow that resumes after a closure is no cough. A notch just inside the first second springs back after it.
        const double coughLimitS = std::min({zeroS + 1.15, endS, closureS.value_or(endS)});
        // A notch on the way up to the peak is an uneven start, which the back-extrapolated volume judges.
        const double fromS = std::min(m_trace.timeOf(m_breaths.peak), zeroS + 0.15);
        if (const std::optional<double> coughS = findCough(m_trace, fromS, coughLimitS, pef())) {
            m_blow.coughS = *coughS - zeroS;
        }
        if (closureS) {
            m_blow.closureS = *closureS - zeroS;
        } else if (const std::optional<double> againS = findSecondBlast(m_trace, zeroS + 1, m_trace.timeOf(m_end))) {
            m_blow.extraBreathS = *againS - zeroS;
        }
    }

    Blow& m_blow;
    IndexValues& m_values;
    const Trace& m_trace;
    const Breaths& m_breaths;
    std::size_t m_end; ///< The sample of the largest volume.
};

/// Quiet breathing shows an offset through a blend of the two BTPS factors, so the first estimate is a few per cent
/// off.
double refinedOffset(const Recording& recording, double offset)
{
    if (const BtpsFactors factors = recording.factors(); factors.expiration == factors.inspiration) {
        return offset;
    }
    const Trace trace = traceOf(recording, offset);
    const std::optional<Breaths> breaths = findBreaths(trace);
    const double left = breaths ? checkZeroFlow(trace, *breaths, recording.signal).offset : 0;
    return std::abs(left) < 0.15 * std::abs(offset) ? offset + left : offset;
}

} // namespace

bool withinLimit(double volumeL, double limitL)
{
    return std::round(volumeL * 1000) <= std::round(limitL * 1000);
}

std::optional<Blow> analyseBlow(const Recording& recording)
{
    if (recording.samples.size() < 2 || !(recording.intervalS > 0)) {
        return std::nullopt;
    }
    Blow blow{.trace = traceOf(recording)};
    std::optional<Breaths> breaths = findBreaths(blow.trace);
    if (!breaths) {
        return std::nullopt;
    }
    const ZeroFlow zero = checkZeroFlow(blow.trace, *breaths, recording.signal);
    blow.flowOffset = zero.offset;
    blow.drift = zero.drift;
    if (blow.flowOffset != 0) {
        blow.flowOffset = refinedOffset(recording, blow.flowOffset);
        blow.trace = traceOf(recording, blow.flowOffset);
        breaths = findBreaths(blow.trace);
        if (!breaths) {
            return std::nullopt;
        }
    }
    blow.otherBlows = breaths->rivals;
    BlowMeter(blow, *breaths).measure();
    return blow;
}

} // namespace pulmo
