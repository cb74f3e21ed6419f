#pragma once

#include "core/formats/workbooks/CellFormat.h"
#include "core/formats/workbooks/XmlPart.h"

#include <vector>

namespace pulmo {

inline constexpr qint64 sheetTextLimit = 128LL << 20;

/// What the sheets of a workbook share.
class SheetContext {
public:
    DateSystem dateSystem = DateSystem::From1900;
    bool wantsCalculating = false; ///< Its writer asks for the formulas to be worked out anew.

    void readStrings(Zip& zip, const QString& part);
    void readFormats(Zip& zip, const QString& part);
    /// Throws InputError if there is no such string.
    std::string_view sharedString(std::string_view position) const;
    CellFormat formatOf(std::string_view style) const;

private:
    std::string m_strings;
    std::vector<quint32> m_stringEnds;
    std::vector<CellFormat> m_formats;
};

/// Unpacks the sheet only as far as its first value.
bool sheetHasValues(Zip& zip, const QString& part, const SheetContext& context);

/// In UTF-8, with tabs between the cells and each row on the line of its number. Throws InputError.
QByteArray sheetAsText(Zip& zip, const QString& part, const SheetContext& context);

} // namespace pulmo
