#include "core/formats/messages/Gdt.h"
#include "reports/exchange/Dispatch.h"
#include "tests/orders/OrderFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class OrderedResults : public OrderFixture {
protected:
    QString exported(const QString& testId, const QString& format) const
    {
        QString out = folder.filePath("result." + format);
        const Finished finished = command({"export", "--test", testId, "--format", format, "--out", out});
        EXPECT_EQ(finished.status, 0) << finished.err.toStdString();
        return out;
    }
};

} // namespace

TEST_F(OrderedResults, Hl7AndFhirQuoteEveryOrderThatIsAnswered)
{
    send(SentOrder().bytes());
    send(SentOrder{.number = "B\\S\\2", .service = "R^Reversibility"}.bytes());
    const QString testId = testToday();
    const Finished read = run("/usr/bin/python3", {"-c", R"(
import sys, hl7
m = hl7.parse(open(sys.argv[1], newline='').read())
print(m['PV1.19'], sorted((m[f'ORC{i}.2'], m[f'OBR{i}.2'], m[f'OBR{i}.2.1.2'], m[f'OBR{i}.4']) for i in (1, 2)), end=''))",
                                                   exported(testId, "hl7")});
    EXPECT_THAT(QString(read.out), Says("V77 [('A1', 'A1', 'HIS', '94010'), ('B^2', 'B^2', 'HIS', "))
        << read.err.toStdString();
    EXPECT_FALSE(read.out.contains("'R')")) << "there are no values after a bronchodilator";
    const FileContents back = readTestFile(folder.filePath("result.hl7"));
    EXPECT_NEAR(back.tests.at(0).device.pre.values[Index::Fvc].value(), 0.99 * 4.4, 0.01);

    const QJsonValue report = QJsonDocument::fromJson(readAll(exported(testId, "fhir")))["entry"][1]["resource"];
    const QStringList numbers{report["basedOn"][0]["identifier"]["value"].toString(),
                              report["basedOn"][1]["identifier"]["value"].toString()};
    EXPECT_THAT(numbers, testing::UnorderedElementsAre("A1", "B^2"));
}

TEST_F(OrderedResults, EachGdtRequestGetsItsOwnTestBackWithItsNumber)
{
    Outbox(clinic).saveSettings({.gdtFolder = folder.path()});
    for (const auto& [number, kind] : {std::pair{"R1", "LUFU02"}, {"R2", "EKG01"}}) {
        send(GdtRecord{GdtType::TestRequest,
                       {{GdtId::PatientNumber, "555"},
                        {GdtId::BirthDate, "01021970"},
                        {GdtId::TestKind, kind},
                        {gdtRequestNumber, number}}}
                 .encode());
    }
    const QString testId = testToday();
    EXPECT_EQ(Outbox(clinic).owedTests(), QStringList{testId});
    EXPECT_EQ(parseGdt(readAll(exported(testId, "gdt"))).at(0).text(gdtRequestNumber), "R1");
    EXPECT_EQ(answerPracticeOrders(clinic), 1);
    EXPECT_EQ(answerPracticeOrders(clinic), 0);
    EXPECT_EQ(order("R2").state, OrderState::Waiting);
}
