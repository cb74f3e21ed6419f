#pragma once

#include "core/formats/text/Dates.h"
#include "core/reference/Keyed.h"

#include <QHash>
#include <QJsonObject>

#include <memory>
#include <vector>

namespace pulmo {

enum class TableKind { Curve, Interrupter, Breathing, Ecg, Diary, Patients };

constexpr auto keysOf(TableKind /*tag*/)
{
    return std::to_array<Key<TableKind>>({{TableKind::Curve, "curve"},
                                          {TableKind::Interrupter, "interrupter"},
                                          {TableKind::Breathing, "breathing"},
                                          {TableKind::Ecg, "ecg"},
                                          {TableKind::Diary, "diary"},
                                          {TableKind::Patients, "patients"}});
}

QString nameOf(TableKind kind);

/// What a column can be said to hold.
struct ColumnRole {
    enum class Use { Time, Signal, Valve, Identity, Field };

    QString key;
    QString name;
    Use use = Use::Field;
    QString heading;   ///< By which the readers know it.
    QStringList units; ///< One of which must be chosen, if there are any.
    int mostColumns = 1;
};

/// In the order in which they are offered.
std::vector<ColumnRole> rolesOf(TableKind kind);
std::optional<ColumnRole> findRole(TableKind kind, const QString& key);

struct MappedColumn {
    QString heading; ///< Empty in a table with no header.
    QString role;    ///< Empty for a column that is not used.
    QString unit;
    /// For volts or counts: the value in `unit` is (reading − zero) × scale.
    double scale = 1;
    double zero = 0;

    bool operator==(const MappedColumn&) const = default;
};

inline constexpr int longestMappingName = 60;

/// What a person has said of a table: what it holds, and what each of its columns is.
struct ColumnMapping {
    QString name; ///< Empty unless it is saved.
    TableKind kind = TableKind::Curve;
    std::vector<MappedColumn> columns; ///< All of the table's, in its order.
    std::optional<double> rateHz;
    std::optional<bool> expirationNegative;
    std::optional<DateOrder> dateOrder;
    std::optional<int> headerLine; ///< In place of the one that is found. 0 for no header.
    QString sheet;                 ///< For a workbook in which several hold data.

    bool isOfList() const { return kind == TableKind::Diary || kind == TableKind::Patients; }
    bool hasHeadings() const;
    /// The same ones in any order and letter case. A table with no header has none to be known by.
    bool hasSameHeadings(const QStringList& headings) const;
    /// One for each column of that table: null for one that the mapping does not know. Throws InputError if the table
    /// lacks a column that is used.
    std::vector<const MappedColumn*> placesAmong(const QStringList& headings) const;
    /// Throws InputError, which says what is still to be said.
    void validate() const;
    /// Such as "t: Time (ms); ch2: Flow (L/s); 100 Hz".
    QString describe() const;

    QJsonObject toJson() const;
    /// Missing for a kind of table that this version does not know.
    static std::optional<ColumnMapping> fromJson(const QJsonObject& json);
    bool operator==(const ColumnMapping&) const = default;
};

using MappingsByPath = QHash<QString, std::shared_ptr<const ColumnMapping>>;

} // namespace pulmo
