#include "app/cli/Command.h"

#include "core/archive/Schema.h"
#include "core/formats/text/Numbers.h"
#include "core/platform/Files.h"
#include "core/platform/Signals.h"
#include "core/platform/TerminalInput.h"

#include <QEventLoop>
#include <QJsonDocument>
#include <QTimer>
#include <QUrl>

#include <cmath>
#include <cstdio>

namespace pulmo::cli {

QStringList Call::operands(int least, int most) const
{
    const QStringList words = m_parser.positionalArguments();
    if (words.size() < least) {
        throw UsageError(Text::tr("An argument is missing."));
    }
    if (words.size() > most) {
        throw UsageError(Text::tr("The argument \"%1\" is one too many.").arg(words[most]));
    }
    return words;
}

QString Call::text(const QString& flag) const
{
    QStringList values = texts(flag);
    values.removeDuplicates();
    if (values.size() > 1) {
        throw UsageError(Text::tr("--%1 is given twice, with different values.").arg(flag));
    }
    return values.value(0);
}

QString Call::requiredText(const QString& flag) const
{
    if (text(flag).isEmpty()) {
        throw UsageError(Text::tr("--%1 needs a value.").arg(flag));
    }
    return text(flag);
}

std::optional<double> Call::number(const QString& flag, Range plausible) const
{
    if (!has(flag)) {
        return std::nullopt;
    }
    const std::optional<double> value = parseNumber(text(flag));
    if (!value || !plausible.contains(*value)) {
        const QString form = value ? Text::tr("--%1 %2 is not plausible: it must lie between %3 and %4.")
                                   : Text::tr("--%1 \"%2\" is not a number between %3 and %4.");
        throw UsageError(form.arg(flag, text(flag), QString::number(plausible.low), QString::number(plausible.high)));
    }
    return value;
}

std::optional<int> Call::count(const QString& flag, Range allowed) const
{
    const std::optional<double> value = number(flag, allowed);
    if (value && *value != std::floor(*value)) {
        throw UsageError(Text::tr("--%1 needs a whole number.").arg(flag));
    }
    return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
}

QString Call::choice(const QString& flag, const QStringList& choices) const
{
    const QString value = text(flag).toLower();
    if (has(flag) && !choices.contains(value)) {
        throw UsageError(Text::tr("--%1 \"%2\" is not one of: %3.").arg(flag, text(flag), choices.join(", ")));
    }
    return value;
}

QDate Call::day(const QString& flag) const
{
    const QDate date = QDate::fromString(text(flag), "yyyy-MM-dd");
    if (has(flag) && !date.isValid()) {
        throw UsageError(Text::tr("--%1 needs a date such as 2026-03-31.").arg(flag));
    }
    return date;
}

std::pair<QHostAddress, quint16> Call::endpoint(const QString& flag, const QString& usual) const
{
    const QUrl url("//" + (has(flag) ? requiredText(flag) : usual));
    const QHostAddress address(url.host() == "localhost" ? "127.0.0.1" : url.host());
    if (address.isNull() || url.port() < 0 || !url.path().isEmpty()) {
        throw UsageError(Text::tr("--%1 needs an IP address and a port, such as %2.").arg(flag, usual));
    }
    return {address, url.port()};
}

QString Call::job(const QStringList& jobs, const QString& usual) const
{
    QString word = operands(usual.isEmpty() ? 1 : 0).value(0, usual);
    if (!jobs.contains(word)) {
        throw UsageError(Text::tr("\"%1\" is not one of: %2.").arg(word, jobs.join(", ")));
    }
    return word;
}

void Call::allow(const QStringList& flags, bool apply) const
{
    for (const QString& flag : flags) {
        if (has(flag) && !apply) {
            throw UsageError(Text::tr("--%1 does not go with this job.").arg(flag));
        }
    }
}

QString upgradedArchive(const Call& call)
{
    QString address = call.archivePath();
    if (needsUpgrade(address)) {
        int toldTenths = -1;
        upgradeArchive(address, [&](int done, int total) {
            if (const int tenths = 10 * done / total; std::exchange(toldTenths, tenths) != tenths) {
                tell(Text::tr("Backing up and upgrading the archive: %1 %").arg(10 * tenths));
            }
            return true;
        });
    }
    return address;
}

OpenClinic::OpenClinic(const Call& call, Opening opening) : Clinic(upgradedArchive(call), opening)
{
    if (const QString trouble = archiveTrouble(); !trouble.isEmpty()) {
        tell(trouble);
    }
}

QString readSecret(const QString& prompt, bool isNew)
{
    const auto ask = [&](const QString& question) {
        const std::optional<QString> line = readHiddenLine(question + ": ");
        if (!line) {
            throw Error(Text::tr("%1: it is read from standard input, which is empty.").arg(prompt));
        }
        return *line;
    };
    QString secret = ask(prompt);
    if (isInputATerminal() && isNew && ask(Text::tr("Once more")) != secret) {
        throw Error(Text::tr("The two differ. Nothing was changed."));
    }
    return secret;
}

Patient onlyPatient(Clinic& clinic, const QString& id)
{
    const std::vector<Patient> found = clinic.findPatients(id);
    if (found.size() != 1) {
        throw Error((found.empty() ? Text::tr("No patient has the ID %1.")
                                   : Text::tr("Several patients have the ID %1. Give the UUID."))
                        .arg(id));
    }
    return found.front();
}

void serveUntilStopped()
{
    catchStopSignals();
    QEventLoop loop;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&loop] {
        if (isStopRequested()) {
            loop.quit();
        }
    });
    watch.start(50);
    loop.exec();
}

void print(const QByteArray& bytes)
{
    writeStandardOutput(bytes);
}

void print(const QString& text)
{
    print(text.toUtf8());
}

void print(const QJsonObject& document)
{
    print(QJsonDocument(document).toJson());
}

void tell(const QString& message)
{
    std::fputs(("pulmo: " + message + '\n').toUtf8().constData(), stderr);
}

} // namespace pulmo::cli
