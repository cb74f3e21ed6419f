#include "core/clinic/importing/EarlierResults.h"

#include "core/archive/stores/SourceStore.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/importing/TestMerge.h"
#include "core/clinic/importing/ValueChanges.h"

#include <QCryptographicHash>

namespace pulmo {
namespace {

// Archives keep these words.
constexpr QLatin1String placerMark("placer|");
constexpr QLatin1String fillerMark("filler|");
constexpr QLatin1String messageMark("message|");
constexpr QLatin1String sentAtMark("sent-at|");
constexpr QLatin1String challengeStepMark("challenge|");
constexpr QLatin1String finalMark("final");
constexpr QLatin1String correctedMark("corrected");

QStringList marksAfter(QLatin1String start, const QStringList& marks)
{
    QStringList found;
    for (const QString& mark : marks) {
        if (mark.startsWith(start)) {
            found << mark.mid(start.size());
        }
    }
    found.sort();
    return found;
}

QStringList orderMarksOf(const Transmission& sent)
{
    QStringList marks;
    for (const QString& order : sent.placerOrders) {
        marks << placerMark + order;
    }
    for (const QString& order : sent.fillerOrders) {
        marks << fillerMark + order;
    }
    return marks;
}

/// The identity of a result holds its values.
QString valuesMarkOf(const QString& identity)
{
    return "values|" + QCryptographicHash::hash(identity.toUtf8(), QCryptographicHash::Sha256).toHex().left(32);
}

bool isOfSameSource(const Test& stored, const Test& incoming)
{
    // Only a message's sender numbers its orders and corrects its results, and never by a message for training.
    const bool isMessage = incoming.transmission && !incoming.atHome;
    return stored.identity.section('|', 0, 0) == incoming.identity.section('|', 0, 0) &&
           (!isMessage || (stored.deviceModel == incoming.deviceModel && stored.simulated == incoming.simulated));
}

/// An order that is cancelled as a whole takes with it the tests of other kinds that came under it.
bool mayCancelWithItsOrder(const Test& incoming, const Test& stored)
{
    const Transmission sent = incoming.transmission.value_or(Transmission());
    return incoming.flags.contains(TestFlag::Cancelled) && sent.takenBack.empty() && sent.othersTakenBack.empty() &&
           stored.identity.startsWith(incoming.identity.section('|', 0, 0) + ':') &&
           stored.deviceModel == incoming.deviceModel && stored.simulated == incoming.simulated;
}

/// Whether two of them are of one kind, so that a message may mean either.
bool holdsRivals(const std::vector<EarlierResult>& found)
{
    std::set<QString> sources;
    for (const EarlierResult& stored : found) {
        sources.insert(stored.test.identity.section('|', 0, 0));
    }
    return sources.size() < found.size();
}

bool isOfSamePerson(const Test& stored, const Test& incoming, const QString& patientId)
{
    if (patientId.isEmpty() || stored.patientId.isEmpty()) {
        return claimSamePerson(stored, incoming);
    }
    if (stored.patientId == patientId) {
        return contradiction(stored.claimed, incoming.claimed).isEmpty();
    }
    // Someone has given it to another patient. Its values are provoked whoever blew them.
    return incoming.flags.contains(TestFlag::Provoked) && claimSamePerson(stored, incoming);
}

std::optional<EarlierResult> onlyOne(const std::vector<EarlierResult>& found)
{
    return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

} // namespace

EarlierResults::EarlierResults(Archive& archive, const Test& incoming, const std::optional<Patient>& patient)
    : m_incoming(incoming), m_identity(incoming.identity), m_sent(incoming.transmission.value_or(Transmission()))
{
    SourceStore sources(archive.database());
    const QString patientId = patient ? patient->id : QString();
    const QDate day = incoming.takenAt.date;
    std::map<QString, Test> found;
    if (!patientId.isEmpty() && day.isValid()) {
        for (StoredEntry& entry : archive.tests().around(patientId, day)) {
            if (entry.test.takenAt.date == day) {
                found[entry.test.id] = std::move(entry.test);
            }
        }
    }
    // The identity keeps the day as it was sent, also in the tray and after a person has changed it.
    QStringList ids;
    const QString dayPart = '|' + day.toString(Qt::ISODate);
    if (!day.isValid()) {
        for (const QString& mark : orderMarksOf(m_sent)) {
            ids << sources.idsMarked(mark);
        }
    } else if (const qsizetype at = m_identity.indexOf(dayPart);
               at >= 0 && (!patient || incoming.isRetracted() || m_sent.status == SentAs::Corrected)) {
        ids = sources.idsByIdentityStart(m_identity.left(at) + dayPart);
    }
    for (const QString& id : std::as_const(ids)) {
        found[id] = archive.tests().entry(id).test;
    }
    for (auto& [id, test] : found) {
        const bool isOfItsSource = isOfSameSource(test, incoming);
        if ((!isOfItsSource && !mayCancelWithItsOrder(incoming, test)) || !isOfSamePerson(test, incoming, patientId)) {
            continue;
        }
        EarlierResult result{std::move(test), sources.marksOf(id)};
        if (isOfItsSource || compareOrders(result) == OrderMatch::Same) {
            m_all.push_back(std::move(result));
        }
    }
}

std::vector<EarlierResult> EarlierResults::where(const std::function<bool(const EarlierResult&)>& fits) const
{
    std::vector<EarlierResult> found;
    std::ranges::copy_if(m_all, std::back_inserter(found), [&](const EarlierResult& stored) {
        return !stored.test.flags.contains(TestFlag::Provoked) && fits(stored);
    });
    return found;
}

EarlierResults::OrderMatch EarlierResults::compareOrders(const EarlierResult& stored) const
{
    OrderMatch match = OrderMatch::Unknown;
    for (const auto& [start, given] : {std::pair{placerMark, m_sent.placerOrders}, {fillerMark, m_sent.fillerOrders}}) {
        const QStringList held = marksAfter(start, stored.marks);
        if (held.isEmpty() || given.isEmpty()) {
            continue;
        }
        if (std::ranges::find_first_of(held, given) == held.end()) {
            return OrderMatch::Other;
        }
        match = OrderMatch::Same;
    }
    return match;
}

bool EarlierResults::hasSameStamp(const EarlierResult& stored) const
{
    const Timestamp& stamp = m_incoming.takenAt;
    const bool isAsStored = stored.test.takenAt.date == stamp.date && stored.test.takenAt.time == stamp.time;
    return stamp.isValid() && (isAsStored || stored.test.identity.contains('|' + stamp.toIso() + '|'));
}

bool EarlierResults::isAnonymous() const
{
    return !m_incoming.atHome && m_incoming.claimed.number().isEmpty() && m_incoming.claimed.name().isEmpty();
}

bool EarlierResults::hasSeenMessage(const EarlierResult& stored) const
{
    return !m_sent.messageId.isEmpty() && stored.marks.contains(messageMark + m_sent.messageId);
}

std::optional<EarlierResult> EarlierResults::repeated() const
{
    const QString mark = valuesMarkOf(m_identity);
    std::vector<EarlierResult> found = where([&](const EarlierResult& stored) {
        return stored.marks.contains(mark) || (stored.test.identity + '|').startsWith(m_identity + '|');
    });
    std::stable_partition(found.begin(), found.end(),
                          [](const EarlierResult& stored) { return !stored.test.withdrawn; });
    return found.empty() ? std::nullopt : std::optional(found.front());
}

bool EarlierResults::correctsBack(const EarlierResult& repeated) const
{
    const bool isCorrection =
        m_sent.status == SentAs::Corrected || !m_sent.takenBack.empty() || !m_sent.othersTakenBack.empty();
    // Of a test from before there were marks, nothing tells which messages it has seen.
    const bool isRemembered = repeated.marks.contains(valuesMarkOf(m_identity)) || repeated.marks.isEmpty();
    return isCorrection && isRemembered && !repeated.test.withdrawn && !hasSeenMessage(repeated) &&
           !isOutdatedBy(repeated);
}

std::vector<EarlierResult> EarlierResults::leftBeside(const EarlierResult& repeated) const
{
    // GDT does not say that a record is a correction.
    const bool mayCorrect = m_sent.status == SentAs::Corrected || m_identity.startsWith("gdt|");
    if (!mayCorrect || !repeated.marks.isEmpty() || repeated.test.withdrawn || !m_incoming.takenAt.time.isValid() ||
        isAnonymous()) {
        return {};
    }
    return where([&](const EarlierResult& stored) {
        return stored.test.id < repeated.test.id && !stored.test.withdrawn && hasSameStamp(stored) &&
               stored.test.patientId == repeated.test.patientId && compareOrders(stored) != OrderMatch::Other;
    });
}

std::optional<EarlierResult> EarlierResults::corrected() const
{
    const auto live = [&](const std::function<bool(const EarlierResult&)>& fits) {
        // Two results of one message are two tests.
        return where([&](const EarlierResult& stored) {
            return !stored.test.withdrawn && !hasSeenMessage(stored) && compareOrders(stored) != OrderMatch::Other &&
                   fits(stored);
        });
    };
    const std::vector<EarlierResult> alike = live(
        [&](const EarlierResult& stored) { return hasSameStamp(stored) && holdsValuesOf(stored.test, m_incoming); });
    if (!alike.empty()) {
        return alike.front();
    }
    const bool isCorrection = m_sent.status == SentAs::Corrected;
    const std::vector<EarlierResult> atTime = live([&](const EarlierResult& stored) { return hasSameStamp(stored); });
    // Two tests of one day share a stamp that has no time of day.
    if (atTime.size() == 1 && !isAnonymous() && (isCorrection || m_incoming.takenAt.time.isValid())) {
        return atTime.front();
    }
    if (!isCorrection) {
        return std::nullopt;
    }
    if (std::optional<EarlierResult> ordered =
            onlyOne(live([&](const EarlierResult& stored) { return compareOrders(stored) == OrderMatch::Same; }))) {
        return ordered;
    }
    // The values after a bronchodilator have a time of their own, which the test that holds them does not keep.
    return onlyOne(live([&](const EarlierResult& stored) {
        return !isAnonymous() && !m_incoming.device.pre.hasValues() && stored.test.device.post.hasValues() &&
               isSameSitting(stored.test, m_incoming);
    }));
}

bool EarlierResults::isOutdatedBy(const EarlierResult& stored) const
{
    const QStringList times = marksAfter(sentAtMark, stored.marks);
    if (m_sent.sentAt.isValid() && !times.isEmpty() && m_sent.sentAt.toIso() != times.back()) {
        return m_sent.sentAt.toIso() < times.back();
    }
    if (stored.marks.contains(correctedMark)) {
        return m_sent.status != SentAs::Corrected;
    }
    return stored.marks.contains(finalMark) && m_sent.status == SentAs::Preliminary;
}

std::vector<EarlierResult> EarlierResults::cancelled() const
{
    const bool listsValues = m_incoming.device.pre.hasValues() || m_incoming.device.post.hasValues();
    const auto agrees = [&](const EarlierResult& stored) { return holdsValuesOf(stored.test, m_incoming); };
    const auto among = [&](const std::function<bool(const EarlierResult&)>& fits) {
        return where([&](const EarlierResult& stored) {
            const OrderMatch orders = compareOrders(stored);
            const bool isIdentified = !isAnonymous() || orders == OrderMatch::Same || agrees(stored);
            return orders != OrderMatch::Other && isIdentified && fits(stored);
        });
    };
    std::vector<EarlierResult> found = among([&](const EarlierResult& stored) { return hasSeenMessage(stored); });
    if (found.empty()) {
        found = among([&](const EarlierResult& stored) {
            return stored.test.flags.contains(TestFlag::Cancelled) && hasSameStamp(stored) && agrees(stored) &&
                   !stored.marks.isEmpty();
        });
        // It comes again under a new number, unless a live test holds those values too.
        if (!among([&](const EarlierResult& stored) { return !stored.test.withdrawn && agrees(stored); }).empty()) {
            found.clear();
        }
    }
    if (found.empty() && m_incoming.takenAt.time.isValid()) {
        found = among([&](const EarlierResult& stored) { return hasSameStamp(stored); });
    }
    if (found.empty()) {
        // With no time of day to go by, it must fit one test only.
        found = among([&](const EarlierResult& stored) {
            const bool isOrder = compareOrders(stored) == OrderMatch::Same;
            const bool hasNoTime = !m_incoming.takenAt.time.isValid();
            if (listsValues) {
                return agrees(stored) || (isOrder && hasNoTime);
            }
            return isOrder || (hasNoTime && m_incoming.takenAt.isValid());
        });
        if (holdsRivals(found)) {
            std::erase_if(found, [&](const EarlierResult& stored) { return !agrees(stored); });
        }
        if (holdsRivals(found)) {
            return {};
        }
    }
    const bool areOfOnePerson = std::ranges::all_of(found, [&](const EarlierResult& stored) {
        return contradiction(stored.test.claimed, found.front().test.claimed).isEmpty();
    });
    return areOfOnePerson ? found : std::vector<EarlierResult>();
}

std::optional<QString> EarlierResults::challengeStart() const
{
    QStringList marks;
    for (const EarlierResult& stored : m_all) {
        marks << stored.marks;
    }
    const QStringList steps = marksAfter(challengeStepMark, marks);
    return steps.isEmpty() ? std::nullopt : std::optional(steps.front());
}

QString EarlierResults::challengeMark(const Timestamp& step)
{
    return challengeStepMark + step.toIso();
}

QStringList EarlierResults::marksOf(const Test& incoming)
{
    if (!incoming.transmission) {
        return {};
    }
    const Transmission& sent = *incoming.transmission;
    QStringList marks = orderMarksOf(sent);
    if (!sent.messageId.isEmpty()) {
        marks << messageMark + sent.messageId;
    }
    if (incoming.isRetracted()) {
        return marks;
    }
    marks << valuesMarkOf(incoming.identity);
    if (sent.sentAt.isValid()) {
        marks << sentAtMark + sent.sentAt.toIso();
    }
    if (sent.status != SentAs::Preliminary) {
        marks << (sent.status == SentAs::Corrected ? correctedMark : finalMark);
    }
    return marks;
}

} // namespace pulmo
