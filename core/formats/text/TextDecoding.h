#pragma once

#include <QString>

namespace pulmo {

struct DecodedText {
    QString text;            ///< With no byte order mark, and every line end as '\n'.
    QString guessedEncoding; ///< Empty unless the bytes left the code page to a guess.
};

/// Goes by the byte order mark, then by what is valid, then by an XML declaration, and only then guesses.
/// Throws InputError for a file that is empty or is not text.
DecodedText decodeText(const QByteArray& bytes);

} // namespace pulmo
