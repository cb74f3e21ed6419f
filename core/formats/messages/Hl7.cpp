#include "core/formats/messages/Hl7.h"

#include "core/formats/InputError.h"
#include "core/formats/text/TextDecoding.h"

#include <QRegularExpression>
#include <QSet>
#include <QStringDecoder>
#include <QStringTokenizer>

namespace pulmo {

namespace {

/// In the order of the delimiters that they stand for.
constexpr QStringView escapeLetters = u"FSRET";

QString withoutEscapes(const QString& text, const QString& marks)
{
    const QStringList parts = text.split(marks[3]);
    QString plain;
    for (qsizetype i = 0; i < parts.size(); ++i) {
        const QString& part = parts[i];
        if (i % 2 == 0) {
            plain += part;
        } else if (i + 1 == parts.size()) {
            plain += marks[3] + part;
        } else if (part.size() == 1 && escapeLetters.contains(part)) {
            plain += marks[escapeLetters.indexOf(part)];
        } else if (part == ".br") {
            plain += '\n';
        } else if (part.startsWith('X')) {
            const QByteArray bytes = QByteArray::fromHex(part.mid(1).toLatin1()).replace('\0', "");
            plain += bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
        }
    }
    return plain;
}

QString hl7TextOf(const QByteArray& bytes)
{
    static const QRegularExpression declared(R"(MSH[^\r\n]*\W8859/(\d\d?)\b)");
    const QString part = declared.match(QString::fromLatin1(bytes.left(2000))).captured(1);
    QStringDecoder decoder(("ISO-8859-" + part).toLatin1().constData());
    // A file that an editor saved anew still names its old character set.
    return decodeText(part.isEmpty() || bytes.isValidUtf8() || !decoder.isValid() ? bytes
                                                                                  : QString(decoder(bytes)).toUtf8())
        .text;
}

} // namespace

Hl7Segment::Hl7Segment(const QString& text, QString marks, int line)
    : m_marks(std::move(marks)), m_fields(text.split(m_marks[0])), m_line(line)
{
    if (name() == "MSH") {
        m_fields.insert(1, m_marks[0]);
    }
    // Each observation reads these two again, and nothing that is read of them is long.
    if (name() == "MSH" || name() == "OBR") {
        for (QString& field : m_fields) {
            field.truncate(250);
        }
    }
}

QString Hl7Segment::text(int field, int component, int repeat) const
{
    const QString part = m_fields.value(field)
                             .section(m_marks[2], repeat, repeat)
                             .section(m_marks[1], component - 1, component - 1)
                             .section(m_marks[4], 0, 0);
    return part == "\"\"" ? QString() : withoutEscapes(part, m_marks).trimmed();
}

bool isHl7(const QByteArray& bytes)
{
    static const QRegularExpression header(R"(^[\s\x0b\xef\xbb\xbf\xfe\xff]*(MSH|FHS|BHS)[^\w\s]{5})");
    return QString::fromLatin1(bytes.left(400)).remove(QChar::Null).contains(header);
}

std::vector<Hl7Message> parseHl7(QByteArray bytes)
{
    constexpr int mostFields = 200;
    if (!bytes.contains('\0')) {
        bytes.replace('\x0b', "").replace('\x1c', ""); // The frame of a message that was saved from the wire.
    }
    const QString text = hl7TextOf(bytes);
    std::vector<Hl7Message> messages;
    QString marks;
    int line = 0;
    int segments = 0;
    for (const QStringView written : qTokenize(text, u'\n')) {
        ++line;
        const QString segment = written.trimmed().toString();
        if (segment.startsWith("MSH")) {
            marks = segment.mid(3, 5);
            if (QSet<QChar>(marks.begin(), marks.end()).size() != 5 ||
                std::any_of(marks.begin(), marks.end(), [](QChar c) { return c.isLetterOrNumber(); })) {
                throw InputError(Text::tr("the message's header does not name its delimiters"), line);
            }
            messages.emplace_back();
        }
        if (!messages.empty() && !segment.isEmpty()) {
            if (segment.size() < 3 || (segment.size() > 3 && segment[3] != marks[0]) ||
                segment.count(marks[0]) > mostFields) {
                throw InputError(Text::tr("%1 is no HL7 segment").arg(quotedExcerpt(segment)), line);
            }
            if (++segments > 500'000) {
                throw InputError(Text::tr("the file has more than the limit of 500,000 segments"), line);
            }
            messages.back().emplace_back(segment, marks, line);
        }
    }
    if (messages.empty()) {
        throw InputError(Text::tr("the file holds no HL7 message"));
    }
    // A whole OBX has a status, its eleventh field.
    if (const Hl7Segment& last = messages.back().back();
        !text.endsWith('\n') && last.name() == "OBX" && last.fieldCount() < 11) {
        throw InputError(Text::tr("the file is cut off in the middle of a row"), last.line());
    }
    return messages;
}

Timestamp parseHl7Time(const QString& text)
{
    static const QRegularExpression form(R"(^(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d)?(\d\d)?(?:\.\d+)?)?([+-]\d{4})?$)");
    const QRegularExpressionMatch match = form.match(text);
    const auto part = [&](int number) { return match.captured(number).rightJustified(2, '0'); };
    return Timestamp::fromIso(QString("%1-%2-%3").arg(part(1), part(2), part(3)) +
                              (match.captured(4).isEmpty()
                                   ? QString()
                                   : QString("T%1:%2:%3%4").arg(part(4), part(5), part(6), match.captured(7))));
}

QString hl7Escaped(const QString& text)
{
    constexpr QStringView marks = u"|^~\\&";
    QString escaped;
    for (const QChar c : text) {
        if (marks.contains(c)) {
            escaped += QString("\\%1\\").arg(escapeLetters[marks.indexOf(c)]);
        } else if (c == '\n') {
            escaped += "\\.br\\";
        } else {
            escaped += c.category() == QChar::Other_Control ? QChar(' ') : c;
        }
    }
    return escaped;
}

QString hl7Time(const Timestamp& stamp)
{
    const QString iso = Timestamp{stamp.date, stamp.time.addMSecs(-stamp.time.msec()), stamp.offsetSeconds}.toIso();
    return iso.left(10).remove('-') + iso.mid(11).remove(':');
}

} // namespace pulmo
