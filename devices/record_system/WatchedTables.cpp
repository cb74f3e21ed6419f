#include "devices/record_system/WatchedTables.h"

#include "core/clinic/exchange/IncomingMessages.h"
#include "core/clinic/importing/ListImport.h"
#include "core/formats/mapping/MappedReader.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace pulmo {
namespace {

void takeWatchedList(Clinic& clinic, const List& list, const QString& mark)
{
    const std::vector<RowOutcome> outcomes = ListImport(clinic).run(list, {}, BatchMode::Store);
    const auto refused = std::ranges::find(outcomes, RowAction::Refused, &RowOutcome::action);
    if (refused != outcomes.end()) {
        throw InputError(refused->reason, list.rows[static_cast<std::size_t>(refused - outcomes.begin())].line);
    }
    IncomingMessages(clinic).takeTests({}, mark);
}

} // namespace

QString stampOf(const std::vector<ColumnMapping>& saved)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const ColumnMapping& mapping : saved) {
        hash.addData(QJsonDocument(mapping.toJson()).toJson(QJsonDocument::Compact));
    }
    return hash.result().toHex();
}

std::vector<ImportOutcome> takeWatchedTable(Clinic& clinic, const QString& path, const QString& mark,
                                            const std::vector<ColumnMapping>& saved)
{
    ReadOptions options;
    options.mapping = mappingForFile(path, saved);
    if (!options.mapping) {
        throw InputError(Text::tr("no saved mapping has its headings; import it once by hand, and save its columns"));
    }
    if (options.mapping->isOfList()) {
        takeWatchedList(clinic, readListFile(path, options), mark);
        return {};
    }
    return IncomingMessages(clinic).takeTests(readTestFile(path, options).tests, mark);
}

} // namespace pulmo
