#include "core/formats/curves/CurveReader.h"

#include "core/formats/curves/CurveColumns.h"
#include "core/formats/curves/CurvePreamble.h"
#include "core/formats/curves/RecordingChecks.h"
#include "core/formats/curves/SparseChannels.h"
#include "core/formats/curves/TimeGrid.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"
#include "core/spirometry/Breaths.h"
#include "core/spirometry/Mvv.h"
#include "core/spirometry/SlowBreath.h"

#include <cmath>
#include <numeric>

namespace pulmo {
namespace {

class CurveReader {
public:
    CurveReader(const Channels& channels, const ReadOptions& options)
        : m_options(options), m_channels(channels), m_preamble(channels.preamble),
          m_columns(chooseCurveColumns(channels, options)),
          m_manoeuvre(options.manoeuvre.value_or(m_preamble.manoeuvre()))
    {
    }

    FileContents read() &&
    {
        readSamples();
        m_channels.checkEnd();
        checkSampling(m_recording);
        settleDirection();
        settleBtps();
        if (m_manoeuvre == Manoeuvre::Slow) {
            checkSlowBreath();
        } else if (m_manoeuvre == Manoeuvre::Mvv) {
            checkMvv();
        } else {
            checkBlow();
        }
        Test test = m_channels.emptyTest(m_options);
        test.notes << m_notes;
        test.trials.push_back({.payload = std::move(m_recording), .manoeuvre = m_manoeuvre});
        return {.tests = {std::move(test)},
                .readAs = {.column = m_columns.isAsNamed ? m_options.column : QString(),
                           .unit = m_columns.values.unit,
                           .timeUnit = m_columns.time ? std::optional(m_columns.time->unit) : std::nullopt,
                           .expirationNegative = m_isInverted}};
    }

private:
    int lineOf(std::size_t sample) const { return m_channels.lineOf(m_rows[sample]); }

    std::vector<double> required(std::span<const double> column, const Unit& unit, const QString& quantity) const
    {
        std::vector<double> values = atRows(column, m_rows);
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (std::isnan(values[i])) {
                const bool isLast = i + 1 == values.size();
                throw InputError(
                    isLast ? Text::tr("the %1 is missing from the last row; the file may be cut off").arg(quantity)
                           : Text::tr("the %1 is missing or is not a number").arg(quantity),
                    lineOf(i));
            }
            values[i] = unit.toInner(values[i]);
        }
        return values;
    }

    /// Times with no unit are not read, and those of a sparse column follow from the numbers of its rows.
    std::vector<double> timesS(std::size_t rowCount)
    {
        if (m_columns.time) {
            return required(m_channels.valuesOf(m_columns.time->position), m_columns.time->unit, Text::tr("time"));
        }
        const std::optional<double> rateHz = m_channels.rateHz ? m_channels.rateHz : m_options.rateHz;
        m_recording.intervalS = rateHz ? 1 / *rateHz : 0;
        std::vector<double> times;
        for (std::size_t i = 0; rateHz && m_rows.size() < rowCount && i < m_rows.size(); ++i) {
            times.push_back(static_cast<double>(m_rows[i]) / *rateHz);
        }
        return times;
    }

    void readSamples()
    {
        const bool isFlow = m_columns.values.unit.dimension == Dimension::Flow;
        m_recording.signal = isFlow ? Signal::Flow : Signal::Volume;
        const std::vector<double> column = m_channels.valuesOf(m_columns.values.position);
        if (rowsPerValue(column) > 1) {
            m_rows = filledRows(column);
        } else {
            m_rows.resize(column.size());
            std::iota(m_rows.begin(), m_rows.end(), 0);
        }
        std::vector<double> times = timesS(column.size());
        m_recording.samples = required(column, m_columns.values.unit, isFlow ? Text::tr("flow") : Text::tr("volume"));
        if (const auto stuck = std::ranges::adjacent_find(times, std::greater_equal()); stuck != times.end()) {
            takeRoundedTimes(times, static_cast<std::size_t>(stuck - times.begin()) + 1);
            times.clear();
        }
        constexpr std::size_t fewestSamples = 10;
        if (m_rows.size() < fewestSamples) {
            throw NothingRecorded(
                Text::tr("the file is too short to hold a blow, or is cut off: its rows of values number %1")
                    .arg(m_rows.size()));
        }
        if (!times.empty()) {
            takeTimes(std::move(times));
        } else if (m_recording.intervalS == 0) {
            throw InputError(Question::Rate, Text::tr("there is no time column and no sampling rate"));
        }
    }

    /// A fast logger may write its times with too few decimals to tell its rows apart.
    void takeRoundedTimes(const std::vector<double>& times, std::size_t firstStuck)
    {
        constexpr double coarsestS = 0.0101;
        const auto leaps = [](double a, double b) { return b < a || b - a > coarsestS; };
        if (std::ranges::adjacent_find(times, leaps) == times.end()) {
            try {
                m_recording.intervalS = TimeGrid(times, [this](std::size_t i) { return lineOf(i); }).intervalS();
                m_notes << notice("times-too-coarse");
                return;
            } catch (const InputError&) {
                m_recording.intervalS = 0; // A row was written twice.
            }
        }
        throw InputError(Text::tr("time does not go forward here; a file holds one trial, in order"),
                         lineOf(firstStuck));
    }

    void takeTimes(std::vector<double> times)
    {
        const double meanStep = (times.back() - times.front()) / static_cast<double>(times.size() - 1);
        bool even = true;
        std::size_t widest = 1;
        for (std::size_t i = 1; i < times.size(); ++i) {
            even = even && std::abs(times[i] - times.front() - meanStep * static_cast<double>(i)) <= 0.02 * meanStep;
            widest = times[i] - times[i - 1] > times[widest] - times[widest - 1] ? i : widest;
        }
        // Rounding takes out the error of subtracting times, which would depend on where the clock started.
        m_recording.intervalS = std::round((even ? meanStep : medianStep(times)) * 1e10) / 1e10;
        if (even) {
            return;
        }
        if (const double gapS = times[widest] - times[widest - 1]; gapS > std::max(0.1, 3 * m_recording.intervalS)) {
            m_notes << notice("gap-bridged", noticeNumber(gapS, 'f', 2), lineOf(widest));
        }
        m_recording.timesS = std::move(times);
    }

    NothingRecorded noBlow() const
    {
        return NothingRecorded(
            m_manoeuvre == Manoeuvre::Slow
                ? Text::tr(
                      "the recording holds no breath that is far deeper than the others; if it should, check the units")
                : Text::tr("the recording holds no forced expiration; if it should, check the units"));
    }

    void settleDirection()
    {
        std::optional<bool> negative = m_options.expirationNegative;
        if (!negative && m_manoeuvre == Manoeuvre::Mvv) {
            negative = false; // As much goes in as out, so the shape cannot tell, and the value hardly depends on it.
        }
        if (!negative) {
            const Direction direction = m_manoeuvre == Manoeuvre::Slow ? slowExpirationDirection(m_recording)
                                                                       : expirationDirection(m_recording);
            if (direction == Direction::NoBlow) {
                throw noBlow();
            }
            if (direction == Direction::Unclear) {
                throw InputError(Question::Direction,
                                 Text::tr("the shape of the curve does not show which way is breathing out"));
            }
            negative = direction == Direction::Negative;
            if (m_manoeuvre == Manoeuvre::Slow) {
                m_notes << notice("direction-from-quiet-breaths");
            }
        }
        m_isInverted = *negative;
        if (m_isInverted) {
            m_recording.invert();
            m_notes << notice("curve-turned-over");
        }
    }

    /// Missing when nothing speaks of the matter at all.
    std::optional<bool> decideBtps(BtpsClaim claim) const
    {
        if (m_options.isBtps) {
            return m_options.isBtps;
        }
        if (claim == BtpsClaim::Yes || claim == BtpsClaim::No) {
            return claim == BtpsClaim::Yes;
        }
        if (claim == BtpsClaim::Silent && givesConditions()) {
            return false;
        }
        if (claim == BtpsClaim::Doubtful || givesConditions() || m_preamble.mentionsConditions()) {
            throw InputError(Question::Btps,
                             Text::tr("the file does not say plainly whether the curve is BTPS already"));
        }
        return std::nullopt;
    }

    bool givesConditions() const { return m_options.ambient || m_options.expiredGasC; }

    void settleBtps()
    {
        const BtpsClaim claim = m_preamble.btpsClaim(m_channels.columns[m_columns.values.position].title);
        const std::optional<bool> isBtps = decideBtps(claim);
        m_recording.ambient = m_options.ambient ? m_options.ambient : m_preamble.ambient();
        m_recording.isBtps = isBtps.value_or(true);
        // Neither the file nor a person may have it corrected twice.
        if (claim == BtpsClaim::Yes && !m_recording.isBtps) {
            throw InputError(Question::Btps,
                             Text::tr("the file says that the curve is BTPS, so it is not corrected again"));
        }
        if (!m_recording.isBtps && !m_recording.ambient) {
            throw InputError(
                Question::Btps,
                Text::tr("the curve is not BTPS, and there is no plausible temperature and pressure to correct it"));
        }
        if (!m_recording.isBtps) {
            m_recording.expiredGasC =
                m_options.expiredGasC ? m_options.expiredGasC : m_preamble.expiredGasC(usualExpiredGasC);
        }
        if (!isBtps) {
            m_notes << notice("btps-assumed");
        } else if (*isBtps && claim == BtpsClaim::No) {
            m_notes << notice("btps-by-operator");
        } else if (*isBtps && givesConditions()) {
            m_notes << notice("btps-already");
        } else if (!*isBtps && !m_options.ambient && !m_preamble.statesHumidity()) {
            m_notes << notice("humidity-assumed");
        }
    }

    void checkSlowBreath() const
    {
        const std::optional<SlowBreath> breath = analyseSlowBreath(m_recording);
        if (!breath) {
            throw noBlow();
        }
        if (const double vcL = breath->values[Index::Vc].value_or(0); vcL > infoOf(Index::Vc).plausible.high) {
            throw InputError(Text::tr("a VC of %1 L is not plausible; check the units").arg(decimal(vcL, 'f', 1)));
        }
    }

    void checkMvv() const
    {
        const std::optional<MvvBreathing> breathing = analyseMvv(m_recording);
        if (!breathing) {
            throw NothingRecorded(
                Text::tr("the recording holds no run of fast breaths; if it should, check the units"));
        }
        if (const double mvv = breathing->values[Index::Mvv].value_or(0); !infoOf(Index::Mvv).plausible.contains(mvv)) {
            throw InputError(
                Text::tr("an MVV of %1 L/min is not plausible; check the units").arg(decimal(mvv, 'f', 0)));
        }
    }

    void checkBlow() const
    {
        const std::optional<Blow> blow = analyseBlow(m_recording);
        if (!blow) {
            throw noBlow();
        }
        checkMagnitude(*blow);
        if (!blow->values[Index::Fev075]) {
            throw InputError(Text::tr("the recording is cut off %1 s into the blow")
                                 .arg(decimal(blow->values[Index::Fet].value(), 'f', 2)),
                             lineOf(m_rows.size() - 1));
        }
    }

    const ReadOptions& m_options;
    const Channels& m_channels;
    CurvePreamble m_preamble;
    CurveColumns m_columns;
    Manoeuvre m_manoeuvre;
    std::vector<std::size_t> m_rows; ///< Those that hold its samples.
    Recording m_recording;
    bool m_isInverted = false;
    QStringList m_notes;
};

} // namespace

FileContents readCurve(const Channels& channels, const ReadOptions& options)
{
    return CurveReader(channels, options).read();
}

} // namespace pulmo
