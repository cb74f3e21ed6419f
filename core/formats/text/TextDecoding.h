#pragma once

#include <QString>

namespace pulmo {

struct DecodedText {
    QString text;            ///< With no byte order mark, and every line end as '\n'.
    QString guessedEncoding; ///< Empty unless the bytes left the code page to a guess.
    QString sheet;           ///< The name of a workbook's sheet that the text is of.
};

/// Goes by the byte order mark, then by what is valid, then by an XML declaration, and only then guesses.
/// Throws InputError for a file that is empty or is not text.
DecodedText decodeText(const QByteArray& bytes);

/// The one way from a file's bytes to the text of a Table: any text, or a sheet of a workbook as delimited text.
/// `sheet` is a name, or a number from 1. Throws InputError, with a question if several sheets hold data.
DecodedText decodeTable(const QByteArray& bytes, const QString& sheet = {});

} // namespace pulmo
