#pragma once

#include "core/ecg/Ecg.h"
#include "reports/figures/Figure.h"

#include <span>

class QPainter;

namespace pulmo {

/// Of the lines that lie so many small squares apart: 1 or 5.
QColor ecgRulingInk(const FigureStyle& style, int squares);

/// Leads on the standard grid at 25 mm/s, for screen and paper. Its lengths are millimetres of that grid.
class EcgGrid {
public:
    static constexpr double mmPerSecond = 25;
    static constexpr double pulseMm = 5; ///< At the left, for the calibration pulse.
    static constexpr double widthMm = pulseMm + 10 * mmPerSecond;

    /// `Standard` is three rows of four leads over a rhythm strip, and needs the twelve. Else each channel has a row.
    enum class Layout { Standard, SixByTwo, Rows };

    /// The ECG and its beats must outlive this.
    EcgGrid(const Ecg& ecg, std::span<const std::size_t> beats, Layout layout, double mmPerMv = 10);

    std::size_t rowCount() const { return m_rows.size(); }
    /// Ten seconds from `startS`. The painter's units are millimetres, from the grid's top left corner.
    void paint(QPainter& painter, double heightMm, double startS, const FigureStyle& style) const;

private:
    struct Cell {
        QString name;
        const EcgChannel* channel = nullptr;
        std::optional<Lead> derived; ///< Set for a limb lead that is worked out from two others.
    };

    void paintCell(QPainter& painter, const Cell& cell, double fromS, double seconds, QPointF origin,
                   double heightMm) const;

    const Ecg& m_ecg;
    std::span<const std::size_t> m_beats;
    double m_mmPerMv;
    std::vector<std::vector<Cell>> m_rows;
};

} // namespace pulmo
