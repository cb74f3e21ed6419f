#include "core/formats/Readers.h"

#include "core/formats/FileFormats.h"
#include "core/formats/mapping/MappedReader.h"
#include "core/formats/text/OtherFormats.h"
#include "core/formats/text/TextDecoding.h"
#include "core/formats/vendors/NddLargeExport.h"
#include "core/records/OpenArchives.h"
#include "core/records/notices/Notice.h"

#include <QFile>
#include <QFileInfo>

namespace pulmo {
namespace {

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

QString contentsNameOf(const TestKind& kind)
{
    if (kind == TestKind::Interrupter) {
        return Text::tr("occlusions");
    }
    if (kind == TestKind::Ecg) {
        return Text::tr("an ECG");
    }
    if (kind == TestKind::Acoustic) {
        return Text::tr("a sound");
    }
    return Text::tr("spirometry");
}

FileContents asWanted(FileContents contents, const QString& fileName, const ReadOptions& options)
{
    if (!options.withRetractions) {
        dropRetractions(contents);
    }
    for (Test& test : contents.tests) {
        const TestKind& held = test.kind == TestKind::ResultOnly ? TestKind::Spirometry : test.kind;
        if (options.kind && held != *options.kind) {
            throw InputError(
                Text::tr("the file holds %1, not %2").arg(contentsNameOf(held), contentsNameOf(*options.kind)));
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

/// Null if no reader of that type recognises the input.
template <typename Reader, typename Input>
const FileFormat* formatRecognising(const Input& input)
{
    for (const FileFormat& format : fileFormats()) {
        const Reader* reader = std::get_if<Reader>(&format.reader);
        if (reader != nullptr && reader->recognises(input)) {
            return &format;
        }
    }
    return nullptr;
}

/// Before its size is judged, since what it is says more.
void refuseOtherFormat(const QByteArray& bytes, const QString& fileName)
{
    const bool isBinary = bytes.left(4096).contains(QByteArrayView("\0\0\0", 3));
    QString other = isBinary ? describeOtherSuffix(fileName) : QString();
    other = other.isEmpty() ? describeOtherFormat(bytes) : other;
    if (!other.isEmpty()) {
        throw InputError(other);
    }
}

const FileFormat& textFormatOf(const QByteArray& bytes, const ReadOptions& options)
{
    // Dropping what is not ASCII is enough to tell formats apart in any encoding.
    QString start = QString::fromLatin1(bytes.left(4096));
    start.removeIf([](QChar c) { return c.isNull() || c.unicode() > 127; });
    const FileFormat& format = *formatRecognising<TextReader>(start);
    return options.kind == TestKind::Ecg && !format.holdsEcg ? ecgTableFormat() : format;
}

} // namespace

Test FileContents::wholeTest(std::size_t position) const
{
    Test test = tests.at(position);
    if (loadCurves) {
        loadCurves(test);
    }
    return test;
}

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
    if (options.mapping) {
        const SourceTable table(bytes, *options.mapping, options.sheet);
        return asWanted(readMappedTests(table, *options.mapping, options), fileName, options);
    }
    if (const FileFormat* format = formatRecognising<ByteReader>(bytes)) {
        checkSize(bytes.size(), format->sizeLimit);
        return asWanted(std::get<ByteReader>(format->reader).read(bytes, options), fileName, options);
    }
    refuseOtherFormat(bytes, fileName);
    if (options.kind == TestKind::Acoustic) {
        throw InputError(Text::tr("this is no WAV, FLAC, M4A, Ogg, WebM or MP3 file"));
    }
    const FileFormat& format = textFormatOf(bytes, options);
    checkSize(bytes.size(), format.sizeLimit);
    const DecodedText decoded = decodeText(bytes);
    FileContents contents =
        asWanted(std::get<TextReader>(format.reader).read(decoded.text, options), fileName, options);
    for (Test& test : contents.tests) {
        if (!decoded.guessedEncoding.isEmpty() && !test.claimed.name().isEmpty()) {
            test.notes << notice("encoding-uncertain", decoded.guessedEncoding);
        }
    }
    return contents;
}

FileContents readTestFile(const QString& path, const ReadOptions& options)
{
    const QString name = QFileInfo(path).fileName();
    if (options.mapping) {
        return readTests(loadFile(path), name, options);
    }
    if (const FileFormat* format = formatRecognising<PathReader>(path)) {
        return asWanted(std::get<PathReader>(format->reader).read(path, options), name, options);
    }
    if (isLargeNddExport(path)) {
        checkSize(QFileInfo(path).size(), fileSizeLimit);
        return asWanted(readLargeNddExport(path, options), name, options);
    }
    return readTests(loadFile(path), name, options);
}

} // namespace pulmo
