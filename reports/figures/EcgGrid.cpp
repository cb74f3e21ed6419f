#include "reports/figures/EcgGrid.h"

#include "core/ecg/TraceFaults.h"
#include "core/ecg/intervals/LimbLeads.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/signal/Series.h"

#include <QPainter>

#include <cmath>

namespace pulmo {

namespace {

void paintRuling(QPainter& painter, double heightMm, const FigureStyle& style)
{
    for (const int step : {1, 5}) {
        painter.setPen(QPen(ecgRulingInk(style, step), step == 1 ? 0.12 : 0.2));
        for (int x = 0; x <= EcgGrid::widthMm; x += step) {
            painter.drawLine(QLineF(x, 0, x, heightMm));
        }
        for (int y = 0; y <= heightMm; y += step) {
            painter.drawLine(QLineF(0, y, EcgGrid::widthMm, y));
        }
    }
}

} // namespace

QColor ecgRulingInk(const FigureStyle& style, int squares)
{
    const int share = squares == 1 ? 12 : 30;
    const auto mix = [&](int front, int back) { return (front * share + back * (100 - share)) / 100; };
    return {mix(style.alert.red(), style.background.red()), mix(style.alert.green(), style.background.green()),
            mix(style.alert.blue(), style.background.blue())};
}

EcgGrid::EcgGrid(const Ecg& ecg, std::span<const std::size_t> beats, Layout layout, double mmPerMv)
    : m_ecg(ecg), m_beats(beats), m_mmPerMv(mmPerMv)
{
    const auto cellOf = [&](Lead lead) {
        return Cell{keyText(lead), ecg.find(lead), isDerivable(ecg, lead) ? std::optional(lead) : std::nullopt};
    };
    const auto isShown = [&](Lead lead) { return ecg.find(lead) != nullptr || isDerivable(ecg, lead); };
    if (layout != Layout::Rows && std::ranges::count_if(allLeads, isShown) >= 7) {
        m_rows.resize(layout == Layout::Standard ? 3 : 6);
        for (std::size_t i = 0; i < allLeads.size(); ++i) {
            m_rows[i % m_rows.size()].push_back(cellOf(allLeads[i]));
        }
        if (layout == Layout::Standard) {
            // A lead that has come off would look like a heart that has stopped.
            const auto faultOf = [&](Lead lead) {
                const EcgChannel* channel = ecg.find(lead);
                const TraceFaults faults =
                    channel == nullptr
                        ? TraceFaults{11}
                        : traceFaultsOf(std::span(channel->mv)
                                            .first(std::min(ecg.size(), static_cast<std::size_t>(10 * ecg.rateHz))),
                                        ecg.rateHz);
                return std::pair(faults.flatS + faults.noisyS + faults.missingS, lead != Lead::II);
            };
            m_rows.push_back({cellOf(std::ranges::min(allLeads, {}, faultOf))});
        }
        return;
    }
    for (const Lead lead : allLeads) {
        if (isShown(lead)) {
            m_rows.push_back({cellOf(lead)});
        }
    }
    for (const EcgChannel& channel : ecg.channels) {
        if (!channel.lead) {
            m_rows.push_back({{toQString(channel.name), &channel}});
        }
    }
}

void EcgGrid::paint(QPainter& painter, double heightMm, double startS, const FigureStyle& style) const
{
    painter.save();
    painter.setClipRect(QRectF(-0.2, -0.2, widthMm + 0.4, heightMm + 0.4), Qt::IntersectClip);
    painter.setBackground(style.background);
    paintRuling(painter, heightMm, style);
    const double rowMm = heightMm / static_cast<double>(std::max<std::size_t>(m_rows.size(), 1));
    // Other rows can reach into the row above. The first has only its own room, so it gets more.
    const double firstMm = std::max(0.58 * rowMm, std::min(26.0, 0.9 * rowMm));
    const double stepMm =
        (heightMm - 0.42 * rowMm - firstMm) / static_cast<double>(std::max<std::size_t>(m_rows.size(), 2) - 1);
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        const double level = std::round(firstMm + stepMm * static_cast<double>(row));
        painter.setPen(QPen(style.text, 0.25, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
        painter.drawPolyline(QPolygonF{QPointF(0, level), QPointF(1, level), QPointF(1, level - m_mmPerMv),
                                       QPointF(3.5, level - m_mmPerMv), QPointF(3.5, level), QPointF(4.5, level)});
        const double seconds = 10.0 / static_cast<double>(m_rows[row].size());
        double offsetS = 0;
        for (const Cell& cell : m_rows[row]) {
            // A record too short for the leads to follow each other shows them all from its start.
            paintCell(painter, cell, startS + (m_ecg.seconds() < 9.5 ? 0 : offsetS), seconds,
                      {pulseMm + offsetS * mmPerSecond, level}, heightMm);
            offsetS += seconds;
        }
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(style.pre);
    for (const std::size_t beat : m_beats) {
        if (const double x = pulseMm + (static_cast<double>(beat) / m_ecg.rateHz - startS) * mmPerSecond;
            x >= pulseMm && x <= widthMm) {
            painter.drawPolygon(
                QPolygonF{QPointF(x, heightMm - 2.2), QPointF(x - 1.1, heightMm), QPointF(x + 1.1, heightMm)});
        }
    }
    painter.restore();
}

void EcgGrid::paintCell(QPainter& painter, const Cell& cell, double fromS, double seconds, QPointF origin,
                        double heightMm) const
{
    const auto sampleAt = [&](double timeS) {
        return std::min(m_ecg.size(), static_cast<std::size_t>(std::ceil(timeS * m_ecg.rateHz)));
    };
    const std::size_t first = sampleAt(fromS);
    const std::size_t count = sampleAt(fromS + seconds) - first;
    const std::vector<double> derived =
        cell.derived ? samplesOfLead(m_ecg, *cell.derived, first, count) : std::vector<double>();
    const std::span<const double> mv =
        cell.channel == nullptr ? std::span(derived) : std::span(cell.channel->mv).subspan(first, count);
    std::vector<double> present;
    std::copy_if(mv.begin(), mv.end(), std::back_inserter(present), [](double value) { return !std::isnan(value); });
    const double levelMv = present.empty() ? 0 : median(present);
    const bool isCut = std::any_of(present.begin(), present.end(), [&](double value) {
        return !Range{0, heightMm}.contains(origin.y() + (levelMv - value) * m_mmPerMv);
    });
    QPolygonF line;
    for (std::size_t i = 0; i <= mv.size(); ++i) {
        const bool isGap = i == mv.size() || std::isnan(mv[i]);
        if (!isGap) {
            line << origin + QPointF((static_cast<double>(first + i) / m_ecg.rateHz - fromS) * mmPerSecond,
                                     std::clamp((levelMv - mv[i]) * m_mmPerMv, -500.0, 500.0));
        }
        // In pieces, since the cost of a smooth line grows faster than its length.
        if (isGap || line.size() == 100) {
            painter.drawPolyline(line);
            line = isGap ? QPolygonF() : QPolygonF{line.last()};
        }
    }
    painter.drawLine(origin + QPointF(0, -4), origin + QPointF(0, -1.5));
    painter.save();
    painter.translate(origin + QPointF(0.8, -5.5));
    painter.scale(0.25, 0.25);
    painter.setFont(uiFont(13, QFont::Bold));
    painter.setBackgroundMode(isCut ? Qt::OpaqueMode : Qt::TransparentMode);
    QString caption = cell.derived ? Text::tr("%1, derived").arg(cell.name) : cell.name;
    if (cell.channel == nullptr && !cell.derived) {
        caption = Text::tr("%1: not recorded").arg(cell.name);
    } else if (isCut) {
        caption = Text::tr("%1: peak cut off").arg(caption);
    }
    painter.drawText(QPointF(), caption);
    painter.restore();
}

} // namespace pulmo
