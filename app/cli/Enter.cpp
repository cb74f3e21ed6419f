#include "app/cli/Command.h"
#include "core/clinic/tests/TypedResults.h"
#include "reports/exports/TestJson.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/Cautions.h"

#include <QJsonArray>

namespace pulmo::cli {
namespace {

QStringList typedKindKeys()
{
    QStringList keys;
    for (const KindDefinition* kind : typedKinds()) {
        keys << kind->kind().key();
    }
    return keys;
}

const Parameter& typedParameter(const KindDefinition& kind, const QString& key)
{
    QStringList keys;
    for (const Parameter& parameter : kind.parameters()) {
        if (parameter.prominence == Prominence::Research) {
            continue;
        }
        keys << toQString(parameter.key);
        if (keys.back() == key) {
            return parameter;
        }
    }
    throw UsageError(Text::tr("This kind of test has no value \"%1\". It has: %2.").arg(key, keys.join(", ")));
}

PerStage<Values> typedValues(const KindDefinition& kind, const QStringList& words)
{
    static const QString afterDrug = "_post";
    PerStage<Values> values;
    for (const QString& word : words) {
        if (!word.contains('=')) {
            throw UsageError(Text::tr("Write each value as KEY=VALUE, not as \"%1\".").arg(word));
        }
        const QString key = word.section('=', 0, 0).toLower();
        const bool isPost = key.endsWith(afterDrug);
        const Parameter& parameter = typedParameter(kind, isPost ? key.chopped(afterDrug.size()) : key);
        Values& ofStage = isPost ? values.post : values.pre;
        if (ofStage[parameter.key]) {
            throw UsageError(Text::tr("%1 is given twice.").arg(key));
        }
        ofStage.set(parameter.key, parameter.parse(word.section('=', 1)));
    }
    return values;
}

Status runEnter(const Call& call)
{
    call.requiredText("kind");
    TypedResult result{.kind = TestKind(call.choice("kind", typedKindKeys())),
                       .takenAt = Timestamp::fromIso(call.requiredText("date").replace(' ', 'T')),
                       .body = {.heightCm = call.number("height", plausibleHeightCm),
                                .weightKg = call.number("weight", plausibleWeightKg)},
                       .source = call.text("source"),
                       .grade = call.text("grade").toUpper()};
    if (!result.takenAt.isValid()) {
        throw UsageError(Text::tr("--date takes a date such as 2026-03-15, or 2026-03-15T09:30."));
    }
    const QString patient = call.requiredText("patient");
    result.values = typedValues(kindOf(result.kind), call.operands(1));
    if (call.has("attach")) {
        result.document = readDocument(call.requiredText("attach"));
    }
    OpenClinic clinic(call, Opening::Existing);
    const CaseFile file = clinic.open(TypedResults(clinic).enter(onlyPatient(clinic, patient).id, result).id);
    const Test& test = file.review.test;
    if (call.wantsJson()) {
        QJsonObject json = entryJson({test, file.review.summary()});
        json["interpretation"] = QJsonArray::fromStringList(presentationOf(test).verdicts(file.review));
        json["warnings"] = QJsonArray::fromStringList(warningsOf(file));
        print(json);
        return Done;
    }
    const QStringList blocks{Text::tr("Typed in for %1. Test %2").arg(file.person().label(), test.id),
                             presentationOf(test).table(file).toPlainText().chopped(1),
                             presentationOf(test).verdicts(file.review).join('\n'), cautionsOf(file).join('\n')};
    print(joinPresent(blocks, "\n\n") + '\n');
    return Done;
}

} // namespace

Command enterCommand()
{
    return {"enter",
            "KEY=VALUE...",
            Text::tr("Store a result that is typed from a report, such as feno_ppb=38, or fev1_l_post=2.4 after a "
                     "bronchodilator"),
            {{"patient", Text::tr("Whose it is: a UUID or an identifier."), "ID"},
             {"date", Text::tr("When the test was done."), "DATE"},
             {"kind", Text::tr("One of: %1.").arg(typedKindKeys().join(", ")), "KIND"},
             {"source", Text::tr("The laboratory or instrument that the report is from."), "TEXT"},
             {"height", Text::tr("As on the report. Default: the patient's record."), "CM"},
             {"weight", Text::tr("As on the report. Default: the patient's record."), "KG"},
             {"grade", Text::tr("The report's grade of a spirometry."), "LETTER"},
             {"attach", Text::tr("A PDF or a scan of the report, to keep with the result."), "FILE"}},
            runEnter};
}

} // namespace pulmo::cli
