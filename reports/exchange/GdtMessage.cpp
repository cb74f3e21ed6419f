#include "core/formats/messages/Gdt.h"
#include "reports/exchange/Messages.h"

#include <QFileInfo>

namespace pulmo {

namespace {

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
    constexpr qsizetype width = 60;
    for (const QString& paragraph : paragraphs) {
        for (QString rest = gdtText(paragraph); !rest.isEmpty();) {
            const qsizetype blank = rest.size() <= width ? -1 : rest.lastIndexOf(' ', width);
            const qsizetype cut = blank > 0 ? blank : width;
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

} // namespace

QByteArray gdtMessage(const Findings& findings, const ExchangeSettings& settings, const QString& pdfPath)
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
    addWrapped(record, Finding, QStringList{findings.signing} + findings.conclusion);
    addWrapped(record, Comment, QStringList{findings.simulated ? gdtSimulated : QString()} + findings.cautions);
    // A transliterated path leads nowhere, and the PDF lies beside the record.
    record.fields.insert(record.fields.end(),
                         {{AttachmentId, "000001"},
                          {AttachmentFormat, "PDF"},
                          {AttachmentTitle, findings.reportTitle},
                          {AttachmentFile, gdtText(pdfPath) == pdfPath ? pdfPath : QFileInfo(pdfPath).fileName()}});
    for (const pulmo::Finding& finding : findings.values) {
        // GDT has no status for a value, so a withdrawn test has none.
        if (!finding.shortName.isEmpty() && findings.status != ResultStatus::Withdrawn) {
            record.fields.insert(record.fields.end(), {{ValueId, finding.shortName.left(20)},
                                                       {ValueName, finding.coding.name},
                                                       {Value, finding.written(finding.value)},
                                                       {Unit, finding.ucum},
                                                       {Predicted, finding.written(finding.predicted)},
                                                       {LowerLimit, finding.written(finding.lowerLimit)},
                                                       {UpperLimit, finding.written(finding.upperLimit)}});
        }
    }
    return record.encode();
}

} // namespace pulmo
