#include "reports/wording/clinic/AuditWords.h"

#include "core/records/Error.h"

#include <QHash>

namespace pulmo {

QString describeAuditDetail(const QString& detail)
{
    static const QHash<QString, const char*> wordings{
        {"alert-limits", QT_TRANSLATE_NOOP("Text", "alert limits")},
        {"all-data", QT_TRANSLATE_NOOP("Text", "all their data")},
        {"assigned", QT_TRANSLATE_NOOP("Text", "assignment")},
        {"audit-trail", QT_TRANSLATE_NOOP("Text", "audit trail")},
        {"btps", QT_TRANSLATE_NOOP("Text", "BTPS correction")},
        {"challenge", QT_TRANSLATE_NOOP("Text", "step of a bronchial challenge")},
        {"cohort", QT_TRANSLATE_NOOP("Text", "cohort")},
        {"cohort-pseudonyms", QT_TRANSLATE_NOOP("Text", "cohort with pseudonyms")},
        {"comment", QT_TRANSLATE_NOOP("Text", "comment")},
        {"details", QT_TRANSLATE_NOOP("Text", "details of the test")},
        {"downloaded", QT_TRANSLATE_NOOP("Text", "download")},
        {"draft", QT_TRANSLATE_NOOP("Text", "draft of the interpretation")},
        {"draft-discarded", QT_TRANSLATE_NOOP("Text", "draft of the interpretation discarded")},
        {"amended", QT_TRANSLATE_NOOP("Text", "interpretation amended")},
        {"phrases", QT_TRANSLATE_NOOP("Text", "phrase library")},
        {"ecg-bounds", QT_TRANSLATE_NOOP("Text", "bounds of the ECG's intervals")},
        {"ecg-cases", QT_TRANSLATE_NOOP("Text", "ECG cases")},
        {"ecg-group", QT_TRANSLATE_NOOP("Text", "ECG group")},
        {"ecg-label", QT_TRANSLATE_NOOP("Text", "ECG label")},
        {"encrypted", QT_TRANSLATE_NOOP("Text", "encrypted")},
        {"event", QT_TRANSLATE_NOOP("Text", "event")},
        {"event-retracted", QT_TRANSLATE_NOOP("Text", "event retracted")},
        {"exchange-settings", QT_TRANSLATE_NOOP("Text", "receivers and folders")},
        {"expired-gas", QT_TRANSLATE_NOOP("Text", "temperature of expired gas")},
        {"imported", QT_TRANSLATE_NOOP("Text", "import")},
        {"typed", QT_TRANSLATE_NOOP("Text", "typed in")},
        {"reanalysed", QT_TRANSLATE_NOOP("Text", "analysed again")},
        {"key-issued", QT_TRANSLATE_NOOP("Text", "key issued")},
        {"key-revoked", QT_TRANSLATE_NOOP("Text", "key revoked")},
        {"lab-setup", QT_TRANSLATE_NOOP("Text", "lab setup")},
        {"list", QT_TRANSLATE_NOOP("Text", "list of tests")},
        {"merge-undone", QT_TRANSLATE_NOOP("Text", "merge undone")},
        {"message", QT_TRANSLATE_NOOP("Text", "message")},
        {"message-retracted", QT_TRANSLATE_NOOP("Text", "message retracted")},
        {"messages", QT_TRANSLATE_NOOP("Text", "messages")},
        {"monitoring-report", QT_TRANSLATE_NOOP("Text", "monitoring report")},
        {"new-patient", QT_TRANSLATE_NOOP("Text", "new patient")},
        {"new-unit", QT_TRANSLATE_NOOP("Text", "new unit")},
        {"order-answered", QT_TRANSLATE_NOOP("Text", "order answered")},
        {"order-assigned", QT_TRANSLATE_NOOP("Text", "patient of an order settled")},
        {"order-attached", QT_TRANSLATE_NOOP("Text", "attached to an order")},
        {"order-cancelled", QT_TRANSLATE_NOOP("Text", "order cancelled")},
        {"order-changed", QT_TRANSLATE_NOOP("Text", "order changed")},
        {"order-finished", QT_TRANSLATE_NOOP("Text", "order finished")},
        {"order-placed", QT_TRANSLATE_NOOP("Text", "new order")},
        {"order-reopened", QT_TRANSLATE_NOOP("Text", "order reopened")},
        {"order-start-undone", QT_TRANSLATE_NOOP("Text", "order put back to waiting")},
        {"order-settings", QT_TRANSLATE_NOOP("Text", "listener and ndd's folder")},
        {"order-started", QT_TRANSLATE_NOOP("Text", "order started")},
        {"orders", QT_TRANSLATE_NOOP("Text", "orders")},
        {"ndd-order", QT_TRANSLATE_NOOP("Text", "test ordered on an ndd spirometer")},
        {"update-accepted", QT_TRANSLATE_NOOP("Text", "sender's change accepted")},
        {"update-dismissed", QT_TRANSLATE_NOOP("Text", "sender's change dismissed")},
        {"update-waits", QT_TRANSLATE_NOOP("Text", "sender's change in doubt")},
        {"outbox", QT_TRANSLATE_NOOP("Text", "outbox")},
        {"override", QT_TRANSLATE_NOOP("Text", "override")},
        {"patient", QT_TRANSLATE_NOOP("Text", "patient's details")},
        {"patients-body-taken", QT_TRANSLATE_NOOP("Text", "patient's sex and height taken")},
        {"phone-interval", QT_TRANSLATE_NOOP("Text", "interval of phone tests")},
        {"physicians", QT_TRANSLATE_NOOP("Text", "physicians")},
        {"recorded", QT_TRANSLATE_NOOP("Text", "recording")},
        {"report", QT_TRANSLATE_NOOP("Text", "report")},
        {"reviewed", QT_TRANSLATE_NOOP("Text", "marked as reviewed")},
        {"mapping-saved", QT_TRANSLATE_NOOP("Text", "mapping of columns saved")},
        {"mapping-renamed", QT_TRANSLATE_NOOP("Text", "mapping of columns renamed")},
        {"mapping-deleted", QT_TRANSLATE_NOOP("Text", "mapping of columns deleted")},
        {"run-discarded", QT_TRANSLATE_NOOP("Text", "unfinished run discarded")},
        {"search-of-others", QT_TRANSLATE_NOOP("Text", "search among others' patients")},
        {"send-taken-back", QT_TRANSLATE_NOOP("Text", "message taken back")},
        {"server-started", QT_TRANSLATE_NOOP("Text", "server started")},
        {"server-stopped", QT_TRANSLATE_NOOP("Text", "server stopped")},
        {"settings", QT_TRANSLATE_NOOP("Text", "settings")},
        {"signed-report", QT_TRANSLATE_NOOP("Text", "signed report")},
        {"signed-test", QT_TRANSLATE_NOOP("Text", "signed test")},
        {"study", QT_TRANSLATE_NOOP("Text", "study")},
        {"study-analysis", QT_TRANSLATE_NOOP("Text", "analysis of a study")},
        {"study-subject", QT_TRANSLATE_NOOP("Text", "subject of a study")},
        {"study-subject-removed", QT_TRANSLATE_NOOP("Text", "removed from a study")},
        {"study-test", QT_TRANSLATE_NOOP("Text", "test put in a study")},
        {"study-test-removed", QT_TRANSLATE_NOOP("Text", "test taken out of a study")},
        {"resistor-check", QT_TRANSLATE_NOOP("Text", "resistor check")},
        {"syringe-check", QT_TRANSLATE_NOOP("Text", "syringe check")},
        {"test-taken-away", QT_TRANSLATE_NOOP("Text", "test taken away")},
        {"tests-body-confirmed", QT_TRANSLATE_NOOP("Text", "test's sex and height confirmed")},
        {"timeline", QT_TRANSLATE_NOOP("Text", "timeline")},
        {"tray", QT_TRANSLATE_NOOP("Text", "tray")},
        {"trial", QT_TRANSLATE_NOOP("Text", "trial moved")},
        {"unit-contact", QT_TRANSLATE_NOOP("Text", "contact with a unit")},
        {"unit-given", QT_TRANSLATE_NOOP("Text", "unit given out")},
        {"unit-returned", QT_TRANSLATE_NOOP("Text", "unit returned")},
        {"visit", QT_TRANSLATE_NOOP("Text", "details of a visit")},
        {"calibration-log", QT_TRANSLATE_NOOP("Text", "calibration log")},
        {"control-chart", QT_TRANSLATE_NOOP("Text", "control chart")},
        {"quality-statistics", QT_TRANSLATE_NOOP("Text", "quality statistics")},
        {"withdrawal", QT_TRANSLATE_NOOP("Text", "withdrawal")},
        {"worklist", QT_TRANSLATE_NOOP("Text", "worklist")}};
    const QString format = detail.section('-', 1).toUpper();
    if (const char* wording = wordings.value(detail)) {
        return Text::tr(wording);
    }
    if (detail.startsWith("send-")) {
        return Text::tr("queued as %1").arg(format);
    }
    if (detail.startsWith("delivered-")) {
        return Text::tr("delivered as %1").arg(format);
    }
    if (detail.startsWith("removed-")) {
        return Text::tr("%1 result removed from the wrong record").arg(format);
    }
    return detail;
}

} // namespace pulmo
