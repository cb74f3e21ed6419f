#include "reports/exchange/SignedResult.h"

#include "core/kinds/SignedReview.h"
#include "core/records/Json.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/FindingText.h"
#include "reports/wording/Names.h"

#include <QCryptographicHash>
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

/// Of the signature that is being made, or else of the current one.
QByteArray standingStatement(const CaseFile& file)
{
    const std::optional<Signature> signature = file.signing ? file.signing : file.currentSignature();
    return signature.value_or(Signature()).values.value_or(SignedValues()).statement;
}

/// What the test shows by itself, and then any large fall since earlier visits.
QStringList verdictsWithFall(const CaseFile& file)
{
    const Presentation& kind = presentationOf(file.review.test);
    QStringList sentences = kind.verdicts(file.review);
    if (const QString fall = describeLargeFall(file); !fall.isEmpty()) {
        sentences.insert(sentences.size() - kind.quality(file.review).size(), fall);
    }
    return sentences;
}

/// The other tests of its visit without which its interpretation would read otherwise.
QStringList testsDrawnOnBy(const Review& review)
{
    QStringList ids;
    if (review.sameVisit.empty()) {
        return ids;
    }
    const Presentation& kind = presentationOf(review.test);
    const QStringList verdicts = kind.verdicts(review);
    Review without = review;
    for (const TestEntry& other : review.sameVisit) {
        without.sameVisit = review.sameVisit;
        std::erase_if(without.sameVisit, [&](const TestEntry& entry) { return entry.test.id == other.test.id; });
        if (kind.verdicts(without) != verdicts) {
            ids << other.test.id;
        }
    }
    return ids;
}

} // namespace

QByteArray statementOf(const CaseFile& file, const QString& physicianText)
{
    QJsonArray values;
    for (const Finding& finding : codedValuesOf(file.review)) {
        values.append(findingJson(finding));
    }
    QJsonObject verdicts;
    QJsonObject quality;
    for (const auto& [language, key] : keysOf(Language{})) {
        const InLanguage written(language);
        verdicts[toQString(key)] = QJsonArray::fromStringList(verdictsWithFall(file));
        quality[toQString(key)] = QJsonArray::fromStringList(presentationOf(file.review.test).quality(file.review));
    }
    QJsonObject statement{{"values", values}, {"verdicts", verdicts}, {"quality", quality}};
    if (const QStringList drawnOn = testsDrawnOnBy(file.review); !drawnOn.isEmpty()) {
        statement["drawn_on"] = QJsonArray::fromStringList(drawnOn);
    }
    if (const QString text = tidyPhysicianText(physicianText); !text.isEmpty()) {
        statement["physician_text"] = text;
        statement["basis"] = interpretationBasis(file);
    }
    return QJsonDocument(statement).toJson(QJsonDocument::Compact);
}

StatedResult reportedResult(const CaseFile& file)
{
    const Review& review = file.review;
    const std::optional<SignedValues> values = signedValuesOf(file);
    StatedResult result{values ? codedValuesOf(*values, review) : codedValuesOf(review),
                        shownInterpretation(file).paragraphs};
    if (const QByteArray statement = standingStatement(file); !statement.isEmpty()) {
        result.verdicts << qualityIn(statement);
    } else if (reanalysedValues(file).empty()) {
        result.verdicts << presentationOf(review.test).quality(review);
    }
    return result;
}

ShownInterpretation shownInterpretation(const CaseFile& file)
{
    const QByteArray statement = standingStatement(file);
    if (const QString text = physicianTextIn(statement).text; !text.isEmpty()) {
        return {text.split('\n', Qt::SkipEmptyParts), true};
    }
    if (!statement.isEmpty()) {
        return {automaticTextIn(statement)};
    }
    if (!reanalysedValues(file).empty()) {
        return {{Text::tr("The interpretation is in the signed report.")}};
    }
    QStringList sentences = automaticInterpretation(file);
    // A signature of format 8 kept no text, and its signer saw no such sentence.
    if (file.currentSignature()) {
        sentences.removeAll(describeLargeFall(file));
    }
    return {sentences};
}

QStringList automaticInterpretation(const CaseFile& file)
{
    const Presentation& kind = presentationOf(file.review.test);
    QStringList sentences = verdictsWithFall(file);
    sentences.removeIf([quality = kind.quality(file.review)](const QString& line) { return quality.contains(line); });
    return sentences;
}

QString interpretationBasis(const CaseFile& file)
{
    const InLanguage ofDigest(Language::English);
    QStringList facts = verdictsWithFall(file);
    for (const Finding& finding : codedValuesOf(file.review)) {
        facts << finding.coding.code << finding.written(finding.value) << finding.written(finding.lowerLimit)
              << finding.written(finding.upperLimit);
    }
    return QCryptographicHash::hash(facts.join('\n').toUtf8(), QCryptographicHash::Sha256).first(12).toHex();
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
