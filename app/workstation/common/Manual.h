#pragma once

#include <QWidget>

namespace pulmo::ui {

/// Names the page of the manual that F1 opens while this widget is in view. The innermost one counts.
template <typename Widget>
Widget* explainedBy(const char* page, Widget* widget)
{
    widget->setProperty("manualPage", page);
    return widget;
}

/// At the page for what `window` shows, in a window of its own.
void showManual(QWidget& window);

} // namespace pulmo::ui
