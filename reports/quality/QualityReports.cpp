#include "reports/quality/QualityReports.h"

#include "reports/pages/Sheet.h"
#include "reports/quality/ControlCharts.h"
#include "reports/quality/QualityTables.h"
#include "reports/tables/SyringeLog.h"
#include "reports/wording/Names.h"

namespace pulmo {

namespace {

struct QualityHeading {
    QString title;
    QualityPeriod period;
    bool simulated = false;
};

class QualitySheet : Sheet {
public:
    QualitySheet(PageWriter& page, const Settings& settings, const QualityHeading& heading)
        : Sheet(page, settings, captionsOf(heading)), m_isSimulated(heading.simulated)
    {
    }

    void paintLog(const QString& device, const std::vector<SyringeCheck>& checks)
    {
        m_subject = device;
        startPage();
        text(Text::tr("Summary"), {describeCalibrationLog(checks), 10});
        plot(syringeFigure(checks));
        wrappedTable(Text::tr("Newest first"), syringeTable(checks), {0.16, 0.11, 0.15, 0.16, 0.16, 0.26});
        reviewLine();
    }

    void paintStatistics(const QualityStatistics& statistics)
    {
        startPage();
        text(Text::tr("Summary"), {describeStatistics(statistics), 10});
        table(Text::tr("By operator"), operatorTable(statistics));
        table(Text::tr("By month"), monthTable(statistics));
        text(Text::tr("Method"), {statisticsLegend(), 9, QFont::Normal, true});
        reviewLine();
    }

    void paintControl(const ControlSeries& series, QualityPeriod period)
    {
        m_subject = nameOfControl(series);
        startPage();
        text(Text::tr("Result"), {describeLatestControl(series), 10, QFont::Bold});
        text(Text::tr("Control limits"), {describeControlBaseline(series), 10});
        text(Text::tr("Method"), {controlRules(), 9, QFont::Normal, true});
        for (std::size_t index = 0; index < controlledIndices.size(); ++index) {
            plot(controlFigure(series, index, period));
        }
        wrappedTable(Text::tr("Newest first"), controlTable(series, period),
                     {0.16, 0.07, 0.07, 0.07, 0.07, 0.07, 0.14, 0.35});
        reviewLine();
    }

private:
    static Captions captionsOf(const QualityHeading& heading)
    {
        Captions captions;
        captions.title = heading.title;
        captions.date = describePeriod(heading.period);
        return captions;
    }

    void underHeading() override
    {
        if (const QString line = joinPresent({m_subject, simulationMark(m_isSimulated)}, " · "); !line.isEmpty()) {
            m_y += m_page.write({line, 12, QFont::Bold}, {m_area.left(), m_y}, m_area.width()) + gap;
        }
    }

    void plot(Figure figure)
    {
        constexpr double height = 190;
        // The legend lies inside the plot, and must cover no value.
        figure.legendAt = Qt::AlignBottom | Qt::AlignLeft;
        figure.y.range.low -= 0.3 * (figure.y.range.high - figure.y.range.low);
        if (figure.message.isEmpty()) {
            makeRoom(height + 14 + gap);
            m_y += m_page.write({figure.title, 10, QFont::Bold}, {m_area.left(), m_y}, m_area.width());
            m_page.canvas().draw(figure, m_page.style(), {m_area.left(), m_y, m_area.width(), height});
            m_y += height + gap;
        }
    }

    void reviewLine()
    {
        constexpr double roomToSign = 28;
        makeRoom(roomToSign + 14);
        const QPointF left(m_area.center().x(), m_y + roomToSign);
        m_page.rule(left, m_area.width() / 2);
        m_page.write({Text::tr("Reviewed by, and date"), 9, QFont::Normal, true}, left, m_area.width() / 2);
    }

    bool m_isSimulated;
    QString m_subject;
};

Printout qualityPrintout(const Settings& settings, const QualityHeading& heading,
                         const std::function<void(QualitySheet&)>& paint)
{
    return {heading.title, settings.paper, [settings, heading, paint](PageWriter& page) {
                QualitySheet sheet(page, settings, heading);
                paint(sheet);
            }};
}

} // namespace

Printout calibrationReport(const Settings& settings, const QString& device, const std::vector<SyringeCheck>& checks,
                           QualityPeriod period)
{
    const InLanguage ofReport(settings.languageOfReports());
    return qualityPrintout(settings,
                           {Text::tr("Calibration log"), period, std::ranges::any_of(checks, &SyringeCheck::simulated)},
                           [device, checks](QualitySheet& sheet) { sheet.paintLog(device, checks); });
}

Printout statisticsReport(const Settings& settings, const QualityStatistics& statistics)
{
    const InLanguage ofReport(settings.languageOfReports());
    return qualityPrintout(settings, {Text::tr("Test quality"), statistics.period, statistics.simulated},
                           [statistics](QualitySheet& sheet) { sheet.paintStatistics(statistics); });
}

Printout controlReport(const Settings& settings, const ControlSeries& series, QualityPeriod period)
{
    const InLanguage ofReport(settings.languageOfReports());
    return qualityPrintout(settings, {Text::tr("Biological control"), period, series.simulated},
                           [series, period](QualitySheet& sheet) { sheet.paintControl(series, period); });
}

} // namespace pulmo
