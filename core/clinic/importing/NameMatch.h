#pragma once

#include "core/records/Patient.h"

namespace pulmo {

/// From the closest to the furthest.
enum class NameMatch {
    Same,            ///< As far as both give a name.
    OtherFamilyName, ///< As after a marriage.
    InitialOnly,     ///< One gives only the initial of the other's given name, which twins may share.
    OtherPerson      ///< The given names differ.
};

/// By whole words, whatever their case, accents and punctuation, and whichever half comes first. A second given name
/// counts only where both have one. A name that its source did not divide stands whole in either half.
NameMatch compareNames(const Patient& one, const Patient& other);

} // namespace pulmo
