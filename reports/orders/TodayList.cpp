#include "reports/orders/TodayList.h"

#include "core/records/Strings.h"
#include "reports/orders/OrderTables.h"
#include "reports/wording/Names.h"

namespace pulmo {

namespace {

/// The appointment if the order has one, and else when it came.
Timestamp waitsSince(const TodayRow& row)
{
    if (!row.line) {
        return row.dosed.value().test.takenAt;
    }
    const Order& order = row.line->order;
    const Timestamp& due = order.request.dueAt;
    const bool isAppointment =
        due.date > order.receivedAt.date || (due.date == order.receivedAt.date && due.time.isValid());
    if (!isAppointment) {
        return order.receivedAt;
    }
    if (!due.offsetSeconds || !due.time.isValid()) {
        return due;
    }
    const QDateTime local = QDateTime::fromString(due.toIso(), Qt::ISODate).toLocalTime();
    return {local.date(), local.time()};
}

bool areLikeOrders(const OrderLine& one, const OrderLine& other, QDate today)
{
    if (one.order.patientId != other.order.patientId || !one.patient || one.order.id == other.order.id ||
        one.order.isCancelled || other.order.isCancelled) {
        return false;
    }
    const auto waits = [](const OrderLine& line) { return line.state == OrderState::Waiting; };
    const auto dayOf = [&](const OrderLine& line) {
        return waits(line) ? std::max(line.order.day(), today) : line.order.day();
    };
    const std::vector<OrderedService>& services = one.order.request.services;
    return (waits(one) || waits(other)) && dayOf(one) == dayOf(other) &&
           std::ranges::find_first_of(services, other.order.request.services) != services.end();
}

int secondsLeftOf(const WaitingPatient& dosed, QTime now)
{
    return secondsLeftToWait(dosed.test.bronchodilator, now).value_or(0);
}

int placeInList(const TodayRow& row, QTime now)
{
    if (row.dosed) {
        return secondsLeftOf(*row.dosed, now) <= 0 ? 0 : 3;
    }
    if (!row.isOpen()) {
        return 5;
    }
    const Order& order = row.line.value().order;
    if (order.isOnHold) {
        return 4;
    }
    return order.request.isUrgent ? 1 : 2;
}

QString describeSince(const TodayRow& row, const QDateTime& now)
{
    const Timestamp since = waitsSince(row);
    if (since.date != now.date() || !since.time.isValid()) {
        return formatDate(since.date);
    }
    const QString clock = since.time.toString("HH:mm");
    const int minutes = since.time.secsTo(now.time()) / 60;
    const bool isUntouched = row.isOpen() && !row.dosed && row.line.value().tests.empty();
    return isUntouched && minutes > 0 ? QString("%1 (%2 min)").arg(clock).arg(minutes) : clock;
}

} // namespace

bool TodayRow::isOpen() const
{
    return dosed || line.value().state == OrderState::Waiting || line.value().testWithoutPost() != nullptr;
}

std::vector<TodayRow> todayRows(const std::vector<OrderLine>& lines, const std::vector<WaitingPatient>& dosed,
                                const QDateTime& now)
{
    std::vector<TodayRow> rows;
    rows.reserve(lines.size());
    for (const OrderLine& line : lines) {
        rows.emplace_back(TodayRow{line}).hasLikeOrder =
            std::ranges::any_of(lines, [&](const OrderLine& other) { return areLikeOrders(line, other, now.date()); });
    }
    for (const WaitingPatient& one : dosed) {
        bool hasOrder = false;
        for (TodayRow& row : rows) {
            const auto isThatTest = [&](const TestEntry& entry) { return entry.test.id == one.test.id; };
            if (row.line && std::ranges::any_of(row.line->tests, isThatTest)) {
                row.dosed = one;
                hasOrder = true;
            }
        }
        if (!hasOrder) {
            rows.push_back({std::nullopt, one});
        }
    }
    std::ranges::stable_sort(rows, {}, [&](const TodayRow& row) {
        return std::pair(placeInList(row, now.time()), waitsSince(row).toIso().left(19));
    });
    return rows;
}

std::optional<TodayView> viewOf(const TodayRow& row, QDate today)
{
    if (row.dosed) {
        return TodayView::Today;
    }
    const OrderLine& line = row.line.value();
    const auto isOfToday = [&](const TestEntry& entry) { return entry.test.takenAt.date == today; };
    if (line.order.day() == today || line.isInDoubt() || std::ranges::any_of(line.tests, isOfToday)) {
        return TodayView::Today;
    }
    const bool mayBeReopened = line.isCancelledHere() && line.order.day() > today;
    if (line.state != OrderState::Waiting && !mayBeReopened) {
        return std::nullopt;
    }
    return line.order.day() < today ? TodayView::Earlier : TodayView::Coming;
}

bool holdsWords(const TodayRow& row, const QString& words)
{
    const Patient& person = row.person();
    QStringList facts{person.name(), person.birthDate.toString(Qt::ISODate)};
    for (const Identifier& identifier : person.identifiers) {
        facts << identifier.value;
    }
    facts << (row.line ? row.line->order.request.reference.number() : QString());
    const QString text = fold(facts.join(' '));
    return std::ranges::all_of(fold(words).split(' '), [&](const QString& word) { return text.contains(word); });
}

QString describeDoseWait(const WaitingPatient& dosed, QTime now)
{
    const int leftS = secondsLeftOf(dosed, now);
    if (leftS <= 0) {
        return Text::tr("Ready for post trials");
    }
    return Text::tr("Bronchodilator wait until %1").arg(now.addSecs(leftS).toString("HH:mm"));
}

TextTable todayTable(const std::vector<TodayRow>& rows, const QDateTime& now)
{
    using Tone = TextTable::Tone;
    TextTable table;
    for (const QString& heading :
         {Text::tr("Patient"), Text::tr("Born"), Text::tr("Since or due"), Text::tr("State"), Text::tr("Ordered")}) {
        table.columns.push_back({heading, false});
    }
    for (const TodayRow& row : rows) {
        const Tone usual = row.isOpen() ? Tone::Plain : Tone::Quiet;
        const Tone strong = row.isOpen() ? Tone::Strong : Tone::Quiet;
        TextTable::Cell state{row.dosed ? describeDoseWait(*row.dosed, now.time()) : describeProgress(row.line.value()),
                              usual};
        if (row.line && row.line->isInDoubt()) {
            state.tone = Tone::Flagged;
        } else if (const int place = placeInList(row, now.time()); place <= 1) {
            state = {joinPresent({place == 1 ? Text::tr("Urgent") : QString(), state.text}, " · "), Tone::Strong};
        }
        if (row.hasLikeOrder) {
            state = {state.text + " · " + Text::tr("Ordered twice"), Tone::Flagged};
        }
        const QString ordered = row.line ? describeOrdered(row.line->order.request)
                                         : Text::tr("%1, with no order").arg(kindOf(row.dosed.value().test).name());
        table.rows.push_back({{row.person().label(), strong},
                              {formatDate(row.person().birthDate), Tone::Quiet},
                              {describeSince(row, now), usual},
                              state,
                              {ordered, usual}});
    }
    return table;
}

QStringList orderFacts(const OrderLine& line)
{
    const Order& order = line.order;
    const OrderRequest& request = order.request;
    QStringList titles;
    for (const OrderedService& service : request.services) {
        titles << service.title();
    }
    QStringList facts;
    const auto add = [&](const QString& label, const QString& text) {
        if (!text.isEmpty()) {
            facts << Text::tr("%1: %2").arg(label, text);
        }
    };
    add(Text::tr("In the order's words"), joinPresent(titles, "; "));
    add(Text::tr("Indication"), request.indication);
    add(Text::tr("Referrer"), request.referrer);
    add(Text::tr("Note"), request.note);
    add(Text::tr("The order gives"), describeBody({.heightCm = request.heightCm, .weightKg = request.weightKg}, {}));
    add(Text::tr("Order number"), request.reference.number());
    add(Text::tr("Received"), joinPresent({formatTime(order.receivedAt), order.sender}, ", "));
    add(Text::tr("Reason"), order.reason);
    return facts;
}

} // namespace pulmo
