#pragma once

#include "core/formats/vendors/BinaryFields.h"
#include "devices/transport/Frames.h"

#include <optional>
#include <variant>

namespace pulmo {

// A protocol is a variant of structs, each with its `type` byte and its `fields`.

/// A whole frame.
template <typename... Kinds>
QByteArray frameOf(const std::variant<Kinds...>& message)
{
    FieldWriter writer;
    std::visit([&](const auto& kind) { writer(kind.type, kind); }, message);
    return framed(writer.bytes());
}

/// Missing for an unknown type, or a message that is too short. Bytes after the known fields are for later versions.
template <typename Message, std::size_t Position = 0>
std::optional<Message> messageOf(const QByteArray& bytes)
{
    if constexpr (Position < std::variant_size_v<Message>) {
        std::variant_alternative_t<Position, Message> kind;
        if (!bytes.startsWith(static_cast<char>(kind.type))) {
            return messageOf<Message, Position + 1>(bytes);
        }
        FieldReader reader(QByteArrayView(bytes).sliced(1));
        reader(kind);
        return reader.isWhole() ? std::optional<Message>(std::move(kind)) : std::nullopt;
    } else {
        return std::nullopt;
    }
}

} // namespace pulmo
