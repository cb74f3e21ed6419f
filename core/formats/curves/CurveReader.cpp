#include "core/formats/curves/CurveReader.h"

#include "core/formats/curves/CurveColumns.h"
#include "core/formats/curves/CurvePreamble.h"
#include "core/formats/curves/RecordingChecks.h"
#include "core/formats/text/NamedPatient.h"
#include "core/spirometry/Breaths.h"

#include "core/records/Language.h"
#include "core/records/notices/Notice.h"
#include "core/spirometry/SlowBreath.h"
#include <cmath>

namespace pulmo {
namespace {

class CurveReader {
public:
    CurveReader(const QString& text, const ReadOptions& options)
        : m_options(options), m_table(text, curveHeadingsWith(options.column)), m_preamble(m_table.preamble()),
          m_columns(chooseCurveColumns(m_table, options)),
          m_manoeuvre(options.manoeuvre.value_or(m_preamble.saysSlow() ? Manoeuvre::Slow : Manoeuvre::Forced))
    {
    }

    FileContents read() &&
    {
        readSamples();
        checkLastValue();
        checkSampling(m_recording);
        settleDirection();
        settleBtps();
        if (m_manoeuvre == Manoeuvre::Slow) {
            checkSlowBreath();
        } else {
            checkBlow();
        }
        Test test{.claimed = patientNamedIn(m_table, m_options.dateOrder),
                  .notes = m_notes,
                  .simulated = m_preamble.isSimulated()};
        if (m_options.readDate) {
            test.takenAt = m_preamble.date(m_options.dateOrder);
        }
        test.trials.push_back({.payload = std::move(m_recording), .manoeuvre = m_manoeuvre});
        return {.tests = {std::move(test)},
                .readAs = {.column = m_columns.isAsNamed ? m_options.column : QString(),
                           .unit = m_columns.values.unit,
                           .timeUnit = m_columns.time ? std::optional(m_columns.time->unit) : std::nullopt,
                           .expirationNegative = m_isInverted}};
    }

private:
    double required(std::size_t row, const UsedColumn& column, const QString& quantity) const
    {
        const std::optional<double> value = m_table.number(row, column.position);
        if (!value) {
            const bool isLast = row + 1 == m_table.rowCount();
            throw InputError(
                isLast ? Text::tr("the %1 is missing from the last row; the file may be cut off").arg(quantity)
                       : Text::tr("the %1 is missing or is not a number").arg(quantity),
                m_table.lineOf(row));
        }
        return column.unit.toInner(*value);
    }

    void readSamples()
    {
        const bool isFlow = m_columns.values.unit.dimension == Dimension::Flow;
        m_recording.signal = isFlow ? Signal::Flow : Signal::Volume;
        const QString timeName = Text::tr("time");
        const QString valueName = isFlow ? Text::tr("flow") : Text::tr("volume");
        std::vector<double> times;
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            m_table.checkWidth(row);
            if (m_columns.time) {
                times.push_back(required(row, *m_columns.time, timeName));
            }
            m_recording.samples.push_back(required(row, m_columns.values, valueName));
            if (times.size() > 1 && times[row] <= times[row - 1]) {
                throw InputError(Text::tr("time does not go forward here; a file holds one trial, in order"),
                                 m_table.lineOf(row));
            }
        }
        constexpr std::size_t fewestSamples = 10;
        if (m_table.rowCount() < fewestSamples) {
            throw InputError(
                Text::tr("the file is too short to hold a blow, or is cut off: its rows of values number %1")
                    .arg(m_table.rowCount()));
        }
        if (m_columns.time) {
            takeTimes(std::move(times));
        } else if (const std::optional<double> rateHz = m_preamble.rateHz() ? m_preamble.rateHz() : m_options.rateHz) {
            m_recording.intervalS = 1 / *rateHz;
        } else {
            throw InputError(Question::Rate, Text::tr("there is no time column and no sampling rate"));
        }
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
            m_notes << notice("gap-bridged", noticeNumber(gapS, 'f', 2), m_table.lineOf(widest));
        }
        m_recording.timesS = std::move(times);
    }

    /// A file cut in the middle of its last number still parses, but that number is shorter than all the others.
    void checkLastValue() const
    {
        const std::size_t last = m_table.rowCount() - 1;
        const auto decimals = [&](std::size_t row) {
            const QString text = m_table.text(row, m_table.columns().size() - 1);
            const qsizetype mark = std::max(text.lastIndexOf('.'), text.lastIndexOf(','));
            return mark < 0 ? 0 : text.size() - mark;
        };
        if (!m_table.endsMidLine() || decimals(last) >= decimals(0)) {
            return;
        }
        for (std::size_t row = 1; row < last; ++row) {
            if (decimals(row) != decimals(0)) {
                return;
            }
        }
        throw InputError(Text::tr("the file is cut off in the middle of a number"), m_table.lineOf(last));
    }

    InputError noBlow() const
    {
        return InputError(
            m_manoeuvre == Manoeuvre::Slow
                ? Text::tr(
                      "the recording holds no breath that is far deeper than the others; if it should, check the units")
                : Text::tr("the recording holds no forced expiration; if it should, check the units"));
    }

    void settleDirection()
    {
        std::optional<bool> negative = m_options.expirationNegative;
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
        const BtpsClaim claim = m_preamble.btpsClaim(m_table.columns()[m_columns.values.position].title);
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
                             m_table.lineOf(m_table.rowCount() - 1));
        }
    }

    const ReadOptions& m_options;
    Table m_table;
    CurvePreamble m_preamble;
    CurveColumns m_columns;
    Manoeuvre m_manoeuvre;
    Recording m_recording;
    bool m_isInverted = false;
    QStringList m_notes;
};

} // namespace

FileContents readCurve(const QString& text, const ReadOptions& options)
{
    return CurveReader(text, options).read();
}

} // namespace pulmo
