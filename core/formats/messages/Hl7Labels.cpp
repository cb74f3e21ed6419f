#include "core/formats/messages/Hl7Labels.h"

#include "core/formats/messages/Loinc.h"
#include "core/records/Strings.h"

namespace pulmo {
namespace {

/// A code with its text. A coded field may say one thing twice: in components 1 to 3, and in 4 to 6.
struct Triplet {
    QString code;
    QString text;

    const QString& title() const { return text.isEmpty() ? code : text; }
};

std::array<Triplet, 2> tripletsOf(const Hl7Segment& segment, int field)
{
    return {Triplet{segment.text(field, 1), segment.text(field, 2)},
            Triplet{segment.text(field, 4), segment.text(field, 5)}};
}

std::optional<ValueLabel> labelOfLoinc(const QString& code)
{
    const auto is = [wanted = code.toStdString()](std::string_view known) { return !known.empty() && known == wanted; };
    for (const LoincCodes& codes : loincCodes) {
        for (const Stage stage : bothStages) {
            if (is(codes.atStage[stage])) {
                return ValueLabel{codes.index, stage};
            }
            if (is(codes.predicted) || is(codes.percent) || is(codes.percentAtStage[stage]) || is(codes.change)) {
                return ValueLabel{.isDerived = true};
            }
        }
        if (is(codes.measured)) {
            return ValueLabel{codes.index};
        }
    }
    if (isDerivedLungLoinc(code)) {
        return ValueLabel{.isDerived = true};
    }
    if (const std::optional<LungLabel> lung = lungLabelOfLoinc(code)) {
        static const QHash<QString, std::optional<Stage>> stages{{"81454-1", Stage::Pre}, {"81455-8", Stage::Post}};
        return ValueLabel{.stage = stages.value(code), .lung = lung};
    }
    // PEF by a peak flow meter, the FVC of some home devices, and the slow values as lung volumes code them.
    static const QHash<QString, Index> others{{"19935-6", Index::Pef},
                                              {"19870-5", Index::Fvc},
                                              {"19867-1", Index::Vc},
                                              {"19848-1", Index::Ic},
                                              {"19924-0", Index::Erv}};
    return others.contains(code) ? std::optional(ValueLabel{others.value(code)}) : std::nullopt;
}

} // namespace

std::optional<ValueLabel> labelOfObservation(const Hl7Segment& obx)
{
    std::optional<ValueLabel> meaning = ValueLabel();
    const auto add = [&](const ValueLabel& label) { meaning = meaning ? meaning->with(label) : meaning; };
    for (const Triplet& triplet : tripletsOf(obx, 3)) {
        add(labelOfLoinc(triplet.code).value_or(ValueLabel::of(triplet.code)));
        add(ValueLabel::of(triplet.text));
    }
    const ValueLabel subId = ValueLabel::of(obx.text(4));
    add({.stage = subId.stage, .isProvoked = subId.isProvoked});
    return meaning;
}

ValueLabel labelOfOrder(const Hl7Segment& obr)
{
    ValueLabel order;
    for (const Triplet& triplet : tripletsOf(obr, 4)) {
        const ValueLabel titled = ValueLabel::ofOrder(triplet.title());
        order.isProvoked = order.isProvoked || titled.isProvoked;
        for (const std::optional<Stage> stage : {labelOfLoinc(triplet.code).value_or(ValueLabel()).stage, titled.stage,
                                                 ValueLabel::ofOrder(triplet.code).stage}) {
            order.stage = order.stage ? order.stage : stage;
        }
    }
    return order;
}

bool isObservationOf(const Hl7Segment& obx, const QStringList& codes, const QString& name)
{
    return std::ranges::any_of(tripletsOf(obx, 3), [&](const Triplet& triplet) {
        return codes.contains(triplet.code) || fold(triplet.title()) == name;
    });
}

QString titleOfObservation(const Hl7Segment& obx)
{
    const auto [first, second] = tripletsOf(obx, 3);
    return first.title().isEmpty() ? second.title() : first.title();
}

QString valueOfObservation(const Hl7Segment& obx)
{
    return obx.text(2) == "SN" ? obx.text(5, 1).remove('=') + obx.text(5, 2) + obx.text(5, 3) : obx.text(5);
}

} // namespace pulmo
