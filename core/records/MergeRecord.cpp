#include "core/records/MergeRecord.h"

#include "core/records/Json.h"

#include <QJsonArray>

namespace pulmo {

namespace {

constexpr auto heldLists =
    std::to_array<std::pair<const char*, QStringList Holdings::*>>({{"tests", &Holdings::tests},
                                                                    {"signatures", &Holdings::signatures},
                                                                    {"notes", &Holdings::notes},
                                                                    {"visits", &Holdings::visits},
                                                                    {"accounts", &Holdings::accounts},
                                                                    {"sent_results", &Holdings::outgoingMessages},
                                                                    {"enrolments", &Holdings::enrolments},
                                                                    {"unfinished_runs", &Holdings::unfinishedRuns},
                                                                    {"orders", &Holdings::orders},
                                                                    {"confirmed_numbers", &Holdings::confirmedNumbers},
                                                                    {"merged_records", &Holdings::mergedRecords}});

constexpr auto heldObjects =
    std::to_array<std::pair<const char*, QJsonObject Holdings::*>>({{"units", &Holdings::units},
                                                                    {"physicians", &Holdings::physicians},
                                                                    {"plan", &Holdings::plan},
                                                                    {"phone_interval", &Holdings::phoneInterval}});

QJsonObject holdingsJson(const Holdings& holdings)
{
    QJsonObject json;
    for (const auto& [key, list] : heldLists) {
        json.insert(key, QJsonArray::fromStringList(holdings.*list));
    }
    for (const auto& [key, object] : heldObjects) {
        json.insert(key, holdings.*object);
    }
    return json;
}

Holdings holdingsFromJson(const QJsonObject& json)
{
    Holdings holdings;
    for (const auto& [key, list] : heldLists) {
        holdings.*list = json.value(key).toVariant().toStringList();
    }
    for (const auto& [key, object] : heldObjects) {
        holdings.*object = json.value(key).toObject();
    }
    return holdings;
}

} // namespace

QJsonObject toJson(const MergeRecord& record)
{
    QJsonObject filled;
    for (auto test = record.filledTests.begin(); test != record.filledTests.end(); ++test) {
        filled.insert(test.key(), QJsonObject{{"before", toJson(test->before)},
                                              {"after", toJson(test->after)},
                                              {"age_before", toJson(test->ageBefore)}});
    }
    return {{"kept_before", toJson(record.keptBefore)},
            {"kept_after", toJson(record.keptAfter)},
            {"of_duplicate", holdingsJson(record.ofDuplicate)},
            {"of_kept", holdingsJson(record.ofKept)},
            {"joined", holdingsJson(record.joined)},
            {"filled_tests", filled}};
}

MergeRecord mergeRecordFromJson(const QJsonObject& json)
{
    MergeRecord record{patientFromJson(json["kept_before"].toObject()), patientFromJson(json["kept_after"].toObject()),
                       holdingsFromJson(json["of_duplicate"].toObject()), holdingsFromJson(json["of_kept"].toObject()),
                       holdingsFromJson(json["joined"].toObject())};
    const QJsonObject filled = json["filled_tests"].toObject();
    for (auto entry = filled.begin(); entry != filled.end(); ++entry) {
        const QJsonObject test = entry->toObject();
        FilledTest& kept = record.filledTests[entry.key()];
        kept.before = patientFromJson(test["before"].toObject()).body;
        kept.after = patientFromJson(test["after"].toObject()).body;
        if (test["age_before"].isDouble()) {
            kept.ageBefore = test["age_before"].toDouble();
        }
    }
    return record;
}

} // namespace pulmo
