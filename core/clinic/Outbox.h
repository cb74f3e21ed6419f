#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/ExchangeSettings.h"

namespace pulmo {

struct OutboxLine {
    Parcel parcel;
    Patient patient;
    Timestamp takenAt;
    bool isOutdated = false; ///< It was sent, the test has changed since, and nothing newer was queued.
};

/// Results on their way to the record system. A parcel stays until its receiver has acknowledged it.
class Outbox {
public:
    explicit Outbox(Clinic& clinic) : m_archive(clinic.m_archive), m_guard(clinic.m_guard) {}

    /// The token is only given to those who may change it.
    ExchangeSettings settings();
    void saveSettings(const ExchangeSettings& settings);

    /// Those that are set up. GDT is among them only for a patient with an ID that it can hold.
    std::vector<Channel> channelsFor(const Test& test);
    /// In place of an earlier parcel of that test that has not gone yet.
    std::vector<Parcel> queue(const Test& test, const std::vector<Channel>& channels,
                              const std::function<ParcelContent(const Parcel&)>& compose);
    /// The tests that a practice system has asked this computer for, and that have been stored since.
    QStringList owedTests();

    /// All that are open, and then the latest that have ended, of the patients whom the user may see.
    std::vector<OutboxLine> lines(int ended = 100);
    int stuckCount();
    void tryAgain(const QString& parcelId);
    void takeBack(const QString& parcelId);

    /// For whoever delivers. Takes the oldest parcel that is due, and keeps others from it for two minutes.
    std::optional<std::pair<Parcel, ParcelContent>> claim(Channel channel, qint64 nowMs);
    /// `outcome` is Delivered, Refused, or Waiting if no answer came.
    void report(const QString& parcelId, ParcelState outcome, const QString& problem, qint64 nowMs);

private:
    Parcel openParcel(const QString& parcelId);
    void end(Parcel parcel, ParcelState state);

    Archive& m_archive;
    Guard& m_guard;
};

} // namespace pulmo
