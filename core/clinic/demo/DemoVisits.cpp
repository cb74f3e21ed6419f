#include "core/clinic/demo/DemoVisits.h"

#include "core/archive/stores/VisitStore.h"
#include "core/records/Error.h"

namespace pulmo {

namespace {

/// What one of the `stories` tells the technician.
struct VisitStory {
    const char* familyName;
    Indication firstIndication; ///< With a diagnosis, later visits are follow-ups.
    const char* question;       ///< At those later visits.
    std::optional<Smoking> smoking;
    double packYears;
    int spo2Percent;
    const char* medication = "";
    const char* inhaler = "";
    double inhalerHours = 0;
    const char* comment = "";        ///< At the last visit.
    const char* lastMedication = ""; ///< If it was changed before that visit.
};

constexpr auto visitStories = std::to_array<VisitStory>({
    {"Abbott", Indication::SuspectedAsthma, QT_TRANSLATE_NOOP("Text", "asthma control"), Smoking::Never, 0, 97,
     QT_TRANSLATE_NOOP("Text", "Budesonide with formoterol twice a day"),
     QT_TRANSLATE_NOOP("Text", "Budesonide with formoterol"), 26,
     QT_TRANSLATE_NOOP("Text", "Good effort. Audible wheeze before the bronchodilator.")},
    {"Brandt", Indication::SuspectedCopd, QT_TRANSLATE_NOOP("Text", "breathless on exertion"), Smoking::Former, 48, 92,
     QT_TRANSLATE_NOOP("Text", "Salbutamol as needed"), QT_TRANSLATE_NOOP("Text", "Salbutamol"), 9,
     QT_TRANSLATE_NOOP("Text", "Good effort. Needed a rest between blows."),
     QT_TRANSLATE_NOOP("Text", "Tiotropium once a day, salbutamol as needed")},
    {"Wiśniewski", Indication::Occupational, "", Smoking::Never, 0, 98},
    {"Castillo", Indication::SuspectedIld, QT_TRANSLATE_NOOP("Text", "progression of fibrosis"), Smoking::Former, 12,
     93, QT_TRANSLATE_NOOP("Text", "Nintedanib 150 mg twice a day"), "", 0,
     QT_TRANSLATE_NOOP("Text", "Good effort. Dry cough after each deep breath.")},
    {"Okafor", Indication::Breathlessness, QT_TRANSLATE_NOOP("Text", "response to treatment"), Smoking::Never, 0, 95,
     QT_TRANSLATE_NOOP("Text", "Prednisolone 10 mg a day")},
    {"Nowak", Indication::SuspectedAsthma, QT_TRANSLATE_NOOP("Text", "wheeze with colds"), std::nullopt, 0, 98,
     QT_TRANSLATE_NOOP("Text", "Salbutamol as needed"), QT_TRANSLATE_NOOP("Text", "Salbutamol"), 18,
     QT_TRANSLATE_NOOP("Text", "Cooperative, with a parent present.")},
    {"Lindqvist", Indication::FollowUp, "", Smoking::Never, 0, 97,
     QT_TRANSLATE_NOOP("Text", "Dornase alfa, hypertonic saline"), "", 0,
     QT_TRANSLATE_NOOP("Text", "Good effort. Tested two hours after airway clearance.")},
    {"Dubois", Indication::Cough, "", Smoking::Former, 20, 96, QT_TRANSLATE_NOOP("Text", "Ramipril 5 mg a day"), "", 0,
     QT_TRANSLATE_NOOP("Text", "Hard of hearing, and found the instructions difficult. Tired after four blows.")},
    {"Tanaka", Indication::Occupational, "", Smoking::Never, 0, 99},
    {"Żak", Indication::SuspectedCopd, "", Smoking::Current, 35, 95, QT_TRANSLATE_NOOP("Text", "Tiotropium once a day"),
     QT_TRANSLATE_NOOP("Text", "Tiotropium"), 48,
     QT_TRANSLATE_NOOP("Text", "Good effort. Last cigarette three hours before the test.")},
    {"Haddad", Indication::Breathlessness, "", Smoking::Never, 0, 96, "", "", 0,
     QT_TRANSLATE_NOOP("Text", "Good effort. Height estimated from arm span.")},
    {"O'Brien", Indication::Occupational, QT_TRANSLATE_NOOP("Text", "baker, exposed to flour"), Smoking::Former, 6, 97,
     QT_TRANSLATE_NOOP("Text", "Budesonide twice a day, salbutamol as needed"), QT_TRANSLATE_NOOP("Text", "Salbutamol"),
     12},
    {"Meyer", Indication::FollowUp, QT_TRANSLATE_NOOP("Text", "graft function"), Smoking::Never, 0, 96,
     QT_TRANSLATE_NOOP("Text", "Tacrolimus, mycophenolate, prednisolone")},
});

const VisitStory& visitStoryOf(const Story& story)
{
    static constexpr VisitStory untold{"", Indication::FollowUp, "", std::nullopt, 0, 97};
    const auto found = std::ranges::find_if(
        visitStories, [&](const VisitStory& told) { return std::string_view(told.familyName) == story.familyName; });
    return found != visitStories.end() ? *found : untold;
}

QString demoWords(const char* english)
{
    return *english == 0 ? QString() : Text::tr(english);
}

/// `number` counts the patient's visits from 0.
VisitDetails demoDetails(const Story& story, int number)
{
    const VisitStory& told = visitStoryOf(story);
    VisitDetails details;
    details.indication = told.firstIndication;
    details.smoking = told.smoking;
    details.posture = Posture::Sitting;
    details.contraindications = Contraindications::NoneFound;
    details.spo2Percent = told.spo2Percent + number % 2;
    details.oxygenLMin = 0;
    if (told.packYears > 0) {
        details.packYears = told.packYears;
    }
    if (number == 0 && told.firstIndication != Indication::FollowUp) {
        return details;
    }
    if (*story.diagnosis != 0 && told.firstIndication != Indication::Cough) {
        details.indication = Indication::FollowUp;
    }
    details.indicationText = demoWords(told.question);
    details.medication = demoWords(told.medication);
    details.lastInhaler = demoWords(told.inhaler);
    if (told.inhalerHours > 0) {
        details.inhalerHoursBefore = told.inhalerHours;
    }
    return details;
}

} // namespace

QString demoOperator(int turn)
{
    static const QStringList names{"Ewa Mazur", "Tom Hale", "Priya Nair"};
    return names[turn % names.size()];
}

Contact demoContact(int number)
{
    return {QString("+44 7700 900%1").arg(number % 1000, 3, 10, QChar('0')), QString("demo%1@example.org").arg(number)};
}

void addDemoVisits(const Grant& grant, const Patient& patient, const Story& story, int patientNumber,
                   const std::vector<Test>& tests)
{
    std::set<QDate> days;
    for (const Test& test : tests) {
        if (!test.atHome && traitsOf(test).hasStages) {
            days.insert(test.takenAt.date);
        }
    }
    int number = 0;
    for (const QDate day : days) {
        Visit visit{newId(), patient.id, day};
        visit.details = demoDetails(story, number);
        visit.details.referrer = patientNumber % 2 == 0 ? "Dr A. Moreau" : "Dr K. Zielińska";
        visit.details.operatorName = demoOperator(patientNumber + number);
        if (day == *days.rbegin()) {
            const VisitStory& told = visitStoryOf(story);
            visit.details.technicalComment = demoWords(told.comment);
            if (*told.lastMedication != 0) {
                visit.details.medication = demoWords(told.lastMedication);
            }
        }
        visit.savedAt = {day, QTime(8, 0)};
        visit.savedBy = visit.details.operatorName;
        VisitStore(grant.archive().database()).add(visit);
        ++number;
    }
}

} // namespace pulmo
