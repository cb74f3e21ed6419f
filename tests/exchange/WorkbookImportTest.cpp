#include "core/ecg/SimulatedEcg.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/lists/Lists.h"
#include "tests/exchange/ExchangeFixture.h"
#include "tests/exchange/OpenpyxlBook.h"
#include "tests/support/Workbooks.h"

#include <xlsxwriter.h>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class WorkbookImports : public ExchangeFixture {
protected:
    QString book(const std::vector<std::pair<QString, QByteArray>>& sheets, const QString& dateSystem = "1900") const
    {
        return openpyxlBook(folder.filePath("book.xlsx"), sheets, dateSystem);
    }

    /// Oldest first, with PEF in L/min.
    QString homeTests(const QString& patientId)
    {
        QStringList tests;
        for (const TestEntry& entry : clinic.testsOf(patientId)) {
            if (entry.test.atHome) {
                const int pef = qRound(60 * entry.summary.stages.pre.best[Index::Pef].value_or(0));
                tests.prepend(QString("%1=%2").arg(entry.test.takenAt.toIso().left(16)).arg(pef));
            }
        }
        return tests.join(' ');
    }
};

} // namespace

TEST_F(WorkbookImports, ACurveIsTheSameAsItsCsvAndSeveralSheetsAreAQuestion)
{
    const QByteArray csv = csvOf(textbookBlow());
    const Finished plain = pulmoCommand({"spiro", writeFile(folder.filePath("blow.csv"), csv), "--json"});
    const double fvc = plain["best"]["fvc_l"].toDouble();
    ASSERT_NEAR(fvc, 4.4, 0.01);
    const QString one = book({{"Blow", csv}, {".choices", "yes\nno\n"}});
    EXPECT_NEAR(pulmoCommand({"spiro", one, "--json"})["best"]["fvc_l"].toDouble(), fvc, 1e-9);

    const QString two = book({{"Full", csv}, {"Half", csvOf(textbookBlow(0.5))}});
    EXPECT_THAT(pulmoCommand({"spiro", two}).err, Says("\"Full\", \"Half\". Choose one with --sheet"));
    for (const char* sheet : {"half", "3"}) {
        EXPECT_NEAR(pulmoCommand({"spiro", two, "--json", "--sheet", sheet})["best"]["fvc_l"].toDouble(), 2.2, 0.01);
    }
    EXPECT_THAT(pulmoCommand({"spiro", two, "--sheet", "Third"}).err, Says("no such sheet"));
    EXPECT_THAT(pulmoCommand({"spiro", two, "--sheet", "1"}).err, Says("is empty"));
    EXPECT_THAT(pulmoCommand({"spiro", folder.filePath("blow.csv"), "--sheet", "1"}).err, Says("does not apply"));
}

TEST_F(WorkbookImports, OpenpyxlsDatesAndTimesAreReadInBothSystems)
{
    for (const QString system : {"1900", "1904"}) {
        const QString file =
            book({{"People", "ID,Surname,DOB\n" + system.toUtf8() + ",Grey" + system.toUtf8() + ",1972-02-03\n"},
                  {"Diary", "Date,Time,PEF\n2026-02-03,07:30,400\n2026-02-04T19:45,,410\n"}},
                 system);
        EXPECT_THAT(command({"import", file}).err, Says("--sheet"));
        EXPECT_EQ(command({"import", file, "--sheet", "People"}).status, 0);
        EXPECT_EQ(command({"import", file, "--sheet", "Diary", "--patient", system}).status, 0);
        const Patient added = clinic.findPatients(system).at(0);
        EXPECT_EQ(added.birthDate, QDate(1972, 2, 3));
        EXPECT_EQ(homeTests(added.id), "2026-02-03T07:30=400 2026-02-04T19:45=410");
    }
}

TEST_F(WorkbookImports, LibxlsxwritersSharedAndRichStringsFormatsAndFormulasAreRead)
{
    const QString file = folder.filePath("written.xlsx");
    const auto write = [&](double savedResult) {
        lxw_workbook* written = workbook_new(file.toUtf8().constData());
        lxw_worksheet* sheet = workbook_add_worksheet(written, nullptr);
        workbook_add_worksheet(written, nullptr);
        lxw_format* bold = workbook_add_format(written);
        format_set_bold(bold);
        lxw_format* custom = workbook_add_format(written);
        format_set_num_format(custom, "ddd d \"of\" mmmm");
        lxw_format* builtIn = workbook_add_format(written);
        format_set_num_format_index(builtIn, 22);
        std::string name = "PEF";
        std::string unit = "\n(L/min)";
        lxw_rich_string_tuple first{bold, name.data()};
        lxw_rich_string_tuple second{nullptr, unit.data()};
        std::array<lxw_rich_string_tuple*, 3> runs{&first, &second, nullptr};
        worksheet_write_string(sheet, 0, 1, "My diary", nullptr);
        worksheet_write_string(sheet, 2, 2, "Date", nullptr);
        worksheet_write_rich_string(sheet, 2, 4, runs.data(), nullptr);
        lxw_datetime day{2026, 2, 3, 0, 0, 0};
        lxw_datetime evening{2026, 2, 4, 19, 45, 0};
        worksheet_write_datetime(sheet, 3, 2, &day, custom);
        worksheet_write_number(sheet, 3, 4, 400, nullptr);
        worksheet_write_datetime(sheet, 6, 2, &evening, builtIn);
        worksheet_write_formula_num(sheet, 6, 4, "=E4+10", nullptr, savedResult);
        EXPECT_EQ(workbook_close(written), LXW_NO_ERROR);
    };
    write(0);
    EXPECT_THAT(command({"import", file, "--patient", "100"}).err, Says("line 7: \"#UNCALCULATED!\""));
    write(410);
    EXPECT_EQ(command({"import", file, "--patient", "100"}).status, 0);
    EXPECT_EQ(homeTests(patient.id), "2026-02-03=400 2026-02-04T19:45=410");
}

TEST_F(WorkbookImports, PredictGivesTheSameAsFromCsv)
{
    const QByteArray csv = "sex,age,height,fev1\nF,58.4,161,2.115\nM,66.9,175,2.47\n";
    const Finished plain = pulmoCommand({"predict", writeFile(folder.filePath("people.csv"), csv), "--json"});
    ASSERT_EQ(plain["rows"].toArray().size(), 2);
    const QString file = book({{"Notes", "A cohort\n"}, {"People", csv}});
    EXPECT_THAT(pulmoCommand({"predict", file}).err, Says("--sheet"));
    EXPECT_EQ(pulmoCommand({"predict", file, "--sheet", "People", "--json"})["rows"], plain["rows"]);
}

TEST_F(WorkbookImports, AnEcgAndItsLabelsAreRead)
{
    const SimulatedEcg heart = simulateEcg({.rateHz = 250, .seconds = 6});
    QByteArray csv = "time (s),II (mV)\n";
    const std::vector<double>& lead = heart.ecg.channels.at(1).mv;
    for (std::size_t i = 0; i < lead.size(); ++i) {
        csv += QByteArray::number(static_cast<double>(i) / 250) + ',' + QByteArray::number(lead[i], 'f', 3) + '\n';
    }
    const Finished beats =
        pulmoCommand({"ecg", "beats", book({{"Notes", "x\n"}, {"II", csv}}), "--sheet", "II", "--json"});
    EXPECT_EQ(beats["samples"].toArray().size(), std::ssize(heart.beats)) << beats.err.toStdString();

    const std::vector<LabelledRecord> labels =
        readLabels(book({{"About", "Cases of 2026\n"}, {"Cases", "record,group,patient\n100,normal,7\n"}}));
    EXPECT_EQ(labels.at(0).name + labels.at(0).group + labels.at(0).patient, "100normal7");
}

TEST_F(WorkbookImports, ARealInterrupterTraceIsTheSameAsItsCsv)
{
    REQUIRE_SHARED();
    const QString trace = QDir(sharedPath("occlusion/traces")).entryInfoList({"child_*.csv"}).at(0).filePath();
    const QJsonValue plain = pulmoCommand({"rint", trace, "--json"})["occlusions"];
    ASSERT_FALSE(plain.toArray().isEmpty());
    EXPECT_EQ(pulmoCommand({"rint", book({{"Run", readAll(trace)}}), "--json"})["occlusions"], plain);
}

TEST_F(WorkbookImports, AnotherPersonsAppleHealthGoesToTheTray)
{
    const QByteArray record = healthRecord("PeakExpiratoryFlowRate", "432", "L/min", "2026-03-14 08:00:00 +0100");
    const auto actionFor = [&](const QByteArray& born) {
        const QString file =
            writeFile(folder.filePath("export.zip"), zipOf({{"a/export.xml", appleHealthXml(record, born)}}));
        return command({"import", file, "--patient", "100"})["rows"][0]["action"].toString();
    };
    EXPECT_EQ(actionFor("1990-01-01"), "unassigned");
    EXPECT_EQ(actionFor("1984-06-01"), "stored");
    EXPECT_EQ(actionFor("1984-06-01"), "already-stored");
    EXPECT_EQ(homeTests(patient.id), "2026-03-14T08:00=432");
}

TEST_F(WorkbookImports, TheDiariesOfOtherProgramsGiveTheirReadings)
{
    REQUIRE_SHARED();
    const std::vector<std::pair<const char*, const char*>> diaries{
        {"spirometry/diary.xlsx", "02-03T08:00=405 02-03T20:00=440 02-04T08:00=395 02-04T20:00=430"},
        {"spirometry/diary_period_medication.csv", "03-10T08:00=295 03-10T20:00=330 03-11T08:00=320 03-11T20:00=320"},
        {"spirometry/diary_value_column.csv", "07-01T07:25=385 07-01T20:40=425"},
        {"spirometry/health_export.csv", "01-13T00:00=418 01-15T00:00=402"},
        {"spirometry/apple_export.xml", "02-17T07:42=432 02-18T07:51=415"},
        {"archive/diary-serial-dates.csv", "02-03=420 02-04=430"},
        {"archive/diary-other-dates.csv", "02-03=420 02-25=430 02-26=425"},
        {"archive/diary-morning-evening.csv", "02-03T08:00=420 02-03T20:00=450"}};
    for (const auto& [name, expected] : diaries) {
        const QString file = sharedPath(QString("faults/") + name);
        EXPECT_EQ(listKindOf(file), ListKind::Diary) << name;
        QStringList readings;
        for (const ListRow& row : readListFile(file).rows) {
            readings << row.takenAt.toIso().mid(5, 11) + '=' + QString::number(60 * row.values[Index::Pef].value_or(0));
        }
        EXPECT_EQ(readings.join(' '), expected) << name;
    }
}
