#include "core/formats/lists/AppleHealth.h"
#include "core/formats/lists/ListDates.h"
#include "core/formats/lists/SubjectTable.h"
#include "core/records/notices/Notice.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Shared.h"
#include "tests/support/Workbooks.h"

#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;
using testing::HasSubstr;

namespace {

/// Each row as its time and its PEF in L/min, or its refusal.
QString peakFlowsOf(const List& list)
{
    QStringList readings;
    for (const ListRow& row : list.rows) {
        const int pef = qRound(60 * row.values[Index::Pef].value_or(0));
        readings << (row.refusal.isEmpty() ? QString("%1=%2").arg(row.takenAt.toIso().left(16)).arg(pef) : row.refusal);
    }
    return readings.join(' ');
}

/// As a person's file is: recognised first, and then read.
class KeptLists : public testing::Test {
protected:
    List read(const QByteArray& contents, const ReadOptions& options = {}) const
    {
        const QString path = writeFile(folder.filePath("file"), contents);
        EXPECT_TRUE(listKindOf(path, options)) << contents.left(200).toStdString();
        return readListFile(path, options);
    }

    QString peakFlows(const QByteArray& contents) const { return peakFlowsOf(read(contents)); }

    Patient person(const QByteArray& contents) const
    {
        const ListRow row = read(contents).rows.at(0);
        EXPECT_EQ(row.refusal, "") << contents.toStdString();
        return row.patient;
    }

    QTemporaryDir folder;
};

QString spelledDates(const QStringList& cells, DatesOf what = DatesOf::Readings)
{
    QStringList days;
    for (const QString& text : dateColumnOf(cells, what, {}, {2026, 12, 1}).texts) {
        days << parseDate(text, DateOrder::DayFirst).toIso();
    }
    return days.join(' ');
}

} // namespace

TEST(ListDates, NamesOfDaysAndMonthsAreReadInFourLanguages)
{
    for (const char* date : {"3 Mar 26", "Tue 03/03/2026", "Tuesday, March 3rd, 2026", "Mar 3, 26", "Di. 3. März 2026",
                             "03. Mrz 26", "mar. 3 mars 2026", "mardi 03/03/26", "wt. 3 marca 2026", "3. 3. 2026",
                             "03Mar2026", "2026-03-03 (Tue)", "46084"}) {
        EXPECT_EQ(spelledDates({date}), "2026-03-03") << date;
    }
    EXPECT_EQ(spelledDates({"1er févr. 2026 à 8h30", "46056,75", "3.2.26 um 7:05 Uhr"}),
              "2026-02-01T08:30:00 2026-02-03T18:00:00 2026-02-03T07:05:00");
    EXPECT_EQ(spelledDates({"3 jui 2026"}), "") << "June or July";
    EXPECT_EQ(spelledDates({"12345"}), "") << "no diary is of 1933";
}

TEST(ListDates, TheColumnTellsWhetherTheYearComesFirst)
{
    EXPECT_EQ(spelledDates({"25-03-21", "25-03-22"}), "2025-03-21 2025-03-22");
    EXPECT_EQ(spelledDates({"21-03-25", "22-03-25"}), "2025-03-21 2025-03-22");
    EXPECT_EQ(spelledDates({"03-02-26"}), "2026-02-03");
    EXPECT_THAT(errorOf([] { spelledDates({"25-03-21"}); }), HasSubstr("the day, the month or the year"));
}

TEST(ListDates, ABirthGetsACenturyOnlyWhereThereIsOne)
{
    EXPECT_EQ(spelledDates({"15.03.60", "15 Mar 09", "15.03.27", "26332"}, DatesOf::Births),
              "1960-03-15 2009-03-15 1927-03-15 1972-02-03");
    for (const char* unclear : {"15.03.24", "15 Mar 16", "1972"}) {
        EXPECT_EQ(spelledDates({unclear}, DatesOf::Births), "") << unclear;
    }
    EXPECT_EQ(spelledDates({"30272", "150360"}, DatesOf::Births), " ");
}

TEST_F(KeptLists, MorningAndEveningNeedNoOtherHeading)
{
    for (const char* diary :
         {"Peak flow diary (L/min)\nDate,Morning,Evening\n2026-02-03,420,450\n", "PM,AM,Date\n450,420,2026-02-03\n",
          "Datum;Morgens;Abends\n03.02.2026;420;450\n",
          "Date;DEP matin (L/min);DEP soir (L/min)\n3 févr. 2026;420;450\n",
          "Tag;Datum;Peak-Flow früh;Peak-Flow Abend\nDi;03.02.26;420;450\n",
          "Date,AM 1,AM 2,PM 1,PM 2\n2026-02-03,410,420,450,440\n",
          "Date,Morning before,Morning after,Evening before,Evening after\n2026-02-03,420,480,450,490\n",
          "Date;Matin avant traitement;Matin après traitement;Soir avant traitement\n2026-02-03;420;480;450\n",
          "Date,Morning,,Evening,\n,Before,After,Before,After\n2026-02-03,420,480,450,490\n",
          ",PEF (L/min),,FEV1 (L),\nDate,AM,PM,AM,PM\n2026-02-03,420,450,2.5,2.6\n",
          "Datum;Tageszeit;Wert (L/Min.);Medikament\n3.2.2026;morgens;420;vorher\n;morgens;480;nachher\n;abends;450;\n",
          "Date,Time,PEF\n46056,0.333333,420\n46056,0.8333,450\n",
          "Date,Time,PEF\n2026-02-03,8h,420\n〃,20 Uhr,450\nDate,Time,PEF\nAverage,,435\n"}) {
        EXPECT_EQ(peakFlows(diary), "2026-02-03T08:00=420 2026-02-03T20:00=450") << diary;
    }
    EXPECT_THAT(inWords(read("Date,Before,After\n2026-02-03,420,480\n").notes),
                testing::AllOf(Contains(Says("read as peak flow: \"Before\"")), Contains(Says("left out: \"After\""))));
}

TEST_F(KeptLists, LowValuesUnderAHeadingThatSaysNothingAreAskedAbout)
{
    const QByteArray perhapsSugar = "Date,Time,Value\n2026-02-03,8:00,120\n";
    EXPECT_THAT(errorOf([&] { read(perhapsSugar); }), HasSubstr("nothing says that \"Value\" holds peak flow"));
    EXPECT_EQ(peakFlowsOf(read(perhapsSugar, {.column = "value"})), "2026-02-03T08:00=120");
    EXPECT_EQ(peakFlows("Asthma diary\n" + perhapsSugar), "2026-02-03T08:00=120");
    for (const char* other : {"Date,Type,Value\n2026-02-03,Steps,420\n", "Date,Time,Value\n2026-02-03,8:00,5.4\n"}) {
        EXPECT_THAT(errorOf([&] { readList(other); }), HasSubstr("a diary a date with PEF")) << other;
    }
}

TEST_F(KeptLists, ADateAndANameMayStandOnceButAForgottenDateIsNotMadeUp)
{
    const List list = read("ID,Date,PEF\n7,2026-02-03,400\n,,410\n8,2026-02-04,420\n,,430\n");
    EXPECT_EQ(peakFlowsOf(list), "2026-02-03=400 2026-02-03=410 2026-02-04=420 2026-02-04=430");
    EXPECT_EQ(list.rows.at(3).patient.number(), "8");
    EXPECT_EQ(peakFlows("Date,PEF\n2026-02-03,400\n,410\n2026-02-05,420\n"),
              "2026-02-03=400 the row has no date 2026-02-05=420");
}

TEST_F(KeptLists, AGermanOrFrenchDiarySaysWhoseItIs)
{
    const auto ownerOf = [&](const QByteArray& heading) {
        const Patient owner = person(heading + "\nDatum;PEF\n03.02.26;400\n");
        return QStringList{owner.name(), owner.number(), owner.birthDate.toString(Qt::ISODate)}.join('|');
    };
    for (const char* heading : {"Name: Müller\nVorname: Hans\nPat.-Nr.: 77\nGeburtsdatum: 13.01.1950",
                                "Name, Vorname: Müller, Hans; geb. 13.01.1950\nPatientennummer;77",
                                "Nom : Müller\nPrénom : Hans\nN° de dossier : 77\nNé(e) le : 13/01/1950"}) {
        EXPECT_EQ(ownerOf(heading), "Müller, Hans|77|1950-01-13") << heading;
    }
    for (const char* title : {"Peak-Flow-Tagebuch von Hans Müller", "Carnet de suivi de Hans Müller"}) {
        EXPECT_EQ(ownerOf(title), "Hans Müller||") << title;
    }
    EXPECT_EQ(ownerOf("Asthmatagebuch für Monat Februar\nNom du fichier : Export Final"), "||");
}

TEST_F(KeptLists, ARemarkAmongFewReadingsHidesNoColumn)
{
    EXPECT_EQ(peakFlows("Date,Morning,Evening\n2026-02-04,ill,\n2026-02-05,400,430\n"),
              "\"ill\" in column \"Morning\" is not a number 2026-02-05T08:00=400 2026-02-05T20:00=430");
}

TEST_F(KeptLists, ABadCellCostsOnlyItsOwnTimeOfDay)
{
    EXPECT_EQ(peakFlows("Date,PEF morning,PEF evening\n2026-02-04,forgot,250\n2026-02-05,400,4300\n"
                        "2026-02-06,410,420\n2026-02-07,415,425\n"),
              "\"forgot\" in column \"PEF morning\" is not a number 2026-02-04T20:00=250 "
              "4300 in column \"PEF evening\" is not plausible 2026-02-05T08:00=400 "
              "2026-02-06T08:00=410 2026-02-06T20:00=420 2026-02-07T08:00=415 2026-02-07T20:00=425");
    // The try that cannot be read may have been the best.
    EXPECT_EQ(peakFlows("Date,PEF 1,PEF 2,PEF 3\n2026-02-04,400,45O,410\n2026-02-05,400,430,410\n"),
              "\"45O\" in column \"PEF 2\" is not a number 2026-02-05=430");
}

TEST_F(KeptLists, APolishEveningIsKnownInTheCodePageOfWindows)
{
    for (const char* header : {"Data;Rano;Wiecz\xf3r", "Dzie\xf1;PEF rano;PEF wiecz\xf3r", "DATA;RANO;WIECZ\xd3R"}) {
        EXPECT_EQ(peakFlows(QByteArray(header) + "\n14.02.2026;520;540\n"),
                  "2026-02-14T08:00=520 2026-02-14T20:00=540");
    }
}

TEST_F(KeptLists, TheSexMayBeHeadedByItsInitials)
{
    const auto sexUnder = [&](const QByteArray& heading, const QByteArray& cell) {
        return person("ID,Surname,DOB," + heading + "\n7,Grey,1961-03-14," + cell + '\n').body.sex;
    };
    EXPECT_EQ(sexUnder("M/F", "F"), Sex::Female);
    EXPECT_EQ(sexUnder("K / M", "K"), Sex::Female);
    EXPECT_EQ(sexUnder("m/w", "m"), Sex::Male);
    EXPECT_EQ(sexUnder("H/F", "H"), Sex::Male);
    EXPECT_EQ(sexUnder("km", "12"), std::nullopt);
}

TEST_F(KeptLists, ASecondHeaderHidesNoRowAboveIt)
{
    const QByteArray february = "Date,PEF\n2026-02-03,400\n";
    EXPECT_EQ(peakFlows(february + "March\nDate,PEF\n2026-03-03,410\nDate,PEF\n2026-04-03,420\n"),
              "2026-02-03=400 2026-03-03=410 2026-04-03=420");
    EXPECT_THAT(errorOf([&] { read(february + "Date,PEF,FEV1\n2026-03-03,410,2.5\n"); }), HasSubstr("another table"));
}

TEST_F(KeptLists, ADiaryInJsonIsReadLikeATable)
{
    const List list = read(R"([
        {"id": "a", "date": "2026-02-03", "time": "04:03", "period": "PM", "readings": [160, 180], "best": 180,
         "afterRescue": false, "symptoms": {"cough": true}},
        {"id": "b", "date": "2026-02-03", "time": "04:30", "period": "PM", "readings": [220], "afterRescue": true},
        {"id": "c", "date": "2026-02-04", "time": "12:10", "period": "AM", "readings": [150, 170, 165], "best": null}])");
    EXPECT_EQ(peakFlowsOf(list), "2026-02-03T16:03=180 2026-02-04T00:10=170");
    EXPECT_EQ(list.rows.at(0).patient, Patient());
    EXPECT_THAT(inWords(list.notes), Contains(Says("Their lines: 2.")));

    const List owned =
        read(R"({"patient": {"id": 7, "name": "Ann Grey"}, "log": [{"date": "2026-02-03", "fev1": 2.125}]})");
    EXPECT_EQ(owned.rows.at(0).values[Index::Fev1], 2.125);
    EXPECT_EQ(owned.rows.at(0).patient.number() + owned.rows.at(0).patient.name(), "7Ann Grey");
    EXPECT_THAT(errorOf([&] { read(R"([{"date": "2026-02-03", "pef": 42)"); }), HasSubstr("cut off"));
}

TEST_F(KeptLists, OneThatIsTooLargeOrCutOffIsStillKnownForAList)
{
    const QByteArray diary = "Date,Time,PEF\n2026-02-03,8:00,420\n";
    EXPECT_THAT(errorOf([&] { read(diary + "2026-02-04,8:0"); }), HasSubstr("cut off"));
    EXPECT_THAT(errorOf([&] { read(diary + QByteArray(listSizeLimit, ' ')); }), HasSubstr("limit of 8 MiB"));
}

TEST_F(KeptLists, APatientIsTheSameUnderEveryHeading)
{
    const Patient ann{.familyName = "Grey",
                      .givenName = "Ann",
                      .birthDate = {1972, 2, 3},
                      .body = {Sex::Female, 170.2, 68},
                      .identifiers = {{"", "51"}}};
    for (const char* list :
         {"Pat.-Nr.;Name;Vorname;Geb.-Datum;Geschlecht;Größe (m);Gewicht in kg\n51;Grey;Ann;03.02.1972;w;1,702;68\n",
          "N° dossier;Nom;Prénom;Né(e) le;Sexe;Taille;Poids (kg)\n51;Grey;Ann;3 février 1972;femme;170,2 cm;68\n",
          "Hospital No.,\"Surname, Name\",D.O.B.,Gender,Height (in),Weight (lb)\n51,\"Grey, Ann\",3 Feb 72,F,67,150\n",
          "Chart #,First and last name,Born,Sex,Height,Weight\n51,Ann Grey,26332,F,5'7\",150 lbs\n",
          ("Medical record number,Patient last name,Patient first name,Patient DOB,Sex,Ht,Wt (kg)\n"
           "51,Grey,Ann,1972-02-03,F,5 ft 7 in,68\n"),
          "Nr kartoteki;Nazwisko i imię;Data ur.;Płeć;Wzrost;Waga\n51;Grey Ann;3.02.1972;K;1,702;68\n"}) {
        EXPECT_EQ(person(list), ann) << list;
    }
    EXPECT_EQ(person("NHS Number,Surname,Forename,DOB\n999 000 0018,Grey,Ann,1972-02-03\n").number(), "999 000 0018");
    EXPECT_EQ(person("ID,Surname,DOB\n--,--,--\n5.1E+01,Grey,1972-02-03\n").number(), "51");
    EXPECT_THAT(inWords(read("ID,Surname,DOB,Height (ft)\n51,Grey,1972-02-03,5.6\n").notes),
                Contains(Says("Heights that cannot be read")));
    EXPECT_EQ(person("IPP;Patient;DDN\n51;DE LA TOUR Anne Marie;1972-02-03\n").name(), "DE LA TOUR, Anne Marie");
    EXPECT_EQ(person("MRN,NHS Number,Surname,DOB\n51,999 000 0018,Grey,1972-02-03\n").identifiers,
              (QList<Identifier>{{"", "51"}, {"NHS Number", "999 000 0018"}}));
    EXPECT_THAT(read("ID,Name,DOB\n51,Ann Grey,1972-02-03\n").rows.at(0).refusal,
                Says("does not tell the family name"));
    EXPECT_THAT(read("ID,Surname,DOB\n51,#REF!,1972-02-03\n").rows.at(0).refusal, Says("not understood"));
}

TEST_F(KeptLists, BareInchesTakeSeveralRowsAndLeaveBareWeightsOut)
{
    const QByteArray one = "ID,Surname,DOB,Height,Weight\n1,A,1970-01-01,67,150\n";
    EXPECT_EQ(person(one).body.heightCm, std::nullopt);
    const List three = read(one + "2,B,1971-01-01,70,180\n3,C,1972-01-01,62,120\n");
    EXPECT_EQ(three.rows.at(1).patient.body, (Demographics{.heightCm = 177.8}));
    EXPECT_THAT(inWords(three.notes), testing::AllOf(Contains(Says("read as inches")), Contains(Says("pounds or"))));
}

TEST_F(KeptLists, AppleHealthGivesItsBlowsFromXmlOrZipInPiecesOfAnySize)
{
    const QByteArray first = "2026-03-14 08:00:00 -0400";
    const QByteArray xml =
        appleHealthXml(healthRecord("StepCount", "412", "count", first) +
                       healthRecord("PeakExpiratoryFlowRate", "415", "L/min", "2026-03-15 07:51:33 -0400") +
                       healthRecord("PeakExpiratoryFlowRate", "432", "L/min", first) + "<!--" +
                       healthRecord("PeakExpiratoryFlowRate", "500", "L/min", first) + "-->" +
                       healthRecord("ForcedExpiratoryVolume1", "2.83", "L", first) +
                       healthRecord("ForcedVitalCapacity", "3520", "mL", "2026-03-14 08:00:01 -0400") +
                       healthRecord("ForcedVitalCapacity", "352", "L", "2026-03-16 08:00:00 -0400"));
    std::vector<List> lists{read(xml), read(zipOf({{"apple_health_export/export_cda.xml", "<ClinicalDocument/>"},
                                                   {"apple_health_export/eksport.xml", xml}}))};
    AppleHealthScanner scanner;
    for (const char byte : xml) {
        scanner.feed({&byte, 1});
    }
    lists.push_back(scanner.finish());
    for (const List& list : lists) {
        EXPECT_EQ(peakFlowsOf(list), "2026-03-14T08:00=432 2026-03-15T07:51=415 FVC of \"352 L\" is not plausible");
        EXPECT_EQ(list.rows.at(0).takenAt.toIso(), "2026-03-14T08:00:00-04:00");
        EXPECT_EQ(list.rows.at(0).values[Index::Fev1], 2.83);
        EXPECT_EQ(list.rows.at(0).values[Index::Fvc], 3.52);
        EXPECT_EQ(list.rows.at(0).patient, (Patient{.birthDate = {1984, 6, 1}, .body = {Sex::Male}}));
        EXPECT_EQ(list.rows.at(1).line, 20);
    }
    EXPECT_THAT(errorOf([&] { read(xml.chopped(20)); }), HasSubstr("cut off"));
    EXPECT_THAT(errorOf([&] {
                    read(zipOf({{"apple_health_export/export.xml", xml}}).chopped(9));
                }),
                HasSubstr("cut off"));
    EXPECT_THAT(errorOf([&] { read(appleHealthXml({})); }), HasSubstr("holds no peak flow"));
    EXPECT_THAT(errorOf([&] { read(appleHealthXml(QByteArray(6 << 20, ' '))); }), HasSubstr("damaged"));
    const QString path = writeFile(folder.filePath("export.xml"), xml);
    EXPECT_THAT(errorOf([&] { readTestFile(path); }), HasSubstr("export of Apple Health"));
    EXPECT_THAT(errorOf([&] { readListFile(path, {}, [](int, int) { return false; }); }), HasSubstr("Stopped"));
}

TEST_F(KeptLists, TheWideTableOfAppleHealthMayPassTheLimitsOfAList)
{
    const QByteArray header = "Date/Time" + QByteArray(",Step Count (count)").repeated(100) +
                              ",Height (cm),Peak Expiratory Flow Rate (L/min),Weight (lb)\r\n";
    const auto row = [](const QByteArray& cells) {
        return "2026-02-03 08:00:00" + QByteArray(101, ',') + cells + "\r\n";
    };
    for (const int others : {1, 70'000}) {
        const List list = read(header + row(",,170").repeated(others) + row("180,420,170"));
        EXPECT_EQ(peakFlowsOf(list), "2026-02-03T08:00=420");
        EXPECT_EQ(list.rows.at(0).line, others + 2);
        EXPECT_EQ(list.rows.at(0).patient, Patient());
        EXPECT_THAT(list.notes, testing::IsEmpty());
    }
}

TEST(SubjectCodes, NumbersAreReadOnlyInTheLayoutOfTheGli)
{
    const SubjectTable gli("sex,age,height,ethnic,fev1\n2,40,165,3,2.5\n");
    EXPECT_EQ(gli.row(0).subject.value().sex, Sex::Female);
    EXPECT_EQ(gli.row(0).subject.value().group, Group::NorthEastAsian);
    EXPECT_FALSE(SubjectTable("sex,age,height,ethnicity\n2,40,165,3\n").row(0).subject);
    EXPECT_FALSE(SubjectTable("sex,age,height,ethnic\n1,40,165,3\n0,40,165,3\n").row(0).subject);
    EXPECT_EQ(SubjectTable("Sexe;Âge;Taille;VEMS\nH;40;1,80;3,5\n").row(0).measured[Index::Fev1], 3.5);
}
