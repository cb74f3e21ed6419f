#include "app/server/Portal.h"

#include "core/clinic/access/Authenticator.h"
#include "core/clinic/access/Secrets.h"

namespace pulmo::server {

namespace {

QSemaphoreReleaser turnAt(QSemaphore& semaphore)
{
    if (!semaphore.tryAcquire(1, 15'000)) {
        throw HttpFailure(503, Text::tr("The server is busy. Try again in a moment."));
    }
    return QSemaphoreReleaser(semaphore);
}

QString csrfTokenOf(const Request& request)
{
    if (request.headers.contains("pulmo-csrf")) {
        return QString(request.headers["pulmo-csrf"]);
    }
    if (request.path.first() == "api") {
        return {};
    }
    return request.field("csrf");
}

bool hasToken(const Request& request, const QString& token)
{
    const QString given = csrfTokenOf(request);
    // Through their hashes, so that the time taken tells nothing.
    return !token.isEmpty() && hashOfKey(given) == hashOfKey(token) &&
           request.headers.value("sec-fetch-site", "same-origin") == "same-origin";
}

} // namespace

Response Portal::withCookie(Response response, const char* purpose, const QString& value) const
{
    response.headers.emplace_back("Set-Cookie",
                                  cookieName(purpose) + '=' + value.toUtf8() + "; Path=/; HttpOnly; SameSite=Strict" +
                                      (m_isSecure ? "; Secure" : "") + (value.isEmpty() ? "; Max-Age=0" : ""));
    return response;
}

Response Portal::offerSignIn(const Request& request, const QString& problem, int status) const
{
    // The same in every tab.
    const QString held = QByteArray::fromHex(request.cookie(cookieName("form")).toLatin1()).toHex();
    const QString token = held.size() == 64 ? held : newKey();
    return withCookie(signInPage(token, problem, status), "form", token);
}

Response Portal::signIn(const Request& request)
{
    if (!hasToken(request, request.cookie(cookieName("form")))) {
        return offerSignIn(request, Text::tr("The form was out of date, or cookies are off. Try again."), 403);
    }
    if (!m_sessions.mayTry(request.peer)) {
        return offerSignIn(request, Text::tr("There were too many tries from here. Wait a minute."), 429);
    }
    const QSemaphoreReleaser turn = turnAt(m_signingIn);
    try {
        const SessionToken sessionToken = Authenticator(m_address, Opening::Again, SignInPlace::Portal)
                                              .signIn(request.field("login"), request.field("password"))
                                              .remote();
        m_sessions.end(request.cookie(cookieName("session")));
        return withCookie(Response::redirect("/home"), "session",
                          m_sessions.begin(sessionToken, Clinic(sessionToken).passwordMark()));
    } catch (const Refusal& refusal) {
        return offerSignIn(request, refusal.message(), 403);
    }
}

Response Portal::signOut(const Request& request)
{
    return visit(request, [&](const PageRequest& leaving) {
        m_sessions.end(request.cookie(cookieName("session")));
        leaving.clinic.leave(AuditAction::SignOut);
        return withCookie(Response::redirect("/"), "session", {});
    });
}

Response Portal::visit(const Request& request, const std::function<Response(const PageRequest&)>& page)
{
    const auto stranger = [&] {
        return request.path.first() == "api" ? Response::json(401, {{"error", Text::tr("Sign in first.")}})
                                             : Response::redirect("/sign-in");
    };
    const QString cookie = request.cookie(cookieName("session"));
    const std::optional<Session> session = m_sessions.use(cookie);
    if (!session) {
        return stranger();
    }
    if (request.method == "POST" && !hasToken(request, session->csrfToken)) {
        throw HttpFailure(
            403, Text::tr("The page was out of date, so nothing was done. Go back, reload it, and try again."));
    }
    const QSemaphoreReleaser turn = turnAt(m_visitors);
    Clinic clinic(session->sessionToken);
    if (!clinic.user().active || clinic.passwordMark() != session->passwordMark) {
        m_sessions.end(cookie);
        return stranger();
    }
    return page({clinic, request, session->csrfToken});
}

} // namespace pulmo::server
