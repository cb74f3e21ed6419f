#include "core/clinic/lab/RunSaver.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/records/notices/Notice.h"
#include "tests/clinic/StudyFixture.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;
using testing::IsEmpty;

namespace {

class LabRunsTest : public StudyFixture {
protected:
    /// Saves three parts of 800 samples, each with one closure, and ends as a crash would.
    QString interruptedFor(const QString& patientId, const QString& testId = {})
    {
        const RunPlace place{newId(), patientId, testId, slot(1)};
        RunSaver saver(clinic.sessionToken(), place);
        for (const double scale : {1.0, 1.1, 1.2}) {
            pulmo::Test part = textbookRuns({scale});
            part.body.heightCm = 112;
            part.bronchodilator.drug = "Salbutamol";
            part.trials[0].stage = Stage::Post;
            saver.add(part);
        }
        saver.endParts();
        EXPECT_EQ(saver.problem(), "");
        return place.runId;
    }

    static std::vector<InterruptedRun> offeredTo(Clinic& user)
    {
        return LabRuns(user).interrupted(QDateTime::currentMSecsSinceEpoch() + LabRuns::silenceHereMs);
    }

    int partCount() const
    {
        return Database(path, Opening::Again).scalar("SELECT COUNT(*) FROM unfinished_run_parts").toInt();
    }

    LabRuns runs{clinic};
    Patient ada = enrolled("Ada");
};

} // namespace

TEST_F(LabRunsTest, ARunComesBackWholeForItsSubjectStageAndStep)
{
    const QString id = interruptedFor(ada.id);
    ASSERT_EQ(offeredTo(clinic).size(), 1U);
    EXPECT_EQ(offeredTo(clinic)[0].patient.value().id, ada.id);
    const pulmo::Test test = clinic.open(runs.recover(id).test.id).review.test;
    MouthSignals whole{0.0005};
    for (const double scale : {1.0, 1.1, 1.2}) {
        const MouthSignals part = textbookOcclusion(scale);
        for (std::size_t i = 0; i < part.size(); ++i) {
            whole.append(part.at(i));
        }
    }
    EXPECT_TRUE(test.trials.at(0).mouth() == whole);
    EXPECT_EQ(test.patientId, ada.id);
    EXPECT_EQ(test.trials[0].stage, Stage::Post);
    EXPECT_EQ(test.takenAt, textbookRuns({}).takenAt);
    EXPECT_EQ(test.body.heightCm, 112);
    EXPECT_EQ(test.bronchodilator.drug, "Salbutamol");
    EXPECT_THAT(inWords(test.notes), testing::Contains(Says("was interrupted")));
    EXPECT_TRUE(studies.open(study.id).isDone(0, 1, 0));
    EXPECT_EQ(partCount(), 0);
    EXPECT_THAT(errorOf([&] { runs.recover(id); }), HasSubstr("already"));
}

TEST_F(LabRunsTest, ARunThatGoesOnOrWasStoredIsNotOffered)
{
    const qint64 before = QDateTime::currentMSecsSinceEpoch();
    const RunPlace place{newId(), ada.id};
    runs.save(place, textbookRuns({1}), 0);
    const qint64 touched = Database(path, Opening::Again).scalar("SELECT touched_ms FROM unfinished_runs").toLongLong();
    EXPECT_GE(touched, before);
    EXPECT_THAT(runs.interrupted(touched + 1000), IsEmpty());
    EXPECT_EQ(runs.interrupted(touched - 3'600'000).size(), 1U) << "the clock was set back";
    Importer importer(clinic, ada.id);
    runs.store(importer, textbookRuns({1}), place);
    EXPECT_THAT(offeredTo(clinic), IsEmpty());
}

TEST_F(LabRunsTest, ItJoinsItsTestOnlyWhileThatIsStillTheSubjects)
{
    const QString testId = take(textbookRuns({2}), ada.id).test.id;
    const QString id = interruptedFor(ada.id, testId);
    clinic.assign(testId, addChild("Bea").id, "It was Bea");
    const ImportOutcome outcome = runs.recover(id);
    EXPECT_NE(outcome.test.id, testId);
    EXPECT_EQ(outcome.test.patientId, ada.id);
}

TEST_F(LabRunsTest, ARunOfNobodyGoesToTheTray)
{
    const QString id = interruptedFor({});
    EXPECT_FALSE(offeredTo(clinic).at(0).patient);
    EXPECT_EQ(runs.recover(id).test.patientId, "");
}

TEST_F(LabRunsTest, ADamagedPartIsAGap)
{
    const QString id = interruptedFor(ada.id);
    Database(path, Opening::Again)
        .run("UPDATE unfinished_run_parts SET samples = ? WHERE first_sample = 800", {QByteArray("damaged")});
    const std::vector<SampleSpan> gaps = runs.recover(id).test.trials.at(0).mouth().gaps();
    EXPECT_EQ(gaps, (std::vector<SampleSpan>{{800, 1600}}));
}

TEST_F(LabRunsTest, ItFollowsAMergeItsUndoAndAnErasure)
{
    const Patient bea = addChild("Bea");
    interruptedFor(ada.id);
    EXPECT_EQ(PatientAdmin(clinic).dossier(ada.id).unfinishedRuns.at(0).trials.at(0).mouth().size(), 2400U);
    PatientMerge(clinic).merge(ada.id, bea.id, "One child", DifferentNames::Confirmed);
    EXPECT_EQ(offeredTo(clinic).at(0).patient.value().id, bea.id);
    PatientMerge(clinic).undo(ada.id, "Twins");
    EXPECT_EQ(offeredTo(clinic).at(0).patient.value().id, ada.id);
    PatientAdmin(clinic).erase(ada.id);
    EXPECT_THAT(offeredTo(clinic), IsEmpty());
    EXPECT_EQ(partCount(), 0);
}

TEST_F(LabRunsTest, OnlyThoseWhoMayTestThePatientHaveIt)
{
    const QString id = interruptedFor(ada.id);
    PatientAdmin(clinic).setPhysicians(ada.id, {addAccount("anna", {AccountRole::Physician}).id}, {});
    addAccount("ben", {AccountRole::Physician});
    Clinic ben(signIn("ben"));
    EXPECT_THAT(offeredTo(ben), IsEmpty());
    EXPECT_THROW(LabRuns(ben).recover(id), Refusal);
    EXPECT_THROW(LabRuns(ben).discard(id), Refusal);
    Clinic anna(signIn("anna"));
    LabRuns(anna).discard(offeredTo(anna).at(0).id);
    EXPECT_EQ(partCount(), 0);
}
