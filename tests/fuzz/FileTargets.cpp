#include "core/archive/tests/SampleCodec.h"
#include "core/ecg/SimulatedEcg.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/lists/Lists.h"
#include "core/formats/lists/SubjectTable.h"
#include "core/formats/messages/Gdt.h"
#include "core/formats/sound/SoundFile.h"
#include "core/formats/sound/SoundTest.h"
#include "core/formats/vendors/UnitRecord.h"
#include "core/kinds/Review.h"
#include "core/records/Json.h"
#include "core/records/lab/TrainedModel.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/Shared.h"

#include <QJsonDocument>
#include <QTemporaryDir>

#include <cmath>

namespace pulmo::fuzz {
namespace {

bool hasNoInfinity(const std::vector<double>& samples)
{
    return std::ranges::none_of(samples, [](double sample) { return std::isinf(sample); });
}

bool isFiniteOrMissing(std::optional<double> value)
{
    return std::isfinite(value.value_or(0));
}

void answer(Question question, ReadOptions& options)
{
    switch (question) {
    case Question::Column:
        options.column = "2";
        break;
    case Question::Unit:
        options.unit = Unit{Dimension::Flow};
        break;
    case Question::TimeUnit:
        options.timeUnit = Unit{Dimension::Time};
        break;
    case Question::Rate:
        options.rateHz = 100;
        break;
    case Question::Direction:
        options.expirationNegative = false;
        break;
    case Question::Btps:
        options.isBtps = true;
        break;
    case Question::DateOrder:
        options.dateOrder = DateOrder::DayFirst;
        break;
    case Question::Sheet:
        options.sheet = "1";
        break;
    case Question::Voltage:
        options.millivoltsPerUnit = 0.001;
        break;
    case Question::Channels:
        options.pressure = {"2", {}, 1.0};
        options.flow = {"3", {}, 1.0};
        break;
    }
}

QString scratchFile(const QString& name, const QByteArray& bytes)
{
    static const QTemporaryDir folder;
    QFile::remove(folder.filePath(name)); // ext4 waits for the disk when a file is overwritten.
    return test::writeFile(folder.filePath(name), bytes);
}

} // namespace

void analyse(const Test& test)
{
    for (const Trial& trial : test.trials) {
        ensure((!trial.recording() || hasNoInfinity(trial.recording()->samples)) && hasNoInfinity(trial.mouth().flow) &&
                   hasNoInfinity(trial.mouth().pressure) &&
                   (!trial.ecg() || std::ranges::all_of(trial.ecg()->channels, hasNoInfinity, &EcgChannel::mv)),
               "no sample is infinite");
    }
    if (!isAnalysing()) {
        return;
    }
    const Summary summary = review(test).summary();
    ensure(isFiniteOrMissing(summary.stages.pre.best[heartRateKey]) &&
               isFiniteOrMissing(summary.stages.pre.best[soundRatioKey]),
           "results are finite");
    for (const Stage stage : bothStages) {
        for (const IndexInfo& info : allIndices) {
            ensure(isFiniteOrMissing(summary.stages[stage].best[info.index]), "indices are finite");
        }
        for (const Quantity quantity : allQuantities) {
            ensure(isFiniteOrMissing(summary.stages[stage].best[quantity]), "resistances are finite");
        }
    }
}

/// Questions are answered as a person would, so that what lies behind them is reached too.
void readFile(const QByteArray& input)
{
    ReadOptions options;
    for (std::vector<Question> asked;;) {
        try {
            std::ranges::for_each(readTests(input, "file", options).tests, analyse);
            return;
        } catch (const InputError& refusal) {
            const std::optional<Question> question = refusal.question();
            if (!question || std::ranges::count(asked, *question) > 0) {
                throw;
            }
            answer(asked.emplace_back(*question), options);
        }
    }
}

void readWfdbPair(const QByteArray& input)
{
    const qsizetype end = input.contains('\0') ? input.indexOf('\0') : input.size();
    scratchFile("r.dat", input.mid(end + 1));
    analyse(readEcgTest(scratchFile("r.hea", input.left(end))));
}

void readLabelTable(const QByteArray& input)
{
    readLabels(scratchFile("labels.csv", input));
}

void readSubjects(const QByteArray& input)
{
    const SubjectTable subjects(input);
    for (std::size_t position = 0; position < subjects.table().rowCount(); ++position) {
        if (const std::optional<Subject> subject = subjects.row(position).subject; subject && isAnalysing()) {
            for (const ReferenceSet* set : referenceSets()) {
                for (const Index index : subjects.indices()) {
                    predict(index, *subject, *set, nullptr);
                }
            }
        }
    }
}

/// The reader of sounds analyses them, to refuse one that holds no blow.
void readSound(const QByteArray& input)
{
    if (isAnalysing()) {
        readFile(input);
        return;
    }
    const Sound sound = decodeSound(input);
    ensure(sound.hasUsableRate() && sound.seconds() <= mostSoundSeconds, "a sound keeps to its limits");
}

void readPhoneTest(const QByteArray& input)
{
    const PhoneTest sent = PhoneTest::fromJson(input);
    if (isAnalysing()) {
        analyse(sent.read("phone"));
        return;
    }
    std::ranges::for_each(sent.sounds, readSound);
}

/// The watched folder parses whatever lies in it, and a request's fields go back in the result.
void readGdtFile(const QByteArray& input)
{
    for (const GdtRecord& record : parseGdt(input)) {
        gdtNumberOf(record.patient());
        const std::vector<GdtRecord> again = parseGdt(record.encode());
        ensure(again.size() == 1 && again.front().type == record.type, "a record that was read can be written");
    }
    readFile(input);
}

void readListFile(const QByteArray& input)
{
    for (const ListRow& row :
         readList(input, {.dateOrder = input.size() % 2 == 0 ? std::optional(DateOrder::DayFirst) : std::nullopt})
             .rows) {
        for (const IndexInfo& info : allIndices) {
            ensure(info.plausible.contains(row.values[info.index].value_or(info.plausible.high)),
                   "values are plausible");
        }
    }
}

void readUnitRecord(const QByteArray& input)
{
    try {
        analyse(testOfUnitRecord(input));
    } catch (const Error&) {
        ensure(false, "a unit's record is always kept");
    }
}

void readModel(const QByteArray& input)
{
    static const EcgFeatures features = [] {
        const SimulatedEcg heart = simulateEcg({.rateHz = 100, .seconds = 6});
        return featuresOf(heart.ecg, heart.beats);
    }();
    const TrainedModel trained = TrainedModel::fromFile(input);
    if (!isAnalysing()) {
        return;
    }
    const EcgVerdict verdict = classify(trained.model, features);
    ensure(verdict.cannotTell || (verdict.group >= 0 && verdict.group < std::ssize(trained.model.groupNames)),
           "the verdict is one of the groups");
    ensure(std::ranges::all_of(verdict.posteriors, [](double p) { return p >= 0 && p <= 1.000001; }),
           "posteriors are probabilities");
}

void readArchiveJson(const QByteArray& input)
{
    const QJsonObject json = QJsonDocument::fromJson(input).object();
    toJson(deviceResultFromJson(json));
    toJson(patientFromJson(json));
    toJson(modelChoiceFromJson(json).value_or(ModelChoice()));
    toJson(summaryFromJson(json));
    toJson(rintReadingFromJson(json));
    toJson(runSetupFromJson(json));
    toJson(overridesFromJson(json));
    limitationsOf(occlusionSettingsFromJson(json));
}

void readPackedSamples(const QByteArray& input)
{
    if (const std::optional<std::vector<double>> samples = unpackSamples(input)) {
        const QByteArray packed = packSamples(*samples);
        ensure(packSamples(unpackSamples(packed).value_or(std::vector<double>())) == packed, "packing loses nothing");
    }
}

} // namespace pulmo::fuzz
