#include "core/records/StoredText.h"

#include "core/records/Language.h"

#include <QFile>
#include <QMap>
#include <QRegularExpression>
#include <QXmlStreamReader>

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

struct Sentence {
    Wording english;
    Wording polish;
};

std::vector<Sentence> loadSentences()
{
    // Shorter ones are labels and fragments, which a name could match by chance.
    constexpr qsizetype shortest = 9;
    std::vector<Sentence> sentences;
    QFile file(installedFile("translations/pulmodesk_pl.ts"));
    QXmlStreamReader xml(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
    QString source;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"source") {
            source = xml.readElementText();
        } else if (xml.isStartElement() && xml.name() == u"translation" && source.size() >= shortest &&
                   (source.endsWith('.') || source.contains(": %") || source.contains(". %"))) {
            Sentence sentence{Wording(source), Wording(xml.readElementText(QXmlStreamReader::SkipChildElements))};
            if (std::min(sentence.english.fixedSize(), sentence.polish.fixedSize()) >= shortest &&
                !source.contains("%n")) {
                sentences.push_back(std::move(sentence));
            }
        }
    }
    return sentences;
}

QString restatedWithin(const QString& stored, int depth)
{
    static const std::vector<Sentence> sentences = loadSentences();
    static const QRegularExpression fraction(R"(^[-−+]?\d+[.,]\d+$)");
    const bool wantsPolish = currentLanguage() == Language::Polish;
    if (stored.contains(fraction)) {
        return QString(stored).replace(wantsPolish ? '.' : ',', wantsPolish ? ',' : '.');
    }
    const Wording* wanted = nullptr;
    QMap<QString, QString> arguments;
    qsizetype closest = 0;
    for (const Sentence& sentence : sentences) {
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
        text += (depth > 0 ? restatedWithin(argument, depth - 1) : argument) + wanted->pieces[i + 1];
    }
    return text;
}

} // namespace

QString restated(const QString& stored)
{
    return stored.isEmpty() ? stored : restatedWithin(stored, 3);
}

QStringList restated(QStringList stored)
{
    for (QString& text : stored) {
        text = restated(text);
    }
    return stored;
}

} // namespace pulmo
