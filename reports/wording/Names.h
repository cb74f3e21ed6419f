#pragma once

#include "core/clinic/Settings.h"
#include "core/kinds/Kinds.h"
#include "core/records/Language.h"
#include "core/reference/ReferenceSet.h"

namespace pulmo {

// How things are named and numbers written for people. Machine formats use keys instead.

QString indexName(Index index, FlowNames names = FlowNames::Fef);
QString unitName(Index index);
QString nameOf(const Parameter& parameter, FlowNames names);
QString nameOf(Sex sex);
QString nameOf(Group group);
QString nameOf(Verdict verdict);
QString nameOf(Stage stage);
QString nameOf(Manoeuvre manoeuvre);
QString nameOf(Rules rules);
QString nameOf(Paper paper);
QString nameOf(Language language);
QString nameOf(FlowNames names);
QString nameOf(UnitSystem units);
QString nameOf(const ReferenceSet& set);

/// A missing number is a dash, and a negative one has a true minus sign.
QString formatNumber(std::optional<double> value, int decimals);
QString formatSigned(std::optional<double> value, int decimals);
QString formatValue(Index index, std::optional<double> value);
/// With the month as a word, so that it reads the same in every country.
QString formatDate(QDate date);
QString formatTime(const Timestamp& stamp);
/// Rounded down, as ages are.
QString formatAge(std::optional<double> ageYears);
/// "Female · 54.2 y · 164 cm · 70 kg", as far as it is known.
QString describeBody(const Demographics& body, std::optional<double> ageYears);
QString describeBronchodilator(const Bronchodilator& bronchodilator);
QString notAMedicalDevice();
/// Empty for real data.
QString simulationMark(bool simulated);

} // namespace pulmo
