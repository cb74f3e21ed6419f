#include "reports/diary/DiaryReport.h"
#include "reports/figures/TrendFigure.h"
#include "reports/pages/Report.h"
#include "reports/pages/ReportSheet.h"
#include "reports/tables/ClinicTables.h"
#include "reports/tables/OcclusionTables.h"
#include "reports/tables/ResultTables.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"

namespace pulmo {

namespace {

/// The findings are those of the period's last day: later tests and events are left out.
CaseFile asOf(CaseFile file, QDate to)
{
    std::erase_if(file.timeline, [&](const TestEntry& entry) { return entry.test.takenAt.date > to; });
    CareRecord care = file.care.value_or(CareRecord());
    std::erase_if(care.events, [&](const CareEvent& event) { return event.date > to; });
    file.care = care;
    return file;
}

class MonitoringReport : ReportSheet {
public:
    MonitoringReport(const CaseFile& file, PageWriter& page, const QString& title, QDate from, QDate to)
        : ReportSheet(file, page,
                      {title,
                       Text::tr("%1 to %2").arg(formatDate(from), formatDate(to)),
                       {},
                       {simulationMark(file.isSimulated())}}),
          m_course(file.course()), m_period{.from = from, .to = to}
    {
    }

    void paint()
    {
        startPage();
        m_bottom = signatureLines(m_bottom);
        std::vector<TestEntry> tests = m_course.tests();
        std::erase_if(tests, [&](const TestEntry& entry) { return entry.test.takenAt.date < m_period.from; });
        text(Text::tr("Tests"), {describeActivity(tests, m_period.from, m_period.to), 10});
        for (const auto& [label, finding] : findingsOf(m_course, m_test.ageYears)) {
            text(label, {finding, 10});
        }
        const Index followed = m_course.followedIndex(Setting::Home);
        for (const Index index : {Index::Fev1, Index::Fvc, Index::Pef}) {
            plotIndex(index, index == followed);
        }
        if (followed != Index::Pef && m_course.peakFlow().latestDate >= m_period.from) {
            plot(trendFigure(m_file, parameterOf(Index::Pef), m_period));
        }
        plot(trendFigure(m_file, parameterOf(Quantity::RintA), m_period));
        alerts();
        std::vector<CareEvent> events = m_course.events();
        std::erase_if(events, [&](const CareEvent& event) { return event.date < m_period.from; });
        wrappedTable(Text::tr("Events"), eventTable(events), {0.13, 0.87});
        const auto those = [&](const std::function<bool(const Test&)>& isWanted) {
            std::vector<TestEntry> some = tests;
            std::erase_if(some, [&](const TestEntry& entry) { return !isWanted(entry.test); });
            return some;
        };
        table(Text::tr("Home spirometry by week: medians of the good-quality tests"),
              weeklyTable(m_course, m_period.from));
        table(
            Text::tr("Clinic spirometry"),
            historyTable(those([](const Test& test) { return !test.atHome && familyOf(test) == TestKind::Spirometry; }),
                         m_test.reading));
        table(Text::tr("Interrupter tests"),
              rintHistoryTable(those([](const Test& test) { return test.isInterrupter(); })));
    }

private:
    /// An open decline is drawn from its start, which may lie before the period.
    void plotIndex(Index index, bool isFollowed)
    {
        const std::optional<Episode> decline = m_course.openDecline(index);
        const QDate from = decline ? std::min(m_period.from, timeOfDayNumber(decline->from).date) : m_period.from;
        // Single days at home cannot be told apart over years.
        const bool needsCloserView = from < m_period.from && !m_course.measurements(index, Setting::Home).empty();
        if (isFollowed && needsCloserView) {
            const Figure closer = trendFigure(m_file, parameterOf(index), m_period);
            plot(closer);
            diary(closer);
        }
        if (isFollowed || decline) {
            plot(trendFigure(m_file, parameterOf(index), {.from = from, .to = m_period.to}));
        }
        if (isFollowed && !needsCloserView) {
            diary(trendFigure(m_file, parameterOf(index), m_period));
        }
    }

    void diary(const Figure& trend)
    {
        std::vector<SymptomDay> days = m_file.diary;
        std::erase_if(days,
                      [&](const SymptomDay& entry) { return entry.day < m_period.from || entry.day > m_period.to; });
        const bool hasTrend = trend.message.isEmpty();
        if (std::optional<Figure> figure = hasTrend ? diaryFigure(days, trend) : diaryFigure(days, m_period.to)) {
            figure->mark.clear(); // It would cover the last nights, and each page's banner says the same.
            plot(*figure, 140);
        }
        text(Text::tr("Diary"), {describeDiary(m_file.diary, m_period.to), 10});
    }

    void plot(const Figure& figure, double height = 200)
    {
        if (figure.message.isEmpty()) {
            makeRoom(height + 16 + gap);
            m_page.write({figure.title, 10, QFont::Bold}, {m_area.left(), m_y}, m_area.width());
            m_page.canvas().draw(figure, m_page.style(), {m_area.left(), m_y + 14, m_area.width(), height});
            m_y += height + 16 + gap;
        }
    }

    void alerts()
    {
        std::vector<Alert> all = m_file.alertsBy(m_period.to);
        std::erase_if(all, [&](const Alert& alert) {
            return alert.episode.ended && timeOfDayNumber(alert.episode.last).date < m_period.from;
        });
        if (all.empty()) {
            text(Text::tr("Alerts"), {Text::tr("None in this period."), 10});
        } else {
            wrappedTable(Text::tr("Alerts"), alertHistoryTable(all), {0.12, 0.14, 0.12, 0.62});
        }
    }

    PatientTrend m_course;
    TrendChoice m_period;
};

} // namespace

Printout monitoringReport(CaseFile file, QDate from, QDate to)
{
    if (!file.care) {
        throw Refusal(Text::tr("Only the patient's physician can make a monitoring report."));
    }
    if (!from.isValid() || !to.isValid() || from > to || to > QDate::currentDate()) {
        throw Error(Text::tr("Give the first and the last day of the period, the last no later than today."));
    }
    const InLanguage ofReport(file.settings.languageOfReports());
    const QString title = Text::tr("Monitoring report");
    return {title, file.settings.paper, [file = asOf(std::move(file), to), title, from, to](PageWriter& page) {
                MonitoringReport(file, page, title, from, to).paint();
            }};
}

} // namespace pulmo
