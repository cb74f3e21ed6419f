#include "app/workstation/admin/AdminScreen.h"
#include "app/workstation/common/Background.h"
#include "app/workstation/common/Reloader.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/widgets/Listings.h"
#include "core/clinic/backup/BackupSchedule.h"
#include "core/clinic/backup/Backups.h"
#include "core/records/Strings.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QSettings>
#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

QLineEdit* addFolderField(FormDialog& dialog, const QString& folder)
{
    QLineEdit* field = newField("backupFolder", folder, Text::tr("Best on another disk or computer"));
    auto* row = new QHBoxLayout;
    row->addWidget(field, 1);
    row->addWidget(newAction(Text::tr("Choose…"), "chooseFolder", [&dialog, field] {
        const QString chosen =
            QFileDialog::getExistingDirectory(&dialog, Text::tr("The folder for backups"), field->text());
        field->setText(chosen.isEmpty() ? field->text() : chosen);
    }));
    dialog.form().addRow(Text::tr("Folder"), row);
    return field;
}

QString folderIn(const QLineEdit* field)
{
    if (!QFileInfo(field->text()).isDir()) {
        throw Error(Text::tr("Choose a folder that exists."));
    }
    return QFileInfo(field->text()).absoluteFilePath();
}

/// What is returned reads the key. With no new passphrase, that is `known`.
std::function<std::optional<BackupKey>()> addEncryption(FormDialog& dialog, const std::optional<BackupKey>& known)
{
    auto* encrypt = new QCheckBox(Text::tr("Encrypt with a passphrase"));
    encrypt->setObjectName("encrypt");
    encrypt->setChecked(known.has_value());
    dialog.form().addRow(QString(), encrypt);
    const auto passphrase = addNewPassword(dialog.form(), Text::tr("Passphrase"),
                                           known ? Text::tr("Leave empty to keep the schedule's") : QString());
    for (QLineEdit* field :
         {dialog.findChild<QLineEdit*>("newPassword"), dialog.findChild<QLineEdit*>("repeatedPassword")}) {
        field->setEnabled(encrypt->isChecked());
        QObject::connect(encrypt, &QCheckBox::toggled, field, &QWidget::setEnabled);
    }
    dialog.addNote(
        Text::tr("Write the passphrase down, away from this computer. Without it nobody can restore the backup."));
    return [=]() -> std::optional<BackupKey> {
        if (!encrypt->isChecked()) {
            return std::nullopt;
        }
        if (known && passphrase().isEmpty()) {
            return known;
        }
        return BackupKey::fresh(passphrase());
    };
}

QString describeContent(const ArchiveCheck& check)
{
    constexpr int most = 8;
    return Text::tr("Patients: %1\nTests: %2\nTrials: %3\nAudit entries: %4")
               .arg(check.patients)
               .arg(check.tests)
               .arg(check.trials)
               .arg(check.state.auditNumber) +
           (check.problems.isEmpty() ? QString()
                                     : Text::tr("\n\nFaults: %1\n%2")
                                           .arg(check.problems.size())
                                           .arg(check.problems.mid(0, most).join('\n')));
}

bool confirmRestore(QWidget* parent, const QString& file, const RestoreResult& preview)
{
    FormDialog dialog(parent, "restorePreview", Text::tr("Restore a backup"), Text::tr("Restore"));
    const QDateTime at = preview.effects.backupTime.toLocalTime();
    dialog.addNote(
        Text::tr("%1\nMade on %2\nTests: %3")
            .arg(QFileInfo(file).fileName(), formatTime({at.date(), at.time()}), QString::number(preview.check.tests)),
        "card");
    dialog.addNote(Text::tr("The archive goes back to that time on every computer. What the backup lacks will be only "
                            "in a copy of the present archive, which is kept."),
                   "");
    addListings(dialog, describeEffects(preview.effects));
    return dialog.run([] {}, FormDialog::Default::Refusal);
}

QString describeBackupSchedule(const BackupSchedule& plan)
{
    if (plan.folder.isEmpty()) {
        return Text::tr("This computer makes no backups by itself.");
    }
    return Text::tr("Every %1 h while someone is signed in on this computer, %2, into %3. The newest %4 are kept.")
        .arg(QString::number(plan.everyHours), plan.key ? Text::tr("encrypted") : Text::tr("not encrypted"),
             plan.folder, QString::number(plan.keep));
}

class BackupsPage final : public QWidget {
public:
    explicit BackupsPage(Workspace& workspace) : m_workspace(workspace), m_clinic(workspace.clinic())
    {
        auto* column = new QWidget;
        column->setFixedWidth(720);
        auto* grid = new QGridLayout(column);
        grid->setContentsMargins({});
        grid->setHorizontalSpacing(24);
        grid->setColumnStretch(0, 1);
        const auto add = [&](const QString& title, QLabel* text, QPushButton* button) {
            const int row = grid->rowCount();
            grid->setRowMinimumHeight(row, 12);
            grid->addWidget(newLabel(title, "heading"), row + 1, 0);
            grid->addWidget(text, row + 2, 0);
            grid->addWidget(button, row + 1, 1, 2, 1, Qt::AlignTop);
        };
        const auto said = [](const QString& words) {
            QLabel* text = newParagraph("note", "quiet");
            text->setText(words);
            return text;
        };
        add(Text::tr("Backup"), m_last,
            newAction(
                Text::tr("&Back up now…"), "backUp", [this] { backUp(); }, {}, "primary"));
        add(Text::tr("Schedule"), m_schedule, newAction(Text::tr("&Schedule…"), "schedule", [this] { schedule(); }));
        add(Text::tr("Check"),
            said(
                Text::tr("Reads every recording and signed report, and verifies the audit trail. It changes nothing.")),
            newAction(Text::tr("&Check the archive"), "checkArchive", [this] { check(); }));
        add(Text::tr("Restore", "a heading"),
            said(Text::tr("Puts a backup in the archive's place, for every computer. What is there now is kept in a "
                          "file first.")),
            newAction(Text::tr("&Restore…"), "restore", [this] { restore(); }));
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(column, 0, Qt::AlignLeft | Qt::AlignTop);
        new Reloader(this, workspace, [this](bool /*elsewhere*/) { showState(); });
    }

private:
    void showState()
    {
        const QDateTime last = Backups(m_clinic).last().toLocalTime();
        const BackupSchedule plan = BackupSchedule::of(m_clinic.archivePath());
        if (last.isValid()) {
            m_last->setText(Text::tr("The last was written and verified on %1. Work can go on during a backup.")
                                .arg(formatTime({last.date(), last.time()})));
        } else if (Backups(m_clinic).wasRestored()) {
            m_last->setText(Text::tr("No backup has been made since the restore."));
        } else {
            m_last->setText(Text::tr("This archive has never been backed up."));
        }
        setRole(m_last, last.isValid() && last.daysTo(QDateTime::currentDateTime()) <= 7 ? "quiet" : "error");
        m_schedule->setText(describeBackupSchedule(plan));
    }

    void backUp()
    {
        const BackupSchedule plan = BackupSchedule::of(m_clinic.archivePath());
        FormDialog dialog(this, "backupDialog", Text::tr("Back up now"), Text::tr("Back up"));
        const QLineEdit* field = addFolderField(dialog, usualFolder());
        const auto readKey = addEncryption(dialog, plan.key);
        BackupResult made;
        const bool done = dialog.run([&] {
            runInBackground(&dialog, Text::tr("Writing and verifying the backup…"),
                            [&made, sessionToken = m_clinic.sessionToken(), folder = folderIn(field),
                             key = readKey()](const Progress& progress) {
                                Clinic clinic(sessionToken);
                                made = Backups(clinic).write(folder, key, progress);
                            });
        });
        if (done) {
            QSettings().setValue("folders/backup", QFileInfo(made.path).path());
            emit m_workspace.changed();
            showMessage(
                this, Text::tr("Backup"),
                joinPresent({Text::tr("Written and verified:\n%1\n\n%2").arg(made.path, describeContent(made.check)),
                             describeFutureBackups(made.datedInFuture)},
                            "\n\n"));
        }
    }

    void schedule()
    {
        const BackupSchedule plan = BackupSchedule::of(m_clinic.archivePath());
        FormDialog dialog(this, "scheduleDialog", Text::tr("Scheduled backups"), Text::tr("Save"));
        const QLineEdit* field = addFolderField(dialog, plan.folder);
        dialog.addNote(Text::tr("With no folder, none are made."));
        const auto hours = addNumber(dialog, "backupHours", Text::tr("Every (hours)"), {1, 720}, plan.everyHours);
        const auto keep = addNumber(dialog, "backupsKept", Text::tr("Backups kept"), {1, 1000}, plan.keep);
        const auto readKey = addEncryption(dialog, plan.key);
        if (dialog.run([&] {
                BackupSchedule{field->text().isEmpty() ? QString() : folderIn(field), static_cast<int>(hours()),
                               static_cast<int>(keep()), readKey()}
                    .save(m_clinic.archivePath());
            })) {
            emit m_workspace.backupScheduleChanged();
            showState();
        }
    }

    void check()
    {
        ArchiveCheck result;
        runInBackground(this, Text::tr("Checking the archive…"),
                        [&result, sessionToken = m_clinic.sessionToken()](const Progress& progress) {
                            result = Clinic(sessionToken).check(progress);
                        });
        showMessage(this, Text::tr("Archive check"),
                    (result.problems.isEmpty()
                         ? Text::tr("The archive is sound.\n\n%1")
                         : Text::tr("The check did not pass. The archive was left untouched.\n\n%1"))
                        .arg(describeContent(result)));
    }

    QString usualFolder() const
    {
        const QString scheduled = BackupSchedule::of(m_clinic.archivePath()).folder;
        return scheduled.isEmpty() ? QSettings().value("folders/backup").toString() : scheduled;
    }

    void restore()
    {
        const QString file = QFileDialog::getOpenFileName(this, Text::tr("The backup to restore"), usualFolder(),
                                                          Text::tr("Backups (*.backup);;All files (*)"));
        QString passphrase;
        RestoreResult preview;
        const auto work = [&](QWidget* over, const QString& what,
                              const std::function<void(Backups, const Progress&)>& job) {
            runInBackground(over, what, [&, sessionToken = m_clinic.sessionToken()](const Progress& progress) {
                Clinic clinic(sessionToken);
                job(Backups(clinic), progress);
            });
        };
        const auto inspect = [&](QWidget* over) {
            work(over, Text::tr("Verifying the backup…"), [&](Backups backups, const Progress& progress) {
                preview = backups.preview(file, passphrase, progress);
            });
        };
        if (file.isEmpty()) {
            return;
        }
        if (isEncryptedBackup(file)) {
            FormDialog dialog(this, "restoreDialog", Text::tr("Restore a backup"), Text::tr("Continue"));
            QLineEdit* field = newPasswordField("passphrase");
            addField(dialog.form(), Text::tr("Passphrase"), field);
            if (!dialog.run([&] {
                    passphrase = field->text();
                    inspect(&dialog);
                })) {
                return;
            }
        } else {
            inspect(this);
        }
        if (!confirmRestore(this, file, preview)) {
            return;
        }
        RestoreResult result;
        work(this, Text::tr("Verifying and restoring…"),
             [&](Backups backups, const Progress& progress) { result = backups.restore(file, passphrase, progress); });
        showListings(this, Text::tr("Restored"),
                     Text::tr("%1\n\nWhat was there is kept as\n%2").arg(describeContent(result.check), result.keptAs),
                     describeEffects(result.effects));
        emit m_workspace.restored();
    }

    Workspace& m_workspace;
    Clinic& m_clinic;
    QLabel* m_last = newParagraph("lastBackup", "quiet");
    QLabel* m_schedule = newParagraph("backupSchedule", "quiet");
};

} // namespace

QWidget* newBackupsPage(Workspace& workspace)
{
    return new BackupsPage(workspace);
}

} // namespace pulmo::ui
