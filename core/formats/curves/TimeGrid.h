#pragma once

#include <functional>
#include <vector>

namespace pulmo {

/// Puts a file's rows onto evenly spaced samples. Where rows are missing, so are the samples.
class TimeGrid {
public:
    /// Throws InputError for times that are missing, go backwards or give no plausible rate.
    TimeGrid(std::vector<double> timesS, const std::function<int(std::size_t row)>& lineOf, double longestS = 1800);

    double intervalS() const { return m_intervalS; }
    /// Whether the rows lie between the samples, as those of a clock with jitter do.
    bool interpolates() const { return m_places.empty(); }
    /// Whether several rows share each time.
    bool isRounded() const { return m_isRounded; }
    std::vector<double> place(const std::vector<double>& values) const;

private:
    bool placeRows();

    std::vector<double> m_timesS;
    double m_intervalS = 0;
    bool m_isRounded = false;
    std::vector<std::size_t> m_places;
};

} // namespace pulmo
