#include "core/records/Strings.h"

#include <QHash>

namespace pulmo {

QString fold(const QString& text)
{
    // Unicode does not decompose these into a letter and a mark.
    static const QHash<QChar, QString> plainLetters{{u'ł', "l"},  {u'đ', "d"},  {u'ð', "d"},  {u'ø', "o"},
                                                    {u'ħ', "h"},  {u'ı', "i"},  {u'ß', "ss"}, {u'æ', "ae"},
                                                    {u'œ', "oe"}, {u'þ', "th"}, {u'’', "'"}};
    QString folded;
    // In pieces, since normalising takes time by the square of a run of accents.
    for (qsizetype at = 0, size = 0; at < text.size(); at += size) {
        size = std::min<qsizetype>(64, text.size() - at);
        size += text[at + size - 1].isHighSurrogate() ? 1 : 0;
        for (const QChar letter : text.mid(at, size).normalized(QString::NormalizationForm_KD).toCaseFolded()) {
            if (letter.unicode() < 128) {
                folded += letter;
            } else if (letter.category() != QChar::Mark_NonSpacing) {
                folded += plainLetters.value(letter, letter);
            }
        }
    }
    return folded;
}

QString joinPresent(QStringList parts, const QString& separator)
{
    parts.removeAll(QString());
    return parts.join(separator);
}

} // namespace pulmo
