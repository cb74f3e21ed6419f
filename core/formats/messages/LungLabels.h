#pragma once

#include "core/reference/LungIndex.h"

#include <QString>

namespace pulmo {

/// How a lung volume was measured, as far as its label or its order says.
enum class VolumeMethod { Unstated, Gas, SingleBreath };

/// What a label such as "TLC-He" or "DLCO/VA" names. Of twins it is the SI one, since only a unit tells them apart.
struct LungLabel {
    LungIndex index = LungIndex::Tlc;
    VolumeMethod method = VolumeMethod::Unstated;
};

/// `name` is in lower case, with nothing but letters, digits and "%".
std::optional<LungLabel> lungLabelNamed(const QString& name);
std::optional<LungLabel> lungLabelOfLoinc(const QString& code);
/// Of a predicted lung volume or transfer factor, or a share of one.
bool isDerivedLungLoinc(const QString& code);

/// What an order's title, or a record's kind, says was done.
enum class Examination { Any, Volumes, VolumesByGas, Transfer };

Examination examinationNamed(const QString& title);

} // namespace pulmo
