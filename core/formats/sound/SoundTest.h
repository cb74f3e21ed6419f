#pragma once

#include "core/acoustic/SoundAnalysis.h"
#include "core/formats/sound/SoundFile.h"
#include "core/records/Test.h"

namespace pulmo {

/// A test of the one blow in a sound file. Throws InputError if it holds none.
Test readSoundTest(const QByteArray& bytes, int mostSeconds = mostSoundSeconds);

inline constexpr qsizetype phoneTestSizeLimit = 8 << 20;

/// What a phone sends, through the portal or the broker. docs/server-protocols.md lays it out.
struct PhoneTest {
    QString id; ///< The sender's own, which its receipt repeats.
    Timestamp takenAt;
    QList<QByteArray> sounds;

    QByteArray toJson() const;
    /// Never throws: what makes no sense is left empty, for `read` to refuse.
    static PhoneTest fromJson(const QByteArray& json);
    /// Known by its sender and its sounds. A sound with no blow is left out with a note. Throws Error if none is left.
    Test read(const QString& sender) const;
};

} // namespace pulmo
