#include "app/workstation/studies/ComparisonTab.h"

#include "core/records/Strings.h"
#include "reports/studies/StudyFigures.h"
#include "reports/studies/StudyTables.h"
#include "reports/studies/StudyText.h"

namespace pulmo::ui {
namespace {

struct Offer {
    QString text;
    QString key;
};

/// Keeps the choice if it is still offered, and else takes `usual`.
void offerChoices(QComboBox* box, const std::vector<Offer>& offers, int usual = 0)
{
    const QVariant before = box->currentData();
    const QSignalBlocker quiet(box);
    box->clear();
    for (const Offer& offer : offers) {
        box->addItem(offer.text, offer.key);
    }
    const int kept = box->findData(before);
    box->setCurrentIndex(kept >= 0 ? kept : std::min(usual, box->count() - 1));
}

template <typename Item>
std::vector<Offer> offersOf(const std::vector<Item>& items)
{
    std::vector<Offer> offers;
    offers.reserve(items.size());
    for (const Item& item : items) {
        offers.push_back({item.name, item.id});
    }
    return offers;
}

std::size_t positionIn(const QComboBox* box)
{
    return static_cast<std::size_t>(std::max(box->currentIndex(), 0));
}

/// The box under its caption. It is the box's parent.
QWidget* newCaptioned(QComboBox* box, const char* name, const QString& caption)
{
    box->setObjectName(name);
    box->setAccessibleName(caption);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* both = new QWidget;
    auto* layout = new QVBoxLayout(both);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(newLabel(caption, "small"));
    layout->addWidget(box);
    return both;
}

} // namespace

ComparisonTab::ComparisonTab()
{
    auto* choices = new QGridLayout;
    choices->addWidget(newCaptioned(m_factor, "factor", Text::tr("Compare")), 0, 0);
    choices->addWidget(newCaptioned(m_first, "firstLevel", Text::tr("First")), 0, 1);
    choices->addWidget(newCaptioned(m_second, "secondLevel", Text::tr("Second")), 0, 2);
    choices->addWidget(m_takesFew, 0, 3, 1, 2, Qt::AlignBottom);
    choices->addWidget(newCaptioned(m_quantity, "quantity", nameOfOne(Factor::Method)), 1, 0);
    choices->addWidget(newCaptioned(m_condition, "condition", nameOfOne(Factor::Condition)), 1, 1);
    choices->addWidget(newCaptioned(m_step, "step", nameOfOne(Factor::Step)), 1, 2);
    choices->addWidget(newCaptioned(m_group, "group", nameOfOne(Factor::Group)), 1, 3);
    choices->addWidget(newCaptioned(m_analysis, "analysis", nameOfOne(Factor::Analysis)), 1, 4);
    for (int column = 0; column < choices->columnCount(); ++column) {
        choices->setColumnStretch(column, 1);
    }
    m_takesFew->setObjectName("takesFew");
    for (const auto& [factor, key] : keysOf(Factor{})) {
        m_factor->addItem(nameOf(factor), toQString(key));
    }
    m_plots->setSpacing(14);
    for (PlotFrame* plot : {m_boxes, m_pairs, m_agreement}) {
        plot->setMinimumHeight(240);
        m_plots->addWidget(plot);
    }
    auto* tables = new QGridLayout;
    tables->setHorizontalSpacing(18);
    tables->addWidget(m_levelsTitle, 0, 0);
    tables->addWidget(newLabel(Text::tr("Repeatability"), "heading"), 0, 1);
    tables->addWidget(m_levels, 1, 0, Qt::AlignTop);
    tables->addWidget(m_repeats, 1, 1, Qt::AlignTop);
    tables->setColumnStretch(0, 10);
    tables->setColumnStretch(1, 11);

    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(14, 8, 14, 10);
    column->addLayout(choices);
    column->addLayout(m_plots, 1);
    column->addWidget(m_contrast);
    column->addWidget(m_cautions);
    column->addLayout(tables);
    column->addWidget(m_key);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(newScrollingColumn(body));

    for (QComboBox* box : {m_factor, m_quantity, m_condition, m_step, m_group, m_analysis}) {
        connect(box, &QComboBox::currentIndexChanged, this, &ComparisonTab::offerLevels);
    }
    for (QComboBox* box : {m_first, m_second}) {
        connect(box, &QComboBox::currentIndexChanged, this, &ComparisonTab::showComparison);
    }
    connect(m_takesFew, &QCheckBox::toggled, this, &ComparisonTab::showComparison);
}

void ComparisonTab::present(StudyResults results)
{
    m_results = std::move(results);
    const Study& study = m_results.file.study;
    std::vector<Quantity> measured = measuredQuantities(m_results);
    const Quantity headline = study.protocol.at(0).reading.headline;
    if (std::ranges::count(measured, headline) == 0) {
        measured.push_back(headline);
    }
    std::vector<Offer> quantities;
    quantities.reserve(measured.size());
    for (const Quantity quantity : measured) {
        quantities.push_back({parameterOf(quantity).name(), keyText(quantity)});
    }
    std::vector<Offer> groups = offersOf(study.groups);
    groups.insert(groups.begin(), {Text::tr("All subjects"), {}});
    offerChoices(m_quantity, quantities, static_cast<int>(std::ranges::find(measured, headline) - measured.begin()));
    offerChoices(m_condition, offersOf(study.conditions));
    offerChoices(m_step, offersOf(study.protocol));
    offerChoices(m_group, groups);
    offerChoices(m_analysis, offersOf(m_results.file.analyses));
    offerLevels();
}

ComparisonChoice ComparisonTab::choice() const
{
    return {fromKeyText<Factor>(m_factor->currentData().toString()).value_or(Factor::Condition),
            fromKeyText<Quantity>(m_quantity->currentData().toString()).value_or(Quantity::RintA),
            positionIn(m_condition),
            positionIn(m_step),
            positionIn(m_analysis),
            m_group->currentData().toString(),
            m_takesFew->isChecked(),
            positionIn(m_first),
            positionIn(m_second)};
}

void ComparisonTab::compareAnalysis(const QString& analysisId)
{
    m_factor->setCurrentIndex(m_factor->findData(keyText(Factor::Analysis)));
    m_analysis->setCurrentIndex(std::max(m_analysis->findData(analysisId), 0));
    m_first->setCurrentIndex(0);
    m_second->setCurrentIndex(m_analysis->currentIndex());
}

void ComparisonTab::offerLevels()
{
    if (m_results.byAnalysis.empty()) {
        return;
    }
    const ComparisonChoice chosen = choice();
    const bool hasContrast = chosen.factor != Factor::Subject;
    std::vector<Offer> levels;
    for (const Level& level : hasContrast ? compare(m_results, chosen).levels : std::vector<Level>()) {
        levels.push_back({level.name, level.name});
    }
    offerChoices(m_first, levels);
    offerChoices(m_second, levels, 1);
    m_first->parentWidget()->setEnabled(hasContrast);
    m_second->parentWidget()->setEnabled(hasContrast);
    m_condition->parentWidget()->setEnabled(chosen.factor != Factor::Condition);
    m_step->parentWidget()->setEnabled(chosen.factor != Factor::Step);
    m_group->parentWidget()->setEnabled(chosen.factor != Factor::Group);
    m_analysis->parentWidget()->setEnabled(chosen.factor != Factor::Analysis);
    showComparison();
}

void ComparisonTab::showComparison()
{
    if (m_results.byAnalysis.empty()) {
        return;
    }
    const StudyFile& file = m_results.file;
    const Comparison comparison = compare(m_results, choice());
    m_boxes->present(boxFigure(file, comparison));
    m_pairs->present(pairedFigure(file, comparison));
    m_agreement->present(blandAltmanFigure(file, comparison));
    m_pairs->setVisible(comparison.isPaired());
    m_agreement->setVisible(comparison.isPaired());
    m_plots->setStretch(0, std::clamp(static_cast<int>(comparison.levels.size()), 3, 8));
    m_plots->setStretch(1, 3);
    m_plots->setStretch(2, 4);
    showText(m_contrast, describeContrast(comparison).join('\n'));
    showText(m_cautions, comparisonCautionsOf(comparison).join(' '));
    m_levelsTitle->setText(Axis{Text::tr("Distribution"), parameterOf(comparison.choice.quantity).unit}.label());
    m_levels->present(levelTable(comparison));
    m_repeats->present(repeatabilityTable(comparison));
    const StudyAnalysis& analysis = file.analyses.at(
        comparison.choice.factor == Factor::Analysis ? comparison.choice.second : comparison.choice.analysis);
    m_key->setText(
        QStringList{boxPlotKey(), repeatabilityKey(), analysis.name + ": " + describeAnalysis(analysis)}.join('\n'));
}

} // namespace pulmo::ui
