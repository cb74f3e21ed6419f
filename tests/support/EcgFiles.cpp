#include "tests/support/EcgFiles.h"

#include "core/formats/ecg/ScpSamples.h"

namespace pulmo::test {
namespace {

QByteArray wordsOf(const QList<int>& values)
{
    return littleEndian<quint16>(values);
}

QByteArray longsOf(const QList<int>& values)
{
    return littleEndian<quint32>(values);
}

int lengthOf(const QByteArray& bytes)
{
    return static_cast<int>(bytes.size());
}

QByteArray digitsOf(const QList<int>& values)
{
    QByteArray text;
    for (const int value : values) {
        text += QByteArray::number(value) + ' ';
    }
    return text;
}

QByteArray afterScpChecksum(const QByteArray& rest)
{
    return wordsOf({scpChecksum(rest)}) + rest;
}

QByteArray scpSection(int id, QByteArray contents)
{
    contents.append(contents.size() % 2, 0);
    const QByteArray reserved = id == 0 ? QByteArray("SCPECG") : QByteArray(6, 0);
    return afterScpChecksum(wordsOf({id}) + longsOf({16 + lengthOf(contents)}) + "\x14\x14" + reserved + contents);
}

QByteArray scpField(char tag, const QByteArray& value)
{
    return tag + wordsOf({lengthOf(value)}) + value;
}

/// With every byte as a code of its own, which is valid LZW.
QByteArray xliOf(const QList<int>& samples)
{
    const auto difference = [&](qsizetype i) {
        return i < samples.size() ? 2 * samples[i - 1] - samples[i - 2] - samples[i] : 0;
    };
    QByteArray highBits;
    QByteArray lowBits;
    for (qsizetype i = 0; i < samples.size(); ++i) {
        const auto word = static_cast<quint16>(i < 2 ? samples[i] : difference(i + 1) + 64);
        highBits += QByteArray::number(word / 256, 2).rightJustified(10, '0');
        lowBits += QByteArray::number(word % 256, 2).rightJustified(10, '0');
    }
    const QByteArray packed = packedBits(highBits + lowBits + "1111111111");
    return longsOf({lengthOf(packed)}) + wordsOf({1, difference(2)}) + packed;
}

} // namespace

QList<int> briefLead(int gain)
{
    QList<int> samples(briefLeadSamples);
    samples[50] = 200 * gain;
    samples[51] = -40 * gain;
    return samples;
}

QByteArray packedBits(QByteArray digits)
{
    digits.replace(' ', "");
    QByteArray bytes;
    for (qsizetype at = 0; at < digits.size(); at += 8) {
        bytes += static_cast<char>(digits.mid(at, 8).leftJustified(8, '0').toInt(nullptr, 2));
    }
    return bytes;
}

QByteArray dicomElement(quint32 tag, const QByteArray& vr, QByteArray value)
{
    value.append(value.size() % 2, vr == "UI" ? '\0' : ' ');
    const QByteArray size =
        vr == "SQ" || vr == "OW" ? wordsOf({0}) + longsOf({lengthOf(value)}) : wordsOf({lengthOf(value)});
    return wordsOf({static_cast<int>(tag >> 16), static_cast<int>(tag & 0xffff)}) + vr + size + value;
}

QByteArray dicomSequence(quint32 tag, const QByteArrayList& items)
{
    QByteArray value;
    for (const QByteArray& item : items) {
        value += wordsOf({0xfffe, 0xe000}) + longsOf({lengthOf(item)}) + item;
    }
    return dicomElement(tag, "SQ", value);
}

QByteArray dicomCode(quint32 tag, const QByteArray& code)
{
    return dicomSequence(tag, {dicomElement(0x0008'0100, "SH", code)});
}

QByteArray DicomGroup::item() const
{
    QByteArrayList channels;
    for (const QByteArray& code : leadCodes) {
        channels << dicomCode(0x003a'0208, code) + dicomElement(0x003a'0210, "DS", "5") + dicomCode(0x003a'0211, "uV") +
                        dicomElement(0x003a'0212, "DS", correction) + dicomElement(0x003a'0213, "DS", baseline);
    }
    const auto count = static_cast<int>(channels.size());
    QList<int> samples;
    for (const int sample : briefLead()) {
        for (int gain = 1; gain <= count; ++gain) {
            samples << gain * sample;
        }
    }
    return dicomElement(0x0018'1068, "DS", offsetMs) + dicomElement(0x003a'0005, "US", wordsOf({count})) +
           dicomElement(0x003a'0010, "UL", longsOf({briefLeadSamples})) + dicomElement(0x003a'001a, "DS", "100") +
           dicomElement(0x003a'0020, "SH", label) + dicomSequence(0x003a'0200, channels) +
           dicomElement(0x5400'1006, "CS", "SS") + dicomElement(0x5400'100a, "OW", wordsOf({padding})) +
           dicomElement(0x5400'1010, "OW", wordsOf(samples));
}

QByteArray dicomFile(const QByteArray& dataSet, const QByteArray& syntax)
{
    const QByteArray meta = dicomElement(0x0002'0010, "UI", syntax);
    return QByteArray(128, 0) + "DICM" + dicomElement(0x0002'0000, "UL", longsOf({lengthOf(meta)})) + meta + dataSet;
}

QByteArray dicomEcg(const QList<DicomGroup>& groups)
{
    const auto interval = [](int channel, const QByteArray& seconds) {
        return dicomCode(0x0040'08ea, "s") + dicomCode(0x0040'a043, "2:15872") +
               dicomElement(0x0040'a0b0, "US", wordsOf({1, channel})) + dicomElement(0x0040'a30a, "DS", seconds);
    };
    QByteArrayList items;
    for (const DicomGroup& group : groups) {
        items << group.item();
    }
    return dicomFile(
        dicomElement(0x0008'0005, "CS", "ISO_IR 101") + dicomElement(0x0008'0023, "DA", "20240502") +
        dicomElement(0x0008'0033, "TM", "101530.25") + dicomElement(0x0010'0010, "PN", QByteArray("\xaf") + "ak^Ewa") +
        dicomElement(0x0010'0020, "LO", "7") + dicomElement(0x0010'0030, "DA", "19610109") +
        dicomElement(0x0010'0040, "CS", "F") + dicomElement(0x0010'1020, "DS", "1.651") +
        dicomSequence(0x0040'b020, {interval(2, "0.19"), interval(0, "0.16")}) + dicomSequence(0x5400'0100, items));
}

QByteArray ScpEcg::file() const
{
    QByteArray device(40, 0);
    device[16] = 3; // ISO 8859-2
    QMap<int, QByteArray> sections;
    sections[1] = scpField(0, QByteArray("\xaf") + "ak") + scpField(1, "Ewa") + scpField(2, "7") +
                  scpField(5, wordsOf({1961}) + "\1\x09") + scpField(6, wordsOf({65}) + '\2') + scpField(8, "\2") +
                  scpField(14, device) + scpField(25, wordsOf({2024}) + "\5\2") + scpField(26, "\x0a\x0f\x1e") +
                  scpField('\xff', {});
    sections[3] = littleEndian<quint8>({1, subtractsReferenceBeat ? 13 : 12}) + longsOf({1, briefLeadSamples}) + '\2';
    sections[6] = wordsOf({5000, 10'000}) + littleEndian<quint8>({differenceOrder, isBimodal ? 1 : 0}) +
                  wordsOf({lengthOf(rhythm)}) + rhythm;
    // One beat: the P wave from 100 ms, the QRS complex from 260 to 350 ms with no axis, and the T wave to 660 ms.
    sections[7] = wordsOf({1, 800, 800, 100, 200, 260, 350, 660, 40, 29999, 30});
    sections.insert(otherSections);
    constexpr int pointerCount = 12;
    constexpr int firstSize = 16 + 10 * pointerCount;
    QByteArray pointers = wordsOf({0}) + longsOf({firstSize, 7});
    QByteArray rest;
    for (int id = 1; id < pointerCount; ++id) {
        const QByteArray section = sections.contains(id) ? scpSection(id, sections[id]) : QByteArray();
        pointers +=
            wordsOf({id}) + longsOf({lengthOf(section), section.isEmpty() ? 0 : 7 + firstSize + lengthOf(rest)});
        rest += section;
    }
    return afterScpChecksum(longsOf({6 + firstSize + lengthOf(rest)}) + scpSection(0, pointers) + rest);
}

QByteArray scpCode(const QByteArray& prefix, int valueBits, int value, bool switchesTable)
{
    QByteArray reversed = prefix;
    std::ranges::reverse(reversed);
    return littleEndian<quint8>({lengthOf(prefix), lengthOf(prefix) + valueBits, switchesTable ? 0 : 1}) +
           wordsOf({value}) + longsOf({reversed.toInt(nullptr, 2)});
}

ScpEcg scpWithOwnTables()
{
    // The first differences are 200, -240 and 40.
    ScpEcg ecg{.rhythm = packedBits(QByteArray(50, '0') + "10 110 0 100010000 0 000101000 11" + QByteArray(67, '0')),
               .differenceOrder = 1};
    ecg.otherSections[2] = wordsOf({2, 3}) + scpCode("0", 0, 0) + scpCode("10", 0, 200) + scpCode("110", 0, 2, true) +
                           wordsOf({2}) + scpCode("0", 9, 0) + scpCode("11", 0, 1, true);
    return ecg;
}

ScpEcg scpWithReferenceBeat()
{
    // The reference beat has steps of 10 µV, and its fiducial point at the third of its five samples.
    QList<int> residual(briefLeadSamples);
    residual[49] = 2;
    residual[50] = 2;
    residual[51] = 2;
    residual[100] = 200;
    ScpEcg ecg{.rhythm = littleEndian<qint16>(residual), .subtractsReferenceBeat = true};
    // The second beat is of another type, so nothing was taken from it.
    ecg.otherSections[4] = wordsOf({50, 3, 2, 0}) + longsOf({50, 51, 52}) + wordsOf({1}) + longsOf({0, 101, 0}) +
                           longsOf({50, 52, 100, 102});
    ecg.otherSections[5] = wordsOf({10'000, 10'000, 0, 10, 7, 0, 100, -20, 7});
    return ecg;
}

QByteArray annotatedEcgXml()
{
    const auto lead = [](const QByteArray& name, int gain) {
        return "<component><sequence><code code='MDC_ECG_LEAD_" + name +
               "'/><value><origin value='0' unit='uV'/><scale value='0.005' unit='mV'/>\n<digits>" +
               digitsOf(briefLead(gain)) + "</digits></value></sequence></component>";
    };
    const auto interval = [](const QByteArray& author, const QByteArray& ms) {
        return "<subjectOf><annotationSet><author><assignedEntity><assignedAuthorType><" + author +
               "/></assignedAuthorType></assignedEntity></author><component><annotation>"
               "<code code='MDC_ECG_TIME_PD_PR'/><value value='" +
               ms + "' unit='ms'/></annotation></component></annotationSet></subjectOf>";
    };
    return "<AnnotatedECG xmlns='urn:hl7-org:v3'><effectiveTime><center value='20240502101530'/></effectiveTime>"
           "<componentOf><timepointEvent><componentOf><subjectAssignment><subject><trialSubject><id extension='7'/>"
           "<subjectDemographicPerson><name><given>Ewa</given><family>Żak</family></name>"
           "<administrativeGenderCode code='F'/><birthTime value='19610109'/></subjectDemographicPerson>"
           "</trialSubject></subject></subjectAssignment></componentOf></timepointEvent></componentOf>"
           "<component><series><code code='RHYTHM'/><component><sequenceSet><component><sequence>"
           "<code code='TIME_RELATIVE'/><value><head value='0' unit='s'/><increment value='10' unit='ms'/></value>"
           "</sequence></component>" +
           lead("II", 1) + lead("V2", 2) + "</sequenceSet></component>" + interval("assignedPerson", "190") +
           interval("assignedDevice", "160") + "</series></component></AnnotatedECG>";
}

QByteArray museXml()
{
    const auto lead = [](const QByteArray& name, int gain) {
        return "<LeadData><LeadSampleCountTotal>120</LeadSampleCountTotal>"
               "<LeadAmplitudeUnitsPerBit>5</LeadAmplitudeUnitsPerBit><LeadAmplitudeUnits>MICROVOLTS"
               "</LeadAmplitudeUnits><LeadID>" +
               name + "</LeadID><LeadOff>FALSE</LeadOff><LeadDataCRC32>0</LeadDataCRC32><WaveFormData>\n" +
               littleEndian<qint16>(briefLead(gain)).toBase64() + "</WaveFormData></LeadData>";
    };
    return "<RestingECG><PatientDemographics><PatientID>7</PatientID><DateofBirth>01-09-1961</DateofBirth>"
           "<Gender>FEMALE</Gender><HeightIN>65</HeightIN><PatientLastName>Żak</PatientLastName>"
           "<PatientFirstName>Ewa</PatientFirstName></PatientDemographics><TestDemographics>"
           "<AcquisitionTime>10:15:30</AcquisitionTime><AcquisitionDate>05-02-2024</AcquisitionDate>"
           "</TestDemographics><RestingECGMeasurements><PRInterval>160</PRInterval><QRSDuration>0</QRSDuration>"
           "<RAxis>250</RAxis></RestingECGMeasurements><Waveform><WaveformType>Rhythm</WaveformType>"
           "<SampleBase>10</SampleBase><SampleExponent>1</SampleExponent>" +
           lead("II", 1) + lead("V2", 2) + "</Waveform></RestingECG>";
}

QByteArray philipsXml(const QByteArray& encoding)
{
    const QList<int> both = briefLead(1) + briefLead(2);
    const QMap<QByteArray, QByteArray> forms{
        {"XLI", "dataencoding='Base64' compression='XLI'>" + (xliOf(briefLead(1)) + xliOf(briefLead(2))).toBase64()},
        {"Base64", "dataencoding='Base64'>" + littleEndian<qint16>(both).toBase64()},
        {"Plain", "dataencoding='Plain'>" + digitsOf(both)}};
    return "<restingecgdata><documentinfo><documentversion>1.04.01</documentversion></documentinfo>"
           "<dataacquisition date='2024-05-02' time='10:15:30'/><patient><generalpatientdata><patientid>7</patientid>"
           "<name><lastname>Żak</lastname><firstname>Ewa</firstname></name><age><dateofbirth>1961-01-09</dateofbirth>"
           "</age><sex>Female</sex><height><inch>65</inch></height></generalpatientdata></patient><interpretations>"
           "<interpretation><globalmeasurements><print>160</print><qrsfrontaxis>Indeterminate</qrsfrontaxis>"
           "</globalmeasurements></interpretation></interpretations><waveforms><parsedwaveforms leadlabels='II V2' "
           "durationperchannel='1200' samplespersecond='100' resolution='5' " +
           forms[encoding] + "</parsedwaveforms></waveforms></restingecgdata>";
}

QByteArray germanWatchCsv()
{
    QByteArray text = "Name,Ewa Żak\nGeburtsdatum,09.01.1961\nAufnahmedatum,2024-05-02 10:15:30 +0200\n"
                      "Klassifizierung,Sinusrhythmus\nSymptome,\nSoftwareversion,2\nGerät,\"Watch6,2\"\n"
                      "Abtastrate,\"100,25 Hertz\"\n\n\nAbleitung,Ableitung I\nEinheit,µV\n\n";
    for (const int sample : briefLead(5)) {
        text += QByteArray::number(sample) + ",125\n";
    }
    return text;
}

QByteArray openSignalsText(const QList<int>& lost)
{
    QByteArray text = "# OpenSignals Text File Format\n"
                      R"(# {"a": {"sensor": ["LUX", "ECGBIT"], "column": ["nSeq", "I1", "A1", "A2"], )"
                      R"("date": "2024-5-2", "time": "10:15:30.5", "sampling rate": 100, "resolution": [4, 1, 6, 10]}})"
                      "\n# EndOfHeader\n";
    const QList<int> samples = briefLead();
    for (int i = 0; i < briefLeadSamples; ++i) {
        if (!lost.contains(i)) {
            text += QByteArray::number(i % 16) + "\t0\t33\t" + QByteArray::number(512 + samples[i]) + "\t\n";
        }
    }
    return text;
}

} // namespace pulmo::test
