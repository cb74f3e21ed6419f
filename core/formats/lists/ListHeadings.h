#pragma once

#include "core/formats/text/TableLayout.h"
#include "core/formats/text/TimeOfDay.h"
#include "core/records/Test.h"

namespace pulmo {

// What the headings of lists and diaries mean, in English, Polish, German and French.

enum class ListField {
    Number,
    Pesel,
    FamilyName,
    GivenName,
    Name,
    BirthDate,
    Sex,
    Height,
    Weight,
    Group,
    Diagnosis,
    Date,
    Time,
    DayPart,
    Stage
};

struct FieldHeading {
    ListField field = ListField::Number;
    bool isSecondChoice = false; ///< As "Day" beside "Date": it counts only if no other column has that field.
};

std::optional<FieldHeading> fieldHeadedBy(const Column& column);

enum class NameOrder { Unknown, FamilyFirst, GivenFirst };

/// As "Surname, Name" or "Imię i nazwisko" tell it.
NameOrder nameOrderOf(const Heading& heading);

/// A column of measurements. A diary may have one for the morning and one for the evening.
struct DiaryColumn {
    std::size_t column = 0;
    Index index = Index::Pef;
    std::optional<DayPart> part;
    bool isOneTry = false; ///< As "PEF 2": the best of such columns counts.
    bool isAfterMedication = false;
    bool isUnnamed = false; ///< As "Morning" or "Value", which do not say what was measured.
};

std::optional<DiaryColumn> diaryColumnOf(const Heading& heading);

/// As stageNamed, in all four languages.
std::optional<Stage> medicationStageOf(const QString& text);

/// Whether these lines, which stand above a table, are a diary of their own.
bool holdsDiaryTable(const QString& text);

/// Joins a header of two rows, such as "Morning" over "Before" and "After". Throws InputError if there is no table.
TableLayout listLayoutOf(const QString& text);

} // namespace pulmo
