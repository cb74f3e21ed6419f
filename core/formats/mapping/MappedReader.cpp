#include "core/formats/mapping/MappedReader.h"

#include "core/formats/curves/InterrupterTable.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/recorders/TdmsReader.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/RowSplitter.h"
#include "core/records/Language.h"
#include "core/records/OpenArchives.h"
#include "core/records/notices/Notice.h"

#include <QFileInfo>
#include <QLocale>

#include <cmath>

namespace pulmo {
namespace {

/// A column of the table that the mapping uses.
struct RoleInTable {
    std::size_t position = 0;
    MappedColumn mapped;
    ColumnRole role;
};

void checkStatedUnit(const Column& column, const MappedColumn& mapped)
{
    const std::optional<Unit> said = parseUnit(mapped.unit);
    const std::optional<Unit>& stated = column.heading.unit;
    const auto isOfBreath = [](const Unit& unit) {
        return unit.dimension == Dimension::Flow || unit.dimension == Dimension::Volume ||
               unit.dimension == Dimension::Pressure;
    };
    // A heading such as "m" or "y" only happens to spell a unit of something else.
    const bool isComparable =
        said && stated && (said->dimension == stated->dimension || (isOfBreath(*said) && isOfBreath(*stated)));
    const std::optional<double> voltage = millivoltsPer(column.heading.unknownUnit);
    const bool isOtherVoltage =
        voltage && mapped.scale == 1 && millivoltsPer(mapped.unit).value_or(*voltage) != *voltage;
    if ((isComparable && said != stated) || isOtherVoltage) {
        throw InputError(Text::tr("the column %1 states another unit than the mapping's %2")
                             .arg(quotedExcerpt(column.title), mapped.unit));
    }
}

std::vector<RoleInTable> rolesAmong(const std::vector<Column>& columns, const ColumnMapping& mapping)
{
    QStringList headings;
    for (const Column& column : columns) {
        headings << column.title;
    }
    const std::vector<const MappedColumn*> places = mapping.placesAmong(headings);
    std::vector<RoleInTable> used;
    for (std::size_t i = 0; i < places.size(); ++i) {
        if (const std::optional<ColumnRole> role =
                findRole(mapping.kind, places[i] != nullptr ? places[i]->role : "")) {
            checkStatedUnit(columns[i], *places[i]);
            used.push_back({i, *places[i], *role});
        }
    }
    return used;
}

QString mappingNote(const ColumnMapping& mapping)
{
    return mapping.name.isEmpty() ? notice("columns-mapped") : notice("read-by-mapping", quotedExcerpt(mapping.name));
}

/// Lines such as "Patient ID: 1002", for the first few different values in the columns that say whose it is.
QString identityLines(const SourceTable& table, const std::vector<RoleInTable>& used)
{
    QStringList lines;
    const auto isIdentity = [](const RoleInTable& column) { return column.role.use == ColumnRole::Use::Identity; };
    if (std::ranges::none_of(used, isIdentity)) {
        return {};
    }
    if (table.isRecorded()) {
        throw InputError(Text::tr("a recorder's channel cannot name the patient"));
    }
    RowSplitter splitter(table.decoded().text, table.layout().delimiter);
    for (RawRow row; lines.size() < 30 && splitter.next(row);) {
        for (const RoleInTable& column : used) {
            if (row.line <= table.layout().lastHeaderLine || !isIdentity(column) ||
                column.position >= row.cells.size() || row.cells.front().startsWith('#')) {
                continue;
            }
            const QString value = cellText(row.cells[column.position]).simplified().left(200);
            if (const QString line = column.role.heading + ": " + value; !value.isEmpty() && !lines.contains(line)) {
                lines << line;
            }
        }
    }
    return lines.join('\n');
}

/// Only the columns that are used, under headings that the readers know.
Channels mappedChannels(const Channels& block, const ColumnMapping& mapping, const QString& identity)
{
    std::vector<RoleInTable> used = rolesAmong(block.columns, mapping);
    std::erase_if(used, [](const RoleInTable& column) { return column.role.use == ColumnRole::Use::Identity; });
    Channels channels = block;
    channels.columns.clear();
    channels.notes << mappingNote(mapping);
    for (const auto& [position, mapped, role] : used) {
        const QString title = mapped.heading.isEmpty() ? QString::number(position + 1) : block.columns[position].title;
        channels.columns.push_back({title, {{role.heading}, parseUnit(mapped.unit), mapped.unit}});
        if (mapped.scale != 1 || mapped.zero != 0) {
            channels.notes << notice("column-scaled", quotedExcerpt(title), mapped.zero, mapped.scale);
        }
    }
    channels.valuesOf = [used, written = block.valuesOf](std::size_t column) {
        std::vector<double> values = written(used[column].position);
        for (double& value : values) {
            value = (value - used[column].mapped.zero) * used[column].mapped.scale;
        }
        if (std::ranges::any_of(values, [](double value) { return std::isinf(value); })) {
            throw InputError(Text::tr("a value is too large for its scale"));
        }
        return values;
    };
    channels.hasValues = [](std::size_t /*column*/) { return true; };
    channels.patient = [identity, named = block.patient](std::optional<DateOrder> order) {
        return joinedClaims(named(order), patientNamedIn(identity, order));
    };
    if (block.rateHz && mapping.rateHz && std::abs(*block.rateHz / *mapping.rateHz - 1) > 0.01) {
        throw InputError(Text::tr("the file states a rate of %1 Hz, and the mapping %2 Hz")
                             .arg(decimal(*block.rateHz), decimal(*mapping.rateHz)));
    }
    channels.rateHz = block.rateHz ? block.rateHz : mapping.rateHz;
    return channels;
}

/// The reader of ECG tables takes text, so it gets the leads as a table of its own kind.
FileContents readMappedEcg(const std::vector<Channels>& blocks, const ReadOptions& options)
{
    if (blocks.size() > 1) {
        throw InputError(Text::tr("an ECG must be one block, and the file has %1").arg(blocks.size()));
    }
    const Channels& channels = blocks.front();
    std::vector<std::vector<double>> columns;
    QStringList headings;
    for (std::size_t i = 0; i < channels.columns.size(); ++i) {
        const Heading& heading = channels.columns[i].heading;
        headings << QString("%1 (%2)").arg(heading.name(), heading.unknownUnit);
        columns.push_back(channels.valuesOf(i));
        if (std::ssize(columns) * std::ssize(columns.front()) > mostEcgSamples) {
            throw InputError(Text::tr("the table holds more than the limit of 24 million samples"));
        }
    }
    QString text = headings.join('\t') + '\n';
    for (std::size_t row = 0; row < columns.front().size(); ++row) {
        for (const std::vector<double>& column : columns) {
            text += std::isnan(column[row]) ? "-" : QString::number(column[row], 'e', QLocale::FloatingPointShortest);
            text += &column == &columns.back() ? '\n' : '\t';
        }
    }
    ReadOptions timed = options;
    timed.rateHz = channels.rateHz ? channels.rateHz : options.rateHz;
    FileContents contents;
    try {
        contents = readEcgTable(text, timed);
    } catch (const InputError& refusal) {
        throw refusal.below(channels.lineOf(0) - 2);
    }
    const Test said = channels.emptyTest(options);
    Test& test = contents.tests.front();
    test.claimed = said.claimed;
    test.takenAt = said.takenAt;
    test.simulated = said.simulated;
    test.notes << said.notes;
    return contents;
}

/// With the headings by which the lists' reader knows the columns, and none for those that are not used.
TableLayout mappedListLayout(const SourceTable& table, const ColumnMapping& mapping)
{
    TableLayout layout = table.layout();
    layout.hasHeader = true;
    // A column that has appeared since the mapping was made may say whose the row is, so it keeps its own heading.
    const std::vector<const MappedColumn*> places = mapping.placesAmong(table.headings());
    for (std::size_t i = 0; i < places.size(); ++i) {
        layout.columns[i] = places[i] == nullptr ? layout.columns[i] : Column();
    }
    QHash<QString, int> tries;
    for (const auto& [position, mapped, role] : rolesAmong(table.columns(), mapping)) {
        QString title = role.heading;
        if (std::ranges::count(mapping.columns, role.key, &MappedColumn::role) > 1) {
            title += ' ' + QString::number(++tries[role.key]);
        }
        title += mapped.unit.isEmpty() ? QString() : " (" + mapped.unit + ')';
        layout.columns[position] = {title, parseHeading(title)};
    }
    return layout;
}

/// Enough of a file to find its headings: the top of a text, and the whole of anything else.
QByteArray topOfFile(const QString& path)
{
    constexpr qint64 topSize = 2 << 20;
    QFile file(path);
    // Looking into a pipe would empty it.
    if (!QFileInfo(path).isFile() || isOpenArchive(path) || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    QByteArray top = file.read(topSize);
    if (top.size() < topSize) {
        return top;
    }
    if (isTdms(top) || top.startsWith("PK")) {
        return loadFile(path);
    }
    const qsizetype end = top.lastIndexOf('\n') + 1;
    return top.left(top.contains('\0') ? end - end % 2 : end);
}

} // namespace

FileContents readMappedTests(const SourceTable& table, const ColumnMapping& mapping, const ReadOptions& options)
{
    mapping.validate();
    if (mapping.isOfList()) {
        throw InputError(Text::tr("by its mapping the file is a diary or a list of patients; import it by itself"));
    }
    const QString identity = identityLines(table, rolesAmong(table.columns(), mapping));
    std::vector<Channels> blocks = table.blocks();
    for (Channels& block : blocks) {
        block = mappedChannels(block, mapping, identity);
    }
    const bool hasTime = std::ranges::count(mapping.columns, "time", &MappedColumn::role) > 0;
    if (!hasTime && !blocks.front().rateHz && !options.rateHz) {
        throw InputError(Question::Rate, Text::tr("there is no time column and no sampling rate"));
    }
    ReadOptions settled = options;
    settled.expirationNegative = options.expirationNegative ? options.expirationNegative : mapping.expirationNegative;
    settled.dateOrder = options.dateOrder ? options.dateOrder : mapping.dateOrder;
    // Its times are said, so no first column is to be taken for them.
    settled.timeUnit.reset();
    settled.kind = mapping.kind == TableKind::Curve ? TestKind::Spirometry : TestKind::Interrupter;
    if (mapping.kind == TableKind::Breathing && !options.kind) {
        settled.runContent = RunContent::Breathing;
    }
    FileContents contents =
        mapping.kind == TableKind::Ecg ? readMappedEcg(blocks, settled) : readSignals(blocks, settled);
    contents.readAs.sheet = table.decoded().sheet;
    return contents;
}

List readMappedList(const SourceTable& table, const ColumnMapping& mapping, std::optional<DateOrder> order)
{
    mapping.validate();
    if (table.isRecorded() || !mapping.isOfList()) {
        throw InputError(Text::tr("this is a recording, not a diary or a list of patients"));
    }
    if (table.decoded().text.size() > listSizeLimit) {
        throw InputError(Text::tr("the file is larger than the limit of %1 MiB for its kind").arg(listSizeLimit >> 20));
    }
    ReadOptions options;
    options.dateOrder = order ? order : mapping.dateOrder;
    List list = readListTable({mappedListLayout(table, mapping), table.decoded().text, Rows::Records}, options);
    list.sheet = table.decoded().sheet;
    list.notes << mappingNote(mapping);
    if (const QString& guessed = table.decoded().guessedEncoding;
        !guessed.isEmpty() && list.kind == ListKind::Patients) {
        list.notes << notice("encoding-uncertain", guessed);
    }
    return list;
}

QStringList watchedTablePatterns(const std::vector<ColumnMapping>& saved)
{
    if (std::ranges::none_of(saved, &ColumnMapping::hasHeadings)) {
        return {};
    }
    return {"*.csv", "*.tsv", "*.txt", "*.dat", "*.log", "*.xlsx", "*.lvm", "*.tdms"};
}

std::shared_ptr<const ColumnMapping> mappingForFile(const QString& path, const std::vector<ColumnMapping>& saved)
{
    std::map<std::pair<std::optional<int>, QString>, QStringList> headingsByPlace;
    std::optional<QByteArray> top;
    std::shared_ptr<const ColumnMapping> found;
    QStringList names;
    for (const ColumnMapping& mapping : saved) {
        const auto [headings, isNew] = headingsByPlace.try_emplace({mapping.headerLine, mapping.sheet});
        try {
            top = top ? top : topOfFile(path);
            headings->second = isNew ? SourceTable(top.value_or(QByteArray()), mapping).headings() : headings->second;
        } catch (const InputError&) {
            continue; // Its reader says why.
        }
        if (mapping.hasSameHeadings(headings->second)) {
            found = std::make_shared<const ColumnMapping>(mapping);
            names << quotedExcerpt(mapping.name);
        }
    }
    if (names.size() > 1) {
        throw InputError(
            Text::tr("several saved mappings have these headings, so one must be chosen: %1").arg(names.join(", ")));
    }
    return found;
}

} // namespace pulmo
