#include "reports/exports/TestCsv.h"

#include "core/formats/curves/CurvePreamble.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/exports/Csv.h"
#include "reports/exports/EcgCsv.h"
#include "reports/exports/OcclusionCsv.h"
#include "reports/exports/TestFacts.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/QualityText.h"

#include <functional>

namespace pulmo {
namespace {

QStringList headings()
{
    QStringList names{"row", "stage", "trial"};
    for (const IndexInfo& info : allIndices) {
        names << toQString(info.column);
    }
    return names + QStringList{"fev1_quality", "fvc_quality", "fev1_grade", "fvc_grade", "remarks"};
}

QString deviceVerdictKey(std::optional<bool> accepted)
{
    if (!accepted) {
        return "";
    }
    if (*accepted) {
        return "accepted";
    }
    return "rejected";
}

class ResultsWriter {
public:
    explicit ResultsWriter(const CaseFile& file)
        : m_review(file.review), m_test(file.review.test), m_csv(file, headings())
    {
    }

    QByteArray write() &&
    {
        for (const Stage stage : bothStages) {
            if (const std::optional<StageReview>& part = m_review.stages[stage]) {
                addStage(stage, *part);
            }
        }
        addByNorm({"predicted", "", ""}, [](Index, const Norm& norm) { return norm.predicted; });
        addByNorm({"lln", "", ""}, [](Index, const Norm& norm) { return norm.lowerLimit(); });
        for (std::size_t i = 0; i < m_test.trials.size(); ++i) {
            addTrial(i);
        }
        return m_csv.bytes();
    }

private:
    void add(QStringList cells, const IndexValues& values, const QStringList& quality = QStringList(5))
    {
        for (const IndexInfo& info : allIndices) {
            cells << csvNumber(values[info.index]);
        }
        m_csv.add(cells + quality);
    }

    void addByNorm(const QStringList& labels, const std::function<std::optional<double>(Index, const Norm&)>& valueOf)
    {
        IndexValues values;
        for (const IndexInfo& info : allIndices) {
            if (const std::optional<Norm>& norm = m_review.predictions[info.index].norm) {
                values[info.index] = valueOf(info.index, *norm);
            }
        }
        if (values != IndexValues()) {
            add(labels, values);
        }
    }

    void addStage(Stage stage, const StageReview& part)
    {
        const QString key = keyText(stage);
        const Summary::OfStage graded = m_review.summary().stages[stage];
        add({"best", key, ""}, part.best,
            {"", "", graded.fev1Grade(), graded.fvcGrade(), describeQuality(m_review, stage)});
        if (const DeviceResult& device = m_test.device[stage]; device.hasValues()) {
            add({"device-best", key, ""}, device.values, {"", "", device.grade, device.grade, ""});
        }
        addByNorm({"z", key, ""},
                  [&](Index index, const Norm&) { return zScoreOf(index, part.best, m_review.predictions); });
        addByNorm({"percent", key, ""}, [&](Index index, const Norm& norm) {
            return part.best[index] ? std::optional(norm.percentOfPredicted(*part.best[index])) : std::nullopt;
        });
    }

    void addTrial(std::size_t position)
    {
        const Trial& trial = m_test.trials[position];
        const TrialReview& result = m_review.trials[position];
        const QStringList place{keyText(trial.stage), QString::number(result.number)};
        if (result.blow && result.quality) {
            const auto [fev1, fvc] = result.quality->verdicts;
            add(QStringList{"trial"} + place, result.blow->values,
                {keyText(fev1), keyText(fvc), "", "", describeTrial(m_review, position)});
        }
        if (result.slow) {
            add(QStringList{"slow-trial"} + place, result.slow->values,
                {"", keyText(result.slowVerdict), "", "", describeTrial(m_review, position)});
        }
        if (result.mvv) {
            add(QStringList{"mvv-trial"} + place, result.mvv->values,
                {"", keyText(result.mvvVerdict), "", "", describeTrial(m_review, position)});
        }
        if (trial.device.hasValues()) {
            const QString verdict = deviceVerdictKey(trial.device.accepted);
            add(QStringList{"device-trial"} + place, trial.device.values, {verdict, verdict, "", "", ""});
        }
    }

    const Review& m_review;
    const Test& m_test;
    FactsCsv m_csv;
};

} // namespace

QByteArray resultsCsv(const CaseFile& file)
{
    requireResults(file.review.test);
    return presentationOf(file.review.test).csv(file);
}

QByteArray spirometryCsv(const CaseFile& file)
{
    return ResultsWriter(file).write();
}

QByteArray soundsCsv(const CaseFile& file)
{
    FactsCsv csv(file, {"row", "experimental_sound_fev1_fvc", "faults"});
    csv.add({"median", csvNumber(file.review.acoustic.ratio), {}});
    for (const SoundAnalysis& trial : file.review.acoustic.trials) {
        QStringList faults;
        for (const SoundFault fault : trial.faults) {
            faults << keyText(fault);
        }
        csv.add({"trial", csvNumber(trial.ratio), faults.join(' ')});
    }
    return csv.bytes();
}

QByteArray recordingCsv(const Trial& trial, const Timestamp& takenAt, bool simulated)
{
    QStringList comments;
    if (simulated) {
        comments << simulatedMark;
    }
    if (takenAt.isValid()) {
        comments << "Date: " + takenAt.toIso();
    }
    const auto preamble = [&] {
        return comments.isEmpty() ? QByteArray() : "# " + comments.join("\n# ").toUtf8() + '\n';
    };
    if (trial.ecg()) {
        return preamble() + ecgSamplesCsv(*trial.ecg());
    }
    if (trial.run()) {
        if (trial.run()->setup) {
            comments << "Settings: " + describeSettings(trial.run()->setup->settings);
        }
        return preamble() + samplesCsv(trial.mouth());
    }
    if (!trial.recording()) {
        throw Error(Text::tr("That trial has no curve."));
    }
    const Recording& recording = *trial.recording();
    if (const std::optional<Ambient>& ambient = recording.ambient) {
        comments << QString("Temperature: %1 C").arg(csvNumber(ambient->temperatureC))
                 << QString("Pressure: %1 kPa").arg(csvNumber(ambient->pressureKpa))
                 << QString("Humidity: %1 %").arg(ambient->humidity * 100, 0, 'g', 12);
    }
    if (recording.usesRoomFactor()) {
        comments << "Expired gas: as the room";
    } else if (recording.needsCorrection()) {
        comments << QString("Expired gas: %1 C").arg(csvNumber(recording.expiredGasC));
    }
    if (trial.manoeuvre != Manoeuvre::Forced) {
        comments << "Manoeuvre: " + keyText(trial.manoeuvre);
    }
    comments << (recording.isBtps ? "BTPS: yes" : "BTPS: no");
    QByteArray csv = preamble();
    csv += csvRow({"time_s", recording.signal == Signal::Flow ? "flow_l_s" : "volume_l"});
    for (std::size_t i = 0; i < recording.samples.size(); ++i) {
        csv += csvRow({recording.timesS.empty() ? csvTime(static_cast<double>(i) * recording.intervalS)
                                                : csvNumber(recording.timesS[i]),
                       csvNumber(recording.samples[i])});
    }
    return csv;
}

} // namespace pulmo
