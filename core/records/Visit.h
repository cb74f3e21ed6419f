#pragma once

#include "core/records/Test.h"

#include <QJsonObject>

namespace pulmo {

enum class Indication {
    Breathlessness,
    Cough,
    SuspectedAsthma,
    SuspectedCopd,
    SuspectedIld,
    FollowUp,
    Preoperative,
    Occupational
};

constexpr auto keysOf(Indication /*tag*/)
{
    return std::to_array<Key<Indication>>({{Indication::Breathlessness, "breathlessness"},
                                           {Indication::Cough, "cough"},
                                           {Indication::SuspectedAsthma, "suspected-asthma"},
                                           {Indication::SuspectedCopd, "suspected-copd"},
                                           {Indication::SuspectedIld, "suspected-ild"},
                                           {Indication::FollowUp, "follow-up"},
                                           {Indication::Preoperative, "preoperative"},
                                           {Indication::Occupational, "occupational"}});
}

enum class Smoking { Never, Former, Current };

constexpr auto keysOf(Smoking /*tag*/)
{
    return std::to_array<Key<Smoking>>(
        {{Smoking::Never, "never"}, {Smoking::Former, "former"}, {Smoking::Current, "current"}});
}

enum class Posture { Sitting, Standing, Supine };

constexpr auto keysOf(Posture /*tag*/)
{
    return std::to_array<Key<Posture>>(
        {{Posture::Sitting, "sitting"}, {Posture::Standing, "standing"}, {Posture::Supine, "supine"}});
}

/// What the check for contraindications found.
enum class Contraindications { NoneFound, Present };

constexpr auto keysOf(Contraindications /*tag*/)
{
    return std::to_array<Key<Contraindications>>(
        {{Contraindications::NoneFound, "none-found"}, {Contraindications::Present, "present"}});
}

/// What the technician asked and saw. Every answer may be missing.
struct VisitDetails {
    std::optional<Indication> indication;
    QString indicationText;
    QString referrer;
    std::optional<Smoking> smoking;
    std::optional<double> packYears;
    QString medication;
    QString lastInhaler;
    std::optional<double> inhalerHoursBefore; ///< Before the first test.
    std::optional<Posture> posture;
    std::optional<Contraindications> contraindications;
    QString contraindicationText;
    std::optional<double> spo2Percent;
    std::optional<double> oxygenLMin; ///< While SpO2 was read. 0 is room air.
    QString operatorName;
    QString technicalComment;

    /// The answers that the next visit starts from. What holds for one day only is left out.
    VisitDetails carriedOver() const;
    bool operator==(const VisitDetails&) const = default;
};

/// The record that goes with a patient's clinic tests of one day. Each save adds a version, and the last one counts.
struct Visit {
    QString id; ///< Of this version. Empty until stored.
    QString patientId;
    QDate day;
    VisitDetails details;
    Timestamp savedAt;
    QString savedBy;

    bool holds(const Test& test) const
    {
        return !test.atHome && test.patientId == patientId && test.takenAt.date == day;
    }
    bool operator==(const Visit&) const = default;
};

// The archive stores this form and the command line prints it.
QJsonObject toJson(const Visit& visit);
/// Without its id and patient, which are not part of that form.
Visit visitFromJson(const QJsonObject& json);

} // namespace pulmo
