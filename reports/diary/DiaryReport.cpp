#include "reports/diary/DiaryReport.h"

#include "reports/figures/TrendFigure.h"
#include "reports/wording/Names.h"

namespace pulmo {

QString nameOf(Symptoms symptoms)
{
    switch (symptoms) {
    case Symptoms::None:
        return Text::tr("No symptoms");
    case Symptoms::Mild:
        return Text::tr("Mild symptoms");
    case Symptoms::Moderate:
        return Text::tr("Moderate symptoms");
    case Symptoms::Severe:
        break;
    }
    return Text::tr("Severe symptoms");
}

std::optional<Figure> diaryFigure(const std::vector<SymptomDay>& diary, const Figure& trend)
{
    const auto seriesOf = [](const QString& name, Role role, int variant) {
        return Series{.name = name, .role = role, .legend = name, .variant = variant, .isScatter = true};
    };
    Series puffs = seriesOf(Text::tr("Reliever puffs"), Role::Home, 0);
    Series symptoms = seriesOf(Text::tr("Symptoms: 1 mild, 3 severe"), Role::Compared, 2);
    Series nights = seriesOf(Text::tr("Woke at night"), Role::Compared, 1);
    constexpr double nightLevel = -1;
    double highest = 4;
    for (const SymptomDay& entry : diary) {
        const double x = trendPosition({entry.day});
        if (!trend.x.range.contains(x)) {
            continue;
        }
        if (entry.relieverPuffs) {
            puffs.points << QPointF(x, *entry.relieverPuffs);
            highest = std::max<double>(highest, *entry.relieverPuffs);
        }
        // A day with nothing else still shows that it was filled in.
        if (entry.symptoms != Symptoms::None || !entry.relieverPuffs) {
            symptoms.points << QPointF(x, static_cast<int>(entry.symptoms));
        }
        if (entry.wokeAtNight) {
            nights.points << QPointF(x, nightLevel);
        }
    }
    Figure figure{.title = Text::tr("The patient's diary"), .x = trend.x, .xIsTime = true};
    figure.y = {.quantity = Text::tr("Per day"), .range = {1.9 * nightLevel, 1.3 * highest}, .leastStep = highest / 3};
    figure.legendAt = Qt::AlignTop | Qt::AlignLeft;
    figure.mark = trend.mark;
    for (const Series& series : {puffs, symptoms, nights}) {
        if (!series.points.isEmpty()) {
            figure.series.push_back(series);
        }
    }
    if (figure.series.empty()) {
        return std::nullopt;
    }
    return figure;
}

std::optional<Figure> diaryFigure(const std::vector<SymptomDay>& diary, QDate today)
{
    Figure period;
    period.x.range = {trendPosition({today.addDays(-84)}), trendPosition({today.addDays(2)})};
    return diaryFigure(diary, period);
}

QString describeDiary(const std::vector<SymptomDay>& diary, QDate last)
{
    constexpr int period = 28;
    std::vector<SymptomDay> days = diary;
    std::erase_if(days,
                  [&](const SymptomDay& entry) { return entry.day > last || entry.day <= last.addDays(-period); });
    if (days.empty()) {
        return {};
    }
    const auto count = [&](const auto& holds) { return std::ranges::count_if(days, holds); };
    QString text =
        Text::tr("Filled in on %1 of the last 28 days. Days with symptoms: %2, of which severe: %3. Nights woken: %4.")
            .arg(days.size())
            .arg(count([](const SymptomDay& entry) { return entry.symptoms != Symptoms::None; }))
            .arg(count([](const SymptomDay& entry) { return entry.symptoms == Symptoms::Severe; }))
            .arg(count([](const SymptomDay& entry) { return entry.wokeAtNight; }));
    const SymptomDay& heaviest = *std::ranges::max_element(days, {}, &SymptomDay::relieverPuffs);
    if (heaviest.relieverPuffs > 0) {
        text += ' ' + Text::tr("Days with reliever: %1; the most puffs in a day: %2, on %3.")
                          .arg(count([](const SymptomDay& entry) { return entry.relieverPuffs > 0; }))
                          .arg(heaviest.relieverPuffs.value_or(0))
                          .arg(formatDate(heaviest.day));
    }
    return text;
}

TextTable diaryTable(const std::vector<SymptomDay>& diary, std::size_t mostDays)
{
    TextTable table{{{Text::tr("Day"), false},
                     {Text::tr("Symptoms"), false},
                     {Text::tr("Woke at night"), false},
                     {Text::tr("Reliever puffs")}}};
    for (std::size_t back = 1; back <= std::min(mostDays, diary.size()); ++back) {
        const SymptomDay& entry = diary[diary.size() - back];
        const QString woke = entry.wokeAtNight ? Text::tr("Yes") : Text::tr("No");
        table.rows.push_back(
            {{formatDate(entry.day)}, {nameOf(entry.symptoms)}, {woke}, {formatNumber(entry.relieverPuffs, 0)}});
    }
    return table;
}

} // namespace pulmo
