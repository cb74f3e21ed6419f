#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"

#include <QCommandLineParser>
#include <QHostAddress>
#include <QJsonObject>

namespace pulmo::cli {

enum Status { Done = 0, Failed = 1, WrongCall = 2 };

class UsageError : public Error {
public:
    using Error::Error;
};

/// The arguments of one call. Whatever is wrong with them is thrown as a UsageError.
class Call {
public:
    explicit Call(const QCommandLineParser& parser) : m_parser(parser) {}

    /// The words after the command, which must number from `least` to `most`.
    QStringList operands(int least, int most = std::numeric_limits<int>::max()) const;
    /// False, too, for a flag that the command does not take.
    bool has(const QString& flag) const { return m_parser.optionNames().contains(flag); }
    QString text(const QString& flag) const;
    QString requiredText(const QString& flag) const;
    QStringList texts(const QString& flag) const { return has(flag) ? m_parser.values(flag) : QStringList(); }
    std::optional<double> number(const QString& flag, Range plausible) const;
    std::optional<int> count(const QString& flag, Range allowed) const;
    /// One of `choices`, in any case, or empty if the flag is not given.
    QString choice(const QString& flag, const QStringList& choices) const;

    template <typename Enum>
    std::optional<Enum> key(const QString& flag) const
    {
        return fromKeyText<Enum>(choice(flag, allKeys<Enum>()));
    }

    /// In ISO 8601. Not valid if the flag is not given.
    QDate day(const QString& flag) const;
    /// The first word after the command, which must be one of `jobs`.
    QString job(const QStringList& jobs, const QString& usual = {}) const;
    /// Refuses these flags unless they `apply` to the job.
    void allow(const QStringList& flags, bool apply) const;

    bool wantsJson() const { return has("json"); }
    /// ADDRESS:PORT, or `usual` if the flag is not given.
    std::pair<QHostAddress, quint16> endpoint(const QString& flag, const QString& usual) const;
    /// From the flag, or else the environment, where other users cannot see a password.
    QString archivePath() const
    {
        return has("archive") ? requiredText("archive")
                              : qEnvironmentVariable("PULMO_ARCHIVE", Clinic::defaultArchivePath());
    }

private:
    const QCommandLineParser& m_parser;
};

/// The address of the call's archive, once that has today's format. An upgrade shows its progress.
QString upgradedArchive(const Call& call);

/// The call's archive. Says so if it is damaged or has moved.
class OpenClinic : public Clinic {
public:
    OpenClinic(const Call& call, Opening opening);
};

struct Command {
    QString name;
    QString operands;
    QString summary;
    QList<QCommandLineOption> options;
    Status (*run)(const Call& call);
};

Command spiroCommand();
Command rintCommand();
Command tidalCommand();
Command mechanicsCommand();
Command ecgCommand();
Command predictCommand();
Command interpretCommand();
Command challengeCommand();
Command demoCommand();
Command importCommand();
Command enterCommand();
Command listCommand();
Command exportCommand();
Command cohortCommand();
Command exchangeCommand();
Command ordersCommand();
Command syncCommand();
Command devicesCommand();
Command btpsCommand();
Command simulateCommand();
Command archiveCommand();
Command accountsCommand();
Command auditCommand();
Command alertsCommand();
Command patientCommand();
Command acousticCommand();
Command serveCommand();
Command brokerConfigCommand();

/// Throws Error unless exactly one patient has that UUID or identifier.
Patient onlyPatient(Clinic& clinic, const QString& id);

/// Asked for without echo at a terminal, twice if it is new. Otherwise the first line of standard input.
QString readSecret(const QString& prompt, bool isNew);

/// Runs the event loop until a signal to end.
void serveUntilStopped();

/// To standard output. Throws Error if that fails, as on a full disk.
void print(const QByteArray& bytes);
void print(const QString& text);
void print(const QJsonObject& document);
/// One line to standard error.
void tell(const QString& message);

} // namespace pulmo::cli
