#include "devices/record_system/fhir/AccessTokens.h"

#include "core/records/Strings.h"
#include "devices/record_system/fhir/Jwt.h"
#include "devices/transport/Http.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QUuid>

#include <mutex>

namespace pulmo {

namespace {

struct KeptToken {
    ExchangeSettings settings;
    QByteArray token;
    QDateTime renewAt; ///< By the wall clock, which goes on while the computer sleeps.
};

std::mutex keptTokenMutex;
std::optional<KeptToken> keptToken;

/// As SMART Backend Services lays it out, which allows it five minutes.
QByteArray clientAssertion(const ExchangeSettings& settings)
{
    constexpr int lifeSeconds = 240;
    const QJsonObject claims{{"iss", settings.fhirClientId},
                             {"sub", settings.fhirClientId},
                             {"aud", settings.fhirTokenUrl},
                             {"exp", QDateTime::currentSecsSinceEpoch() + lifeSeconds},
                             {"jti", QUuid::createUuid().toString(QUuid::WithoutBraces)}};
    return signedJwt(claims, settings.fhirClientKey, settings.fhirKeyId);
}

HttpAnswer askForToken(const ExchangeSettings& settings, const std::function<bool()>& mayGoOn)
{
    QMap<QByteArray, QByteArray> headers{{"Content-Type", "application/x-www-form-urlencoded"},
                                         {"Accept", "application/json"}};
    QByteArray form = "grant_type=client_credentials";
    if (!settings.fhirScope.isEmpty()) {
        form += "&scope=" + QUrl::toPercentEncoding(settings.fhirScope);
    }
    if (settings.fhirClientKey.isEmpty()) {
        const QByteArray login =
            QUrl::toPercentEncoding(settings.fhirClientId) + ':' + QUrl::toPercentEncoding(settings.fhirClientSecret);
        headers["Authorization"] = "Basic " + login.toBase64();
    } else {
        form += "&client_assertion_type=" +
                QUrl::toPercentEncoding("urn:ietf:params:oauth:client-assertion-type:jwt-bearer") +
                "&client_assertion=" + clientAssertion(settings);
    }
    return HttpClient(QUrl(settings.fhirTokenUrl), settings.fhirAuthority).call("POST", {}, headers, form, mayGoOn);
}

KeptToken fetchToken(const ExchangeSettings& settings, const std::function<bool()>& mayGoOn)
{
    static const QRegularExpression visible(R"(\A[!-~]+\z)");
    constexpr qint64 usualLifeSeconds = 300;
    constexpr qint64 longestLifeSeconds = 86'400;
    constexpr qint64 marginSeconds = 30;
    const QDateTime askedAt = QDateTime::currentDateTimeUtc();
    const HttpAnswer answer = askForToken(settings, mayGoOn);
    const QJsonDocument body = QJsonDocument::fromJson(answer.body);
    const QString token = body["access_token"].toString();
    if (answer.status != 200 || !token.contains(visible)) {
        QString words = joinPresent(
            {QString("HTTP %1").arg(answer.status), body["error"].toString(), body["error_description"].toString()},
            ", ");
        if (!settings.fhirClientSecret.isEmpty()) {
            words.replace(settings.fhirClientSecret, "…");
        }
        if (isPassingStatus(answer.status)) {
            throw NoticeError(notice("token-refused", words));
        }
        throw ServerRefusal(notice("token-refused", words));
    }
    // Some servers give the number as text.
    const qint64 stated = body["expires_in"].toVariant().toLongLong();
    const qint64 life = stated > 0 ? std::min(stated, longestLifeSeconds) : usualLifeSeconds;
    return {settings, token.toLatin1(), askedAt.addMSecs(std::max(1000 * (life - marginSeconds), 500 * life))};
}

} // namespace

bool isPassingStatus(int httpStatus)
{
    return httpStatus >= 500 || httpStatus == 408 || httpStatus == 409 || httpStatus == 429;
}

QByteArray accessToken(const ExchangeSettings& settings, const std::function<bool()>& mayGoOn)
{
    if (settings.fhirTokenUrl.isEmpty()) {
        return settings.fhirToken.toLatin1();
    }
    if (const std::scoped_lock lock(keptTokenMutex);
        keptToken && keptToken->settings == settings && QDateTime::currentDateTimeUtc() < keptToken->renewAt) {
        return keptToken->token;
    }
    const KeptToken fresh = fetchToken(settings, mayGoOn);
    const std::scoped_lock lock(keptTokenMutex);
    keptToken = fresh;
    return fresh.token;
}

void forgetAccessToken()
{
    const std::scoped_lock lock(keptTokenMutex);
    keptToken.reset();
}

} // namespace pulmo
