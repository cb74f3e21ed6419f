#include "reports/exchange/Findings.h"

#include "core/formats/messages/Loinc.h"
#include "reports/exchange/SignedResult.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/Names.h"
#include "reports/wording/VisitText.h"

namespace pulmo {

namespace {

void addHeightAndWeight(std::vector<Finding>& values, const Test& test)
{
    for (const auto& [code, name, value, unit] : {std::tuple{loincHeight, "Body height", test.body.heightCm, "cm"},
                                                  {loincWeight, "Body weight", test.body.weightKg, "kg"}}) {
        if (value) {
            values.push_back(
                {.coding = {code, name, true}, .value = *value, .decimals = 1, .ucum = unit, .isVitalSign = true});
        }
    }
}

ResultStatus resultStatusOf(const CaseFile& file, bool isSigned)
{
    if (file.review.test.withdrawn) {
        return ResultStatus::Withdrawn;
    }
    if (!isSigned) {
        return ResultStatus::Preliminary;
    }
    if (file.signatures.size() > 1) {
        return ResultStatus::Corrected;
    }
    return ResultStatus::Final;
}

} // namespace

QString Finding::written(std::optional<double> number) const
{
    const QString digits = number ? QString::number(*number, 'f', decimals) : QString();
    return digits.toDouble() == 0 ? QString(digits).remove('-') : digits;
}

Findings findingsOf(const CaseFile& file, QByteArray pdf)
{
    const Test& test = file.review.test;
    requireResults(test);
    if (!file.patient) {
        throw Error(Text::tr("Assign the test to its patient first."));
    }
    const InLanguage ofReport(file.settings.languageOfReports());
    Findings findings{.test = test,
                      .patient = *file.patient,
                      .clinicName = file.settings.clinicName,
                      .signature = file.currentSignature(),
                      .simulated = file.isSimulated(),
                      .cautions = cautionsOf(file),
                      .reportTitle = presentationOf(test).reportTitle(test),
                      .pdf = std::move(pdf)};
    findings.test.trials.clear();
    findings.orders = file.orders;
    findings.language = file.settings.languageOfReports();
    if (file.visit) {
        findings.referrer = file.visit->details.referrer;
        findings.indication = describeIndication(file.visit->details);
        findings.technician = file.visit->details.operatorName;
    }
    findings.status = resultStatusOf(file, findings.signature.has_value());
    const StatedResult result = reportedResult(file);
    findings.service = presentationOf(test).service(test);
    findings.values = result.values;
    addHeightAndWeight(findings.values, test);
    for (Finding& finding : findings.values) {
        if (test.isTyped() && !finding.shortName.isEmpty()) {
            finding.method = "Typed in from a report";
        }
    }
    findings.signing =
        findings.signature
            ? Text::tr("Signed by %1 on %2.").arg(findings.signature->signer, formatTime(findings.signature->at))
            : Text::tr("Preliminary: no physician has signed this result.");
    if (test.withdrawn) {
        findings.signing = Text::tr("Withdrawn: this result must not be used.");
    }
    for (const QString& banner : bannersOf(file)) {
        findings.conclusion << banner + '.';
    }
    findings.conclusion << result.verdicts;
    for (const Remark& comment : file.comments) {
        findings.conclusion << Text::tr("%1: %2").arg(comment.author, comment.text);
    }
    findings.conclusion.removeAll(QString());
    findings.cautions << notAMedicalDevice();
    return findings;
}

} // namespace pulmo
