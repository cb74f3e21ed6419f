#include "core/clinic/patients/PatientCopies.h"

#include "core/archive/Copy.h"
#include "core/clinic/backup/BackupSchedule.h"
#include "core/clinic/backup/Backups.h"
#include "core/clinic/exchange/ExchangeSettings.h"
#include "core/clinic/importing/SavedMappings.h"
#include "core/formats/FileFormats.h"
#include "core/formats/mapping/MappedReader.h"
#include "core/records/Strings.h"

#include <QDir>
#include <QRegularExpression>

namespace pulmo {

namespace {

constexpr int everyEntry = std::numeric_limits<int>::max();

struct CopyCandidate {
    ArchiveCopy copy;
    bool isSurelyOurs = true; ///< Or else it is named only if the patient is found in it.
};

using CopyCandidates = QMap<QString, CopyCandidate>;

CopyKind kindByName(const QString& name)
{
    static const QRegularExpression upgrade(R"(\.v\d+-[\d-]+\.backup$)");
    if (name.contains(".before-restore-")) {
        return CopyKind::BeforeRestore;
    }
    if (name.contains(".damaged-")) {
        return CopyKind::Damaged;
    }
    return name.contains(upgrade) ? CopyKind::BeforeUpgrade : CopyKind::Backup;
}

/// Earlier versions kept no list of their copies, and an upgrade's copy is older than the list.
void addFoundByName(CopyCandidates& found, const QString& archivePath)
{
    static const QRegularExpression ofSomeArchive(R"(^pulmodesk-[0-9a-f]{6}-|\.(before-restore|damaged|v\d+)-\d{8}-)");
    QStringList homes{archivePath};
    QStringList folders = knownBackupFolders() << dataFolder();
    for (const CopyCandidate& known : std::as_const(found)) {
        folders << QFileInfo(known.copy.place).absolutePath();
        if (known.copy.kind == CopyKind::MovedFrom) {
            homes << known.copy.place;
        }
    }
    QStringList ownStarts;
    for (const QString& home : std::as_const(homes)) {
        ownStarts << backupNamePrefix(home);
        if (Database::isUrl(home)) {
            ownStarts << "server.";
        } else {
            ownStarts << QFileInfo(home).fileName() + '.';
            folders << QFileInfo(home).absolutePath();
        }
    }
    folders.removeDuplicates();
    for (const QString& folder : std::as_const(folders)) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.backup", "*.damaged-*[0-9]"}, QDir::Files)) {
            const QString name = file.fileName();
            const bool isOwn =
                std::ranges::any_of(ownStarts, [&](const QString& start) { return name.startsWith(start); });
            if (!found.contains(file.absoluteFilePath())) {
                found[file.absoluteFilePath()] = {{file.absoluteFilePath(), kindByName(name), file.lastModified()},
                                                  isOwn || !name.contains(ofSomeArchive)};
            }
        }
    }
}

/// An earlier version's `archive move` did not note its file, which most often is the usual one.
void addUsualFileIfMoved(CopyCandidates& found)
{
    const QFileInfo usual(dataFolder() + "/archive.sqlite");
    try {
        Database database(usual.filePath(), Opening::Existing);
        if (!AuditStore(database).state().movedTo.isEmpty()) {
            found[usual.filePath()] = {{usual.filePath(), CopyKind::MovedFrom, usual.lastModified()}, false};
        }
    } catch (const Error&) {
        // There is none, so the move is named without its file.
    }
}

/// Nothing if the copy can be read, and is free of them.
std::optional<HoldingCopy::Finding> searchCopy(const QString& place, const std::vector<Patient>& records,
                                               const QStringList& testIds)
{
    if (!QFileInfo::exists(place)) {
        return HoldingCopy::Finding::Absent;
    }
    try {
        Database copy(place, Opening::Existing);
        return holdsAnyOf(copy, records, testIds) ? std::optional(HoldingCopy::Finding::Holds) : std::nullopt;
    } catch (const Error&) {
        return HoldingCopy::Finding::Unreadable;
    }
}

void findArchiveCopies(Archive& archive, const std::vector<Patient>& records, PatientCopies& copies)
{
    CopyCandidates found;
    for (const ArchiveCopy& copy : CopyStore(archive.database()).all()) {
        found[copy.place] = {copy};
    }
    const auto knowsMove = [&] {
        return std::ranges::any_of(found,
                                   [](const CopyCandidate& one) { return one.copy.kind == CopyKind::MovedFrom; });
    };
    for (const AuditEntry& move : archive.audit().search({.action = AuditAction::Move, .limit = 1})) {
        if (!knowsMove()) {
            addUsualFileIfMoved(found);
        }
        if (!knowsMove()) {
            copies.unplacedMove = move.at;
        }
    }
    addFoundByName(found, archive.path());
    found.remove(archive.path());
    QStringList testIds;
    for (const StoredEntry& entry : archive.tests().ofPatient(records.back().id)) {
        testIds << entry.test.id;
    }
    for (const auto& [copy, isSurelyOurs] : std::as_const(found)) {
        std::optional<HoldingCopy::Finding> finding = searchCopy(copy.place, records, testIds);
        // A damaged file may hold them in pages that no query reaches.
        if (!finding && copy.kind == CopyKind::Damaged) {
            finding = HoldingCopy::Finding::Unreadable;
        }
        if (finding && (isSurelyOurs || finding == HoldingCopy::Finding::Holds)) {
            copies.archives.push_back({copy, *finding});
        }
    }
}

void findDeliveries(Archive& archive, const QString& patientId, const ExchangeSettings& settings, PatientCopies& copies)
{
    QStringList attachments;
    for (const QString& id : outgoingIdsOf(archive.database(), patientId)) {
        const OutgoingMessage outgoing = archive.exchange().byId(id).value_or(OutgoingMessage());
        const bool isDelivered = outgoing.state == DeliveryState::Delivered;
        copies.deliveries += isDelivered ? 1 : 0;
        if (outgoing.channel != Channel::Gdt) {
            continue;
        }
        attachments << outgoing.attachmentName();
        if (isDelivered && outgoing.computer != ExchangeSettings::thisComputer()) {
            copies.otherGdtFiles << QString("%1 (%2)").arg(outgoing.attachmentName(), outgoing.computer);
        }
    }
    if (settings.gdtFolder.isEmpty() || attachments.isEmpty()) {
        return;
    }
    const QDir folder(settings.gdtFolder);
    for (const QString& name : std::as_const(attachments)) {
        if (folder.exists(name)) {
            copies.exchangeFiles << folder.filePath(name);
        }
    }
    // Each message names its PDF.
    for (const QFileInfo& message : folder.entryInfoList({"*.gdt", "*.[0-9][0-9][0-9]"}, QDir::Files)) {
        QFile file(message.filePath());
        const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.read(1 << 20) : QByteArray();
        if (std::ranges::any_of(attachments, [&](const QString& name) { return bytes.contains(name.toLatin1()); })) {
            copies.exchangeFiles << message.filePath();
        }
    }
}

bool fileNamesAnyOf(const QString& path, const std::vector<Patient>& records, const std::vector<ColumnMapping>& saved)
{
    const auto isNamed = [&](const Patient& claimed) {
        return std::ranges::any_of(records, [&](const Patient& record) {
            const bool hasNumber = std::ranges::any_of(record.identifiers, [&](const Identifier& held) {
                return held.value.compare(claimed.number(), Qt::CaseInsensitive) == 0;
            });
            return hasNumber || (!record.name().isEmpty() && fold(claimed.name()) == fold(record.name()));
        });
    };
    try {
        const ReadOptions options{.mapping = mappingForFile(path, saved), .mayDeferCurves = true};
        if (options.mapping && options.mapping->isOfList()) {
            return std::ranges::any_of(readListFile(path, options).rows, isNamed, &ListRow::patient);
        }
        return std::ranges::any_of(readTestFile(path, options).tests, isNamed, &Test::claimed);
    } catch (const Error&) {
        return false; // Then it was never taken in.
    }
}

void findWatchedFiles(const QString& folder, const std::vector<ColumnMapping>& saved,
                      const std::vector<Patient>& records, PatientCopies& copies)
{
    if (folder.isEmpty()) {
        return;
    }
    for (const QFileInfo& file :
         QDir(folder).entryInfoList(watchedFilePatterns() + watchedTablePatterns(saved), QDir::Files)) {
        if (fileNamesAnyOf(file.filePath(), records, saved)) {
            copies.exchangeFiles << file.filePath();
        }
    }
}

/// A model does not say whose ECGs it has, so it counts if it was trained after one of theirs was first labelled.
void findModels(Archive& archive, const QString& patientId, const std::vector<AuditEntry>& entries,
                PatientCopies& copies)
{
    QDateTime firstLabel;
    for (const AuditEntry& entry : entries) {
        if (entry.detail == "ecg-label") {
            firstLabel = entry.at;
        }
    }
    if (!firstLabel.isValid() && !archive.ecgs().hasLabelledCase(patientId)) {
        return;
    }
    for (const ModelEntry& model : archive.ecgs().models()) {
        const QDateTime trained = QDateTime::fromString(model.trainedAt.toIso(), Qt::ISODate);
        // A model's time is in whole seconds.
        if (!firstLabel.isValid() || !trained.isValid() || trained.addSecs(1) >= firstLabel) {
            copies.ecgModels.push_back(model.version);
        }
    }
}

} // namespace

PatientCopies findCopies(Archive& archive, const std::vector<Patient>& records)
{
    const QString patientId = records.back().id;
    const ExchangeSettings settings = ExchangeSettings::fromMap(archive.settings());
    const std::vector<AuditEntry> entries = archive.audit().search({.patientId = patientId, .limit = everyEntry});
    PatientCopies copies;
    findArchiveCopies(archive, records, copies);
    findDeliveries(archive, patientId, settings, copies);
    findWatchedFiles(settings.watchedFolder, mappingsAmong(archive.settings()), records, copies);
    findModels(archive, patientId, entries, copies);
    for (const HomeDevice& device : archive.devices().all()) {
        if (device.removedAt.contains(patientId) || std::ranges::count(device.patients, patientId, &Patient::id) > 0) {
            copies.units << device.serial;
        }
    }
    for (const AuditEntry& entry : entries) {
        const bool isMessage = entry.detail.startsWith("send-") || entry.detail.startsWith("delivered-");
        if (entry.action == AuditAction::Print || (entry.action == AuditAction::Export && !isMessage)) {
            copies.releases.push_back(entry.at);
        }
    }
    return copies;
}

} // namespace pulmo
