#pragma once

#include "core/reference/Keyed.h"

#include <QStringList>

namespace pulmo {

/// Lower case without accents, for matching what people type: "Łukasz" becomes "lukasz".
QString fold(const QString& text);

inline QString toQString(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

template <typename Enum>
QString keyText(Enum value)
{
    return toQString(keyOf(value));
}

template <typename Enum>
std::optional<Enum> fromKeyText(const QString& key)
{
    return fromKey<Enum>(key.toStdString());
}

template <typename Enum>
QStringList allKeys()
{
    QStringList keys;
    for (const auto& entry : keysOf(Enum{})) {
        keys << toQString(entry.second);
    }
    return keys;
}

/// The parts that are not empty, joined.
QString joinPresent(QStringList parts, const QString& separator);

} // namespace pulmo
