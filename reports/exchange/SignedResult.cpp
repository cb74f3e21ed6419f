#include "reports/exchange/SignedResult.h"

#include "core/kinds/SignedReview.h"
#include "core/records/Json.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/Names.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pulmo {
namespace {

QJsonObject findingJson(const Finding& finding)
{
    return {{"code", finding.coding.code},
            {"name", finding.coding.name},
            {"loinc", finding.coding.isLoinc},
            {"short_name", finding.shortName},
            {"value", finding.value},
            {"decimals", finding.decimals},
            {"ucum", finding.ucum},
            {"predicted", toJson(finding.predicted)},
            {"lower_limit", toJson(finding.lowerLimit)},
            {"upper_limit", toJson(finding.upperLimit)},
            {"flag", finding.flag},
            {"method", finding.method},
            {"vital_sign", finding.isVitalSign}};
}

Finding findingFromJson(const QJsonObject& json)
{
    const auto number = [&](const char* key) {
        return json[key].isDouble() ? std::optional(json[key].toDouble()) : std::nullopt;
    };
    return {.coding = {json["code"].toString(), json["name"].toString(), json["loinc"].toBool()},
            .shortName = json["short_name"].toString(),
            .value = json["value"].toDouble(),
            .decimals = json["decimals"].toInt(),
            .ucum = json["ucum"].toString(),
            .predicted = number("predicted"),
            .lowerLimit = number("lower_limit"),
            .upperLimit = number("upper_limit"),
            .flag = json["flag"].toString(),
            .method = json["method"].toString(),
            .isVitalSign = json["vital_sign"].toBool()};
}

std::vector<Finding> codedValuesOf(const Review& review)
{
    const InLanguage ofCodes(Language::English);
    return presentationOf(review.test).findings(review);
}

std::optional<SignedValues> signedValuesOf(const CaseFile& file)
{
    return file.signing ? std::nullopt : file.currentSignature().value_or(Signature()).values;
}

std::vector<Finding> codedValuesOf(const SignedValues& values, const Review& review)
{
    if (values.statement.isEmpty()) {
        return codedValuesOf(withValuesOf(values.summary, review));
    }
    std::vector<Finding> findings;
    const QJsonArray stored = QJsonDocument::fromJson(values.statement)["values"].toArray();
    for (const auto& finding : stored) {
        findings.push_back(findingFromJson(finding.toObject()));
    }
    return findings;
}

struct ComparedValue {
    QString name;
    QString asSigned;
    QString today;
    bool isDerived = false; ///< A predicted value, a z-score or a change.

    bool differs() const { return asSigned != today; }
};

QString withUnit(const Finding& finding)
{
    static const QHash<QString, QString> symbols{{"1", ""}, {"{Zscore}", ""}, {"kPa.s/L", "kPa·s/L"}};
    return joinPresent({formatNumber(finding.value, finding.decimals), symbols.value(finding.ucum, finding.ucum)}, " ");
}

std::vector<ComparedValue> compareWithSigned(const SignedValues& values, const Review& review)
{
    std::vector<ComparedValue> rows;
    const auto rowOf = [&](const Finding& finding) -> ComparedValue& {
        const auto found = std::ranges::find(rows, finding.coding.name, &ComparedValue::name);
        if (found != rows.end()) {
            return *found;
        }
        return rows.emplace_back(ComparedValue{finding.coding.name, {}, {}, finding.shortName.isEmpty()});
    };
    for (const Finding& finding : codedValuesOf(values, review)) {
        rowOf(finding).asSigned = withUnit(finding);
    }
    for (const Finding& finding : codedValuesOf(review)) {
        rowOf(finding).today = withUnit(finding);
    }
    const Summary today = review.summary();
    for (const Stage stage : bothStages) {
        const QString name =
            joinPresent({Text::tr("Grades of FEV1 and FVC"), review.stages.post ? nameOf(stage) : QString()}, ", ");
        rows.push_back({name, values.summary.stages[stage].grades, today.stages[stage].grades});
    }
    std::erase_if(rows, [](const ComparedValue& row) { return row.asSigned.isEmpty() && row.today.isEmpty(); });
    return rows;
}

/// Empty unless something differs. Derived values follow the measured ones, so they count only where those agree.
std::vector<ComparedValue> reanalysedValues(const CaseFile& file)
{
    const std::optional<SignedValues> values = signedValuesOf(file);
    if (!values || values->analysisVersion == analysisVersion) {
        return {};
    }
    std::vector<ComparedValue> rows = compareWithSigned(*values, file.review);
    const bool isMeasuredAlike =
        std::ranges::none_of(rows, [](const ComparedValue& row) { return row.differs() && !row.isDerived; });
    std::erase_if(rows, [&](const ComparedValue& row) { return row.isDerived && !(isMeasuredAlike && row.differs()); });
    return std::ranges::any_of(rows, &ComparedValue::differs) ? rows : std::vector<ComparedValue>();
}

QString orNone(const QString& value)
{
    return value.isEmpty() ? Text::tr("no value") : value;
}

} // namespace

QByteArray statementOf(const CaseFile& file)
{
    QJsonArray values;
    for (const Finding& finding : codedValuesOf(file.review)) {
        values.append(findingJson(finding));
    }
    QJsonObject verdicts;
    for (const auto& [language, key] : keysOf(Language{})) {
        const InLanguage written(language);
        verdicts[toQString(key)] = QJsonArray::fromStringList(presentationOf(file.review.test).verdicts(file.review));
    }
    return QJsonDocument(QJsonObject{{"values", values}, {"verdicts", verdicts}}).toJson(QJsonDocument::Compact);
}

StatedResult reportedResult(const CaseFile& file)
{
    const Review& review = file.review;
    const std::optional<SignedValues> values = signedValuesOf(file);
    if (!values) {
        return {codedValuesOf(review), presentationOf(review.test).verdicts(review)};
    }
    StatedResult result{codedValuesOf(*values, review)};
    if (!values->statement.isEmpty()) {
        result.verdicts = QJsonDocument::fromJson(values->statement)["verdicts"][keyText(currentLanguage())]
                              .toVariant()
                              .toStringList();
    } else if (reanalysedValues(file).empty()) {
        result.verdicts = presentationOf(review.test).verdicts(review);
    } else {
        result.verdicts << Text::tr("The interpretation is in the signed report.");
    }
    return result;
}

TextTable reanalysisTable(const CaseFile& file)
{
    using Tone = TextTable::Tone;
    TextTable table{{{{}, false}, {Text::tr("As signed")}, {Text::tr("Analysed again")}}};
    for (const ComparedValue& row : reanalysedValues(file)) {
        table.rows.push_back({{row.name},
                              {orNone(row.asSigned), Tone::Strong},
                              {orNone(row.today), row.differs() ? Tone::Plain : Tone::Quiet}});
    }
    return table;
}

QString describeReanalysis(const CaseFile& file)
{
    QStringList differences;
    for (const ComparedValue& row : reanalysedValues(file)) {
        if (row.differs()) {
            differences << Text::tr("%1: signed %2, now %3").arg(row.name, orNone(row.asSigned), orNone(row.today));
        }
    }
    if (differences.isEmpty()) {
        return {};
    }
    return Text::tr("A later analysis differs from the signed result, which stands until it is signed again. %1.")
        .arg(differences.join("; "));
}

} // namespace pulmo
