#include "core/records/Patient.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"

#include <QDateTime>
#include <QUuid>

namespace pulmo {

Demographics Demographics::filledFrom(const Demographics& other) const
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
    QUuid id = QUuid::createUuid();
    const auto now = static_cast<quint64>(QDateTime::currentMSecsSinceEpoch());
    id.data1 = static_cast<uint>(now >> 16);
    id.data2 = static_cast<ushort>(now);
    id.data3 = (id.data3 & 0x0fff) | 0x7000;
    return id.toString(QUuid::WithoutBraces);
}

} // namespace pulmo
