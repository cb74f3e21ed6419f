#include "core/formats/messages/Provocation.h"

#include "core/records/Error.h"
#include "core/records/notices/Notice.h"

#include <QRegularExpression>

namespace pulmo {

bool namesProvocation(const QString& folded)
{
    static const QRegularExpression words(
        "met[h]?achol|carbachol|mannitol|aridol|osmohale|histamin|adenosin|allergen|hypertonic|provo[ck]|prowok|"
        "challenge|exercise|treadmill|wysil|belastung|laufband|eucapnic|hyperventil|cold.?air|kaltluft|"
        "(?<![a-z])(mch|evh|eib)(?![a-z])");
    return folded.contains(words);
}

bool namesChallengeStep(const QString& folded)
{
    static const QRegularExpression words(
        R"(diluent|saline|nacl|recovery|(level|step|stufe|dose)[ -]?\d+(?![\d.,]|\s*(mc|u|μ)g))");
    return namesProvocation(folded) || folded.contains(words);
}

QString challengeNote()
{
    return notice("challenge-followed");
}

} // namespace pulmo
