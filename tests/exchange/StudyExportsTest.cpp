#include "core/clinic/access/AuditTrail.h"
#include "reports/studies/StudyExport.h"
#include "reports/studies/StudyReport.h"
#include "tests/clinic/StudyFixture.h"
#include "tests/exchange/ExchangeFixture.h"

#include <QJsonDocument>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class StudyExports : public StudyFixture {
protected:
    StudyExports()
    {
        const pulmo::Test test = clinic.open(measured(ada, slot(0), textbookRuns({1.8, 2, 2.5, 3}))).review.test;
        clinic.overrideOcclusion(test, test.trials.at(3).id, 450, false, "Adamska coughed");
    }

    /// As Python's own reader, or openpyxl, gives them.
    static std::vector<Record> rowsIn(const QString& file)
    {
        const QJsonArray table = run(python, {peerScript, file.section('.', -1), file})["rows"].toArray();
        std::vector<Record> rows;
        for (int row = 1; row < table.size(); ++row) {
            Record& named = rows.emplace_back();
            for (int column = 0; column < table[0].toArray().size(); ++column) {
                named[table[0][column].toString()] = table[row][column].toVariant().toString();
            }
            EXPECT_EQ(named.size(), table[row].toArray().size()) << "a heading is there twice, or is missing";
        }
        return rows;
    }

    std::vector<Record> exported(const QString& name, TableRows rows, const QString& analysisId)
    {
        exportStudy(clinic, study.id, analysisId, rows, folder.filePath(name));
        return rowsIn(folder.filePath(name));
    }

    Finished cohort(const QStringList& flags) const
    {
        return pulmoCommand(QStringList{"cohort", "--archive", path} + flags);
    }

    std::vector<Record> cohortRows(const QStringList& flags) const
    {
        const Finished finished = cohort(flags);
        EXPECT_EQ(finished.status, 0) << finished.err.toStdString();
        return rowsIn(writeFile(folder.filePath("cohort.csv"), finished.out));
    }

    /// The median is twice the textbook's, and the SD of 1.8, 2 and 2.5 is the root of 0.13.
    static void expectAdasTest(const Record& row)
    {
        EXPECT_NEAR(row["rint_a"].toDouble(), 2 * textbookRintA, 1e-4);
        EXPECT_NEAR(row["rint_a_sd"].toDouble(), std::sqrt(0.13) * textbookRintA, 1e-4);
        EXPECT_NEAR(row["rint_a_cv"].toDouble(), std::sqrt(0.13) / 2.1, 1e-4);
        // Merkus et al.: log10 Rint = 0.645 - 0.00668 height, with an SD of 0.093.
        EXPECT_NEAR(row["rint_a_z"].toDouble(), (std::log10(0.865) - 0.645 + 0.00668 * 110) / 0.093, 1e-3);
        const Record expected{{"total", "4"},
                              {"accepted", "3"},
                              {"rejected_by_hand", "1"},
                              {"rejected_clipped", "0"},
                              {"phase", "expiration"},
                              {"q_pre_l_s", "0.5"},
                              {"preset", "Long"},
                              {"settings_closure_ms", "100"},
                              {"rate_hz", "2000"},
                              {"reading_average", "median"},
                              {"reference_set", "merkus2002"}};
        for (auto cell = expected.begin(); cell != expected.end(); ++cell) {
            EXPECT_EQ(row[cell.key()], *cell) << cell.key().toStdString();
        }
    }

    Patient ada = enrolled("Adamska", 1);
};

} // namespace

TEST_F(StudyExports, ARowForEachTestInBothFormatsAndByEachAnalysis)
{
    for (const char* name : {"study.csv", "study.xlsx"}) {
        const std::vector<Record> rows = exported(name, TableRows::Tests, study.id);
        ASSERT_EQ(rows.size(), 1U);
        expectAdasTest(rows[0]);
        EXPECT_EQ(QStringList({rows[0]["subject"], rows[0]["group"], rows[0]["condition"], rows[0]["step_name"]}),
                  QStringList({"S001", "Asthma", "Before", "Long"}));
    }
    const QString means = StudyAnalyses(clinic).reanalyse(study.id, "Means", {.average = Average::Mean}).id;
    const Record row = exported("means.csv", TableRows::Tests, means).at(0);
    EXPECT_NEAR(row["rint_a"].toDouble(), 2.1 * textbookRintA, 1e-4);
    EXPECT_EQ(row["analysis"], "Means");
    EXPECT_EQ(AuditTrail(clinic).search({.action = AuditAction::Export, .patientId = ada.id}).size(), 3U);
}

TEST_F(StudyExports, ARowForEachOcclusionNamesNobody)
{
    const std::vector<Record> rows = exported("study.csv", TableRows::Occlusions, study.id);
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_NEAR(rows[2]["rint_c"].toDouble(), 2.5 * textbookRintC, 1e-4);
    EXPECT_EQ(rows[3]["accepted"] + rows[3]["overridden"], "falsetrue");
    for (const Quantity quantity : allQuantities) {
        EXPECT_TRUE(rows[0].contains(keyText(quantity)));
    }
    EXPECT_FALSE(readAll(folder.filePath("study.csv")).contains("Adamska"));
}

TEST_F(StudyExports, TheCommandGivesInterrupterTestsAndTheirOcclusions)
{
    take(curves({1}), ada.id);
    const std::vector<Record> tests = cohortRows({"--kind", "interrupter"});
    ASSERT_EQ(tests.size(), 1U);
    expectAdasTest(tests[0]);
    EXPECT_EQ(tests[0].value("accepted_post", "missing"), "");
    QStringList flags{"--kind", "interrupter", "--rows", "occlusions"};
    EXPECT_EQ(cohortRows(flags).at(3)["reason"], "Adamska coughed");
    EXPECT_FALSE(cohort(flags << "--pseudonyms"
                              << "A")
                     .out.contains("Adamska"));
    EXPECT_EQ(cohort({"--kind", "spirometry", "--rows", "occlusions"}).status, 2);
    EXPECT_EQ(cohort({"--kind", "tea"}).status, 2);

    const QJsonValue row = QJsonDocument::fromJson(cohort({"--kind", "interrupter", "--json"}).out)["rows"][0];
    EXPECT_NEAR(row["rint_a"].toDouble(), 2 * textbookRintA, 1e-4);
    EXPECT_TRUE(row["accepted_post"].isNull());
}

TEST_F(StudyExports, EveryKindHasItsOwnColumnsAndNoOthers)
{
    take(curves({1, 0.99}), addPatient().id);
    for (const KindDefinition* kind : allKinds()) {
        SCOPED_TRACE(kind->kind().key().toStdString());
        const Finished finished = cohort({"--kind", kind->kind().key()});
        ASSERT_EQ(finished.status, 0);
        QStringList headings = QString(finished.out).section('\n', 0, 0).split(',');
        EXPECT_EQ(headings.removeDuplicates(), 0);
        for (const Parameter* parameter : allParameters()) {
            const bool isOwn = std::ranges::count(kind->parameters(), parameter->key, &Parameter::key) > 0;
            EXPECT_EQ(headings.contains(toQString(parameter->key)), isOwn) << parameter->key;
        }
    }
    const Record blown = cohortRows({"--kind", "spirometry"}).at(0);
    const Review reviewed = clinic.open(blown["test_id"]).review;
    EXPECT_NEAR(blown["fvc_l"].toDouble(), 4.4, 0.01);
    EXPECT_NEAR(blown["fvc_z"].toDouble(), reviewed.predictions[Index::Fvc].norm.value().zScore(4.4), 0.02);
}

TEST_F(StudyExports, TheReportHasTheDesignAndTheStatisticsAndNoName)
{
    const Patient bea = enrolled("Bielska");
    measured(ada, slot(1), textbookRuns({1.5, 1.6, 1.7}));
    measured(bea, slot(0), textbookRuns({0.95, 1, 1.05}));
    measured(bea, slot(1), textbookRuns({0.7, 0.8, 0.9}));
    const Printout report = studyReport(clinic.settings(), StudyAnalyses(clinic).results(study.id), {});
    const QString text = pdfText(writeFile(folder.filePath("study.pdf"), report.toPdf()));
    // The differences are -0.4 and -0.2 times 0.4325, so t is 3 with one degree of freedom.
    for (const char* words : {"Valves", "Controls (1), Asthma (1)", "After minus Before: mean difference −0.130",
                              "p = 0.205", "Bland-Altman plot", "S002", "not a certified medical device"}) {
        EXPECT_THAT(text, Says(words));
    }
    EXPECT_THAT(text, testing::Not(Says("Adamska")));
}
