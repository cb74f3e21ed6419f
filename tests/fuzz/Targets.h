#pragma once

#include "core/formats/Readers.h"

#include <QByteArrayList>

#include <span>

namespace pulmo::fuzz {

/// A parser or a codec. It may refuse its input with an Error; whatever else ends it is a finding.
struct Target {
    const char* name;
    void (*read)(const QByteArray& input);
    /// Small inputs that it accepts.
    QByteArrayList (*seeds)();
    /// Other people's files that also serve as seeds, as a pattern under ../shared.
    const char* shared = nullptr;
};

std::span<const Target> targets();

/// Analysis takes far longer than parsing, so the two are fuzzed in separate runs.
enum class Depth { Parse, Analysis };
/// For all targets. It starts as Depth::Parse.
void setDepth(Depth depth);

/// Returns whether the input was accepted.
bool run(const Target& target, const QByteArray& input);
QByteArrayList sharedSeeds(const Target& target);

// For the targets.

/// Throws what is no Error, so that a broken promise is a finding.
void ensure(bool holds, const char* promise);
bool isAnalysing();
/// Checks the test's samples, and at Depth::Analysis its results too.
void analyse(const Test& test);

void readFile(const QByteArray& input);
/// A header, a zero byte, and the data file r.dat.
void readWfdbPair(const QByteArray& input);
void readScpFile(const QByteArray& input);
void readLabelTable(const QByteArray& input);
void readChallengeSteps(const QByteArray& input);
void readSubjects(const QByteArray& input);
void readSound(const QByteArray& input);
void readPhoneTest(const QByteArray& input);
void readGdtFile(const QByteArray& input);
void readListFile(const QByteArray& input);
void readUnitRecord(const QByteArray& input);
void readModel(const QByteArray& input);
void readArchiveJson(const QByteArray& input);
void readPackedSamples(const QByteArray& input);

QByteArrayList curveSeeds();
QByteArrayList interrupterSeeds();
QByteArrayList lvmSeeds();
QByteArrayList nddSeeds();
QByteArrayList ecgTableSeeds();
QByteArrayList wfdbSeeds();
QByteArrayList edfSeeds();
QByteArrayList dicomSeeds();
QByteArrayList scpSeeds();
QByteArrayList annotatedEcgSeeds();
QByteArrayList museSeeds();
QByteArrayList philipsSeeds();
QByteArrayList watchSeeds();
QByteArrayList openSignalsSeeds();
QByteArrayList compressedSoundSeeds();
QByteArrayList labelSeeds();
QByteArrayList challengeStepSeeds();
QByteArrayList subjectSeeds();
QByteArrayList soundSeeds();
QByteArrayList phoneSeeds();
QByteArrayList hl7Seeds();
QByteArrayList gdtSeeds();
QByteArrayList patientListSeeds();
QByteArrayList diarySeeds();
QByteArrayList unitRecordSeeds();
QByteArrayList modelSeeds();
QByteArrayList archiveJsonSeeds();
QByteArrayList packedSampleSeeds();

void readFrames(const QByteArray& input);
void hearStation(const QByteArray& input);
void commandStation(const QByteArray& input);
void syncHomeUnit(const QByteArray& input);
void commandHomeUnit(const QByteArray& input);
void hearTurbine(const QByteArray& input);
void hearLineSensor(const QByteArray& input);
void hearMllp(const QByteArray& input);
void hearVitalograph(const QByteArray& input);

QByteArrayList frameSeeds();
QByteArrayList stationAnswerSeeds();
QByteArrayList stationCommandSeeds();
QByteArrayList unitAnswerSeeds();
QByteArrayList unitCommandSeeds();
QByteArrayList turbineSeeds();
QByteArrayList lineSensorSeeds();
QByteArrayList mllpSeeds();
QByteArrayList vitalographSeeds();

} // namespace pulmo::fuzz
