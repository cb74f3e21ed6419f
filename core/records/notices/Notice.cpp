#include "core/records/notices/Notice.h"

#include "core/records/Language.h"
#include "core/records/notices/EarlierSentences.h"
#include "core/records/notices/NoticeWordings.h"

#include <QHash>

#include <algorithm>

namespace pulmo {

namespace {

constexpr QChar noticeOpens = u'⟦';
constexpr QChar noticeCloses = u'⟧';
constexpr QChar beforeArgument = u'⦙';
constexpr QLatin1String numberCode{"number"};
constexpr int deepestNotice = 12;

/// A notice, or the plain text between two.
struct TextPart {
    QString whole;
    QString code; ///< Empty for plain text.
    QStringList arguments;
};

const QHash<QString, const char*>& wordingsByCode()
{
    static const QHash<QString, const char*> all = [] {
        QHash<QString, const char*> wordings;
        for (const auto table : {readerWordings(), importWordings(), historyWordings(), deviceWordings(),
                                 orderWordings(), challengeWordings()}) {
            for (const NoticeWording& wording : table) {
                wordings.insert(wording.code, wording.english);
            }
        }
        return wordings;
    }();
    return all;
}

/// The outermost parts. A bracket that is not closed is plain text, with all that follows it.
std::vector<TextPart> partsOfText(const QString& text)
{
    std::vector<TextPart> parts;
    QStringList fields;
    qsizetype partStart = 0;
    qsizetype fieldStart = 0;
    qsizetype depth = 0;
    const auto endPlainText = [&](qsizetype end) {
        if (end > partStart) {
            parts.push_back({text.sliced(partStart, end - partStart)});
        }
        partStart = end;
    };
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar mark = text[at];
        if (depth == 1 && (mark == beforeArgument || mark == noticeCloses)) {
            fields << text.sliced(fieldStart, at - fieldStart);
            fieldStart = at + 1;
        }
        if (mark == noticeOpens && ++depth == 1) {
            endPlainText(at);
            fieldStart = at + 1;
        } else if (mark == noticeCloses && depth > 0 && --depth == 0) {
            parts.push_back({text.sliced(partStart, at + 1 - partStart), fields.front(), fields.mid(1)});
            fields.clear();
            partStart = at + 1;
        }
    }
    endPlainText(text.size());
    return parts;
}

QString storedFormOf(const QString& code, const QStringList& arguments)
{
    return noticeOpens + (QStringList{code} + arguments).join(beforeArgument) + noticeCloses;
}

/// So that no argument can end its notice, or its line.
QString asArgument(const QString& text)
{
    QString argument;
    for (TextPart& part : partsOfText(text)) {
        if (part.code.isEmpty()) {
            part.whole.replace(noticeOpens, '[').replace(noticeCloses, ']').replace(beforeArgument, '|');
        }
        argument += part.whole;
    }
    return argument.replace('\n', QChar::LineSeparator);
}

/// In one pass, since an argument may itself hold "%1".
QString filledIn(const QString& wording, const QStringList& arguments)
{
    QString sentence;
    for (qsizetype at = 0; at < wording.size(); ++at) {
        const int number = wording[at] == '%' && at + 1 < wording.size() ? wording[at + 1].digitValue() : 0;
        if (number > 0) {
            sentence += arguments.value(number - 1);
            ++at;
        } else {
            sentence += wording[at];
        }
    }
    return sentence;
}

QString noticesInWords(const QString& text, int depth)
{
    QString words;
    for (TextPart& part : partsOfText(text)) {
        const char* wording = wordingsByCode().value(part.code);
        if (part.code == numberCode) {
            words += part.arguments.value(0).replace('.', displayLocale().decimalPoint());
        } else if (wording == nullptr || depth == deepestNotice) {
            words += part.whole;
        } else {
            for (QString& argument : part.arguments) {
                argument = noticesInWords(argument, depth + 1).replace(QChar::LineSeparator, '\n');
            }
            words += filledIn(Text::tr(wording), part.arguments);
        }
    }
    return words;
}

QString replacedWithin(const QString& stored, const QString& words, const QString& replacement, int depth)
{
    QString result;
    for (TextPart& part : partsOfText(stored)) {
        if (part.code == numberCode) {
            result += part.whole;
        } else if (!wordingsByCode().contains(part.code) || depth == deepestNotice) {
            result += part.whole.replace(words, replacement);
        } else {
            for (QString& argument : part.arguments) {
                argument = replacedWithin(argument, asArgument(words), replacement, depth + 1);
            }
            result += storedFormOf(part.code, part.arguments);
        }
    }
    return result;
}

} // namespace

QString noticeNumber(double value, char format, int precision)
{
    return storedFormOf(numberCode, {QString::number(value, format, precision)});
}

QString noticeWith(const char* code, std::initializer_list<NoticeArgument> arguments)
{
    QStringList texts;
    for (const NoticeArgument& argument : arguments) {
        texts << asArgument(argument.text);
    }
    return storedFormOf(code, texts);
}

QString inWords(const QString& stored)
{
    const std::vector<TextPart> parts = partsOfText(stored);
    const bool hasPlainWords = std::ranges::any_of(
        parts, [](const TextPart& part) { return part.code.isEmpty() && !part.whole.trimmed().isEmpty(); });
    // An erasure leaves a notice inside an earlier sentence, so the notices come first.
    const QString words = noticesInWords(stored, 0);
    return hasPlainWords ? translatedEarlierSentence(words) : words;
}

QStringList inWords(const QStringList& stored)
{
    QStringList sentences;
    for (const QString& text : stored) {
        sentences << inWords(text);
    }
    sentences.removeDuplicates();
    return sentences;
}

bool isNotice(const QString& stored, const char* code)
{
    const std::vector<TextPart> parts = partsOfText(stored);
    return (parts.size() == 1 && parts.front().code == code) || isEarlierSentence(stored, code);
}

bool hasNotice(const QStringList& stored, const char* code)
{
    return std::ranges::any_of(stored, [&](const QString& text) { return isNotice(text, code); });
}

bool removeNotice(QStringList& stored, const char* code)
{
    return stored.removeIf([&](const QString& text) { return isNotice(text, code); }) > 0;
}

bool mentions(const QString& stored, const QString& words)
{
    return withReplaced(stored, words, {}) != stored;
}

QString withReplaced(const QString& stored, const QString& words, const QString& replacement)
{
    return words.isEmpty() ? stored : replacedWithin(stored, words, replacement, 0);
}

QString causeOf(const Error& error)
{
    const auto* noticed = dynamic_cast<const StoredCause*>(&error);
    return noticed != nullptr ? noticed->cause : error.message();
}

} // namespace pulmo
