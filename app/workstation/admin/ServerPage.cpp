#include "app/workstation/admin/AdminScreen.h"
#include "app/workstation/forms/FormDialog.h"
#include "core/platform/Signals.h"

#include <QApplication>
#include <QCheckBox>
#include <QPlainTextEdit>
#include <QPointer>
#include <QProcess>
#include <QSettings>
#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

/// `pulmo serve`. It belongs to the application, so that it goes on when the user signs out, and ends with the program.
class ServerProcess final : public QProcess {
public:
    static ServerProcess& instance()
    {
        static QPointer<ServerProcess> process;
        return *(process = process != nullptr ? process.data() : new ServerProcess);
    }

    ~ServerProcess() override { stop(); }

    void serve(const QString& archiveAddress, const QStringList& flags)
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("PULMO_ARCHIVE", archiveAddress);
        setProcessEnvironment(environment);
        lines.clear();
        url.clear();
        start(QCoreApplication::applicationDirPath() + "/pulmo", QStringList{"serve"} + flags);
        if (!waitForStarted()) {
            throw Error(Text::tr("The server did not start: %1.").arg(errorString()));
        }
    }

    void stop()
    {
        terminate();
        waitForFinished(15'000);
    }

    QStringList lines;
    QString url;

private:
    ServerProcess() : QProcess(QCoreApplication::instance())
    {
        setProcessChannelMode(MergedChannels);
        setChildProcessModifier(stopWithParent);
        connect(this, &QProcess::readyRead, this, [this] {
            while (canReadLine()) {
                lines = lines.mid(lines.size() - 199) << QString::fromUtf8(readLine()).trimmed();
                const QString last = lines.last().section(' ', -1);
                url = url.isEmpty() && last.startsWith("http") ? last : url;
            }
        });
    }
};

class ServerPage final : public QWidget {
public:
    explicit ServerPage(Workspace& workspace) : m_workspace(workspace)
    {
        auto* form = new QFormLayout(m_form);
        form->setContentsMargins({});
        for (const auto& [flag, label, hint] :
             {std::tuple{"listen", Text::tr("Address and port"),
                         Text::tr("127.0.0.1:8080, which only this computer can reach")},
              {"certificate", Text::tr("Certificate"), Text::tr("A PEM file. Any other address needs one, or a proxy")},
              {"private-key", Text::tr("Its private key"), Text::tr("A PEM file")},
              {"broker", Text::tr("Broker's folder"),
               Text::tr("From pulmo broker-config. Without one, phones use the portal")}}) {
            addField(*form, label,
                     m_fields[flag] = newField(flag, QSettings().value(QString("server/") + flag).toString(), hint));
        }
        m_proxy->setChecked(QSettings().value("server/behind-proxy").toBool());
        form->addRow({}, m_proxy);
        m_form->setMaximumWidth(720);
        m_log->setReadOnly(true);
        m_log->setObjectName("serverLog");
        m_log->setAccessibleName(Text::tr("The server's log"));
        m_log->setPlaceholderText(Text::tr("The server takes tests from home units and phones, and serves the portal. "
                                           "Started here, it runs until PulmoDesk is closed. Its log appears here."));
        m_state->setObjectName("serverState");
        m_state->setTextInteractionFlags(Qt::TextSelectableByMouse);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 8, 0, 2);
        layout->addLayout(newHeadingBar(m_state, {m_toggle}));
        layout->addWidget(m_form);
        layout->addWidget(m_log, 1);
        connect(&m_server, &QProcess::readyRead, this, [this] { showState(); });
        connect(&m_server, &QProcess::stateChanged, this, [this] { showState(); });
        showState();
    }

private:
    void toggle()
    {
        m_workspace.clinic().noteServer(m_server.state() == QProcess::NotRunning);
        if (m_server.state() != QProcess::NotRunning) {
            m_server.terminate();
            return;
        }
        QStringList flags(m_proxy->isChecked() ? 1 : 0, "--behind-proxy");
        QSettings().setValue("server/behind-proxy", m_proxy->isChecked());
        for (const auto& [flag, field] : m_fields) {
            const QString value = field->text().trimmed();
            QSettings().setValue("server/" + flag, value);
            flags << QStringList(value.isEmpty() ? 0 : 1, "--" + flag + '=' + value);
        }
        m_server.serve(m_workspace.clinic().archiveAddress(), flags);
    }

    void showState()
    {
        const bool isRunning = m_server.state() != QProcess::NotRunning;
        if (!isRunning) {
            m_state->setText(Text::tr("The server is not running here"));
        } else if (m_server.url.isEmpty()) {
            m_state->setText(Text::tr("Starting…"));
        } else {
            m_state->setText(Text::tr("Serving on %1").arg(m_server.url));
        }
        m_toggle->setText(isRunning ? Text::tr("&Stop") : Text::tr("&Start"));
        m_form->setEnabled(!isRunning);
        m_log->setPlainText(m_server.lines.join('\n'));
        m_log->moveCursor(QTextCursor::End);
    }

    Workspace& m_workspace;
    ServerProcess& m_server = ServerProcess::instance();
    std::map<QString, QLineEdit*> m_fields;
    QWidget* m_form = new QWidget;
    QCheckBox* m_proxy = new QCheckBox(Text::tr("A proxy in front does the TLS"));
    QLabel* m_state = newLabel({}, "heading");
    QPlainTextEdit* m_log = new QPlainTextEdit;
    QPushButton* m_toggle = newAction(
        {}, "toggleServer", [this] { toggle(); }, {}, "primary");
};

} // namespace

QWidget* newServerPage(Workspace& workspace)
{
    return new ServerPage(workspace);
}

} // namespace pulmo::ui
