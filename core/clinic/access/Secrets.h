#pragma once

#include <QByteArray>
#include <QString>

namespace pulmo {

/// Throws Error if it is too short to protect anything.
void validatePassword(const QString& password);
/// Argon2id, with its salt and costs, in libsodium's text form.
QString hashPassword(const QString& password);
/// Takes as long for an empty hash, which nothing matches.
bool passwordMatches(const QString& hash, const QString& password);

/// 256 random bits, as text that is safe in a URL, a header or a cookie.
QString newKey();
/// A key is too long to guess, so a quick hash protects it.
QString hashOfKey(const QString& key);
/// As a line of Mosquitto's password file has it after the colon.
QString brokerHashOfKey(const QString& key);

/// Derived from a passphrase by Argon2id. A schedule keeps this, and never the passphrase.
struct BackupKey {
    QByteArray salt;
    QByteArray key;

    static BackupKey fresh(const QString& passphrase);
    /// The key that the passphrase gives for that encrypted file.
    static BackupKey forFile(const QString& path, const QString& passphrase);
};

bool isEncryptedBackup(const QString& path);
/// Writes the whole file or none, and reads it back.
void encryptFile(const QString& from, const QString& to, const BackupKey& key);
/// Throws Error for a wrong key, and for a file that was changed or cut.
void decryptFile(const QString& from, const QString& to, const BackupKey& key);

} // namespace pulmo
