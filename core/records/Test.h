#pragma once

#include "core/ecg/Ecg.h"
#include "core/ecg/WaveBounds.h"
#include "core/records/Patient.h"
#include "core/records/Run.h"
#include "core/records/TestKind.h"
#include "core/records/Timestamp.h"
#include "core/records/UnitSystem.h"
#include "core/records/Values.h"
#include "core/spirometry/ModelAnalysis.h"
#include "core/spirometry/Quality.h"

#include <QStringList>
#include <set>
#include <variant>

namespace pulmo {

/// Before or after a bronchodilator.
enum class Stage { Pre, Post };

constexpr auto keysOf(Stage /*tag*/)
{
    return std::to_array<Key<Stage>>({{Stage::Pre, "pre"}, {Stage::Post, "post"}});
}

inline constexpr std::array bothStages{Stage::Pre, Stage::Post};

template <typename Value>
struct PerStage {
    Value pre{};
    Value post{};

    Value& operator[](Stage stage) { return stage == Stage::Pre ? pre : post; }
    const Value& operator[](Stage stage) const { return stage == Stage::Pre ? pre : post; }
    bool operator==(const PerStage&) const = default;
};

/// What the recording device itself made of a trial, or of a whole stage.
struct DeviceResult {
    IndexValues values;
    QString grade;
    std::optional<bool> accepted;
    std::optional<int> rank;
    Values others; ///< Of parameters that are not spirometric.

    bool hasValues() const { return values != IndexValues() || !others.empty(); }
    bool operator==(const DeviceResult&) const = default;
};

/// Of a slow manoeuvre or a try at MVV, the verdict for FVC is the one that counts.
struct Override {
    Verdicts verdicts;
    QString reason; ///< A person's words, or a notice.

    bool operator==(const Override&) const = default;
};

/// Shared and never changed, since a long one takes tens of megabytes.
struct EcgRecording {
    std::shared_ptr<const Ecg> shared;

    explicit operator bool() const { return shared != nullptr; }
    /// Empty if there is none.
    const Ecg& operator*() const;
    /// A missing sample equals a missing one.
    bool operator==(const EcgRecording& other) const;
};

/// A WAV or FLAC file, whole.
using SoundBytes = QByteArray;

/// What was recorded. A trial that came with the device's values alone has nothing.
using Payload = std::variant<std::monostate, Recording, Run, EcgRecording, SoundBytes>;

/// A blow, a slow manoeuvre, a run of occlusions, an ECG, or the sound of a blow.
struct Trial {
    QString id;
    Stage stage = Stage::Pre;
    Timestamp takenAt;
    QString source; ///< The name of its file.
    Payload payload;
    DeviceResult device;
    std::optional<Override> override;
    Manoeuvre manoeuvre = Manoeuvre::Forced;
    std::optional<int> step; ///< Of its test's protocol, counted from 0.

    // Each is null unless the payload is of that form.
    const Recording* recording() const { return std::get_if<Recording>(&payload); }
    Recording* recording() { return std::get_if<Recording>(&payload); }
    const Run* run() const { return std::get_if<Run>(&payload); }
    Run* run() { return std::get_if<Run>(&payload); }
    const Ecg* ecg() const;
    const SoundBytes* sound() const { return std::get_if<SoundBytes>(&payload); }

    /// For a caller that knows the form. Throws if it is another.
    template <typename Form>
    const Form& as() const
    {
        return std::get<Form>(payload);
    }

    /// Empty for a trial that is no run.
    const MouthSignals& mouth() const;
    /// Of the samples alone, so that it survives a change of file name, units or encoding.
    /// A trial with no curve has only its time and the device's values to go by, and a sound its bytes.
    QString contentHash() const;
    bool operator==(const Trial&) const = default;
};

/// What a test is judged and compared by.
struct InterpretationSettings {
    QString referenceSet = "gli-global";
    QString secondSet; ///< For the indices that the first lacks. May be empty.
    Rules rules = Rules::Ats2019;
    QString oscillometrySet; ///< Empty to choose by age.

    bool operator==(const InterpretationSettings&) const = default;
};

struct Bronchodilator {
    QString drug;
    QString dose;
    QTime givenAt;
    std::optional<int> waitMinutes; ///< That the clinic allows it to act.

    bool operator==(const Bronchodilator&) const = default;
};

/// The bytes that a device sent for a test, or the record of another instrument, which is all that such a test holds.
enum class FileRole { Source, Content };

constexpr auto keysOf(FileRole /*tag*/)
{
    return std::to_array<Key<FileRole>>({{FileRole::Source, "source"}, {FileRole::Content, "content"}});
}

struct TestFile {
    FileRole role = FileRole::Source;
    QString name;
    QByteArray bytes;

    bool operator==(const TestFile&) const = default;
};

/// Something about a stored test that a person must see.
enum class TestFlag {
    Provoked,   ///< It holds steps of a bronchial challenge.
    Cancelled,  ///< Its source has taken it back.
    OtherBody,  ///< Its sex or height is not that of its patient.
    Unfinished, ///< Its protocol is still under way.
    Typed       ///< A person typed it in from a report.
};

constexpr auto keysOf(TestFlag /*tag*/)
{
    return std::to_array<Key<TestFlag>>({{TestFlag::Provoked, "provoked"},
                                         {TestFlag::Cancelled, "cancelled"},
                                         {TestFlag::OtherBody, "other-body"},
                                         {TestFlag::Unfinished, "unfinished"},
                                         {TestFlag::Typed, "typed"}});
}

/// In the order in which one may replace another.
enum class SentAs { Preliminary, Final, Corrected };

/// How a result without curves was sent. It tells which stored test a later message is about.
struct Transmission {
    QString messageId; ///< The same whenever that very message comes again.
    Timestamp sentAt;
    SentAs status = SentAs::Final;
    QStringList placerOrders;
    QStringList fillerOrders;
    std::vector<std::pair<Stage, Index>> takenBack;             ///< Values that the sender calls wrong or deleted.
    std::vector<std::pair<Stage, std::string>> othersTakenBack; ///< Likewise, of those that are not spirometric.

    bool operator==(const Transmission&) const = default;
};

struct Test {
    QString id;
    QString patientId; ///< Empty in the Unassigned tray.
    TestKind kind = TestKind::Spirometry;
    QString identity; ///< The device and its own time for the test. Empty for bare curves, known by their samples.
    Timestamp takenAt;
    QString deviceModel;
    QString deviceSerial;

    Demographics body;
    std::optional<double> ageYears;
    // Not left to brace initialisation: g++ 12 then destroys its text twice if a later member's initialiser throws.
    InterpretationSettings reading = InterpretationSettings();
    RintReading rintReading;
    Bronchodilator bronchodilator;

    std::vector<Trial> trials; ///< In the order in which they were blown.
    PerStage<DeviceResult> device;
    std::vector<TestFile> files; ///< One of each role at most, the content first.

    Patient claimed;          ///< Whose test the source says it is. Its id is that of a former patient, if any.
    QString unassignedReason; ///< Why it waits in the tray, as notices.
    QStringList notes;        ///< What was assumed or left out on the way in, as notices.
    bool simulated = false;
    bool withdrawn = false;
    bool atHome = false;
    bool reviewed = false;                    ///< By a physician, since its last change.
    int revision = 0;                         ///< How often it was stored.
    std::optional<ModelChoice> reportedModel; ///< Set if its report has a page on the model.
    std::set<TestFlag> flags;
    QByteArray protocol;                      ///< The steps of a test that has them, as JSON that only its kind reads.
    MovedBounds movedBounds;                  ///< Of an ECG.
    std::optional<Transmission> transmission; ///< Only on the way in.
    UnitSystem units = UnitSystem::Si; ///< To show it in. The clinic's choice when it was loaded, and not stored.

    bool hasCurves() const;
    /// Whether a trial has a payload of that form.
    template <typename Form>
    bool has() const
    {
        return std::ranges::any_of(trials,
                                   [](const Trial& trial) { return std::holds_alternative<Form>(trial.payload); });
    }
    /// A stored test that is so is also withdrawn. One on its way in is never stored, but withdraws its stored copy.
    bool isRetracted() const { return flags.contains(TestFlag::Provoked) || flags.contains(TestFlag::Cancelled); }
    bool isEcg() const { return kind == TestKind::Ecg; }
    /// Empty for any other test.
    const Ecg& ecg() const;
    bool isInterrupter() const { return kind == TestKind::Interrupter; }
    bool isAcoustic() const { return kind == TestKind::Acoustic; }
    bool isTyped() const { return flags.contains(TestFlag::Typed); }
    /// A reason for the Unassigned tray, which also stays with the test as a note.
    void addDoubt(const QString& sentence);
    std::optional<TestFile> file(FileRole role) const;
    bool operator==(const Test&) const = default;
};

/// A test's reported values, as cached for lists and trends.
struct Summary {
    struct OfOcclusions {
        int accepted = 0;
        int total = 0;
        bool inspiratory = false; ///< Whether any of the accepted ones is.

        bool operator==(const OfOcclusions&) const = default;
    };
    struct OfStage {
        Values best;
        QString grades;         ///< Of FEV1 and FVC, as "A/B". Empty if we gave none.
        bool supported = false; ///< Whether the quality supports interpretation.
        OfOcclusions occlusions;

        QString fev1Grade() const { return grades.section('/', 0, 0); }
        QString fvcGrade() const { return grades.section('/', 1); }

        bool operator==(const OfStage&) const = default;
    };
    PerStage<OfStage> stages;
    int trialCount = 0;
    std::optional<Ambient> roomFactorAt; ///< Set if expiration was corrected to BTPS as if it were this room's air.
    std::optional<double> expiredGasC;   ///< Set if it was corrected as gas at this temperature.

    bool operator==(const Summary&) const = default;
};

/// A test without its trials.
struct TestEntry {
    Test test;
    Summary summary;
    bool isOutline = false; ///< Only its unit, time and kind are given.
};

/// A comment on a test, or a line in the record of its changes.
struct Remark {
    Timestamp at;
    QString author;
    QString text;
    QString authorId; ///< The account. Empty for the system account, and in lines from before format 9.
    QString code;     ///< A fixed word for what a line of the history records. May be empty.
};

/// The values of a test as they were signed, which no later analysis changes.
struct SignedValues {
    int analysisVersion = 0;
    Summary summary;
    /// The coded values and the conclusion, as JSON. Empty for a signature from before format 9.
    QByteArray statement;
};

/// A physician's signature on one version of a test. The report that they signed is kept with it.
struct Signature {
    int version = 0;
    int revision = 0; ///< Of the test.
    Timestamp at;
    QString signer;
    QString accountId;
    std::optional<SignedValues> values; ///< Missing for a version that was superseded before format 9.
};

} // namespace pulmo
