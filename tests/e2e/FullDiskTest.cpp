#include "core/platform/Files.h"
#include "devices/home_unit/UnitMemory.h"
#include "devices/record_system/OutboxSender.h"
#include "devices/transport/Traffic.h"
#include "reports/exports/workbook/Workbook.h"
#include "tests/exchange/ExchangeFixture.h"
#include "tests/support/Shared.h"
#include "tests/support/SmallDisk.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class OnAFullDisk : public ExchangeFixture {
protected:
    void SetUp() override { REQUIRE_DISK(disk); }

    Finished inShell(const QString& script, const QStringList& arguments) const
    {
        return run("bash",
                   QStringList{"-c", script, "-", QString(PULMO_BIN_DIR) + "/pulmo", "--archive", path} + arguments);
    }

    static void expectNoSpace(const Finished& finished)
    {
        EXPECT_EQ(finished.status, 1);
        EXPECT_THAT(finished.err, Says("No space left"));
    }

    SmallDisk disk;
};

} // namespace

TEST_F(OnAFullDisk, EveryExportFailsAndKeepsTheOldFile)
{
    const QString old = writeFile(disk.file("old.csv"), "good");
    const QString book = writeFile(disk.file("old.xlsx"), "good");
    disk.fill();
    for (const char* format : {"pdf", "csv", "json", "hl7", "fhir", "gdt"}) {
        SCOPED_TRACE(format);
        expectNoSpace(command({"export", "--test", testId, "--format", format, "--out", old}));
    }
    for (const QStringList& call : {QStringList{"cohort", "--out", old},
                                    {"cohort", "--out", book},
                                    {"audit", "--pdf", old},
                                    {"patient", "report", "100", "--out", old},
                                    {"patient", "export", "100", "--out", disk.file("all")}}) {
        SCOPED_TRACE(call.join(' ').toStdString());
        expectNoSpace(command(call));
    }
    expectNoSpace(inShell(R"("$@" >> )" + disk.file("filler"), {"list", "patients"}));
    EXPECT_EQ(readAll(old) + readAll(book), "goodgood");
    EXPECT_EQ(disk.names(), (QStringList{"old.csv", "old.xlsx"}));
}

TEST_F(OnAFullDisk, ABackupLeavesNothingAndPrunesNothing)
{
    ASSERT_EQ(command({"archive", "backup", disk.path()}).status, 0);
    const QStringList before = disk.names();
    for (const int freePages : {0, 1, 20}) {
        disk.fill(freePages);
        expectNoSpace(command({"archive", "backup", disk.path(), "--keep", "1"}));
        expectNoSpace(inShell(R"("$@" <<< 'a long passphrase')", {"archive", "backup", disk.path(), "--encrypt"}));
        EXPECT_EQ(disk.names(), before);
    }
}

TEST_F(OnAFullDisk, AGdtResultWaitsUntilBothItsFilesFit)
{
    Outbox(clinic).saveSettings({.gdtFolder = disk.path()});
    const OutgoingMessage outgoing = dispatch(clinic, testId, {Channel::Gdt}).at(0);
    Archive archive(path, Opening::Again);
    const MessageContent content = archive.exchange().contentOf(outgoing.id);
    const auto pdfPages = static_cast<int>((content.attachment.size() + 4095) / 4096);
    for (const int freePages : {0, pdfPages}) {
        disk.fill(freePages);
        deliverDue(clinic, [] { return true; });
        const OutgoingMessage tried = archive.exchange().byId(outgoing.id).value();
        EXPECT_EQ(tried.state, DeliveryState::Waiting);
        EXPECT_THAT(tried.problem, Says("No space left"));
        EXPECT_EQ(disk.names(), QStringList());
        Outbox(clinic).tryAgain(outgoing.id);
    }
    disk.unfill();
    deliverDue(clinic, [] { return true; });
    EXPECT_EQ(archive.exchange().byId(outgoing.id).value().state, DeliveryState::Delivered);
    EXPECT_EQ(readAll(disk.file("PRAXPULM.GDT")), content.message);
}

TEST_F(OnAFullDisk, AWorkbookIsWholeOrRefusedHoweverLittleRoomItsWorkFilesHave)
{
    int written = 0;
    for (int freePages = 0; freePages < 60; freePages += 3) {
        disk.fill(freePages);
        try {
            Workbook book(disk.path(), {"number", "text"});
            for (int row = 0; row < 500; ++row) {
                book.add({1.0 * row, QString("row %1").arg(row)});
            }
            const QString out = writeFile(folder.filePath("book.xlsx"), book.finish());
            const char* countRows = "import sys, zipfile, xml.etree.ElementTree as E\n"
                                    "z = zipfile.ZipFile(sys.argv[1])\n"
                                    "parts = {n: E.fromstring(z.read(n)) for n in z.namelist()}\n"
                                    "print(len(parts['xl/worksheets/sheet1.xml'].findall('.//{*}row')))";
            EXPECT_EQ(run(python, {"-c", countRows, out}).out, "501\n") << freePages;
            ++written;
        } catch (const Error& error) {
            EXPECT_THAT(error.message(), Says("No space left")) << freePages;
        }
        EXPECT_EQ(disk.names(), QStringList());
    }
    EXPECT_GT(written, 0);
    EXPECT_LT(written, 20);
}

TEST_F(OnAFullDisk, ABrokersFilesStayAsASet)
{
    const QStringList call{"broker-config", disk.file("broker")};
    ASSERT_EQ(command(call).status, 0);
    const QStringList names = disk.names();
    const QByteArray key = readAll(disk.file("broker/private-key.pem"));
    EXPECT_TRUE(key.contains("PRIVATE KEY") && !key.contains("CERTIFICATE"));
    disk.fill(2);
    expectNoSpace(command(call + QStringList{"--host", "clinic.example"}));
    EXPECT_EQ(readAll(disk.file("broker/private-key.pem")), key);
    EXPECT_EQ(disk.names(), names);
}

TEST_F(OnAFullDisk, ASimulatedUnitKeepsItsState)
{
    const auto empty = [](home_unit::Memory& /*memory*/) {};
    home_unit::Memory memory(disk.file("unit"), empty);
    const QByteArray state = readAll(disk.file("unit/unit.json"));
    disk.fill();
    EXPECT_THAT(errorOf([&] { memory.setConfiguration("new"); }), testing::HasSubstr("No space left"));
    EXPECT_EQ(readAll(disk.file("unit/unit.json")), state);
    EXPECT_THAT(errorOf([&] { home_unit::Memory(disk.file("other"), empty); }), testing::HasSubstr("No space left"));
}

TEST_F(OnAFullDisk, TrafficEndsAtAWholeLineAndSaysSo)
{
    const QString source = writeFile(folder.filePath("source"), "PulmoDesk traffic 1\n");
    QStringList problems;
    const auto stream =
        withTrafficRecorded(replayOf(source), disk.file("log"), [&](const QString& problem) { problems << problem; });
    disk.fill();
    for (int i = 0; i < 100; ++i) {
        stream->write(QByteArray(500, 'a'));
    }
    EXPECT_THAT(problems, testing::ElementsAre(Says("No space left")));
    const QByteArray log = readAll(disk.file("log"));
    EXPECT_TRUE(log.endsWith(" > " + QByteArray(500, 'a').toHex() + '\n'));
    EXPECT_THAT(errorOf([&] { withTrafficRecorded(replayOf(source), disk.file("log")); }),
                testing::HasSubstr("No space left"));
    EXPECT_EQ(readAll(disk.file("log")), log);
}

TEST(WrittenFiles, KeepLinksAndPermissionsAndCanRefuseToReplace)
{
    const QTemporaryDir folder;
    const QString real = writeFile(folder.filePath("real"), "old");
    QFile::setPermissions(real, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup);
    QFile::link(real, folder.filePath("link"));
    writeWholeFile(folder.filePath("link"), "new", {FileAccess::AsBefore});
    EXPECT_EQ(readAll(real), "new");
    EXPECT_TRUE(QFile::permissions(real).testFlag(QFile::ReadGroup));
    EXPECT_THROW(writeWholeFile(real, "other", {.ifPresent = IfPresent::Refuse}), Error);
    EXPECT_EQ(readAll(real), "new");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), (QStringList{"link", "real"}));
}

TEST(WrittenFiles, TheLintRefusesAnotherWay)
{
    const QString lint = PULMO_SOURCE_DIR "/scripts/lint-writes.sh";
    EXPECT_EQ(run(lint, {}).out, "");
    const QTemporaryDir tree;
    for (const char* layer : {"app", "core", "devices", "reports"}) {
        QDir(tree.path()).mkdir(layer);
    }
    for (const char* line : {"QSaveFile file(path);", "file.open(QFile::WriteOnly);", "std::ofstream out(name);",
                             "image.save(path);", "QFile::copy(a, b);", "std::fputs(text, stdout);"}) {
        writeFile(tree.filePath("app/Bad.cpp"), line);
        EXPECT_EQ(run(lint, {tree.path()}).status, 1) << line;
    }
}

TEST(SimulatedUnits, TwoThatAreMadeAtOnceHaveDifferentSerialNumbers)
{
    const QTemporaryDir folder;
    const auto empty = [](home_unit::Memory& /*memory*/) {};
    EXPECT_NE(home_unit::Memory(folder.filePath("a"), empty).serial(),
              home_unit::Memory(folder.filePath("b"), empty).serial());
}
