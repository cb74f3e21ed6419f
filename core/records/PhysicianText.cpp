#include "core/records/PhysicianText.h"

#include "core/records/Error.h"
#include "core/records/Language.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace pulmo {
namespace {

QStringList sentencesInStatement(const QByteArray& statement, const char* key)
{
    return QJsonDocument::fromJson(statement)[key][keyText(currentLanguage())].toVariant().toStringList();
}

} // namespace

QString tidyPhysicianText(const QString& typed)
{
    static const QRegularExpression lineEnd(R"(\r\n|[\r\x{0b}\x{0c}\x{85}\x{2028}\x{2029}])");
    // A pasted control character would end a field or a frame in a message.
    static const QRegularExpression control(R"([^\P{Cc}\n])");
    const QString text = QString(typed).replace(lineEnd, "\n").replace(control, " ").trimmed();
    if (text.size() > longestPhysicianText) {
        throw Error(Text::tr("The text has %1 characters, and a report holds %2. Shorten it.")
                        .arg(text.size())
                        .arg(longestPhysicianText));
    }
    return text;
}

PhysicianText physicianTextIn(const QByteArray& statement)
{
    const QJsonDocument json = QJsonDocument::fromJson(statement);
    return {json["physician_text"].toString(), json["basis"].toString()};
}

QStringList verdictsIn(const QByteArray& statement)
{
    return sentencesInStatement(statement, "verdicts");
}

QStringList visitTestsIn(const QByteArray& statement)
{
    return QJsonDocument::fromJson(statement)["visit_tests"].toVariant().toStringList();
}

QStringList testsDrawnOnIn(const QByteArray& statement)
{
    return QJsonDocument::fromJson(statement)["drawn_on"].toVariant().toStringList();
}

QStringList qualityIn(const QByteArray& statement)
{
    return sentencesInStatement(statement, "quality");
}

QStringList automaticTextIn(const QByteArray& statement)
{
    QStringList sentences = verdictsIn(statement);
    sentences.removeIf([quality = qualityIn(statement)](const QString& line) { return quality.contains(line); });
    return sentences;
}

} // namespace pulmo
