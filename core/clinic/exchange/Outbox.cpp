#include "core/clinic/exchange/Outbox.h"

#include "core/formats/messages/Gdt.h"
#include "core/records/StoredText.h"

namespace pulmo {

namespace {

bool isInWrongRecord(const Parcel& parcel, const Test& test)
{
    return parcel.state == ParcelState::Delivered && parcel.patientId != test.patientId && !parcel.recalledAt.isValid();
}

} // namespace

ExchangeSettings Outbox::settings()
{
    ExchangeSettings settings = ExchangeSettings::fromMap(m_archive.settings());
    if (!m_access.has(Right::Administer)) {
        settings.fhirToken.clear();
    }
    return settings;
}

void Outbox::saveSettings(const ExchangeSettings& settings)
{
    m_access.require(Right::Administer);
    settings.validate();
    Transaction transaction = m_access.write();
    m_archive.saveSettings(settings.toMap());
    // The change may be what they were waiting for.
    for (Parcel& parcel : m_archive.exchange().open()) {
        parcel.dueMs = 0;
        m_archive.exchange().update(parcel);
    }
    m_access.record({.action = AuditAction::Change, .detail = "exchange-settings"});
    transaction.commit();
}

std::vector<Channel> Outbox::channelsFor(const Test& test)
{
    std::vector<Channel> channels = settings().channels();
    if (gdtNumberOf(m_archive.patients().byId(test.patientId).value_or(Patient())).isEmpty()) {
        std::erase(channels, Channel::Gdt);
    }
    return channels;
}

std::vector<Parcel> Outbox::queue(const Test& test, const std::vector<Channel>& channels,
                                  const std::function<ParcelContent(const Parcel&)>& compose)
{
    m_access.require(Right::Print, test.patientId);
    Transaction transaction = m_access.write();
    if (m_archive.tests().entry(test.id).test.revision != test.revision) {
        throw Conflict();
    }
    ExchangeStore store = m_archive.exchange();
    std::vector<Parcel> parcels;
    for (const Channel channel : channels) {
        for (const Parcel& earlier : store.ofTest(test.id)) {
            if (earlier.isOpen() && earlier.channel == channel) {
                end(earlier, ParcelState::TakenBack);
            }
        }
        const QString computer = channel == Channel::Gdt ? ExchangeSettings::thisComputer() : QString();
        parcels.push_back({newId(), channel, test.id, test.patientId, test.revision, computer, Timestamp::now()});
        store.add(parcels.back(), compose(parcels.back()));
        if (channel == Channel::Gdt && owedTests().contains(test.id)) {
            store.removeOrder(test.patientId);
        }
        m_access.record({AuditAction::Export, test.patientId, test.id, "send-" + keyText(channel)});
    }
    transaction.commit();
    return parcels;
}

QStringList Outbox::owedTests()
{
    QStringList owed;
    for (const PracticeOrder& order :
         m_archive.exchange().orders(ExchangeSettings::thisComputer(), QDate::currentDate().addDays(-1))) {
        const Patient patient = m_archive.patients().byId(order.patientId).value_or(Patient());
        for (const StoredEntry& entry : m_access.may(Right::Print, patient.id)
                                            ? m_archive.tests().around(patient.id, order.day)
                                            : std::vector<StoredEntry>()) {
            const Test& test = entry.test;
            if (test.id > order.id && test.takenAt.date >= order.day && !test.atHome &&
                test.kind != TestKind::External && isOfCourse(test, patient, false)) {
                owed << test.id;
                break;
            }
        }
    }
    return owed;
}

OutboxLine Outbox::lineOf(Parcel parcel)
{
    const Test test = m_archive.tests().entry(parcel.testId).test;
    const auto replaces = [&](const Parcel& other) {
        return other.channel == parcel.channel && other.patientId == parcel.patientId && other.id > parcel.id &&
               other.state != ParcelState::TakenBack;
    };
    const bool isSettled = parcel.recalledAt.isValid() && parcel.patientId != test.patientId;
    parcel.problem = restated(parcel.problem);
    return {.parcel = parcel,
            .patient = m_archive.patients().byId(parcel.patientId).value_or(Patient()),
            .takenAt = test.takenAt,
            .isOutdated = parcel.state == ParcelState::Delivered && test.revision != parcel.revision && !isSettled &&
                          std::ranges::none_of(m_archive.exchange().ofTest(test.id), replaces),
            .isMisfiled = isInWrongRecord(parcel, test)};
}

std::vector<OutboxLine> Outbox::lines(int ended)
{
    m_access.require(Right::Download);
    ExchangeStore store = m_archive.exchange();
    std::vector<Parcel> parcels = store.open();
    const std::vector<Parcel> misfiled = store.misfiled();
    std::ranges::copy(misfiled, std::back_inserter(parcels));
    std::ranges::copy_if(store.ended(ended), std::back_inserter(parcels), [&](const Parcel& parcel) {
        return std::ranges::count(misfiled, parcel.id, &Parcel::id) == 0;
    });
    std::vector<OutboxLine> lines;
    for (const Parcel& parcel : parcels) {
        if (m_access.may(Right::SeePatients, parcel.patientId)) {
            lines.push_back(lineOf(parcel));
        }
    }
    if (!lines.empty()) {
        m_access.note({.action = AuditAction::View, .detail = "outbox"});
    }
    return lines;
}

int Outbox::stuckCount()
{
    std::vector<Parcel> parcels = m_archive.exchange().misfiled();
    std::ranges::copy_if(m_archive.exchange().open(), std::back_inserter(parcels), &Parcel::isStuck);
    return static_cast<int>(std::ranges::count_if(
        parcels, [&](const Parcel& parcel) { return m_access.may(Right::SeePatients, parcel.patientId); }));
}

std::vector<OutboxLine> Outbox::misfiledOf(const QString& testId)
{
    const Test test = m_archive.tests().entry(testId).test;
    std::vector<OutboxLine> lines;
    // Those who may print a test also see its history, which names its former patients.
    if (m_access.may(Right::Print, test.patientId)) {
        for (const Parcel& parcel : m_archive.exchange().ofTest(testId)) {
            if (isInWrongRecord(parcel, test)) {
                lines.push_back(lineOf(parcel));
            }
        }
    }
    return lines;
}

void Outbox::confirmRemoval(const QString& parcelId)
{
    m_access.require(Right::Print);
    Transaction transaction = m_access.write();
    ExchangeStore store = m_archive.exchange();
    const std::optional<Parcel> parcel = store.byId(parcelId);
    if (!parcel) {
        throw Error(Text::tr("The outbox has no such message."));
    }
    const Test test = m_archive.tests().entry(parcel->testId).test;
    if (!m_access.may(Right::Print, test.patientId)) {
        m_access.require(Right::Print, parcel->patientId);
    }
    if (!isInWrongRecord(*parcel, test)) {
        throw Error(Text::tr("That message is not in a wrong patient's record."));
    }
    for (Parcel& version : store.ofTest(test.id)) {
        if (version.channel == parcel->channel && version.patientId == parcel->patientId &&
            isInWrongRecord(version, test)) {
            version.recalledAt = Timestamp::now();
            store.update(version);
        }
    }
    m_access.record({AuditAction::Change, parcel->patientId, test.id, "removed-" + keyText(parcel->channel)});
    transaction.commit();
}

Parcel Outbox::openParcel(const QString& parcelId)
{
    m_access.require(Right::Download);
    const std::optional<Parcel> parcel = m_archive.exchange().byId(parcelId);
    if (!parcel || !parcel->isOpen()) {
        throw Error(Text::tr("That message is no longer waiting."));
    }
    m_access.require(Right::SeePatients, parcel->patientId);
    return *parcel;
}

void Outbox::tryAgain(const QString& parcelId)
{
    Transaction transaction = m_access.write();
    Parcel parcel = openParcel(parcelId);
    parcel.dueMs = 0;
    m_archive.exchange().update(parcel);
    transaction.commit();
}

void Outbox::takeBack(const QString& parcelId)
{
    Transaction transaction = m_access.write();
    const Parcel parcel = openParcel(parcelId);
    m_access.require(Right::Print, parcel.patientId);
    end(parcel, ParcelState::TakenBack);
    m_access.record({AuditAction::Change, parcel.patientId, parcel.testId, "send-taken-back"});
    transaction.commit();
}

void Outbox::end(Parcel parcel, ParcelState state)
{
    parcel.state = state;
    parcel.problem.clear();
    parcel.endedAt = Timestamp::now();
    m_archive.exchange().update(parcel);
}

std::optional<std::pair<Parcel, ParcelContent>> Outbox::claim(Channel channel, qint64 nowMs)
{
    constexpr qint64 claimMs = 2 * 60'000;
    // No wait is this long, so the clock was set back.
    constexpr qint64 longestMs = 2 * 3'600'000;
    m_access.require(Right::Administer);
    ExchangeStore store = m_archive.exchange();
    const auto isDue = [&](const Parcel& parcel) {
        return parcel.channel == channel &&
               (parcel.dueMs <= nowMs ||
                parcel.dueMs > std::max(nowMs, QDateTime::currentMSecsSinceEpoch()) + longestMs) &&
               (parcel.computer.isEmpty() || parcel.computer == ExchangeSettings::thisComputer());
    };
    if (std::ranges::none_of(store.open(), isDue)) {
        return std::nullopt;
    }
    Transaction transaction = m_access.write();
    std::optional<std::pair<Parcel, ParcelContent>> claimed;
    for (Parcel& parcel : store.open()) {
        if (claimed || !isDue(parcel)) {
            continue;
        }
        const Test test = m_archive.tests().entry(parcel.testId).test;
        parcel.dueMs = std::max(nowMs, QDateTime::currentMSecsSinceEpoch()) + claimMs;
        if (test.patientId != parcel.patientId || (test.withdrawn && test.revision != parcel.revision)) {
            parcel.state = ParcelState::Refused;
            parcel.problem = Text::tr("Held back: the test has been withdrawn or reassigned since.");
        } else {
            claimed.emplace(parcel, store.contentOf(parcel.id));
        }
        store.update(parcel);
    }
    transaction.commit();
    return claimed;
}

void Outbox::report(const QString& parcelId, ParcelState outcome, const QString& problem, qint64 nowMs)
{
    constexpr qint64 firstWaitMs = 5000;
    constexpr qint64 afterRefusalMs = 3'600'000;
    m_access.require(Right::Administer);
    Transaction transaction = m_access.write();
    std::optional<Parcel> parcel = m_archive.exchange().byId(parcelId);
    // One that was taken back while it was on the wire has arrived all the same.
    if (!parcel || (!parcel->isOpen() && outcome != ParcelState::Delivered)) {
        return;
    }
    ++parcel->tries;
    if (outcome == ParcelState::Delivered) {
        end(*parcel, outcome);
        m_access.record(
            {AuditAction::Export, parcel->patientId, parcel->testId, "delivered-" + keyText(parcel->channel)});
    } else {
        parcel->state = outcome;
        parcel->problem = problem.simplified().left(500);
        parcel->dueMs =
            nowMs + (outcome == ParcelState::Refused ? afterRefusalMs : firstWaitMs << std::min(parcel->tries - 1, 6));
        m_archive.exchange().update(*parcel);
    }
    transaction.commit();
}

void requireNothingMisfiled(Archive& archive, const QString& patientId)
{
    for (const Parcel& parcel : archive.exchange().misfiled()) {
        if (parcel.patientId == patientId || archive.tests().entry(parcel.testId).test.patientId == patientId) {
            throw Error(Text::tr("A result that was sent for the wrong patient is still in the record system. Remove "
                                 "it there, and confirm that in the Outbox. Nothing was erased."));
        }
    }
}

} // namespace pulmo
