#pragma once

#include "core/clinic/orders/NddOrders.h"
#include "core/clinic/orders/OrderSettings.h"

#include <QElapsedTimer>

namespace pulmo {

/// What a look into the exchange folder found.
struct NddNews {
    enum class Kind { Result, Problem };

    Kind kind = Kind::Problem;
    QString words; ///< They name no patient.
    QString patientId;
    QString testId; ///< Of a result.
};

/// Has ndd's Easy on-PC do a test, through the folder that its EMR plug-in watches.
class NddExchange {
public:
    /// An answer that has not grown for `stillMs` and cannot be read is reported.
    explicit NddExchange(int stillMs = 10'000) : m_stillMs(stillMs) {}

    /// `patient` has the height of the day. An answer that still lies there is taken in or set aside, never lost.
    static void order(Clinic& clinic, const Patient& patient, const QString& testType, const QString& orderId = {});
    /// Takes the order file away, since the plug-in would read it when it starts. An answer may still come.
    static void stopWaiting(Clinic& clinic);

    /// Takes an answer in once it is whole, and then deletes it. Each problem is reported once.
    std::optional<NddNews> look(Clinic& clinic);

private:
    int m_stillMs;
    QString m_mark;
    QElapsedTimer m_since;
    bool m_isReported = false;
};

} // namespace pulmo
