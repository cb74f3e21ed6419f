#include "devices/record_system/Folders.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "devices/record_system/OutboxSender.h"
#include "tests/exchange/ExchangeFixture.h"
#include "tests/support/EcgFiles.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class FolderFixture : public ExchangeFixture {
protected:
    Arrivals look()
    {
        return folders.look(clinic, [] { return true; });
    }

    Folders folders{0};
    QDir shared = newFolder("shared");
};

class GdtFolder : public FolderFixture {
protected:
    GdtFolder() { Outbox(clinic).saveSettings({.gdtFolder = shared.path()}); }

    Arrivals send(const QByteArray& type, const QList<QByteArray>& fields)
    {
        QByteArray record = "0138000" + type + "\r\n";
        for (const QByteArray& field : fields) {
            record += QByteArray::number(field.size() + 5).rightJustified(3, '0') + field + "\r\n";
        }
        writeFile(shared.filePath("pulmprax.gdt"), record);
        return look();
    }
};

class WatchedFolder : public FolderFixture {
protected:
    WatchedFolder() { Outbox(clinic).saveSettings({.watchedFolder = shared.path()}); }
};

} // namespace

TEST_F(GdtFolder, ARequestOpensThePatientAndTheNextTestGoesBack)
{
    const PracticeCall call =
        send("6302", {"3000100", "3101O'Brien|^~\\& Zolc", "3102=1+1", "310301061984", "3622181"}).calls.at(0);
    EXPECT_EQ(call.patientId, patient.id);
    EXPECT_TRUE(call.wantsTest && shared.isEmpty());
    EXPECT_EQ(clinic.findPatients("100").at(0).familyName, awkwardName);
    EXPECT_EQ(clinic.findPatients("100").at(0).body.heightCm, 181);
    take(curves({0.8}), patient.id);
    EXPECT_EQ(answerPracticeOrders(clinic), 0) << "an old test answers no request";

    const QString fresh = take(curves({0.9}, QDate::currentDate()), patient.id).test.id;
    EXPECT_EQ(command({"exchange", "run", "--once"}).status, 0);
    const pulmo::Test back = readTestFile(shared.filePath("PRAXPULM.GDT")).tests.at(0);
    EXPECT_NEAR(back.device.pre.values[Index::Fvc].value(), 0.9 * 4.4, 0.002);
    // It is named without its folder where the path would overrun the field.
    const QString attachment = parseGdt(readAll(shared.filePath("PRAXPULM.GDT"))).at(0).text(GdtId::AttachmentFile);
    EXPECT_LE(attachment.size(), 60);
    EXPECT_TRUE(readAll(shared.absoluteFilePath(attachment)).startsWith("%PDF"));
    EXPECT_EQ(answerPracticeOrders(clinic), 0);

    // A result that has not been fetched is never overwritten.
    dispatch(clinic, testId, {Channel::Gdt});
    deliverDue(clinic, [] { return true; });
    EXPECT_THAT(Outbox(clinic).lines().at(0).outgoing.problem, Says("not yet taken"));
    EXPECT_EQ(readTestFile(shared.filePath("PRAXPULM.GDT")).tests.at(0).takenAt.date, QDate::currentDate());
    Outbox(clinic).saveSettings({.gdtFolder = shared.path(), .gdtFileNames = "numbered"});
    deliverDue(clinic, [] { return true; });
    EXPECT_TRUE(shared.exists("PRAXPULM.001"));
}

TEST_F(GdtFolder, PatientsGoByIdentifierAndBirthDate)
{
    EXPECT_THAT(send("6301", {"3000100", "310302061984"}).calls.at(0).doubt, Says("birth date"));
    EXPECT_THAT(send("6311", {"3000100"}).calls.at(0).doubt, Says("no birth date"));
    EXPECT_EQ(clinic.patientCount(), 1);
    const QString added =
        send("6301", {"3000555", "3101Kot", "3102Jan", "310302061984", "31101"}).calls.at(0).patientId;
    EXPECT_EQ(clinic.findPatients("555").at(0).id, added);

    const auto owner = [&](const QByteArray& born, const QByteArray& day) {
        return send("6310", {"3000100", "3103" + born, "6200" + day, "8410FEV1", "84203.1", "8421l"})
            .tests.at(0)
            .test.patientId;
    };
    EXPECT_EQ(owner("01061984", "01072024"), patient.id);
    EXPECT_EQ(owner("02061984", "02072024"), "");
    EXPECT_EQ(owner("", "03072024"), "");
    EXPECT_EQ(clinic.unassignedCount(), 2);

    EXPECT_THAT(send("6310", {"3000100"}).newProblems.at(0), Says("no valid date"));
    EXPECT_FALSE(shared.isEmpty());
}

TEST_F(WatchedFolder, TakesWhatAnElectrocardiographHasFinishedWriting)
{
    const QString file = writeFile(shared.filePath("a.dcm"), dicomEcg().chopped(100));
    EXPECT_TRUE(look().tests.empty());
    writeFile(file, dicomEcg());
    EXPECT_EQ(look().tests.at(0).patient.value().name(), "Żak, Ewa");
    EXPECT_TRUE(folders.problems().isEmpty());
}

TEST_F(WatchedFolder, AHalfWrittenExportIsWaitedForAndTakenOnce)
{
    const QByteArray whole = NddExport().xml().toUtf8();
    const QString file = writeFile(shared.filePath("export.XML"), whole.left(whole.size() / 2));
    EXPECT_TRUE(look().tests.empty());
    EXPECT_THAT(folders.problems().at(0), Says("export.XML"));
    writeFile(file, whole);
    Folders slow(60'000);
    EXPECT_TRUE(slow.look(clinic, [] { return true; }).tests.empty() && slow.isWaiting());
    EXPECT_EQ(look().tests.at(0).patient.value().familyName, "Kowalska");
    EXPECT_TRUE(folders.problems().isEmpty() && look().tests.empty());
    EXPECT_EQ(readAll(file), whole);

    PatientAdmin(clinic).erase(clinic.findPatients("P-100").at(0).id);
    folders = Folders(0);
    EXPECT_TRUE(look().tests.empty()) << "an erased patient must not come back";
    shared.removeRecursively();
    EXPECT_THAT(look().newProblems.at(0), Says("no folder"));
}
