#pragma once

#include "core/clinic/lab/Doses.h"
#include "core/clinic/orders/OrderLine.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// An order, a wait after a bronchodilator, or an order whose patient is in that wait.
struct TodayRow {
    std::optional<OrderLine> line;
    std::optional<WaitingPatient> dosed;
    bool hasLikeOrder = false; ///< Another asks the same of this patient on this day, and one of the two waits.

    const Patient& person() const { return line ? line->person() : dosed.value().patient; }
    QString key() const { return line ? line->order.id : dosed.value().test.id; }
    /// Whether something remains to be done.
    bool isOpen() const;
};

enum class TodayView { Today, Earlier, Coming };

/// Those whose wait is over come first, then urgent orders, then the others by their time, and last what is over.
std::vector<TodayRow> todayRows(const std::vector<OrderLine>& lines, const std::vector<WaitingPatient>& dosed,
                                const QDateTime& now);
/// Missing for an order that ended on another day.
std::optional<TodayView> viewOf(const TodayRow& row, QDate today);
/// By name, ID, birth date or order number.
bool holdsWords(const TodayRow& row, const QString& words);

QString describeDoseWait(const WaitingPatient& dosed, QTime now);
TextTable todayTable(const std::vector<TodayRow>& rows, const QDateTime& now);
/// What the order says, a fact to a line.
QStringList orderFacts(const OrderLine& line);

} // namespace pulmo
