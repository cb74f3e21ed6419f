#include "core/clinic/backup/Backups.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/clinic/studies/Comparison.h"
#include "tests/clinic/StudyFixture.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

namespace {

class StudiesTest : public StudyFixture {
protected:
    StudyFile opened() { return studies.open(study.id); }
    Comparison compared(const ComparisonChoice& choice) { return compare(analyses.results(study.id), choice); }

    /// The medians are 1, 2 and 3 times the textbook's before, and 0.8, 1.7 and 2.3 times after.
    std::vector<Patient> threeSubjects()
    {
        std::vector<Patient> children{enrolled("Ada"), enrolled("Bea"), enrolled("Cat", 1)};
        const std::array before{1.0, 2.0, 3.0};
        const std::array after{0.8, 1.7, 2.3};
        for (std::size_t i = 0; i < children.size(); ++i) {
            measured(children[i], slot(0), textbookRuns({before[i] - 0.1, before[i], before[i] + 0.1}));
            measured(children[i], slot(1), textbookRuns({after[i] - 0.01, after[i], after[i] + 0.04}, 2));
        }
        return children;
    }

    int rowsIn(const QString& table) const
    {
        return Database(path, Opening::Again).scalar("SELECT COUNT(*) FROM " + table).toInt();
    }

    StudyAnalyses analyses{clinic};
};

} // namespace

TEST_F(StudiesTest, ADesignIsCheckedAndWhatIsInUseStays)
{
    EXPECT_EQ(studies.all(), std::vector{study});
    const auto refusal = [&](const std::function<void(Study&)>& change) {
        Study changed = study;
        change(changed);
        return errorOf([&] { studies.save(changed); });
    };
    EXPECT_THAT(refusal([](Study& s) { s.name = " "; }), HasSubstr("Name the study"));
    EXPECT_THAT(refusal([](Study& s) { s.protocol.clear(); }), HasSubstr("at least one"));
    EXPECT_THAT(refusal([](Study& s) { s.groups[1].name = "controls"; }), HasSubstr("twice"));
    EXPECT_THAT(refusal([](Study& s) { s.id.clear(); }), HasSubstr("of that name"));
    EXPECT_THAT(refusal([](Study& s) { --s.revision; }), HasSubstr("Someone else"));

    measured(enrolled("Ada"), slot(0), textbookRuns({1}));
    EXPECT_THAT(refusal([](Study& s) { s.groups.erase(s.groups.begin()); }), HasSubstr("\"Controls\" is in use"));
    EXPECT_THAT(refusal([](Study& s) { s.conditions.erase(s.conditions.begin()); }), HasSubstr("\"Before\" is in use"));
    EXPECT_THAT(refusal([](Study& s) { s.protocol[0].settings.closureMs = 120; }), HasSubstr("\"Long\" is in use"));
    EXPECT_THAT(errorOf([&] { studies.remove(study.id); }), HasSubstr("no subjects"));

    std::swap(study.protocol[0], study.protocol[1]);
    study.protocol[1].name = "Renamed";
    studies.save(study);
    EXPECT_EQ(opened().entries.at(0).step, 1U);
}

TEST_F(StudiesTest, AStepIsDoneOnceEnoughAreAccepted)
{
    const Patient ada = enrolled("Ada");
    const QString testId = measured(ada, slot(0), textbookRuns({1, 1.1}));
    EXPECT_EQ(opened().nextSlot(0), slot(0));
    Importer importer(clinic, ada.id);
    importer.addTo(testId);
    LabRuns(clinic).store(importer, textbookRuns({1.2}), {.slot = slot(0)});
    EXPECT_EQ(opened().entries.size(), 1U);
    EXPECT_EQ(opened().nextSlot(0), slot(0, 1));
    measured(ada, slot(0, 1), textbookRuns({2, 2.1, 2.2}));
    EXPECT_EQ(studies.ofPatient(ada.id).at(0).nextSlot(0), slot(1));
    EXPECT_EQ(opened().stepsDone(0), 2);
}

TEST_F(StudiesTest, ACodeIsNeverGivenAgain)
{
    const Patient ada = enrolled("Ada");
    const QString testId = measured(ada, slot(0), textbookRuns({1}));
    EXPECT_EQ(opened().subjects.at(0).code, "S001");
    studies.removeSubject(study.id, ada.id);
    enrolled("Bea");
    EXPECT_EQ(opened().subjects.at(0).code, "S002");
    EXPECT_EQ(opened().strayTests, 0);
    EXPECT_TRUE(clinic.hasTest(testId));
}

TEST_F(StudiesTest, ConditionsAreComparedInPairs)
{
    threeSubjects();
    measured(enrolled("Dot"), slot(0), textbookRuns({4, 4.1, 4.2}));
    const Comparison comparison = compared({});
    EXPECT_EQ(comparison.levels.at(0).plotted.size(), 4U);
    ASSERT_EQ(comparison.pairs.size(), 3U);
    // The differences are -0.2, -0.3 and -0.7.
    EXPECT_NEAR(comparison.agreement.value().difference.mean.value, -0.4 * textbookRintA, 1e-9);
    EXPECT_NEAR(comparison.agreement.value().deviation, std::sqrt(0.07) * textbookRintA, 1e-9);
    EXPECT_NEAR(comparison.levels[0].betweenOcclusions.value().deviation, 0.1 * textbookRintA, 1e-9);
    EXPECT_FALSE(comparison.levels[0].betweenTests);
    EXPECT_EQ(comparison.testsOffProtocol, 0);
    EXPECT_EQ(compared({.groupId = study.groups[0].id}).pairs.size(), 2U);
}

TEST_F(StudiesTest, MethodsGroupsAndSubjectsAreCompared)
{
    threeSubjects();
    const Comparison methods = compared({.factor = Factor::Method, .second = 2});
    EXPECT_EQ(methods.levels.at(2).name, "Rint C");
    EXPECT_NEAR(methods.agreement.value().difference.mean.value, 2 * (textbookRintC - textbookRintA), 1e-9);
    EXPECT_EQ(std::ranges::count(methods.levels, QString("Conductance"), &Level::name), 0) << "it has another unit";

    const Comparison groups = compared({.factor = Factor::Group});
    EXPECT_EQ(groups.levels.at(0).plotted.size(), 2U);
    EXPECT_TRUE(groups.pairs.empty());
    EXPECT_FALSE(groups.ofGroups) << "one subject has no spread";

    const Comparison subjects = compared({.factor = Factor::Subject});
    EXPECT_EQ(subjects.levels.at(2).name, "S003");
    EXPECT_NEAR(subjects.levels[2].plotted.at(0), 2.9 * textbookRintA, 1e-9);
}

TEST_F(StudiesTest, TheFirstGoodTestCountsAndLaterOnesAreRepeats)
{
    const Patient ada = enrolled("Ada");
    measured(ada, slot(0), textbookRuns({1.3, 1.4, 1.5}, 3));
    measured(ada, slot(0), textbookRuns({2}, 1));
    measured(ada, slot(0), textbookRuns({0.9, 1, 1.1}, 2));
    measured(ada, slot(0, 1), textbookRuns({2.9, 3, 3.1}, 2));
    const Comparison comparison = compared({});
    EXPECT_NEAR(comparison.levels.at(0).values.at(0), textbookRintA, 1e-9);
    EXPECT_NEAR(comparison.levels[0].betweenTests.value().deviation, 0.4 / std::sqrt(2) * textbookRintA, 1e-9);
    EXPECT_EQ(comparison.testsWithFew, 1);
    EXPECT_NEAR(compared({.takesFew = true}).levels.at(0).values.at(0), 2 * textbookRintA, 1e-9);
    EXPECT_EQ(compared({.factor = Factor::Step}).testsOffProtocol, 1) << "the second step asks for 90 ms";
}

TEST_F(StudiesTest, AReanalysisKeepsTheFirstResultsAndFollowsLaterChanges)
{
    const std::vector<Patient> children = threeSubjects();
    const std::vector<TestEntry> before = clinic.testsOf(children[0].id);
    const StudyAnalysis means = analyses.reanalyse(study.id, "Means", {.average = Average::Mean, .leastKept = 2});
    const ComparisonChoice choice{.factor = Factor::Analysis, .condition = 1};
    const SubjectPair pair = compared(choice).pairs.at(0);
    EXPECT_NEAR(pair.first, 0.8 * textbookRintA, 1e-9);
    EXPECT_NEAR(pair.second, 0.81 * textbookRintA, 1e-9);
    EXPECT_EQ(clinic.testsOf(children[0].id).at(0).test, before.at(0).test);
    EXPECT_EQ(clinic.testsOf(children[0].id).at(0).summary, before.at(0).summary);

    const pulmo::Test after = clinic.open(before.at(0).test.id).review.test;
    clinic.overrideOcclusion(after, after.trials.at(2).id, 450, false, "swallowed");
    const Comparison changed = compared(choice);
    EXPECT_FALSE(changed.levels.at(0).values.contains(0)) << "two are too few for the first analysis";
    EXPECT_NEAR(changed.levels.at(1).values.at(0), 0.795 * textbookRintA, 1e-9);

    EXPECT_THAT(errorOf([&] { analyses.reanalyse(study.id, "means", {}); }), HasSubstr("of that name"));
    EXPECT_THAT(errorOf([&] { analyses.remove(study.id, study.id); }), HasSubstr("Only a reanalysis"));
    analyses.remove(study.id, means.id);
    EXPECT_EQ(rowsIn("study_results"), 6);
}

TEST_F(StudiesTest, AStoppedReanalysisLeavesNothing)
{
    threeSubjects();
    EXPECT_THAT(errorOf([&] { analyses.reanalyse(study.id, "Means", {}, [](int, int) { return false; }); }),
                HasSubstr("Stopped"));
    EXPECT_EQ(opened().analyses.size(), 1U);
    EXPECT_EQ(rowsIn("study_results"), 0);
}

TEST_F(StudiesTest, ATestFollowsItsPatientAndWhatIsLeftOutIsCounted)
{
    const Patient ada = enrolled("Ada");
    const Patient bea = enrolled("Bea");
    const QString testId = measured(ada, slot(0), textbookRuns({1}));
    clinic.assign(testId, bea.id, "It was Bea");
    EXPECT_EQ(opened().entries.at(0).subject, 1U);
    clinic.assign(testId, addChild("Cat").id, "It was Cat");
    EXPECT_TRUE(opened().entries.empty());
    EXPECT_EQ(opened().strayTests, 1);

    clinic.setWithdrawn(measured(ada, slot(0), textbookRuns({1.1})), true, "practice");
    pulmo::Test simulated = textbookRuns({1.2});
    simulated.simulated = true;
    measured(ada, slot(0), simulated);
    EXPECT_TRUE(opened().isSimulated());
    measured(bea, slot(0), textbookRuns({1.3}));
    const StudyFile file = opened();
    EXPECT_EQ(file.entries.size(), 1U);
    EXPECT_EQ(file.withdrawnTests, 1);
    EXPECT_EQ(file.simulatedTests, 1);
    EXPECT_FALSE(file.isSimulated());
}

TEST_F(StudiesTest, ARunIsKeptThoughItsSubjectHasLeftTheStudy)
{
    const Patient ada = addChild("Ada");
    Importer importer(clinic, ada.id);
    EXPECT_THAT(LabRuns(clinic).store(importer, textbookRuns({1}), {.slot = slot(0)}).caution,
                Says("not added to the study"));
    EXPECT_EQ(clinic.testsOf(ada.id).size(), 1U);
}

TEST_F(StudiesTest, AMergeMakesOneSubjectAndItsUndoTwo)
{
    const std::vector<Patient> children = threeSubjects();
    PatientMerge(clinic).merge(children[2].id, children[0].id, "One child", DifferentNames::Confirmed);
    const StudyFile merged = opened();
    ASSERT_EQ(merged.subjects.size(), 2U);
    EXPECT_TRUE(merged.subjects[0].hasTwoGroups);
    EXPECT_EQ(merged.subjects[0].groupId, "");
    EXPECT_EQ(merged.entriesAt(0, 0, 0).size(), 2U);
    PatientMerge(clinic).undo(children[2].id, "Twins");
    EXPECT_EQ(opened().subjects.at(2).groupId, study.groups[1].id);
    EXPECT_EQ(compared({}).pairs.size(), 3U);
}

TEST_F(StudiesTest, AnErasedSubjectLeavesNoResultsAndABackupKeepsTheRest)
{
    const std::vector<Patient> children = threeSubjects();
    analyses.reanalyse(study.id, "Means", {.average = Average::Mean});
    EXPECT_EQ(PatientAdmin(clinic).dossier(children[0].id).studies, QStringList{"Valves: S001, Controls"});
    const QString backup = folder.filePath("backup");
    Backups(clinic).write(backup, {});
    PatientAdmin(clinic).erase(children[0].id);
    EXPECT_EQ(rowsIn("study_subjects"), 2);
    EXPECT_EQ(rowsIn("study_tests"), 4);
    EXPECT_EQ(rowsIn("study_results"), 4);
    Backups(clinic).restore(backup, {});
    EXPECT_EQ(opened().subjects.size(), 2U);
    EXPECT_EQ(compared({}).pairs.size(), 2U);
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}

TEST_F(StudiesTest, APhysicianHasOnlyTheirOwnPatientsInIt)
{
    const std::vector<Patient> children = threeSubjects();
    PatientAdmin(clinic).setPhysicians(children[0].id, {addAccount("anna", {AccountRole::Physician}).id}, {});
    addAccount("ben", {AccountRole::Physician});
    Clinic ben(signIn("ben"));
    PatientAdmin(ben).openWithReason(children[0].id, "On call");
    const StudyResults results = StudyAnalyses(ben).results(study.id);
    EXPECT_EQ(results.file.hiddenSubjects, 1);
    EXPECT_EQ(results.file.strayTests, 0);
    EXPECT_EQ(compare(results, {}).pairs.size(), 2U);
}
