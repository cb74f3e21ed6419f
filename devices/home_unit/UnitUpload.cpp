#include "devices/home_unit/UnitUpload.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "devices/transport/Frames.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace pulmo::home_unit {

QString UploadReport::describe(const Memory& memory) const
{
    return joinPresent({Text::tr("Tests that %1 sent: %2. Still on the unit: %3.")
                            .arg(memory.serial())
                            .arg(sent)
                            .arg(memory.tests().size()),
                        wasConfigured ? Text::tr("It has a new configuration.") : QString(), failure},
                       " ");
}

UploadReport upload(Memory& memory, HttpClient& server, const QString& key)
{
    const auto call = [&](const QByteArray& method, const QString& part, const QByteArray& body) {
        HttpAnswer answer =
            server.call(method, "/api/v1/units/" + QUrl::toPercentEncoding(memory.serial()) + part,
                        {{"Authorization", "Bearer " + key.toUtf8()},
                         {"Content-Type", "application/octet-stream"},
                         {"Pulmo-Clock", memory.clock().timestamp().toIso().toUtf8()},
                         {"Pulmo-Crc32", QByteArray::number(crc32(body))},
                         {"Pulmo-Configuration-Crc32", QByteArray::number(crc32(memory.configuration()))}},
                        body);
        if (answer.status >= 300) {
            throw Error(Text::tr("The server answered %1. %2")
                            .arg(answer.status)
                            .arg(QJsonDocument::fromJson(answer.body)["error"].toString()));
        }
        return answer;
    };
    UploadReport report;
    try {
        while (!memory.tests().empty()) {
            const auto [number, bytes] = *memory.tests().begin();
            // Any page that a proxy makes can say 200, so only the server's own receipt counts.
            if (QJsonDocument::fromJson(call("PUT", QString("/tests/%1").arg(number), bytes).body)["crc32"].toInteger(
                    -1) != crc32(bytes)) {
                throw Error(Text::tr("The answer is no receipt for the test."));
            }
            memory.drop(number);
            ++report.sent;
        }
        const HttpAnswer answer = call("GET", "/configuration", {});
        if (const Timestamp now = Timestamp::fromIso(answer.headers.value("pulmo-clock")); now.isValid()) {
            memory.setClock(UnitTime::of(now));
        }
        if (answer.status == 200 && decodeUnitConfiguration(answer.body)) {
            memory.setConfiguration(answer.body);
            report.wasConfigured = true;
            call("GET", "/configuration", {}); // Tells the server that it has it.
        }
    } catch (const Error& error) {
        report.failure = error.message();
    }
    return report;
}

} // namespace pulmo::home_unit
