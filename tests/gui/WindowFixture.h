#pragma once

#include "app/workstation/MainWindow.h"
#include "tests/support/Fixtures.h"

#include <QTemporaryDir>
#include <QTimer>

#include <deque>

namespace pulmo::test {

/// The real window on an empty home folder, driven by clicks and keys. Widgets are found by object name.
class WindowFixture : public testing::Test {
protected:
    WindowFixture();
    ~WindowFixture() override;

    /// The visible widget of that name in the dialog on top, or else in the window. Throws if there is none.
    template <typename Widget = QWidget>
    Widget* find(const QString& name) const
    {
        return static_cast<Widget*>(findVisible(name, Widget::staticMetaObject));
    }

    /// Signs the first account in again, and goes to the patients.
    void restart();
    /// From the first page, through the first account, to the patients.
    void startEmpty();
    void signIn(const QString& login);
    bool shows(const QString& name) const;
    void click(const QString& name);
    void type(const QString& name, const QString& text);
    void choose(const QString& name, const QString& text);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::ControlModifier);
    /// Presses the keys of that screen.
    void goTo(const QString& screen);
    void drop(const QStringList& paths);
    QString label(const QString& name) const;
    /// The cells of a table's row, joined by blanks.
    QString row(const QString& table, int number) const;

    /// Says in advance what the user does in the next dialog. A dialog that nobody expects fails the test.
    void inNextDialog(std::function<void()> steps) { m_script.push_back(std::move(steps)); }
    void pickFile(const QString& path);
    /// Until every expected dialog has come and gone.
    void settle();

    QString file(const QString& name, const QByteArray& bytes) const { return writeFile(home.filePath(name), bytes); }

    static inline const QString password = "correct horse staple";
    /// Whether each step waits, as a user would, for a test that is being opened.
    bool awaitsTests = true;
    QTemporaryDir home;
    std::unique_ptr<ui::MainWindow> window;

private:
    QWidget* findVisible(const QString& name, const QMetaObject& type) const;
    void serveDialog();
    void awaitTest() const;

    std::deque<std::function<void()>> m_script;
    QSet<QWidget*> m_served;
    QTimer m_watch;
};

} // namespace pulmo::test
