#include "core/records/lab/TrainedModel.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace pulmo {

namespace {

constexpr QLatin1String modelFormat("pulmodesk-ecg-model");
constexpr int modelFormatVersion = 1;

// Each type's fields are listed once, for writing and for reading.
void fields(Discriminant& d, auto&& field)
{
    field("variables", d.variables);
    field("wilks_lambda", d.wilksLambda);
    field("centroids", d.centroids);
    field("covariance", d.covariance);
    field("coefficients", d.coefficients);
    field("constants", d.constants);
}

void fields(JointDiscriminant& d, auto&& field)
{
    field("leads", d.leads);
    field("scales", d.scales);
    field("centroids", d.centroids);
    field("factors", d.factors);
    field("ridge", d.ridge);
    field("shrinkage", d.shrinkage);
    field("temperature", d.temperature);
}

void fields(CanonicalVariates& v, auto&& field)
{
    field("weights", v.weights);
    field("constants", v.constants);
    field("eigenvalues", v.eigenvalues);
}

void fields(EcgModel& m, auto&& field)
{
    field("feature_version", m.featureVersion);
    field("method", m.method);
    field("groups", m.groupNames);
    field("group_sizes", m.groupSizes);
    field("per_lead", m.perLead);
    field("joint", m.joint);
    field("canonical", m.canonical);
    field("far_limit", m.farLimit);
}

void fields(HeldOutVerdict& v, auto&& field)
{
    field("case", v.caseNumber);
    field("patient", v.patient);
    field("fold", v.fold);
    field("group", v.group);
    field("verdict", v.verdict);
    field("posteriors", v.posteriors);
}

void fields(EcgValidation& v, auto&& field)
{
    field("patients", v.patients);
    field("folds", v.folds);
    field("accuracy", v.accuracy);
    field("accuracy_low", v.accuracyLow);
    field("accuracy_high", v.accuracyHigh);
    field("balanced_accuracy", v.balancedAccuracy);
    field("macro_auc", v.macroAuc);
    field("mean_top_posterior", v.meanTopPosterior);
    field("largest_group_rate", v.largestGroupRate);
    field("matrix", v.matrix);
    field("cases", v.cases);
}

void fields(CanonicalPlot& p, auto&& field)
{
    field("cases", p.cases);
    field("centroids", p.centroids);
}

void fields(EcgFeatures& f, auto&& field)
{
    for (const Lead lead : allLeads) {
        field(keyText(lead) + "_cycle_mv", f.leads[lead].cycleMv);
        field(keyText(lead) + "_periodogram", f.leads[lead].periodogram);
    }
}

void fields(TrainedModel& t, auto&& field)
{
    field("model", t.model);
    field("validation", t.validation);
    field("plot", t.plot);
    field("means", t.means);
    field("simulated", t.simulated);
}

template <typename Value>
QJsonValue encoded(Value& value)
{
    if constexpr (std::is_arithmetic_v<Value>) {
        return value;
    } else if constexpr (std::is_enum_v<Value>) {
        return keyText(value);
    } else if constexpr (std::is_same_v<Value, std::string>) {
        return toQString(value);
    } else if constexpr (requires { value.begin(); }) {
        QJsonArray array;
        for (auto& item : value) {
            array.append(encoded(item));
        }
        return array;
    } else {
        QJsonObject object;
        fields(value, [&](const QString& key, auto& field) { object.insert(key, encoded(field)); });
        return object;
    }
}

void requireWhole(bool isWhole)
{
    if (!isWhole) {
        throw Error(Text::tr("the model is damaged or incomplete"));
    }
}

template <typename Value>
void decode(const QJsonValue& json, Value& value)
{
    if constexpr (std::is_same_v<Value, bool>) {
        requireWhole(json.isBool());
        value = json.toBool();
    } else if constexpr (std::is_same_v<Value, int>) {
        requireWhole(json.toInt(-1) >= 0);
        value = json.toInt();
    } else if constexpr (std::is_same_v<Value, double>) {
        requireWhole(json.isDouble());
        value = json.toDouble();
    } else if constexpr (std::is_enum_v<Value>) {
        requireWhole(allKeys<Value>().contains(json.toString()));
        value = fromKeyText<Value>(json.toString()).value_or(Value{});
    } else if constexpr (std::is_same_v<Value, std::string>) {
        requireWhole(json.isString());
        value = json.toString().toStdString();
    } else if constexpr (requires { value.begin(); }) {
        requireWhole(json.isArray());
        const QJsonArray array = json.toArray();
        for (const auto& item : array) {
            decode(item, value.emplace_back());
        }
    } else {
        fields(value, [&](const QString& key, auto& field) { decode(json[key], field); });
    }
}

bool fitsItsGroups(const TrainedModel& trained)
{
    const std::size_t groups = trained.model.groupNames.size();
    const auto areOf = [](const auto& rows, std::size_t least, std::size_t most) {
        return std::ranges::all_of(rows, [&](const auto& row) { return row.size() >= least && row.size() <= most; });
    };
    const EcgValidation& validation = trained.validation;
    return validation.matrix.size() == groups && areOf(validation.matrix, groups, groups) &&
           trained.means.size() == groups && trained.plot.centroids.size() == groups &&
           trained.plot.cases.size() == validation.cases.size() && areOf(trained.plot.cases, 1, 2) &&
           areOf(trained.plot.centroids, 1, 2) &&
           std::ranges::all_of(validation.cases, [&](const HeldOutVerdict& held) {
               return static_cast<std::size_t>(held.group) < groups;
           });
}

} // namespace

QByteArray TrainedModel::toFile() const
{
    TrainedModel copy = *this;
    QJsonObject json = encoded(copy).toObject();
    json["format"] = modelFormat;
    json["format_version"] = modelFormatVersion;
    json["trained_at"] = trainedAt.toIso();
    return QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
}

TrainedModel TrainedModel::fromFile(const QByteArray& bytes)
{
    // Parsing a great many small values would take far more memory than their text.
    if (bytes.count(',') > 5'000'000 || bytes.count('[') + bytes.count('{') > 1'000'000) {
        throw Error(Text::tr("the file holds more values than any ECG model"));
    }
    const QJsonObject json = QJsonDocument::fromJson(bytes).object();
    if (json["format"] != modelFormat) {
        throw Error(Text::tr("this is no ECG model of PulmoDesk, or it is cut short"));
    }
    if (json["format_version"] != modelFormatVersion || json["model"][u"feature_version"] != ecgFeatureVersion) {
        throw Error(Text::tr("the model was made by a version of PulmoDesk that this one cannot read"));
    }
    TrainedModel trained{.trainedAt = Timestamp::fromIso(json["trained_at"].toString())};
    decode(json, trained);
    requireWhole(isWellFormed(trained.model) && fitsItsGroups(trained));
    return trained;
}

} // namespace pulmo
