#include "reports/studies/StudyReport.h"

#include "reports/pages/Sheet.h"
#include "reports/studies/StudyFigures.h"
#include "reports/studies/StudyTables.h"
#include "reports/studies/StudyText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {
namespace {

class StudyReport : Sheet {
public:
    StudyReport(PageWriter& page, const Settings& settings, const QString& title, const StudyResults& results)
        : Sheet(page, settings, {title}), m_results(results), m_file(results.file)
    {
    }

    void paint(const ComparisonChoice& choice)
    {
        startPage();
        design(choice);
        comparison(compare(m_results, choice));
        for (std::size_t step = 0; step < m_file.study.protocol.size(); ++step) {
            ComparisonChoice ofStep{Factor::Condition, choice.quantity, 0, step, choice.analysis};
            ofStep.takesFew = choice.takesFew;
            const bool isShownAbove = choice.factor == ofStep.factor && choice.step == step && choice.groupId.isEmpty();
            stepResults(compare(m_results, ofStep), isShownAbove);
        }
    }

private:
    void underHeading() override
    {
        const QString title = joinPresent({m_file.study.name, simulationMark(m_file.isSimulated())}, "  ·  ");
        m_y += m_page.write({title, 14, QFont::Bold}, {m_area.left(), m_y}, m_area.width()) + gap;
    }

    void design(const ComparisonChoice& choice)
    {
        const Study& study = m_file.study;
        QStringList groups;
        for (const StudyLabel& group : study.groups) {
            const auto count = std::ranges::count(m_file.subjects, group.id, &StudySubject::groupId);
            groups << QString("%1 (%2)").arg(group.name, QString::number(count));
        }
        QStringList conditions;
        for (const StudyLabel& condition : study.conditions) {
            conditions << condition.name;
        }
        QStringList steps;
        for (std::size_t step = 0; step < study.protocol.size(); ++step) {
            steps << QString("%1: %2.").arg(stepName(study, step), describeSettings(study.protocol[step].settings));
        }
        const StudyAnalysis& analysis = m_file.analyses.at(choice.analysis);
        text(Text::tr("Aim"), {study.aim, 10});
        text(Text::tr("Progress"),
             {joinPresent({describeProgress(m_file), studyCautionsOf(m_file).join(' ')}, " "), 10});
        text(nameOf(Factor::Group), {groups.join(", "), 10});
        text(nameOf(Factor::Condition), {conditions.join(", "), 10});
        text(Text::tr("Protocol"), {steps.join('\n'), 10});
        text(nameOfOne(Factor::Analysis), {analysis.name + ". " + describeAnalysis(analysis), 10});
    }

    void figureRow(const std::vector<Figure>& row)
    {
        constexpr double height = 190;
        makeRoom(height + 14 + gap);
        const auto count = static_cast<double>(row.size());
        const double width = (m_area.width() - gap * (count - 1)) / count;
        double x = m_area.left();
        for (const Figure& figure : row) {
            m_page.write({figure.title, 10, QFont::Bold}, {x, m_y}, width);
            m_page.canvas().draw(figure, m_page.style(), {x, m_y + 14, width, height});
            x += width + gap;
        }
        m_y += height + 14 + gap;
    }

    void partHeading(const QString& title)
    {
        makeRoom(260);
        m_page.rule(m_y);
        m_y += gap / 2;
        m_y += m_page.write({title, 11, QFont::Bold}, {m_area.left(), m_y}, m_area.width()) + gap / 2;
    }

    /// Names can be long enough to push the numbers into each other.
    void fittedTable(const QString& title, const Comparison& comparison, TextTable whole, int mostLetters)
    {
        const auto shorten = [&](QString& words) {
            words = words.size() > mostLetters ? words.left(mostLetters - 9) + "…" + words.right(8) : words;
        };
        for (TextTable::Column& column : whole.columns) {
            shorten(column.heading);
        }
        for (std::vector<TextTable::Cell>& row : whole.rows) {
            shorten(row.at(0).text);
            shorten(row.at(1).text);
        }
        table(Axis{title, parameterOf(comparison.choice.quantity).unit}.label(), whole);
    }

    void statistics(const Comparison& comparison)
    {
        fittedTable(Text::tr("Distribution"), comparison, levelTable(comparison), 44);
        fittedTable(Text::tr("Repeatability"), comparison, repeatabilityTable(comparison), 44);
        text(Text::tr("Notes"), {comparisonCautionsOf(comparison).join(' '), 10});
    }

    void comparison(const Comparison& chosen)
    {
        partHeading(
            Text::tr("%1 compared: %2").arg(nameOf(chosen.choice.factor), describeChoice(m_file, chosen.choice)));
        if (chosen.pairs.empty()) {
            figureRow({boxFigure(m_file, chosen)});
        } else if (chosen.levels.size() <= 2) {
            figureRow({boxFigure(m_file, chosen), pairedFigure(m_file, chosen), blandAltmanFigure(m_file, chosen)});
        } else {
            figureRow({boxFigure(m_file, chosen)});
            figureRow({pairedFigure(m_file, chosen), blandAltmanFigure(m_file, chosen)});
        }
        text(Text::tr("Difference"), {describeContrast(chosen).join('\n'), 10});
        statistics(chosen);
        text(Text::tr("Definitions"), {boxPlotKey() + ' ' + repeatabilityKey(), 9, QFont::Normal, true});
    }

    void stepResults(const Comparison& ofStep, bool isShownAbove)
    {
        constexpr std::size_t columnsAtOnce = 3;
        partHeading(Text::tr("All subjects: %1").arg(describeChoice(m_file, ofStep.choice)));
        if (!isShownAbove) {
            statistics(ofStep);
        }
        for (std::size_t first = 0; first < ofStep.levels.size(); first += columnsAtOnce) {
            fittedTable(Text::tr("Each subject"), ofStep, subjectValuesTable(m_file, ofStep, first, columnsAtOnce), 24);
        }
    }

    const StudyResults& m_results;
    const StudyFile& m_file;
};

} // namespace

Printout studyReport(Settings settings, StudyResults results, const ComparisonChoice& choice)
{
    const InLanguage ofReport(settings.languageOfReports());
    results.file.analyses.front().name = Text::tr("As recorded");
    const QString title = Text::tr("Study report");
    const Paper paper = settings.paper;
    return {title, paper,
            [settings = std::move(settings), results = std::move(results), title, choice](PageWriter& page) {
                StudyReport(page, settings, title, results).paint(choice);
            }};
}

} // namespace pulmo
