#include "core/records/Test.h"

#include "core/records/Error.h"
#include "core/records/Json.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QtEndian>

#include <cmath>

namespace pulmo {

const Ecg& EcgRecording::operator*() const
{
    static const Ecg none;
    return shared ? *shared : none;
}

bool EcgRecording::operator==(const EcgRecording& other) const
{
    const auto isSame = [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); };
    return (**this).rateHz == (*other).rateHz &&
           std::ranges::equal((**this).channels, (*other).channels, [&](const EcgChannel& a, const EcgChannel& b) {
               return a.name == b.name && a.lead == b.lead && std::ranges::equal(a.mv, b.mv, isSame);
           });
}

const Ecg& Test::ecg() const
{
    return trials.empty() ? *EcgRecording() : *trials.front().ecg;
}

const MouthSignals& Trial::mouth() const
{
    static const MouthSignals none;
    return run ? *run->mouth : none;
}

QString Trial::contentHash() const
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (!sound.isEmpty()) {
        hash.addData(sound);
        return hash.result().toHex();
    }
    if (!recording && !run && !ecg) {
        hash.addData(takenAt.toIso().toUtf8() +
                     QJsonDocument(toHashedJson(device.values)).toJson(QJsonDocument::Compact));
        return hash.result().toHex();
    }
    // The step is far below any sensor's resolution. The odd shift keeps decimal samples off the
    // edges between steps, where the last bit of a unit conversion would tip them over.
    std::vector<qint64_le> steps;
    const auto add = [&](double value) {
        steps.emplace_back(std::isnan(value) ? INT64_MIN : static_cast<qint64>(std::floor(value * 1e5 + 0.4321987)));
    };
    if (run) {
        add(2);
        add(run->mouth->intervalS);
        std::for_each(run->mouth->pressure.begin(), run->mouth->pressure.end(), add);
        std::for_each(run->mouth->flow.begin(), run->mouth->flow.end(), add);
    } else if (ecg) {
        add(3);
        add((*ecg).rateHz);
        // In the order of the leads, whatever that of the file's columns.
        std::vector<const EcgChannel*> channels;
        for (const EcgChannel& channel : (*ecg).channels) {
            channels.push_back(&channel);
        }
        std::stable_sort(channels.begin(), channels.end(),
                         [](const auto* a, const auto* b) { return a->lead < b->lead; });
        for (const EcgChannel* channel : channels) {
            add(channel->lead ? static_cast<int>(*channel->lead) : -1);
            std::for_each(channel->mv.begin(), channel->mv.end(), add);
        }
    } else if (recording) {
        add(recording->signal == Signal::Flow ? 0 : 1);
        add(recording->intervalS);
        std::for_each(recording->samples.begin(), recording->samples.end(), add);
    }
    hash.addData(QByteArrayView(reinterpret_cast<const char*>(steps.data()), std::ssize(steps) * 8));
    return hash.result().toHex();
}

bool Test::hasCurves() const
{
    return std::any_of(trials.begin(), trials.end(), [](const Trial& trial) { return trial.recording.has_value(); });
}

void Test::addDoubt(const QString& sentence)
{
    if (!notes.contains(sentence)) {
        notes << sentence;
        unassignedReason = joinPresent({unassignedReason, sentence}, " ");
    }
}

std::optional<TestFile> Test::file(FileRole role) const
{
    const auto found = std::ranges::find(files, role, &TestFile::role);
    return found == files.end() ? std::nullopt : std::optional(*found);
}

void Test::requireResults() const
{
    if (kind == TestKind::External) {
        throw Error(Text::tr(
            "This is another instrument's record, which has no results here. It can only be saved as a file."));
    }
}

void Test::settleKind()
{
    const auto runs =
        std::count_if(trials.begin(), trials.end(), [](const Trial& trial) { return trial.run.has_value(); });
    if (runs > 0 && (runs < std::ssize(trials) || device != PerStage<DeviceResult>())) {
        throw Error(Text::tr("Spirometry and occlusions cannot form one test."));
    }
    if (file(FileRole::Content) && !trials.empty()) {
        throw Error(Text::tr("A record from another instrument takes no trials."));
    }
    const bool hasEcg = std::ranges::any_of(trials, [](const Trial& trial) { return static_cast<bool>(trial.ecg); });
    if (hasEcg && trials.size() > 1) {
        throw Error(Text::tr("Each ECG is a test of its own."));
    }
    const auto sounds =
        std::count_if(trials.begin(), trials.end(), [](const Trial& trial) { return !trial.sound.isEmpty(); });
    if (sounds > 0 && (sounds < std::ssize(trials) || device != PerStage<DeviceResult>())) {
        throw Error(Text::tr("Sounds cannot form one test with other recordings."));
    }
    kind = file(FileRole::Content) ? TestKind::External
           : hasEcg                ? TestKind::Ecg
           : sounds > 0            ? TestKind::Acoustic
           : runs > 0              ? TestKind::Interrupter
           : hasCurves()           ? TestKind::Spirometry
                                   : TestKind::ResultOnly;
}

} // namespace pulmo
