#include "app/workstation/common/Background.h"
#include "app/workstation/common/TestLoader.h"
#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/demo/Demo.h"
#include "core/clinic/visits/Visits.h"
#include "reports/exports/OutputFile.h"
#include "reports/pages/Report.h"
#include "tests/gui/PhysicianFixture.h"
#include "tests/support/Programs.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class SlowLoad : public PhysicianFixture {
protected:
    /// A first look at a test is audited, so it waits for as long as another program holds the write lock.
    template <typename Steps>
    void whileLoadsAreHeld(const Steps& steps)
    {
        // The lists are looked at beforehand, so that the window itself has nothing to write.
        for (const Patient& patient : clinic().patients()) {
            clinic().testsOf(patient.id);
            Visits(clinic()).of(patient.id);
        }
        Archive another(Clinic::defaultArchivePath(), Opening::Again);
        {
            const Transaction held = another.write();
            const QScopedValueRollback impatient(awaitsTests, false);
            steps();
        }
        settle();
    }

    bool wasSeen(const pulmo::Test& test)
    {
        return std::ranges::any_of(AuditTrail(clinic()).search({.action = AuditAction::View}),
                                   [&](const AuditLine& line) { return line.entry.testId == test.id; });
    }
};

QImage pictureOfPdf(const QString& path)
{
    EXPECT_EQ(run("pdftoppm", {"-png", "-gray", "-r", "96", "-singlefile", path, path}).status, 0);
    return QImage(path + ".png").convertToFormat(QImage::Format_Grayscale8);
}

/// Dark pixels with no ink at or next to them in the other picture. Qt replays a label on a whole pixel's baseline.
int strayInk(const QImage& one, const QImage& other)
{
    const auto isInkedAround = [&](int x, int y) {
        return std::ranges::any_of(std::array{y - 1, y, y + 1}, [&](int line) {
            const uchar* pixels = other.constScanLine(line);
            return std::min({pixels[x - 1], pixels[x], pixels[x + 1]}) < 200;
        });
    };
    int stray = 0;
    for (int y = 1; y + 1 < one.height(); ++y) {
        for (int x = 1; x + 1 < one.width(); ++x) {
            stray += one.constScanLine(y)[x] < 128 && !isInkedAround(x, y) ? 1 : 0;
        }
    }
    return stray;
}

void expectTheSameOnBothThreads(const CaseFile& file, const QString& here, const QString& there)
{
    // A page bears the minute in which it was drawn.
    for (int minute = -1; minute != QTime::currentTime().minute();) {
        minute = QTime::currentTime().minute();
        writeOutputFile(here, reportPdf(file));
        ui::runWithoutInput([&] { writeOutputFile(there, reportPdf(file)); });
    }
    const auto wordsOf = [](const QString& path) { return run("pdftotext", {"-raw", path, "-"}).out.simplified(); };
    const auto imagesIn = [](const QString& path) { return run("pdfimages", {"-list", path}).out.count('\n'); };
    EXPECT_EQ(wordsOf(there), wordsOf(here));
    EXPECT_EQ(imagesIn(there), imagesIn(here));
    const QImage wanted = pictureOfPdf(here);
    const QImage drawn = pictureOfPdf(there);
    ASSERT_EQ(drawn.size(), wanted.size());
    EXPECT_EQ(strayInk(drawn, wanted), 0);
    EXPECT_EQ(strayInk(wanted, drawn), 0);
    EXPECT_GT(strayInk(wanted, drawn.copy(drawn.rect().translated(0, 3))), 1000) << "a shift would be seen";
}

} // namespace

TEST_F(SlowLoad, NothingOfTheFormerPatientStaysUnderTheNewName)
{
    const pulmo::Test clark = addTest(addPatient("Clark", "3").id, 0.75, {2024, 5, 1});
    whileLoadsAreHeld([&] {
        open(clark);
        ASSERT_TRUE(ui::isLoadingTest(*window));
        EXPECT_EQ(label("patientName"), "Clark, Tom");
        EXPECT_FALSE(shows("tabs") || shows("results") || shows("interpretation") || shows("sign"));
        for (const char* button : {"testMenu", "pdf", "print"}) {
            EXPECT_FALSE(find(button)->isEnabled()) << button;
        }
        // Any dialog that these opened would fail the test.
        for (const Qt::Key key : {Qt::Key_G, Qt::Key_P, Qt::Key_S}) {
            press(key);
        }
    });
    EXPECT_EQ(label("patientName"), "Clark, Tom");
    EXPECT_THAT(row("results", 0) + row("results", 1), Says("3.30"));
}

TEST_F(SlowLoad, AnAnswerThatWasOvertakenIsDroppedAndOnePassedOverIsNotRead)
{
    const pulmo::Test clark = addTest(addPatient("Clark", "3").id, 0.75, {2024, 5, 1});
    const pulmo::Test davis = addTest(addPatient("Davis", "4").id, 0.6, {2024, 5, 1});
    QStringList answered;
    ui::TestLoader loader(window.get(), clinic().sessionToken(), [&](const ui::LoadedTest& loaded) {
        answered << loaded.patient.value().familyName + ' ' + loaded.file.value().review.test.id;
    });
    whileLoadsAreHeld([&] {
        for (const pulmo::Test& test : {clark, davis, baker}) {
            EXPECT_FALSE(loader.request(test.patientId, test.id));
        }
    });
    EXPECT_EQ(answered, QStringList{"Baker " + baker.id});
    EXPECT_FALSE(wasSeen(davis));
}

TEST_F(SlowLoad, ALateAnswerDoesNotReplaceAPatientWithoutTests)
{
    const pulmo::Test clark = addTest(addPatient("Clark", "3").id, 0.75, {2024, 5, 1});
    const Patient davis = addPatient("Davis", "4");
    whileLoadsAreHeld([&] {
        open(clark);
        open({.patientId = davis.id});
    });
    ASSERT_TRUE(QTest::qWaitFor([&] { return wasSeen(clark); }, 30'000));
    QTest::qWait(300);
    EXPECT_EQ(label("patientName"), "Davis, Tom");
    EXPECT_FALSE(shows("tabs"));
}

TEST_F(SlowLoad, SigningOutWaitsForTheActionThatStillUsesTheScreens)
{
    const QPointer<QWidget> screens = window->findChild<ui::ScreenHost*>();
    emit workspace().restored(); // It signs the user out, at the next turn of any loop.
    int turns = 0;
    ui::waitWithoutInput([&] { return ++turns > 5; });
    EXPECT_FALSE(screens.isNull());
    EXPECT_TRUE(QTest::qWaitFor([&] { return shows("login"); }, 30'000));
    EXPECT_TRUE(screens.isNull());
}

TEST_F(SlowLoad, EveryKindsReportDrawnOnAnotherThreadIsTheSameVectorPage)
{
    Clinic another(Clinic::defaultArchivePath(), Opening::Again);
    addDemoPatients(another, {});
    std::map<TestKind, QString> kinds;
    another.listTests(another.patients(), [&](const Patient& /*patient*/, const TestEntry& entry) {
        if (traitsOf(entry.test).hasResults) {
            kinds.emplace(entry.test.kind, entry.test.id);
        }
    });
    EXPECT_GE(kinds.size(), 5U);
    for (const auto& [kind, testId] : kinds) {
        SCOPED_TRACE(kind.key().toStdString());
        expectTheSameOnBothThreads(another.open(testId), home.filePath("here.pdf"), home.filePath("there.pdf"));
    }
}
