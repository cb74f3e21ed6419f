#include "core/formats/ecg/EcgExports.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/ecg/MachineEcg.h"
#include "core/formats/messages/Hl7.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/SubjectWords.h"
#include "core/formats/text/XmlTree.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

QString aecgCodeOf(const XmlElement& element)
{
    return element.at("code").attribute("code").toUpper();
}

std::optional<double> aecgQuantityOf(const XmlElement& quantity, std::optional<double> (*perUnit)(const QString&))
{
    return scaledBy(parseNumber(quantity.attribute("value")), perUnit(quantity.attribute("unit")));
}

/// A point in time, or an interval by its start or its middle.
Timestamp aecgTimeOf(const XmlElement& time)
{
    for (const XmlElement* point : {&time, &time.at("low"), &time.at("center")}) {
        if (const Timestamp stamp = parseHl7Time(point->attribute("value")); stamp.isValid()) {
            return stamp;
        }
    }
    return {};
}

/// The first instant of a sequence of times, which is a date or a length of time.
double aecgStartS(const XmlElement& head)
{
    if (const std::optional<double> ms = aecgQuantityOf(head, millisecondsPer)) {
        return *ms / 1000;
    }
    const QString text = head.attribute("value");
    const Timestamp stamp = parseHl7Time(text);
    const QString fraction = text.section('.', 1).section('+', 0, 0).section('-', 0, 0);
    return 86'400.0 * static_cast<double>(QDate(2000, 1, 1).daysTo(stamp.date)) + QTime(0, 0).secsTo(stamp.time) +
           ("0." + fraction).toDouble();
}

void readAecgSubject(const XmlElement& root, MachineEcg& ecg)
{
    const XmlElement& subject =
        root.at("componentOf/timepointEvent/componentOf/subjectAssignment/subject/trialSubject");
    const XmlElement& person = subject.at("subjectDemographicPerson");
    const XmlElement& name = person.at("name");
    Patient patient{.familyName = name.children.empty() ? name.text : name.at("family").text,
                    .givenName = name.at("given").text};
    patient.birthDate = aecgTimeOf(person.at("birthTime")).date;
    patient.body.sex = parseSex(person.at("administrativeGenderCode").attribute("code"));
    ecg.setPatient(patient, subject.at("id").attribute("extension"));
}

void readAecgMeasure(const XmlElement& annotation, MachineEcg& ecg)
{
    using enum MachineMeasure;
    static const QHash<QString, MachineMeasure> measures{
        {"MDC_ECG_HEART_RATE", HeartRate}, {"MDC_ECG_TIME_PD_RR", Rr},       {"MDC_ECG_TIME_PD_PR", Pr},
        {"MDC_ECG_TIME_PD_QRS", Qrs},      {"MDC_ECG_TIME_PD_QT", Qt},       {"MDC_ECG_TIME_PD_QTC", Qtc},
        {"MDC_ECG_TIME_PD_QTCB", Qtc},     {"MDC_ECG_ANGLE_QRS_FRONT", Axis}};
    const auto isLead = [](const XmlElement* boundary) { return aecgCodeOf(*boundary).contains("_LEAD_"); };
    const bool isOfOneLead =
        std::ranges::count_if(annotation.all("support/supportingROI/component/boundary"), isLead) == 1;
    if (const auto found = measures.constFind(aecgCodeOf(annotation)); found != measures.constEnd() && !isOfOneLead) {
        const XmlElement& value = annotation.at("value");
        ecg.addMeasure(*found, scaledBy(parseNumber(value.attribute("value")),
                                        millisecondsPer(value.attribute("unit")).value_or(1)));
    }
}

/// The outermost annotations of a series, but for those that a person made.
std::vector<const XmlElement*> aecgMachineAnnotationsOf(const XmlElement& series)
{
    std::vector<const XmlElement*> annotations;
    for (const XmlElement* set : series.all("subjectOf/annotationSet")) {
        if (set->all("author/assignedEntity/assignedAuthorType/assignedPerson").empty()) {
            std::ranges::copy(set->all("component/annotation"), std::back_inserter(annotations));
        }
    }
    return annotations;
}

/// What stands within a beat of the rhythm is true of that beat only. The representative beat stands for all.
void readAecgMeasures(const XmlElement& series, MachineEcg& ecg)
{
    for (const XmlElement* annotation : aecgMachineAnnotationsOf(series)) {
        readAecgMeasure(*annotation, ecg);
    }
    for (const XmlElement* derived : series.all("derivation/derivedSeries")) {
        if (aecgCodeOf(*derived) != "REPRESENTATIVE_BEAT") {
            continue;
        }
        for (const XmlElement* annotation : aecgMachineAnnotationsOf(*derived)) {
            readAecgMeasure(*annotation, ecg);
            if (aecgCodeOf(*annotation) != "MDC_ECG_BEAT") {
                continue;
            }
            for (const XmlElement* inner : annotation->all("component/annotation")) {
                readAecgMeasure(*inner, ecg);
            }
        }
    }
}

void readAecgSequences(const XmlElement& set, MachineEcg& ecg)
{
    std::vector<const XmlElement*> sequences = set.all("component/sequence");
    const auto isTime = [](const XmlElement* sequence) { return aecgCodeOf(*sequence).startsWith("TIME_"); };
    const auto time = std::ranges::find_if(sequences, isTime);
    const double intervalMs =
        time == sequences.end() ? 0 : aecgQuantityOf((*time)->at("value/increment"), millisecondsPer).value_or(0);
    if (intervalMs <= 0) {
        throw InputError(Text::tr("the leads have no sampling interval"), set.line);
    }
    LeadGroup group{.rateHz = roundedEcgRate(1000 / intervalMs), .startS = aecgStartS((*time)->at("value/head"))};
    std::erase_if(sequences, isTime);
    for (const XmlElement* sequence : sequences) {
        const QString name = aecgCodeOf(*sequence).remove("MDC_ECG_LEAD_").replace("AVRNEG", "-aVR");
        const XmlElement& value = sequence->at("value");
        const double stepMv = aecgQuantityOf(value.at("scale"), millivoltsPer).value_or(0);
        if (stepMv == 0 && isEcgName(name)) {
            throw leadHasNoScale(name, sequence->line);
        }
        if (stepMv == 0) {
            ecg.addNote(notice("signal-no-voltage", quotedExcerpt(name)));
            continue;
        }
        const double originMv = aecgQuantityOf(value.at("origin"), millivoltsPer).value_or(0);
        std::vector<double> mv = samplesFromDigits(value.at("digits").text, value.at("digits").line);
        ecg.reserveSamples(group.rateHz, std::ssize(mv));
        // Nothing tells where a lead that is shorter than the others of its set lost its samples.
        if (!group.leads.empty() && group.leads.front().mv.size() != mv.size()) {
            throw InputError(Text::tr("the leads differ in length"), sequence->line);
        }
        for (double& sample : mv) {
            sample = sample * stepMv + originMv;
        }
        group.leads.push_back({name.toStdString(), {}, std::move(mv)});
    }
    ecg.addGroup(std::move(group));
}

} // namespace

bool isAnnotatedEcg(QStringView start)
{
    return xmlRootOf(start) == "AnnotatedECG";
}

FileContents readAnnotatedEcg(const QString& text)
{
    const XmlElement root = parseXml(text);
    MachineEcg ecg;
    readAecgSubject(root, ecg);
    std::vector<const XmlElement*> rhythms = root.all("component/series");
    std::erase_if(rhythms, [](const XmlElement* series) { return aecgCodeOf(*series) == "REPRESENTATIVE_BEAT"; });
    if (rhythms.size() > 1) {
        ecg.addNote(notice("ecg-tracings-left-out"));
    }
    if (!rhythms.empty()) {
        const XmlElement& series = *rhythms.front();
        const Timestamp begun = aecgTimeOf(series.at("effectiveTime"));
        ecg.setTime(begun.isValid() ? begun : aecgTimeOf(root.at("effectiveTime")));
        const XmlElement& author = series.at("author/seriesAuthor");
        ecg.setDevice(author.at("manufacturerOrganization/name").text,
                      author.at("manufacturedSeriesDevice/manufacturerModelName").text, {});
        readAecgMeasures(series, ecg);
        for (const XmlElement* set : series.all("component/sequenceSet")) {
            readAecgSequences(*set, ecg);
        }
    }
    return std::move(ecg).finish();
}

} // namespace pulmo
