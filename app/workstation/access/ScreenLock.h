#pragma once

#include "core/clinic/Clinic.h"

#include <QPointer>
#include <QTimer>
#include <QWidget>

namespace pulmo::ui {

/// Times how long there has been no key or click anywhere in the program.
class IdleTimer : public QTimer {
public:
    explicit IdleTimer(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

/// Hides what every window shows while it lives. Nothing under it is closed, so no typing is lost.
class Covers {
public:
    Covers();
    ~Covers();
    Covers(const Covers&) = delete;
    Covers& operator=(const Covers&) = delete;

private:
    QList<QPointer<QWidget>> m_covers;
};

/// True once the user has given their password, and false if someone would rather sign them out.
bool askToUnlock(QWidget* parent, Clinic& clinic);

} // namespace pulmo::ui
