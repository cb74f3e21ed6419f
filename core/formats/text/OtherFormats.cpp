#include "core/formats/text/OtherFormats.h"

#include "core/records/Error.h"

#include <QHash>
#include <QtEndian>

namespace pulmo {
namespace {

using namespace std::string_view_literals;

constexpr const char* saveAsTable =
    QT_TRANSLATE_NOOP("Text", "this is a spreadsheet in the format %1, which is not read; save it as XLSX or CSV");
constexpr const char* exportAsText =
    QT_TRANSLATE_NOOP("Text", "this is a data file of %1, which is not read; export the recording from there as text");
constexpr const char* exportAsCsv =
    QT_TRANSLATE_NOOP("Text", "this is a data file in the format %1, which is not read; export its table as CSV");
constexpr const char* unpackFirst =
    QT_TRANSLATE_NOOP("Text", "this is a packed file (%1); unpack it, and import the files in it");
constexpr const char* isDocument = QT_TRANSLATE_NOOP(
    "Text", "this is a document (%1), from which no values are read; export the test as data, or type its results in");
constexpr const char* isPicture = QT_TRANSLATE_NOOP(
    "Text", "this is a picture (%1), from which no values are read; export the test as data, or type its results in");
constexpr const char* isOtherMedia =
    QT_TRANSLATE_NOOP("Text", "this is sound or video in the format %1, which is not read; save the sound as WAV");
constexpr const char* isProgram = QT_TRANSLATE_NOOP("Text", "this is a program (%1), not a recording or a table");
constexpr const char* isOwnBackup =
    QT_TRANSLATE_NOOP("Text", "this is an encrypted backup of %1; it can be restored, but not imported");
constexpr const char* isDatabase = QT_TRANSLATE_NOOP(
    "Text", "this is a database (%1); export its table as CSV, or open or restore it if it is an archive of PulmoDesk");

struct FormatSignature {
    std::string_view magic;
    const char* name;
    const char* sentence;
    std::size_t offset = 0;
    /// A name in the directory of a container, where that tells its formats apart.
    std::string_view entry = {};
};

constexpr std::string_view zipMagic = "PK\x03\x04";
constexpr std::string_view compoundMagic = "\xd0\xcf\x11\xe0";

/// The first that fits names the file. No signature is so short or so plain that a table could start with it.
const std::vector<FormatSignature>& formatSignatures()
{
    static const std::vector<FormatSignature> all{
        {zipMagic, "OpenDocument (.ods)", saveAsTable, 0, "vnd.oasis.opendocument.spreadsheet"},
        {zipMagic, "OpenDocument", isDocument, 0, "vnd.oasis.opendocument."},
        {zipMagic, "OpenDocument (.ods)", saveAsTable, 0, "content.xmlPK"},
        {zipMagic, "Excel Binary (.xlsb)", saveAsTable, 0, "xl/workbook.bin"},
        {zipMagic, "Apple Numbers", saveAsTable, 0, "Index/Tables/"},
        {zipMagic, "Word", isDocument, 0, "word/document.xml"},
        {zipMagic, "PowerPoint", isDocument, 0, "ppt/presentation.xml"},
        {zipMagic, "NumPy (.npz)", exportAsCsv, 0, ".npyPK"},
        {zipMagic, "ZIP", unpackFirst},
        {"PK\x05\x06", "ZIP", unpackFirst},
        {compoundMagic, "Excel",
         QT_TRANSLATE_NOOP("Text", "this is a file of %1 or Word with a password; save it without one"), 0,
         "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e"sv},
        {compoundMagic, "Word", isDocument, 0, "W\0o\0r\0d\0D\0o\0c\0u\0m\0e\0n\0t"sv},
        {compoundMagic, "PowerPoint", isDocument, 0, "P\0o\0w\0e\0r\0P\0o\0i\0n\0t\0 \0D"sv},
        {compoundMagic, "Outlook", isDocument, 0, "_\0_\0s\0u\0b\0s\0t\0g"sv},
        {compoundMagic, "Excel 97–2003 (.xls)", saveAsTable},
        {"%PDF-", "PDF", isDocument},
        {"%!PS", "PostScript", isDocument},
        {"{\\rtf", "RTF", isDocument},
        {"MATLAB 5.0 MAT", "MATLAB (.mat)", exportAsCsv},
        {"MATLAB 7.3 MAT", "MATLAB (.mat)", exportAsCsv},
        {"\x89HDF\r\n", "HDF5", exportAsCsv},
        {"\x0e\x03\x13\x01", "HDF4", exportAsCsv},
        {"CDF\x01", "NetCDF", exportAsCsv},
        {"CDF\x02", "NetCDF", exportAsCsv},
        {"\x93NUMPY", "NumPy (.npy)", exportAsCsv},
        {"PAR1\x15", "Parquet", exportAsCsv},
        {"ARROW1\0"sv, "Arrow", exportAsCsv},
        {"$FL2@(#)", "SPSS (.sav)", exportAsCsv},
        {"$FL3@(#)", "SPSS (.sav)", exportAsCsv},
        {"<stata_dta>", "Stata (.dta)", exportAsCsv},
        {"\xc2\xea\x81\x60\xb3\x14\x11\xcf", "SAS", exportAsCsv, 12},
        {"HEADER RECORD*******LIB", "SAS (.xpt)", exportAsCsv},
        {"Standard Jet DB", "Microsoft Access", exportAsCsv, 4},
        {"Standard ACE DB", "Microsoft Access", exportAsCsv, 4},
        {"SQLite format 3\0"sv, "SQLite", isDatabase},
        {"PulmoDesk encrypted backup", "PulmoDesk", isOwnBackup},
        {"CFWB\x01\0"sv, "LabChart", exportAsText},
        {"(C) CED 87", "Spike2", exportAsText, 2},
        {"ABF2\0"sv, "pCLAMP", exportAsText},
        {"TDSh", "TDMS",
         QT_TRANSLATE_NOOP("Text", "this is only the index of a %1 file; import the file that ends in .tdms")},
        {"\x1f\x8b\x08", "gzip", unpackFirst},
        {"1AY&SY", "bzip2", unpackFirst, 4},
        {"\xfd\x37zXZ", "xz", unpackFirst},
        {"\x28\xb5\x2f\xfd", "Zstandard", unpackFirst},
        {"7z\xbc\xaf\x27\x1c", "7-Zip", unpackFirst},
        {"Rar!\x1a\x07", "RAR", unpackFirst},
        {"ustar\0"sv, "tar", unpackFirst, 257},
        {"ustar  \0"sv, "tar", unpackFirst, 257},
        {"\x89PNG", "PNG", isPicture},
        {"\xff\xd8\xff", "JPEG", isPicture},
        {"GIF87a", "GIF", isPicture},
        {"GIF89a", "GIF", isPicture},
        {"II*\0"sv, "TIFF", isPicture},
        {"MM\0*"sv, "TIFF", isPicture},
        {"WEBPVP8", "WebP", isPicture, 8},
        {"ftyphei", "HEIC", isPicture, 4},
        {"ftypmif1", "HEIC", isPicture, 4},
        {"ftypavif", "AVIF", isPicture, 4},
        {"AVI LIST", "AVI", isOtherMedia, 8},
        {"\x30\x26\xb2\x75\x8e\x66", "Windows Media", isOtherMedia},
        {"#!AMR", "AMR", isOtherMedia},
        {"AIFFCOMM", "AIFF", isOtherMedia, 8},
        {"caff\0\x01"sv, "Core Audio", isOtherMedia},
        {"\177ELF", "Linux", isProgram},
        {"MZ\x90\0"sv, "Windows", isProgram}};
    return all;
}

bool isBitmapFile(const QByteArray& bytes)
{
    return bytes.size() > 26 && bytes.startsWith("BM") && qFromLittleEndian<quint32>(bytes.constData() + 6) == 0;
}

/// It has no signature, but opens with two bytes, a small number of version and the length of its header.
bool isAcqKnowledgeFile(const QByteArray& bytes)
{
    if (bytes.size() < 1000) {
        return false;
    }
    const auto fits = [&](quint32 version, quint32 headerSize) {
        return version >= 30 && version <= 200 && headerSize >= 100 && headerSize < 60'000 && headerSize < bytes.size();
    };
    const char* start = bytes.constData();
    return fits(qFromLittleEndian<quint32>(start + 2), qFromLittleEndian<quint32>(start + 6)) ||
           fits(qFromBigEndian<quint32>(start + 2), qFromBigEndian<quint32>(start + 6));
}

} // namespace

QString describeOtherFormat(const QByteArray& bytes)
{
    const std::string_view all(bytes.constData(), static_cast<std::size_t>(bytes.size()));
    for (const auto& [magic, name, sentence, offset, entry] : formatSignatures()) {
        if (all.size() > offset && all.substr(offset).starts_with(magic) && all.find(entry) != std::string_view::npos) {
            return Text::tr(sentence).arg(QString::fromUtf8(name));
        }
    }
    if (isBitmapFile(bytes)) {
        return Text::tr(isPicture).arg("BMP");
    }
    return isAcqKnowledgeFile(bytes) ? Text::tr(exportAsText).arg("BIOPAC AcqKnowledge (.acq)") : QString();
}

QString describeOtherSuffix(const QString& fileName)
{
    static const QHash<QString, QString> programs{{"adicht", "LabChart (.adicht)"},
                                                  {"adidat", "LabChart (.adidat)"},
                                                  {"adibin", "LabChart (.adibin)"},
                                                  {"acq", "BIOPAC AcqKnowledge (.acq)"},
                                                  {"smr", "Spike2"},
                                                  {"smrx", "Spike2"},
                                                  {"wdq", "WinDaq"},
                                                  {"iwxdata", "LabScribe"},
                                                  {"tdx", "LabVIEW (.tdx)"},
                                                  {"dxd", "DewesoftX"},
                                                  {"mat", "MATLAB (.mat)"}};
    const QString program = programs.value(fileName.section('.', -1).toLower());
    return program.isEmpty() ? QString() : Text::tr(exportAsText).arg(program);
}

} // namespace pulmo
