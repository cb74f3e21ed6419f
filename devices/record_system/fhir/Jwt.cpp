#include "devices/record_system/fhir/Jwt.h"

#include "core/records/Error.h"
#include "devices/transport/Tls.h"

#include <QJsonDocument>

#include <array>
#include <memory>
#include <openssl/ec.h>
#include <openssl/evp.h>
#include <openssl/pem.h>

namespace pulmo {

namespace {

using SigningKey = std::unique_ptr<EVP_PKEY, decltype(&EVP_PKEY_free)>;

QByteArray base64Url(const QByteArray& bytes)
{
    return bytes.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals);
}

QByteArray jwtPartOf(const QJsonObject& json)
{
    return base64Url(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

SigningKey signingKeyIn(const QString& path)
{
    const QByteArray pem = privateKeyIn(path).toPem();
    const std::unique_ptr<BIO, decltype(&BIO_free)> source(
        BIO_new_mem_buf(pem.constData(), static_cast<int>(pem.size())), BIO_free);
    return {PEM_read_bio_PrivateKey(source.get(), nullptr, nullptr, nullptr), EVP_PKEY_free};
}

/// Empty for a key that suits neither.
QString jwtAlgorithmOf(const SigningKey& key)
{
    if (!key) {
        return {};
    }
    if (EVP_PKEY_is_a(key.get(), "RSA") == 1) {
        return EVP_PKEY_get_bits(key.get()) >= 2048 ? "RS384" : "";
    }
    std::array<char, 64> curve{};
    EVP_PKEY_get_group_name(key.get(), curve.data(), curve.size(), nullptr);
    return qstrcmp(curve.data(), "secp384r1") == 0 ? "ES384" : "";
}

/// Empty if it fails.
QByteArray sha384Signature(const SigningKey& key, const QByteArray& text)
{
    const std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)> context(EVP_MD_CTX_new(), EVP_MD_CTX_free);
    QByteArray signature(EVP_PKEY_get_size(key.get()), '\0');
    auto length = static_cast<std::size_t>(signature.size());
    if (!context || EVP_DigestSignInit(context.get(), nullptr, EVP_sha384(), nullptr, key.get()) != 1 ||
        EVP_DigestSign(context.get(), reinterpret_cast<uchar*>(signature.data()), &length,
                       reinterpret_cast<const uchar*>(text.constData()), static_cast<std::size_t>(text.size())) != 1) {
        return {};
    }
    return signature.first(static_cast<qsizetype>(length));
}

/// OpenSSL gives the two numbers of an ECDSA signature in DER, and a JWT wants them side by side.
QByteArray asTwoNumbers(const QByteArray& der)
{
    constexpr int numberBytes = 48;
    const auto* start = reinterpret_cast<const uchar*>(der.constData());
    const std::unique_ptr<ECDSA_SIG, decltype(&ECDSA_SIG_free)> signature(d2i_ECDSA_SIG(nullptr, &start, der.size()),
                                                                          ECDSA_SIG_free);
    if (!signature) {
        return {};
    }
    QByteArray numbers(2 * numberBytes, '\0');
    auto* bytes = reinterpret_cast<uchar*>(numbers.data());
    BN_bn2binpad(ECDSA_SIG_get0_r(signature.get()), bytes, numberBytes);
    BN_bn2binpad(ECDSA_SIG_get0_s(signature.get()), bytes + numberBytes, numberBytes);
    return numbers;
}

} // namespace

QByteArray signedJwt(const QJsonObject& claims, const QString& keyPath, const QString& keyId)
{
    const SigningKey key = signingKeyIn(keyPath);
    const QString algorithm = jwtAlgorithmOf(key);
    const QByteArray text = jwtPartOf({{"alg", algorithm}, {"typ", "JWT"}, {"kid", keyId}}) + '.' + jwtPartOf(claims);
    QByteArray signature = algorithm.isEmpty() ? QByteArray() : sha384Signature(key, text);
    if (algorithm == "ES384") {
        signature = asTwoNumbers(signature);
    }
    if (signature.isEmpty()) {
        throw Error(Text::tr("The key in %1 must be RSA of at least 2048 bits, or on the curve P-384.").arg(keyPath));
    }
    return text + '.' + base64Url(signature);
}

} // namespace pulmo
