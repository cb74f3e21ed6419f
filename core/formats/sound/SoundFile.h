#pragma once

#include "core/acoustic/Sound.h"

#include <QString>

namespace pulmo {

constexpr qsizetype mostSoundFileBytes = qsizetype{64} << 20;
constexpr int mostSoundSeconds = 120;
constexpr int mostSoundChannels = 8;

/// By the first 12 bytes: "wav", "flac", "m4a", "aac", "ogg", "webm" or "mp3". Empty for any other file.
QString soundSuffixOf(const QByteArray& start);
bool isSoundFile(const QByteArray& start);

/// The loudest channel of the file: a mix would cancel channels in antiphase and hide the clipping of one.
/// Throws an `InputError`.
Sound decodeSound(const QByteArray& bytes, int mostSeconds = mostSoundSeconds);

/// Of a file that can be decoded, such as "AAC". Empty if its coding loses nothing.
QString lossyCodingOf(const QByteArray& bytes);

/// A 16-bit WAV file, with a comment that says so if the sound is simulated. Throws an `Error` for an unusable rate.
QByteArray encodeWav(const Sound& sound, bool simulated);

/// Whether the file has the comment that `encodeWav` gives a simulated sound.
bool isSimulatedSound(const QByteArray& bytes);

} // namespace pulmo
