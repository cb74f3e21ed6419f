#pragma once

#include <QString>

namespace pulmo {

/// Whether a label or a title names a bronchial or an exercise challenge. The text is folded.
bool namesProvocation(const QString& folded);
/// The same, or a part of one, such as the diluent, a dose step or the recovery. Of a single value or stage only:
/// an order may have levels of other things.
bool namesChallengeStep(const QString& folded);

/// For the patient's own test.
QString challengeNote();

} // namespace pulmo
