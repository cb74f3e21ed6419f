#include "devices/station/StationCodec.h"

namespace pulmo::station {
namespace {

template <std::size_t Position = 0>
std::optional<Message> emptyOfType(quint8 type)
{
    if constexpr (Position < std::variant_size_v<Message>) {
        using Kind = std::variant_alternative_t<Position, Message>;
        return Kind::type == type ? Kind() : emptyOfType<Position + 1>(type);
    } else {
        return std::nullopt;
    }
}

} // namespace

QByteArray encode(Message message)
{
    FieldWriter writer;
    std::visit(
        [&](auto& kind) {
            writer(kind.type);
            kind.fields(writer);
        },
        message);
    return framed(writer.bytes());
}

std::optional<Message> decode(const QByteArray& message)
{
    FieldReader reader(message);
    quint8 type = 0;
    reader(type);
    std::optional<Message> decoded = emptyOfType(type);
    if (decoded) {
        std::visit([&](auto& kind) { kind.fields(reader); }, *decoded);
    }
    return reader.isWhole() ? decoded : std::nullopt;
}

} // namespace pulmo::station
