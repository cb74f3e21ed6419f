#pragma once

#include "core/archive/Database.h"
#include "core/records/Patient.h"
#include "core/records/Strings.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulmo {

/// A missing key reads as null, and most of a home test's values are missing.
inline QJsonObject withoutNulls(const QJsonObject& json)
{
    QJsonObject kept;
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        if (!entry->isNull()) {
            kept.insert(entry.key(), entry->isObject() ? withoutNulls(entry->toObject()) : QJsonValue(*entry));
        }
    }
    return kept;
}

inline QVariant sqlJson(const QJsonObject& json)
{
    return QString::fromUtf8(QJsonDocument(withoutNulls(json)).toJson(QJsonDocument::Compact));
}

inline QString sha256Of(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

template <typename Item>
std::optional<Item> firstOf(std::vector<Item> items)
{
    return items.empty() ? std::nullopt : std::optional(std::move(items.front()));
}

inline QJsonObject jsonFrom(const QVariant& value)
{
    return QJsonDocument::fromJson(value.toString().toUtf8()).object();
}

template <typename Enum>
QVariant sqlKey(const std::optional<Enum>& value)
{
    return value ? QVariant(keyText(*value)) : QVariant();
}

template <typename Enum>
std::optional<Enum> keyFrom(const QVariant& value)
{
    return fromKeyText<Enum>(value.toString());
}

// Patients and tests hold a body in columns of the same names.

inline void appendBody(Fields& fields, const Demographics& body)
{
    fields.insert(fields.end(), {{"sex", sqlKey(body.sex)},
                                 {"height_cm", sqlNumber(body.heightCm)},
                                 {"weight_kg", sqlNumber(body.weightKg)},
                                 {"ethnicity", sqlKey(body.group)}});
}

inline Demographics bodyFrom(const QSqlRecord& row)
{
    return {keyFrom<Sex>(row.value("sex")), numberFrom(row.value("height_cm")), numberFrom(row.value("weight_kg")),
            keyFrom<Group>(row.value("ethnicity"))};
}

} // namespace pulmo
