#pragma once

#include <QDateTime>
#include <QVariant>

#include <limits>

namespace pulmo {

/// Which patients a query covers. With nothing set, none.
struct Scope {
    bool everyone = false;
    QString physicianId; ///< Their own, those they have opened with a reason, and those with no active physician.
    QString patientId;
    bool takesReasons = true; ///< Or else without those opened with a reason.

    static Scope all() { return {true}; }

    /// A condition on a column of patient ids. Appends its values.
    QString sql(const QString& column, QVariantList& values) const
    {
        if (everyone) {
            return "1 = 1";
        }
        values << (patientId.isEmpty() ? QString("") : patientId);
        if (physicianId.isEmpty()) {
            return column + " = ?";
        }
        values << physicianId
               << (takesReasons ? QDateTime::currentMSecsSinceEpoch() : std::numeric_limits<qint64>::max());
        return QString("(%1 = ? OR EXISTS (SELECT 1 FROM patient_physicians c WHERE c.patient_id = %1 AND c.account_id "
                       "= ? AND (c.until_ms IS NULL OR c.until_ms > ?)) "
                       "OR NOT EXISTS (SELECT 1 FROM patient_physicians c JOIN accounts a ON a.id = c.account_id WHERE "
                       "c.patient_id = %1 AND c.until_ms IS NULL "
                       "AND a.active = 1 AND a.is_physician = 1 AND a.password_hash IS NOT NULL))")
            .arg(column);
    }
};

} // namespace pulmo
