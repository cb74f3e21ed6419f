#include "core/clinic/access/Secrets.h"

#include "core/platform/Files.h"
#include "core/records/Error.h"
#include "core/records/OpenArchives.h"

#include <QCryptographicHash>
#include <QFile>
#include <QRandomGenerator>
#include <QScopeGuard>
#include <QSet>

#include <array>
#include <functional>
#include <sodium.h>

namespace pulmo {

namespace {

// A file is the mark, the salt, the stream's header, and its chunks. The mark fixes the costs and the chunk size.
const QByteArray backupMark = "PulmoDesk encrypted backup 1\n";
constexpr qsizetype chunkSize = 1 << 20;
constexpr unsigned long long passes = 3;
constexpr std::size_t memoryBytes = 64 << 20;
using Stream = crypto_secretstream_xchacha20poly1305_state;
constexpr qsizetype headerSize = crypto_secretstream_xchacha20poly1305_HEADERBYTES;
constexpr qsizetype sealSize = crypto_secretstream_xchacha20poly1305_ABYTES;
constexpr unsigned char lastTag = crypto_secretstream_xchacha20poly1305_TAG_FINAL;

unsigned char* bytesOf(QByteArray& array)
{
    return reinterpret_cast<unsigned char*>(array.data());
}

const unsigned char* bytesIn(const QByteArray& array)
{
    return reinterpret_cast<const unsigned char*>(array.constData());
}

void requireSodium(bool worked)
{
    if (!worked) {
        throw Error(Text::tr("There is not enough memory to work with the password."));
    }
}

/// The same letters, whichever way a keyboard composes them.
QByteArray typed(const QString& password)
{
    requireSodium(sodium_init() >= 0);
    return password.normalized(QString::NormalizationForm_KC).toUtf8();
}

BackupKey derived(const QString& passphrase, const QByteArray& salt)
{
    const QByteArray text = typed(passphrase);
    BackupKey made{salt, QByteArray(crypto_secretstream_xchacha20poly1305_KEYBYTES, 0)};
    requireSodium(crypto_pwhash(bytesOf(made.key), made.key.size(), text.constData(), text.size(), bytesIn(salt),
                                passes, memoryBytes, crypto_pwhash_ALG_ARGON2ID13) == 0);
    return made;
}

void requireFile(bool worked, const QFileDevice& file)
{
    if (!worked) {
        throw Error(QString("%1: %2.").arg(file.fileName(), file.errorString()));
    }
}

void requireKey(const BackupKey& key)
{
    requireSodium(sodium_init() >= 0);
    if (key.key.size() != crypto_secretstream_xchacha20poly1305_KEYBYTES ||
        key.salt.size() != crypto_pwhash_SALTBYTES) {
        throw Error(Text::tr("The stored key for backups is damaged. Set the passphrase again."));
    }
}

void writeWhole(const QString& path, const std::function<void(const std::function<void(const QByteArray&)>&)>& produce)
{
    DraftFile file(path);
    produce([&](const QByteArray& bytes) { file.write(bytes); });
    file.place();
}

void readEncrypted(const QString& path, const BackupKey& key, const std::function<void(const QByteArray&)>& take)
{
    requireKey(key);
    QFile file(path);
    requireFile(file.open(QIODevice::ReadOnly), file);
    file.skip(backupMark.size() + crypto_pwhash_SALTBYTES);
    const QByteArray header = file.read(headerSize).leftJustified(headerSize, 0);
    Stream stream;
    crypto_secretstream_xchacha20poly1305_init_pull(&stream, bytesIn(header), bytesIn(key.key));
    bool isFirst = true;
    for (unsigned char tag = 0; tag != lastTag; isFirst = false) {
        const QByteArray sealed = file.read(chunkSize + sealSize);
        QByteArray plain(std::max<qsizetype>(sealed.size() - sealSize, 0), 0);
        if (crypto_secretstream_xchacha20poly1305_pull(&stream, bytesOf(plain), nullptr, &tag, bytesIn(sealed),
                                                       sealed.size(), nullptr, 0) != 0) {
            throw Error((isFirst ? Text::tr("The passphrase is wrong, or %1 is damaged.")
                                 : Text::tr("%1 is damaged or cut short."))
                            .arg(path));
        }
        take(plain);
    }
}

} // namespace

void validatePassword(const QString& password)
{
    constexpr int shortest = 10;
    if (password.size() < shortest || password.size() > 1000 ||
        QSet<QChar>(password.begin(), password.end()).size() < 4) {
        throw Error(
            Text::tr("Choose a password of %1 or more characters, not all alike. A few words in a row serve well.")
                .arg(shortest));
    }
}

QString hashPassword(const QString& password)
{
    const QByteArray text = typed(password);
    std::array<char, crypto_pwhash_STRBYTES> hash{};
    requireSodium(crypto_pwhash_str_alg(hash.data(), text.constData(), text.size(), passes, memoryBytes,
                                        crypto_pwhash_ALG_ARGON2ID13) == 0);
    return QString::fromLatin1(hash.data());
}

bool passwordMatches(const QString& hash, const QString& password)
{
    if (hash.isEmpty()) {
        hashPassword(password);
        return false;
    }
    const QByteArray text = typed(password);
    return crypto_pwhash_str_verify(hash.toLatin1().constData(), text.constData(), text.size()) == 0;
}

BackupKey BackupKey::fresh(const QString& passphrase)
{
    validatePassword(passphrase);
    requireSodium(sodium_init() >= 0);
    QByteArray salt(crypto_pwhash_SALTBYTES, 0);
    randombytes_buf(salt.data(), salt.size());
    return derived(passphrase, salt);
}

BackupKey BackupKey::forFile(const QString& path, const QString& passphrase)
{
    QFile file(path);
    requireFile(file.open(QIODevice::ReadOnly), file);
    file.skip(backupMark.size());
    return derived(passphrase, file.read(crypto_pwhash_SALTBYTES).leftJustified(crypto_pwhash_SALTBYTES, 0));
}

bool isEncryptedBackup(const QString& path)
{
    QFile file(path);
    return !isOpenArchive(path) && file.open(QIODevice::ReadOnly) && file.read(backupMark.size()) == backupMark;
}

void encryptFile(const QString& from, const QString& to, const BackupKey& key)
{
    requireKey(key);
    QFile source(from);
    requireFile(source.open(QIODevice::ReadOnly), source);
    QCryptographicHash written(QCryptographicHash::Sha256);
    writeWhole(to, [&](const auto& put) {
        Stream stream;
        QByteArray header(headerSize, 0);
        crypto_secretstream_xchacha20poly1305_init_push(&stream, bytesOf(header), bytesIn(key.key));
        put(backupMark + key.salt + header);
        do {
            const QByteArray plain = source.read(chunkSize);
            requireFile(!plain.isEmpty(), source);
            QByteArray sealed(plain.size() + sealSize, 0);
            crypto_secretstream_xchacha20poly1305_push(&stream, bytesOf(sealed), nullptr, bytesIn(plain), plain.size(),
                                                       nullptr, 0, source.atEnd() ? lastTag : 0);
            written.addData(plain);
            put(sealed);
        } while (!source.atEnd());
    });
    QCryptographicHash read(QCryptographicHash::Sha256);
    auto removal = qScopeGuard([&] { QFile::remove(to); });
    readEncrypted(to, key, [&](const QByteArray& plain) { read.addData(plain); });
    if (read.result() != written.result()) {
        throw Error(Text::tr("%1 did not read back as it was written.").arg(to));
    }
    removal.dismiss();
}

void decryptFile(const QString& from, const QString& to, const BackupKey& key)
{
    writeWhole(to, [&](const auto& put) { readEncrypted(from, key, put); });
}

QString newKey()
{
    std::array<quint32, 8> words{};
    QRandomGenerator::system()->generate(words.begin(), words.end());
    return QByteArray(reinterpret_cast<const char*>(words.data()), sizeof words).toHex();
}

QString hashOfKey(const QString& key)
{
    return QCryptographicHash::hash(key.toUtf8(), QCryptographicHash::Sha256).toHex();
}

QString brokerHashOfKey(const QString& key)
{
    const QByteArray salt = QByteArray::fromHex(newKey().toLatin1()).left(12);
    return "$6$" + salt.toBase64() + '$' +
           QCryptographicHash::hash(key.toUtf8() + salt, QCryptographicHash::Sha512).toBase64();
}

} // namespace pulmo
