#include "tests/fuzz/TableTargets.h"

#include "core/formats/lists/AppleHealth.h"
#include "core/formats/workbooks/Xlsx.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/Workbooks.h"

namespace pulmo::fuzz {
namespace {

test::RawWorkbook seedWorkbook()
{
    return {.rows =
                "<row r='2'><c r='B2' t='s'><v>0</v></c><c t='inlineStr'><is><t>PEF_x0020_</t></is></c></row>"
                "<row><c r='B3' s='1'><v>44000.25</v></c><c s='2'><f>1+1</f><v>4.2</v></c><c t='b'><v>1</v></c></row>",
            .strings = "<si><r><t>Da</t></r><r><t>te</t></r><rPh><t>x</t></rPh></si>",
            .styles = "<numFmts><numFmt numFmtId='164' formatCode='[$-415]d\\.mm\\.yy h:mm;@'/></numFmts>"
                      "<cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='9'/></cellXfs>",
            .properties = "<workbookPr date1904='1'/><calcPr fullCalcOnLoad='1'/>"};
}

List healthListOf(const QByteArray& xml, qsizetype pieceSize)
{
    AppleHealthScanner scanner;
    for (qsizetype at = 0; at < xml.size(); at += pieceSize) {
        scanner.feed(xml.mid(at, pieceSize));
    }
    return scanner.finish();
}

} // namespace

void readWorkbookFile(const QByteArray& input)
{
    isWorkbook(input);
    const QByteArray text = readSheet(input, input.size() % 5 == 0 ? "1" : "").text;
    ensure(text.endsWith('\n') && !text.contains('\0'), "a sheet becomes lines of text");
}

void readWorkbookParts(const QByteArray& input)
{
    test::ZipEntries parts = test::RawWorkbook().parts();
    const QByteArrayList contents = input.split('\0');
    for (std::size_t i = 0; i < parts.size(); ++i) {
        parts[i].second = contents.value(static_cast<qsizetype>(i));
    }
    readWorkbookFile(test::zipOf(parts));
}

void readHealthXml(const QByteArray& input)
{
    const List whole = healthListOf(input, input.size());
    const List inPieces = healthListOf(input, 61);
    const auto areSame = [](const ListRow& one, const ListRow& other) {
        return one.line == other.line && one.takenAt == other.takenAt && one.values == other.values;
    };
    ensure(std::ranges::equal(whole.rows, inPieces.rows, areSame), "the size of the pieces changes nothing");
    for (const ListRow& row : whole.rows) {
        for (const IndexInfo& info : allIndices) {
            ensure(info.plausible.contains(row.values[info.index].value_or(info.plausible.high)),
                   "values are plausible");
        }
    }
}

QByteArrayList workbookFileSeeds()
{
    return {seedWorkbook().bytes()};
}

QByteArrayList workbookPartSeeds()
{
    QByteArrayList contents;
    for (const auto& [name, xml] : seedWorkbook().parts()) {
        contents << xml;
    }
    return {contents.join('\0')};
}

QByteArrayList healthXmlSeeds()
{
    const QByteArray time = "2026-03-14 08:00:00 -0400";
    return {test::appleHealthXml(test::healthRecord("PeakExpiratoryFlowRate", "420", "L/min", time) +
                                 test::healthRecord("ForcedExpiratoryVolume1", "2800", "mL", time))};
}

QByteArrayList healthTableSeeds()
{
    return {"Date/Time" + QByteArray(",Steps (count)").repeated(12) + ",Peak Expiratory Flow Rate (L/min)\n" +
            "2026-02-03 08:00:00,,,,,,,,,,,,3,420\n2026-02-04 08:00:00,1,,,,,,,,,,,,\n"};
}

QByteArrayList jsonDiarySeeds()
{
    return {
        R"([{"date":"2026-02-03","time":"04:03","period":"PM","readings":[260,240],"best":260,"afterRescue":false}])",
        R"({"patient":{"id":7,"name":"Ann Grey"},"entries":[{"date":"3 Feb 26","pef":420,"fev1":2.125}]})"};
}

QByteArrayList keptListSeeds()
{
    return {
        "Datum;Morgens;;Abends;\n;vor;nach;vor;nach\nDi. 3. Feb 26;400;450;410;460\n\"\";405;;;\nMittelwert;402;;;\n",
        "Date,Time,Value\n46056,0.3333,420\n26-02-26,8h,430\n",
        "NHS No.,MRN,\"Surname, Name\",DOB,Height,Weight (lb)\n999,7,GREY Ann,26332,5'7\",150\n"};
}

} // namespace pulmo::fuzz
