#include "tests/gui/WindowFixture.h"

#include "app/workstation/common/TestLoader.h"

#include <QTest>
#include <QtWidgets>

namespace pulmo::test {

WindowFixture::WindowFixture()
{
    qputenv("XDG_DATA_HOME", home.filePath("data").toUtf8());
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, home.filePath("config"));
    ui::setUpApplication();
    // Each dialog is served from a timer of its own, since a timer does not fire inside its own slot.
    QObject::connect(&m_watch, &QTimer::timeout,
                     [this] { QTimer::singleShot(0, &m_watch, [this] { serveDialog(); }); });
    m_watch.start(10);
    restart();
}

WindowFixture::~WindowFixture()
{
    EXPECT_TRUE(m_script.empty()) << "an expected dialog never came";
}

void WindowFixture::restart()
{
    window.reset();
    window = std::make_unique<ui::MainWindow>();
    window->openLastArchive();
    window->showNormal();
    window->resize(1366, 740);
    settle();
    if (shows("password")) {
        signIn("anna");
    }
    if (shows("rail")) {
        goTo("patients");
    }
}

void WindowFixture::startEmpty()
{
    click("startEmpty");
    type("login", "anna");
    type("fullName", "Dr Anna Lis");
    type("newPassword", password);
    type("repeatedPassword", password);
    click("signIn");
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("rail"); }, 30'000));
    goTo("patients");
}

void WindowFixture::signIn(const QString& login)
{
    type("login", login);
    type("password", password);
    click("signIn");
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("rail"); }, 30'000));
}

void WindowFixture::awaitTest() const
{
    const auto isThere = [this] { return QApplication::activeModalWidget() != nullptr || !ui::isLoadingTest(*window); };
    if (awaitsTests && !isThere()) {
        EXPECT_TRUE(QTest::qWaitFor(isThere, 30'000));
    }
}

bool WindowFixture::shows(const QString& name) const
{
    awaitTest();
    return std::ranges::any_of(window->findChildren<QWidget*>(name), &QWidget::isVisible);
}

void WindowFixture::serveDialog()
{
    const QPointer<QDialog> dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog || m_served.contains(dialog) || qobject_cast<QProgressDialog*>(dialog) != nullptr) {
        return;
    }
    QWidget* const served = dialog;
    m_served.insert(served);
    try {
        if (m_script.empty()) {
            const auto* box = qobject_cast<QMessageBox*>(dialog);
            throw Error("unexpected dialog: " + (box != nullptr ? box->text() : dialog->windowTitle()));
        }
        const std::function<void()> steps = std::move(m_script.front());
        m_script.pop_front();
        steps();
        if (dialog && dialog->isVisible()) {
            throw Error("the dialog stayed open: " + dialog->windowTitle());
        }
    } catch (const std::exception& failure) {
        ADD_FAILURE() << failure.what();
        dialog->reject();
    }
    m_served.remove(served);
}

void WindowFixture::settle()
{
    // Counted in turns of the loop, not in time, so that a slow machine gets through as much.
    for (int turn = 0; turn < 5; ++turn) {
        QTest::qWait(2);
    }
    if (m_served.isEmpty()) {
        EXPECT_TRUE(QTest::qWaitFor([&] { return m_script.empty(); }, 30'000));
        awaitTest();
        window->activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(window.get()));
    }
}

QWidget* WindowFixture::findVisible(const QString& name, const QMetaObject& type) const
{
    awaitTest();
    const QWidget* top =
        QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget() : window.get();
    for (QWidget* widget : top->findChildren<QWidget*>(name)) {
        if (widget->isVisible() && widget->metaObject()->inherits(&type)) {
            return widget;
        }
    }
    throw Error("nothing visible is called " + name);
}

void WindowFixture::click(const QString& name)
{
    auto* button = find<QAbstractButton>(name);
    const bool inDialog = QApplication::activeModalWidget() != nullptr;
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    if (!inDialog) {
        settle();
    }
}

void WindowFixture::type(const QString& name, const QString& text)
{
    QWidget* field = find(name);
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Delete);
    for (const QChar letter : text) {
        QTest::sendKeyEvent(QTest::Click, field, Qt::Key_unknown, QString(letter), Qt::NoModifier);
    }
    if (name == "search" && QApplication::activeModalWidget() == nullptr) {
        QTest::qWait(300); // The patient is shown once the typing pauses.
        settle();
    }
}

void WindowFixture::choose(const QString& name, const QString& text)
{
    auto* box = find<QComboBox>(name);
    ASSERT_GE(box->findText(text), 0) << text.toStdString();
    box->setCurrentText(text);
}

void WindowFixture::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(window->windowHandle(), key, modifiers);
    settle();
}

void WindowFixture::goTo(const QString& screen)
{
    const QKeyCombination keys = find("rail")->findChild<QAction*>(screen)->shortcut()[0];
    press(keys.key(), keys.keyboardModifiers());
}

void WindowFixture::drop(const QStringList& paths)
{
    QList<QUrl> urls;
    for (const QString& path : paths) {
        urls << QUrl::fromLocalFile(path);
    }
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QDropEvent release({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QApplication::sendEvent(window->windowHandle(), &enter);
    QApplication::sendEvent(window->windowHandle(), &release);
    settle();
}

QString WindowFixture::label(const QString& name) const
{
    if (const auto* box = qobject_cast<const QPlainTextEdit*>(find(name))) {
        return box->toPlainText();
    }
    return find<QLabel>(name)->text();
}

QString WindowFixture::row(const QString& table, int number) const
{
    const QAbstractItemModel* model = find<QAbstractItemView>(table)->model();
    QStringList cells;
    for (int column = 0; column < model->columnCount(); ++column) {
        cells << model->index(number, column).data().toString();
    }
    return cells.join(' ').simplified();
}

void WindowFixture::pickFile(const QString& path)
{
    inNextDialog([this, path] {
        find<QLineEdit>("fileNameEdit")->setText(path);
        QTest::keyClick(find("fileNameEdit"), Qt::Key_Return);
    });
}

} // namespace pulmo::test
