#include "core/formats/mapping/ColumnMapping.h"

#include "core/formats/InputError.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/spirometry/Recording.h"

#include <QJsonArray>

#include <cmath>

namespace pulmo {
namespace {

QString comparableHeading(const QString& heading)
{
    return fold(heading).simplified();
}

QStringList sortedHeadings(QStringList headings)
{
    std::ranges::transform(headings, headings.begin(), comparableHeading);
    headings.sort();
    return headings;
}

QString labelOfColumn(const ColumnMapping& mapping, const MappedColumn& column)
{
    return column.heading.isEmpty() ? QString::number(&column - mapping.columns.data() + 1)
                                    : quotedExcerpt(column.heading);
}

void validateColumn(const ColumnMapping& mapping, const MappedColumn& column)
{
    const QString label = labelOfColumn(mapping, column);
    const std::optional<ColumnRole> role = findRole(mapping.kind, column.role);
    if (!role) {
        throw InputError(
            Text::tr("the column %1 cannot be %2 in this kind of table").arg(label, quotedExcerpt(column.role)));
    }
    if (role->units.isEmpty() && !column.unit.isEmpty()) {
        throw InputError(Text::tr("the column %1 takes no unit").arg(label));
    }
    if (!role->units.isEmpty() && !role->units.contains(column.unit)) {
        throw InputError(Text::tr("the column %1 needs one of these units: %2").arg(label, role->units.join(", ")));
    }
    if (std::ranges::count(mapping.columns, column.role, &MappedColumn::role) > role->mostColumns) {
        throw InputError(Text::tr("too many columns are marked as %1").arg(quotedExcerpt(role->name)));
    }
    if ((column.scale != 1 || column.zero != 0) && role->use != ColumnRole::Use::Signal) {
        throw InputError(Text::tr("the column %1 takes no scale and no zero").arg(label));
    }
    if (!Range{1e-12, 1e6}.contains(std::abs(column.scale)) || !(std::abs(column.zero) < 1e12)) {
        throw InputError(Text::tr("the scale or the zero of the column %1 is not plausible").arg(label));
    }
}

/// Empty if the columns are enough for their kind of table.
QString missingRoles(const ColumnMapping& mapping)
{
    const auto has = [&](const char* key) { return std::ranges::count(mapping.columns, key, &MappedColumn::role) > 0; };
    const bool hasValues = std::ranges::any_of(
        mapping.columns, [](const MappedColumn& column) { return !column.unit.isEmpty() && column.role != "time"; });
    const auto unless = [](bool isEnough, const QString& cause) { return isEnough ? QString() : cause; };
    switch (mapping.kind) {
    case TableKind::Curve:
        return unless(has("flow") != has("volume"), Text::tr("mark one column as the flow, or one as the volume"));
    case TableKind::Interrupter:
        return unless(has("flow") && has("pressure"), Text::tr("mark one column as the flow and one as the pressure"));
    case TableKind::Breathing:
        return unless(has("flow"), Text::tr("mark one column as the flow"));
    case TableKind::Ecg:
        return unless(hasValues, Text::tr("mark at least one column as a lead"));
    case TableKind::Diary:
        return unless(hasValues && has("date"), Text::tr("mark the date, and at least one column of PEF, FEV1 or FVC"));
    case TableKind::Patients:
        break;
    }
    return unless((has("family-name") || has("name")) && (has("birth-date") || has("pesel")),
                  Text::tr("mark the name, and the date of birth or the PESEL"));
}

/// The key of the first or second of two choices, or null.
QJsonValue choiceJson(std::optional<bool> isSecond, const char* first, const char* second)
{
    if (!isSecond) {
        return {};
    }
    return *isSecond ? second : first;
}

} // namespace

bool ColumnMapping::hasHeadings() const
{
    return std::ranges::any_of(columns, [](const MappedColumn& column) { return !column.heading.isEmpty(); });
}

bool ColumnMapping::hasSameHeadings(const QStringList& headings) const
{
    QStringList own;
    for (const MappedColumn& column : columns) {
        own << column.heading;
    }
    return hasHeadings() && sortedHeadings(own) == sortedHeadings(headings);
}

std::vector<const MappedColumn*> ColumnMapping::placesAmong(const QStringList& headings) const
{
    if (!hasHeadings() && std::ssize(columns) != headings.size()) {
        throw InputError(
            Text::tr("the mapping is for %1 columns, and the table has %2").arg(columns.size()).arg(headings.size()));
    }
    QStringList wanted = headings;
    std::ranges::transform(wanted, wanted.begin(), comparableHeading);
    std::vector<const MappedColumn*> places(static_cast<std::size_t>(headings.size()));
    // Columns with one heading, or with none, are told apart by their order.
    QHash<QString, qsizetype> searchFrom;
    for (const MappedColumn& column : columns) {
        const QString heading = comparableHeading(column.heading);
        const qsizetype place = wanted.indexOf(heading, searchFrom.value(heading));
        if (place >= 0) {
            places[static_cast<std::size_t>(place)] = &column;
            searchFrom.insert(heading, place + 1);
        } else if (!column.role.isEmpty()) {
            throw InputError(Text::tr("the mapping needs the column %1, which the table lacks; its headings are %2")
                                 .arg(labelOfColumn(*this, column), headings.mid(0, 12).join(", ").left(300)));
        }
    }
    return places;
}

void ColumnMapping::validate() const
{
    for (const MappedColumn& column : columns) {
        if (!column.role.isEmpty()) {
            validateColumn(*this, column);
        }
    }
    if (const QString missing = missingRoles(*this); !missing.isEmpty()) {
        throw InputError(missing);
    }
    if (rateHz && !plausibleRateHz.contains(*rateHz)) {
        throw InputError(Text::tr("the rate must lie between 20 and 250,000 samples a second"));
    }
    if (isOfList() && rateHz) {
        throw InputError(Text::tr("a list has no sampling rate"));
    }
    if (expirationNegative && (isOfList() || kind == TableKind::Ecg)) {
        throw InputError(Text::tr("this kind of table has no sign of breathing out"));
    }
}

QString ColumnMapping::describe() const
{
    QStringList parts;
    for (const MappedColumn& column : columns) {
        if (const std::optional<ColumnRole> role = findRole(kind, column.role)) {
            QString unit = column.unit;
            unit.prepend(column.scale == 1 ? QString() : "× " + decimal(column.scale) + ' ');
            parts << QString(unit.isEmpty() ? "%1: %2%3" : "%1: %2 (%3)")
                         .arg(labelOfColumn(*this, column), role->name, unit);
        }
    }
    if (rateHz) {
        parts << decimal(*rateHz) + " Hz";
    }
    return parts.join("; ");
}

QJsonObject ColumnMapping::toJson() const
{
    const auto textOrNull = [](const QString& text) { return text.isEmpty() ? QJsonValue() : QJsonValue(text); };
    QJsonArray all;
    for (const MappedColumn& column : columns) {
        all.append(QJsonObject{{"heading", textOrNull(column.heading)},
                               {"role", textOrNull(column.role)},
                               {"unit", textOrNull(column.unit)},
                               {"scale", column.scale},
                               {"zero", column.zero}});
    }
    const QJsonValue order = dateOrder ? choiceJson(dateOrder == DateOrder::MonthFirst, "dmy", "mdy") : QJsonValue();
    return {{"name", name},
            {"kind", keyText(kind)},
            {"columns", all},
            {"rate_hz", rateHz ? QJsonValue(*rateHz) : QJsonValue()},
            {"expiration", choiceJson(expirationNegative, "positive", "negative")},
            {"date_order", order},
            {"header_line", headerLine ? QJsonValue(*headerLine) : QJsonValue()},
            {"sheet", textOrNull(sheet)}};
}

std::optional<ColumnMapping> ColumnMapping::fromJson(const QJsonObject& json)
{
    const std::optional<TableKind> known = fromKeyText<TableKind>(json["kind"].toString());
    if (!known) {
        return std::nullopt;
    }
    ColumnMapping mapping{json["name"].toString(), *known};
    for (const auto& column : json["columns"].toArray()) {
        const QJsonObject fields = column.toObject();
        mapping.columns.push_back({fields["heading"].toString(), fields["role"].toString(), fields["unit"].toString(),
                                   fields["scale"].toDouble(1), fields["zero"].toDouble(0)});
    }
    if (json["rate_hz"].isDouble()) {
        mapping.rateHz = json["rate_hz"].toDouble();
    }
    if (json["expiration"].isString()) {
        mapping.expirationNegative = json["expiration"] == "negative";
    }
    if (json["date_order"].isString()) {
        mapping.dateOrder = json["date_order"] == "mdy" ? DateOrder::MonthFirst : DateOrder::DayFirst;
    }
    if (json["header_line"].isDouble()) {
        mapping.headerLine = json["header_line"].toInt();
    }
    mapping.sheet = json["sheet"].toString();
    return mapping;
}

} // namespace pulmo
