#include "app/cli/Mapping.h"

#include "app/cli/TestFlags.h"
#include "core/clinic/importing/SavedMappings.h"
#include "core/formats/mapping/MappedReader.h"
#include "core/formats/text/Numbers.h"
#include "reports/tables/TextTable.h"

#include <QJsonArray>

namespace pulmo::cli {
namespace {

constexpr std::size_t rowsShown = 8;

/// What must be known to find the table in its file.
ColumnMapping placeOfTable(const Call& call)
{
    ColumnMapping mapping;
    mapping.headerLine = call.count("header-line", {0, 400});
    return mapping;
}

std::size_t positionOfColumn(const ColumnMapping& mapping, const QString& wanted)
{
    const auto isHeaded = [&](const MappedColumn& column) { return fold(column.heading) == fold(wanted); };
    const auto headed = std::ranges::count_if(mapping.columns, isHeaded);
    if (headed == 1) {
        return static_cast<std::size_t>(std::ranges::find_if(mapping.columns, isHeaded) - mapping.columns.begin());
    }
    if (const std::size_t number = wanted.toUInt(); number >= 1 && number <= mapping.columns.size()) {
        return number - 1;
    }
    throw InputError(headed > 1
                         ? Text::tr("several columns are headed %1; give its number").arg(quotedExcerpt(wanted))
                         : Text::tr("there is no column %1; pulmo mapping show lists them").arg(quotedExcerpt(wanted)));
}

QString rolesText(TableKind kind)
{
    QStringList roles;
    for (const ColumnRole& role : rolesOf(kind)) {
        roles << (role.units.isEmpty() ? role.key : QString("%1:%2").arg(role.key, role.units.join('|')));
    }
    return roles.join(", ") + ", none";
}

/// "HEADING=ROLE[:UNIT[:SCALE[:ZERO]]]". Returns the column's position.
std::size_t assignColumn(ColumnMapping& mapping, const QString& assignment)
{
    const QStringList parts = assignment.section('=', -1).split(':');
    const QString key = parts.front().trimmed().toLower();
    const std::optional<ColumnRole> role = findRole(mapping.kind, key);
    const std::optional<double> scale = parseNumber(parts.value(2, "1"));
    const std::optional<double> zero = parseNumber(parts.value(3, "0"));
    if (!assignment.contains('=') || (!role && key != noColumn) || !scale || !zero || parts.size() > 4) {
        throw UsageError(
            Text::tr("--column needs the form HEADING=ROLE:UNIT, with one of these: %1.").arg(rolesText(mapping.kind)));
    }
    const std::size_t position = positionOfColumn(mapping, assignment.section('=', 0, -2).trimmed());
    MappedColumn& column = mapping.columns[position];
    QString unit = parts.value(1, column.role == key ? column.unit : QString());
    for (const QString& known : role.value_or(ColumnRole()).units) {
        unit = fold(QString(known).replace(u'µ', 'u')) == fold(unit) ? known : unit;
    }
    column = {column.heading, role ? key : QString(), unit, *scale, *zero};
    return position;
}

/// What the headings suggest stays, unless a flag gives its role to another column.
ColumnMapping mappingByFlags(const Call& call, const SourceTable& table)
{
    ColumnMapping mapping = proposedMapping(table, call.key<TableKind>("as"));
    QSet<std::size_t> assigned;
    QStringList roles;
    for (const QString& assignment : call.texts("column")) {
        const std::size_t position = assignColumn(mapping, assignment);
        assigned << position;
        roles << mapping.columns[position].role;
    }
    if (mapping.kind == TableKind::Curve && (roles.contains("flow") || roles.contains("volume"))) {
        roles << "flow"
              << "volume";
    }
    for (std::size_t i = 0; i < mapping.columns.size(); ++i) {
        if (!assigned.contains(i) && roles.contains(mapping.columns[i].role)) {
            mapping.columns[i] = {mapping.columns[i].heading};
        }
    }
    mapping.rateHz = call.number("rate", plausibleRateHz);
    if (call.has("expiration")) {
        mapping.expirationNegative = call.choice("expiration", {"positive", "negative"}) == "negative";
    }
    if (call.has("date-order")) {
        const bool isMonthFirst = call.choice("date-order", {"dmy", "mdy"}) == "mdy";
        mapping.dateOrder = isMonthFirst ? DateOrder::MonthFirst : DateOrder::DayFirst;
    }
    mapping.headerLine = placeOfTable(call).headerLine;
    return mapping;
}

/// A mapping that cannot read its own example is not saved.
void tryOnExample(const ColumnMapping& mapping, const SourceTable& table)
{
    if (mapping.isOfList()) {
        const List list = readMappedList(table, mapping);
        if (!list.rows.empty() && std::ranges::none_of(list.rows, &QString::isEmpty, &ListRow::refusal)) {
            throw InputError(list.rows.front().refusal, list.rows.front().line);
        }
        return;
    }
    ReadOptions options;
    options.isBtps = true;
    if (mapping.kind == TableKind::Breathing) {
        options.kind = TestKind::Interrupter;
        options.runContent = RunContent::Flow;
    }
    readMappedTests(table, mapping, options);
}

void showTable(const Call& call, const SourceTable& table)
{
    const ColumnMapping proposed = proposedMapping(table, call.key<TableKind>("as"));
    const std::vector<QStringList> rows = table.firstRows(rowsShown);
    TextTable text;
    std::vector<TextTable::Cell> roles;
    for (const MappedColumn& column : proposed.columns) {
        text.columns.push_back({QString("%1. %2").arg(text.columns.size() + 1).arg(column.heading).trimmed(), false});
        roles.push_back({column.role.isEmpty() ? "–" : joinPresent({column.role, column.unit}, ":")});
    }
    text.rows.push_back(roles);
    QJsonArray json;
    for (const QStringList& row : rows) {
        json.append(QJsonArray::fromStringList(row));
        text.rows.emplace_back();
        for (const QString& cell : row) {
            text.rows.back().push_back({cell.left(30)});
        }
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"mapping", proposed.toJson()}, {"rows", json}});
        return;
    }
    print(text.toPlainText() + '\n' +
          Text::tr("The first row is what the headings suggest, with --as %1. Its roles: %2.")
              .arg(keyText(proposed.kind), rolesText(proposed.kind)) +
          '\n');
}

void reportMapping(const Call& call, const ColumnMapping& mapping)
{
    if (call.wantsJson()) {
        print(QJsonObject{{"mapping", mapping.toJson()}});
    } else {
        print(Text::tr("The mapping %1 is saved. %2. %3.")
                  .arg(quotedExcerpt(mapping.name), nameOf(mapping.kind), mapping.describe()) +
              '\n');
    }
}

void runJobOnFile(const Call& call, const QString& job)
{
    const int count = job == "save" ? 3 : 2;
    const QStringList words = call.operands(count, count);
    if (job == "save" && !call.has("as")) {
        throw UsageError(Text::tr("Say what the table holds with --as: %1.").arg(allKeys<TableKind>().join(", ")));
    }
    try {
        const SourceTable table(loadFile(words.last()), placeOfTable(call), call.text("sheet"));
        if (job == "show") {
            showTable(call, table);
            return;
        }
        ColumnMapping mapping = mappingByFlags(call, table);
        mapping.name = words[1];
        tryOnExample(mapping, table);
        OpenClinic clinic(call, Opening::CreateIfMissing);
        SavedMappings saved(clinic);
        saved.save(mapping, call.has("replace") ? SavedMappings::IfTaken::Replace : SavedMappings::IfTaken::Refuse);
        reportMapping(call, saved.named(mapping.name));
    } catch (const InputError& refusal) {
        throw Error(describeRefusal(refusal, words.last()));
    }
}

Status runMapping(const Call& call)
{
    const QString job = call.job({"show", "save", "rename", "delete"});
    call.allow({"column", "rate", "expiration", "date-order", "replace"}, job == "save");
    call.allow({"as", "header-line", "sheet"}, job == "save" || job == "show");
    if (job == "show" || job == "save") {
        runJobOnFile(call, job);
        return Done;
    }
    const int count = job == "rename" ? 3 : 2;
    const QStringList words = call.operands(count, count);
    OpenClinic clinic(call, Opening::Existing);
    SavedMappings saved(clinic);
    if (job == "rename") {
        saved.changeName(words[1], words[2]);
        reportMapping(call, saved.named(words[2]));
        return Done;
    }
    saved.remove(words[1]);
    if (call.wantsJson()) {
        print(QJsonObject{{"deleted", words[1]}});
    } else {
        print(Text::tr("The mapping %1 is deleted. Tests that were read by it are unchanged.")
                  .arg(quotedExcerpt(words[1])) +
              '\n');
    }
    return Done;
}

} // namespace

QCommandLineOption mappingFlag()
{
    return {"mapping", Text::tr("Read the columns by this saved mapping, or by none."), "NAME"};
}

std::shared_ptr<const ColumnMapping> mappingOf(const Call& call)
{
    if (!call.has("mapping") || call.requiredText("mapping").compare(noColumn, Qt::CaseInsensitive) == 0) {
        return {};
    }
    Clinic clinic(upgradedArchive(call), Opening::Existing);
    return std::make_shared<const ColumnMapping>(SavedMappings(clinic).named(call.text("mapping")));
}

std::vector<ColumnMapping> mappingsToOffer(const Call& call, Clinic& clinic)
{
    const QStringList flags{"mapping",        "column",       "unit",          "time-unit",     "pressure-column",
                            "flow-column",    "valve-column", "time-column",   "pressure-unit", "flow-unit",
                            "pressure-scale", "flow-scale",   "pressure-zero", "flow-zero"};
    const bool saysColumns = std::ranges::any_of(flags, [&](const QString& flag) { return call.has(flag); });
    return saysColumns ? std::vector<ColumnMapping>() : SavedMappings(clinic).all();
}

void listMappings(const Call& call)
{
    OpenClinic clinic(call, Opening::Existing);
    QJsonArray json;
    TextTable table{{{Text::tr("Mapping"), false}, {Text::tr("Holds"), false}, {Text::tr("Columns"), false}}};
    for (const ColumnMapping& mapping : SavedMappings(clinic).all()) {
        json.append(mapping.toJson());
        table.rows.push_back({{mapping.name}, {nameOf(mapping.kind)}, {mapping.describe()}});
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"mappings", json}});
    } else {
        print(json.isEmpty() ? Text::tr("No mapping is saved. pulmo mapping save makes one.") + '\n'
                             : table.toPlainText());
    }
}

Command mappingCommand()
{
    return {"mapping",
            "show|save|rename|delete ...",
            Text::tr("Say what a table's columns are: show FILE, save NAME FILE, rename NAME NEW, delete NAME"),
            {{"as", Text::tr("What the table holds: %1.").arg(allKeys<TableKind>().join(", ")), "KIND"},
             {"column",
              Text::tr("A column, by its heading or number, as in ch2=flow:L/s. For volts or counts, add :SCALE:ZERO. "
                       "Repeat it for each."),
              "HEADING=ROLE:UNIT"},
             {"rate", Text::tr("Samples a second, where the file has no times."), "HZ"},
             {"expiration", Text::tr("The sign of breathing out: positive or negative."), "SIGN"},
             {"date-order", Text::tr("For a date such as 03/04/2024: dmy or mdy."), "ORDER"},
             {"header-line", Text::tr("The line of the headings, if it is not found, or 0 for none."), "N"},
             sheetFlag(),
             {"replace", Text::tr("Replace a mapping of that name.")}},
            runMapping};
}

} // namespace pulmo::cli
