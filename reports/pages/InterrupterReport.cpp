#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/OcclusionFigures.h"
#include "reports/pages/OcclusionSheet.h"
#include "reports/tables/MethodsTables.h"
#include "reports/tables/OcclusionTables.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/DoseText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/MethodsText.h"

namespace pulmo {
namespace {

/// The result is on the first page, to be signed. Every occlusion and the model follow, on as many as they need.
class InterrupterReport : OcclusionSheet {
public:
    InterrupterReport(const CaseFile& file, PageWriter& page) : OcclusionSheet(file, page) {}

    void paint()
    {
        startPage();
        m_bottom = signatureLines(m_bottom);
        visit();
        const std::vector<TidalReview> breathing = reviewTidal(m_test);
        const std::vector<MechanicsReview> holds = reviewMechanics(m_test);
        // A recording that was made for its breaths alone has no Rint to be missed.
        const bool hasOcclusions = !m_review.interrupter.occlusions.empty();
        const bool hasBreaths = std::ranges::any_of(
            breathing, [&](const TidalReview& stage) { return stage.used >= (hasOcclusions ? 3 : 1); });
        const bool hasHolds = std::ranges::any_of(holds, [](const MechanicsReview& stage) {
            return std::ranges::any_of(stage.occlusions,
                                       [](const auto& entry) { return entry.occlusion.plateau.has_value(); });
        });
        if (hasRint() || (!hasHolds && (hasOcclusions || !hasBreaths))) {
            result();
            remarks();
            occlusions();
            furtherMethods();
            models();
        } else {
            interpretation();
            remarks();
        }
        if (hasHolds) {
            mechanics(holds);
        }
        if (hasBreaths) {
            tidal(breathing);
        }
        if (std::vector<TestEntry> earlier = m_file.earlierTests(); !earlier.empty()) {
            earlier.resize(std::min<std::size_t>(earlier.size(), 5));
            table(Text::tr("Earlier results"), rintHistoryTable(earlier));
        }
    }

private:
    bool hasRint() const { return std::ranges::any_of(m_review.interrupter.occlusions, &OcclusionReview::isCounted); }

    void result()
    {
        const TextTable summary = rintTable(m_review);
        m_page.write(summary, m_y, m_area.width());
        m_y += PageWriter::heightOf(summary) + 3;
        m_y +=
            m_page.write({rintTableKey(m_review), 9, QFont::Normal, true}, {m_area.left(), m_y}, m_area.width()) + gap;
        interpretation();
        const std::size_t shown = m_review.interrupter.typical();
        const std::size_t post = m_review.interrupter.stages.post.value_or(RintStage()).typical.value_or(shown);
        figures({constructionFigure(m_file, shown), impedanceOrClosureFigure(m_file, shown)},
                post == shown ? 250 : 165);
        if (post != shown) {
            figures({constructionFigure(m_file, post), impedanceOrClosureFigure(m_file, post)}, 165);
        }
    }

    void remarks()
    {
        QStringList runs;
        for (const Trial& trial : m_test.trials) {
            runs << describeRun(trial);
        }
        const QString drug = describeDoseAndInterval(m_review);
        text(Text::tr("Notes"),
             {joinPresent(
                  {drug.isEmpty() ? QString() : Text::tr("Bronchodilator: %1.").arg(drug), cautionsOf(m_file).join(' '),
                   hasRint() ? Text::tr("A steady leak at the lips lowers Rint and is not detected.") : QString()},
                  " "),
              10});
        text(Text::tr("Comment"), {commentText()}, 40);
        text(Text::tr("Recordings"), {runs.join('\n'), 10});
    }

    void occlusions()
    {
        table(Text::tr("Every occlusion (resistances in %1)").arg(resistanceUnit), occlusionTable(m_review));
        text(Text::tr("Reasons"), {trialWarningsOf(m_review).join('\n'), 10});
    }

    void furtherMethods()
    {
        const TextTable methods = methodsTable(m_review);
        if (methods.rows.empty()) {
            return;
        }
        table(Text::tr("Further methods, by phase of the breath"), methods);
        tableKey(methodsKey(m_review) + ' ' +
                 describeThresholds(m_test.rintReading.thresholds, Technique::Interrupter));
        const std::size_t shown = m_review.interrupter.typical();
        if (m_review.interrupter.occlusions[shown].analysis.ringing) {
            figures({endMethodsFigure(m_file, shown), ringingFigure(m_file, shown)}, 170);
        } else if (const Figure ends = endMethodsFigure(m_file, shown);
                   ends.title != impedanceOrClosureFigure(m_file, shown).title) {
            figures({ends}, 170);
        }
    }

    void models()
    {
        const std::vector<OcclusionReview>& all = m_review.interrupter.occlusions;
        // The test's own model where any occlusion has it, and in the typical occlusion if that does.
        const auto rank = [&](std::size_t i) {
            const Occlusion& analysis = all[i].analysis;
            return std::tuple(all[i].isCounted() && !analysis.models.empty(), analysis.fitOf(analysis.model) != nullptr,
                              i == m_review.interrupter.typical());
        };
        std::size_t shown = 0;
        for (std::size_t other = 1; other < all.size(); ++other) {
            shown = rank(other) > rank(shown) ? other : shown;
        }
        if (all.empty() || !std::get<0>(rank(shown))) {
            return;
        }
        const Occlusion& analysis = all[shown].analysis;
        const LungModel model = modelToShow(m_review, shown);
        table(Text::tr("The models compared"), modelsTable(m_review));
        tableKey(modelsKey());
        std::vector<Figure> row{fitFigure(m_file, shown, model)};
        if (!analysis.oscillation.empty()) {
            row.push_back(oscillationFigure(m_file, shown));
        }
        figures(row, 170);
        const QString title = model == LungModel::DuBois
                                  ? Text::tr("The reduced model of occlusion %1. %2")
                                        .arg(occlusionName(all[shown]), describeAntiresonances(analysis))
                                  : row.front().title;
        if (const TextTable elements = elementTable(analysis, model); !elements.rows.empty()) {
            table(title, elements);
        }
    }
};

} // namespace

void paintInterrupterReport(const CaseFile& file, PageWriter& page)
{
    InterrupterReport(file, page).paint();
}

} // namespace pulmo
