#include "core/records/Patient.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"

#include <QUuid>

namespace pulmo {

Body Body::filledFrom(const Body& other) const
{
    return {sex ? sex : other.sex, heightCm ? heightCm : other.heightCm, weightKg ? weightKg : other.weightKg,
            group ? group : other.group};
}

QString Patient::name() const
{
    return joinPresent({familyName, givenName}, ", ");
}

QString Patient::label() const
{
    if (!name().isEmpty()) {
        return name();
    }
    if (isStudySubject()) {
        return Text::tr("Study code %1").arg(number());
    }
    return number().isEmpty() ? Text::tr("Unknown patient") : Text::tr("%1 (no name)").arg(number());
}

QString newId()
{
    return QUuid::createUuid().toString(QUuid::WithoutBraces);
}

} // namespace pulmo
