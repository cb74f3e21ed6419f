#pragma once

#include "core/records/Test.h"

#include <QJsonObject>

namespace pulmo {

/// From a physician to a patient.
struct PatientMessage {
    QString id;
    Remark remark;
    bool retracted = false;
};

struct TestRequest {
    QDate due;
    QDate issued; ///< It is issued anew after each further interval without a test.
};

/// What the clinic has to say to a patient at home.
struct Mail {
    int everyDays = 0;                    ///< Between phone tests. With 0, none are asked for.
    QDate since;                          ///< When that was set.
    std::vector<PatientMessage> messages; ///< Newest first.
    std::optional<TestRequest> request;   ///< Follows from the interval and the tests, and is not stored.
};

QJsonObject toJson(const PatientMessage& message);
PatientMessage messageFromJson(const QJsonObject& json);

} // namespace pulmo
