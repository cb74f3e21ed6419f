#include "core/records/Test.h"

#include "core/records/Error.h"
#include "core/records/Json.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QtEndian>

#include <cmath>

namespace pulmo {

namespace {

QString hexHashOf(QByteArrayView bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

/// Samples as they are hashed. Archives hold these hashes, so the form never changes.
class SampleSteps {
public:
    void add(const Recording& recording)
    {
        add(recording.signal == Signal::Flow ? 0 : 1);
        add(recording.intervalS);
        add(recording.samples);
    }

    void add(const MouthSignals& mouth)
    {
        add(2);
        add(mouth.intervalS);
        add(mouth.pressure);
        add(mouth.flow);
    }

    void add(const Ecg& ecg)
    {
        add(3);
        add(ecg.rateHz);
        // In the order of the leads, whatever that of the file's columns.
        std::vector<const EcgChannel*> channels;
        for (const EcgChannel& channel : ecg.channels) {
            channels.push_back(&channel);
        }
        std::stable_sort(channels.begin(), channels.end(),
                         [](const auto* a, const auto* b) { return a->lead < b->lead; });
        for (const EcgChannel* channel : channels) {
            add(channel->lead ? static_cast<int>(*channel->lead) : -1);
            add(channel->mv);
        }
    }

    QByteArrayView bytes() const { return {reinterpret_cast<const char*>(m_steps.data()), std::ssize(m_steps) * 8}; }

private:
    // The step is far below any sensor's resolution. The odd shift keeps decimal samples off the
    // edges between steps, where the last bit of a unit conversion would tip them over.
    void add(double value)
    {
        m_steps.emplace_back(std::isnan(value) ? INT64_MIN : static_cast<qint64>(std::floor(value * 1e5 + 0.4321987)));
    }

    void add(const std::vector<double>& samples)
    {
        for (const double sample : samples) {
            add(sample);
        }
    }

    std::vector<qint64_le> m_steps;
};

} // namespace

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
    const Ecg* first = trials.empty() ? nullptr : trials.front().ecg();
    return first != nullptr ? *first : *EcgRecording();
}

const Ecg* Trial::ecg() const
{
    const EcgRecording* held = std::get_if<EcgRecording>(&payload);
    return held != nullptr ? held->shared.get() : nullptr;
}

const MouthSignals& Trial::mouth() const
{
    static const MouthSignals none;
    return run() != nullptr ? *run()->mouth : none;
}

QString Trial::contentHash() const
{
    if (std::holds_alternative<std::monostate>(payload)) {
        return hexHashOf(takenAt.toIso().toUtf8() +
                         QJsonDocument(toHashedJson(device.values)).toJson(QJsonDocument::Compact));
    }
    if (sound() != nullptr) {
        return hexHashOf(*sound());
    }
    SampleSteps steps;
    if (run() != nullptr) {
        steps.add(mouth());
    } else if (ecg() != nullptr) {
        steps.add(*ecg());
    } else if (recording() != nullptr) {
        steps.add(*recording());
    }
    return hexHashOf(steps.bytes());
}

bool Test::hasCurves() const
{
    return std::any_of(trials.begin(), trials.end(), [](const Trial& trial) { return trial.recording() != nullptr; });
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

} // namespace pulmo
