#include "core/formats/sound/SoundTest.h"

#include "core/formats/InputError.h"
#include "core/records/notices/Notice.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulmo {

Test readSoundTest(const QByteArray& bytes, int mostSeconds)
{
    if (const std::optional<SoundRefusal> refusal = analyseSound(decodeSound(bytes, mostSeconds)).refusal) {
        throw Noticed<InputError>(*refusal == SoundRefusal::TooShort ? notice("sound-too-short")
                                                                     : notice("sound-without-blow"));
    }
    Test test{.kind = TestKind::Acoustic, .trials = {{.payload = bytes}}};
    test.simulated = isSimulatedSound(bytes);
    if (const QString coding = lossyCodingOf(bytes); !coding.isEmpty()) {
        test.notes << notice("sound-lossy", coding);
    }
    return test;
}

QByteArray PhoneTest::toJson() const
{
    QJsonArray list;
    for (const QByteArray& sound : sounds) {
        list.append(QString::fromLatin1(sound.toBase64()));
    }
    return QJsonDocument(QJsonObject{{"id", id}, {"taken_at", takenAt.toIso()}, {"sounds", list}})
        .toJson(QJsonDocument::Compact);
}

PhoneTest PhoneTest::fromJson(const QByteArray& json)
{
    // Parsing a great many small values would take far more memory than their text.
    const bool isPlain = json.size() <= phoneTestSizeLimit && json.count(',') + json.count('[') + json.count('{') < 200;
    const QJsonObject fields = isPlain ? QJsonDocument::fromJson(json).object() : QJsonObject();
    PhoneTest test{fields["id"].toString().left(200), Timestamp::fromIso(fields["taken_at"].toString())};
    const QJsonArray list = fields["sounds"].toArray();
    for (const auto& sound : list) {
        test.sounds << QByteArray::fromBase64(sound.toString().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    }
    return test;
}

Test PhoneTest::read(const QString& sender) const
{
    if (id.isEmpty() || !takenAt.time.isValid() || sounds.isEmpty() || sounds.size() > 8) {
        throw Error(Text::tr("A phone test needs an id, its time, and one to eight sounds, in at most 8 MiB."));
    }
    Test test{.kind = TestKind::Acoustic, .takenAt = takenAt};
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (qsizetype i = 0; i < sounds.size(); ++i) {
        try {
            if (!isSoundFile(sounds[i])) {
                throw Noticed<InputError>(notice("sound-unknown"));
            }
            if (sounds.indexOf(sounds[i]) < i) {
                throw Noticed<InputError>(notice("sound-copy"));
            }
            // The size of a WAV file bounds the memory and the time that it takes. That of a compressed one does not.
            constexpr int mostCompressedSeconds = 30;
            const Test one =
                readSoundTest(sounds[i], soundSuffixOf(sounds[i]) == "wav" ? mostSoundSeconds : mostCompressedSeconds);
            test.notes << one.notes;
            test.trials.push_back(one.trials.front());
            test.simulated = test.simulated || one.simulated;
            hash.addData(sounds[i]);
        } catch (const Error& error) {
            test.notes << notice("sound-left-out", i + 1, causeOf(error));
        }
    }
    if (test.trials.empty()) {
        throw Error(inWords(test.notes).join(' '));
    }
    test.notes.removeDuplicates();
    test.identity = QString("phone|%1|%2").arg(sender, hash.result().toHex());
    return test;
}

} // namespace pulmo
