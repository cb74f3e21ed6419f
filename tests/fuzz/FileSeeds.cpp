#include "core/acoustic/SoundSimulator.h"
#include "core/archive/tests/SampleCodec.h"
#include "core/ecg/SimulatedEcg.h"
#include "core/formats/messages/Gdt.h"
#include "core/formats/sound/SoundFile.h"
#include "core/formats/sound/SoundTest.h"
#include "core/formats/vendors/BinaryFields.h"
#include "core/formats/vendors/UnitRecord.h"
#include "core/kinds/Review.h"
#include "core/records/Json.h"
#include "core/records/lab/TrainedModel.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/Occlusions.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QStringEncoder>

// Seeds are as short as their readers allow, since the fuzzer's pace goes by their size.
namespace pulmo::fuzz {
namespace {

Recording briefBlow()
{
    return test::sampled(test::textbook::flowAt, 25, 3);
}

Recording briefLoop()
{
    return simulateBlow({.lungs = {3, 2.4, 6}, .rateHz = 25, .quietBreaths = 1});
}

MouthSignals briefRun()
{
    const MouthSignals whole = test::textbookOcclusion();
    MouthSignals mouth{4 * whole.intervalS};
    for (std::size_t i = 0; i < whole.size(); i += 4) {
        mouth.append({whole.pressure[i], whole.flow[i], whole.valve[i] != 0});
    }
    return mouth;
}

Ecg briefEcg()
{
    return simulateEcg({.rateHz = 100, .seconds = 4, .heartRate = 100}).ecg;
}

QByteArray briefSound()
{
    return encodeWav(simulateBlowSound({.ratio = 0.99, .rateHz = 4000, .quietBeforeS = 0.4, .quietAfterS = 0.4}), true);
}

QByteArray linesOf(std::size_t count, const std::function<QString(std::size_t)>& lineAt)
{
    QByteArray lines;
    for (std::size_t i = 0; i < count; ++i) {
        lines += lineAt(i).toUtf8();
    }
    return lines;
}

/// `form` takes the time in seconds and the value, each as a double.
QByteArray rowsOf(const Recording& recording, const char* form)
{
    return linesOf(recording.samples.size(), [&](std::size_t i) {
        return QString::asprintf(form, recording.intervalS * static_cast<double>(i), recording.samples[i]);
    });
}

/// `form` takes the time, the pressure, the flow and the valve, each as a double.
QByteArray rowsOf(const MouthSignals& mouth, const char* form)
{
    return linesOf(mouth.size(), [&](std::size_t i) {
        return QString::asprintf(form, mouth.timeOf(i), mouth.pressure[i], mouth.flow[i], 1.0 * mouth.valve[i]);
    });
}

QByteArray microvoltsOf(const std::vector<double>& millivolts)
{
    FieldWriter out;
    for (const double value : millivolts) {
        out(static_cast<qint16>(1000 * value));
    }
    return out.bytes();
}

QByteArray edfFields(std::initializer_list<std::pair<const char*, int>> fields, int times = 1)
{
    QByteArray bytes;
    for (const auto& [text, width] : fields) {
        bytes += QByteArray(text).leftJustified(width).repeated(times);
    }
    return bytes;
}

} // namespace

QByteArrayList curveSeeds()
{
    const QByteArray sample = test::readAll(PULMO_SOURCE_DIR "/resources/samples/post-1.csv");
    const QByteArray polish =
        "Data badania: 03/04/2024 9:30 am\nTemperatura 22 C\nCiśnienie 1005 hPa\nWilgotność 45 %\n"
        "BTPS: nie\nCzas;Objętość\ns;dm³\n" +
        rowsOf(test::sampled(test::textbook::volumeAt, 25, 3, Signal::Volume), "%.2f;%.3f\r\n").replace('.', ',');
    const QByteArray plain = "time_s,flow_l_s\n" + rowsOf(briefBlow(), "%.2f,%.2f\n");
    const auto slowFlowAt = [slow = simulateSlowBreath(4)](double timeS) {
        return slow.samples.at(static_cast<std::size_t>(timeS / slow.intervalS));
    };
    return {sample,
            polish,
            plain,
            QStringEncoder(QStringConverter::Utf16LE).encode(QString::fromUtf8(plain)),
            "# \xb3\xb9ka\n" + plain,
            rowsOf(briefBlow(), "%.2f %.2f\n"),
            "# Sampling rate: 25 Hz\n\"n\"|\"Flow (L/s)\"\n" + rowsOf(briefLoop(), "%.0f|\"%.2f\"\n"),
            "# Manoeuvre: slow\nt [s]\tflow [l/s]\n" + rowsOf(test::sampled(slowFlowAt, 20, 20), "%.2f\t%.2f\n")};
}

QByteArrayList interrupterSeeds()
{
    return {"time_s,pressure_kpa,flow_l_s,valve\n" + rowsOf(briefRun(), "%.3f,%.3f,%.1f,%.0f\n"),
            "Date: 2024-03-15\nt\tPao\tFlow\ns\tkPa\tL/s\n" + rowsOf(briefRun(), "%.3f\t%.3f\t%.1f\n"),
            "time;pressure;ai1;shutter\n" +
                rowsOf(briefRun(), "%.3f;%.3f;%.1f;%.0f\n").replace(";0\n", ";open\n").replace(";1\n", ";closed\n")};
}

QByteArrayList lvmSeeds()
{
    const auto segment = [](const char* time) {
        return QString("Channels\t3\nDate\t%1\t%1\t%1\nTime\t%2\t%2\t%2\nY_Unit_Label\tkPa\tL/s\tV\nX0\t0\t0\t0\n"
                       "Delta_X\t2E-3\t2E-3\t2E-3\n***End_of_Header***\nX_Value\tPressure\tFlow\tValve\tComment\n")
            .arg("2024/03/15", time)
            .toUtf8();
    };
    const QByteArray start = "LabVIEW Measurement\t\nWriter_Version\t2\n***End_of_Header***\n";
    const QByteArray rows = rowsOf(briefRun(), "%.3f\t%.3f\t%.1f\t%.0f\n");
    const QByteArray untimed = rowsOf(briefRun(), "%.0f\t%.3f\t%.1f\t%.0f\n").replace("\n0\t", "\n\t");
    return {start + segment("09:30:00.5") + rows,
            QByteArray(start + segment("09:30:00.5") + untimed + segment("09:30:01") + untimed).replace('\t', ',')};
}

QByteArrayList nddSeeds()
{
    test::NddExport visit{.scales = {1}, .curves = false};
    const QString pre = visit.testXml();
    visit.stage = "Post";
    const std::vector<double> flows = briefBlow().samples;
    const QByteArray curve =
        "<ChannelFlow><SamplingInterval>0.04</SamplingInterval><SamplingValues>" +
        linesOf(flows.size(), [&](std::size_t i) { return QString::asprintf("%.2f ", flows[i]); }) +
        "</SamplingValues></ChannelFlow></Trial>";
    return {visit.xml(pre).toUtf8(), visit.xml(pre + visit.testXml()).toUtf8().replace("</Trial>", curve)};
}

QByteArrayList ecgTableSeeds()
{
    const Ecg ecg = briefEcg();
    const auto rows = [&](const char* form, double scale) {
        return linesOf(ecg.size(), [&](std::size_t i) {
            return QString::asprintf(form, static_cast<double>(i) / ecg.rateHz, scale * ecg.channels[0].mv[i],
                                     scale * ecg.channels[1].mv[i]);
        });
    };
    return {"time_s,I (mV),II (mV)\n" + rows("%.2f,%.2f,%.2f\n", 1),
            "# Rate: 100 Hz\nn;aVF;MLII\n;µV;µV\n" + rows("%.0f;%.0f;%.0f\n", 1000),
            "'Elapsed time','I','II'\n'hh:mm:ss.mmm','mV','mV'\n" + rows("'0:%05.2f',%.2f,%.2f\n", 1),
            "time;I (mV);II (mV)\n" + rows("09:30:%02.0f;%.2f;%.2f\n", 1),
            "time\tV1\tECG\n" + rows("%.2f\t%.0f\t%.0f\n", 1000)};
}

QByteArrayList wfdbSeeds()
{
    const QByteArray data = '\0' + microvoltsOf(briefEcg().channels[1].mv);
    QByteArrayList seeds{
        "r 1 100 400 11:39:16 05/02/2020\nr.dat 16 1000(0)/mV 16 0 0 0 0 II\n" + data,
        "r 2 100/1(0)\nr.dat 16x2:1+4 1/uV 16 0 0 17 0 I\nr.dat 16 0 16 0 0 0 0 aVF\n# ECG date: 1/10/90\n" + data,
        "r 2 100 200\nr.dat 212 200 11 1024 0 0 0 MLII\nr.dat 212 200/mmHg\n" + data};
    for (const QByteArray format : {"8", "24", "32", "61", "80", "160", "310", "311"}) {
        seeds << "r 2 100\nr.dat " + format + " 1e9 0 0 5 0 0 II\n~ 0\n" + data;
    }
    return seeds;
}

QByteArrayList edfSeeds()
{
    const Ecg ecg = briefEcg();
    const auto file = [&](bool isPlus) {
        const char* const second = isPlus ? "EDF Annotations" : "ECG V1";
        return edfFields({{"0", 8},
                          {"P-7 F 02-AUG-1951 Lis_Anna", 80},
                          {"Startdate 01-OCT-1990 X X X", 80},
                          {"01.10.9009.30.00768", 24},
                          {isPlus ? "EDF+C" : "", 44},
                          {"1", 8},
                          {"4", 8},
                          {"2", 4},
                          {"ECG II", 16},
                          {second, 16},
                          {"", 160},
                          {"uV", 8},
                          {isPlus ? "" : "uV", 8}}) +
               edfFields({{"-32768", 8}, {"32767", 8}, {"-32768", 8}, {"32767", 8}, {"", 80}, {"400", 8}, {"", 32}},
                         2) +
               microvoltsOf(ecg.channels[1].mv) +
               (isPlus ? QByteArray("+0\x14\x14").leftJustified(800, '\0') : microvoltsOf(ecg.channels[6].mv));
    };
    return {file(false), file(true), file(true).replace("EDF+C", "EDF+D")};
}

QByteArrayList labelSeeds()
{
    return {"record,group,patient\na,NORM,1\nb.hea,Norm,2\n\"c d\",MI,2\n"};
}

QByteArrayList subjectSeeds()
{
    return {
        "id,sex,age_years,height_cm,ethnicity,fev1,fvc,MEF25\n1,F,54,164,caucasian,2.1,3.0,0.9\n2,m,8.5,130,,1.6,,NA\n",
        "Płeć;Wiek [mies];Wzrost;FEV1 (mL);FEV1/FVC %;FVC (post)\nK;480;1,70 m;3 100;78,5;4\n"};
}

QByteArrayList soundSeeds()
{
    const QByteArray wav = briefSound();
    // A sound at twice the rate passes for two channels.
    const QByteArray faster =
        encodeWav(simulateBlowSound({.ratio = 0.99, .rateHz = 8000, .quietBeforeS = 0.4, .quietAfterS = 0.4}), false);
    return {wav, wav.left(22) + '\2' + wav.mid(23, 5) + faster.mid(28)};
}

/// Fading noise of our own making, coded by FFmpeg.
QByteArrayList compressedSoundSeeds()
{
    QByteArrayList seeds;
    for (const char* suffix : {"aac", "m4a", "mp3", "ogg", "webm"}) {
        seeds << test::readAll(QString(PULMO_SOURCE_DIR "/tests/fuzz/sounds/blow.") + suffix);
    }
    return seeds;
}

QByteArrayList phoneSeeds()
{
    return {PhoneTest{"1", Timestamp::fromIso("2024-03-15T09:30:00+01:00"), {briefSound()}}.toJson()};
}

QByteArrayList hl7Seeds()
{
    return {"MSH|^~\\&|LAB||||20240601||ORU^R01|1|P|2.5.1||||||8859/2\rPID|||7^^^H~8||Lis\\T\\\xb3^Ewa||19800315|F\r"
            "OBR|1|||X^Spirometry|||202406010930+0200\rNTE|1||Good\\.br\\\\X41\\\rOBX|1|NM|8302-2||168|cm|||||F\r"
            "OBX|2|NM|19868-9^FVC||3.9|L|||||F\rOBX|3|SN|20150-9^FEV1||=^3100|mL|||||C\r"
            "OBR|2|||X^Post BD|||20240601\rOBX|1|NM|FEV1||3.3||||||P\rOBX|2|NM|29463-7||60|kg|||||F\r"};
}

QByteArrayList gdtSeeds()
{
    using enum GdtId;
    return {GdtRecord{GdtType::Result,
                      {{Sender, "LUFU"},
                       {PatientNumber, "7"},
                       {FamilyName, "Müller"},
                       {BirthDate, "15031980"},
                       {Sex, "2"},
                       {Height, "168"},
                       {Date, "01062024"},
                       {Time, "0930"},
                       {Comment, "Good"},
                       {ValueId, "FVC"},
                       {Value, "3.9"},
                       {Unit, "l"},
                       {ValueId, "1"},
                       {ValueName, "FEV1 post"},
                       {Value, "3100"}}}
                .encode()};
}

QByteArrayList patientListSeeds()
{
    return {"id,family name,given name,birth date,sex,height (cm),weight "
            "(kg),ethnicity\n7,Lis,Ewa,1980-03-15,F,168,60,white\n",
            "PESEL;Name;Data urodzenia;Diagnosis\n80031500000;Żak, Jan;15/03/1980;COPD\n;Lis, Ewa;3 Mar 1951;\n"};
}

QByteArrayList diarySeeds()
{
    return {"date,time,PEF (L/min),FEV1\n2024-03-15,7.30,420,2.9\n16-Mar-24,evening,410,\n",
            "Data;PEF rano;PEF wieczór;Nazwisko\n15.03.24;420;400;Lis\n20240316;415;-;Lis\n"};
}

QByteArrayList unitRecordSeeds()
{
    UnitRecord record{7, {800'000'000, 60, 1}, 21, 100.5, "id", "Lis Anna"};
    QByteArrayList seeds;
    using Content = decltype(record.content);
    for (const Content& content : {Content(std::vector{pulsesOf(briefBlow())}), Content(briefRun()),
                                   Content(ExternalRecord{"Oximeter", "night.csv", "97\n"})}) {
        record.content = content;
        seeds << encode(record);
    }
    return seeds;
}

QByteArrayList modelSeeds()
{
    std::vector<EcgCase> cases;
    for (std::uint32_t i = 0; i < 16; ++i) {
        const HeartPattern pattern = i % 2 == 0 ? HeartPattern::Normal : HeartPattern::Hypertrophy;
        const SimulatedEcg heart = simulateEcg({.pattern = pattern, .rateHz = 100, .seconds = 6, .seed = i + 1});
        cases.push_back({featuresOf(heart.ecg, heart.beats), static_cast<int>(i % 2)});
    }
    QByteArrayList seeds;
    for (const EcgMethod method : {EcgMethod::Joint, EcgMethod::Paper}) {
        const EcgTraining training = train(cases, {"first", "second"}, method);
        const TrainedModel trained{training.model, training.validation, training.plot, {{}, {}}};
        static const QRegularExpression manyDigits(R"((\.0*\d{6})\d+)");
        seeds << QString::fromUtf8(trained.toFile()).replace(manyDigits, "\\1").toUtf8();
    }
    return seeds;
}

QByteArrayList archiveJsonSeeds()
{
    const Test blown = test::NddExport{.scales = {1}}.read();
    QByteArrayList seeds;
    for (const QJsonObject& json :
         {toJson(blown.claimed), toJson(blown.device.pre), toJson(review(blown).summary()),
          toJson(review(test::interrupterTest({briefRun()})).summary()), toJson(ModelChoice()), toJson(RintReading()),
          toJson(OcclusionSettings()), toJson(RunSetup{.firings = {{}}}),
          toJson(std::vector<OcclusionOverride>{{200, true, "seen"}})}) {
        seeds << QJsonDocument(json).toJson(QJsonDocument::Compact);
    }
    return seeds;
}

QByteArrayList packedSampleSeeds()
{
    return {packSamples(briefBlow().samples), packSamples({NAN})};
}

} // namespace pulmo::fuzz
