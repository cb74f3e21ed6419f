#pragma once

#include "core/clinic/exchange/ExchangeSettings.h"
#include "core/clinic/exchange/IncomingMessages.h"

#include <QElapsedTimer>
#include <QFileInfo>

namespace pulmo {

/// What one look at the folders brought.
struct Arrivals {
    std::vector<PracticeCall> calls;
    std::vector<ImportOutcome> tests; ///< Those that were not stored before.
    QStringList newProblems;
    std::vector<IntakeOutcome> orders; ///< What changed the archive, patient updates included.
};

/// The GDT folder and the watched folder. They are polled, since network shares send no notice of a change.
class Folders {
public:
    /// A file is read once it has not changed for `settleMs`, and a table after ten times as long.
    explicit Folders(int settleMs = 1500) : m_settleMs(settleMs) {}

    Arrivals look(Clinic& clinic, const std::function<bool()>& mayGoOn);
    /// Files that lie there and were not taken, and folders that are gone.
    QStringList problems() const;
    /// Whether some file has not yet been still for long enough.
    bool isWaiting() const;

private:
    struct Seen {
        QString mark;
        QElapsedTimer since;
        bool isDone = false;
        QString problem;
    };

    std::vector<QFileInfo> filesIn(const QString& folder, const QStringList& patterns);
    void lookAtTables(Clinic& clinic, const QString& folder, Arrivals& arrivals, const std::function<bool()>& mayGoOn);
    void visit(const QFileInfo& file, Arrivals& arrivals, const std::function<void(Seen&)>& take, int longerMs = 0);

    int m_settleMs;
    QMap<QString, Seen> m_seen;
    QMap<QString, Seen> m_before;
    QStringList m_missing;
    QString m_mappingsStamp;
};

} // namespace pulmo
