#include "app/workstation/orders/OrderWatch.h"

#include "reports/wording/Names.h"

namespace pulmo::ui {

OrderWatch::OrderWatch(Workspace& workspace) : m_workspace(workspace)
{
    m_thread.reset(QThread::create([this, address = workspace.clinic().archiveAddress()] {
        const OrderListener listener(address, reportsToGuiThread());
        std::optional<Clinic> clinic;
        NddExchange ndd;
        while (!m_stop.tryAcquire(1, 500)) {
            try {
                if (const auto news = ndd.look(clinic ? *clinic : clinic.emplace(address, Opening::Again))) {
                    QMetaObject::invokeMethod(this, [this, found = *news] { emit nddAnswered(found); });
                }
            } catch (const std::exception&) {
                // ArchiveWatch says what is wrong with the archive, and the answer stays in its folder.
            }
        }
    }));
    m_thread->start();
}

OrderWatch::~OrderWatch()
{
    m_stop.release();
    m_thread->wait();
}

ListenerReports OrderWatch::reportsToGuiThread()
{
    ListenerReports reports;
    reports.stateChanged = [this](quint16 /*port*/, const QString& words) {
        QMetaObject::invokeMethod(this, [this, words] {
            m_state = words;
            m_refusal.clear();
            emit listenerChanged();
        });
    };
    reports.refused = [this](const QString& words) {
        QMetaObject::invokeMethod(this, [this, words] {
            m_refusal = Text::tr("%1: %2").arg(formatTime(Timestamp::now()), words);
            emit listenerChanged();
        });
    };
    reports.taken = [this](const std::vector<IntakeOutcome>& outcomes) {
        if (const QString words = describeIntake(outcomes); !words.isEmpty()) {
            QMetaObject::invokeMethod(this, [this, words] { emit m_workspace.announced(words); });
        }
    };
    return reports;
}

QString describeIntake(const std::vector<IntakeOutcome>& outcomes)
{
    const auto changes = std::ranges::count_if(outcomes, &IntakeOutcome::changesArchive);
    if (changes == 1) {
        return std::ranges::find_if(outcomes, &IntakeOutcome::changesArchive)->describe();
    }
    return changes == 0 ? QString() : Text::tr("Orders and changes to patients taken in: %1.").arg(changes);
}

} // namespace pulmo::ui
