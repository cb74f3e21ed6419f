#pragma once

#include "core/records/Visit.h"

namespace pulmo {

QString nameOf(Indication indication);
QString nameOf(Smoking smoking);
QString nameOf(Posture posture);
QString nameOf(Contraindications found);

struct LabelledLine {
    QString label;
    QString text;

    bool operator==(const LabelledLine&) const = default;
};

/// The answers that were given, in the order of a report's heading. The technician's comment is not among them, since
/// it has a section of its own.
std::vector<LabelledLine> visitLines(const VisitDetails& details);

/// The coded indication and its free text. Empty if there is neither.
QString describeIndication(const VisitDetails& details);
/// "Jul–Dec 2026", or "Nov 2025–Feb 2026".
QString describeMonths(QDate first, QDate last);
/// On one line. Empty if there are none.
QString describeContact(const Contact& contact);

} // namespace pulmo
