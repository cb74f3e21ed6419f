#include "core/records/notices/EarlierSentences.h"

#include "core/records/Language.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>

namespace pulmo {

namespace {

const QRegularExpression& placeholder()
{
    static const QRegularExpression pattern("%[1-9]");
    return pattern;
}

/// One wording of a sentence, cut at its placeholders.
struct Wording {
    explicit Wording(const QString& form) : whole(form), pieces(form.split(placeholder()))
    {
        for (const QRegularExpressionMatch& match : placeholder().globalMatch(form)) {
            names << match.captured();
        }
    }

    qsizetype fixedSize() const { return whole.size() - 2 * names.size(); }

    std::optional<QMap<QString, QString>> argumentsIn(const QString& text) const
    {
        if (names.isEmpty() ? text != whole : !text.startsWith(pieces.front()) || !text.endsWith(pieces.back())) {
            return std::nullopt;
        }
        QMap<QString, QString> arguments;
        qsizetype at = pieces.front().size();
        for (qsizetype i = 0; i < names.size(); ++i) {
            const QString& next = pieces[i + 1];
            const qsizetype end = i + 1 == names.size() ? text.size() - next.size() : text.indexOf(next, at);
            if (end < at) {
                return std::nullopt;
            }
            arguments[names[i]] = text.sliced(at, end - at);
            at = end + next.size();
        }
        return arguments;
    }

    QString whole;
    QStringList pieces;
    QStringList names;
};

struct EarlierSentence {
    EarlierSentence(const char* noticeCode, const char* inEnglish, const char* inPolish)
        : code(noticeCode), english(inEnglish), polish(inPolish)
    {
    }

    QLatin1String code;
    Wording english;
    Wording polish;
};

const std::vector<EarlierSentence>& earlierSentences()
{
    static const std::vector<EarlierSentence> sentences = [] {
        struct Row {
            const char* code;
            const char* english;
            const char* polish;
        };
        static constexpr Row rows[] = {
#include "core/records/notices/EarlierSentences.inc"
        };
        std::vector<EarlierSentence> all;
        for (const Row& row : rows) {
            all.emplace_back(row.code, row.english, row.polish);
        }
        return all;
    }();
    return sentences;
}

QString translatedWithin(const QString& stored, int depth)
{
    static const QRegularExpression fraction(R"(^[-−+]?\d+[.,]\d+$)");
    const bool wantsPolish = currentLanguage() == Language::Polish;
    if (stored.contains(fraction)) {
        return QString(stored).replace(wantsPolish ? '.' : ',', wantsPolish ? ',' : '.');
    }
    const Wording* wanted = nullptr;
    QMap<QString, QString> arguments;
    qsizetype closest = 0;
    for (const EarlierSentence& sentence : earlierSentences()) {
        for (const Wording* wording : {&sentence.english, &sentence.polish}) {
            if (auto found = wording->fixedSize() > closest ? wording->argumentsIn(stored) : std::nullopt) {
                closest = wording->fixedSize();
                arguments = std::move(*found);
                const Wording* inLanguage = wantsPolish ? &sentence.polish : &sentence.english;
                wanted = wording == inLanguage ? nullptr : inLanguage;
            }
        }
    }
    if (wanted == nullptr) {
        return stored;
    }
    QString text = wanted->pieces.front();
    for (qsizetype i = 0; i < wanted->names.size(); ++i) {
        const QString& argument = arguments[wanted->names[i]];
        text += (depth > 0 ? translatedWithin(argument, depth - 1) : argument) + wanted->pieces[i + 1];
    }
    return text;
}

} // namespace

QString translatedEarlierSentence(const QString& stored)
{
    return translatedWithin(stored, 3);
}

bool isEarlierSentence(const QString& stored, const char* code)
{
    return std::ranges::any_of(earlierSentences(), [&](const EarlierSentence& sentence) {
        return sentence.code == QLatin1String(code) &&
               (sentence.english.argumentsIn(stored) || sentence.polish.argumentsIn(stored));
    });
}

} // namespace pulmo
