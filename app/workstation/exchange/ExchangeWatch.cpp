#include "app/workstation/exchange/ExchangeWatch.h"

#include "app/workstation/orders/OrderWatch.h"
#include "devices/record_system/OutboxSender.h"
#include "reports/exchange/FollowUps.h"

#include <QCoreApplication>

namespace pulmo::ui {

ExchangeWatch::ExchangeWatch(Workspace& workspace) : m_workspace(workspace)
{
    const auto mayGoOn = [this] { return !m_isStopping; };
    start(workspace.clinic().archiveAddress(), [this, mayGoOn, folders = Folders()](Clinic& clinic) mutable {
        const bool hadProblems = !folders.problems().isEmpty();
        const Arrivals arrivals = folders.look(clinic, mayGoOn);
        if (const ExchangeSettings settings = Outbox(clinic).settings();
            hadProblems || !settings.channels().empty() || !settings.watchedFolder.isEmpty()) {
            QMetaObject::invokeMethod(this,
                                      [this, arrivals, problems = folders.problems()] { take(arrivals, problems); });
        }
    });
    start(workspace.clinic().archiveAddress(), [this, mayGoOn, followUps = FollowUps()](Clinic& clinic) mutable {
        const int queued = followUps.queueDue(clinic, mayGoOn);
        if (queued + deliverDue(clinic, mayGoOn) > 0) {
            QMetaObject::invokeMethod(this, [this] { emit m_workspace.outboxChanged(); });
        }
    });
}

ExchangeWatch::~ExchangeWatch()
{
    m_isStopping = true;
    m_wake.release(static_cast<int>(m_threads.size()));
    for (const std::unique_ptr<QThread>& thread : m_threads) {
        // A correction's report may be waiting for this thread to draw its figures.
        while (!thread->wait(10)) {
            QCoreApplication::sendPostedEvents(qApp, QEvent::MetaCall);
        }
    }
}

void ExchangeWatch::start(const QString& address, std::function<void(Clinic&)> round)
{
    m_threads.emplace_back(QThread::create([this, address, round = std::move(round)] {
        std::optional<Clinic> clinic;
        while (!m_wake.tryAcquire(1, 500)) {
            try {
                round(clinic ? *clinic : clinic.emplace(address, Opening::Again));
            } catch (const std::exception&) {
                // ArchiveWatch says what is wrong with the archive, and nothing is taken or sent without it.
            }
        }
    }));
    m_threads.back()->start();
}

void ExchangeWatch::take(const Arrivals& arrivals, const QStringList& problems)
{
    if (!arrivals.calls.empty()) {
        m_call = arrivals.calls.back();
    }
    if (std::exchange(m_workspace.folderProblems, problems) != problems) {
        emit m_workspace.outboxChanged();
    }
    // With no name, since the patient may be another physician's.
    if (!arrivals.tests.empty()) {
        const auto withdrawn = std::ranges::count(arrivals.tests, ImportAction::Withdrawn, &ImportOutcome::action);
        const auto taken = std::ssize(arrivals.tests) - withdrawn;
        QStringList sentences;
        if (taken > 0) {
            sentences << tr("Tests taken in from a folder: %1.").arg(taken);
        }
        if (withdrawn > 0) {
            sentences << tr("Tests withdrawn by a file in a folder: %1.").arg(withdrawn);
        }
        emit m_workspace.announced(sentences.join(' '));
    }
    if (!arrivals.orders.empty()) {
        emit m_workspace.announced(describeIntake(arrivals.orders));
    }
    emit looked();
}

} // namespace pulmo::ui
