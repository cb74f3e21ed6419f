#include "core/clinic/tests/Reassignment.h"
#include "core/archive/CheckedRows.h"
#include "core/clinic/access/AuditTrail.h"
#include "reports/pages/Report.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Anna Kowalska's test (female, 168 cm), and a man of 180 cm to whom it may go.
class ReassignmentTest : public ClinicFixture {
protected:
    pulmo::Test stored(const QString& testId) { return clinic.open(testId).review.test; }
    bool isUnsettled(const QString& testId) { return stored(testId).flags.contains(TestFlag::OtherBody); }

    std::string signing(const QString& testId)
    {
        if (Accounts(clinic).all().empty()) {
            addAccount("anna", {AccountRole::Physician});
        }
        Clinic anna(signIn("anna"));
        return errorOf([&] { anna.sign(testId, [](const CaseFile&) { return QByteArray("%PDF"); }); });
    }

    Patient addGirl(const QString& number, const QString& given, std::optional<double> heightCm)
    {
        return clinic.savePatient({.familyName = "Lis",
                                   .givenName = given,
                                   .birthDate = {2012, 1, 10},
                                   .body = {Sex::Female, heightCm},
                                   .identifiers = {{{}, number}}});
    }

    static pulmo::Test girlsTest(const QString& number, const QString& given, const QString& metres, const QString& day)
    {
        return NddExport{.id = number,
                         .lastName = "Lis",
                         .firstName = given,
                         .birthDate = "2012-01-10",
                         .height = metres,
                         .testDate = day + "T09:00:00",
                         .scales = {0.3 * metres.toDouble()}}
            .read();
    }

    /// As format 8 left it.
    void forgetCodesAndFlags()
    {
        Database database(path, Opening::Existing);
        updateChecked(database, "remarks", {{"text", "Assigned to Nowak, Jan from Inna, Anna. His."}}, "code = 'moved'",
                      {});
        updateChecked(database, "remarks", {{"code", QVariant()}}, "1 = 1", {});
        updateChecked(database, "tests", {{"flags", QVariant()}}, "1 = 1", {});
    }

    QString id = take(NddExport().read()).test.id;
    Patient man = addPatient();
};

} // namespace

TEST_F(ReassignmentTest, AnotherBodyBlocksSigningAndIsPrintedUntilThePatientsIsTaken)
{
    const QString woman = stored(id).patientId;
    const BodyComparison offer = Reassignment(clinic).question(stored(id), man.id).value();
    EXPECT_EQ(offer.ofPatient, (Demographics{Sex::Male, 180}));
    EXPECT_EQ(offer.ofTest.heightCm, 168);
    clinic.assign(id, man.id, "Wrong patient on the device");
    EXPECT_THAT(signing(id), testing::HasSubstr("cannot be signed"));
    const auto page = [&] { return pdfText(writeFile(folder.filePath("r.pdf"), reportPdf(clinic.open(id)))); };
    EXPECT_THAT(page(), testing::AllOf(Says("Sex or height not confirmed"), Says("168 cm"), Says("180 cm")));

    take(NddExport{.scales = {1, 0.99, 0.98, 0.97}}.read());
    EXPECT_EQ(stored(id).trials.size(), 4U);
    EXPECT_EQ(clinic.findPatients(man.id).at(0).body, man.body) << "a re-export must not carry her height to him";

    Reassignment(clinic).settle(id, {BodyChoice::Patients});
    EXPECT_EQ(stored(id).body, (Demographics{Sex::Male, 180})) << "her weight and group go too";
    EXPECT_THAT(page(), testing::Not(Says("not confirmed")));
    EXPECT_EQ(AuditTrail(clinic).search({.action = AuditAction::Change}).at(0).entry.detail, "patients-body-taken");
    EXPECT_EQ(signing(id), "no error");

    clinic.assign(id, woman, "Hers after all");
    EXPECT_TRUE(isUnsettled(id)) << "it now has his body";
}

TEST_F(ReassignmentTest, TheTestsOwnValuesAreKeptOnlyWithAReason)
{
    EXPECT_THAT(errorOf([&] { Reassignment(clinic).assign(id, man.id, "His", {BodyChoice::Tests}); }),
                testing::HasSubstr("reason"));
    EXPECT_NE(stored(id).patientId, man.id) << "both steps or neither";
    Reassignment(clinic).assign(id, man.id, "His", {BodyChoice::Tests, {}, "Sex at birth"});
    EXPECT_EQ(stored(id).body.heightCm, 168);
    EXPECT_THAT(clinic.open(id).changes.back().text, Says("Sex at birth"));
    EXPECT_EQ(clinic.findPatients(man.id).at(0).body, man.body);
    EXPECT_EQ(signing(id), "no error");
    EXPECT_THROW(Reassignment(clinic).settle(id, {BodyChoice::Patients}), Error);
}

TEST_F(ReassignmentTest, TheTrayHidesNoMismatchAndCorrectedDetailsSettleIt)
{
    clinic.assign(id, {}, "Not hers");
    clinic.assign(id, man.id, {});
    EXPECT_TRUE(isUnsettled(id));
    clinic.assign(id, {}, "Not sure");
    clinic.assign(id, man.id, {});
    EXPECT_TRUE(isUnsettled(id));

    TestDetails details = TestDetails::of(stored(id));
    details.body.sex = Sex::Male;
    clinic.editTest(id, details);
    EXPECT_TRUE(isUnsettled(id)) << "the height is still hers";
    details.body.heightCm = 179;
    clinic.editTest(id, details);
    EXPECT_FALSE(isUnsettled(id));
}

TEST_F(ReassignmentTest, AnAdultsHeightMayDifferByTwoCentimetresAndMustBeKnown)
{
    const auto isAskedFor = [&](std::optional<double> heightCm) {
        const Patient other =
            clinic.savePatient({.familyName = "Kot", .birthDate = {1970, 1, 1}, .body = {Sex::Female, heightCm}});
        return Reassignment(clinic).question(stored(id), other.id).has_value();
    };
    EXPECT_FALSE(isAskedFor(170));
    EXPECT_TRUE(isAskedFor(171));
    EXPECT_TRUE(isAskedFor(165));
    EXPECT_TRUE(isAskedFor(std::nullopt));
}

TEST_F(ReassignmentTest, AChildIsOfferedTheHeightOfThatTimeAndNotTodays)
{
    const Patient ola = addGirl("G-1", "Ola", 160);
    addGirl("G-2", "Ewa", 150);
    take(girlsTest("G-1", "Ola", "1.58", "2025-03-01"));
    take(girlsTest("G-1", "Ola", "1.31", "2021-03-01"));
    const QString near = take(girlsTest("G-2", "Ewa", "1.24", "2021-04-01")).test.id;
    const QString far = take(girlsTest("G-2", "Ewa", "1.35", "2023-01-01")).test.id;

    Reassignment(clinic).assign(near, ola.id, "Her twin's", {BodyChoice::Patients});
    EXPECT_EQ(stored(near).body.heightCm, 131);

    clinic.assign(far, ola.id, "Her twin's");
    EXPECT_TRUE(Reassignment(clinic).question(stored(far), ola.id).value().mayHaveGrown);
    EXPECT_THAT(errorOf([&] { Reassignment(clinic).settle(far, {BodyChoice::Patients}); }),
                testing::HasSubstr("on the day of the test"));
    EXPECT_THROW(Reassignment(clinic).settle(far, {BodyChoice::Patients, 1.43}), Error);
    Reassignment(clinic).settle(far, {BodyChoice::Patients, 143});
    EXPECT_EQ(stored(far).body.heightCm, 143);
    EXPECT_EQ(clinic.findPatients("G-1").at(0).body.heightCm, 158);
}

TEST_F(ReassignmentTest, GrowthExplainsAChildsOwnTestFromTheTray)
{
    const Patient ola = addGirl("G-1", "Ola", 158);
    take(girlsTest("G-1", "Ola", "1.58", "2025-03-01"));
    const auto isAskedAbout = [&](const QString& metres, const QString& day) {
        const QString waiting = take(girlsTest("", "Ola", metres, day)).test.id;
        clinic.assign(waiting, ola.id, {});
        return isUnsettled(waiting);
    };
    EXPECT_TRUE(isAskedAbout("1.70", "2023-01-01")) << "children do not shrink";
    EXPECT_TRUE(isAskedAbout("1.20", "2024-09-01")) << "38 cm in half a year";
    EXPECT_FALSE(isAskedAbout("1.45", "2023-03-01"));
}

TEST_F(ReassignmentTest, ATestThatFormat8ReassignedIsCheckedToo)
{
    const QString untouched = take(NddExport{.id = "P-2", .lastName = "Inna", .scales = {0.8}}.read()).test.id;
    Patient taller = clinic.findPatients("P-2").at(0);
    taller.body.heightCm = 175;
    clinic.savePatient(taller);
    clinic.assign(id, man.id, "His");
    forgetCodesAndFlags();

    EXPECT_FALSE(isUnsettled(untouched));
    EXPECT_TRUE(isUnsettled(id));
    EXPECT_THAT(signing(id), testing::HasSubstr("cannot be signed"));
    Reassignment(clinic).settle(id, {BodyChoice::Tests, {}, "Measured that day"});
    EXPECT_FALSE(isUnsettled(id));
    EXPECT_EQ(signing(id), "no error");
}
