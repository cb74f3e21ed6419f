#include "core/formats/messages/Gdt.h"
#include "core/formats/orders/OrderMessages.h"
#include "reports/exchange/Messages.h"

#include <QFileInfo>

namespace pulmo {

namespace {

constexpr qsizetype gdtWidth = 60;

/// Never cut to GDT's ten characters, since a cut one is someone else's.
QString practiceNumberOf(const Patient& patient)
{
    if (gdtNumberOf(patient).isEmpty()) {
        throw Error(Text::tr("GDT needs a patient ID in Latin letters and digits."));
    }
    return gdtNumberOf(patient);
}

void addWrapped(GdtRecord& record, GdtId id, const QStringList& paragraphs)
{
    for (const QString& paragraph : paragraphs) {
        for (QString rest = gdtText(paragraph); !rest.isEmpty();) {
            const qsizetype blank = rest.size() <= gdtWidth ? -1 : rest.lastIndexOf(' ', gdtWidth);
            const qsizetype cut = blank > 0 ? blank : gdtWidth;
            record.fields.push_back({id, rest.left(cut)});
            rest = rest.mid(cut).trimmed();
        }
    }
}

QString gdtSexCode(std::optional<Sex> sex)
{
    if (!sex) {
        return "";
    }
    if (sex == Sex::Male) {
        return "1";
    }
    return "2";
}

QStringList visitSentencesOf(const Findings& findings)
{
    const InLanguage ofReport(findings.language);
    QStringList lines;
    for (const auto& [label, text] : {std::pair{Text::tr("Indication"), findings.indication},
                                      {Text::tr("Referred by"), findings.referrer},
                                      {Text::tr("Operator"), findings.technician}}) {
        if (!text.isEmpty()) {
            lines << label + ": " + text;
        }
    }
    for (const OrderReference& order : findings.orders) {
        if (!order.number().isEmpty()) {
            lines << Text::tr("Order number") + ": " + order.number();
        }
    }
    return lines;
}

void addAttachment(GdtRecord& record, const Findings& findings, const QString& pdfPath)
{
    using enum GdtId;
    // A path that is transliterated or cut leads nowhere, and the PDF lies beside the record.
    const bool fits = gdtText(pdfPath) == pdfPath && pdfPath.size() <= gdtWidth;
    record.fields.insert(record.fields.end(), {{AttachmentId, "000001"},
                                               {AttachmentFormat, "PDF"},
                                               {AttachmentTitle, gdtText(findings.reportTitle).left(gdtWidth)},
                                               {AttachmentFile, fits ? pdfPath : QFileInfo(pdfPath).fileName()}});
}

/// K is a corrected value, and B one that was reported before. A new one has no status.
QString gdtStatusOf(const Findings& findings, const Finding& finding)
{
    const auto earlier = findings.earlierValues.constFind(finding.coding.code);
    if (earlier != findings.earlierValues.cend()) {
        return *earlier == finding.written(finding.value) ? "B" : "K";
    }
    return findings.status == ResultStatus::Corrected ? "K" : "";
}

void addGdtValues(GdtRecord& record, const Findings& findings)
{
    using enum GdtId;
    constexpr qsizetype longestId = 20;
    const bool isWithdrawn = findings.status == ResultStatus::Withdrawn;
    std::vector<pulmo::Finding> missing = findings.gone;
    if (isWithdrawn) {
        missing.insert(missing.end(), findings.values.begin(), findings.values.end());
    }
    for (const pulmo::Finding& finding : missing) {
        if (!finding.shortName.isEmpty()) {
            record.fields.insert(record.fields.end(), {{ValueId, finding.shortName.left(longestId)},
                                                       {ValueName, finding.coding.name.left(gdtWidth)},
                                                       {ValueStatus, "F"}});
        }
    }
    for (const pulmo::Finding& finding : findings.values) {
        if (!finding.shortName.isEmpty() && !isWithdrawn) {
            record.fields.insert(record.fields.end(), {{ValueId, finding.shortName.left(longestId)},
                                                       {ValueName, finding.coding.name.left(gdtWidth)},
                                                       {ValueStatus, gdtStatusOf(findings, finding)},
                                                       {Value, finding.written(finding.value)},
                                                       {Unit, finding.ucum},
                                                       {Predicted, finding.written(finding.predicted)},
                                                       {LowerLimit, finding.written(finding.lowerLimit)},
                                                       {UpperLimit, finding.written(finding.upperLimit)}});
        }
    }
}

GdtRecord gdtResultOf(const Findings& findings, const ExchangeSettings& settings, const QString& pdfPath)
{
    using enum GdtId;
    constexpr qsizetype longestName = 28;
    const Patient& patient = findings.patient;
    const Test& test = findings.test;
    const auto whole = [](std::optional<double> value) { return value ? QString::number(*value, 'f', 0) : QString(); };
    GdtRecord record{GdtType::Result,
                     {{Receiver, settings.gdtPeerName},
                      {Sender, settings.gdtOwnName},
                      {PatientNumber, practiceNumberOf(patient)},
                      {FamilyName, gdtText(patient.familyName).left(longestName)},
                      {GivenName, gdtText(patient.givenName).left(longestName)},
                      {BirthDate, patient.birthDate.toString("ddMMyyyy")},
                      {Sex, gdtSexCode(patient.body.sex)},
                      {Height, whole(test.body.heightCm)},
                      {Weight, whole(test.body.weightKg)},
                      {TestKind, findings.service.gdtKind},
                      {Date, test.takenAt.date.toString("ddMMyyyy")},
                      {Time, test.takenAt.time.toString("HHmmss")}}};
    // Only a system that has sent these fields is sure to know them.
    if (const auto order = std::ranges::find(findings.orders, OrderSource::Gdt, &OrderReference::source);
        order != findings.orders.end()) {
        record.fields.push_back({gdtRequestNumber, order->placer.value(0)});
        record.fields.push_back({gdtRequestUid, order->gdtUid});
    }
    addWrapped(record, Finding, QStringList{findings.signing} + findings.conclusion);
    const QStringList mark{findings.simulated ? gdtSimulated : QString()};
    addWrapped(record, Comment, mark + visitSentencesOf(findings) + findings.cautions);
    if (!findings.pdf.isEmpty()) {
        addAttachment(record, findings, pdfPath);
    }
    addGdtValues(record, findings);
    return record;
}

} // namespace

QByteArray gdtMessage(const std::vector<Findings>& tests, const ExchangeSettings& settings, const QString& pdfPath)
{
    QByteArray records;
    for (const Findings& findings : tests) {
        records += gdtResultOf(findings, settings, pdfPath).encode();
    }
    return records;
}

} // namespace pulmo
