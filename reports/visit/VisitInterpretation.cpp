#include "reports/visit/VisitInterpretation.h"

#include "core/records/Strings.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/Names.h"
#include "reports/wording/PatternText.h"
#include "reports/wording/lungs/LungPatternText.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace pulmo {
namespace {

std::ptrdiff_t countOfFamily(const VisitFile& visit, const Test& test)
{
    return std::ranges::count(visit.tests, familyOf(test),
                              [](const CaseFile& file) { return familyOf(file.review.test); });
}

VisitPatterns patternsOfFiles(const VisitFile& visit)
{
    std::vector<TestEntry> entries;
    entries.reserve(visit.tests.size());
    for (const CaseFile& file : visit.tests) {
        entries.push_back({file.review.test, file.review.summary()});
    }
    return patternsOfVisit(entries);
}

/// The pattern across spirometry and volumes says all that the spirometry's first paragraph does, and takes its place.
QStringList interpretationWithin(const VisitPatterns& patterns, const CaseFile& file)
{
    QStringList paragraphs = automaticInterpretation(file);
    // Among other tests, a sentence that stood alone would not say which one it is about.
    if (paragraphs.size() > 1 && !followsTemplate(file.review.test)) {
        return {paragraphs.join(' ')};
    }
    const bool isSource = patterns.spirometry && patterns.spirometry->entry.test.id == file.review.test.id;
    if (!isSource || !patterns.volumes || !patterns.pattern || patterns.spirometry->stage != Stage::Pre) {
        return paragraphs;
    }
    if (const qsizetype first = paragraphs.indexOf(describeSpirometricPattern(file.review).value(0)); first >= 0) {
        paragraphs[first] = describeVentilation(patterns);
    }
    return paragraphs;
}

} // namespace

QString nameInVisit(const VisitFile& visit, const CaseFile& file)
{
    const Test& test = file.review.test;
    QString name = kindOf(familyOf(test)).name();
    if (countOfFamily(visit, test) == 1) {
        return name;
    }
    int number = 0;
    for (const CaseFile& other : visit.tests) {
        number += familyOf(other.review.test) == familyOf(test) ? 1 : 0;
        if (other.review.test.id == test.id) {
            break;
        }
    }
    return QString("%1 %2").arg(name).arg(number);
}

QString describeVisit(const VisitFile& visit)
{
    QStringList names;
    for (const CaseFile& file : visit.tests) {
        names << nameInVisit(visit, file);
    }
    const Patient& person = visit.first().person();
    return Text::tr("%1, born %2\nVisit of %3: %4")
        .arg(person.label(), formatDate(person.birthDate), formatDate(visit.first().review.test.takenAt.date),
             names.join(", "));
}

QStringList automaticInterpretation(const VisitFile& visit, const QMap<QString, QString>& ownTexts)
{
    const VisitPatterns patterns = patternsOfFiles(visit);
    QStringList paragraphs;
    for (const CaseFile& file : visit.tests) {
        const QString own = ownTexts.value(file.review.test.id);
        QStringList ofTest = own.isEmpty() ? interpretationWithin(patterns, file) : own.split('\n', Qt::SkipEmptyParts);
        if (countOfFamily(visit, file.review.test) > 1 && !ofTest.isEmpty()) {
            ofTest = QStringList{QString("%1: %2").arg(nameInVisit(visit, file), ofTest.join(' '))};
        }
        paragraphs << ofTest;
    }
    paragraphs.removeDuplicates();
    return paragraphs;
}

QString interpretationBasis(const VisitFile& visit)
{
    QStringList facts;
    for (const CaseFile& file : visit.tests) {
        facts << file.review.test.id << interpretationBasis(file);
    }
    return QCryptographicHash::hash(facts.join('\n').toUtf8(), QCryptographicHash::Sha256).first(12).toHex();
}

ShownInterpretation shownInterpretation(const VisitFile& visit)
{
    if (visit.first().signing || visit.currentSignature()) {
        return shownInterpretation(visit.first());
    }
    return {automaticInterpretation(visit)};
}

PhysicianText lastSignedText(const VisitFile& visit)
{
    for (const CaseFile& file : visit.tests) {
        if (file.signatures.empty()) {
            continue;
        }
        const QByteArray statement = file.signatures.back().values.value_or(SignedValues()).statement;
        if (!visitTestsIn(statement).isEmpty()) {
            return physicianTextIn(statement);
        }
    }
    return {};
}

bool isReanalysed(const VisitFile& visit)
{
    return std::ranges::any_of(visit.tests, [](const CaseFile& file) { return !describeReanalysis(file).isEmpty(); });
}

QByteArray statementOf(const VisitFile& visit, const CaseFile& file, const QString& physicianText)
{
    QJsonObject statement = QJsonDocument::fromJson(statementOf(file, physicianText)).object();
    QJsonObject verdicts;
    for (const auto& [language, key] : keysOf(Language{})) {
        const InLanguage written(language);
        const QStringList quality = presentationOf(file.review.test).quality(file.review);
        verdicts[toQString(key)] = QJsonArray::fromStringList(automaticInterpretation(visit) + quality);
    }
    statement["verdicts"] = verdicts;
    statement["visit_tests"] = QJsonArray::fromStringList(visit.testIds());
    if (statement.contains("basis")) {
        statement["basis"] = interpretationBasis(visit);
    }
    return QJsonDocument(statement).toJson(QJsonDocument::Compact);
}

} // namespace pulmo
