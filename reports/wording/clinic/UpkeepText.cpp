#include "reports/wording/clinic/UpkeepText.h"

#include "core/kinds/Kinds.h"
#include "core/records/Strings.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/clinic/AuditWords.h"

#include <QFileInfo>
#include <QJsonArray>

namespace pulmo {

namespace {

QString localTimeText(const QDateTime& instant)
{
    const QDateTime local = instant.toLocalTime();
    return formatTime({local.date(), local.time()});
}

void addListing(std::vector<Listing>& listings, Listing listing)
{
    if (!listing.lines.isEmpty()) {
        listings.push_back(std::move(listing));
    }
}

void addCounted(std::vector<Listing>& listings, const QString& heading, const QStringList& lines)
{
    addListing(listings, {heading.arg(lines.size()), lines});
}

QString describeLostTest(const RestoreEffects::LostTest& test)
{
    const QString kind = test.kind ? kindOf(*test.kind).name() : QString();
    return joinPresent({test.patient.isEmpty() ? Text::tr("Unassigned") : test.patient, kind, formatTime(test.takenAt)},
                       " · ");
}

QString describeLostChange(const RestoreEffects::LostChange& change)
{
    const AuditEntry& entry = change.entry;
    const QString what = entry.action == AuditAction::Change ? describeAuditDetail(entry.detail) : nameOf(entry.action);
    return joinPresent({change.patient, what, localTimeText(entry.at)}, " · ");
}

QJsonObject lostTestJson(const RestoreEffects::LostTest& test)
{
    return {{"id", test.id},
            {"patient", test.patient.isEmpty() ? QJsonValue() : test.patient},
            {"kind", test.kind ? test.kind->key() : QJsonValue()},
            {"taken_at", test.takenAt.toIso()}};
}

QString describeCopy(const ArchiveCopy& copy)
{
    switch (copy.kind) {
    case CopyKind::BeforeRestore:
        return Text::tr("%1 (kept before a restore)").arg(copy.place);
    case CopyKind::BeforeUpgrade:
        return Text::tr("%1 (kept before an upgrade)").arg(copy.place);
    case CopyKind::Damaged:
        return Text::tr("%1 (a damaged archive)").arg(copy.place);
    case CopyKind::MovedFrom:
        return Text::tr("%1 (left by the move to the server)").arg(copy.place);
    case CopyKind::Backup:
        break;
    }
    return Text::tr("%1 (a backup)").arg(copy.place);
}

QStringList copiesFound(const PatientCopies& copies, HoldingCopy::Finding finding)
{
    QStringList lines;
    for (const HoldingCopy& one : copies.archives) {
        if (one.finding == finding) {
            lines << describeCopy(one.copy);
        }
    }
    return lines;
}

QStringList copiesElsewhere(const PatientCopies& copies)
{
    QStringList lines;
    if (copies.unplacedMove.isValid()) {
        lines << Text::tr("The file from which the archive was moved on %1. Its place was not noted.")
                     .arg(localTimeText(copies.unplacedMove));
    }
    for (const QString& file : copies.otherGdtFiles) {
        lines << Text::tr("In another computer's GDT folder: %1").arg(file);
    }
    if (copies.deliveries > 0) {
        lines << Text::tr("Results that were delivered to the record system: %1").arg(copies.deliveries);
    }
    if (!copies.releases.empty()) {
        lines << Text::tr("Printouts and exports: %1, the last on %2")
                     .arg(QString::number(copies.releases.size()), localTimeText(copies.releases.front()));
    }
    for (const QString& serial : copies.units) {
        lines << Text::tr("The device %1, which they used").arg(serial);
    }
    for (const int version : copies.ecgModels) {
        lines << Text::tr("ECG model %1 and its exported files may hold figures from their ECG, with no name. Train a "
                          "new model to leave them out.")
                     .arg(version);
    }
    lines << Text::tr("Any copy that was made or moved by hand, and any backup that an earlier version of PulmoDesk "
                      "wrote into another folder");
    return lines;
}

} // namespace

QString toPlainText(const std::vector<Listing>& listings)
{
    QStringList parts;
    for (const Listing& listing : listings) {
        parts << (QStringList{listing.heading} + listing.lines).join("\n  ");
    }
    return parts.join('\n');
}

std::vector<Listing> describeEffects(const RestoreEffects& effects)
{
    QStringList tests;
    for (const RestoreEffects::LostTest& test : effects.tests) {
        tests << describeLostTest(test);
    }
    QStringList signatures;
    for (const RestoreEffects::LostSignature& signature : effects.signatures) {
        signatures << Text::tr("%1, signed by %2 on %3")
                          .arg(describeLostTest(signature.test), signature.signer, formatTime(signature.signedAt));
    }
    QStringList changes;
    for (const RestoreEffects::LostChange& change : effects.changes) {
        changes << describeLostChange(change);
    }
    std::vector<Listing> listings;
    addListing(listings,
               {.heading = Text::tr("Not carried over"), .lines = effects.notCarriedOver, .needsAction = true});
    addListing(listings, {Text::tr("Carried over"), effects.carriedOver});
    addCounted(listings, Text::tr("Tests that the backup lacks: %1"), tests);
    addCounted(listings, Text::tr("Signatures that it lacks: %1"), signatures);
    addCounted(listings, Text::tr("Patients that it lacks: %1"), effects.patients);
    addCounted(listings, Text::tr("Other changes that are undone: %1"), changes);
    addListing(listings, {Text::tr("Accounts and devices"), effects.access});
    if (listings.empty()) {
        listings.push_back({Text::tr("The backup holds all that the archive does, so nothing is undone.")});
    }
    return listings;
}

QJsonObject effectsJson(const RestoreEffects& effects)
{
    QJsonArray tests;
    for (const RestoreEffects::LostTest& test : effects.tests) {
        tests << lostTestJson(test);
    }
    QJsonArray signatures;
    for (const RestoreEffects::LostSignature& signature : effects.signatures) {
        signatures << QJsonObject{{"test", lostTestJson(signature.test)},
                                  {"signer", signature.signer},
                                  {"signed_at", signature.signedAt.toIso()}};
    }
    QJsonArray changes;
    for (const RestoreEffects::LostChange& change : effects.changes) {
        changes << describeLostChange(change);
    }
    return {{"undone", QJsonObject{{"tests", tests},
                                   {"signatures", signatures},
                                   {"patients", QJsonArray::fromStringList(effects.patients)},
                                   {"changes", changes},
                                   {"access", QJsonArray::fromStringList(effects.access)}}},
            {"carried_over", QJsonArray::fromStringList(effects.carriedOver)},
            {"not_carried_over", QJsonArray::fromStringList(effects.notCarriedOver)}};
}

std::vector<Listing> describeCopies(const PatientCopies& copies)
{
    using enum HoldingCopy::Finding;
    std::vector<Listing> listings;
    addListing(listings, {Text::tr("Copies of the archive that still hold them"), copiesFound(copies, Holds)});
    addListing(listings,
               {Text::tr("Encrypted or damaged copies, which may hold them"), copiesFound(copies, Unreadable)});
    addListing(listings, {Text::tr("Copies that are deleted, moved, or on a disk that is out of reach"),
                          copiesFound(copies, Absent)});
    addListing(listings, {Text::tr("Their files in the exchange folders"), copies.exchangeFiles});
    addListing(listings, {Text::tr("Elsewhere"), copiesElsewhere(copies)});
    return listings;
}

QJsonObject copiesJson(const PatientCopies& copies)
{
    QJsonArray archives;
    for (const HoldingCopy& one : copies.archives) {
        archives << QJsonObject{
            {"path", one.copy.place}, {"kind", keyText(one.copy.kind)}, {"finding", keyText(one.finding)}};
    }
    return {{"archives", archives},
            {"exchange_files", QJsonArray::fromStringList(copies.exchangeFiles)},
            {"elsewhere", QJsonArray::fromStringList(copiesElsewhere(copies))}};
}

QString describeFutureBackups(const QStringList& paths)
{
    if (paths.isEmpty()) {
        return {};
    }
    return Text::tr("Backups in %1 that are dated in the future: %2. Check this computer's clock. They are not counted "
                    "among those to keep, and are not removed.")
        .arg(QFileInfo(paths.front()).absolutePath(), QString::number(paths.size()));
}

} // namespace pulmo
