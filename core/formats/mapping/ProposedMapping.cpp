#include "core/formats/curves/CurveColumns.h"
#include "core/formats/curves/MouthColumns.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/lists/ListColumns.h"
#include "core/formats/mapping/SourceTable.h"
#include "core/formats/text/Numbers.h"
#include "core/records/Strings.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

/// The keys of roles, by column.
using ProposedRoles = std::map<std::size_t, QString>;

ProposedRoles signalRolesOf(const std::vector<Column>& columns, TableKind kind)
{
    ProposedRoles roles;
    const auto propose = [&](Dimension dimension, const char* key) {
        const std::vector<std::size_t> found = mouthColumns(columns, dimension);
        return found.size() == 1 && findRole(kind, key) && roles.emplace(found.front(), key).second;
    };
    propose(Dimension::Time, "time");
    propose(Dimension::Pressure, "pressure");
    if (!propose(Dimension::Flow, "flow")) {
        propose(Dimension::Volume, "volume");
    }
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const QString name = columns[i].heading.words.join(' ');
        if (isValveHeading(columns[i].heading)) {
            roles.emplace(i, "valve");
        } else if (const std::optional<Lead> lead = leadNamed(name)) {
            roles.emplace(i, keyText(*lead).toLower());
        } else if (isEcgName(name)) {
            roles.emplace(i, "ecg");
        }
    }
    return roles;
}

/// Asks the lists' own reader.
ProposedRoles listRolesOf(const SourceTable& table)
{
    using enum ListField;
    static const std::map<ListField, QString> keys{{Number, "id"},
                                                   {Pesel, "pesel"},
                                                   {FamilyName, "family-name"},
                                                   {GivenName, "given-name"},
                                                   {Name, "name"},
                                                   {BirthDate, "birth-date"},
                                                   {Sex, "sex"},
                                                   {Height, "height"},
                                                   {Weight, "weight"},
                                                   {Group, "ethnicity"},
                                                   {Diagnosis, "diagnosis"},
                                                   {Date, "date"},
                                                   {Time, "time"},
                                                   {DayPart, "day-part"},
                                                   {Stage, "stage"}};
    ProposedRoles roles;
    // Readings after medication must not pass for others because their column was overlooked.
    for (const QStringList& row : table.firstRows(50)) {
        for (qsizetype i = 0; i < row.size(); ++i) {
            if (medicationStageOf(row[i])) {
                roles.emplace(i, "stage");
            }
        }
    }
    if (table.isRecorded() || table.decoded().text.size() > listSizeLimit) {
        return {};
    }
    try {
        const ListColumns known({table.layout(), table.decoded().text, Rows::Records}, {});
        for (const auto& [field, key] : keys) {
            if (const std::optional<std::size_t> column = known.column(field)) {
                roles[*column] = key;
            }
        }
        for (const DiaryColumn& measured : known.measurements()) {
            static const std::map<Index, QString> indices{
                {Index::Pef, "pef"}, {Index::Fev1, "fev1"}, {Index::Fvc, "fvc"}};
            QString key = indices.contains(measured.index) ? indices.at(measured.index) : QString();
            if (measured.part) {
                key += measured.part == dayPartNamed("morning") ? "-morning" : "-evening";
            }
            if (!measured.isAfterMedication && !measured.isUnnamed) {
                roles[measured.column] = key;
            }
        }
    } catch (const InputError&) {
        return roles; // It is refused when it is read.
    }
    return roles;
}

TableKind likeliestKind(const SourceTable& table)
{
    const std::vector<QStringList> rows = table.firstRows(1);
    const QStringList first = rows.empty() ? QStringList() : rows.front();
    const auto numbers =
        std::ranges::count_if(first, [](const QString& cell) { return parseNumber(cell).has_value(); });
    const auto words =
        std::ranges::count_if(first, [](const QString& cell) { return !cell.isEmpty() && cell[0].isLetter(); });
    const auto isDay = [](const QString& cell) {
        static const QRegularExpression fractionOfSecond(R"(:\d\d[.,]\d)");
        return !parseNumber(cell) && !cell.contains(fractionOfSecond) && parseDate(cell, DateOrder::DayFirst).isValid();
    };
    try {
        if (!table.isRecorded() && std::ranges::any_of(first, isDay)) {
            return words > 0 && (numbers == 0 || words > 1) ? TableKind::Patients : TableKind::Diary;
        }
    } catch (const InputError&) {
        return TableKind::Diary; // A date, with its month first.
    }
    const auto hasRole = [&](TableKind kind, const QString& key) {
        const ProposedRoles roles = signalRolesOf(table.columns(), kind);
        return std::ranges::count(roles, key, &ProposedRoles::value_type::second) > 0;
    };
    if (hasRole(TableKind::Ecg, "ii") || hasRole(TableKind::Ecg, "ecg")) {
        return TableKind::Ecg;
    }
    return hasRole(TableKind::Interrupter, "pressure") ? TableKind::Interrupter : TableKind::Curve;
}

QString statedUnitOf(const Column& column, const ColumnRole& role)
{
    const Heading& heading = column.heading;
    for (const QString& unit : role.units) {
        const bool isVoltage = millivoltsPer(unit) && millivoltsPer(unit) == millivoltsPer(heading.unknownUnit);
        if (isVoltage || (heading.unit && parseUnit(unit) == heading.unit) || fold(heading.unknownUnit) == unit) {
            return unit;
        }
    }
    return {};
}

} // namespace

ColumnMapping proposedMapping(const SourceTable& table, std::optional<TableKind> kind)
{
    ColumnMapping mapping;
    mapping.kind = kind ? *kind : likeliestKind(table);
    mapping.sheet = table.decoded().sheet;
    const ProposedRoles roles = mapping.isOfList() ? listRolesOf(table) : signalRolesOf(table.columns(), mapping.kind);
    for (std::size_t i = 0; i < table.columns().size(); ++i) {
        MappedColumn& column = mapping.columns.emplace_back(MappedColumn{table.columns()[i].title});
        const std::optional<ColumnRole> role = findRole(mapping.kind, roles.contains(i) ? roles.at(i) : QString());
        if (role && std::ranges::count(mapping.columns, role->key, &MappedColumn::role) < role->mostColumns) {
            column.role = role->key;
            column.unit = statedUnitOf(table.columns()[i], *role);
        }
    }
    return mapping;
}

} // namespace pulmo
