#include "core/formats/Hl7.h"
#include "core/formats/Loinc.h"
#include "core/formats/Numbers.h"
#include "core/formats/ReportedValues.h"
#include "core/formats/ResultMessages.h"
#include "core/formats/Units.h"

namespace pulmo {

namespace {

Patient patientOfPid(const Hl7Segment& pid)
{
    constexpr qsizetype mostIdentifiers = 10;
    const QString born = pid.text(7);
    const QString sex = pid.text(8).toUpper();
    Patient person{.familyName = pid.text(5, 1),
                   .givenName = pid.text(5, 2),
                   .birthDate = parseHl7Time(born).date,
                   .body = {sex == "F"   ? std::optional(Sex::Female)
                            : sex == "M" ? std::optional(Sex::Male)
                                         : std::nullopt}};
    if (!person.birthDate.isValid() && born.size() >= 8) {
        throw InputError(Text::tr("the birth date %1 is no date").arg(quotedExcerpt(born)), pid.line());
    }
    for (int repeat = 0; repeat < std::min(pid.repeats(3), mostIdentifiers); ++repeat) {
        const Identifier identifier{pid.text(3, 4, repeat), pid.text(3, 1, repeat)};
        if (!identifier.value.isEmpty() && !person.identifiers.contains(identifier)) {
            person.identifiers << identifier;
        }
    }
    return person;
}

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
    // PEF by a peak flow meter, and the FVC of some home devices.
    static const QHash<QString, Index> others{{"19935-6", Index::Pef}, {"19870-5", Index::Fvc}};
    return others.contains(code) ? std::optional(ValueLabel{others.value(code)}) : std::nullopt;
}

/// What both codes and both texts say. Missing if any two disagree.
std::optional<ValueLabel> labelOfObservation(const Hl7Segment& obx)
{
    std::optional<ValueLabel> meaning = ValueLabel();
    const auto add = [&](const ValueLabel& label) { meaning = meaning ? meaning->with(label) : meaning; };
    for (const Triplet& triplet : tripletsOf(obx, 3)) {
        add(labelOfLoinc(triplet.code).value_or(ValueLabel::of(triplet.code)));
        add(ValueLabel::of(triplet.text));
    }
    add({.stage = ValueLabel::of(obx.text(4)).stage});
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

/// The orders of one patient on one day form one test, until a value comes again.
class ResultMessage {
public:
    ResultMessage(const Hl7Segment& header, FileContents& contents) : m_header(header), m_contents(contents) {}

    void take(const Hl7Segment& segment)
    {
        if (segment.name() == "PID") {
            finish();
            m_patient = patientOfPid(segment);
            m_order = nullptr;
        } else if (segment.name() == "OBR") {
            m_order = &segment;
            m_isNewOrder = true;
        } else if (m_order == nullptr || m_order->text(25) == "X") {
            return;
        } else if (segment.name() == "NTE") {
            note(current(segment), segment.text(3));
        } else if (segment.name() == "OBX" && !QStringList{"X", "D", "W"}.contains(segment.text(11))) {
            takeObservation(segment);
        }
    }

    void finish()
    {
        if (m_values) {
            std::optional<Test> test = m_values->finish("hl7");
            test ? m_contents.tests.push_back(std::move(*test))
                 : m_contents.refused.push_back(noSpirometryIn(m_values->test().notes, m_header.line()));
        }
        m_values.reset();
    }

private:
    static void note(ReportedValues& values, const QString& text)
    {
        if (!text.isEmpty()) {
            values.test().notes << Text::tr("The source says: %1").arg(text.simplified().left(500));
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
        // T and D mark messages for training and debugging.
        return m_values.emplace(Test{.takenAt = time,
                                     .deviceModel = joinPresent({m_header.text(3), "(HL7)"}, " "),
                                     .body = m_patient.body,
                                     .claimed = m_patient,
                                     .simulated = QStringList{"T", "D"}.contains(m_header.text(11))});
    }

    void takeObservation(const Hl7Segment& obx)
    {
        const auto [first, second] = tripletsOf(obx, 3);
        const QString title = first.title().isEmpty() ? second.title() : first.title();
        const QString value =
            obx.text(2) == "SN" ? obx.text(5, 1).remove('=') + obx.text(5, 2) + obx.text(5, 3) : obx.text(5);
        const QString unit = obx.text(6);
        if (isObservationOf(obx, {loincHeight, "3137-7"}, "height")) {
            const std::optional<Unit> length = parseUnit(unit.startsWith("[in_") ? "in" : unit);
            const std::optional<double> written = parseNumber(value);
            current(obx).test().body.heightCm = written && length && length->dimension == Dimension::Length
                                                    ? std::optional(length->toInner(*written))
                                                    : std::nullopt;
        } else if (isObservationOf(obx, {loincWeight, "29463-7"}, "weight")) {
            const std::optional<double> written = parseNumber(value);
            current(obx).test().body.weightKg = fold(unit) == "kg" ? written
                                                : written && unit.contains("lb")
                                                    ? std::optional(std::round(*written * 4.5359237) / 10)
                                                    : std::nullopt;
        } else if (obx.text(2) == "TX" || obx.text(2) == "FT") {
            note(current(obx), value);
        } else if (obx.text(2) != "ED") {
            takeValue(obx, title, value);
        }
    }

    void takeValue(const Hl7Segment& obx, const QString& title, const QString& value)
    {
        std::optional<ValueLabel> meaning = labelOfObservation(obx);
        // Codes are often mislabelled, and nothing tells which of the two is meant.
        if (!meaning) {
            current(obx).noteMislabelled(joinPresent({obx.text(3, 1), obx.text(3, 4)}, " / "), title);
            return;
        }
        const ValueLabel order = labelOfOrder(*m_order);
        meaning->isProvoked = meaning->isProvoked || (order.isProvoked && meaning->stage != Stage::Pre);
        meaning->stage = meaning->stage ? meaning->stage : order.stage;
        const bool isMeasured = meaning->index && !meaning->isDerived && !meaning->isProvoked;
        if (isMeasured && std::exchange(m_isNewOrder, false) &&
            current(obx).has(meaning->index.value_or(Index::Fvc), meaning->stage.value_or(Stage::Pre))) {
            const Body body = current(obx).test().body;
            finish();
            current(obx).test().body = body;
        }
        ReportedValues& values = current(obx);
        values.add(*meaning, title, value, obx.text(6));
        if (obx.text(11) == "C" || m_order->text(25) == "C") {
            values.test().notes << Text::tr("The sender calls this a correction. Withdraw the test that it replaces.");
        } else if (obx.text(11) == "P" || obx.text(11) == "R") {
            values.test().notes << Text::tr("The sender calls this result preliminary.");
        }
    }

    const Hl7Segment& m_header;
    FileContents& m_contents;
    Patient m_patient;
    const Hl7Segment* m_order = nullptr;
    bool m_isNewOrder = false;
    std::optional<ReportedValues> m_values;
};

} // namespace

FileContents readHl7Results(const QByteArray& bytes)
{
    FileContents contents;
    for (const Hl7Message& message : parseHl7(bytes)) {
        try {
            const Hl7Segment& header = message.front();
            if (header.text(9) != "ORU") {
                throw InputError(
                    Text::tr("this HL7 message, of type %1, holds no result").arg(quotedExcerpt(header.text(9))),
                    header.line());
            }
            ResultMessage reader(header, contents);
            for (const Hl7Segment& segment : message) {
                reader.take(segment);
            }
            reader.finish();
        } catch (const InputError& refusal) {
            contents.refused.push_back(refusal);
        }
    }
    return withSomeTest(std::move(contents));
}

} // namespace pulmo
