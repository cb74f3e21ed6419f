#include "app/server/Server.h"

#include "app/server/UnitRoutes.h"
#include "core/formats/sound/SoundTest.h"
#include "core/formats/vendors/UnitRecord.h"

#include <QEventLoop>
#include <QFile>
#include <QThread>
#include <QUrl>

namespace pulmo::server {

namespace {

constexpr auto phoneTestRoute = "/api/v1/phone-tests";

Response assetOf(const Request& request)
{
    const QString name = request.path[1];
    QFile file(":/portal/" + name);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Refusal(QString());
    }
    return {200, name.endsWith(".css") ? "text/css; charset=utf-8" : "text/javascript; charset=utf-8", file.readAll()};
}

Response failureFor(const Request& request, int status, const QString& message)
{
    if (request.path.value(0) == "api") {
        return Response::json(status, {{"error", message}});
    }
    return pageOf(status == 404 ? Text::tr("Not found") : Text::tr("That did not work"),
                  Html::of("%1<p>%2</p>", paragraph(message), linkTo("/home", Text::tr("To the first page"))), nullptr,
                  status);
}

} // namespace

Server::Server(const QString& archiveAddress, const Endpoint& endpoint, const std::optional<BrokerLogin>& broker)
    : m_inbox(archiveAddress), m_portal(archiveAddress, !endpoint.certificate.isEmpty() || endpoint.isBehindProxy)
{
    const bool hasTls = !endpoint.certificate.isEmpty();
    if (!endpoint.address.isLoopback() && !hasTls && !endpoint.isBehindProxy) {
        throw Error(Text::tr("Other computers can reach %1, so it needs a certificate and its private key, or a proxy "
                             "in front that has them.")
                        .arg(endpoint.address.toString()));
    }
    if (broker) {
        m_phones.emplace(*broker, archiveAddress);
    }
    QUrl url;
    url.setScheme(hasTls ? "https" : "http");
    url.setHost(endpoint.address.toString());
    url.setPort(m_listener
                    .emplace(endpoint, Listener::Handlers{[this](const Request& request) { return bodyLimit(request); },
                                                          [this](const Request& request) { return answer(request); }})
                    .port());
    m_url = url.toString();
}

Server::~Server()
{
    // A request in hand may be waiting for this thread to draw.
    const std::unique_ptr<QThread> stopping(QThread::create([this] { m_listener.reset(); }));
    QEventLoop drawing;
    QObject::connect(stopping.get(), &QThread::finished, &drawing, &QEventLoop::quit);
    stopping->start();
    drawing.exec();
    stopping->wait();
}

std::vector<Server::Route> Server::routes()
{
    const auto signedIn = [this](Response (*page)(const PageRequest&)) {
        return [this, page](const Request& request) { return m_portal.visit(request, page); };
    };
    return {{"GET", "/health", [this](const Request&) { return health(); }},
            {"PUT", unitTestRoute, [this](const Request& request) { return takeUnitTest(m_inbox, request); }},
            {"GET", unitConfigurationRoute,
             [this](const Request& request) { return giveUnitConfiguration(m_inbox, request); }},
            {"GET", "/", [](const Request&) { return publicPage(); }},
            {"GET", "/assets/*", assetOf},
            {"GET", "/sign-in", [this](const Request& request) { return m_portal.offerSignIn(request); }},
            {"POST", "/sign-in", [this](const Request& request) { return m_portal.signIn(request); }},
            {"POST", "/sign-out", [this](const Request& request) { return m_portal.signOut(request); }},
            {"GET", "/home", signedIn(homePage)},
            {"GET", "/patients", signedIn(patientsPage)},
            {"POST", "/patients", signedIn(patientsPage)},
            {"GET", "/patients/*", signedIn(patientPage)},
            {"POST", "/patients/*/messages", signedIn(takeMessage)},
            {"GET", "/tests/*", signedIn(testPage)},
            {"GET", "/tests/*/report.pdf", signedIn(reportFile)},
            {"GET", "/units", signedIn(unitsPage)},
            {"GET", "/diary", signedIn(diaryPage)},
            {"POST", "/diary", signedIn(takeDiaryEntry)},
            {"GET", "/phone-test", signedIn(phoneTestPage)},
            {"POST", phoneTestRoute, signedIn(takePhoneTest)}};
}

qsizetype Server::bodyLimit(const Request& request)
{
    constexpr qsizetype ofForm = 32 << 10;
    if (request.is("PUT", unitTestRoute)) {
        return unitRecordSizeLimit;
    }
    if (request.is("POST", phoneTestRoute) && m_portal.isSignedIn(request)) {
        return phoneTestSizeLimit;
    }
    return ofForm;
}

Response Server::health()
{
    const bool isSound = m_inbox.isHealthy();
    QString broker = "none";
    if (m_phones) {
        broker = m_phones->isConnected() ? "ok" : "failing";
    }
    return Response::json(isSound ? 200 : 503, {{"archive", isSound ? "ok" : "failing"}, {"broker", broker}});
}

Response Server::answer(const Request& request)
{
    // Units parse no text, but their answers are the same everywhere.
    const InLanguage ofVisitor(request.path.value(2) == "units"
                                   ? Language::English
                                   : preferredLanguage(QString(request.headers.value("accept-language")).split(',')));
    const auto route = std::find_if(m_routes.begin(), m_routes.end(),
                                    [&](const Route& one) { return request.is(one.method, one.pattern); });
    Response response;
    QString cause;
    try {
        if (route == m_routes.end()) {
            throw Refusal(QString());
        }
        response = route->answer(request);
    } catch (const HttpFailure& failure) {
        response = failureFor(request, failure.status, failure.message());
    } catch (const Refusal&) {
        // The same as for what does not exist, so that nobody learns what does.
        response = failureFor(request, 404, Text::tr("There is no such page, or it is not yours to see."));
    } catch (const std::exception& error) {
        // Only a device's failure is sure to be the archive's own, whose messages name nobody.
        cause = request.path.value(2) == "units" ? QString::fromUtf8(error.what()) : QString();
        response =
            failureFor(request, 503, Text::tr("The archive did not answer, and nothing was stored. Try again later."));
    }
    // The pattern and not the path, which holds ids.
    logLine(QString("%1 %2 %3")
                .arg(route == m_routes.end() ? "no route" : route->method + ' ' + route->pattern,
                     QString::number(response.status), cause));
    return response;
}

} // namespace pulmo::server
