#include "tests/support/Workbooks.h"

#include <array>

namespace pulmo::test {
namespace {

quint32 zipCrcOf(const QByteArray& bytes)
{
    static constexpr std::array<quint32, 256> table = [] {
        std::array<quint32, 256> steps{};
        for (quint32 byte = 0; byte < steps.size(); ++byte) {
            steps[byte] = byte;
            for (int bit = 0; bit < 8; ++bit) {
                steps[byte] = (steps[byte] >> 1) ^ ((steps[byte] & 1) * 0xedb88320);
            }
        }
        return steps;
    }();
    const quint32* steps = table.data();
    quint32 crc = 0xffffffff;
    for (const char byte : bytes) {
        crc = steps[(crc ^ static_cast<quint8>(byte)) & 0xff] ^ (crc >> 8);
    }
    return ~crc;
}

QByteArray zipField(qint64 value, int size)
{
    QByteArray bytes;
    for (int i = 0; i < size; ++i) {
        bytes += static_cast<char>((value >> (8 * i)) & 0xff);
    }
    return bytes;
}

QByteArray partLink(const char* id, const char* type, const char* target)
{
    return QByteArray("<Relationship Id='") + id +
           "' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/" + type + "' Target='" +
           target + "'/>";
}

} // namespace

QByteArray zipOf(const ZipEntries& entries)
{
    QByteArray file;
    QByteArray directory;
    for (const auto& [name, contents] : entries) {
        // Without Qt's length, and zlib's header and checksum.
        const QByteArray packed =
            contents.isEmpty() ? QByteArray("\x03\0", 2) : qCompress(contents, 1).mid(6).chopped(4);
        const QByteArray facts = zipField(20, 2) + zipField(0x800, 2) + zipField(8, 2) + zipField(0x210000, 4) +
                                 zipField(zipCrcOf(contents), 4) + zipField(packed.size(), 4) +
                                 zipField(contents.size(), 4) + zipField(name.size(), 2) + zipField(0, 2);
        directory += "PK\x01\x02" + zipField(20, 2) + facts + QByteArray(10, 0) + zipField(file.size(), 4) + name;
        file += "PK\x03\x04" + facts + name + packed;
    }
    const QByteArray count = zipField(std::ssize(entries), 2);
    return file + directory + "PK\x05\x06" + zipField(0, 4) + count + count + zipField(directory.size(), 4) +
           zipField(file.size(), 4) + zipField(0, 2);
}

ZipEntries RawWorkbook::parts() const
{
    const QByteArray links = partLink("a", "worksheet", "/xl/data.xml") +
                             partLink("b", "sharedStrings", "strings.xml") +
                             partLink("c", "styles", "../xl/styles.xml");
    return {
        {"_rels/.rels", "<Relationships>" + partLink("a", "officeDocument", "xl/workbook.xml") + "</Relationships>"},
        {"xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>"},
        {"xl/workbook.xml", "<workbook>" + properties + "<sheets><sheet name='Data' r:id='a'/></sheets></workbook>"},
        {"xl/strings.xml", "<sst>" + strings + "</sst>"},
        {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"},
        {"xl/data.xml", "<x:worksheet xmlns:x='x'><x:sheetData>" + rows + "</x:sheetData></x:worksheet>"}};
}

QByteArray appleHealthXml(const QByteArray& records, const QByteArray& born)
{
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!DOCTYPE HealthData [\n<!-- HealthKit Export Version: 12 -->\n"
           "<!ELEMENT HealthData (ExportDate,Me,Record*)>\n<!ATTLIST Record\n type CDATA #REQUIRED\n>\n"
           "<!ATTLIST WorkoutStatistics\n sum CDATA #IMPLIED\n<!ELEMENT Me EMPTY>\n device CDATA #IMPLIED\n>\n]>\n"
           "<HealthData locale=\"en_GB\">\n <Me HKCharacteristicTypeIdentifierDateOfBirth=\"" +
           born +
           "\" HKCharacteristicTypeIdentifierBiologicalSex=\"HKBiologicalSexMale\"/>\n"
           " <WorkoutStatistics startDate=\"a\" startDate=\"b\" note=\"one\x0btwo\"/>\n" +
           records + "</HealthData>\n";
}

QByteArray healthRecord(const QByteArray& type, const QByteArray& value, const QByteArray& unit, const QByteArray& time)
{
    return " <Record type=\"HKQuantityTypeIdentifier" + type + "\" sourceName=\"Tom's value='9' > app\" unit=\"" +
           unit + "\" creationDate=\"2026-01-01 00:00:00 +0000\" startDate=\"" + time + "\" endDate=\"" + time +
           "\" value=\"" + value + "\">\n  <MetadataEntry key=\"HKWasUserEntered\" value=\"1\"/>\n </Record>\n";
}

} // namespace pulmo::test
