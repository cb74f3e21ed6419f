#include "app/workstation/orders/NddBar.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/orders/OrderWatch.h"

#include <QSettings>
#include <QTimer>

namespace pulmo::ui {

namespace {

/// What ndd's program can be asked for.
struct NddChoice {
    const char* type;
    const TestKind* kind;
    const char* name;
};

constexpr std::array nddChoices{
    NddChoice{"FVC", &TestKind::Spirometry, QT_TRANSLATE_NOOP("Text", "Forced expiration (FVC)")},
    NddChoice{"FVL", &TestKind::Spirometry, QT_TRANSLATE_NOOP("Text", "Flow-volume loop (FVL)")},
    NddChoice{"SVC", &TestKind::Spirometry, QT_TRANSLATE_NOOP("Text", "Slow vital capacity (SVC)")},
    NddChoice{"DLCO", &TestKind::Transfer, QT_TRANSLATE_NOOP("Text", "Transfer factor (DLCO)")}};

class NddBar final : public QFrame {
public:
    NddBar(Workspace& workspace, OrderWatch& watch, std::function<bool()> mayChangeScreen)
        : m_workspace(workspace), m_mayChangeScreen(std::move(mayChangeScreen))
    {
        setObjectName("nddBar");
        setAccessibleName("ndd Easy on-PC");
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(14, 3, 12, 3);
        layout->addWidget(m_words, 1);
        for (QPushButton* button : {m_open, m_stop, m_close}) {
            layout->addWidget(button);
        }
        connect(&workspace, &Workspace::changed, this, [this] { reload(); });
        connect(&workspace, &Workspace::changedElsewhere, this, [this] { reload(); });
        connect(&watch, &OrderWatch::nddAnswered, this, [this](const NddNews& news) { take(news); });
        connect(&m_clock, &QTimer::timeout, this, [this] { reload(); });
        m_clock.start(60'000);
        hide();
        QTimer::singleShot(0, this, [this] { reload(); });
    }

private:
    void take(const NddNews& news)
    {
        m_news = news;
        // Nobody's screen turns to another patient, or under their hands.
        const bool isInView = !news.testId.isEmpty() && news.patientId == m_workspace.currentPatient().id();
        if (isInView && m_mayChangeScreen()) {
            openResult();
        } else {
            reload();
        }
    }

    void openResult()
    {
        const NddNews news = std::exchange(m_news, {}).value();
        emit m_workspace.changed();
        emit m_workspace.showRequested(news.patientId, news.testId, View::Results);
        emit m_workspace.announced(news.words);
    }

    QString describeWait(const NddRequest& request)
    {
        constexpr int longWaitMinutes = 30;
        const std::vector<Patient> found = m_workspace.clinic().findPatients(request.patientId);
        const QString name = found.empty() ? Text::tr("another physician's patient") : found.front().label();
        const QString since = request.sentAt.time().toString("HH:mm");
        if (request.sentAt.secsTo(QDateTime::currentDateTime()) < 60 * longWaitMinutes) {
            return Text::tr("Waiting for ndd Easy on-PC since %1: %2.").arg(since, name);
        }
        return Text::tr("No answer from ndd Easy on-PC since %1: %2. Check that it runs with its EMR plug-in, and that "
                        "both use the same folder and file names.")
            .arg(since, name);
    }

    void reload()
    {
        QString waiting;
        try {
            const std::optional<NddRequest> request = NddOrders(m_workspace.clinic()).pending();
            if (request && request != m_request) {
                m_news.reset();
            }
            m_request = request;
            waiting = request ? describeWait(*request) : QString();
        } catch (const Error&) {
            // The window says so when the archive cannot be read.
        }
        const NddNews news = m_news.value_or(NddNews());
        m_words->setText(joinPresent({news.words, waiting}, " "));
        setRole(m_words, m_news && news.kind == NddNews::Kind::Problem ? "notice" : "");
        m_open->setVisible(!news.testId.isEmpty());
        m_stop->setVisible(m_request.has_value());
        m_close->setVisible(m_news && !m_request);
        setVisible(m_news || m_request);
    }

    void stopWaiting()
    {
        runWithoutInput([sessionToken = m_workspace.clinic().sessionToken()] {
            Clinic clinic(sessionToken);
            NddExchange::stopWaiting(clinic);
        });
        dismiss();
    }

    void dismiss()
    {
        m_news.reset();
        reload();
    }

    Workspace& m_workspace;
    std::function<bool()> m_mayChangeScreen;
    std::optional<NddRequest> m_request;
    std::optional<NddNews> m_news;
    QTimer m_clock;
    QLabel* m_words = newParagraph("nddWords");
    QPushButton* m_open = newAction(
        Text::tr("Open"), "openNddResult", [this] { openResult(); }, {}, "due");
    QPushButton* m_stop = newAction(
        Text::tr("Stop waiting"), "stopNdd", [this] { stopWaiting(); }, {}, "compact");
    QPushButton* m_close = newAction(
        Text::tr("Close"), "closeNdd", [this] { dismiss(); }, {}, "compact");
};

} // namespace

QWidget* newNddBar(Workspace& workspace, OrderWatch& watch, std::function<bool()> mayChangeScreen)
{
    return new NddBar(workspace, watch, std::move(mayChangeScreen));
}

bool hasNdd(Clinic& clinic)
{
    return !orderSettingsOf(clinic).nddFolder.isEmpty();
}

bool isDoneOnNdd(const TestKind& kind)
{
    return std::ranges::any_of(nddChoices, [&](const NddChoice& choice) { return *choice.kind == kind; });
}

bool orderOnNdd(QWidget* parent, Workspace& workspace, const LabSubject& subject, const TestKind& kind,
                const QString& orderId)
{
    if (!subject.patient) {
        throw Error(Text::tr("Choose a patient."));
    }
    const std::vector<Patient> found = workspace.clinic().findPatients(subject.patientId());
    Patient patient = found.empty() ? *subject.patient : found.front();
    patient.body.heightCm = subject.heightCm;
    FormDialog dialog(parent, "nddDialog", Text::tr("Test on an ndd spirometer"), Text::tr("Send to ndd"));
    dialog.addNote(joinPresent({patient.label(), formatDate(patient.birthDate), describeBody(patient.body, {})}, " · "),
                   "card");
    auto* type = new QComboBox;
    type->setObjectName("nddType");
    for (const NddChoice& choice : nddChoices) {
        if (orderId.isEmpty() || *choice.kind == kind) {
            type->addItem(Text::tr(choice.name), choice.type);
        }
    }
    type->setCurrentIndex(std::max(0, type->findData(QSettings().value("ndd/type"))));
    addField(dialog.form(), Text::tr("Test"), type);
    dialog.addNote(Text::tr("Do the test in ndd's program. You can work on here meanwhile."));
    const bool isSent = dialog.run([&] {
        runWithoutInput([&, sessionToken = workspace.clinic().sessionToken(), chosen = type->currentData().toString()] {
            Clinic clinic(sessionToken);
            NddExchange::order(clinic, patient, chosen, orderId);
        });
    });
    if (isSent) {
        QSettings().setValue("ndd/type", type->currentData());
        emit workspace.changed();
    }
    return isSent;
}

} // namespace pulmo::ui
