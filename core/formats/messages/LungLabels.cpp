#include "core/formats/messages/LungLabels.h"

#include "core/records/Strings.h"

#include <QHash>
#include <QRegularExpression>

namespace pulmo {
namespace {

std::optional<LungLabel> volumeLabelNamed(const QString& name)
{
    static const QString methods = "(?:(he|n2|mbw|mb|dil|washout)|(sb)|pleth|pl|box|body|l)?";
    static const std::vector<std::pair<QRegularExpression, LungIndex>> forms{
        {QRegularExpression("^(?:tlc|totallungcapacity)" + methods + '$'), LungIndex::Tlc},
        {QRegularExpression("^(?:frc|itgv|tgv|vtg|functionalresidualcapacity)" + methods + '$'), LungIndex::Frc},
        {QRegularExpression("^(?:rv|residualvolume)" + methods + '$'), LungIndex::Rv},
        {QRegularExpression("^(?:rv%?tlc|residualvolumetotal(?:lung)?capacity)" + methods + "%?$"), LungIndex::RvTlc}};
    for (const auto& [form, index] : forms) {
        const QRegularExpressionMatch match = form.match(name);
        if (match.hasCaptured(1)) {
            return LungLabel{index, VolumeMethod::Gas};
        }
        if (match.hasMatch()) {
            return LungLabel{index, match.hasCaptured(2) ? VolumeMethod::SingleBreath : VolumeMethod::Unstated};
        }
    }
    return std::nullopt;
}

std::optional<LungLabel> transferLabelNamed(const QString& name)
{
    static const QString factor =
        "(?:[dt]lco|dl|tco|transferfactor|diffusingcapacity|diffusioncapacity(?:carbonmonoxide)?)";
    static const std::vector<std::pair<QRegularExpression, LungIndex>> forms{
        {QRegularExpression('^' + factor + "(?:sb)?(?:unc|uncorr|uncorrected|unadj|unadjusted)?$"), LungIndex::Tlco},
        {QRegularExpression('^' + factor +
                            "(?:sb)?(?:c|cor|corr|corrected|adj|adjusted|hb)(?:for)?(?:hb|ha?emoglobin)?(?:sb)?$"),
         LungIndex::TlcoHb},
        {QRegularExpression("^(?:kco(?:si|trad)?|" + factor + "(?:va|alveolarvolume))(?:sb)?$"), LungIndex::KcoSi},
        {QRegularExpression("^(?:va|alveolarvolume)(?:sb|l)?$"), LungIndex::Va},
        {QRegularExpression("^(?:vi|vin|inspiredvolume)(?:sb|l)?$"), LungIndex::Vi},
        {QRegularExpression("^(?:hb|hgb|ha?emoglobina?)(?:gdl)?$"), LungIndex::Hb}};
    for (const auto& [form, index] : forms) {
        if (name.contains(form)) {
            return LungLabel{index};
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<LungLabel> lungLabelNamed(const QString& name)
{
    const std::optional<LungLabel> volume = volumeLabelNamed(name);
    return volume ? volume : transferLabelNamed(name);
}

std::optional<LungLabel> lungLabelOfLoinc(const QString& code)
{
    using enum LungIndex;
    static const QHash<QString, LungLabel> codes{{"19862-2", {Tlc}},
                                                 {"19859-8", {Tlc}},
                                                 {"19857-2", {Tlc, VolumeMethod::Gas}},
                                                 {"19858-0", {Tlc, VolumeMethod::SingleBreath}},
                                                 {"19843-2", {Frc}},
                                                 {"19846-5", {Frc}},
                                                 {"19844-0", {Frc, VolumeMethod::Gas}},
                                                 {"20146-7", {Rv}},
                                                 {"81454-1", {RvTlc}},
                                                 {"81455-8", {RvTlc}},
                                                 {"19911-7", {Tlco}},
                                                 {"19913-3", {TlcoHb}},
                                                 {"19916-6", {KcoSi}},
                                                 {"718-7", {Hb}}};
    const auto found = codes.constFind(code);
    return found == codes.cend() ? std::nullopt : std::optional(*found);
}

bool isDerivedLungLoinc(const QString& code)
{
    // The last is KCO adjusted for haemoglobin, which must not pass for KCO.
    static const QStringList codes{"19861-4", "19847-3", "20145-9", "43252-6", "19923-2", "19851-5",
                                   "19865-5", "19910-9", "98130-8", "19915-8", "98203-3", "69578-3"};
    return codes.contains(code);
}

Examination examinationNamed(const QString& title)
{
    static const QRegularExpression byGas("washout|helium|dilution|lufu06");
    static const QRegularExpression volumes("pleth|pletyzm|volumes|body|lufu0[45]");
    static const QRegularExpression transfer("dlco|tlco|diffus|dyfuz|transfer|lufu13");
    static const QRegularExpression others("spiro|pft|function|lungenfunktion");
    const QString text = fold(title.left(300));
    const bool hasVolumes = text.contains(volumes) || text.contains(byGas);
    if (text.contains(others) || hasVolumes == text.contains(transfer)) {
        return Examination::Any;
    }
    if (!hasVolumes) {
        return Examination::Transfer;
    }
    return text.contains(byGas) ? Examination::VolumesByGas : Examination::Volumes;
}

} // namespace pulmo
