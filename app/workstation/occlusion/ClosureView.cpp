#include "app/workstation/occlusion/ClosureView.h"

#include "app/workstation/widgets/Theme.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/LiveClosureFigure.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

#include <QBoxLayout>

namespace pulmo::ui {
namespace {

QString namedResistance(const QString& name, Quantity quantity, std::optional<double> value)
{
    return joinPresent({name, formatValue(quantity, value), value ? unitName(quantity) : QString()}, " ");
}

} // namespace

ClosureView::ClosureView() : m_trace(newCurveView(this))
{
    m_title->setObjectName("closureTitle");
    m_trace->setObjectName("closureTrace");
    m_trace->setAccessibleName(Text::tr("The last closure"));
    m_trace->setMinimumHeight(120);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_title);
    layout->addWidget(m_value);
    layout->addWidget(m_trace, 1);
    layout->addWidget(m_verdict);
    layout->addSpacing(4);
    layout->addWidget(m_running);
    layout->addWidget(m_count);
    // A longer text must not take room from the charts beside it.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hide();
}

void ClosureView::begin(const RintReading& reading, int wanted)
{
    m_average = reading.average;
    m_wanted = wanted;
    m_title->setText(Text::tr("The last closure"));
    for (QLabel* label : {m_value, m_verdict, m_running, m_count}) {
        showText(label, {});
    }
    m_trace->present({.message = Text::tr("No closure yet.")}, screenStyle());
    show();
}

void ClosureView::present(const station::JudgedClosure& judged)
{
    const Occlusion& occlusion = judged.closure.analysis;
    const RunTally& tally = judged.tally;
    const bool isAccepted = occlusion.rejections.empty();
    m_title->setText(Text::tr("Closure %1").arg(tally.closures));
    showText(m_value, namedResistance(nameOf(tally.quantity), tally.quantity, occlusion.valueOf(tally.quantity)));
    setRole(m_verdict, isAccepted ? "card" : "notice");
    showText(m_verdict, (isAccepted ? "✓ " : "✗ ") + describeVerdict({occlusion}));
    m_trace->present(liveClosureFigure(judged.closure), screenStyle());

    showText(m_running, namedResistance(headlineName({tally.quantity, m_average}), tally.quantity,
                                        tally.statistics.average(m_average)));
    QStringList counts{Text::tr("Accepted: %1 of %2.").arg(tally.accepted).arg(tally.closures)};
    if (const std::optional<double> variation = tally.statistics.variation) {
        counts << Text::tr("CV %1 %.").arg(formatNumber(100 * *variation, 1));
    }
    if (tally.accepted < m_wanted) {
        counts << Text::tr("Still needed: %1.").arg(m_wanted - tally.accepted);
    }
    showText(m_count, counts.join(' '));
}

} // namespace pulmo::ui
