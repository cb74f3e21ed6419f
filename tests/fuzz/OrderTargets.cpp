#include "tests/fuzz/OrderTargets.h"

#include "core/formats/vendors/NddCommands.h"
#include "core/kinds/OrderedKinds.h"
#include "devices/record_system/Mllp.h"
#include "devices/record_system/OrderReceiver.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/OrderMessages.h"

namespace pulmo::fuzz {

namespace {

void checkOrderRequest(const OrderRequest& request)
{
    Order order;
    order.request = request;
    for (OrderedService& service : order.request.services) {
        service = withKindsNamed(service);
    }
    ensure(orderFromJson(toJson(order)).request.reference == request.reference, "an order keeps its number");
}

} // namespace

void readOrderMessages(const QByteArray& input)
{
    const OrderFile file = readOrders(input);
    for (const OrderMessage& message : file.messages) {
        ensure(message.orders.empty() != message.updates.empty(), "a message holds orders or updates");
        for (const OrderInstruction& instruction : message.orders) {
            checkOrderRequest(instruction.request);
        }
        for (const PatientUpdate& update : message.updates) {
            ensure(!update.claimed.number().isEmpty(), "an update names its patient");
        }
    }
    for (const GdtRecord& record : file.requests) {
        checkOrderRequest(requestOf(record));
    }
    if (file.messages.empty() && file.requests.empty()) {
        throw InputError("no order");
    }
}

void hearOrders(const QByteArray& input)
{
    const std::vector<QByteArray> messages = IncomingFrames().take(input);
    IncomingFrames inHalves;
    std::vector<QByteArray> again = inHalves.take(input.left(input.size() / 2));
    std::ranges::move(inHalves.take(input.mid(input.size() / 2)), std::back_inserter(again));
    ensure(again == messages, "frames do not depend on how their bytes arrive");
    for (const QByteArray& message : messages) {
        const Reception reception =
            receiveOrderMessage(message, [](const OrderMessage&) { return std::vector<IntakeOutcome>(); });
        const QByteArray& answer = reception.acknowledgement;
        ensure(!answer.contains('\x0b') && !answer.contains('\x1c'), "an acknowledgement stays within its frame");
        ensure(answer.count('\r') == (reception.problem.isEmpty() ? 2 : 3), "a sender's text adds no segment");
        ensure(!answer.contains("\rERR|||207^"), "only a failure to store is an internal error");
    }
}

void hearNddAnswer(const QByteArray& input)
{
    for (const Test& test : readNddAnswer(input, "1").ordered) {
        analyse(test);
    }
}

QByteArrayList orderSeeds()
{
    using namespace test;
    return {SentOrder().bytes(),
            SentOrder{"CA", 1}.bytes(),
            hospitalMessage("OML^O21", 0,
                            {annaPid, "ORC|XO|A1", "TQ1|||||||20990102093000||S", "OBR|1|A1||S^Full PFT", "NTE|1||Deaf",
                             "DG1|1||J45^Asthma", "OBR|2|A1||N^FeNO"}),
            hospitalMessage("ADT^A08", 0, {"EVN|A08|20240601", annaPid + "|||Polna 1^^Kielce^^25-001||600100200"}),
            hospitalMessage("ADT^A40", 0, {annaPid, "MRG|900^^^HIS"}),
            GdtRecord{GdtType::TestRequest,
                      {{GdtId::PatientNumber, "77"}, {GdtId::TestKind, "LUFU02"}, {gdtRequestNumber, "R1"}}}
                .encode()};
}

QByteArrayList framedOrderSeeds()
{
    QByteArrayList seeds;
    for (const QByteArray& message : orderSeeds()) {
        seeds << MllpFrames::framed(message);
    }
    return seeds << seeds.first(2).join();
}

QByteArrayList nddAnswerSeeds()
{
    QByteArrayList seeds{
        R"(<ndd><Command Type="Error"><Parameter Name="Message">No sensor</Parameter></Command></ndd>)"};
    for (QByteArray seed : nddSeeds()) {
        seeds << seed.replace("<Interval>", "<Interval><OrderID>1</OrderID>");
    }
    return seeds;
}

} // namespace pulmo::fuzz
