#include "core/formats/Readers.h"

#include "core/formats/curves/InterrupterTable.h"
#include "core/formats/curves/LvmReader.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/messages/Hl7.h"
#include "core/formats/messages/ResultMessages.h"
#include "core/formats/sound/SoundFile.h"
#include "core/formats/sound/SoundTest.h"
#include "core/formats/text/TextDecoding.h"
#include "core/formats/vendors/NddReader.h"
#include "core/records/OpenArchives.h"

#include <QFile>
#include <QFileInfo>

namespace pulmo {
namespace {

struct Reader {
    bool (*recognises)(QStringView start);
    FileContents (*read)(const QString& text, const ReadOptions& options);
    qint64 sizeLimit;
};

/// Minutes of pressure and flow at 2 kHz take more room than any blow.
bool mentionsPressure(QStringView start)
{
    return start.contains(u"pressure", Qt::CaseInsensitive) || start.contains(u"nienie", Qt::CaseInsensitive);
}

/// The first that recognises a file reads it.
constexpr std::array readers{
    Reader{[](QStringView start) { return start.trimmed().startsWith('<'); }, readNddXml, fileSizeLimit},
    Reader{isLvm, readLvm, runSizeLimit},
    Reader{isVentilatorLog, refuseVentilatorLog, fileSizeLimit},
    Reader{isEcgTable, readEcgTable, runSizeLimit},
    Reader{mentionsPressure, readSignalTable, runSizeLimit},
    Reader{[](QStringView /*start*/) { return true; }, readSignalTable, curveSizeLimit},
};

/// For formats that are binary, or that name their own character set.
struct ByteReader {
    bool (*recognises)(const QByteArray& bytes);
    FileContents (*read)(const QByteArray& bytes);
    qint64 sizeLimit;
};

constexpr std::array byteReaders{
    ByteReader{isSoundFile, [](const QByteArray& bytes) { return FileContents{{readSoundTest(bytes)}}; },
               fileSizeLimit},
    ByteReader{isEdf, [](const QByteArray& bytes) { return readEdf(bytes); }, fileSizeLimit},
    ByteReader{isHl7, readHl7Results, messageSizeLimit},
    ByteReader{isGdt, readGdtResults, gdtSizeLimit},
};

void checkSize(qint64 size, qint64 limit)
{
    if (size > limit) {
        throw InputError(Text::tr("the file is larger than the limit of %1 MiB for its kind").arg(limit >> 20));
    }
}

void dropRetractions(FileContents& contents)
{
    if (std::erase_if(contents.tests, std::mem_fn(&Test::isRetracted)) > 0 && contents.tests.empty()) {
        throw contents.refused.empty()
            ? InputError(Text::tr("the file holds only cancelled results or steps of a bronchial challenge"))
            : contents.refused.front();
    }
}

FileContents asWanted(FileContents contents, const QString& fileName, const ReadOptions& options)
{
    const auto name = [](const TestKind& kind) {
        return kind == TestKind::Interrupter ? Text::tr("occlusions")
               : kind == TestKind::Ecg       ? Text::tr("an ECG")
               : kind == TestKind::Acoustic  ? Text::tr("a sound")
                                             : Text::tr("spirometry");
    };
    if (!options.withRetractions) {
        dropRetractions(contents);
    }
    for (Test& test : contents.tests) {
        const TestKind& held = test.kind == TestKind::ResultOnly ? TestKind::Spirometry : test.kind;
        if (options.kind && held != *options.kind) {
            throw InputError(Text::tr("the file holds %1, not %2").arg(name(held), name(*options.kind)));
        }
        for (Trial& trial : test.trials) {
            if (options.manoeuvre.value_or(trial.manoeuvre) != trial.manoeuvre && !test.isEcg() && !test.isAcoustic()) {
                throw InputError(Text::tr("only a table of one curve can be read as a slow manoeuvre"));
            }
            trial.source = fileName;
        }
    }
    return contents;
}

const Reader& readerFor(const QByteArray& bytes)
{
    // Dropping what is not ASCII is enough to tell formats apart in any encoding.
    QString start = QString::fromLatin1(bytes.left(4096));
    start.removeIf([](QChar c) { return c.isNull() || c.unicode() > 127; });
    return *std::find_if(readers.begin(), readers.end(),
                         [&](const Reader& reader) { return reader.recognises(start); });
}

} // namespace

QByteArray loadFile(const QString& path, qint64 limit)
{
    QFile file(path);
    if (QFileInfo(path).isDir()) {
        throw InputError(Text::tr("this is a folder, not a file"));
    }
    if (isOpenArchive(path)) {
        throw InputError(Text::tr("this is the open archive"));
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError(Text::tr("the file cannot be opened: %1").arg(file.errorString()));
    }
    checkSize(file.size(), limit);
    // In pieces, because a pipe does not tell its size.
    QByteArray bytes;
    for (QByteArray piece = file.read(1 << 20); !piece.isEmpty(); piece = file.read(1 << 20)) {
        bytes += piece;
        checkSize(bytes.size(), limit);
    }
    if (file.error() != QFile::NoError) {
        throw InputError(Text::tr("the file cannot be read: %1").arg(file.errorString()));
    }
    return bytes;
}

FileContents readTests(const QByteArray& bytes, const QString& fileName, const ReadOptions& options)
{
    for (const ByteReader& reader : byteReaders) {
        if (reader.recognises(bytes)) {
            checkSize(bytes.size(), reader.sizeLimit);
            return asWanted(reader.read(bytes), fileName, options);
        }
    }
    if (options.kind == TestKind::Acoustic) {
        throw InputError(Text::tr("this is no WAV or FLAC file"));
    }
    static constexpr Reader ofEcg{isEcgTable, readEcgTable, runSizeLimit};
    const Reader& reader = options.kind == TestKind::Ecg ? ofEcg : readerFor(bytes);
    checkSize(bytes.size(), reader.sizeLimit);
    const DecodedText decoded = decodeText(bytes);
    FileContents contents = asWanted(reader.read(decoded.text, options), fileName, options);
    for (Test& test : contents.tests) {
        if (!decoded.guessedEncoding.isEmpty() && !test.claimed.name().isEmpty()) {
            test.notes << Text::tr("The encoding of the file is not certain. It was read as %1; check the spelling of "
                                   "the name.")
                              .arg(decoded.guessedEncoding);
        }
    }
    return contents;
}

FileContents readTestFile(const QString& path, const ReadOptions& options)
{
    const QString name = QFileInfo(path).fileName();
    return isWfdbHeader(path) ? asWanted(readWfdb(path), name, options) : readTests(loadFile(path), name, options);
}

} // namespace pulmo
