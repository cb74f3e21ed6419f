#include "core/formats/FileFormats.h"

#include "core/formats/curves/InterrupterTable.h"
#include "core/formats/ecg/EcgExports.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/lists/AppleHealth.h"
#include "core/formats/lists/Lists.h"
#include "core/formats/lists/ResultTable.h"
#include "core/formats/messages/Hl7.h"
#include "core/formats/messages/ResultMessages.h"
#include "core/formats/recorders/LvmReader.h"
#include "core/formats/recorders/TdmsReader.h"
#include "core/formats/recorders/VentilatorLog.h"
#include "core/formats/sound/SoundFile.h"
#include "core/formats/sound/SoundTest.h"
#include "core/formats/text/XmlTree.h"
#include "core/formats/vendors/MirReader.h"
#include "core/formats/vendors/NddReader.h"
#include "core/formats/workbooks/Xlsx.h"

namespace pulmo {
namespace {

constexpr QLatin1String ecgTableKey("ecg-table");

/// For a format that leaves no question open.
template <auto reader, typename Input>
FileContents withoutOptions(const Input& input, const ReadOptions& /*options*/)
{
    return reader(input);
}

FileContents readSoundFile(const QByteArray& bytes)
{
    return FileContents{{readSoundTest(bytes)}};
}

FileContents refuseAppleHealth(const QByteArray& /*bytes*/, const ReadOptions& /*options*/)
{
    throw InputError(Text::tr("this is an export of Apple Health, which names nobody; import it as a patient's diary"));
}

FileContents readWorkbookTests(const QByteArray& bytes, const ReadOptions& options)
{
    FileContents contents = readTests(readSheet(bytes, options.sheet).text, {}, options);
    contents.readAs.sheet = options.sheet;
    return contents;
}

/// Minutes of pressure and flow at 2 kHz, or of a recorder's many channels, take more room than any blow.
bool mentionsPressure(QStringView start)
{
    return start.contains(u"pressure", Qt::CaseInsensitive) || start.contains(u"nienie", Qt::CaseInsensitive) ||
           start.contains(u"ChannelTitle=") || start.contains(u"sec/sample");
}

bool isAnyText(QStringView /*start*/)
{
    return true;
}

} // namespace

const std::vector<FileFormat>& fileFormats()
{
    static const QStringList tableSuffixes{"csv", "tsv", "txt", "dat"};
    static const std::vector<FileFormat> formats{
        {.key = "wfdb",
         .name = QT_TRANSLATE_NOOP("Text", "ECG record in WFDB"),
         .suffixes = {"hea"},
         .sizeLimit = fileSizeLimit,
         .reader = PathReader{isWfdbHeader, withoutOptions<readWfdb>}},
        // These two may start with any bytes, so they come before the formats that are told by their first.
        {.key = "dicom",
         .name = QT_TRANSLATE_NOOP("Text", "ECG in DICOM"),
         .suffixes = {"dcm"},
         .sizeLimit = ecgExportSizeLimit,
         .reader = ByteReader{isDicom, withoutOptions<readDicomEcg>},
         .use = FormatUse::AlsoWatched,
         .holdsEcg = true},
        {.key = "scp-ecg",
         .name = QT_TRANSLATE_NOOP("Text", "ECG in SCP-ECG"),
         .suffixes = {"scp"},
         .sizeLimit = scpSizeLimit,
         .reader = ByteReader{isScpEcg, withoutOptions<readScpEcg>},
         .use = FormatUse::AlsoWatched,
         .holdsEcg = true},
        {.key = "sound",
         .name = QT_TRANSLATE_NOOP("Text", "Sound of a blow"),
         .suffixes = {"wav", "flac", "m4a", "aac", "ogg", "oga", "opus", "webm", "mp3"},
         .sizeLimit = mostSoundFileBytes,
         .reader = ByteReader{isSoundFile, withoutOptions<readSoundFile>}},
        {.key = "xlsx",
         .name = QT_TRANSLATE_NOOP("Text", "Any table in an Excel workbook"),
         .suffixes = {"xlsx", "xlsm"},
         .sizeLimit = workbookSizeLimit,
         .reader = ByteReader{isWorkbook, readWorkbookTests}},
        {.key = "apple-health",
         .sizeLimit = fileSizeLimit,
         .reader = ByteReader{[](const QByteArray& bytes) { return isAppleHealthXml(bytes); }, refuseAppleHealth},
         .use = FormatUse::Refused},
        {.key = "edf",
         .name = QT_TRANSLATE_NOOP("Text", "ECG record in EDF or BDF"),
         .suffixes = {"edf", "bdf"},
         .sizeLimit = fileSizeLimit,
         .reader = ByteReader{isEdf, withoutOptions<readEdf>}},
        {.key = "hl7",
         .name = QT_TRANSLATE_NOOP("Text", "Results in HL7"),
         .suffixes = {"hl7"},
         .sizeLimit = messageSizeLimit,
         .reader = ByteReader{isHl7, withoutOptions<readHl7Results>},
         .use = FormatUse::AlsoWatched},
        {.key = "gdt",
         .name = QT_TRANSLATE_NOOP("Text", "Results in GDT"),
         .suffixes = {"gdt"},
         .sizeLimit = gdtSizeLimit,
         .reader = ByteReader{isGdt, withoutOptions<readGdtResults>},
         .use = FormatUse::AlsoWatched},
        {.key = "hl7-aecg",
         .name = QT_TRANSLATE_NOOP("Text", "ECG in HL7 aECG"),
         .suffixes = {"xml"},
         .sizeLimit = ecgExportSizeLimit,
         .reader = TextReader{isAnnotatedEcg, withoutOptions<readAnnotatedEcg>},
         .use = FormatUse::AlsoWatched,
         .holdsEcg = true},
        {.key = "muse-xml",
         .name = QT_TRANSLATE_NOOP("Text", "ECG from GE MUSE"),
         .suffixes = {"xml"},
         .sizeLimit = ecgExportSizeLimit,
         .reader = TextReader{isMuseXml, readMuseXml},
         .use = FormatUse::AlsoWatched,
         .holdsEcg = true},
        {.key = "philips-xml",
         .name = QT_TRANSLATE_NOOP("Text", "ECG in Philips XML"),
         .suffixes = {"xml"},
         .sizeLimit = ecgExportSizeLimit,
         .reader = TextReader{isPhilipsXml, readPhilipsXml},
         .use = FormatUse::AlsoWatched,
         .holdsEcg = true},
        {.key = "ndd-xml",
         .name = QT_TRANSLATE_NOOP("Text", "Export from ndd's software"),
         .suffixes = {"xml"},
         .sizeLimit = fileSizeLimit,
         .reader = TextReader{isNddXml, readNddXml},
         .use = FormatUse::AlsoWatched},
        // The ndd reader names the root that it refuses, and still reads an export whose root follows a long comment.
        {.key = "other-xml",
         .sizeLimit = fileSizeLimit,
         .reader = TextReader{isXml, readNddXml},
         .use = FormatUse::Refused},
        {.key = "tdms",
         .name = QT_TRANSLATE_NOOP("Text", "Recording from LabVIEW in TDMS"),
         .suffixes = {"tdms"},
         .sizeLimit = fileSizeLimit,
         .reader = ByteReader{isTdms, readTdms}},
        {.key = "mir-wsp",
         .name = QT_TRANSLATE_NOOP("Text", "Results from MIR WinspiroPRO"),
         .suffixes = {"wsp"},
         .sizeLimit = mirSizeLimit,
         .reader = TextReader{isMirResults, withoutOptions<readMirResults>}},
        {.key = "lvm",
         .name = QT_TRANSLATE_NOOP("Text", "Recording from LabVIEW as text"),
         .suffixes = {"lvm"},
         .sizeLimit = runSizeLimit,
         .reader = TextReader{isLvm, readLvm}},
        {.key = "opensignals",
         .name = QT_TRANSLATE_NOOP("Text", "ECG from OpenSignals"),
         .suffixes = {"txt"},
         .sizeLimit = runSizeLimit,
         .reader = TextReader{isOpenSignals, withoutOptions<readOpenSignals>},
         .holdsEcg = true},
        {.key = "watch-ecg",
         .name = QT_TRANSLATE_NOOP("Text", "ECG from a watch"),
         .suffixes = {"csv"},
         .sizeLimit = ecgExportSizeLimit,
         .reader = TextReader{isWatchEcg, readWatchEcg},
         .holdsEcg = true},
        {.key = "ventilator-log",
         .name = QT_TRANSLATE_NOOP("Text", "Log of a Puritan Bennett 840 ventilator"),
         .suffixes = {"csv", "txt"},
         .sizeLimit = curveSizeLimit,
         .reader = TextReader{isVentilatorLog, readVentilatorLog}},
        {.key = "result-table",
         .name = QT_TRANSLATE_NOOP("Text", "Table of results"),
         .suffixes = tableSuffixes,
         .sizeLimit = listSizeLimit,
         .reader = TextReader{isResultTable, readResultTable}},
        {.key = ecgTableKey,
         .name = QT_TRANSLATE_NOOP("Text", "Table of ECG leads"),
         .suffixes = tableSuffixes,
         .sizeLimit = runSizeLimit,
         .reader = TextReader{isEcgTable, readEcgTable}},
        {.key = "interrupter-table",
         .name = QT_TRANSLATE_NOOP("Text", "Table of pressure and flow"),
         .suffixes = tableSuffixes,
         .sizeLimit = runSizeLimit,
         .reader = TextReader{mentionsPressure, readSignalTable}},
        {.key = "curve-table",
         .name = QT_TRANSLATE_NOOP("Text", "Table of flow or volume"),
         .suffixes = tableSuffixes,
         .sizeLimit = curveSizeLimit,
         .reader = TextReader{isAnyText, readSignalTable}},
    };
    return formats;
}

const FileFormat& ecgTableFormat()
{
    return *std::ranges::find(fileFormats(), QString(ecgTableKey), &FileFormat::key);
}

QStringList importedSuffixes()
{
    QStringList suffixes;
    for (const FileFormat& format : fileFormats()) {
        suffixes << format.suffixes;
    }
    suffixes.removeDuplicates();
    return suffixes;
}

QStringList watchedFilePatterns()
{
    QStringList patterns;
    for (const FileFormat& format : fileFormats()) {
        if (format.use != FormatUse::AlsoWatched) {
            continue;
        }
        for (const QString& suffix : format.suffixes) {
            patterns << "*." + suffix;
        }
    }
    patterns.removeDuplicates();
    return patterns;
}

} // namespace pulmo
