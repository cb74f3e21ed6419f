#include "core/clinic/visits/CopdQuestion.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

/// In English or Polish, or by its ICD-10 code.
bool namesCopd(const QString& text)
{
    static const QRegularExpression names(
        R"(\b(copd|pochp|j4[34]|emphysem|rozedm|chronic obstructive|przewlek\w+ obturacyjn))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return text.contains(names);
}

} // namespace

bool concernsCopd(const CaseFile& file)
{
    if (namesCopd(file.person().diagnosis)) {
        return true;
    }
    return file.visit && (file.visit->details.indication == Indication::SuspectedCopd ||
                          namesCopd(file.visit->details.indicationText));
}

} // namespace pulmo
