#include "core/clinic/exchange/IncomingMessages.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/records/notices/Notice.h"
#include "tests/clinic/SourceFixture.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;

using Twins = SourceFixture;

TEST_F(Twins, OneIdAndOneTimeJoinNeitherTestsNorHeights)
{
    const ImportOutcome anna = take(NddExport().read());
    for (const NddExport& twin :
         {NddExport{.firstName = "Ewa", .height = "1.75", .scales = {0.7}},
          NddExport{.firstName = "Ewa", .testDate = "2024-03-15T09:50:00", .stage = "Post", .scales = {0.8}},
          NddExport{.firstName = "A.", .height = "1.75", .testDate = "2024-05-01T09:00:00", .scales = {0.6}}}) {
        const ImportOutcome outcome = take(twin.read());
        EXPECT_FALSE(outcome.patient);
        EXPECT_THAT(inWords(outcome.test.unassignedReason), Says("Kowalska, Anna"));
        EXPECT_EQ(take(twin.read()).action, ImportAction::AlreadyStored);
    }
    EXPECT_EQ(stored(anna.test.id).trials.size(), 3U);
    EXPECT_EQ(clinic.patients().at(0).body.heightCm, 168);
}

TEST_F(Twins, AnotherSurnameAloneIsStoredWithANote)
{
    const QString anna = take(NddExport().read()).test.patientId;
    const pulmo::Test married = take(NddExport{.lastName = "Lis", .testDate = "2024-09-01T09:00:00"}.read()).test;
    EXPECT_EQ(married.patientId, anna);
    EXPECT_THAT(inWords(married.notes), Contains(Says("another surname than the patient's record: Lis, Anna")));
}

TEST_F(Twins, AFileIsCheckedAgainstTheChosenPatient)
{
    const Patient patient = addPatient("100", "Nowak", "Jan");
    double size = 0.5;
    const auto isTaken = [&](const Patient& claimed) {
        pulmo::Test test = curves({size += 0.01});
        test.claimed = claimed;
        return take(test, "100").patient.has_value();
    };
    const QList<Identifier> unknown{{"", "777"}};
    EXPECT_TRUE(isTaken({.familyName = "Jan Nowak"}));
    EXPECT_TRUE(isTaken({.familyName = "J. Nowak"}));
    EXPECT_TRUE(isTaken({.familyName = "Jan Lis", .identifiers = {{"", "100"}}}));
    EXPECT_TRUE(isTaken({.familyName = "Jan Nowak", .birthDate = patient.birthDate, .identifiers = unknown}));
    EXPECT_FALSE(isTaken({.familyName = "Janusz Nowak"}));
    EXPECT_FALSE(isTaken({.familyName = "Jan Lis"}));
    EXPECT_FALSE(isTaken({.identifiers = unknown}));
    EXPECT_FALSE(isTaken({.familyName = "Jan Nowak", .identifiers = unknown}));
}

TEST_F(Twins, CurvesJoinOnlyATestOfThePersonWhomTheyName)
{
    const Patient jan = addPatient("100", "Nowak", "Jan");
    addPatient("200", "Smith", "John");
    double size = 0.5;
    const auto blowOf = [&](const Patient& claimed) {
        pulmo::Test test = curves({size += 0.01});
        test.claimed = claimed;
        return test;
    };
    const auto add = [&](const QString& testId, const Patient& claimed) {
        Importer importer(clinic, {});
        importer.addTo(testId);
        return errorOf([&] { importer.take(blowOf(claimed)); });
    };
    const QString id = take(curves({1}), jan.id).test.id;
    EXPECT_THAT(add(id, {.identifiers = {{"", "200"}}}), testing::HasSubstr("belongs to Smith, John"));
    EXPECT_THAT(add(id, {.familyName = "Janusz Nowak"}), testing::HasSubstr("names Janusz Nowak"));
    EXPECT_THAT(add(id, {.birthDate = {1990, 1, 1}}), testing::HasSubstr("birth date 1990-01-01"));
    EXPECT_EQ(stored(id).trials.size(), 1U);
    EXPECT_EQ(add(id, {}), "no error");
    EXPECT_EQ(add(id, {.familyName = "Jan Lis", .identifiers = {{"", "100"}}}), "no error");
    EXPECT_EQ(stored(id).trials.size(), 3U);
    EXPECT_THAT(inWords(stored(id).notes), Contains(Says("another surname")));

    const QString waiting = take(blowOf({.familyName = "Tom Brown"})).test.id;
    EXPECT_THAT(add(waiting, {.familyName = "Jack Brown"}), testing::HasSubstr("different patients"));
    EXPECT_EQ(add(waiting, {.familyName = "Tom Brown"}), "no error");
}

TEST_F(Twins, ListsAndDiariesGoByWholeWords)
{
    const std::vector<RowOutcome> rows =
        takeList("ID,Surname,First name,DOB\n11,Smith,Daniela,2015-03-04\n12,Smith,Daniel,2015-03-04\n"
                 "13,Weiss,Lisa,1990-01-01\n14,Li,Wei,1990-01-01\n15,Wei,Li,1990-01-01\n11,Smith,Dana,2015-03-04\n");
    EXPECT_EQ(clinic.patientCount(), 4);
    EXPECT_THAT(rows.at(4).reason, Says("same name and birth date"));
    EXPECT_THAT(rows.at(5).reason, Says("names Smith, Dana, not Smith, Daniela"));

    const RowOutcome row = takeList("Name,Date,PEF (L/min)\nDaniel Smith,2024-02-03,320\n", "11").at(0);
    EXPECT_EQ(row.action, RowAction::Unassigned);
    EXPECT_THAT(row.reason, Says("names Daniel Smith, not Smith, Daniela"));
}

TEST_F(Twins, ACallForTheOtherTwinOpensNobody)
{
    const Patient tom = addPatient("7", "Smith", "Tom");
    const PracticeCall call = IncomingMessages(clinic).takeCall({GdtType::PatientData,
                                                                 {{GdtId::PatientNumber, "7"},
                                                                  {GdtId::FamilyName, "Smith"},
                                                                  {GdtId::GivenName, "Jack"},
                                                                  {GdtId::BirthDate, "01061984"},
                                                                  {GdtId::Height, "170"}}});
    EXPECT_EQ(call.patientId, "");
    EXPECT_EQ(clinic.patients().at(0), tom);
}

TEST_F(Twins, AUnitsTestWaitsIfTheUnitShowedAnotherGivenName)
{
    const Patient tom = addPatient("7", "Smith", "Tom");
    HomeDevices homeDevices(clinic);
    homeDevices.setAssigned(homeDevices.meet({.serial = "U1"}).serial, tom.id, true);
    Intake intake;
    for (const char* shown : {"Smith, Tom", "Smith, Jack", "Brown, Tom"}) {
        pulmo::Test test = curves({1});
        test.identity = shown;
        test.claimed = {.familyName = shown, .identifiers = {{"unit", tom.id}}};
        homeDevices.take(homeDevices.find("U1").value(), {test}, intake);
    }
    EXPECT_EQ(clinic.testsOf(tom.id).size(), 2U);
    EXPECT_THAT(inWords(clinic.testsOf({}).at(0).test.unassignedReason), Says("under the name Smith, Jack"));
}

TEST_F(Twins, ANameThatAUnitCutsShortIsStillThePatients)
{
    const Patient patient = addPatient("7", "Fernández de Córdoba y Villanueva", "Maximiliano");
    HomeDevices devices(clinic);
    devices.setAssigned(devices.meet({.serial = "U1"}).serial, patient.id, true);
    pulmo::Test test = curves({1});
    test.identity = "U1|1";
    test.claimed = {.familyName = "Fernández de Córdoba y Villanueva, Maxim", .identifiers = {{"unit", patient.id}}};
    Intake intake;
    devices.take(devices.find("U1").value(), {test}, intake);
    EXPECT_EQ(clinic.testsOf(patient.id).size(), 1U);
}

TEST(JoinTests, ComparesWhatEachFileSaysOfThePatient)
{
    const auto of = [](const Patient& claimed) { return pulmo::Test{.claimed = claimed}; };
    const pulmo::Test numbered = of({.identifiers = {{"", "7"}}});
    EXPECT_EQ(joinTests({of({.familyName = "Tom Smith"}), numbered}).claimed.number(), "7");
    EXPECT_THAT(errorOf([&] {
                    joinTests({numbered, of({.familyName = "Tom Smith"}), of({.familyName = "Jack Smith"})});
                }),
                testing::HasSubstr("different patients"));
}
