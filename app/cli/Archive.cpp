#include "app/cli/Command.h"
#include "core/clinic/backup/Backups.h"
#include "reports/wording/clinic/UpkeepText.h"

#include <QJsonArray>

namespace pulmo::cli {

namespace {

/// `facts` goes with the counts into the JSON, and `outcome` above them on a terminal.
Status reportCheck(const Call& call, const ArchiveCheck& check, QJsonObject facts, const QString& outcome)
{
    for (const QString& problem : check.problems) {
        tell(problem);
    }
    if (call.wantsJson()) {
        facts["ok"] = check.problems.isEmpty();
        facts["patient_count"] = check.patients;
        facts["test_count"] = check.tests;
        facts["trial_count"] = check.trials;
        facts["audit_entry_count"] = check.state.auditNumber;
        facts["audit_hash"] = check.state.auditHash;
        facts["problems"] = QJsonArray::fromStringList(check.problems);
        print(facts);
    } else {
        print(outcome + Text::tr("\nPatients: %1\nTests: %2\nTrials: %3\nAudit entries: %4\nTheir hash: %5\n")
                            .arg(check.patients)
                            .arg(check.tests)
                            .arg(check.trials)
                            .arg(check.state.auditNumber)
                            .arg(check.state.auditHash));
    }
    return check.problems.isEmpty() ? Done : Failed;
}

Status backUp(const Call& call, Clinic& clinic, const QString& out)
{
    const std::optional<int> keep = call.count("keep", {1, 10000});
    if (keep && !QFileInfo(out).isDir()) {
        throw UsageError(Text::tr("--keep goes with a folder that exists."));
    }
    const BackupResult backup = Backups(clinic).write(
        out,
        call.has("encrypt") ? std::optional(BackupKey::fresh(readSecret(Text::tr("Passphrase"), true))) : std::nullopt);
    const bool isSound = backup.check.problems.isEmpty();
    const int removed = keep && isSound ? Backups(clinic).prune(backup.path, *keep) : 0;
    if (!backup.datedInFuture.isEmpty()) {
        tell(describeFutureBackups(backup.datedInFuture));
    }
    return reportCheck(call, backup.check,
                       {{"archive", clinic.archivePath()},
                        {"backup", backup.path},
                        {"encrypted", call.has("encrypt")},
                        {"removed", removed},
                        {"dated_in_future", QJsonArray::fromStringList(backup.datedInFuture)}},
                       (isSound ? Text::tr("Wrote and verified %1")
                                : Text::tr("Wrote %1, which has the archive's own faults. Keep the older backups."))
                           .arg(backup.path));
}

Status restoreFrom(const Call& call, const QString& file)
{
    const RestoreRequest request{call.archivePath(), file,
                                 isEncryptedBackup(file) ? readSecret(Text::tr("Passphrase"), false) : QString()};
    const bool isPreview = call.has("preview");
    const RestoreResult result = isPreview ? previewRestore(request) : restoreBackup(request);
    QJsonObject facts = effectsJson(result.effects);
    facts["backup"] = file;
    facts["kept_as"] = result.keptAs.isEmpty() ? QJsonValue() : result.keptAs;
    facts["preview"] = isPreview;
    QString outcome = Text::tr("Restored %1").arg(file);
    if (isPreview) {
        outcome = Text::tr("Nothing was changed. This is what restoring %1 would do.").arg(file);
    }
    if (!result.keptAs.isEmpty()) {
        outcome += Text::tr("\nWhat was there is kept as %1").arg(result.keptAs);
    }
    return reportCheck(call, result.check, facts,
                       outcome + "\n\n" + toPlainText(describeEffects(result.effects)) + '\n');
}

Status reportVerdict(const Call& call, const ArchiveCheck& check, const QString& archive)
{
    return reportCheck(
        call, check, {{"archive", archive}},
        (check.problems.isEmpty() ? Text::tr("%1 is sound.") : Text::tr("%1 is damaged. It was left untouched."))
            .arg(archive));
}

Status runArchive(const Call& call)
{
    const QString job = call.job({"check", "backup", "restore", "move"});
    call.allow({"encrypt", "keep"}, job == "backup");
    call.allow({"preview"}, job == "restore");
    const int words = job == "check" ? 1 : 2;
    const QString operand = call.operands(words, words).last();
    if (job == "restore") {
        return restoreFrom(call, operand);
    }
    if (job == "check") {
        if (const std::optional<ArchiveCheck> check = checkOlderBackup(call.archivePath())) {
            return reportVerdict(call, *check, QFileInfo(call.archivePath()).absoluteFilePath());
        }
    }
    Clinic clinic(upgradedArchive(call), Opening::Existing);
    if (job == "backup") {
        return backUp(call, clinic, operand);
    }
    if (job == "move") {
        const ArchiveCheck check = Backups(clinic).moveTo(operand);
        const QString server = Clinic(operand, Opening::Existing).archivePath();
        return reportCheck(call, check, {{"archive", server}},
                           Text::tr("Moved to %1, and verified there.\n%2 stays as it was, and takes no more "
                                    "changes.\nSet up the backups anew: a schedule does not move with the archive.")
                               .arg(server, clinic.archivePath()));
    }
    return reportVerdict(call, clinic.check(), clinic.archivePath());
}

} // namespace

Command archiveCommand()
{
    return {"archive",
            "check|backup OUT|restore FILE|move URL",
            Text::tr("Verify the archive, back it up, restore it, or move it to PostgreSQL"),
            {{"encrypt", Text::tr("Encrypt the backup. The passphrase is asked for, or read from standard input.")},
             {"keep", Text::tr("Where OUT is a folder: remove all but this many of the archive's backups in it."), "N"},
             {"preview", Text::tr("Say what the restore would undo and carry over, and change nothing.")}},
            runArchive};
}

} // namespace pulmo::cli
