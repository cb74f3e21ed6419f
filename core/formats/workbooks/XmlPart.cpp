#include "core/formats/workbooks/XmlPart.h"

#include "core/formats/InputError.h"

#include <expat.h>

#include <cstdlib>
#include <exception>

namespace pulmo {
namespace {

constexpr std::size_t partMemoryLimit = 16 << 20;
/// Expat gives its allocator no context. It reuses what it has, so the sum of its requests stays small.
thread_local std::size_t partMemoryTaken = 0;

void* resizeForExpat(void* block, std::size_t size)
{
    partMemoryTaken += size;
    return partMemoryTaken > partMemoryLimit ? nullptr : std::realloc(block, size);
}

void* allocateForExpat(std::size_t size)
{
    return resizeForExpat(nullptr, size);
}

std::string_view withoutXmlPrefix(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

InputError damagedPart(const QString& name)
{
    return InputError(Text::tr("the workbook is damaged in its part %1").arg(quotedExcerpt(name)));
}

struct PartParse {
    XML_Parser parser;
    const QString& name;
    const PartHandlers& handlers;
    std::exception_ptr failure;

    /// No exception may pass through Expat.
    template <typename Step>
    static void guarded(void* context, const Step& step)
    {
        PartParse& parse = *static_cast<PartParse*>(context);
        if (parse.failure) {
            return;
        }
        try {
            step(parse);
        } catch (...) {
            parse.failure = std::current_exception();
            XML_StopParser(parse.parser, XML_FALSE);
        }
    }
};

void listenTo(PartParse& context)
{
    XML_SetUserData(context.parser, &context);
    XML_SetStartDoctypeDeclHandler(context.parser, [](void* data, const char*, const char*, const char*, int) {
        PartParse::guarded(data, [](PartParse& parse) { throw damagedPart(parse.name); });
    });
    if (context.handlers.start) {
        XML_SetStartElementHandler(context.parser, [](void* data, const char* name, const char** attributes) {
            PartParse::guarded(data, [&](PartParse& parse) {
                parse.handlers.start({withoutXmlPrefix(name), attributes});
            });
        });
    }
    if (context.handlers.text) {
        XML_SetCharacterDataHandler(context.parser, [](void* data, const char* text, int size) {
            PartParse::guarded(data, [&](PartParse& parse) {
                parse.handlers.text({text, static_cast<std::size_t>(size)});
            });
        });
    }
    if (context.handlers.end) {
        XML_SetEndElementHandler(context.parser, [](void* data, const char* name) {
            PartParse::guarded(data, [&](PartParse& parse) { parse.handlers.end(withoutXmlPrefix(name)); });
        });
    }
}

} // namespace

std::string_view PartTag::attribute(std::string_view key) const
{
    for (const char** pair = attributes; *pair != nullptr; pair += 2) {
        if (withoutXmlPrefix(pair[0]) == key) {
            return pair[1];
        }
    }
    return {};
}

void readXmlPart(Zip& zip, const QString& name, const PartHandlers& handlers)
{
    static constexpr XML_Memory_Handling_Suite memory{allocateForExpat, resizeForExpat, std::free};
    partMemoryTaken = 0;
    const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(
        XML_ParserCreate_MM(nullptr, &memory, nullptr), &XML_ParserFree);
    if (!parser || !zip.has(name)) {
        throw damagedPart(name);
    }
    PartParse context{parser.get(), name, handlers, {}};
    listenTo(context);
    const auto feed = [&](QByteArrayView piece) {
        const XML_Status status =
            XML_Parse(parser.get(), piece.data(), static_cast<int>(piece.size()), piece.isEmpty() ? 1 : 0);
        if (context.failure) {
            std::rethrow_exception(context.failure);
        }
        if (status != XML_STATUS_OK) {
            throw damagedPart(name);
        }
        return !handlers.hasEnough || !handlers.hasEnough();
    };
    bool wantsMore = true;
    zip.read(name, [&](QByteArrayView piece) {
        wantsMore = feed(piece);
        return wantsMore;
    });
    if (wantsMore) {
        feed({});
    }
}

} // namespace pulmo
