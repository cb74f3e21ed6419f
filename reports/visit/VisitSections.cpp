#include "reports/visit/VisitSections.h"

#include "core/clinic/reporting/ReportCase.h"
#include "core/records/Strings.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/ResultBlock.h"
#include "reports/pages/SpirometryBlocks.h"
#include "reports/visit/VisitInterpretation.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/DoseText.h"
#include "reports/wording/FindingText.h"
#include "reports/wording/Names.h"

namespace pulmo {
namespace {

/// A row that names a parameter gets that parameter's z-scores.
ResultTable withZScores(TextTable table, const Review& review)
{
    const TestEntry entry{review.test, review.summary()};
    const KindDefinition& kind = kindOf(review.test);
    std::vector<PerStage<std::optional<double>>> zScores;
    for (const auto& row : table.rows) {
        PerStage<std::optional<double>>& z = zScores.emplace_back();
        const auto parameter = std::ranges::find(kind.parameters(), row.front().text, &Parameter::nameWithUnit);
        if (parameter == kind.parameters().end()) {
            continue;
        }
        const Expectation expected = kind.expectation(*parameter, entry, review.test.reading);
        for (const Stage stage : bothStages) {
            z[stage] = expected.zScore(entry.summary.stages[stage].best[parameter->key]);
        }
    }
    return {std::move(table), zScores};
}

QString describeSource(const Test& test)
{
    const QString time = test.takenAt.time.isValid() ? test.takenAt.time.toString("HH:mm") : QString();
    const QString device = joinPresent({test.deviceModel, test.deviceSerial}, " ").left(60);
    return joinPresent({time, test.isTyped() ? Text::tr("typed in") : QString(), device}, " · ");
}

void addSpirometrySection(PageFlow& flow, const CaseFile& file, double curvesHeight)
{
    const ReportTemplate layout = templateFor(file);
    const BlockSizes sizes{.curves = curvesHeight};
    addSpirometryBlock(flow, file, layout, sizes, ReportBlock::Results);
    addSpirometryBlock(flow, file, layout, sizes, ReportBlock::Curves);
}

void addValuesSection(PageFlow& flow, const CaseFile& file, double figureHeight)
{
    const Presentation& kind = presentationOf(file.review.test);
    if (const TextTable table = kind.table(file); !table.rows.empty()) {
        addResultTable(flow, withZScores(table, file.review));
    } else {
        flow.text({kind.summary({file.review.test, file.review.summary()}), 11, QFont::Bold});
    }
    flow.text({kind.legend(file.review), 9, QFont::Normal, true});
    const std::vector<Figure> figures = figureHeight > 0 ? kind.figures(file) : std::vector<Figure>();
    // A trend is no part of this visit.
    if (figures.empty() || figures.front().xIsTime || !figures.front().message.isEmpty()) {
        return;
    }
    flow.add(
        {figureHeight, [&page = flow.page(), figure = figures.front(), figureHeight](double top) {
             page.canvas().draw(figure, page.style(), {page.area().left(), top, page.area().width(), figureHeight});
         }});
}

QStringList cautionsInVisit(const CaseFile& file)
{
    QStringList lines = cautionsOf(file);
    if (followsTemplate(file.review.test)) {
        // That an index has no limit matters only where it is printed.
        const QStringList ofAnyIndex = missingLimitsOf(file, reportedIndices(file.review));
        lines.removeIf([&](const QString& line) { return ofAnyIndex.contains(line); });
        lines << missingLimitsOf(file, printedIndices(file.review, templateFor(file).indices));
    }
    lines.removeDuplicates();
    return lines;
}

/// The heading gives one sex, height and weight for all.
QString describeOtherBody(const VisitFile& visit, const CaseFile& file)
{
    Demographics printed;
    for (const CaseFile& each : visit.tests) {
        printed = printed.filledFrom(each.review.test.body);
    }
    const Demographics& own = file.review.test.body;
    const bool isAlike = own.filledFrom(printed).sex == printed.sex &&
                         own.filledFrom(printed).heightCm == printed.heightCm &&
                         own.filledFrom(printed).weightKg == printed.weightKg;
    if (isAlike) {
        return {};
    }
    return Text::tr("It was read with other details than those above: %1.").arg(describeBody(own, {}));
}

} // namespace

void addVisitSection(PageFlow& flow, const VisitFile& visit, const CaseFile& file, const VisitFigureHeights& heights)
{
    const Review& review = file.review;
    flow.heading(nameInVisit(visit, file), describeSource(review.test));
    if (followsTemplate(review.test)) {
        addSpirometrySection(flow, file, heights.curves);
    } else {
        addValuesSection(flow, file, heights.others);
    }
    const QString change = file.earlierTests().empty() ? QString() : describeChangeSinceLastVisit(file);
    const QString dose = describeDoseAndInterval(review);
    const QString doseSentence = dose.isEmpty() || dose.endsWith('.') ? dose : dose + '.';
    const QString facts =
        joinPresent({presentationOf(review.test).quality(review).join(' '), doseSentence, change}, " ");
    flow.space(2);
    flow.text({facts, 10});
    flow.endSection();
    flow.space(7);
}

QStringList cautionsOf(const VisitFile& visit)
{
    std::vector<QStringList> ofEach;
    for (const CaseFile& file : visit.tests) {
        ofEach.push_back(cautionsInVisit(file) << describeOtherBody(visit, file));
        ofEach.back().removeAll(QString());
    }
    QStringList shared = ofEach.front();
    shared.removeIf([&](const QString& line) {
        return std::ranges::any_of(ofEach, [&](const QStringList& lines) { return !lines.contains(line); });
    });
    QStringList paragraphs{shared.join(' ')};
    for (std::size_t i = 0; i < ofEach.size(); ++i) {
        ofEach[i].removeIf([&](const QString& line) { return shared.contains(line); });
        if (!ofEach[i].isEmpty()) {
            paragraphs << QString("%1: %2").arg(nameInVisit(visit, visit.tests[i]), ofEach[i].join(' '));
        }
    }
    paragraphs.removeAll(QString());
    return paragraphs;
}

} // namespace pulmo
