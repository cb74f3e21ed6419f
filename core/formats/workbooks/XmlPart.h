#pragma once

#include "core/formats/workbooks/Zip.h"

#include <string_view>

namespace pulmo {

/// An element's start, good only during the call that gives it. Names are without their prefixes.
struct PartTag {
    std::string_view name;
    const char** attributes = nullptr;

    /// Empty if there is none.
    std::string_view attribute(std::string_view key) const;
};

/// What to do with the XML of a part as it passes. Each may be empty, and may throw.
struct PartHandlers {
    std::function<void(const PartTag&)> start;
    std::function<void(std::string_view)> text; ///< In UTF-8, and in any number of pieces.
    std::function<void(std::string_view)> end;
    std::function<bool()> hasEnough;
};

/// Parses one XML file of a workbook as it is unpacked. Throws InputError if it is ill-formed, has a DOCTYPE, or takes
/// more than 16 MiB to parse, as only endless nesting or an endless tag does.
void readXmlPart(Zip& zip, const QString& name, const PartHandlers& handlers);

} // namespace pulmo
