#pragma once

#include "core/ecg/SimulatedEcg.h"
#include "core/spirometry/Simulator.h"

#include <array>
#include <optional>

#include <QtGlobal>

namespace pulmo {

/// What a simulated patient's diary shows.
struct HomeStory {
    int days = 0;
    double fall = 0;
    int fallDays = 0;      ///< At its end.
    int silentDays = 0;    ///< Since its end.
    double morningDip = 0; ///< Of PEF. With one, there is an evening test too.
};

/// An invented patient and the course of their lungs.
struct Story {
    const char* familyName;
    const char* givenName;
    Sex sex;
    double ageYears;
    double heightCm;
    const char* diagnosis;
    LungKind lungs;
    double firstSeverity;
    double lastSeverity;
    double reversibleShare = 0; ///< Of the severity, that a bronchodilator takes away. With 0, none is given.
    bool poorTechnique = false;
    HomeStory home;
    const char* medication = ""; ///< That was changed 70 days ago.
    bool transplanted = false;
    std::optional<HeartPattern> heart; ///< Of their one ECG.
};

inline constexpr auto stories = std::to_array<Story>({
    {"Abbott", "Helen", Sex::Female, 54, 164, QT_TRANSLATE_NOOP("Text", "Asthma"), LungKind::Obstructive, 0.42, 0.55,
     0.5},
    {"Brandt",
     "Jürgen",
     Sex::Male,
     68,
     176,
     QT_TRANSLATE_NOOP("Text", "COPD"),
     LungKind::Obstructive,
     0.62,
     0.85,
     0.04,
     false,
     {.days = 220, .fall = 0.15, .fallDays = 8},
     QT_TRANSLATE_NOOP("Text", "Tiotropium started")},
    {"Wiśniewski", "Łukasz", Sex::Male, 34, 183, "", LungKind::Healthy, 0, 0},
    {"Castillo", "Inés", Sex::Female, 66, 158, QT_TRANSLATE_NOOP("Text", "Pulmonary fibrosis"), LungKind::Restrictive,
     0.3, 0.66},
    {"Okafor",
     "Daniel",
     Sex::Male,
     59,
     174,
     QT_TRANSLATE_NOOP("Text", "Sarcoidosis"),
     LungKind::Mixed,
     0.42,
     0.52,
     0.05,
     false,
     {},
     "",
     false,
     HeartPattern::StChange},
    {"Nowak", "Zofia", Sex::Female, 5.8, 114, QT_TRANSLATE_NOOP("Text", "Recurrent wheeze"), LungKind::Obstructive, 0.2,
     0.36, 0.8},
    {"Lindqvist",
     "Maja",
     Sex::Female,
     16,
     167,
     QT_TRANSLATE_NOOP("Text", "Cystic fibrosis"),
     LungKind::Obstructive,
     0.55,
     0.25,
     0,
     false,
     {.days = 120, .silentDays = 9},
     QT_TRANSLATE_NOOP("Text", "Dornase alfa doubled")},
    {"Dubois",
     "Hervé",
     Sex::Male,
     79,
     169,
     QT_TRANSLATE_NOOP("Text", "Chronic cough"),
     LungKind::Healthy,
     0,
     0,
     0,
     true,
     {.days = 30}},
    {"Tanaka",
     "Emi",
     Sex::Female,
     43,
     160,
     QT_TRANSLATE_NOOP("Text", "Cough-variant asthma"),
     LungKind::Healthy,
     0,
     0,
     0,
     false,
     {},
     "",
     false,
     HeartPattern::Normal},
    {"Żak",
     "Małgorzata",
     Sex::Female,
     61,
     166,
     QT_TRANSLATE_NOOP("Text", "COPD"),
     LungKind::Obstructive,
     0.4,
     0.48,
     0.08,
     false,
     {},
     "",
     false,
     HeartPattern::Infarction},
    {"Haddad", "Samir", Sex::Male, 27, 178, QT_TRANSLATE_NOOP("Text", "Kyphoscoliosis"), LungKind::Restrictive, 0.55,
     0.56},
    {"O'Brien",
     "Patrick",
     Sex::Male,
     47,
     181,
     QT_TRANSLATE_NOOP("Text", "Occupational asthma"),
     LungKind::Obstructive,
     0.2,
     0.45,
     0.6,
     false,
     {.days = 90, .fall = 0.27, .fallDays = 1, .morningDip = 0.14},
     QT_TRANSLATE_NOOP("Text", "Budesonide halved")},
    {"Meyer",
     "Carla",
     Sex::Female,
     49,
     168,
     QT_TRANSLATE_NOOP("Text", "Lung transplant"),
     LungKind::Obstructive,
     0.02,
     0.42,
     0,
     false,
     {},
     "",
     true},
});

} // namespace pulmo
