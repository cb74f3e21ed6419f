#include "app/workstation/ecg/ModelPlots.h"

#include "core/records/Strings.h"
#include "reports/figures/EcgFigures.h"
#include "reports/wording/EcgText.h"
#include "reports/wording/Names.h"

#include <QGridLayout>

namespace pulmo::ui {

ModelPlots::ModelPlots()
{
    m_lead->setObjectName("lead");
    m_lead->setAccessibleName(Text::tr("Lead"));
    m_lead->setMaxVisibleItems(static_cast<int>(allLeads.size()));
    for (const Lead each : allLeads) {
        m_lead->addItem(Text::tr("Lead %1").arg(keyText(each)));
    }
    m_lead->setCurrentIndex(static_cast<int>(Lead::II));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(m_canonical, 0, 0, 1, 2);
    grid->addWidget(m_lead, 1, 0, Qt::AlignLeft);
    grid->addWidget(m_cycles, 2, 0);
    grid->addWidget(m_spectra, 2, 1);
    grid->setRowStretch(0, 1);
    grid->setRowStretch(2, 1);
    connect(m_lead, &QComboBox::currentIndexChanged, this, &ModelPlots::showLead);
}

void ModelPlots::present(const TrainedModel* trained, const EcgFeatures* own, const EcgVerdict* verdict)
{
    m_trained = trained;
    m_own = own;
    m_canonical->present(trained != nullptr
                             ? canonicalFigure(*trained, verdict)
                             : Figure{.title = Text::tr("Canonical plot"), .message = Text::tr("No model applies.")});
    showLead();
}

void ModelPlots::showLead()
{
    m_cycles->present(cycleFigure(m_trained, lead(), m_own));
    m_spectra->present(periodogramFigure(m_trained, lead(), m_own));
}

QString describeModelEntry(const ModelEntry& entry)
{
    return joinPresent({Text::tr("Version %1").arg(entry.version), nameOf(entry.method),
                        Text::tr("%n cases", nullptr, entry.cases), formatDate(entry.trainedAt.date),
                        entry.simulated ? Text::tr("simulated") : QString()},
                       " · ");
}

} // namespace pulmo::ui
