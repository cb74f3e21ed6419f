#pragma once

#include "core/reference/Keyed.h"

#include <QDateTime>
#include <QString>

namespace pulmo {

enum class AuditAction {
    SignIn,
    SignInFailed,
    SignOut,
    Lock,
    Refused,
    View,
    Print,
    Export,
    OpenWithReason,
    Change,
    Sign,
    Acknowledge,
    Merge,
    Erase,
    Account,
    Backup,
    Restore,
    Move
};

constexpr auto keysOf(AuditAction /*tag*/)
{
    return std::to_array<Key<AuditAction>>({{AuditAction::SignIn, "sign-in"},
                                            {AuditAction::SignInFailed, "sign-in-failed"},
                                            {AuditAction::SignOut, "sign-out"},
                                            {AuditAction::Lock, "lock"},
                                            {AuditAction::Refused, "refused"},
                                            {AuditAction::View, "view"},
                                            {AuditAction::Print, "print"},
                                            {AuditAction::Export, "export"},
                                            {AuditAction::OpenWithReason, "open-with-reason"},
                                            {AuditAction::Change, "change"},
                                            {AuditAction::Sign, "sign"},
                                            {AuditAction::Acknowledge, "acknowledge"},
                                            {AuditAction::Merge, "merge"},
                                            {AuditAction::Erase, "erase"},
                                            {AuditAction::Account, "account"},
                                            {AuditAction::Backup, "backup"},
                                            {AuditAction::Restore, "restore"},
                                            {AuditAction::Move, "move"}});
}

/// Holds opaque ids and fixed words, so that the chain survives the erasure of a patient.
struct AuditEntry {
    static constexpr QLatin1String systemPrefix{"system:"};

    AuditAction action = AuditAction::View;
    QString patientId;
    QString testId;
    QString detail;
    QString note;  ///< A person's own words. They are erased with the patient; their salted hash stays.
    QString actor; ///< An account's UUID, or the prefix and the name of a system account.
    QDateTime at;
    qint64 number = 0;
};

/// What is empty does not narrow the search.
struct AuditFilter {
    std::optional<AuditAction> action;
    QString actor;
    QString patientId;
    QDate from;
    QDate to;
    int limit = 500;
};

} // namespace pulmo
