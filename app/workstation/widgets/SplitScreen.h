#pragma once

#include <QSplitter>

class QVBoxLayout;

namespace pulmo::ui {

/// A screen with lists at its side. The width of the side is remembered under the screen's name.
class SplitScreen : public QSplitter {
public:
    SplitScreen(const char* name, QWidget* content);

protected:
    QVBoxLayout& side() { return *m_side; }

private:
    QVBoxLayout* m_side;
};

} // namespace pulmo::ui
