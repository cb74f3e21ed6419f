#include "core/formats/ecg/EcgExports.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/ecg/MachineEcg.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/SubjectWords.h"
#include "core/formats/text/XmlTree.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <zlib.h>

#include <cmath>

namespace pulmo {
namespace {

std::optional<double> museNumber(const XmlElement& parent, const QString& path)
{
    return parseNumber(parent.at(path).text);
}

/// In metric units, or else in those of the other element.
std::optional<double> museAmount(const XmlElement& parent, const char* metric, const char* other, double factor)
{
    const std::optional<double> value = museNumber(parent, metric);
    return value.value_or(0) > 0 ? value : scaledBy(museNumber(parent, other), factor);
}

void readMuseHeader(const XmlElement& root, std::optional<DateOrder> order, MachineEcg& ecg)
{
    const XmlElement& person = root.at("PatientDemographics");
    const XmlElement& test = root.at("TestDemographics");
    const QString born = person.at("DateofBirth").text;
    const QString day = test.at("AcquisitionDate").text;
    // MUSE writes 12-31-2024. A date in another spelling has been through another program.
    order = orderOfDates({born, day}, order);
    if (!order && (born + day).contains('-')) {
        order = DateOrder::MonthFirst;
    }
    Patient patient{.familyName = person.at("PatientLastName").text, .givenName = person.at("PatientFirstName").text};
    patient.birthDate = parseDate(born, order).date;
    patient.body.sex = parseSex(person.at("Gender").text);
    patient.body.heightCm = museAmount(person, "HeightCM", "HeightIN", centimetresPerInch);
    patient.body.weightKg = museAmount(person, "WeightKG", "WeightLBS", kilogramsPerPound);
    ecg.setPatient(patient, person.at("PatientID").text);
    ecg.setTime(day, test.at("AcquisitionTime").text, order);
    ecg.setDevice("GE MUSE", test.at("AcquisitionDevice").text, {});
}

void readMuseMeasures(const XmlElement& root, MachineEcg& ecg)
{
    // The second holds what an overreader has changed.
    const XmlElement& original = root.at("OriginalRestingECGMeasurements");
    const XmlElement& measured = original.children.empty() ? root.at("RestingECGMeasurements") : original;
    ecg.addMeasure(MachineMeasure::HeartRate, museNumber(measured, "VentricularRate"));
    ecg.addMeasure(MachineMeasure::Pr, museNumber(measured, "PRInterval"));
    ecg.addMeasure(MachineMeasure::Qrs, museNumber(measured, "QRSDuration"));
    ecg.addMeasure(MachineMeasure::Qt, museNumber(measured, "QTInterval"));
    ecg.addMeasure(MachineMeasure::Qtc, museNumber(measured, "QTCorrected"));
    ecg.addMeasure(MachineMeasure::Axis, museNumber(measured, "RAxis"));
}

EcgChannel readMuseLead(const XmlElement& lead, double rateHz, MachineEcg& ecg)
{
    const QString name = lead.at("LeadID").text;
    const double stepMv =
        scaledBy(museNumber(lead, "LeadAmplitudeUnitsPerBit"), millivoltsPer(lead.at("LeadAmplitudeUnits").text))
            .value_or(0);
    if (stepMv == 0) {
        throw leadHasNoScale(name, lead.line);
    }
    if (museNumber(lead, "LeadSampleSize").value_or(2) != 2 || museNumber(lead, "LeadTimeOffset").value_or(0) != 0 ||
        museNumber(lead, "LeadOffsetFirstSample").value_or(0) != 0) {
        throw InputError(Text::tr("a MUSE export is read only with 16-bit leads that start together"), lead.line);
    }
    const QByteArray bytes = samplesFromBase64(lead.at("WaveFormData").text, lead.at("WaveFormData").line);
    ecg.reserveSamples(rateHz, bytes.size() / 2);
    std::vector<double> mv = samplesFromWords(bytes);
    if (mv.empty() || static_cast<double>(mv.size()) < museNumber(lead, "LeadSampleCountTotal").value_or(0)) {
        throw leadIsCutShort(name, lead.line);
    }
    // It is written both signed and unsigned, and as 0 by converters.
    const auto stated = static_cast<quint32>(lead.at("LeadDataCRC32").text.toLongLong());
    if (stated != 0 &&
        stated != ::crc32(0, reinterpret_cast<const Bytef*>(bytes.constData()), static_cast<uInt>(bytes.size()))) {
        ecg.addNote(notice("lead-checksum-differs", quotedExcerpt(name)));
    }
    if (lead.at("LeadOff").text.toUpper() == "TRUE") {
        ecg.addNote(notice("lead-off", quotedExcerpt(name)));
    }
    for (double& sample : mv) {
        sample *= stepMv;
    }
    return {name.toStdString(), {}, std::move(mv)};
}

} // namespace

bool isMuseXml(QStringView start)
{
    return xmlRootOf(start) == "RestingECG";
}

FileContents readMuseXml(const QString& text, const ReadOptions& options)
{
    const XmlElement root = parseXml(text);
    MachineEcg ecg;
    readMuseHeader(root, options.dateOrder, ecg);
    readMuseMeasures(root, ecg);
    for (const XmlElement* waveform : root.all("Waveform")) {
        if (waveform->at("WaveformType").text.toLower() != "rhythm") {
            continue;
        }
        LeadGroup group{.rateHz = museNumber(*waveform, "SampleBase").value_or(0) *
                                  std::pow(10, museNumber(*waveform, "SampleExponent").value_or(0))};
        for (const XmlElement* lead : waveform->all("LeadData")) {
            group.leads.push_back(readMuseLead(*lead, group.rateHz, ecg));
        }
        ecg.addGroup(std::move(group));
    }
    return std::move(ecg).finish();
}

} // namespace pulmo
