#pragma once

#include "app/server/Pages.h"
#include "app/server/Sessions.h"

#include <QSemaphore>

namespace pulmo::server {

/// Signs people in and out, and hands the rest to the pages, each with a Clinic of that user's own.
class Portal {
public:
    /// `isSecure` if browsers reach it over TLS.
    Portal(QString archiveAddress, bool isSecure) : m_address(std::move(archiveAddress)), m_isSecure(isSecure) {}

    bool isSignedIn(const Request& request)
    {
        return m_sessions.use(request.cookie(cookieName("session"))).has_value();
    }
    Response offerSignIn(const Request& request, const QString& problem = {}, int status = 200) const;
    Response signIn(const Request& request);
    Response signOut(const Request& request);
    /// Checks the session, and for a POST its token.
    Response visit(const Request& request, const std::function<Response(const PageRequest&)>& page);

private:
    QByteArray cookieName(const char* purpose) const
    {
        return QByteArray(m_isSecure ? "__Host-pulmo-" : "pulmo-") + purpose;
    }
    Response withCookie(Response response, const char* purpose, const QString& value) const;

    QString m_address;
    bool m_isSecure;
    Sessions m_sessions;
    QSemaphore m_visitors{3};  ///< Bounds the memory and the connections to the archive.
    QSemaphore m_signingIn{1}; ///< A password's hash takes 64 MiB.
};

} // namespace pulmo::server
