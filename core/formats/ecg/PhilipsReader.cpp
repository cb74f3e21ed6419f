#include "core/formats/ecg/EcgExports.h"
#include "core/formats/ecg/MachineEcg.h"
#include "core/formats/ecg/Xli.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/SubjectWords.h"
#include "core/formats/text/XmlTree.h"
#include "core/records/Strings.h"

#include <cmath>

// Version 1.04 renamed many elements of 1.03, and repeats some as attributes of the waveform.

namespace pulmo {
namespace {

std::optional<double> firstPhilipsNumber(const QStringList& texts)
{
    for (const QString& text : texts) {
        if (const std::optional<double> value = parseNumber(text)) {
            return value;
        }
    }
    return std::nullopt;
}

void readPhilipsHeader(const XmlElement& root, std::optional<DateOrder> order, MachineEcg& ecg)
{
    const XmlElement& person = root.at("patient/generalpatientdata");
    const auto amount = [&](const char* metric, const char* other, double factor) {
        const std::optional<double> value = parseNumber(person.at(metric).text);
        return value ? value : scaledBy(parseNumber(person.at(other).text), factor);
    };
    Patient patient{.familyName = person.at("name/lastname").text, .givenName = person.at("name/firstname").text};
    patient.birthDate = parseDate(person.at("age/dateofbirth").text, order).date;
    patient.body.sex = parseSex(person.at("sex").text);
    patient.body.heightCm = amount("height/cm", "height/inch", centimetresPerInch);
    patient.body.weightKg = amount("weight/kg", "weight/lb", kilogramsPerPound);
    ecg.setPatient(patient, person.at("patientid").text);
    const XmlElement& acquisition = root.at("dataacquisition");
    ecg.setTime(acquisition.attribute("date"), acquisition.attribute("time"), order);
    ecg.setDevice("Philips", acquisition.at("machine").text, acquisition.at("machine").attribute("machineid"));
}

void readPhilipsMeasures(const XmlElement& root, MachineEcg& ecg)
{
    using enum MachineMeasure;
    static const std::vector<std::pair<MachineMeasure, QString>> names{{HeartRate, "heartrate"},
                                                                       {HeartRate, "meanventrate"},
                                                                       {Pr, "print"},
                                                                       {Pr, "meanprint"},
                                                                       {Qrs, "qrsdur"},
                                                                       {Qrs, "meanqrsdur"},
                                                                       {Qt, "qtint"},
                                                                       {Qt, "meanqtint"},
                                                                       {Qtc, "qtcb"},
                                                                       {Qtc, "meanqtc"},
                                                                       {Axis, "qrsfrontaxis"}};
    for (const char* path :
         {"interpretations/interpretation/globalmeasurements",
          "interpretations/interpretation/interpretationmeasurements", "measurements/globalmeasurements"}) {
        const XmlElement& measured = root.at(path);
        if (measured.children.empty()) {
            continue;
        }
        for (const auto& [measure, name] : names) {
            ecg.addMeasure(measure, parseNumber(measured.at(name).text));
        }
        return;
    }
}

/// The machine ends every lead with the same pulse of 1 mV between zeros, which would pass for a beat.
void dropCalibrationPulse(LeadGroup& group)
{
    constexpr double lowestPulseMv = 0.9;
    const std::vector<double>& first = group.leads.front().mv;
    const auto isSameInAllLeads = [&](std::size_t i) {
        return std::ranges::all_of(group.leads, [&](const EcgChannel& lead) { return lead.mv[i] == first[i]; });
    };
    std::size_t end = first.size();
    bool hasPulse = false;
    while (end > 0 && isSameInAllLeads(end - 1)) {
        hasPulse = first[--end] > lowestPulseMv || hasPulse;
    }
    if (hasPulse && static_cast<double>(first.size() - end) < group.rateHz) {
        for (EcgChannel& lead : group.leads) {
            lead.mv.resize(end);
        }
    }
}

class PhilipsWaveform {
public:
    explicit PhilipsWaveform(const XmlElement& root)
        : m_signal(root.at("dataacquisition/signalcharacteristics")), m_data(root.at("waveforms/parsedwaveforms"))
    {
    }

    LeadGroup read(MachineEcg& ecg) const
    {
        if (m_data.text.isEmpty()) {
            return {};
        }
        LeadGroup group{.rateHz =
                            firstPhilipsNumber({m_data.attribute("samplespersecond"), m_signal.at("samplingrate").text})
                                .value_or(0)};
        const double durationMs = parseNumber(m_data.attribute("durationperchannel")).value_or(0);
        const auto count = static_cast<std::size_t>(std::clamp(durationMs * group.rateHz / 1000, 0.0, 1e9));
        const QStringList names = leadNames();
        for (qsizetype i = 0; i < names.size(); ++i) {
            ecg.reserveSamples(group.rateHz, static_cast<qint64>(count));
        }
        const double stepUv = firstPhilipsNumber({m_data.attribute("resolution"), m_signal.at("resolution").text,
                                                  m_signal.at("signalresolution").text})
                                  .value_or(0);
        if (stepUv <= 0) {
            throw leadHasNoScale(names.value(0), m_data.line);
        }
        std::vector<std::vector<double>> leads = storedLeads(names, count);
        for (std::size_t i = 0; i < leads.size(); ++i) {
            for (double& sample : leads[i]) {
                sample *= stepUv / 1000;
            }
            group.leads.push_back({names[static_cast<qsizetype>(i)].toStdString(), {}, std::move(leads[i])});
        }
        dropCalibrationPulse(group);
        return group;
    }

private:
    static QStringList standardNames() { return allKeys<Lead>(); }

    QStringList leadNames() const
    {
        const QStringList labels =
            m_data.attribute("leadlabels").left(2000).simplified().split(' ', Qt::SkipEmptyParts);
        if (!labels.isEmpty()) {
            const int stated = m_data.attribute("numberofleads").toInt();
            return stated > 0 ? labels.mid(0, stated) : labels;
        }
        const QString leadSet = m_signal.at("acquisitiontype").text;
        if (leadSet != "STD-12" && leadSet != "10-WIRE") {
            throw InputError(Text::tr("the leads of the set %1 are not named").arg(quotedExcerpt(leadSet)),
                             m_data.line);
        }
        return standardNames();
    }

    /// In upper case, and empty for none.
    QString compression() const
    {
        const QString method = (m_data.attribute("compression") + m_data.attribute("compressmethod")).toUpper();
        const bool isOff = m_data.attribute("compressflag").toLower() == "false" || method == "UNCOMPRESSED";
        return isOff ? QString() : method;
    }

    std::vector<std::vector<double>> storedLeads(const QStringList& names, std::size_t count) const
    {
        const auto wanted = static_cast<std::size_t>(names.size());
        const bool isXli = compression() == "XLI";
        if (!isXli && !compression().isEmpty()) {
            throw InputError(Text::tr("the compression %1 is not read").arg(quotedExcerpt(compression())), m_data.line);
        }
        std::vector<std::vector<double>> leads =
            isXli ? decodeXli(samplesFromBase64(m_data.text, m_data.line), wanted, count) : plainLeads(wanted, count);
        leads.resize(wanted);
        for (std::size_t i = 0; i < wanted; ++i) {
            if (leads[i].size() < std::max<std::size_t>(count, 1)) {
                throw leadIsCutShort(names[static_cast<qsizetype>(i)], m_data.line);
            }
        }
        if (isXli && names.mid(0, 6) == standardNames().mid(0, 6)) {
            restoreLimbLeads(leads);
        }
        return leads;
    }

    /// One lead after the other.
    std::vector<std::vector<double>> plainLeads(std::size_t wanted, std::size_t count) const
    {
        const std::vector<double> all = m_data.attribute("dataencoding").toLower() == "plain"
                                            ? samplesFromDigits(m_data.text, m_data.line)
                                            : samplesFromWords(samplesFromBase64(m_data.text, m_data.line));
        std::vector<std::vector<double>> leads;
        for (std::span rest(all); leads.size() < wanted && rest.size() >= count; rest = rest.subspan(count)) {
            const std::span lead = rest.first(count);
            leads.emplace_back(lead.begin(), lead.end());
        }
        return leads;
    }

    /// Under XLI, the third to the sixth lead are stored as what they lack of the sums of I and II.
    static void restoreLimbLeads(std::vector<std::vector<double>>& leads)
    {
        for (std::size_t i = 0; i < leads[0].size(); ++i) {
            const double one = leads[0][i];
            const double two = leads[1][i];
            const double three = two - one - leads[2][i];
            leads[2][i] = three;
            leads[3][i] = -std::floor((one + two) / 2) - leads[3][i];
            leads[4][i] = std::floor((one - three) / 2) - leads[4][i];
            leads[5][i] = std::floor((two + three) / 2) - leads[5][i];
        }
    }

    const XmlElement& m_signal;
    const XmlElement& m_data;
};

} // namespace

bool isPhilipsXml(QStringView start)
{
    return xmlRootOf(start) == "restingecgdata";
}

FileContents readPhilipsXml(const QString& text, const ReadOptions& options)
{
    const XmlElement root = parseXml(text);
    const XmlElement& version = root.at("documentinfo/documentversion");
    if (const QString number = QString(version.text).replace(',', '.').left(4); number != "1.03" && number != "1.04") {
        throw InputError(
            Text::tr("Philips XML of version %1 is not read; 1.03 and 1.04 are").arg(quotedExcerpt(version.text)),
            version.line);
    }
    MachineEcg ecg;
    readPhilipsHeader(root, options.dateOrder, ecg);
    readPhilipsMeasures(root, ecg);
    ecg.addGroup(PhilipsWaveform(root).read(ecg));
    return std::move(ecg).finish();
}

} // namespace pulmo
