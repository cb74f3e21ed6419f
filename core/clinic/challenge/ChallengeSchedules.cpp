#include "core/clinic/challenge/ChallengeSchedules.h"

#include "core/records/notices/Notice.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pulmo {
namespace {

constexpr QLatin1String challengeSchedulesKey("challenge_schedules");

ChallengeSchedule builtInSchedule(const char* code, Agent agent, std::vector<double> doses)
{
    ChallengeSchedule schedule;
    schedule.name = notice(code);
    schedule.agent = agent;
    schedule.doses = std::move(doses);
    schedule.givingS = 60;
    schedule.measureAtS = {30, 90};
    return schedule;
}

} // namespace

std::vector<ChallengeSchedule> builtInChallengeSchedules()
{
    using enum Agent;
    ChallengeSchedule mannitol = builtInSchedule("schedule-mannitol", Mannitol, {5, 10, 20, 40, 80, 160, 160, 160});
    mannitol.givingS = 0;
    mannitol.measureAtS = {60};
    ChallengeSchedule exercise = builtInSchedule("schedule-exercise", Exercise, {5, 10, 15, 20, 30});
    exercise.hasDiluent = false;
    exercise.givingS = 8 * 60;
    exercise.measureAtS = {};
    ChallengeSchedule rint = builtInSchedule("schedule-rint", MethacholineConcentration, {0.22, 0.67, 2, 6, 18});
    rint.index = ChallengeIndex::Rint;
    rint.measureAtS = {30};
    return {builtInSchedule("schedule-pc20", MethacholineConcentration, {0.0625, 0.25, 1, 4, 16}),
            builtInSchedule("schedule-pc20-doubling", MethacholineConcentration,
                            {0.031, 0.0625, 0.125, 0.25, 0.5, 1, 2, 4, 8, 16}),
            // A delivered dose depends on the nebuliser. These are merely the limits of the bands, and a step below.
            builtInSchedule("schedule-pd20", Methacholine, {1.5, 6, 25, 100, 400}), mannitol, exercise, rint};
}

std::vector<ChallengeSchedule> ChallengeSchedules::all()
{
    const Grant grant = m_access.grant(Right::RunTests);
    const QString saved = grant.archive().settings().value(challengeSchedulesKey);
    std::vector<ChallengeSchedule> schedules;
    for (const auto& entry : QJsonDocument::fromJson(saved.toUtf8()).array()) {
        schedules.push_back(challengeScheduleFromJson(entry.toObject()));
    }
    return schedules.empty() ? builtInChallengeSchedules() : schedules;
}

void ChallengeSchedules::save(const std::vector<ChallengeSchedule>& schedules)
{
    const Grant grant = m_access.grant(Right::RunTests);
    QJsonArray json;
    QStringList names;
    for (const ChallengeSchedule& schedule : schedules) {
        validate(schedule);
        const QString name = inWords(schedule.name);
        if (names.contains(name, Qt::CaseInsensitive)) {
            throw Error(Text::tr("There is a schedule named \"%1\" already.").arg(name));
        }
        names << name;
        json.append(toJson(schedule));
    }
    Transaction transaction = m_access.write();
    grant.archive().saveSettings({{challengeSchedulesKey, QJsonDocument(json).toJson(QJsonDocument::Compact)}});
    m_access.record({.action = AuditAction::Change, .detail = "lab-setup"});
    transaction.commit();
}

} // namespace pulmo
