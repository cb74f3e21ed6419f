#pragma once

#include "core/formats/Readers.h"

namespace pulmo {

/// The comment that marks a curve file as simulated.
inline constexpr QLatin1String simulatedMark("Simulated by PulmoDesk");

/// What the lines above a curve say about it.
class CurvePreamble {
public:
    explicit CurvePreamble(const QString& text);

    std::optional<double> rateHz() const;
    /// Missing without both temperature and pressure. Throws InputError for an implausible value.
    std::optional<Ambient> ambient() const;
    bool statesHumidity() const;
    /// Missing unless these lines or the column's heading say so either way.
    std::optional<bool> isBtps(const QString& columnTitle) const;
    Timestamp date(std::optional<DateOrder> order) const;
    bool isSimulated() const;

private:
    QString m_text;
    QString m_folded;
};

} // namespace pulmo
