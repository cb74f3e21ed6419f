#include "reports/exports/PatientExport.h"

#include "core/clinic/orders/Orders.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/formats/sound/SoundFile.h"
#include "core/platform/Files.h"
#include "core/records/Json.h"
#include "reports/exports/ClinicJson.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestCsv.h"
#include "reports/exports/TestJson.h"
#include "reports/orders/OrderTables.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

namespace pulmo {

namespace {

template <typename Items, typename Convert>
QJsonArray jsonListOf(const Items& items, const Convert& convert)
{
    QJsonArray array;
    for (const auto& item : items) {
        array.append(convert(item));
    }
    return array;
}

QJsonObject dossierJson(const Dossier& all)
{
    const auto plain = [](const auto& item) { return toJson(item); };
    return {{"patient", toJson(all.patient)},
            {"merged_records", jsonListOf(all.mergedRecords, plain)},
            {"merges", jsonListOf(all.merges, plain)},
            {"physicians", jsonListOf(all.physicians, [](const Account& account) { return account.name; })},
            {"accounts", jsonListOf(all.accounts, accountJson)},
            {"units", QJsonArray::fromStringList(all.units)},
            {"studies", QJsonArray::fromStringList(all.studies)},
            {"plan", toJson(all.care.plan)},
            {"events", jsonListOf(all.care.events, plain)},
            {"visits", jsonListOf(all.visits, plain)},
            {"messages", jsonListOf(all.mail.messages, plain)},
            {"diary", jsonListOf(all.diary, plain)},
            {"phone_test_every_days", all.mail.everyDays},
            {"acknowledged_alerts", jsonListOf(all.care.acknowledged, plain)},
            {"tests", QJsonArray::fromStringList(all.testIds)},
            {"accesses", jsonListOf(all.accesses, auditJson)}};
}

} // namespace

int exportPatient(Clinic& clinic, const QString& patientId, const QString& folder, const Progress& progress)
{
    const QString target = QDir::cleanPath(QFileInfo(folder).absoluteFilePath());
    if (QFileInfo::exists(target) && (!QFileInfo(target).isDir() || !QDir(target).isEmpty())) {
        throw Error(Text::tr("%1 exists and is no empty folder. Choose another name.").arg(folder));
    }
    PatientAdmin patientAdmin(clinic);
    const Dossier all = patientAdmin.dossier(patientId);
    QTemporaryDir work(target + ".part-XXXXXX");
    if (!work.isValid()) {
        throw Error(Text::tr("%1 cannot be written: %2.").arg(folder, work.errorString()));
    }
    QJsonObject record = dossierJson(all);
    record["orders"] = jsonListOf(Orders(clinic).of(patientId), orderJson);
    writeOutputFile(work.filePath("patient.json"), QJsonDocument(record).toJson());
    for (std::size_t i = 0; i < all.unfinishedRuns.size(); ++i) {
        const Test& run = all.unfinishedRuns[i];
        writeOutputFile(work.filePath(QString("unfinished-run-%1.csv").arg(i + 1)),
                        recordingCsv(run.trials.at(0), run.takenAt, run.simulated));
    }
    int done = 0;
    for (const QString& id : all.testIds) {
        if (progress && !progress(done++, static_cast<int>(all.testIds.size()))) {
            throw Error(Text::tr("Stopped. Nothing was written."));
        }
        const CaseFile file = patientAdmin.dossierTest(id);
        const Test& test = file.review.test;
        const QString stem = work.filePath(test.takenAt.date.toString(Qt::ISODate) + '-' + id);
        QJsonObject json = !traitsOf(test).hasResults ? entryJson({test}) : resultJson(file);
        json["comments"] = jsonListOf(file.comments, [](const Remark& remark) { return toJson(remark); });
        json["history"] = jsonListOf(file.changes, [](const Remark& remark) { return toJson(remark); });
        writeOutputFile(stem + ".json", QJsonDocument(json).toJson());
        for (std::size_t i = 0; i < test.trials.size(); ++i) {
            if (const Trial& trial = test.trials[i]; trial.recording() || trial.run() || trial.ecg()) {
                writeOutputFile(stem + QString("-trial-%1.csv").arg(i + 1),
                                recordingCsv(trial, test.takenAt, file.isSimulated()));
            } else if (trial.sound() != nullptr) {
                writeOutputFile(stem + QString("-trial-%1.%2").arg(i + 1).arg(soundSuffixOf(trial.as<SoundBytes>())),
                                trial.as<SoundBytes>());
            }
        }
        for (const TestFile& kept : test.files) {
            writeOutputFile(stem + QString("-%1-%2.%3")
                                       .arg(keyText(kept.role), safeFileName(QFileInfo(kept.name).completeBaseName()),
                                            safeFileName(QFileInfo(kept.name).suffix())),
                            kept.bytes);
        }
        for (const auto& [testId, version] : all.signedReports) {
            if (testId == id) {
                writeOutputFile(stem + QString("-signed-%1.pdf").arg(version), clinic.signedReport(id, version));
            }
        }
    }
    QDir().rmdir(target);
    moveFile(work.path(), target);
    work.setAutoRemove(false);
    return static_cast<int>(all.testIds.size());
}

} // namespace pulmo
