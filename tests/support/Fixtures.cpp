#include "tests/support/Fixtures.h"

#include <cmath>

namespace pulmo::test {

double textbook::flowAt(double timeS)
{
    return timeS <= 0.1 ? 80 * std::max(timeS, 0.0) : 8 * std::exp(-(timeS - 0.1) / 0.5);
}

double textbook::volumeAt(double timeS)
{
    return timeS <= 0.1 ? 40 * std::pow(std::max(timeS, 0.0), 2) : 0.4 + 4 * (1 - std::exp(-(timeS - 0.1) / 0.5));
}

Recording sampled(const std::function<double(double)>& valueAt, double rateHz, double durationS, Signal signal)
{
    Recording recording{.signal = signal, .intervalS = 1 / rateHz};
    for (int i = 0; i <= std::lround(durationS * rateHz); ++i) {
        recording.samples.push_back(std::round(valueAt(i / rateHz) * 1e6) / 1e6);
    }
    return recording;
}

Recording textbookBlow(double scale)
{
    return sampled([&](double timeS) { return scale * textbook::flowAt(timeS); }, 100, 8);
}

QByteArray csvOf(const Recording& recording)
{
    QByteArray csv = recording.signal == Signal::Flow ? "time_s,flow_l_s\n" : "time_s,volume_l\n";
    for (std::size_t i = 0; i < recording.samples.size(); ++i) {
        csv += QByteArray::number(static_cast<double>(i) * recording.intervalS, 'f', 3) + ',' +
               QByteArray::number(recording.samples[i], 'f', 6) + '\n';
    }
    return csv;
}

namespace {

QString parameters(double scale)
{
    const QString form = "<ResultParameter ID=\"%1\"><DataValue>%2</DataValue><Unit>%3</Unit></ResultParameter>\n";
    return form.arg("FVC", QString::number(textbook::fvcL * scale), "L") +
           form.arg("FEV1", QString::number(textbook::fev1L * scale), "L") + form.arg("FEV1_FVC", "0.864", "") +
           form.arg("FEV6", "NaN", "L") + form.arg("AmbTemp", "22", "°C") + form.arg("AmbPressure", "1000", "hPa") +
           form.arg("AmbHumidity", "40", "%");
}

} // namespace

QString NddExport::testXml() const
{
    QString trials;
    int number = 0;
    for (const double scale : scales) {
        QStringList samples;
        for (const double sample : textbookBlow(scale).samples) {
            samples << QString::number(sample, 'f', 6);
        }
        const QString channel = "<ChannelFlow><SamplingInterval>0.01</SamplingInterval>\n<SamplingValues>" +
                                samples.join(' ') + "</SamplingValues></ChannelFlow>";
        ++number;
        trials += QString("<Trial><Date>%1:%2</Date><Number>%2</Number><Rank>%2</Rank><Accepted>true</Accepted>\n"
                          "<ResultParameters>%3</ResultParameters>%4</Trial>\n")
                      .arg(testDate.left(16), QString::number(number).rightJustified(2, '0'), parameters(scale),
                           curves ? channel : QString());
    }
    return QString(
               "<Test TypeOfTest=\"%1\"><StageType>%2</StageType><TestDate>%3</TestDate>\n<BestValues>%4</BestValues>"
               "<QualityGrade>A</QualityGrade>\n<Trials>%5</Trials>"
               "<Device><SerialNumber>4711</SerialNumber><DeviceType>EASY</DeviceType></Device></Test>\n")
        .arg(type, stage, testDate, parameters(scales.front()), trials);
}

QString NddExport::xml(const QString& tests) const
{
    return QString("<?xml version=\"1.0\" encoding=\"utf-16\"?>\n<ndd Version=\"ndd.EasyWarePro.V1\"><Patients>\n"
                   "<Patient ID=\"%1\"><LastName>%2</LastName><FirstName>%3</FirstName>\n<PatientDataAtPresent>"
                   "<Height>%4</Height><Weight>60</Weight><Ethnicity>%5</Ethnicity><Gender>%6</Gender>"
                   "<DateOfBirth>%7</DateOfBirth></PatientDataAtPresent>\n<Intervals><Interval><Tests>%8</Tests>"
                   "</Interval></Intervals></Patient></Patients></ndd>\n")
        .arg(id.toHtmlEscaped(), lastName.toHtmlEscaped(), firstName.toHtmlEscaped(), height, ethnicity, gender,
             birthDate, tests.isEmpty() ? testXml() : tests);
}

Test NddExport::read() const
{
    return readTests(xml().toUtf8(), "export.xml").tests.at(0);
}

std::string errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const InputError& error) {
        return error.describe("file").toStdString();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

} // namespace pulmo::test
