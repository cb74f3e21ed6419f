#pragma once

#include <QString>

// Before notices had codes, they were stored as sentences, in the language of whoever caused them.

namespace pulmo {

/// In the current language. Other text, such as a person's own, stays as it is.
QString translatedEarlierSentence(const QString& stored);
/// Whether it is what was stored for the notice that now has that code.
bool isEarlierSentence(const QString& stored, const char* code);

} // namespace pulmo
