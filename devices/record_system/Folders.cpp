#include "devices/record_system/Folders.h"

#include "core/clinic/exchange/Outbox.h"
#include "core/clinic/importing/SavedMappings.h"
#include "core/formats/FileFormats.h"
#include "core/formats/mapping/MappedReader.h"
#include "core/formats/messages/ResultMessages.h"
#include "core/platform/FileWriters.h"
#include "core/records/OpenArchives.h"
#include "devices/record_system/WatchedTables.h"

#include <QCryptographicHash>
#include <QDir>

namespace pulmo {

namespace {

QString markOf(const QFileInfo& file)
{
    const QString facts = QString("%1|%2|%3")
                              .arg(file.absoluteFilePath(), QString::number(file.size()),
                                   QString::number(file.lastModified().toMSecsSinceEpoch()));
    return QCryptographicHash::hash(facts.toUtf8(), QCryptographicHash::Sha256).toHex();
}

void addNews(Arrivals& arrivals, const std::vector<ImportOutcome>& outcomes)
{
    std::ranges::copy_if(outcomes, std::back_inserter(arrivals.tests), std::mem_fn(&ImportOutcome::changesTest));
}

/// For a file that holds only steps of a challenge, or only cancellations that found no test.
std::optional<QString> whyNothingWasTaken(const std::vector<ImportOutcome>& outcomes)
{
    const auto leftOut = std::ranges::count(outcomes, ImportAction::LeftOut, &ImportOutcome::action);
    return leftOut > 0 && leftOut == std::ssize(outcomes) ? std::optional(outcomes.front().describe()) : std::nullopt;
}

/// GDT has the receiver delete what it has read.
void takeGdtFile(Clinic& clinic, const QFileInfo& file, const QString& peer, Arrivals& arrivals)
{
    const QByteArray bytes = loadFile(file.filePath(), gdtSizeLimit);
    IncomingMessages incomingMessages(clinic);
    std::vector<PracticeCall> calls;
    std::vector<ImportOutcome> outcomes;
    for (const GdtRecord& record : parseGdt(bytes)) {
        if (record.type == GdtType::Result) {
            std::ranges::move(incomingMessages.takeResults(record, peer), std::back_inserter(outcomes));
        } else {
            calls.push_back(incomingMessages.takeCall(record, peer));
        }
    }
    addNews(arrivals, outcomes);
    if (const std::optional<QString> reason = whyNothingWasTaken(outcomes); reason && calls.empty()) {
        throw InputError(*reason);
    }
    arrivals.calls.insert(arrivals.calls.end(), calls.begin(), calls.end());
    // The next file may have taken its name meanwhile.
    if (QFileInfo::exists(file.filePath()) && loadFile(file.filePath(), gdtSizeLimit) == bytes &&
        !QFile::remove(file.filePath())) {
        throw InputError(Text::tr("it was read, but cannot be deleted"));
    }
}

/// With an empty mark, the file is not remembered as taken.
void takeWatchedTests(Clinic& clinic, const QFileInfo& file, const QString& mark, Arrivals& arrivals)
{
    FileContents contents = readTestFile(file.filePath(), {.withRetractions = true, .mayDeferCurves = true});
    const std::vector<ImportOutcome> outcomes = IncomingMessages(clinic).takeTests(
        std::move(contents.tests), contents.refused.empty() ? mark : QString(), contents.loadCurves);
    addNews(arrivals, outcomes);
    if (const std::optional<QString> reason = whyNothingWasTaken(outcomes)) {
        throw InputError(*reason);
    }
    if (!contents.refused.empty()) {
        throw InputError(contents.refused.front());
    }
}

void takeWatchedFile(Clinic& clinic, const QFileInfo& file, const QString& mark, Arrivals& arrivals)
{
    OrderFile orders = readOrderFile(file.filePath());
    if (orders.isEmpty()) {
        takeWatchedTests(clinic, file, mark, arrivals);
        return;
    }
    std::ranges::copy_if(OrderIntake(clinic).take(orders), std::back_inserter(arrivals.orders),
                         &IntakeOutcome::changesArchive);
    try {
        if (orders.concernsResults()) {
            takeWatchedTests(clinic, file, {}, arrivals);
        }
    } catch (const InputError&) {
        // Most orders that are cancelled have no result to withdraw.
        if (orders.hasOtherMessages) {
            throw;
        }
    }
    if (!orders.refused.empty()) {
        throw InputError(orders.refused.front());
    }
    IncomingMessages(clinic).takeTests({}, mark);
}

/// Throws an Error that is no InputError, so that the file is tried again though it does not change.
void checkClosed(const QFileInfo& file)
{
    if (!isOpenArchive(file.filePath()) && isKnownToBeWritten(file.filePath())) {
        throw Error(Text::tr("another program still has it open for writing; it is read once that closes it"));
    }
}

} // namespace

std::vector<QFileInfo> Folders::filesIn(const QString& folder, const QStringList& patterns)
{
    if (folder.isEmpty()) {
        return {};
    }
    if (!QDir(folder).isReadable()) {
        m_missing << Text::tr("There is no folder %1.").arg(folder);
    }
    const QFileInfoList files = QDir(folder).entryInfoList(patterns, QDir::Files, QDir::Time | QDir::Reversed);
    return {files.begin(), files.end()};
}

void Folders::visit(const QFileInfo& file, Arrivals& arrivals, const std::function<void(Seen&)>& take, int longerMs)
{
    constexpr int retryMs = 30'000;
    Seen& seen = m_seen[file.filePath()] = m_before.value(file.filePath());
    if (seen.mark != markOf(file)) {
        seen = {markOf(file)};
        seen.since.start();
    }
    if (seen.isDone || seen.since.elapsed() < (seen.problem.isEmpty() ? m_settleMs + longerMs : retryMs)) {
        return;
    }
    const QString known = std::exchange(seen.problem, {});
    try {
        take(seen);
        seen.isDone = true;
    } catch (const InputError& refusal) {
        // It is read again when it changes, as a half-written one will.
        seen.problem = refusal.describe(file.fileName());
        seen.isDone = file.isReadable() && file.size() > 0 && QFile(file.filePath()).open(QIODevice::ReadOnly);
    } catch (const Error& error) {
        seen.problem = Text::tr("%1: %2").arg(file.fileName(), error.message());
    }
    seen.since.start();
    if (!seen.problem.isEmpty() && seen.problem != known) {
        arrivals.newProblems << seen.problem;
    }
}

void Folders::lookAtTables(Clinic& clinic, const QString& folder, Arrivals& arrivals,
                           const std::function<bool()>& mayGoOn)
{
    const std::vector<ColumnMapping> saved =
        folder.isEmpty() ? std::vector<ColumnMapping>() : SavedMappings(clinic).all();
    const QStringList patterns = watchedTablePatterns(saved);
    const bool haveChanged = std::exchange(m_mappingsStamp, stampOf(saved)) != stampOf(saved);
    if (patterns.isEmpty() || !QDir(folder).isReadable()) {
        return;
    }
    for (const QFileInfo& file : filesIn(folder, patterns)) {
        if (haveChanged) {
            m_before.remove(file.filePath());
        }
        if (mayGoOn() && !m_seen.contains(file.filePath())) {
            const auto take = [&](Seen& seen) {
                if (!IncomingMessages(clinic).hasTaken(seen.mark)) {
                    checkClosed(file);
                    addNews(arrivals, takeWatchedTable(clinic, file.filePath(), seen.mark, saved));
                }
            };
            // Half a table looks like a whole one, so one that was written just now is given longer.
            const int pauseMs = 10 * m_settleMs;
            const bool isFresh = file.lastModified().msecsTo(QDateTime::currentDateTimeUtc()) < pauseMs;
            visit(file, arrivals, take, isFresh ? pauseMs - m_settleMs : 0);
        }
    }
}

Arrivals Folders::look(Clinic& clinic, const std::function<bool()>& mayGoOn)
{
    const ExchangeSettings settings = Outbox(clinic).settings();
    Arrivals arrivals;
    m_before = std::exchange(m_seen, {});
    const QStringList missingBefore = std::exchange(m_missing, {});
    const QString peer = settings.gdtPeerName + '@' + ExchangeSettings::thisComputer();
    const QString stem = settings.gdtOwnName + settings.gdtPeerName;
    for (const QFileInfo& file : filesIn(settings.gdtFolder, {stem + ".gdt", stem + ".[0-9][0-9][0-9]"})) {
        visit(file, arrivals, [&](Seen& /*seen*/) { takeGdtFile(clinic, file, peer, arrivals); });
    }
    for (const QFileInfo& file : filesIn(settings.watchedFolder, watchedFilePatterns())) {
        if (mayGoOn()) {
            visit(file, arrivals, [&](Seen& seen) {
                if (!IncomingMessages(clinic).hasTaken(seen.mark)) {
                    takeWatchedFile(clinic, file, seen.mark, arrivals);
                }
            });
        }
    }
    lookAtTables(clinic, settings.watchedFolder, arrivals, mayGoOn);
    arrivals.newProblems << (m_missing == missingBefore ? QStringList() : m_missing);
    return arrivals;
}

QStringList Folders::problems() const
{
    QStringList all = m_missing;
    for (const Seen& seen : m_seen) {
        all << seen.problem;
    }
    all.removeAll(QString());
    return all;
}

bool Folders::isWaiting() const
{
    return std::any_of(m_seen.begin(), m_seen.end(),
                       [](const Seen& seen) { return !seen.isDone && seen.problem.isEmpty(); });
}

} // namespace pulmo
