#include "core/clinic/tests/TypedResults.h"

#include "core/clinic/Validation.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/formats/Readers.h"
#include "core/records/Json.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>

namespace pulmo {
namespace {

bool canBeTyped(const Parameter& parameter)
{
    return parameter.prominence != Prominence::Research;
}

void checkTypedValues(const KindDefinition& kind, Values& values)
{
    for (const auto& [key, value] : values) {
        const auto parameter = std::ranges::find(kind.parameters(), key, &Parameter::key);
        if (parameter == kind.parameters().end() || !canBeTyped(*parameter)) {
            throw Error(Text::tr("%1 cannot be typed in for this kind of test.").arg(toQString(key)));
        }
        parameter->parse(QString::number(value, 'f', 6));
    }
    kind.complete(values);
}

void checkTypedResult(TypedResult& result)
{
    const KindDefinition& kind = kindOf(result.kind);
    if (result.values.pre.empty() && result.values.post.empty()) {
        throw Error(Text::tr("Type at least one value."));
    }
    if (!result.values.post.empty() && !kind.traits().hasStages) {
        throw Error(Text::tr("This kind of test has no stages."));
    }
    if (!result.takenAt.isValid()) {
        throw Error(Text::tr("Give the date of the test."));
    }
    const bool isGrade = result.grade.size() == 1 && QString("ABCDEUF").contains(result.grade);
    if (!result.grade.isEmpty() && (!isGrade || !kind.traits().hasLetterGrade)) {
        throw Error(Text::tr("A grade is one letter from A to F, or U, and only a spirometry has one."));
    }
    validateTestDate(result.takenAt);
    validate(result.body);
    for (const Stage stage : bothStages) {
        checkTypedValues(kind, result.values[stage]);
    }
}

DeviceResult reportedAs(Values values, const QString& grade)
{
    DeviceResult result{.values = values.indices()};
    result.grade = values.empty() ? QString() : grade;
    values.set(IndexValues());
    result.others = std::move(values);
    return result;
}

bool isGrowing(const Test& test)
{
    constexpr double grownUp = 20;
    return test.ageYears.value_or(grownUp) < grownUp;
}

/// A record's height is that of the patient's latest test, or of today if they have none.
bool hasGrownSince(const Test& test, TestStore tests)
{
    if (!isGrowing(test)) {
        return false;
    }
    const std::vector<StoredEntry> stored = tests.ofPatient(test.patientId);
    const auto latest = std::ranges::find_if(stored, [](const StoredEntry& entry) { return !entry.test.isTyped(); });
    const QDate measured = latest == stored.end() ? QDate::currentDate() : latest->test.takenAt.date;
    return std::abs(measured.daysTo(test.takenAt.date)) > 90;
}

/// What may be a slip, and may also be right.
QStringList doubtsOn(const Test& test, const Patient& patient, TestStore tests)
{
    QStringList doubts;
    const double recordedCm = patient.body.heightCm.value_or(0);
    const double typedCm = test.body.heightCm.value_or(recordedCm);
    if (!isGrowing(test) && recordedCm > 0 && std::abs(typedCm - recordedCm) > 5) {
        doubts << notice("typed-height-differs", typedCm, recordedCm);
    }
    if (std::ranges::any_of(tests.around(test.patientId, test.takenAt.date), [&](const StoredEntry& other) {
            return other.test.isTyped() && !other.test.withdrawn && other.test.kind == test.kind &&
                   other.test.takenAt == test.takenAt;
        })) {
        doubts << notice("typed-twice");
    }
    return doubts;
}

/// The same values for the same day and patient are the same report, typed twice.
QString typedIdentity(const Test& test)
{
    QJsonObject given;
    for (const Stage stage : bothStages) {
        Values all = test.device[stage].others;
        all.set(test.device[stage].values);
        given[keyText(stage)] = toJson(all);
    }
    const QByteArray hash =
        QCryptographicHash::hash(QJsonDocument(given).toJson(QJsonDocument::Compact), QCryptographicHash::Sha256);
    return QStringList{"typed", test.patientId, test.takenAt.toIso(), hash.toHex().left(32)}.join('|');
}

} // namespace

std::vector<const KindDefinition*> typedKinds()
{
    std::vector<const KindDefinition*> kinds = allKinds();
    std::erase_if(kinds, [](const KindDefinition* kind) {
        return kind->kind() != kind->family() || std::ranges::none_of(kind->parameters(), canBeTyped);
    });
    return kinds;
}

TestFile readDocument(const QString& path)
{
    constexpr qint64 largest = 32LL << 20;
    const QString name = QFileInfo(path).fileName();
    QByteArray bytes;
    try {
        bytes = loadFile(path, largest);
    } catch (const Error& error) {
        throw Error(Text::tr("%1: %2").arg(name, error.message()));
    }
    const QByteArrayList beginnings{"%PDF", "\x89PNG", "\xff\xd8\xff", QByteArray("II*\0", 4), QByteArray("MM\0*", 4)};
    if (std::ranges::none_of(beginnings, [&](const QByteArray& beginning) { return bytes.startsWith(beginning); })) {
        throw Error(Text::tr("%1 is not a PDF, or a picture in PNG, JPEG or TIFF.").arg(name));
    }
    return {FileRole::Source, name, bytes};
}

Test TypedResults::draft(const QString& patientId, const TypedResult& result)
{
    const Grant grant = m_access.grant(Right::RunTests, patientId);
    const std::optional<Patient> patient = grant.archive().patients().byId(patientId);
    if (!patient) {
        throw Error(Text::tr("The archive has no such patient."));
    }
    Test test{.kind = result.kind,
              .takenAt = result.takenAt,
              .deviceModel = result.source.simplified().left(100),
              .body = result.body,
              .reading = m_clinic.settings().reading,
              .simulated = patient->simulated,
              .flags = {TestFlag::Typed}};
    for (const Stage stage : bothStages) {
        test.device[stage] = reportedAs(result.values[stage], result.grade);
    }
    if (result.document) {
        test.files.push_back(*result.document);
    }
    checkTrials(test);
    attachTo(test, *patient);
    if (!result.body.heightCm && hasGrownSince(test, grant.archive().tests())) {
        test.body.heightCm.reset();
        test.body.weightKg = result.body.weightKg;
    }
    validateHeightForAge(result.body.heightCm, test.ageYears);
    return test;
}

Test TypedResults::enter(const QString& patientId, TypedResult result)
{
    const Grant grant = m_access.grant(Right::RunTests, patientId);
    checkTypedResult(result);
    Transaction transaction = m_access.write();
    Test test = draft(patientId, result);
    test.id = newId();
    test.identity = typedIdentity(test);
    TestStore tests = grant.archive().tests();
    if (const QString id = tests.idByIdentity(test.identity); !id.isEmpty()) {
        if (const Test stored = tests.entry(id).test; !stored.withdrawn && stored.patientId == patientId) {
            throw Error(Text::tr("These values have been typed in for that date already, as test %1.").arg(id));
        }
        test.identity += '|' + test.id;
    }
    test.notes = doubtsOn(test, grant.archive().patients().byId(patientId).value(), tests);
    storeTest(grant, test, notice("typed"), "typed");
    transaction.commit();
    return test;
}

} // namespace pulmo
