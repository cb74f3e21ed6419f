#include "devices/spirometers/NddExchange.h"

#include "core/platform/Files.h"
#include "core/records/Strings.h"

#include <QDir>

namespace pulmo {

namespace {

struct NddFiles {
    explicit NddFiles(const OrderSettings& settings)
        : order(QDir(settings.nddFolder).filePath(settings.nddOrderFile)),
          result(QDir(settings.nddFolder).filePath(settings.nddResultFile))
    {
    }

    QString order;
    QString result;
};

void removeNddFile(const QString& path)
{
    if (QFile file(path); file.exists() && !file.remove()) {
        throw Error(Text::tr("%1 cannot be deleted: %2.").arg(path, file.errorString()));
    }
}

/// The plug-in cannot replace an answer, so one that is kept must make room.
QString setAside(const QString& path)
{
    QString name = QString("unread-%1.xml").arg(newId());
    moveFile(path, QFileInfo(path).dir().filePath(name), IfPresent::Refuse);
    return name;
}

NddNews problemOfNdd(const QString& words)
{
    return {NddNews::Kind::Problem, words};
}

NddNews newsOf(const NddResults& results, bool wasAwaited)
{
    for (const ImportOutcome& outcome : results.ordered) {
        if (!outcome.patient && outcome.action != ImportAction::LeftOut) {
            return problemOfNdd(
                Text::tr("The answer from ndd's program does not fit the patient who was sent. Its test "
                         "is in the Unassigned tray, with the reason."));
        }
    }
    for (const ImportOutcome& outcome : results.ordered) {
        if (outcome.patient && !outcome.test.isRetracted()) {
            return {NddNews::Kind::Result, Text::tr("The result from ndd's program is stored."), outcome.test.patientId,
                    outcome.test.id};
        }
    }
    if (results.others.empty()) {
        return problemOfNdd(Text::tr("The answer from ndd's program holds no test."));
    }
    const QString stored = Text::tr("ndd's program sent a test that was not awaited. It is stored for the patient whom "
                                    "it names, or in the Unassigned tray.");
    return problemOfNdd(joinPresent({stored, wasAwaited ? Text::tr("The order still waits.") : QString()}, " "));
}

/// Throws InputError while the file is not whole.
NddNews takeNddAnswer(Clinic& clinic, const NddFiles& files)
{
    NddOrders orders(clinic);
    const std::optional<NddRequest> request = orders.pending();
    NddAnswer answer =
        readNddAnswer(loadFile(files.result, nddAnswerSizeLimit), request ? request->nddOrderId : QString());
    const NddAnswer said{answer.isError, answer.isOtherCommand, answer.message, {}, {}, answer.refused};
    const NddResults results = orders.store(request, std::move(answer));
    NddNews news = newsOf(results, request.has_value());
    if (said.isError) {
        news = problemOfNdd(Text::tr("ndd's program reports an error: %1").arg(said.message));
    }
    if (request && !said.isOtherCommand && results.ordered.empty() && results.others.empty()) {
        orders.end();
    }
    if (said.refused.isEmpty()) {
        removeNddFile(files.result);
    } else {
        news.words += ' ' + Text::tr("A part of it was not read: %1. The file is kept as %2.")
                                .arg(said.refused.front(), setAside(files.result));
    }
    if (!orders.pending()) {
        removeNddFile(files.order);
    }
    return news;
}

} // namespace

void NddExchange::order(Clinic& clinic, const Patient& patient, const QString& testType, const QString& orderId)
{
    const OrderSettings settings = orderSettingsOf(clinic);
    if (settings.nddFolder.isEmpty()) {
        throw Error(Text::tr("No folder for ndd's program is set. Technical staff set one under Admin, Orders."));
    }
    if (!QFileInfo(settings.nddFolder).isDir()) {
        throw Error(Text::tr("There is no folder %1.").arg(settings.nddFolder));
    }
    const NddFiles files(settings);
    NddOrders orders(clinic);
    if (QFileInfo::exists(files.result) && !orders.pending()) {
        try {
            takeNddAnswer(clinic, files);
        } catch (const Error&) {
            // It is set aside below.
        }
    }
    orders.begin(patient.id, orderId, [&](const NddRequest& request) {
        if (QFileInfo::exists(files.result)) {
            setAside(files.result);
        }
        removeNddFile(files.order);
        createFileInPlace(files.order, nddOrderFor(patient, request.nddOrderId, testType));
    });
}

void NddExchange::stopWaiting(Clinic& clinic)
{
    NddOrders(clinic).end();
    if (const OrderSettings settings = orderSettingsOf(clinic); !settings.nddFolder.isEmpty()) {
        removeNddFile(NddFiles(settings).order);
    }
}

std::optional<NddNews> NddExchange::look(Clinic& clinic)
{
    const OrderSettings settings = orderSettingsOf(clinic);
    if (settings.nddFolder.isEmpty()) {
        return std::nullopt;
    }
    const NddFiles files(settings);
    const QFileInfo file(files.result);
    const bool isFolderGone = !QFileInfo(settings.nddFolder).isDir() && NddOrders(clinic).pending();
    if (!file.isFile() && !isFolderGone) {
        m_mark.clear();
        return std::nullopt;
    }
    const QString mark = QString("%1|%2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch());
    if (std::exchange(m_mark, mark) != mark) {
        m_since.start();
        m_isReported = false;
    } else if (m_isReported && m_since.elapsed() < m_stillMs) {
        return std::nullopt;
    }
    QString problem = Text::tr("There is no folder %1.").arg(settings.nddFolder);
    try {
        if (!isFolderGone) {
            return takeNddAnswer(clinic, files);
        }
    } catch (const InputError& refusal) {
        problem = Text::tr("The answer from ndd's program is incomplete or cannot be read, and stays in its folder. %1")
                      .arg(refusal.describe(file.fileName()));
    } catch (const Error& error) {
        problem = Text::tr("The answer from ndd's program could not be taken in, and stays in its folder. %1")
                      .arg(error.message());
    }
    if (m_since.elapsed() < m_stillMs) {
        return std::nullopt;
    }
    m_since.start();
    return std::exchange(m_isReported, true) ? std::nullopt : std::optional(problemOfNdd(problem));
}

} // namespace pulmo
