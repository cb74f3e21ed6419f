#pragma once

#include "core/clinic/orders/OrderIntake.h"
#include "core/clinic/orders/Orders.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/OrderMessages.h"
#include "tests/support/Programs.h"

#include <QJsonArray>

namespace pulmo::test {

class OrderFixture : public ClinicFixture {
protected:
    /// What its only order or update did. Throws its refusal.
    IntakeAction send(const QByteArray& message)
    {
        OrderFile file = readOrders(message);
        const std::vector<IntakeOutcome> outcomes = OrderIntake(clinic).take(file);
        if (!file.refused.empty()) {
            throw InputError(file.refused.front());
        }
        return outcomes.at(0).action;
    }

    OrderLine order(const QString& number = "A1") { return Orders(clinic).find(number); }
    Patient holder(const QString& number) { return clinic.findPatients(number).at(0); }

    /// Each has curves of its own.
    QString testToday(const QString& patient = "555")
    {
        return take(curves({m_scale -= 0.01}, QDate::currentDate()), patient).test.id;
    }

    QStringList numbersQuotedBy(const QString& testId)
    {
        QStringList numbers;
        for (const OrderReference& reference : clinic.open(testId).orders) {
            numbers << reference.number();
        }
        numbers.sort();
        return numbers;
    }

    Finished command(const QStringList& arguments) const
    {
        return pulmoCommand(arguments + QStringList{"--json", "--archive", path});
    }

private:
    double m_scale = 1;
};

} // namespace pulmo::test
