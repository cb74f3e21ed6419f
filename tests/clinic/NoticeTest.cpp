#include "core/records/notices/Notice.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/records/Language.h"
#include "core/records/notices/NoticeWordings.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Shared.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <random>

using namespace pulmo;
using namespace pulmo::test;

namespace {

template <typename Stored>
Stored inPolishWords(const Stored& stored)
{
    setProgramLanguage(Language::English); // Installs the translator.
    const InLanguage language(Language::Polish);
    return inWords(stored);
}

using StoredNotices = ClinicFixture;

} // namespace

TEST(Notices, AreWordedInTheReadersLanguageWithItsDecimalMark)
{
    const QString done = notice("done-at", 22.5, 100.2);
    EXPECT_EQ(done, "⟦done-at⦙⟦number⦙22.5⟧⦙⟦number⦙100.2⟧⟧"); // Archives hold this form.
    EXPECT_EQ(inWords(done), "Done at 22.5 °C and 100.2 kPa.");
    EXPECT_THAT(inPolishWords(done), testing::AllOf(Says("22,5 °C"), Says("100,2 kPa"), testing::Not(Says("and"))));

    const QString nested = notice("accepted", notice("occlusion", 3), "Good effort, 2.5 L");
    EXPECT_EQ(inWords(nested + ' ' + done),
              "Occlusion 3 was accepted: Good effort, 2.5 L Done at 22.5 °C and 100.2 kPa.");
    EXPECT_THAT(inPolishWords(nested), testing::AllOf(Says("Good effort, 2.5 L"), testing::Not(Says("Occlusion"))));
}

TEST(Notices, NoArgumentCanBreakOutOfItsNotice)
{
    EXPECT_EQ(inWords(notice("rejected", "%2", "one\ntwo")), "%2 was rejected: one\ntwo");
    EXPECT_FALSE(notice("withdrawn", "one\ntwo").contains('\n'));
    EXPECT_EQ(inWords(notice("withdrawn", "a⟧b⦙c⟦d")), "Withdrawn: a]b|c[d");
    EXPECT_EQ(inWords(QString("⟦of-a-later-version⦙7⟧")), "⟦of-a-later-version⦙7⟧");

    const QString alphabet = "⟦⟧⦙a \n";
    std::mt19937 random(1);
    for (int round = 0; round < 2000; ++round) {
        QString words;
        while (random() % 12 != 0) {
            words += alphabet[static_cast<qsizetype>(random() % 6)];
        }
        const QString stored = notice("rejected", words, "END");
        ASSERT_TRUE(isNotice(stored, "rejected")) << words.toStdString();
        ASSERT_TRUE(inWords(stored).endsWith(" was rejected: END")) << words.toStdString();
    }
    const QString deep = QString("⟦withdrawn⦙").repeated(50'000) + QString("⟧").repeated(50'000);
    EXPECT_TRUE(inWords(deep).startsWith("Withdrawn: Withdrawn: "));
}

TEST(Notices, SearchAndReplacementSeeArgumentsAndNoCodes)
{
    const QString stored = notice("new-test", "test") + ' ' + notice("done-at", 22.5, 100.0);
    EXPECT_EQ(inWords(withReplaced(stored, "test", "X")), "New test for X. Done at 22.5 °C and 100 kPa.");
    EXPECT_FALSE(mentions(stored, "done"));
    EXPECT_FALSE(mentions(stored, "22"));
}

TEST(Notices, SentencesOfEarlierVersionsAreTranslatedAndKnownByTheirCode)
{
    const QString english = "Imported from a.csv. To the Unassigned tray. The file names no patient.";
    const QString polish = inPolishWords(english);
    EXPECT_EQ(polish, inPolishWords(notice("imported", "a.csv", notice("to-tray", notice("no-patient-named")))));
    EXPECT_THAT(polish, testing::Not(Says("file")));
    EXPECT_EQ(inWords(polish), english);
    EXPECT_EQ(inPolishWords(QString("Good effort, 2.5 L.")), "Good effort, 2.5 L.");

    const QString dated = "The file gives no date, so the test is dated by its import.";
    QStringList notes{dated, inPolishWords(dated), notice("dated-by-import"), notice("source-says", dated)};
    EXPECT_EQ(inWords(notes).size(), 2);
    EXPECT_TRUE(removeNotice(notes, "dated-by-import"));
    EXPECT_EQ(notes, QStringList{notice("source-says", dated)});
}

TEST(Notices, EachCodeInTheSourcesHasOneWording)
{
    QSet<QString> codes;
    for (const auto table : {readerWordings(), importWordings(), historyWordings(), deviceWordings(), orderWordings(),
                             challengeWordings()}) {
        for (const NoticeWording& wording : table) {
            EXPECT_FALSE(codes.contains(wording.code)) << wording.code;
            codes << wording.code;
        }
    }
    const QRegularExpression use(R"re((?:\bnotice\(\s*|(?:is|has|remove)Notice\([^,;]*,\s*)"([^"]*)")re");
    int uses = 0;
    for (const char* layer : {"/core", "/devices", "/reports", "/app"}) {
        for (QDirIterator file(QString(PULMO_SOURCE_DIR) + layer, {"*.cpp", "*.h"}, QDir::Files,
                               QDirIterator::Subdirectories);
             file.hasNext();) {
            for (const QRegularExpressionMatch& match : use.globalMatch(QString::fromUtf8(readAll(file.next())))) {
                EXPECT_TRUE(codes.contains(match.captured(1))) << match.captured(1).toStdString();
                ++uses;
            }
        }
    }
    EXPECT_GT(uses, 200);
}

TEST_F(StoredNotices, AHistoryIsTheSameWhateverLanguageItWasWrittenIn)
{
    setProgramLanguage(Language::English);
    const Patient first = addPatient("100", "Kowalski");
    const Patient second = addPatient("101");
    const QString id = take(curves({1}), "100").test.id;
    {
        const InLanguage language(Language::Polish);
        TestDetails details = TestDetails::of(clinic.open(id).review.test);
        details.body.weightKg = 71.5;
        clinic.editTest(id, details);
        clinic.assign(id, second.id, "Pomyłka");
    }
    const std::vector<Remark> history = clinic.open(id).changes;
    EXPECT_THAT(history.at(1).text, testing::AllOf(Says("Changed weight from"), Says("to 71.5.")));
    EXPECT_EQ(history.at(2).text,
              QString("Assigned to %1 from %2. Pomyłka. weight from 71.5 to none.").arg(second.label(), first.label()));
}

TEST_F(StoredNotices, ErasureReachesNoticesEarlierSentencesAndComments)
{
    const Patient erased = addPatient("100", "Kowalski");
    pulmo::Test test = curves({1});
    test.notes = {notice("birth-date-differs", "1990-01-01", erased.label(), "1984-06-01"),
                  "The file gives another sex than that of " + erased.label() + '.'};
    const QString id = take(test, addPatient("101").id).test.id;
    clinic.addComment(id, "Came with " + erased.label());
    PatientAdmin(clinic).erase(erased.id);

    const CaseFile file = clinic.open(id);
    EXPECT_EQ(inWords(file.review.test.notes),
              (QStringList{"The source gives the birth date 1990-01-01, but an erased patient was born on ….",
                           "The file gives another sex than that of an erased patient."}));
    EXPECT_THAT(inPolishWords(file.review.test.notes),
                testing::Each(testing::Not(testing::AnyOf(Says("file"), Says("erased")))));
    EXPECT_EQ(file.comments.at(0).text, "Came with an erased patient");
}
