#include "core/formats/messages/GdtDialects.h"
#include "core/formats/messages/Provocation.h"
#include "core/formats/messages/ReportedValueIndices.h"
#include "core/formats/messages/ReportedValues.h"
#include "core/formats/messages/ResultMessages.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

Timestamp gdtTimeOf(const GdtRecord& record)
{
    const bool hasOwn = !record.text(GdtId::Date).isEmpty();
    const QString day = record.text(hasOwn ? GdtId::Date : GdtId::ValueDate);
    const QString time = record.text(hasOwn ? GdtId::Time : GdtId::ValueTime);
    const Timestamp stamp{parseGdtDate(day), QTime::fromString(time, time.size() == 4 ? "HHmm" : "HHmmss")};
    if (!stamp.isValid()) {
        throw InputError(Text::tr("the result has no valid date"));
    }
    return stamp;
}

/// ERGO is an exercise test. Of the provocations, PROV04 is the one with a bronchodilator.
bool isChallengeKind(const QString& kind)
{
    const QString code = fold(kind.left(100));
    return code.startsWith("ergo") || (code.startsWith("prov") && code != "prov04") || namesProvocation(code);
}

/// Missing unless it is the patient's own value of oscillometry, a walk, mouth pressures, a score or FeNO.
std::optional<ReportedValueIndex> gdtValueIndexOf(const GdtRecord& group, const QString& kind, WalkContext walk)
{
    const QString title = group.text(GdtId::ValueId);
    const QString name = group.text(GdtId::ValueName);
    const ReportedValueIndex value{valueIndexCoded(title, name, walk), title, group.text(GdtId::Value),
                                   group.text(GdtId::Unit)};
    std::optional<ValueLabel> meaning = ValueLabel::of(title).with(ValueLabel::of(name));
    if (meaning && value.hasStages() && isChallengeKind(kind)) {
        meaning = meaning->inChallenge(title);
    }
    const bool isOwn = meaning && !meaning->index && !meaning->lung && !meaning->isProvoked;
    return isOwn && value.isReadable() ? std::optional(value) : std::nullopt;
}

/// `group` holds the fields of one value, in a record of that kind of test.
void addGdtValue(ReportedValues& values, const GdtRecord& group, const QString& kind)
{
    const QString title = group.text(GdtId::ValueId);
    std::optional<ValueLabel> meaning = ValueLabel::of(title).with(ValueLabel::of(group.text(GdtId::ValueName)));
    if (!meaning) {
        values.noteMislabelled(title, group.text(GdtId::ValueName));
        return;
    }
    if (isChallengeKind(kind)) {
        meaning = meaning->inChallenge(title);
    }
    // A record has one kind, and a plethysmograph's often holds the spirometry too, whose VC it then is.
    const Examination examination = meaning->index ? Examination::Any : examinationNamed(kind);
    if (const std::optional<LungLabel> lung = meaning->lungIn(examination)) {
        values.lungs(kindHolding(lung->index), Examination::Any)
            .add(
                {*lung, meaning->stage.value_or(Stage::Pre), title, group.text(GdtId::Value), group.text(GdtId::Unit)});
    } else {
        values.add(*meaning, title, group.text(GdtId::Value), group.text(GdtId::Unit));
    }
}

} // namespace

InputError noSpirometryIn(const QStringList& notes, int line)
{
    return InputError(joinPresent({Text::tr("the message holds no value of lung function that can be used"),
                                   inWords(notes.mid(0, 3)).join(' ')},
                                  ". "),
                      line);
}

std::vector<Test> resultsOf(const GdtRecord& record)
{
    if (record.type != GdtType::Result) {
        throw InputError(Text::tr("this GDT record, of type %1, holds no result").arg(static_cast<int>(record.type)));
    }
    const Patient person = record.patient();
    ReportedValues values({.takenAt = gdtTimeOf(record),
                           .deviceModel = joinPresent({record.text(GdtId::Sender), "(GDT)"}, " "),
                           .body = person.body,
                           .claimed = person,
                           .simulated = record.text(GdtId::Comment) == gdtSimulated,
                           .transmission = Transmission()});
    // A value's fields follow its id.
    std::vector<GdtRecord> groups;
    for (const GdtField& field : record.fields) {
        if (field.id == GdtId::ValueId) {
            groups.emplace_back();
        }
        if (!groups.empty()) {
            groups.back().fields.push_back(field);
        }
        if ((field.id == GdtId::Finding || field.id == GdtId::Comment || field.id == GdtId::ValueRemark) &&
            !field.text.isEmpty()) {
            values.test().notes << notice("source-says", field.text);
        }
    }
    const QString kind = record.text(GdtId::TestKind);
    QStringList labels;
    for (const GdtRecord& group : groups) {
        labels << group.text(GdtId::ValueId) << group.text(GdtId::ValueName);
    }
    const WalkContext walk = walkContextOf(kind, labels);
    const Test common = values.test();
    ReportedValueIndices others;
    for (const GdtRecord& group : groups) {
        if (const std::optional<ReportedValueIndex> value = gdtValueIndexOf(group, kind, walk)) {
            others.add(*value);
        } else {
            addGdtValue(values, group, kind);
        }
    }
    std::vector<Test> otherTests = others.finish(common, values.test().notes);
    std::vector<Test> tests = values.finishWithChallenge("gdt");
    for (Test& test : otherTests) {
        test.body = test.claimed.body = values.test().body;
        test.claimed.simulated = test.simulated;
        test.notes << (tests.empty() ? values.test().notes : QStringList());
        test.notes.removeDuplicates();
        test.identity = identityOfValues("gdt", test);
        tests.push_back(std::move(test));
    }
    if (tests.empty()) {
        throw noSpirometryIn(values.test().notes, record.fields.back().line);
    }
    return tests;
}

FileContents readGdtResults(const QByteArray& bytes)
{
    FileContents contents;
    for (const GdtRecord& record : parseGdt(bytes)) {
        try {
            std::ranges::move(resultsOf(record), std::back_inserter(contents.tests));
        } catch (const InputError& refusal) {
            contents.refused.push_back(refusal);
        }
    }
    return withSomeTest(std::move(contents));
}

FileContents withSomeTest(FileContents contents)
{
    if (contents.tests.empty()) {
        throw contents.refused.empty() ? noSpirometryIn({}, 0) : InputError(contents.refused.front());
    }
    return contents;
}

} // namespace pulmo
