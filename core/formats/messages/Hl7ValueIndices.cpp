#include "core/formats/messages/Hl7ValueIndices.h"

#include "core/formats/messages/Hl7Labels.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

/// By both of its codes with their texts, which must not disagree.
ValueIndexLabel valueIndexOfObservation(const Hl7Segment& obx, WalkContext walk)
{
    const ValueIndexLabel first = valueIndexCoded(obx.text(3, 1), obx.text(3, 2), walk);
    const ValueIndexLabel second = valueIndexCoded(obx.text(3, 4), obx.text(3, 5), walk);
    if (first.index == nullptr) {
        return second;
    }
    return second.index == nullptr || second.index == first.index ? first : ValueIndexLabel();
}

} // namespace

Hl7ValueIndices::Hl7ValueIndices(const Hl7Order& order, const Meaning& meaningOf) : m_order(order)
{
    const QString title =
        order.request == nullptr ? QString() : order.request->text(4, 1) + ' ' + order.request->text(4, 2);
    m_titled = order.examination() == Examination::Any ? valueKindNamed(title) : std::nullopt;
    std::vector<const Hl7Segment*> observations;
    QStringList labels;
    for (const Hl7Segment* segment : order.details) {
        if (segment->name() == "OBX" && !QStringList{"ED", "TX", "FT"}.contains(segment->text(2))) {
            observations.push_back(segment);
            labels << segment->text(3, 1) << segment->text(3, 2);
        }
    }
    const WalkContext walk = walkContextOf(title, labels);
    for (const Hl7Segment* obx : observations) {
        ReportedValueIndex value{valueIndexOfObservation(*obx, walk), titleOfObservation(*obx),
                                 valueOfObservation(*obx), obx->text(6)};
        if (value.meaning.index == nullptr) {
            continue;
        }
        // An order's bronchodilator or challenge is no concern of a kind that has no stages.
        const std::optional<ValueLabel> meaning = value.hasStages() ? meaningOf(*obx) : labelOfObservation(*obx);
        if (!meaning || meaning->index || meaning->lung || meaning->isDerived || meaning->isProvoked) {
            continue;
        }
        if (value.meaning.index->kind != "walk") {
            value.meaning.stage = meaning->stage;
        }
        if (value.isReadable()) {
            m_values.emplace(obx, value);
        }
    }
}

std::vector<Test> Hl7ValueIndices::results(const Test& common, QStringList& leftOut) const
{
    ReportedValueIndices values;
    Test start = common;
    Transmission& sent = start.transmission.value();
    for (const Hl7Segment* segment : m_order.details) {
        const bool isText = segment->name() == "OBX" && QStringList{"TX", "FT"}.contains(segment->text(2));
        const QString remark = segment->text(isText ? 5 : 3).simplified().left(500);
        if ((segment->name() == "NTE" || (isText && !isVoided(*segment))) && !remark.isEmpty()) {
            start.notes << notice("source-says", remark);
        } else if (holds(*segment) && !isVoided(*segment)) {
            values.add(m_values.at(segment));
            sent.status = sent.status == SentAs::Final ? m_order.statusOf(*segment) : sent.status;
        }
    }
    if (sent.status == SentAs::Preliminary) {
        start.notes << notice("preliminary");
    }
    m_order.addNumbersTo(sent);
    return values.finish(start, leftOut);
}

std::vector<Test> Hl7ValueIndices::cancellations(const Test& common, std::vector<Test>& results) const
{
    std::vector<Test> cancelled;
    const auto testOf = [&](const TestKind& kind) -> Test& {
        for (std::vector<Test>* tests : {&results, &cancelled}) {
            if (const auto found = std::ranges::find(*tests, kind, &Test::kind); found != tests->end()) {
                return *found;
            }
        }
        Test& test = cancelled.emplace_back(common);
        test.kind = kind;
        test.flags = {TestFlag::Cancelled};
        m_order.addNumbersTo(test.transmission.value());
        return test;
    };
    ReportedValueIndices listed;
    for (const auto& [obx, value] : m_values) {
        if (m_order.isCancelled() || isVoided(*obx)) {
            const ValueIndex& index = *value.meaning.index;
            Transmission& sent = testOf(kindHolding(index)).transmission.value();
            sent.othersTakenBack.emplace_back(value.meaning.stage.value_or(Stage::Pre), index.key);
            listed.add(value);
        }
    }
    if (m_titled && m_order.isCancelled()) {
        testOf(*m_titled);
    }
    // The values that it lists tell which stored test is meant.
    QStringList unused;
    for (const Test& named : listed.finish(common, unused)) {
        if (const auto found = std::ranges::find(cancelled, named.kind, &Test::kind); found != cancelled.end()) {
            found->device = named.device;
        }
    }
    return cancelled;
}

} // namespace pulmo
