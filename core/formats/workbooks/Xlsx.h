#pragma once

#include <QStringList>

namespace pulmo {

inline constexpr qint64 workbookSizeLimit = 64LL << 20;
inline constexpr qint64 workbookUnpackLimit = 512LL << 20;

/// Also true of a ZIP file that cannot be opened, so that the reader says that it is damaged.
bool isWorkbook(const QByteArray& bytes);

struct SheetText {
    QString name;
    /// UTF-8, with tabs between the cells and each row on the line of its number. Dates are in ISO 8601, and a formula
    /// gives the result that was saved with it.
    QByteArray text;
};

/// `sheet` is a name or a number from 1, or empty for the only one that holds data. Throws InputError, with
/// Question::Sheet and the names if there are several.
SheetText readSheet(const QByteArray& bytes, const QString& sheet);

} // namespace pulmo
