#pragma once

#include "core/acoustic/Sound.h"

#include <QString>

// What phones and browsers record: M4A, AAC, Ogg, WebM and MP3.

namespace pulmo {

/// By the first 12 bytes. Empty for any other file.
QString compressedSoundSuffix(const QByteArray& start);

/// The loudest channel of the first track of sound. Throws InputError.
Sound decodeCompressedSound(const QByteArray& bytes, int mostSeconds);

/// Such as "AAC". Empty if the sound is coded without loss. Throws InputError.
QString lossyCodingOfCompressed(const QByteArray& bytes);

} // namespace pulmo
