#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "devices/record_system/OutboxSender.h"
#include "tests/exchange/ExchangeFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class Misfiled : public ExchangeFixture {
protected:
    void SetUp() override { Outbox(clinic).saveSettings({.gdtFolder = gdt, .gdtFileNames = "numbered"}); }

    int deliver()
    {
        return deliverDue(clinic, [] { return true; });
    }

    QString send()
    {
        QString id = dispatch(clinic, testId, {Channel::Gdt}).at(0).id;
        EXPECT_EQ(deliver(), 1);
        return id;
    }

    std::size_t flagged() { return Outbox(clinic).misfiledOf(testId).size(); }

    QString gdt = newFolder("gdt");
    Patient other = addPatient("200", "Smith", "John");
};

} // namespace

TEST_F(Misfiled, ItStaysFlaggedUntilItsRemovalIsConfirmed)
{
    const QString first = send();
    send();
    EXPECT_THAT(errorOf([&] { Outbox(clinic).confirmRemoval(first); }), testing::HasSubstr("not in a wrong"));
    clinic.assign(testId, other.id, "Mixed up");
    send();
    EXPECT_EQ(flagged(), 2U) << "sending it for the new patient takes nothing back";
    EXPECT_EQ(Outbox(clinic).stuckCount(), 2);
    EXPECT_EQ(Outbox(clinic).lines(0).size(), 2U) << "however many messages have ended since";
    EXPECT_EQ(Outbox(clinic).lines().size(), 3U);
    for (const QString& erased : {patient.id, other.id}) {
        EXPECT_THAT(errorOf([&] { PatientAdmin(clinic).erase(erased); }), testing::HasSubstr("wrong patient"));
    }

    const Finished listed = command({"exchange", "run", "--once"});
    EXPECT_EQ(listed.status, 0);
    EXPECT_THAT(listed.err, Says("confirm-removal"));
    EXPECT_EQ(listed["messages"][0]["wrong_patient"], true);
    EXPECT_EQ(listed["messages"][0]["patient_id"], patient.id);
    EXPECT_EQ(listed["messages"][2]["wrong_patient"], false);

    EXPECT_EQ(command({"exchange", "confirm-removal", "no-such-id"}).status, 1);
    const Finished confirmed = command({"exchange", "confirm-removal", first});
    EXPECT_EQ(confirmed.status, 0);
    // Newest first: the result again for its new patient, the withdrawal for the former one, and the three before.
    EXPECT_EQ(confirmed["messages"][1]["status"], "withdrawn");
    EXPECT_TRUE(confirmed["messages"][4]["removed_at"].isString());
    EXPECT_EQ(flagged(), 0U);
    EXPECT_EQ(Outbox(clinic).stuckCount(), 0);
    const AuditEntry entry = AuditTrail(clinic).search({.action = AuditAction::Change}).at(0).entry;
    EXPECT_EQ(std::tuple(entry.detail, entry.patientId, entry.testId), std::tuple("removed-gdt", patient.id, testId));
}

TEST_F(Misfiled, TheTrayCountsAndAReturnClearsIt)
{
    const QString sent = send();
    clinic.assign(testId, {}, "Not sure");
    EXPECT_EQ(flagged(), 1U);
    clinic.assign(testId, patient.id, {});
    EXPECT_EQ(flagged(), 0U);

    clinic.assign(testId, other.id, "Mixed up");
    Outbox(clinic).confirmRemoval(sent);
    EXPECT_FALSE(Outbox(clinic).lines().at(0).isOutdated);
    clinic.assign(testId, patient.id, "Theirs after all");
    EXPECT_TRUE(Outbox(clinic).lines().at(0).isOutdated) << "their record lacks it now";
}

TEST_F(Misfiled, AWaitingMessageStaysInAndOneOnTheWireIsFlagged)
{
    const QString waiting = dispatch(clinic, testId, {Channel::Gdt}).at(0).id;
    clinic.assign(testId, other.id, "Mixed up");
    Outbox(clinic).tryAgain(waiting);
    EXPECT_EQ(deliver(), 0);
    EXPECT_TRUE(QDir(gdt).isEmpty());

    const QString onTheWire = dispatch(clinic, testId, {Channel::Gdt}).at(0).id;
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    ASSERT_EQ(Outbox(clinic).claim(Channel::Gdt, now).value().first.id, onTheWire);
    clinic.assign(testId, patient.id, "Mixed up again");
    Outbox(clinic).report(onTheWire, {DeliveryState::Delivered}, now);
    EXPECT_EQ(Outbox(clinic).misfiledOf(testId).at(0).patient.id, other.id);
}

TEST_F(Misfiled, UndoingAMergeFlagsWhatWentOutUnderTheKeptName)
{
    send();
    PatientMerge(clinic).merge(patient.id, other.id, "Same person", DifferentNames::Confirmed);
    EXPECT_EQ(flagged(), 0U);
    const QString during = send();
    PatientMerge(clinic).undo(patient.id, "Two people");
    const std::vector<OutboxLine> lines = Outbox(clinic).misfiledOf(testId);
    ASSERT_EQ(lines.size(), 1U);
    EXPECT_EQ(lines.front().outgoing.id, during);
}
