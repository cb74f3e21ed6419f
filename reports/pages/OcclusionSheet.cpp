#include "reports/pages/OcclusionSheet.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "reports/figures/BreathingFigures.h"
#include "reports/tables/BreathingTables.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/BreathingText.h"
#include "reports/wording/occlusion/MethodsText.h"

namespace pulmo {
namespace {

QString breathingTitle(Technique technique)
{
    return technique == Technique::Tidal ? Text::tr("Tidal breathing") : Text::tr("Passive mechanics");
}

class BreathingReport : OcclusionSheet {
public:
    BreathingReport(const CaseFile& file, PageWriter& page) : OcclusionSheet(file, page) {}

    void paint(Technique technique)
    {
        m_captions.title = breathingTitle(technique);
        startPage();
        if (technique == Technique::Tidal) {
            tidal(reviewTidal(m_test));
        } else {
            mechanics(reviewMechanics(m_test));
        }
        QStringList runs;
        for (const Trial& trial : m_test.trials) {
            runs << describeRun(trial);
        }
        text(Text::tr("Recordings"), {(runs + inWords(m_test.notes)).join('\n'), 10});
    }
};

} // namespace

void OcclusionSheet::figures(const std::vector<Figure>& row, double height)
{
    makeRoom(height + 16 + gap);
    const double width = (m_area.width() + gap) / static_cast<double>(row.size()) - gap;
    double x = m_area.left();
    for (Figure figure : row) {
        figure.mark = figure.mark.isEmpty() ? simulationMark(m_file.isSimulated()) : figure.mark;
        m_page.write({figure.title, 10, QFont::Bold}, {x, m_y}, width);
        m_page.canvas().draw(figure, m_page.style(), {x, m_y + 14, width, height});
        x += width + gap;
    }
    m_y += height + 16 + gap;
}

void OcclusionSheet::tableKey(const QString& words)
{
    makeRoom(40);
    m_y += m_page.write({words, 9, QFont::Normal, true}, {m_area.left(), m_y - gap / 2}, m_area.width()) + gap / 2;
}

void OcclusionSheet::tidal(const std::vector<TidalReview>& stages)
{
    makeRoom(340);
    text(Text::tr("Tidal breathing"), {tidalResultOf(m_test, stages).join('\n')});
    table(Text::tr("Indices of the breaths that were used"), tidalTable(stages));
    tableKey(tidalKey());
    for (const TidalReview& stage : stages) {
        const auto [run, breath] = stage.typical().value_or(std::pair<std::size_t, std::size_t>());
        std::vector<Figure> row{tidalVolumeFigure(stage.runs[run]), breathFigure(stage.runs[run], breath)};
        row.front().title = joinPresent({stages.size() > 1 ? nameOf(stage.stage) : QString(), row.front().title}, ": ");
        figures(row, 180);
    }
    text(Text::tr("Notes"), {tidalCautionsOf(stages).join(' '), 10});
    text(Text::tr("Settings"), {describeThresholds(m_test.rintReading.thresholds, Technique::Tidal), 9});
}

void OcclusionSheet::mechanics(const std::vector<MechanicsReview>& stages)
{
    makeRoom(200);
    text(Text::tr("Passive mechanics"), {mechanicsResultOf(m_test, stages).join('\n')});
    table(Text::tr("Every occlusion of 200 ms or more"), holdTable(stages));
    tableKey(mechanicsKey());
    for (const MechanicsReview& stage : stages) {
        std::vector<Figure> row{plateauFigure(stage, stage.typical()), passiveFlowFigure(stage, stage.typical())};
        if (stage.multiple.line) {
            row.push_back(multipleOcclusionFigure(stage));
        }
        figures(row, 200);
    }
    text(Text::tr("Notes"), {mechanicsCautionsOf(m_test, stages).join(' '), 10});
    text(Text::tr("Settings"), {describeThresholds(m_test.rintReading.thresholds, Technique::Mechanics), 9});
}

Printout breathingReport(CaseFile file, Technique technique)
{
    const InLanguage ofReport(file.settings.languageOfReports());
    const Paper paper = file.settings.paper;
    const QString title = breathingTitle(technique);
    return {title, paper,
            [file = std::move(file), technique](PageWriter& page) { BreathingReport(file, page).paint(technique); }};
}

} // namespace pulmo
