#pragma once

#include "core/clinic/Settings.h"

namespace pulmo {

/// The parts of a report that a template orders. The clinic's heading, the patient, the banners and the state of the
/// signature are on every page, and are no blocks.
enum class ReportBlock {
    Visit,
    Results,
    PlainWords,
    Curves,
    Trials,
    EarlierResults,
    Trend,
    Technician,
    Cautions,
    Interpretation,
    Comments
};

constexpr auto keysOf(ReportBlock /*tag*/)
{
    return std::to_array<Key<ReportBlock>>({{ReportBlock::Visit, "visit"},
                                            {ReportBlock::Results, "results"},
                                            {ReportBlock::PlainWords, "plain-words"},
                                            {ReportBlock::Curves, "curves"},
                                            {ReportBlock::Trials, "trials"},
                                            {ReportBlock::EarlierResults, "earlier-results"},
                                            {ReportBlock::Trend, "trend"},
                                            {ReportBlock::Technician, "technician"},
                                            {ReportBlock::Cautions, "cautions"},
                                            {ReportBlock::Interpretation, "interpretation"},
                                            {ReportBlock::Comments, "comments"}});
}

struct ReportTemplate {
    QString key;
    QString ownName; ///< Empty for a shipped template, whose name is translated.
    std::vector<ReportBlock> blocks;
    std::vector<Index> indices; ///< Besides FVC, FEV1 and their ratio, which every table has.
    Index trendIndex = Index::Fev1;
    bool showsPredicted = false;
    bool showsEarlierCurve = false;

    QString name() const;
    bool isShipped() const;
    bool has(ReportBlock block) const { return std::ranges::count(blocks, block) > 0; }
    /// What is signed must hold the values and the text that the physician answers for.
    bool canBeSigned() const { return has(ReportBlock::Results) && has(ReportBlock::Interpretation); }
    bool isForPatient() const { return has(ReportBlock::PlainWords) && !has(ReportBlock::Results); }
    bool operator==(const ReportTemplate&) const = default;
};

inline constexpr int longestTemplateName = 40;
inline constexpr int largestLogoBytes = 200'000;

/// Standard, extended, child and patient's copy.
const std::vector<ReportTemplate>& shippedTemplates();

/// The shipped ones as the clinic has changed them, and then its own. Each has the cautions among its blocks.
std::vector<ReportTemplate> templatesOf(const Settings& settings);
/// A shipped template is stored only if it was changed, so that it follows later versions otherwise.
void setTemplates(Settings& settings, const std::vector<ReportTemplate>& templates);

/// By key, or by name in any case. Throws an Error that lists those there are.
ReportTemplate findTemplate(const Settings& settings, const QString& keyOrName);
/// The one that the settings name. With none, that for a child under 18 years, and otherwise the standard one.
ReportTemplate templateFor(const Settings& settings, std::optional<double> ageYears);

/// Throws Error for a logo or a template that must not be stored.
void validateReportSettings(const Settings& settings);

} // namespace pulmo
