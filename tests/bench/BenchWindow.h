#pragma once

#include "app/workstation/MainWindow.h"
#include "core/clinic/demo/Demo.h"
#include <QAbstractButton>
#include <QAction>
#include <QEventLoop>
#include <QSettings>
#include <QTemporaryDir>
#include <QTimer>

namespace pulmo {

inline void wait(int milliseconds)
{
    QEventLoop loop;
    QTimer::singleShot(milliseconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

/// The real window at 1920×1080, on an empty archive and one of its screens.
class BenchWindow : public ui::MainWindow {
public:
    explicit BenchWindow(const char* screen)
    {
        qputenv("XDG_DATA_HOME", m_home.path().toUtf8());
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, m_home.path());
        ui::setUpApplication();
        {
            Clinic clinic(archivePath(), Opening::CreateIfMissing);
            addDemoPatients(clinic, {1, 0}); // So that it opens without an account.
        }
        openArchive(archivePath(), Opening::Existing);
        showNormal();
        resize(1920, 1080);
        findChild<QAction*>(screen)->trigger();
    }

    QString archivePath() const { return m_home.filePath("lab.sqlite"); }
    void click(const char* name) const { findChild<QAbstractButton*>(name)->click(); }

private:
    QTemporaryDir m_home;
};

} // namespace pulmo
