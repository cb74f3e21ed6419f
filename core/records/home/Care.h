#pragma once

#include "core/monitoring/Alerts.h"
#include "core/monitoring/PeakFlow.h"
#include "core/records/Test.h"

#include <QJsonObject>

namespace pulmo {

/// How one patient is watched.
struct CarePlan {
    Index index = Index::Fev1; ///< That falls are found in. PEF stands in where no test has it.
    AlertLimits limits;
    int missedDays = 4;            ///< With 0, no tests are expected.
    std::optional<double> bestPef; ///< The personal best, in L/s.
    ZoneLimits zones;
    int revision = 0;
};

enum class EventKind { Medication, Exacerbation, Transplant, NewBaseline, Other, CladConfirmed };

constexpr auto keysOf(EventKind /*tag*/)
{
    return std::to_array<Key<EventKind>>({{EventKind::Medication, "medication"},
                                          {EventKind::Exacerbation, "exacerbation"},
                                          {EventKind::Transplant, "transplant"},
                                          {EventKind::NewBaseline, "new-baseline"},
                                          {EventKind::Other, "other"},
                                          {EventKind::CladConfirmed, "clad-confirmed"}});
}

struct CareEvent {
    EventKind kind = EventKind::Medication;
    QDate date;
    QString text;
    int stage = 0; ///< That was confirmed.
    QString author;
    QString id;
    bool retracted = false;
};

struct Alert {
    Episode episode;
    Index index = Index::Fev1;
    bool atHome = false;
    bool simulated = false;
    QString testId;             ///< That shows it best. May be empty for missed tests.
    std::vector<double> recent; ///< The last values up to it, for a sparkline.
    AlertLimits limits;
    std::optional<Remark> acknowledged;

    bool covers(const Alert& now) const
    {
        return index == now.index && atHome == now.atHome && simulated == now.simulated &&
               pulmo::covers(episode, now.episode);
    }
};

/// What monitoring knows of a patient, besides their tests.
struct CareRecord {
    CarePlan plan;
    std::vector<CareEvent> events;   ///< Oldest first.
    std::vector<Alert> acknowledged; ///< Each as it was when acknowledged.
    bool hasUnit = false;
    QDate unitChanged; ///< When they last got a unit, or gave their last one back.
};

/// A Julian day, with the time on the source's own clock as its fraction. With no time it is noon.
double dayNumber(const Timestamp& stamp);
Timestamp timeOfDayNumber(double day);

// The archive stores these forms and the command line prints them.
QJsonObject toJson(const CarePlan& plan);
QJsonObject toJson(const CareEvent& event);
QJsonObject toJson(const Remark& remark);
QJsonObject toJson(const Alert& alert);
CarePlan carePlanFromJson(const QJsonObject& json);
CareEvent careEventFromJson(const QJsonObject& json);
Alert alertFromJson(const QJsonObject& json);

} // namespace pulmo
