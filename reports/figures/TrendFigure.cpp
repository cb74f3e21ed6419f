#include "reports/figures/TrendFigure.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/ModelText.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/QualityText.h"
#include "reports/wording/SoundText.h"

namespace pulmo {

namespace {

QString unitOnScale(TrendScale scale, const QString& unit)
{
    switch (scale) {
    case TrendScale::Absolute:
        return unit;
    case TrendScale::Percent:
        return Text::tr("% predicted");
    case TrendScale::Z:
        break;
    }
    return Text::tr("z-score");
}

class TrendBuilder {
public:
    TrendBuilder(const CaseFile& file, const TrendChoice& choice, std::vector<TrendPoint> points, const QString& name,
                 const QString& unit)
        : m_file(file), m_choice(choice), m_course(file.course()), m_points(within(std::move(points))),
          m_name(name), m_figure{.title = Text::tr("Trend of %1").arg(name),
                                 .x = {Text::tr("Date")},
                                 .y = {name, unitOnScale(choice.scale, unit)},
                                 .xIsTime = true}
    {
    }

    void addLimits()
    {
        const bool hasNorm =
            std::ranges::any_of(m_points, [](const TrendPoint& point) { return point.expected.norm.has_value(); });
        Series predicted{Text::tr("Predicted"), Role::Predicted};
        Series lower{hasNorm ? Text::tr("Lower limit of normal") : Text::tr("Lower cut-off"), Role::Limit};
        Series upper{hasNorm ? Text::tr("Upper limit of normal") : Text::tr("Upper cut-off"), Role::Limit};
        for (const TrendPoint& point : m_points) {
            if (point.expected.norm) {
                place(predicted, point, point.expected.norm->predicted);
            }
            place(lower, point, point.expected.lowerLimit);
            place(upper, point, point.expected.upperLimit);
        }
        add(predicted);
        add(lower);
        add(upper);
    }

    /// The line that the alert gives, if both its ends are in view. Returns whether they are.
    bool addDecline(Index index)
    {
        const std::optional<Episode> decline = m_course.openDecline(index);
        Series line{Text::tr("Fitted decline"), Role::Zone, {}, {}, 1};
        for (const TrendPoint& point : m_points) {
            const double day = dayNumber(point.takenAt);
            if (decline && !point.atHome && (day == decline->from || day == decline->last)) {
                place(line, point, day == decline->from ? decline->baseline.value : decline->value);
            }
        }
        const bool isInView = line.points.size() > 1;
        add(isInView ? line : Series());
        return isInView;
    }

    /// That of the home tests, if there are any, since the two do not share one.
    void addBaseline(Index index)
    {
        const bool atHome = std::ranges::any_of(m_points, &TrendPoint::atHome);
        if (addDecline(index) && !atHome) {
            return;
        }
        const auto days = m_course.watched(index, atHome ? Setting::Home : Setting::Clinic).baselines;
        Series line{atHome ? Text::tr("Baseline at home") : Text::tr("Baseline"), Role::Baseline};
        auto day = days.begin();
        for (const TrendPoint& point : m_points) {
            day = std::find_if(day, days.end(),
                               [&](const auto& entry) { return entry.first >= dayNumber(point.takenAt); });
            if (point.atHome == atHome && day != days.end() && day->first == dayNumber(point.takenAt) &&
                day->second.days > 0) {
                place(line, point, day->second.value);
            }
        }
        add(line.points.size() > 1 ? line : Series());
    }

    /// Returns whether there is one.
    bool addGraftBaseline()
    {
        const GraftState state = m_course.transplant().value_or(GraftState());
        const double baselineL = state.graft.value_or(Allograft()).baselineL;
        Series baseline{Text::tr("Transplant baseline"), Role::Baseline};
        Series limit{Text::tr("80 % of it"), Role::Zone, {}, {}, 1};
        for (const TrendPoint& point : m_points) {
            if (state.graft && point.takenAt.date > state.transplanted) {
                place(baseline, point, baselineL);
                place(limit, point, 0.8 * baselineL);
            }
        }
        add(baseline);
        add(limit);
        return state.graft.has_value();
    }

    void addZones()
    {
        const std::optional<double> best = m_course.peakFlow().best;
        const ZoneLimits& zones = m_course.care().plan.zones;
        for (int variant = 0; variant < 2 && m_file.care && best; ++variant) {
            Series line{
                variant == 0 ? Text::tr("Yellow zone below") : Text::tr("Red zone below"), Role::Zone, {}, {}, variant};
            for (const TrendPoint& point : m_points) {
                place(line, point, *best * (variant == 0 ? zones.yellow : zones.red));
            }
            add(line);
        }
    }

    void addTests()
    {
        PerStage<Series> clinic{{Text::tr("Clinic"), Role::PreBest},
                                {Text::tr("After bronchodilator"), Role::PostBest}};
        Series home{Text::tr("Home"), Role::Home};
        Series typed{.name = Text::tr("Typed in"), .role = Role::Compared, .variant = 2};
        Series doubtful{Text::tr("Doubtful quality"), Role::Doubtful};
        Series inView{Text::tr("This test"), Role::Selected};
        for (const TrendPoint& point : m_points) {
            if (m_choice.marksTest && point.testId == m_file.review.test.id) {
                place(inView, point, point.value.pre ? point.value.pre : point.value.post);
            }
            for (const Stage stage : bothStages) {
                Series* chosen = &clinic[stage];
                if (stage == Stage::Pre && point.atHome) {
                    chosen = &home;
                } else if (stage == Stage::Pre && m_file.timeline[point.entry].test.isTyped()) {
                    chosen = &typed;
                }
                Series& series = *chosen;
                if (place(series, point, point.value[stage])) {
                    label(series, point);
                    doubtful.points << (point.supported[stage] ? QPolygonF() : QPolygonF{series.points.last()});
                }
            }
        }
        for (const Series& series : {home, clinic.pre, typed, clinic.post, doubtful, inView}) {
            add(series);
        }
    }

    void addRint()
    {
        const Quantity quantity = Quantity::RintA;
        Series line{Text::tr("%1, on the right").arg(nameOf(quantity)), Role::Second};
        for (const TrendPoint& point : within(m_file.trend(parameterOf(quantity)))) {
            if (point.value.pre) {
                line.points << QPointF(trendPosition(point.takenAt), *point.value.pre);
                label(line, point);
            }
        }
        m_figure.secondY = {nameOf(quantity), unitName(quantity), {0, 1.1 * line.points.boundingRect().bottom()}};
        add(line);
    }

    QString whyEmpty() const
    {
        if (!m_file.patient) {
            return Text::tr("Assign this test to a patient to see its trend.");
        }
        if (!m_points.empty()) {
            return Text::tr("%1 has no reference for this scale here. Show it as measured.").arg(m_name);
        }
        if (m_choice.place) {
            return Text::tr("No test that matches the filter has a value of %1.").arg(m_name);
        }
        if (m_choice.from.isValid()) {
            return Text::tr("No test in this period has a value of %1.").arg(m_name);
        }
        return Text::tr("No test of this patient has a value of %1.").arg(m_name);
    }

    Figure finish()
    {
        m_figure.mark = simulationMark(m_file.isSimulated());
        m_figure.legendAt = Qt::AlignBottom | Qt::AlignLeft;
        if (extentOf(m_figure).topLeft().isNull()) {
            m_figure.series.clear();
            m_figure.message = whyEmpty();
        }
        QPolygonF times;
        for (const Series& series : m_figure.series) {
            times << series.points;
        }
        for (const CareEvent& event : m_course.events()) {
            if (isWithin(event.date) && m_figure.message.isEmpty()) {
                m_figure.markers.push_back(
                    {trendPosition({event.date}),
                     event.text.isEmpty() || event.text.size() > 28 ||
                             (event.kind != EventKind::Medication && event.kind != EventKind::Other)
                         ? nameOf(event.kind)
                         : event.text});
                times << QPointF(m_figure.markers.back().x, 0);
            }
        }
        if (m_choice.from.isValid() && m_choice.to.isValid()) {
            times << QPointF(trendPosition({m_choice.from}), 0) << QPointF(trendPosition({m_choice.to}), 0);
        }
        m_figure.x.range = dateRangeAround(times.boundingRect());
        const QRectF extent = extentOf(m_figure);
        // From zero, so that a small change does not look like a large one.
        m_figure.y.range = m_choice.scale == TrendScale::Z
                               ? Range{extent.top() - 0.5, extent.bottom() + 0.5}
                               : Range{std::min(extent.top() * 1.12, 0.0), std::max(extent.bottom() * 1.12, 0.1)};
        if (m_choice.isClose && m_choice.scale != TrendScale::Z) {
            m_figure.y.range.low = 0.6 * extent.top();
        }
        return std::move(m_figure);
    }

private:
    bool isWithin(QDate date) const { return date >= m_choice.from && (!m_choice.to.isValid() || date <= m_choice.to); }

    std::vector<TrendPoint> within(std::vector<TrendPoint> points) const
    {
        std::erase_if(points, [&](const TrendPoint& point) {
            return !isWithin(point.takenAt.date) ||
                   !TimelineFilter{m_choice.place}.admits(m_file.timeline[point.entry].test);
        });
        return points;
    }

    /// On the chosen scale, by the point's own reference. Returns whether it could.
    bool place(Series& series, const TrendPoint& point, std::optional<double> value) const
    {
        if (value && m_choice.scale != TrendScale::Absolute) {
            const std::optional<Norm>& norm = point.expected.norm;
            if (!norm) {
                return false;
            }
            value = m_choice.scale == TrendScale::Z ? norm->zScore(*value) : norm->percentOfPredicted(*value);
        }
        if (!value || !std::isfinite(*value)) {
            return false;
        }
        series.points << QPointF(trendPosition(point.takenAt), *value);
        return true;
    }

    void label(Series& series, const TrendPoint& point) const
    {
        const TestEntry& entry = m_file.timeline[point.entry];
        series.testIds << point.testId;
        series.qualities << describeGrades(entry.test, entry.summary);
    }

    void add(Series series)
    {
        if (!series.points.isEmpty()) {
            series.legend = series.name;
            m_figure.series.push_back(std::move(series));
        }
    }

    const CaseFile& m_file;
    const TrendChoice& m_choice;
    PatientTrend m_course;
    std::vector<TrendPoint> m_points;
    QString m_name;
    Figure m_figure;
};

} // namespace

Figure trendFigure(const CaseFile& file, const Parameter& parameter, const TrendChoice& choice)
{
    const KindDefinition& kind = kindOf(parameter);
    const std::optional<Index> index = indexOf(parameter);
    TrendBuilder trend(file, choice, file.trend(parameter), nameOf(parameter, file.settings.flowNames), parameter.unit);
    trend.addLimits();
    // Without the physician's events and limits it would not be the baseline that alerts go by.
    if (index && file.care && !(index == Index::Fev1 && trend.addGraftBaseline())) {
        trend.addBaseline(*index);
    }
    if (index == Index::Pef) {
        trend.addZones();
    }
    trend.addTests();
    if (index && choice.withRint) {
        trend.addRint();
    }
    Figure figure = trend.finish();
    if (kind.traits().isExperimental) {
        figure.mark = joinPresent({experimental(), figure.mark}, " · ");
    } else if (parameter.isOfModel) {
        figure.mark = joinPresent({researchAid(), figure.mark}, " · ");
    }
    return figure;
}

double trendPosition(const Timestamp& takenAt)
{
    return static_cast<double>(
        QDateTime(takenAt.date, takenAt.time.isValid() ? takenAt.time : QTime(12, 0)).toMSecsSinceEpoch());
}

Range dateRangeAround(const QRectF& extent)
{
    constexpr double dayMs = 86'400'000;
    const double margin = extent.width() > 0 ? std::max(0.04 * extent.width(), dayMs / 288) : 4 * dayMs;
    return {extent.left() - margin, extent.right() + margin};
}

} // namespace pulmo
