#pragma once

#include "core/records/Test.h"
#include "core/reference/ValueIndex.h"

namespace pulmo {

/// What a label such as "Rrs5 post" or "PImax (kPa)" names.
struct ValueIndexLabel {
    const ValueIndex* index = nullptr; ///< Null for any other label, and for a predicted value or a share of one.
    std::optional<Stage> stage;
    QString unit; ///< That the label itself states.
};

/// What surrounds a label. SpO2, a pulse or a distance is of a six-minute walk only where something says so.
enum class WalkContext { None, SixMinutes, OtherWalk };

TestKind kindHolding(const ValueIndex& index);
/// By an order's title, and the labels of all its values.
WalkContext walkContextOf(const QString& title, const QStringList& labels);
/// The one kind that an order's title names, if it names no other examination.
std::optional<TestKind> valueKindNamed(const QString& title);

ValueIndexLabel valueIndexNamed(const QString& label, WalkContext walk);
/// By a code and its text, which must not disagree.
ValueIndexLabel valueIndexCoded(const QString& code, const QString& text, WalkContext walk);

/// What becomes of a number in the unit that it came with.
struct ConvertedValue {
    std::optional<double> value; ///< In the catalogue's unit. Missing if the unit is lacking, or is not of that index.
    bool isShare = false;        ///< A percentage of the predicted value.
};

ConvertedValue inUnitOfCatalogue(const ValueIndex& index, double written, const QString& unit);

} // namespace pulmo
