#pragma once

#include "core/records/Timestamp.h"
#include "core/reference/Keyed.h"

#include <QJsonObject>

namespace pulmo {

enum class Symptoms { None, Mild, Moderate, Severe };

constexpr auto keysOf(Symptoms /*tag*/)
{
    return std::to_array<Key<Symptoms>>({{Symptoms::None, "none"},
                                         {Symptoms::Mild, "mild"},
                                         {Symptoms::Moderate, "moderate"},
                                         {Symptoms::Severe, "severe"}});
}

/// What a patient reported of one day.
struct SymptomDay {
    QDate day;
    Symptoms symptoms = Symptoms::None;
    bool wokeAtNight = false;
    std::optional<int> relieverPuffs; ///< Missing for someone who has no reliever, or did not count.
    Timestamp sentAt;

    bool operator==(const SymptomDay&) const = default;
};

inline constexpr int mostRelieverPuffs = 60;

// The archive stores this form and the command line prints it.
QJsonObject toJson(const SymptomDay& entry);
SymptomDay symptomDayFromJson(const QJsonObject& json);

} // namespace pulmo
