#include "devices/home_unit/TurbineStream.h"
#include "devices/home_unit/UnitDriver.h"
#include "devices/record_system/Mllp.h"
#include "devices/spirometers/LineReader.h"
#include "devices/spirometers/Vitalograph.h"
#include "devices/station/StationDriver.h"
#include "devices/station/StationFirmware.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/Fixtures.h"

#include <cmath>
#include <numeric>

// No fuzzer guesses a CRC, so most of these take messages, each after a byte of length, and frame them themselves.
namespace pulmo::fuzz {
namespace {

constexpr int stationIntervalUs = 5000;

QByteArrayList messagesIn(const QByteArray& input)
{
    QByteArrayList messages;
    for (qsizetype at = 0; at < input.size(); at += 1 + messages.last().size()) {
        messages << input.mid(at + 1, static_cast<quint8>(input[at]));
    }
    return messages;
}

QByteArray inputOf(const QByteArray& frames)
{
    QByteArray input;
    for (const QByteArray& message : FrameReader(255).take(frames)) {
        input += static_cast<char>(message.size()) + message;
    }
    return input;
}

QByteArray inputOf(const std::vector<home_unit::Message>& messages)
{
    QByteArray frames;
    for (const home_unit::Message& message : messages) {
        frames += frameOf(message);
    }
    return inputOf(frames);
}

template <typename Message>
void checkRoundTrip(const QByteArray& bytes)
{
    if (const std::optional<Message> message = messageOf<Message>(bytes)) {
        const std::vector<QByteArray> again = FrameReader(1024).take(frameOf(*message));
        ensure(again.size() == 1 && messageOf<Message>(again.front()).value_or(Message()).index() == message->index(),
               "a message that was read can be written");
    }
}

class ScriptedStream final : public ByteStream {
public:
    void open() override { onOpened(); }
    void write(const QByteArray& bytes) override { onWritten(bytes); }
    void close() override {}

    std::function<void(const QByteArray&)> onWritten = [](const QByteArray&) {};
};

void analyseCapture(const Capture& capture)
{
    ensure(std::ranges::all_of(capture.recording.samples, [](double flow) { return std::isfinite(flow); }),
           "flows are finite");
    if (isAnalysing() && capture.flaw.isEmpty() && analyseBlow(capture.recording)) {
        analyse(Test{.trials = {{.payload = capture.recording}}});
    }
}

QByteArray withCheckByte(const QByteArray& body)
{
    const QByteArray frame = '\2' + body + '\3';
    return frame + static_cast<char>(std::accumulate(frame.begin(), frame.end(), 0, std::bit_xor()));
}

} // namespace

void readFrames(const QByteArray& input)
{
    constexpr qsizetype longest = 512;
    FrameReader whole(longest);
    FrameReader pieces(longest);
    std::vector<QByteArray> found = pieces.take(input.left(input.size() / 3));
    std::ranges::move(pieces.take(input.mid(input.size() / 3)), std::back_inserter(found));
    ensure(found == whole.take(input), "it does not matter how the bytes are cut");
    const QByteArray message = input.left(longest);
    const std::vector<QByteArray> next = whole.take(framed(message));
    ensure(message.isEmpty() || (!next.empty() && next.back() == message), "damage costs no later frame");
}

QByteArrayList frameSeeds()
{
    return {framed("one") + framed(QByteArray(3, 0)), framed(QByteArray(300, 'x'))};
}

void hearStation(const QByteArray& input)
{
    auto stream = std::make_unique<ScriptedStream>();
    ScriptedStream& line = *stream;
    station::Driver driver(std::move(stream), stationIntervalUs);
    driver.onFinished = [](const Test& test) { analyse(test); };
    for (const QByteArray& message : messagesIn(input)) {
        checkRoundTrip<station::Message>(message);
        line.onBytes(framed(message));
        // A run judges each closure as it comes.
        if (!isAnalysing()) {
            continue;
        }
        driver.start({.intervalUs = stationIntervalUs, .trigger = TriggerMode::Manual});
        driver.closeNow();
        // One block may stand for a quarter of an hour of lost samples, so the time that is played is bounded here.
        if (driver.status().samples > 100'000) {
            break;
        }
    }
    driver.stop();
}

QByteArrayList stationAnswerSeeds()
{
    station::Firmware firmware({});
    QByteArray frames = firmware.receive(encode(station::Message(station::Hello())));
    frames += firmware.receive(encode(station::Start{stationIntervalUs}));
    const QByteArray block = FrameReader(255).take(firmware.sample()).at(0);
    const quint16 stream = qFromLittleEndian<quint16>(block.constData() + 1);
    for (int i = 0; i < 90; ++i) {
        frames += i == 40 ? firmware.receive(encode(station::Close{stream, 45, 50, 20, 20, 1})) : QByteArray();
        frames += firmware.sample();
    }
    return {inputOf(frames)};
}

void commandStation(const QByteArray& input)
{
    station::Firmware firmware({});
    double closedS = 0;
    for (const QByteArray& message : messagesIn(input.left(1000))) {
        firmware.receive(framed(message));
        // Each sample steps the model of the lungs.
        for (int i = 0; i < (isAnalysing() ? 10 : 0); ++i) {
            closedS = firmware.isValveClosed() ? closedS + firmware.intervalS().value_or(0) : 0;
            ensure(closedS < 0.2, "the valve never stays shut");
            firmware.sample();
        }
    }
}

QByteArrayList stationCommandSeeds()
{
    using namespace station;
    return {inputOf(encode(Hello()) + encode(Start{5000}) + encode(Close{1, 12, 50, 20, 20, 2}) +
                    encode(KeepAlive()).repeated(5) + encode(Open()) + encode(Stop()))};
}

/// Each request gets the next chunks and the message after them, under its own token.
void syncHomeUnit(const QByteArray& input)
{
    QByteArrayList answers = messagesIn(input);
    auto stream = std::make_unique<ScriptedStream>();
    stream->onWritten = [&answers, &line = *stream](const QByteArray& request) {
        const QByteArray token = FrameReader(home_unit::longestMessage).take(request).at(0).mid(1, 2);
        for (bool isChunk = true; isChunk && !answers.isEmpty();) {
            QByteArray answer = answers.takeFirst();
            checkRoundTrip<home_unit::Message>(answer);
            isChunk = answer.startsWith(static_cast<char>(home_unit::Chunk::type));
            line.onBytes(framed(isChunk || answer.size() < 3 ? answer : answer.replace(1, 2, token)));
        }
    };
    home_unit::Driver driver(std::move(stream), [] { return false; });
    driver.identity().clock.timestamp().toIso();
    driver.setClock();
    const std::vector<home_unit::Entry> entries = driver.list();
    for (const home_unit::Entry& entry : entries) {
        const std::optional<QByteArray> record = driver.fetch(entry, [](qsizetype) {});
        ensure(!record || record->size() == entry.size, "a record has its stated size");
    }
    driver.acknowledge(entries);
}

QByteArrayList unitAnswerSeeds()
{
    using namespace home_unit;
    return {inputOf({Identity{.serial = "HU-1"}, Result(), Listing{0, {{7, 6, crc32("record")}}}, Listing(),
                     Chunk{7, 0, "record"}, Result(), Result()})};
}

void commandHomeUnit(const QByteArray& input)
{
    for (const QByteArray& message : messagesIn(input)) {
        checkRoundTrip<home_unit::Message>(message);
        const home_unit::Message command = messageOf<home_unit::Message>(message).value_or(home_unit::Hello());
        if (const auto* configure = std::get_if<home_unit::Configure>(&command)) {
            encodeUnitConfiguration(decodeUnitConfiguration(configure->bytes).value_or(std::vector<Patient>()));
        } else if (const auto* clock = std::get_if<home_unit::SetClock>(&command)) {
            UnitTime::of(clock->time.timestamp()).secondsAfter(clock->time);
        }
    }
}

QByteArrayList unitCommandSeeds()
{
    using namespace home_unit;
    const QByteArray people = encodeUnitConfiguration({{.id = "1", .familyName = "Lis", .birthDate = {1951, 8, 2}}});
    return {inputOf({Hello(), SetClock{1, {800'000'000, 60, 1}}, Configure{.bytes = people}, List(),
                     Fetch{4, 7, {0, 1}}, Acknowledge{5, {{7, 6, 0}}}, Stream()})};
}

void hearTurbine(const QByteArray& input)
{
    home_unit::TurbineStream turbine;
    double nowS = 0;
    std::size_t samples = 0;
    turbine.reset(nowS);
    turbine.begin();
    // The live session ends a recording by its length, and so does this.
    for (QByteArrayList rest = messagesIn(input); !rest.isEmpty() && samples < 3000;) {
        samples += turbine.take(framed(rest.takeFirst()), nowS += 0.1).size();
        turbine.problem(nowS);
    }
    analyseCapture(turbine.end());
}

QByteArrayList turbineSeeds()
{
    std::vector<home_unit::Message> messages{home_unit::Identity(), home_unit::Pulses()};
    home_unit::Pulses pulses{0, 0, 210, 10050};
    for (const std::int32_t periodUs : pulsesOf(test::textbookBlow(0.4)).periodsUs) {
        pulses.times.push_back((pulses.untilUs += static_cast<quint32>(periodUs)) & ~1U);
        if (pulses.times.size() == 25) {
            messages.emplace_back(pulses);
            pulses.first += 25;
            pulses.times.clear();
        }
    }
    return {inputOf(messages)};
}

/// The sensor is zeroed as soon as it can be, and then records. Its lines come on time.
void hearLineSensor(const QByteArray& input)
{
    LineReader reader({.rateHz = 20, .column = 2, .hasDecimalComma = input.contains(';')});
    double nowS = 0;
    std::size_t samples = 0;
    reader.reset(nowS);
    for (const QByteArray& line : input.split('\n')) {
        const std::size_t before = std::exchange(samples, samples + reader.take(line + '\n', nowS += 0.05).size());
        if (before < 20 && samples >= 20) {
            reader.zero();
            reader.begin();
        }
    }
    reader.problem(nowS);
    analyseCapture(reader.end());
}

QByteArrayList lineSensorSeeds()
{
    QByteArray lines = "hello\n" + QByteArray("1 f=0\n").repeated(30);
    for (const double flow : test::sampled(test::textbook::flowAt, 20, 3).samples) {
        lines += "1 f=" + QByteArray::number(flow, 'f', 2) + '\n';
    }
    return {lines, QByteArray(lines).replace(' ', ';').replace('.', ',')};
}

void hearMllp(const QByteArray& input)
{
    for (const QByteArray& answer : MllpFrames().take(input)) {
        receiptIn(answer, "1");
    }
}

QByteArrayList mllpSeeds()
{
    const QByteArray header = "MSH|^~\\&|HIS||||20240601||ACK|9|P|2.5.1\r";
    return {MllpFrames::framed(header + "MSA|AA|1\r"),
            MllpFrames::framed(header + "MSA|AE|1|No\rERR|||204^Unknown\\F\\key\r")};
}

void hearVitalograph(const QByteArray& input)
{
    for (const QByteArray& frame : vitalograph::FrameFinder().take(input)) {
        vitalograph::hasRightCheckByte(frame);
        analyse(vitalograph::testOf(frame));
    }
}

QByteArrayList vitalographSeeds()
{
    return {withCheckByte("FTD00000000423123800822510000000950900002403150715300923"),
            withCheckByte("GTD0000042VIT4502703014100733333804800861000800500302403150715301912")};
}

} // namespace pulmo::fuzz
