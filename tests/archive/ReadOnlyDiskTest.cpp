#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

#include <QDir>

using namespace pulmo;
using namespace pulmo::test;

using ReadOnlyDisk = ClinicFixture;

TEST_F(ReadOnlyDisk, IsReadCheckedAndBackedUpAndRefusesAChangeInWords)
{
    const QString disk = folder.filePath("read only?");
    const QString archive = disk + "/archive.sqlite";
    Importer(*std::make_unique<Clinic>(archive, Opening::CreateIfMissing), {}).take(NddExport().read());
    const auto mounted = [&](const QStringList& command) {
        return run("unshare", QStringList{"--map-root-user", "--mount", "sh", "-c",
                                          R"(mount --bind -o ro "$0" "$0" && exec "$@")", disk} +
                                  command);
    };
    if (mounted({"true"}).status != 0) {
        GTEST_SKIP() << "this user cannot mount";
    }
    const auto command = [&](const QStringList& words) {
        return mounted(QStringList{PULMO_BIN_DIR "/pulmo"} + words + QStringList{"--archive", archive});
    };
    EXPECT_THAT(command({"list", "tests"}).out, Says("4.40"));
    EXPECT_THAT(command({"archive", "check"}).out, Says("is sound"));
    EXPECT_EQ(command({"archive", "backup", folder.filePath("copy")}).status, 0);
    const Finished refused = command({"import", writeFile(folder.filePath("blow.csv"), csvOf(textbookBlow(2)))});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, Says("read-only"));
}
