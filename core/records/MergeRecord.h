#pragma once

#include "core/records/Patient.h"

#include <QJsonObject>
#include <QMap>

namespace pulmo {

/// What hangs on one patient's record.
struct Holdings {
    QStringList tests;
    QStringList signatures; ///< Each as a test's id, a slash and the version.
    QStringList notes;      ///< Events, acknowledgements, messages and the interval of phone tests.
    QStringList visits;     ///< Every version of each.
    QStringList accounts;
    QStringList outgoingMessages;
    QStringList mergedRecords;
    QJsonObject units;      ///< By serial number: when each was given and returned.
    QJsonObject physicians; ///< By account: until when, if they opened the patient with a reason.
    QJsonObject plan;
    QJsonObject phoneInterval;
    QStringList enrolments; ///< In studies.
    QStringList unfinishedRuns;
    QStringList orders;
    QStringList confirmedNumbers;
};

/// A test whose sex or age a merge filled in from the other record.
struct FilledTest {
    Demographics before;
    Demographics after;
    std::optional<double> ageBefore;
};

/// All that it takes to undo a merge.
struct MergeRecord {
    Patient keptBefore;
    Patient keptAfter;
    Holdings ofDuplicate;
    Holdings ofKept;
    Holdings joined; ///< Only its units and physicians.
    QMap<QString, FilledTest> filledTests;
};

QJsonObject toJson(const MergeRecord& record);
MergeRecord mergeRecordFromJson(const QJsonObject& json);

} // namespace pulmo
