#pragma once

#include "core/formats/Readers.h"

namespace pulmo {

/// The comment that marks a curve file as simulated.
inline constexpr QLatin1String simulatedMark("Simulated by PulmoDesk");

/// Wording that we do not know is never taken for a yes or a no. It is Doubtful if it holds a denial.
enum class BtpsClaim { Silent, Yes, No, Unclear, Doubtful };

/// What the lines above a curve say about it.
class CurvePreamble {
public:
    explicit CurvePreamble(const QString& text);

    std::optional<double> rateHz() const;
    /// Whether temperature and pressure are both mentioned, plausible or not.
    bool mentionsConditions() const;
    /// Missing without a plausible temperature and pressure.
    std::optional<Ambient> ambient() const;
    bool statesHumidity() const;
    /// The temperature of expired gas, or `usual`. Missing if the file asks for the room's factor in both directions.
    /// Throws InputError if it is not plausible.
    std::optional<double> expiredGasC(double usual) const;
    /// By these lines and the column's heading.
    BtpsClaim btpsClaim(const QString& columnTitle) const;
    Timestamp date(std::optional<DateOrder> order) const;
    bool isSimulated() const;
    Manoeuvre manoeuvre() const;

private:
    QString m_text;
    QString m_folded;
    QString m_expiredGas; ///< What is said of it, which m_folded lacks, so that it is never taken for the room.
};

} // namespace pulmo
