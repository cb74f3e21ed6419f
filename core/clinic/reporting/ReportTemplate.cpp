#include "core/clinic/reporting/ReportTemplate.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulmo {
namespace {

constexpr auto standardTemplateKey = "standard";
constexpr auto childTemplateKey = "child";

template <typename Enum>
QJsonArray keyArrayOf(const std::vector<Enum>& values)
{
    QJsonArray keys;
    for (const Enum value : values) {
        keys.append(keyText(value));
    }
    return keys;
}

/// Each once. A key of a later version is passed over.
template <typename Enum>
std::vector<Enum> knownKeysIn(const QJsonValue& keys)
{
    std::vector<Enum> values;
    for (const auto& key : keys.toArray()) {
        const std::optional<Enum> value = fromKeyText<Enum>(key.toString());
        if (value && std::ranges::count(values, *value) == 0) {
            values.push_back(*value);
        }
    }
    return values;
}

QJsonObject templateJson(const ReportTemplate& layout)
{
    return {{"key", layout.key},
            {"name", layout.ownName},
            {"blocks", keyArrayOf(layout.blocks)},
            {"indices", keyArrayOf(layout.indices)},
            {"trend", keyText(layout.trendIndex)},
            {"predicted", layout.showsPredicted},
            {"earlier_curve", layout.showsEarlierCurve}};
}

ReportTemplate templateIn(const QJsonObject& json)
{
    ReportTemplate layout;
    layout.key = json["key"].toString();
    layout.ownName = json["name"].toString();
    layout.blocks = knownKeysIn<ReportBlock>(json["blocks"]);
    layout.indices = knownKeysIn<Index>(json["indices"]);
    layout.trendIndex = fromKeyText<Index>(json["trend"].toString()).value_or(layout.trendIndex);
    layout.showsPredicted = json["predicted"].toBool();
    layout.showsEarlierCurve = json["earlier_curve"].toBool();
    if (!layout.has(ReportBlock::Cautions)) {
        layout.blocks.push_back(ReportBlock::Cautions);
    }
    return layout;
}

std::vector<ReportTemplate> newShippedTemplates()
{
    using enum ReportBlock;
    using enum Index;
    const ReportTemplate standard{
        .key = standardTemplateKey,
        .blocks = {Visit, Results, Curves, EarlierResults, Technician, Cautions, Interpretation, Comments},
        .indices = {Fev075, Fev075Fvc, Fet, Vc, Fev1Vc, Ic, Mvv}};
    const ReportTemplate extended{.key = "extended",
                                  .blocks = {Visit, Results, Curves, Technician, Cautions, Interpretation, Comments,
                                             Trials, EarlierResults, Trend},
                                  .indices = {Fev075, Fev075Fvc, Fev05,   Fev6, Fev1Fev6, Pef, Fef25,
                                              Fef50,  Fef75,     Fef2575, Fet,  Fivc,     Pif, Fif50,
                                              Vc,     Fev1Vc,    Ic,      Erv,  Vt,       Mvv},
                                  .showsPredicted = true,
                                  .showsEarlierCurve = true};
    const ReportTemplate child{
        .key = childTemplateKey,
        .blocks = {Visit, Results, Curves, Trend, Technician, Cautions, Interpretation, Comments},
        .indices = {Fev075, Fev075Fvc, Pef, Fef2575, Fet, Vc, Fev1Vc, Ic, Mvv}};
    const ReportTemplate patient{.key = "patient", .blocks = {PlainWords, Trend, Cautions}};
    return {standard, extended, child, patient};
}

void validateTemplateNames(const std::vector<ReportTemplate>& templates)
{
    QStringList taken;
    for (const ReportTemplate& layout : templates) {
        if (layout.name().trimmed().isEmpty() || layout.name().size() > longestTemplateName) {
            throw Error(Text::tr("A template needs a name of at most %1 characters.").arg(longestTemplateName));
        }
        if (taken.contains(layout.name(), Qt::CaseInsensitive)) {
            throw Error(Text::tr("There is a template named \"%1\" already.").arg(layout.name()));
        }
        // In every language, so that a name means one template to everybody.
        for (const auto& language : keysOf(Language{})) {
            const InLanguage named(language.first);
            taken << layout.name();
        }
        taken << layout.key;
    }
}

} // namespace

QString ReportTemplate::name() const
{
    static const QMap<QString, const char*> shipped{{standardTemplateKey, QT_TRANSLATE_NOOP("Text", "Standard")},
                                                    {"extended", QT_TRANSLATE_NOOP("Text", "Extended")},
                                                    {childTemplateKey, QT_TRANSLATE_NOOP("Text", "Child")},
                                                    {"patient", QT_TRANSLATE_NOOP("Text", "Patient's copy")}};
    return shipped.contains(key) ? Text::tr(shipped[key]) : ownName;
}

bool ReportTemplate::isShipped() const
{
    return std::ranges::count(shippedTemplates(), key, &ReportTemplate::key) > 0;
}

const std::vector<ReportTemplate>& shippedTemplates()
{
    static const std::vector<ReportTemplate> shipped = newShippedTemplates();
    return shipped;
}

std::vector<ReportTemplate> templatesOf(const Settings& settings)
{
    std::vector<ReportTemplate> templates = shippedTemplates();
    for (const auto& json : QJsonDocument::fromJson(settings.reportTemplates.toUtf8()).array()) {
        ReportTemplate stored = templateIn(json.toObject());
        const auto found = std::ranges::find(templates, stored.key, &ReportTemplate::key);
        if (found != templates.end()) {
            *found = std::move(stored);
        } else if (!stored.key.isEmpty()) {
            templates.push_back(std::move(stored));
        }
    }
    return templates;
}

void setTemplates(Settings& settings, const std::vector<ReportTemplate>& templates)
{
    QJsonArray stored;
    for (const ReportTemplate& layout : templates) {
        if (std::ranges::count(shippedTemplates(), layout) == 0) {
            stored.append(templateJson(layout));
        }
    }
    settings.reportTemplates =
        stored.isEmpty() ? QString() : QString::fromUtf8(QJsonDocument(stored).toJson(QJsonDocument::Compact));
}

ReportTemplate findTemplate(const Settings& settings, const QString& keyOrName)
{
    QStringList known;
    for (const ReportTemplate& layout : templatesOf(settings)) {
        if (QStringList{layout.key, layout.name()}.contains(keyOrName.trimmed(), Qt::CaseInsensitive)) {
            return layout;
        }
        known << (layout.isShipped() ? layout.key : layout.name());
    }
    throw Error(Text::tr("There is no template \"%1\". There are: %2.").arg(keyOrName, known.join(", ")));
}

ReportTemplate templateFor(const Settings& settings, std::optional<double> ageYears)
{
    const std::vector<ReportTemplate> templates = templatesOf(settings);
    const auto named = std::ranges::find(templates, settings.reportTemplate, &ReportTemplate::key);
    if (named != templates.end()) {
        return *named;
    }
    const QString key = ageYears && *ageYears < 18 ? childTemplateKey : standardTemplateKey;
    return *std::ranges::find(templates, key, &ReportTemplate::key);
}

void validateReportSettings(const Settings& settings)
{
    if (settings.logo.size() > largestLogoBytes || (!settings.logo.isEmpty() && !settings.logo.startsWith("\x89PNG"))) {
        throw Error(Text::tr("The logo must be a PNG of at most %1 kB.").arg(largestLogoBytes / 1000));
    }
    const std::vector<ReportTemplate> templates = templatesOf(settings);
    validateTemplateNames(templates);
    QStringList signedWith{standardTemplateKey, childTemplateKey};
    if (!settings.reportTemplate.isEmpty()) {
        signedWith << findTemplate(settings, settings.reportTemplate).key;
    }
    for (const ReportTemplate& layout : templates) {
        if (signedWith.contains(layout.key) && !layout.canBeSigned()) {
            throw Error(Text::tr("Reports are signed in the template \"%1\", so it must have the table of results and "
                                 "the physician's section.")
                            .arg(layout.name()));
        }
        if (!layout.has(ReportBlock::Results) && !layout.has(ReportBlock::PlainWords)) {
            throw Error(Text::tr("The template \"%1\" shows no results. Give it the table, or the plain words.")
                            .arg(layout.name()));
        }
    }
}

} // namespace pulmo
