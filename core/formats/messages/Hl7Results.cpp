#include "core/formats/messages/Hl7.h"
#include "core/formats/messages/Hl7Labels.h"
#include "core/formats/messages/Hl7Order.h"
#include "core/formats/messages/Hl7Patient.h"
#include "core/formats/messages/Hl7ValueIndices.h"
#include "core/formats/messages/Loinc.h"
#include "core/formats/messages/ReportedValues.h"
#include "core/formats/messages/ResultMessages.h"
#include "core/formats/orders/OrderMessages.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Units.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

/// The orders of one patient on one day form one test, until a value comes again.
class ResultMessage {
public:
    ResultMessage(const Hl7Message& message, FileContents& contents)
        : m_header(message.front()), m_transmission(transmissionOf(message)), m_contents(contents)
    {
    }

    /// One patient's orders. Cancellations come last, so that a result in the same message is known to stand.
    void take(const Hl7PatientOrders& patient, bool withResults)
    {
        m_patient = patient.pid == nullptr ? Patient() : patientIn(*patient.pid);
        m_cancellations.clear();
        for (const Hl7Order& order : patient.orders) {
            m_order = order.request;
            m_examination = order.examination();
            m_lungsOfOrder.clear();
            const Hl7ValueIndices others(order, [this](const Hl7Segment& obx) { return meaningOf(obx); });
            const bool isResult = withResults && m_order != nullptr && !order.isCancelled();
            const bool hasResult = isResult && takeResults(order, others);
            takeVoided(order, hasResult, others);
            takeOthers(order, others, isResult);
            takeVoidedLungs(order, TestKind::Volumes);
            takeVoidedLungs(order, TestKind::Transfer);
        }
        finish();
        std::ranges::move(m_cancellations, std::back_inserter(m_contents.tests));
    }

private:
    void finish()
    {
        if (m_values) {
            std::vector<Test> tests = m_values->finishWithChallenge("hl7");
            addOtherTests(tests, m_values->test());
            if (tests.empty() && m_cancellations.empty()) {
                m_contents.refused.push_back(noSpirometryIn(m_values->test().notes, m_header.line()));
            }
            std::ranges::move(tests, std::back_inserter(m_contents.tests));
        }
        m_values.reset();
        m_lungsOfOrder.clear();
        m_challengeStart.reset();
    }

    /// `sitting` has the height and weight, and the notes on what was not read.
    void addOtherTests(std::vector<Test>& tests, const Test& sitting)
    {
        QStringList unread = tests.empty() ? sitting.notes : QStringList();
        unread.removeIf([](const QString& note) { return hasNotice({note}, "source-says"); });
        for (Test& test : std::exchange(m_others, {})) {
            test.body = test.claimed.body = sitting.body;
            test.claimed.simulated = test.simulated;
            test.notes << std::exchange(unread, {});
            test.notes.removeDuplicates();
            test.identity = identityOfValues("hl7", test);
            tests.push_back(std::move(test));
        }
    }

    void takeOthers(const Hl7Order& order, const Hl7ValueIndices& others, bool isResult)
    {
        std::vector<Test> results;
        if (isResult && m_values) {
            const Timestamp time = order.time().isValid() ? order.time() : m_values->test().takenAt;
            results = others.results(testAt(time), m_values->test().notes);
        }
        for (Test& cancellation : others.cancellations(testAt(order.time()), results)) {
            cancellation.identity = identityOfValues("hl7", cancellation);
            m_cancellations.push_back(std::move(cancellation));
        }
        for (const Test& test : results) {
            joinValueTest(m_others, test);
        }
    }

    /// Returns whether the order has a measured value of spirometry.
    bool takeResults(const Hl7Order& order, const Hl7ValueIndices& others)
    {
        m_isNewOrder = true;
        SentAs status = SentAs::Final;
        for (const Hl7Segment* segment : order.details) {
            if (segment->name() == "NTE") {
                note(current(*segment), segment->text(3));
            } else if (others.holds(*segment) && !isVoided(*segment)) {
                // Any first value gives the spirometry its time, by which one that is stored already is known.
                current(*segment);
                status = status == SentAs::Final ? order.statusOf(*segment) : status;
            } else if (!isVoided(*segment)) {
                takeObservation(*segment);
                status = status == SentAs::Final ? order.statusOf(*segment) : status;
            }
        }
        if (m_values && m_values->isChallenge() && !m_challengeStart) {
            m_challengeStart = parseHl7Time(m_order->text(7)).toIso();
        }
        if (!m_values) {
            return false;
        }
        for (const TestKind& kind : m_lungsOfOrder) {
            markAsSent(m_values->lungs(kind, m_examination).test(), order, status);
        }
        if (!m_isNewOrder) {
            markAsSent(m_values->test(), order, status);
        }
        return !m_isNewOrder;
    }

    static void markAsSent(Test& test, const Hl7Order& order, SentAs status)
    {
        Transmission& sent = test.transmission.value();
        order.addNumbersTo(sent);
        sent.status = sent.status == SentAs::Corrected || status == SentAs::Final ? sent.status : status;
        if (status == SentAs::Preliminary) {
            test.notes << notice("preliminary");
        }
    }

    /// The values that an order takes back correct its result if it has one, and else cancel the stored one.
    void takeVoided(const Hl7Order& order, bool hasResult, const Hl7ValueIndices& others)
    {
        ReportedValues cancellation(testAt(order.time()));
        std::vector<std::pair<Stage, Index>> takenBack;
        QStringList notes;
        bool hasOtherValues = false;
        for (const Hl7Segment* segment : order.details) {
            if (segment->name() == "NTE" && !segment->text(3).isEmpty()) {
                notes << sourceNote(segment->text(3));
            }
            if (segment->name() == "NTE" || !(order.isCancelled() || isVoided(*segment))) {
                continue;
            }
            const ValueLabel meaning = meaningOf(*segment).value_or(ValueLabel());
            const bool isOfBlow = meaning.index && !meaning.lungIn(m_examination);
            if (isOfBlow && !meaning.isDerived && !meaning.isProvoked && !meaning.isLoose) {
                takenBack.emplace_back(meaning.stage.value_or(Stage::Pre), *meaning.index);
                cancellation.add(meaning, {}, valueOfObservation(*segment), segment->text(6));
            } else {
                hasOtherValues = hasOtherValues || segment->text(2) == "NM" || others.holds(*segment);
            }
        }
        if (hasResult && m_values) {
            std::ranges::copy(takenBack, std::back_inserter(m_values->test().transmission.value().takenBack));
            return;
        }
        const bool isOfOthers = hasOtherValues || others.isWholeOrder();
        if (order.isOfAnotherExamination() || (takenBack.empty() && (!order.isCancelled() || isOfOthers))) {
            return;
        }
        if (takenBack.empty() && m_order != nullptr && labelOfOrder(*m_order).stage == Stage::Post) {
            takenBack = {{Stage::Post, Index::Fev1}, {Stage::Post, Index::Fvc}};
        }
        const PerStage<DeviceResult> listed = cancellation.test().device;
        cancellation.finish("hl7");
        Test& test = m_cancellations.emplace_back(cancellation.test());
        test.device = listed;
        test.notes = notes;
        test.flags = {TestFlag::Cancelled};
        test.transmission.value().takenBack = takenBack;
        order.addNumbersTo(test.transmission.value());
    }

    /// The same for lung volumes or transfer.
    void takeVoidedLungs(const Hl7Order& order, const TestKind& kind)
    {
        ReportedLungValues listed(kind);
        Transmission sent = m_transmission;
        for (const Hl7Segment* segment : order.details) {
            const bool isTakenBack = segment->name() == "OBX" && (order.isCancelled() || isVoided(*segment));
            const std::optional<ReportedLungValue> value = isTakenBack ? lungValueOf(*segment) : std::nullopt;
            if (value && kindHolding(value->meaning.index) == kind) {
                sent.othersTakenBack.emplace_back(value->stage, keyOf(value->meaning.index));
                listed.add(*value);
            }
        }
        if (m_values && m_lungsOfOrder.contains(kind)) {
            Transmission& own = m_values->lungs(kind, m_examination).test().transmission.value();
            std::ranges::copy(sent.othersTakenBack, std::back_inserter(own.othersTakenBack));
            return;
        }
        const bool isOfKind = m_examination != Examination::Any &&
                              (m_examination == Examination::Transfer) == (kind == TestKind::Transfer);
        const bool namesValues = std::ranges::any_of(
            sent.othersTakenBack, [](const auto& named) { return named.second != keyOf(LungIndex::Hb); });
        if (!namesValues && !(order.isCancelled() && isOfKind)) {
            return;
        }
        order.addNumbersTo(sent);
        listed.test().transmission = sent;
        listed.test().notes.clear();
        m_cancellations.push_back(listed.finish("hl7", testAt(order.time())));
        m_cancellations.back().flags = {TestFlag::Cancelled};
    }

    Test testAt(const Timestamp& time) const
    {
        // T and D mark messages for training and debugging.
        return {.takenAt = time,
                .deviceModel = joinPresent({m_header.text(3), "(HL7)"}, " "),
                .body = m_patient.body,
                .claimed = m_patient,
                .simulated = QStringList{"T", "D"}.contains(m_header.text(11)),
                .transmission = m_transmission};
    }

    static QString sourceNote(const QString& text) { return notice("source-says", text.simplified().left(500)); }

    static void note(ReportedValues& values, const QString& text)
    {
        if (!text.isEmpty()) {
            values.test().notes << sourceNote(text);
        }
    }

    ReportedValues& current(const Hl7Segment& segment)
    {
        const Timestamp ordered = parseHl7Time(m_order->text(7));
        const Timestamp time = ordered.isValid() ? ordered : parseHl7Time(segment.text(14));
        if (m_values && (!time.isValid() || time.date == m_values->test().takenAt.date)) {
            return *m_values;
        }
        if (!time.isValid()) {
            throw InputError(Text::tr("the result has no valid date"), m_order->line());
        }
        finish();
        return m_values.emplace(testAt(time));
    }

    void takeObservation(const Hl7Segment& obx)
    {
        const QString title = titleOfObservation(obx);
        const QString value = valueOfObservation(obx);
        if (isBodyMeasure(obx)) {
            takeBodyMeasure(obx, current(obx).test().body);
        } else if (obx.text(2) == "TX" || obx.text(2) == "FT") {
            note(current(obx), value);
        } else if (const std::optional<ReportedLungValue> ofLungs = lungValueOf(obx)) {
            takeLungValue(obx, *ofLungs);
        } else if (obx.text(2) != "ED") {
            takeValue(obx, title, value);
        }
    }

    /// What its own labels and its order say of a value. Missing if they disagree.
    std::optional<ValueLabel> meaningOf(const Hl7Segment& obx) const
    {
        std::optional<ValueLabel> meaning = labelOfObservation(obx);
        if (!meaning || m_order == nullptr) {
            return meaning;
        }
        const ValueLabel order = labelOfOrder(*m_order);
        const QString time = parseHl7Time(m_order->text(7)).toIso();
        const bool isRecovery =
            m_challengeStart && time >= *m_challengeStart && time.left(10) == m_challengeStart->left(10);
        if (order.isProvoked || isRecovery) {
            meaning = meaning->inChallenge(titleOfObservation(obx) + ' ' + obx.text(4));
        }
        meaning->stage = meaning->stage ? meaning->stage : order.stage;
        return meaning;
    }

    std::optional<ReportedLungValue> lungValueOf(const Hl7Segment& obx) const
    {
        const ValueLabel meaning = meaningOf(obx).value_or(ValueLabel());
        const std::optional<LungLabel> lung = meaning.lungIn(m_examination);
        if (!lung || obx.text(2) == "ED") {
            return std::nullopt;
        }
        return ReportedLungValue{*lung, meaning.stage.value_or(Stage::Pre), titleOfObservation(obx),
                                 valueOfObservation(obx), obx.text(6)};
    }

    void takeLungValue(const Hl7Segment& obx, const ReportedLungValue& value)
    {
        const LungIndex index = value.meaning.index;
        const TestKind& kind = kindHolding(index);
        ReportedValues& values = current(obx);
        // A blood count may have an order and a time of its own, which are not the test's.
        if (index != LungIndex::Hb && m_lungsOfOrder.insert(kind).second) {
            if (values.lungs(kind, m_examination).has(index, value.stage)) {
                values.closeLungs(kind);
            }
            if (Test& test = values.lungs(kind, m_examination).test(); !test.transmission) {
                test.transmission = m_transmission;
                test.takenAt = parseHl7Time(m_order->text(7));
            }
        }
        values.lungs(kind, m_examination).add(value);
    }

    void takeValue(const Hl7Segment& obx, const QString& title, const QString& value)
    {
        const std::optional<ValueLabel> meaning = meaningOf(obx);
        // Codes are often mislabelled, and nothing tells which of the two is meant.
        if (!meaning) {
            current(obx).noteMislabelled(joinPresent({obx.text(3, 1), obx.text(3, 4)}, " / "), title);
            return;
        }
        const bool isMeasured = meaning->index && !meaning->isDerived && !meaning->isProvoked;
        if (isMeasured && std::exchange(m_isNewOrder, false) &&
            current(obx).has(meaning->index.value_or(Index::Fvc), meaning->stage.value_or(Stage::Pre))) {
            const Demographics body = current(obx).test().body;
            finish();
            current(obx).test().body = body;
        }
        current(obx).add(*meaning, title, value, obx.text(6));
    }

    const Hl7Segment& m_header;
    Transmission m_transmission;
    FileContents& m_contents;
    Patient m_patient;
    const Hl7Segment* m_order = nullptr;
    Examination m_examination = Examination::Any;
    std::set<TestKind> m_lungsOfOrder; ///< The kinds that the order has given values to.
    bool m_isNewOrder = false;
    std::optional<ReportedValues> m_values;
    std::optional<QString> m_challengeStart; ///< As ISO 8601.
    std::vector<Test> m_others;              ///< Of the kinds that Hl7ValueIndices reads, beside m_values.
    std::vector<Test> m_cancellations;
};

} // namespace

FileContents readHl7Results(const QByteArray& bytes)
{
    FileContents contents;
    const std::vector<Hl7Message> messages = parseHl7(bytes);
    // Orders have a reader of their own, and are no fault in a file that holds something else too.
    const bool hasOnlyOrders = std::ranges::all_of(messages, isOrderMessage);
    for (const Hl7Message& message : messages) {
        try {
            const Hl7Segment& header = message.front();
            const bool isResult = header.text(9) == "ORU";
            const std::size_t testsBefore = contents.tests.size();
            // An order message counts only for what it cancels.
            if (isResult || QStringList{"ORM", "OMG"}.contains(header.text(9))) {
                ResultMessage reader(message, contents);
                for (const Hl7PatientOrders& patient : ordersOf(message)) {
                    reader.take(patient, isResult);
                }
            }
            if (!isResult && contents.tests.size() == testsBefore && (hasOnlyOrders || !isOrderMessage(message))) {
                throw InputError(
                    Text::tr("this HL7 message, of type %1, holds no result").arg(quotedExcerpt(header.text(9))),
                    header.line());
            }
        } catch (const InputError& refusal) {
            contents.refused.push_back(refusal);
        }
    }
    return withSomeTest(std::move(contents));
}

} // namespace pulmo
