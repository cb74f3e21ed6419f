#include "core/formats/messages/Gdt.h"

#include "core/formats/InputError.h"
#include "core/formats/messages/GdtDialects.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/TextDecoding.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <QStringTokenizer>

#include <memory>
#include <unicode/translit.h>

namespace pulmo {

namespace {

/// Its length, its id, and CR LF.
constexpr int gdtOverhead = 9;

QByteArray gdtLine(GdtId id, const QString& text)
{
    const QByteArray content = gdtText(text).left(999 - gdtOverhead).toLatin1();
    return QByteArray::number(content.size() + gdtOverhead).rightJustified(3, '0') +
           QByteArray::number(static_cast<int>(id)).rightJustified(4, '0') + content + "\r\n";
}

const char* gdtCodePageOf(const QByteArray& bytes)
{
    static const QRegularExpression version3(R"(\n\d{3}(0001|9218)0?3\.\d)");
    if (bytes.contains("01092063")) {
        return "windows-1252";
    }
    const bool isVersion3 = QString::fromLatin1(bytes.left(4096)).contains(version3);
    return isVersion3 && !bytes.contains("01092062") ? "ISO-8859-15" : "IBM437";
}

QString gdtTextOf(const QByteArray& bytes)
{
    // No code page that GDT names forms valid UTF-8 by chance, and some systems send it all the same.
    if (bytes.isValidUtf8() || bytes.contains('\0')) {
        return decodeText(bytes).text;
    }
    QStringDecoder decoder(gdtCodePageOf(bytes));
    if (!decoder.isValid()) {
        throw InputError(Text::tr("this build cannot read the file's character set"));
    }
    return decodeText(QString(decoder(bytes)).toUtf8()).text;
}

/// Systems read set 3 as ISO 8859-1, as 8859-15 or as CP1252. These are the same in all three.
bool fitsGdt(char32_t c)
{
    return (c >= 0x20 && c < 0x7f) || (c >= 0xc0 && c <= 0xff) || c == U'°' || c == U'±' || c == U'µ' || c == U'·';
}

std::optional<Sex> sexOfGdtCode(const QString& code)
{
    if (code == "1" || code == "M") {
        return Sex::Male;
    }
    if (code == "2" || code == "W" || code == "F") {
        return Sex::Female;
    }
    return std::nullopt;
}

} // namespace

QString GdtRecord::text(GdtId id) const
{
    const auto found = std::ranges::find(fields, id, &GdtField::id);
    return found == fields.end() ? QString() : found->text;
}

Patient GdtRecord::patient() const
{
    const QString born = text(GdtId::BirthDate);
    const QString sex = text(GdtId::Sex).toUpper();
    const auto measure = [&](GdtId id) {
        const std::optional<double> value = parseNumber(text(id));
        return value == 0.0 ? std::nullopt : value;
    };
    Patient person{.familyName = text(GdtId::FamilyName),
                   .givenName = text(GdtId::GivenName),
                   .birthDate = parseGdtDate(born),
                   .body = {sexOfGdtCode(sex), measure(GdtId::Height), measure(GdtId::Weight)}};
    if (!person.birthDate.isValid() && born.count('0') != born.size()) {
        throw InputError(Text::tr("the birth date %1 is no date").arg(quotedExcerpt(born)));
    }
    if (const QString number = text(GdtId::PatientNumber); !number.isEmpty()) {
        person.identifiers.append({gdtIssuer, number});
    }
    return person;
}

QByteArray GdtRecord::encode() const
{
    QByteArray body;
    bool namesCharacterSet = false;
    for (const GdtField& field : fields) {
        if (field.id != GdtId::Receiver && field.id != GdtId::Sender && !std::exchange(namesCharacterSet, true)) {
            body += gdtLine(GdtId::CharacterSet, "3") + gdtLine(GdtId::Version, "02.10");
        }
        body += field.text.isEmpty() ? QByteArray() : gdtLine(field.id, field.text);
    }
    const QByteArray first = gdtLine(GdtId::RecordType, QString::number(static_cast<int>(type)));
    const qsizetype length = first.size() + gdtOverhead + 5 + body.size();
    if (length > 99999) {
        throw Error(Text::tr("The comments are too long for a GDT record."));
    }
    return first + gdtLine(GdtId::RecordLength, QString::number(length).rightJustified(5, '0')) + body;
}

QString gdtNumberOf(const Patient& patient)
{
    const auto own = std::ranges::find(patient.identifiers, QString(gdtIssuer), &Identifier::issuer);
    const QString number = own == patient.identifiers.end() ? patient.number() : own->value;
    return gdtText(number) == number ? number : QString();
}

bool isGdt(const QByteArray& bytes)
{
    static const QRegularExpression first(R"(^[\s\xef\xbb\xbf\xfe\xff]*\d{3}800063\d\d\s)");
    return QString::fromLatin1(bytes.left(100)).remove(QChar::Null).contains(first);
}

std::vector<GdtRecord> parseGdt(const QByteArray& bytes)
{
    static const QRegularExpression start(R"(^\d{7})");
    const QString text = gdtTextOf(bytes);
    std::vector<GdtRecord> records;
    qsizetype stated = 0;
    qsizetype seen = 0;
    int line = 0;
    const auto requireWhole = [&] {
        if (seen < stated) {
            throw InputError(Text::tr("the record is cut off: it has %1 of its %2 characters").arg(seen).arg(stated),
                             line);
        }
    };
    QString last;
    for (const QStringView written : qTokenize(text, u'\n')) {
        ++line;
        if (written.trimmed().isEmpty()) {
            continue;
        }
        last = written.toString();
        const GdtField field{static_cast<GdtId>(last.mid(3, 4).toInt()), last.mid(7).trimmed(), line};
        if (!last.contains(start) || (records.empty() && field.id != GdtId::RecordType)) {
            throw InputError(Text::tr("%1 is no GDT line").arg(quotedExcerpt(last)), line);
        }
        if (field.id == GdtId::RecordType) {
            requireWhole();
            records.push_back({static_cast<GdtType>(field.text.toInt())});
            stated = seen = 0;
        } else if (field.id == GdtId::RecordLength) {
            stated = field.text.toInt();
        } else {
            records.back().fields.push_back(field);
        }
        // By what the lines say of themselves too, since editors change line ends and drop blanks.
        seen += std::max<qsizetype>(last.left(3).toInt(), last.size() + 2);
    }
    requireWhole();
    if (!text.endsWith('\n') && last.left(3).toInt() > last.toUtf8().size() + 2) {
        throw InputError(Text::tr("the file is cut off in the middle of a row"), line - 1);
    }
    for (GdtRecord& record : records) {
        flattenGdtObjects(record);
        restoreGermanLetters(record);
    }
    return records;
}

QString gdtText(const QString& text)
{
    QString plain = text.normalized(QString::NormalizationForm_C).simplified();
    if (std::all_of(plain.cbegin(), plain.cend(), [](QChar c) { return fitsGdt(c.unicode()); })) {
        return plain;
    }
    thread_local const std::unique_ptr<icu::Transliterator> toLatin([] {
        UErrorCode status = U_ZERO_ERROR;
        return icu::Transliterator::createInstance(uR"([^\u0020-\u007e\u00c0-\u00ff°±µ·]; Any-Latin; Latin-ASCII)",
                                                   UTRANS_FORWARD, status);
    }());
    plain.replace(u'≥', ">=").replace(u'≤', "<=").replace(u'²', '2').replace(u'³', '3');
    icu::UnicodeString letters(reinterpret_cast<const char16_t*>(plain.utf16()), static_cast<int>(plain.size()));
    if (toLatin) {
        toLatin->transliterate(letters);
    }
    QString held;
    for (const char32_t c : QStringView(letters.getBuffer(), letters.length()).toUcs4()) {
        held += fitsGdt(c) ? QChar(c) : QChar('?');
    }
    return held;
}

} // namespace pulmo
