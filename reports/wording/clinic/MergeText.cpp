#include "reports/wording/clinic/MergeText.h"

namespace pulmo {

QStringList describeUndo(const MergeUndo& undo)
{
    const auto named = [](const Patient& patient) {
        const bool showsNumber = !patient.name().isEmpty() && !patient.number().isEmpty();
        return showsNumber ? QString("%1 (%2)").arg(patient.name(), patient.number()) : patient.label();
    };
    const QString duplicate = named(undo.duplicate);
    const QString kept = named(undo.kept);
    QStringList lines{Text::tr("Tests from before the merge that go back to %1: %2.")
                          .arg(duplicate, QString::number(undo.returned.size()))};
    const QString singledOut = Text::tr("Later tests whose file or home unit shows them to be of %1: %2.");
    if (!undo.laterOfDuplicate.isEmpty()) {
        lines << singledOut.arg(duplicate, QString::number(undo.laterOfDuplicate.size()));
    }
    if (!undo.laterOfKept.isEmpty()) {
        lines << singledOut.arg(kept, QString::number(undo.laterOfKept.size()));
    }
    if (!undo.laterToTray.isEmpty()) {
        lines << Text::tr("Later tests that may be of either, and go to the Unassigned tray: %1.")
                     .arg(undo.laterToTray.size());
    }
    if (undo.laterEntries > 0) {
        lines << Text::tr(
                     "Events, messages, accounts and units that may be of either, and stay with %1: %2. Check them.")
                     .arg(kept, QString::number(undo.laterEntries));
    }
    if (undo.isFromAuditTrail) {
        lines << Text::tr("An earlier version made this merge, so it is undone by the audit trail. Both patients keep "
                          "the present physicians. Check those, and the details and alert limits of both.");
    }
    return lines;
}

} // namespace pulmo
