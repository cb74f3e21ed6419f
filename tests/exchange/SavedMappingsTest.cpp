#include "core/clinic/importing/SavedMappings.h"
#include "core/clinic/patients/PatientCopies.h"
#include "devices/record_system/Folders.h"
#include "tests/exchange/ExchangeFixture.h"
#include "tests/exchange/OpenpyxlBook.h"

#include <QThread>

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

namespace {

class Mappings : public ExchangeFixture {
protected:
    static QByteArray foreignBlow(double scale, const QByteArray& above = {})
    {
        QByteArray text = above + "Tiempo;Caudal\n";
        for (int i = 0; i < 800; ++i) {
            text += QString::asprintf("%d;%.3f\n", 10 * i, 60 * scale * textbook::flowAt(i / 100.0)).toLatin1();
        }
        return text;
    }

    Arrivals look()
    {
        return folders.look(clinic, [] { return true; });
    }

    ColumnMapping bench{.name = "Bench", .columns = {{"Tiempo", "time", "ms"}, {"Caudal", "flow", "L/min"}}};
    SavedMappings saved{clinic};
    Folders folders{0};
};

} // namespace

TEST_F(Mappings, AreSavedRenamedAndDeletedWithAnAuditEntryEach)
{
    saved.save(bench);
    EXPECT_EQ(saved.named("BENCH"), bench);
    bench.rateHz = 100;
    EXPECT_THAT(errorOf([&] { saved.save(bench); }), HasSubstr("already"));
    saved.save(bench, SavedMappings::IfTaken::Replace);
    EXPECT_EQ(saved.all(), std::vector{bench});
    EXPECT_THAT(errorOf([&] { saved.changeName("Bench", " "); }), HasSubstr("needs a name"));
    EXPECT_THAT(errorOf([&] { saved.save({.name = "Empty"}); }), HasSubstr("mark one column"));
    saved.changeName("bench", "Ława'; --");
    clinic.saveSettings({.clinicName = "Another"});
    EXPECT_EQ(saved.all().at(0).name, "Ława'; --");
    saved.remove("ława'; --");
    EXPECT_TRUE(saved.all().empty());
    EXPECT_THAT(errorOf([&] { saved.remove("Bench"); }), HasSubstr("no mapping named"));
    QStringList details;
    for (const AuditEntry& entry : clinic.access().grant(Right::Administer).archive().audit().search({})) {
        details.prepend(entry.detail);
    }
    EXPECT_EQ(details.filter("mapping"),
              (QStringList{"mapping-saved", "mapping-saved", "mapping-renamed", "mapping-deleted"}));
}

TEST_F(Mappings, ServeTheCommandLine)
{
    const QString file = writeFile(folder.filePath("blow.csv"), foreignBlow(0.5));
    EXPECT_EQ(command({"mapping", "show", file})["rows"][1][0].toString(), "10");
    const QStringList save{"mapping", "save", "Bench", file, "--as", "curve", "--column", "1=time:ms", "--column"};
    EXPECT_THAT(command(save + QStringList{"caudal=flow:L/s"}).err, Says("not plausible"));
    EXPECT_EQ(command(save + QStringList{"Caudal=wind"}).status, 2);
    ASSERT_EQ(command(save + QStringList{"Caudal=flow:l/min"}).status, 0);
    EXPECT_EQ(command({"list", "mappings"})["mappings"][0].toObject(), bench.toJson());
    EXPECT_NEAR(command({"spiro", file, "--mapping", "bench"})["best"]["fvc_l"].toDouble(), 2.2, 0.01);
    EXPECT_THAT(command({"rint", file, "--mapping", "bench"}).err, Says("holds spirometry"));
    EXPECT_EQ(command({"import", file, "--patient", "100", "--mapping", "none"}).status, 1);
    EXPECT_THAT(command({"import", file, "--patient", "100"})["tests"][0]["notes"].toVariant().toStringList().join(' '),
                Says("saved mapping \"Bench\""));

    bench.name = "Twin";
    saved.save(bench);
    EXPECT_THAT(command({"import", file, "--patient", "100"}).err, Says("several saved mappings"));
    EXPECT_EQ(command({"mapping", "rename", "Twin", "Other"})["mapping"]["name"].toString(), "Other");
    EXPECT_EQ(command({"mapping", "delete", "Other"}).status, 0);
    EXPECT_THAT(command({"spiro", file, "--mapping", "Other"}).err, Says("no mapping named"));

    const QString diary = writeFile(folder.filePath("diary.csv"), "Fecha;Valor\n2025-04-03;420\n2025-04-04;450\n");
    EXPECT_THAT(command({"import", diary, "--patient", "100"}).err, Says("pulmo mapping"));
    ASSERT_EQ(command({"mapping", "save", "Diario", diary, "--as", "diary", "--column", "Fecha=date", "--column",
                       "Valor=pef:L/min"})
                  .status,
              0);
    EXPECT_EQ(command({"import", diary, "--patient", "100"})["rows"][1]["action"].toString(), "stored");
}

TEST_F(Mappings, LetAWorkbookInThroughTheWatchedFolder)
{
    const QDir watched(newFolder("watched"));
    Outbox(clinic).saveSettings({.watchedFolder = watched.path()});
    openpyxlBook(watched.filePath("people.xlsx"), {{"Lista", "Apellido,Nacido,Historia\nRuiz,1960-06-05,H8\n"}});
    saved.save({.name = "People",
                .kind = TableKind::Patients,
                .columns = {{"Apellido", "family-name"}, {"Nacido", "birth-date"}, {"Historia", "id"}}});
    EXPECT_THAT(look().newProblems, testing::IsEmpty());
    EXPECT_EQ(clinic.findPatients("H8").at(0).birthDate, QDate(1960, 6, 5));
}

TEST_F(Mappings, AWatchedTableIsLeftWhileItsWriterHasItOpen)
{
    const QDir watched(newFolder("watched"));
    Outbox(clinic).saveSettings({.watchedFolder = watched.path()});
    saved.save(bench);
    const QByteArray whole = foreignBlow(1);
    const qsizetype half = whole.indexOf("\n4000;") + 1;
    QFile writer(watched.filePath("blow.csv"));
    ASSERT_TRUE(writer.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
    writer.write(whole.first(half));
    const Arrivals early = look();
    EXPECT_TRUE(early.tests.empty());
    EXPECT_THAT(early.newProblems, testing::ElementsAre(Says("open for writing")));

    writer.write(whole.sliced(half));
    writer.close();
    EXPECT_EQ(look().tests.size(), 1U);
    EXPECT_TRUE(folders.problems().isEmpty());
}

TEST_F(Mappings, AWatchedTableThatWasJustWrittenIsGivenLonger)
{
    const QDir watched(newFolder("watched"));
    Outbox(clinic).saveSettings({.watchedFolder = watched.path()});
    saved.save(bench);
    writeFile(watched.filePath("fresh.csv"), foreignBlow(1));
    QFile old(writeFile(watched.filePath("old.csv"), foreignBlow(0.8)));
    ASSERT_TRUE(old.open(QIODevice::ReadOnly));
    ASSERT_TRUE(old.setFileTime(QDateTime::currentDateTimeUtc().addSecs(-60), QFile::FileModificationTime));
    folders = Folders(1000);
    look();
    QThread::msleep(1050);
    EXPECT_EQ(look().tests.size(), 1U);
    EXPECT_TRUE(folders.isWaiting());
}

TEST_F(Mappings, LetTablesInThroughTheWatchedFolder)
{
    const QDir watched(newFolder("watched"));
    Outbox(clinic).saveSettings({.watchedFolder = watched.path()});
    const QByteArray whose = "Patient ID: 100\nDate of birth: 1984-06-01\nDate: 2025-01-02\n";
    writeFile(watched.filePath("named.csv"), foreignBlow(0.8, whose));
    writeFile(watched.filePath("nobody.txt"), foreignBlow(0.7));
    writeFile(watched.filePath("people.csv"), "Apellido;Nombre;Nacido;Historia\nRuiz;Eva;1960-06-05;H8\n");
    EXPECT_TRUE(look().newProblems.isEmpty()) << "without mappings, tables are not looked at";

    saved.save(bench);
    const Arrivals arrivals = look();
    ASSERT_EQ(arrivals.tests.size(), 2U);
    EXPECT_THAT((QStringList{arrivals.tests[0].test.patientId, arrivals.tests[1].test.patientId}),
                testing::UnorderedElementsAre(patient.id, QString()));
    EXPECT_THAT(arrivals.newProblems, testing::ElementsAre(Says("people.csv: no saved mapping")));

    saved.save(
        {.name = "People",
         .kind = TableKind::Patients,
         .columns = {
             {"Apellido", "family-name"}, {"Nombre", "given-name"}, {"Nacido", "birth-date"}, {"Historia", "id"}}});
    EXPECT_TRUE(look().tests.empty());
    EXPECT_TRUE(folders.problems().isEmpty());
    EXPECT_EQ(clinic.findPatients("H8").at(0).familyName, "Ruiz");

    // An erasure must name the files that are left behind.
    const Grant grant = clinic.access().grant(Right::Administer);
    EXPECT_THAT(findCopies(grant.archive(), {patient}).exchangeFiles, testing::ElementsAre(Says("named.csv")));
    EXPECT_THAT(findCopies(grant.archive(), clinic.findPatients("H8")).exchangeFiles,
                testing::ElementsAre(Says("people.csv")));
}
