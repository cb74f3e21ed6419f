#include "core/formats/text/TextDecoding.h"

#include "core/formats/InputError.h"
#include "core/formats/text/OtherFormats.h"
#include "core/formats/workbooks/Xlsx.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <uchardet.h>

#include <memory>

namespace pulmo {
namespace {

std::optional<QString> decodeStrictly(const QByteArray& bytes, QStringDecoder decoder)
{
    if (!decoder.isValid()) {
        return std::nullopt;
    }
    QString text = decoder.decode(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(std::move(text));
}

std::optional<QString> decodeStrictly(const QByteArray& bytes, QStringConverter::Encoding encoding)
{
    return decodeStrictly(bytes, QStringDecoder(encoding, QStringConverter::Flag::Stateless));
}

/// Text that is mostly ASCII has a zero in every other byte when it is UTF-16.
std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray& bytes)
{
    const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes);
    if (marked) {
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    }
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 500);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < 2 * pairs; ++i) {
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) <= pairs / 2) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QByteArray declaredEncoding(const QByteArray& bytes)
{
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']((?!utf)[\w-]+))",
                                                QRegularExpression::CaseInsensitiveOption);
    return declaration.match(QString::fromLatin1(bytes.left(200))).captured(1).toLatin1();
}

QByteArray guessCodePage(const QByteArray& bytes)
{
    // A table has too few words for statistics, but these bytes are Ś, Ź, ś, ź, Ł, Ą, ł and ą in Polish
    // text, and next to a letter are rarely anything else. A last ³ is more likely that of dm³.
    static const QRegularExpression polish(R"([\x8c\x8f\x9c\x9f\xa3\xa5\xb3\xb9][A-Za-z\xc0-\xff]|[a-ln-z][\xb3\xb9])");
    const QByteArray start = bytes.left(1 << 20);
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), &uchardet_delete);
    uchardet_handle_data(detector.get(), start.constData(), static_cast<std::size_t>(start.size()));
    uchardet_data_end(detector.get());
    const QByteArray detected = uchardet_get_charset(detector.get());
    // The ó of "wieczór" may be a diary's only accent, and the detector then takes it for DOS or Mac text.
    static const QRegularExpression evening(R"([Ww]iecz\xf3r|WIECZ\xd3R)");
    if (const QString latin = QString::fromLatin1(start); latin.contains(polish) || latin.contains(evening)) {
        static const QRegularExpression isoOnly(R"([a-z][\xb1\xb6\xbc][a-z\xe6])");
        return latin.contains(isoOnly) ? "ISO-8859-2" : "windows-1250";
    }
    return detected;
}

DecodedText decodeBytes(const QByteArray& bytes)
{
    if (const std::optional<QStringConverter::Encoding> wide = wideEncodingOf(bytes)) {
        std::optional<QString> text = bytes.size() % 2 == 0 ? decodeStrictly(bytes, *wide) : std::nullopt;
        if (!text) {
            throw InputError(Text::tr("the file is cut off or damaged in the middle of a character"));
        }
        return {std::move(*text)};
    }
    if (std::optional<QString> text = decodeStrictly(bytes, QStringConverter::Utf8)) {
        return {std::move(*text)};
    }
    if (const QByteArray declared = declaredEncoding(bytes); !declared.isEmpty()) {
        if (std::optional<QString> text = decodeStrictly(bytes, QStringDecoder(declared.constData()))) {
            return {std::move(*text)};
        }
    }
    // Code pages seldom form valid UTF-8 by chance, so this is UTF-8 with a stray byte.
    const QString lenient = QString::fromUtf8(bytes);
    const auto accented = std::count_if(lenient.begin(), lenient.end(), [](QChar c) { return c.unicode() > 127; });
    if (bytes.startsWith("\xef\xbb\xbf") || 2 * lenient.count(QChar::ReplacementCharacter) <= accented) {
        return {lenient, "UTF-8"};
    }
    for (const QByteArray& name : {guessCodePage(bytes), QByteArray("windows-1252")}) {
        if (name.isEmpty()) {
            continue;
        }
        if (std::optional<QString> text = decodeStrictly(bytes, QStringDecoder(name.constData()))) {
            return {std::move(*text), name};
        }
    }
    return {QString::fromLatin1(bytes), "ISO-8859-1"};
}

/// In one pass: QString::replace takes time by the square of the number of lines.
void unifyLineEnds(QString& text)
{
    QChar* kept = text.data();
    QChar before;
    for (const QChar c : std::as_const(text)) {
        // 0x1a is the end-of-file mark of DOS programs.
        if (c == QChar::ByteOrderMark || c == QChar(0x1a)) {
            continue;
        }
        if (c != '\n' || before != '\r') {
            *kept++ = c == '\r' ? QChar('\n') : c;
        }
        before = c;
    }
    text.truncate(kept - text.constData());
}

} // namespace

DecodedText decodeText(const QByteArray& bytes)
{
    if (const QString other = describeOtherFormat(bytes); !other.isEmpty()) {
        throw InputError(other);
    }
    DecodedText decoded = decodeBytes(bytes);
    QString& text = decoded.text;
    // Some loggers open their file with one NUL. More than one is a block that was never written.
    if (text.startsWith(QChar::Null)) {
        text.remove(0, 1);
    }
    if (text.contains(QChar::Null)) {
        throw InputError(Text::tr("this is not a text file, or it is damaged: it holds binary data"));
    }
    unifyLineEnds(text);
    if (QStringView(text).trimmed().isEmpty()) {
        throw InputError(Text::tr("the file is empty"));
    }
    return decoded;
}

DecodedText decodeTable(const QByteArray& bytes, const QString& sheet)
{
    if (!isWorkbook(bytes)) {
        return decodeText(bytes);
    }
    const SheetText read = readSheet(bytes, sheet);
    return {.text = QString::fromUtf8(read.text), .sheet = read.name};
}

} // namespace pulmo
