#include "app/server/UnitRoutes.h"

#include "devices/home_unit/UnitSync.h"
#include "devices/transport/Frames.h"

#include <QScopeGuard>
#include <QSemaphore>

namespace pulmo::server {

namespace {

quint32 numberOrRefusal(const QString& text, const char* name)
{
    bool isNumber = false;
    const quint32 number = text.toUInt(&isNumber);
    if (!isNumber) {
        throw HttpFailure(400, Text::tr("%1 must be a whole number.").arg(name));
    }
    return number;
}

HomeDevice callingUnit(Inbox& inbox, const Request& request)
{
    const QString authorization = request.headers.value("authorization");
    std::optional<HomeDevice> unit = authorization.startsWith("Bearer ", Qt::CaseInsensitive)
                                         ? inbox.authenticate(request.path[3], authorization.mid(7).trimmed())
                                         : std::nullopt;
    if (!unit || unit->kind != DeviceKind::HomeUnit) {
        throw HttpFailure(401, Text::tr("That is not this unit's key."));
    }
    unit->configurationCrc =
        numberOrRefusal(request.headers.value("pulmo-configuration-crc32"), "Pulmo-Configuration-Crc32");
    return *unit;
}

Test unitTestOf(const HomeDevice& unit, const Request& request)
{
    const home_unit::Entry entry{numberOrRefusal(request.path[5], "The test's number"),
                                 static_cast<quint32>(request.body.size()),
                                 numberOrRefusal(request.headers.value("pulmo-crc32"), "Pulmo-Crc32")};
    const Timestamp clock = Timestamp::fromIso(request.headers.value("pulmo-clock"));
    if (!clock.time.isValid() || !clock.offsetSeconds) {
        throw HttpFailure(400, Text::tr("Pulmo-Clock must be the unit's time in ISO 8601, with its offset."));
    }
    if (request.body.isEmpty() || crc32(request.body) != entry.crc) {
        throw HttpFailure(400, Text::tr("The body does not have that CRC. Send it again."));
    }
    // A record grows manifold while it is read, so only a few are read at a time.
    static QSemaphore readers(2);
    readers.acquire();
    const QSemaphoreReleaser done(readers);
    return home_unit::testOfEntry(unit.serial, entry, request.body,
                                  UnitTime::of(clock).secondsAfter(UnitTime::of(Timestamp::now())));
}

} // namespace

Response takeUnitTest(Inbox& inbox, const Request& request)
{
    const HomeDevice unit = callingUnit(inbox, request);
    const Intake intake = inbox.deliver(unit, {unitTestOf(unit, request)});
    return Response::json(intake.stored > 0 ? 201 : 200, {{"status", intake.stored > 0 ? "stored" : "already-stored"},
                                                          {"crc32", static_cast<qint64>(crc32(request.body))}});
}

Response giveUnitConfiguration(Inbox& inbox, const Request& request)
{
    const HomeDevice unit = callingUnit(inbox, request);
    inbox.deliver(unit, {});
    Response response = home_unit::needsConfiguration(unit)
                            ? Response{200, "application/octet-stream", encodeUnitConfiguration(unit.patients)}
                            : Response{204};
    response.headers.emplace_back("Pulmo-Clock", Timestamp::now().toIso().toUtf8());
    return response;
}

} // namespace pulmo::server
