#include "app/workstation/widgets/SplitScreen.h"

#include <QSettings>
#include <QVBoxLayout>

namespace pulmo::ui {

SplitScreen::SplitScreen(const char* name, QWidget* content) : m_side(new QVBoxLayout)
{
    setObjectName(name);
    auto* pane = new QWidget;
    pane->setObjectName("sidePane");
    pane->setLayout(m_side);
    m_side->setContentsMargins(8, 10, 8, 6);
    addWidget(pane);
    addWidget(content);
    setStretchFactor(1, 1);
    setSizes({244, 1000});
    const QString key = QString("layout/") + name;
    restoreState(QSettings().value(key).toByteArray());
    setChildrenCollapsible(false);
    setHandleWidth(1);
    connect(this, &QSplitter::splitterMoved, this, [this, key] { QSettings().setValue(key, saveState()); });
}

} // namespace pulmo::ui
