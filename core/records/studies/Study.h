#pragma once

#include "core/records/Test.h"

namespace pulmo {

/// A group or a condition. Its id lets it be renamed.
struct StudyLabel {
    QString id;
    QString name;
    Stage stage = Stage::Pre; ///< Of a condition: whether its runs are stored as after a bronchodilator.

    bool operator==(const StudyLabel&) const = default;
};

/// A copy of a preset, so that a later change to the preset leaves the study as it was.
struct ProtocolStep {
    QString id;
    QString name;
    OcclusionSettings settings;
    RintReading reading;

    bool operator==(const ProtocolStep&) const = default;
};

/// Each subject goes through the whole protocol under each condition.
struct Study {
    QString id; ///< Empty until stored.
    QString name;
    QString aim;
    std::vector<StudyLabel> groups; ///< May be empty.
    std::vector<StudyLabel> conditions;
    std::vector<ProtocolStep> protocol;
    int revision = 0;

    bool operator==(const Study&) const = default;
};

/// A patient's place in a study.
struct Enrolment {
    QString id;
    QString studyId;
    QString patientId;
    QString code;    ///< Stands for them in the study's tables and exports.
    QString groupId; ///< May be empty.
};

/// One step of a protocol under one condition.
struct StudySlot {
    QString studyId; ///< Empty for a run outside any study.
    QString conditionId;
    QString stepId;

    bool operator==(const StudySlot&) const = default;
};

/// A test counts for whoever is its patient now, so that it follows a reassignment.
struct StudyTest {
    QString testId;
    Stage stage = Stage::Pre;
    StudySlot slot;
};

/// One way of analysing all of a study's tests. The tests themselves keep their own settings.
struct StudyAnalysis {
    QString id;
    QString name;
    std::optional<RintReading> reading; ///< Missing for the first, which reads each test as it was recorded.
    Timestamp madeAt;
    QString author;
};

/// The place of the item with that id.
template <typename Item>
std::optional<std::size_t> positionById(const std::vector<Item>& items, const QString& id)
{
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (items[i].id == id) {
            return i;
        }
    }
    return std::nullopt;
}

/// Empty if there is none.
template <typename Item>
QString nameById(const std::vector<Item>& items, const QString& id)
{
    const std::optional<std::size_t> position = positionById(items, id);
    return position ? items[*position].name : QString();
}

} // namespace pulmo
