#include "core/clinic/demo/DemoOrders.h"

#include "core/clinic/orders/OrderIntake.h"

namespace pulmo {

void addDemoOrders(Clinic& clinic)
{
    const auto stored = [&](const char* familyName) {
        const Patient patient = clinic.patients(familyName, 1).at(0);
        return Patient{.familyName = patient.familyName,
                       .givenName = patient.givenName,
                       .birthDate = patient.birthDate,
                       .body = patient.body,
                       .identifiers = patient.identifiers,
                       .simulated = true};
    };
    OrderMessage message;
    message.sender = Text::tr("Simulated record system");
    message.mark = "demo orders";
    const auto add = [&](const Patient& patient, const QStringList& services, const QString& indication) -> auto&
    {
        const int count = static_cast<int>(message.orders.size());
        OrderRequest& request = message.orders.emplace_back(OrderInstruction{.patient = patient}).request;
        request.reference.source = OrderSource::Hl7;
        request.reference.placer << QString("DEMO-%1").arg(7001 + count);
        for (const QString& service : services) {
            request.services.push_back({{service}});
        }
        request.dueAt = {QDate::currentDate(), QTime(9, 0).addSecs(count * 30 * 60)};
        request.referrer = "Dr M. Wrona";
        request.indication = indication;
        request.heightCm = patient.body.heightCm;
        request.weightKg = patient.body.weightKg;
        return request;
    };
    add(stored("Meyer"), {"Spirometry"}, Text::tr("Follow-up"));
    const Patient newcomer{.familyName = "Sikora",
                           .givenName = "Marta",
                           .birthDate = QDate::currentDate().addYears(-31).addDays(-70),
                           .body = {Sex::Female, 167, 62},
                           .identifiers = {{"demo", "DEMO-NEW-1"}},
                           .simulated = true};
    add(newcomer, {"Spirometry with bronchodilator", "FeNO"}, Text::tr("Wheeze at night"));
    add(stored("Żak"), {"Spirometry", "ECG"}, Text::tr("Before an operation")).isUrgent = true;
    Patient mistyped = stored("Abbott");
    mistyped.birthDate = mistyped.birthDate.addYears(1);
    add(mistyped, {"Spirometry"}, Text::tr("Follow-up"));
    OrderIntake(clinic).take(message);
}

} // namespace pulmo
