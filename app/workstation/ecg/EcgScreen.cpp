#include "app/workstation/ecg/EcgScreen.h"

#include "app/workstation/ecg/RecordPage.h"

#include <QTabWidget>
#include <QVBoxLayout>

namespace pulmo::ui {

EcgScreen::EcgScreen(Workspace& workspace) : m_record(new RecordPage(workspace))
{
    setObjectName("sheet");
    auto* tabs = new QTabWidget;
    tabs->setObjectName("ecgTabs");
    tabs->setAccessibleName(Text::tr("ECG"));
    tabs->addTab(m_record, Text::tr("Record"));
    tabs->addTab(newCasesPage(workspace), Text::tr("Groups and cases"));
    tabs->addTab(newModelsPage(workspace), Text::tr("Models"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 8, 16, 4);
    layout->addWidget(newLabel(Text::tr("ECG"), "title"));
    layout->addWidget(tabs, 1);
}

bool EcgScreen::isRecording() const
{
    return m_record->isRecording();
}

bool EcgScreen::mayLeave()
{
    return m_record->mayLeave();
}

} // namespace pulmo::ui
