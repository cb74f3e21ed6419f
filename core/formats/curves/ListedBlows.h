#pragma once

#include "core/formats/curves/Channels.h"

namespace pulmo {

/// Samples that run across the page: a list in one cell, as UK Biobank keeps a blow, or along a row. Gives one block
/// for each blow, and none for any other text. Throws InputError, as for the blows of several people.
std::vector<Channels> listedBlows(const QString& text);

/// Missing unless the blocks are listed blows that may be several people's. `choice` is then the number of one, or
/// "all"; without it, this throws InputError with Question::Column.
std::optional<std::vector<Channels>> chosenBlows(const std::vector<Channels>& blocks, const QString& choice);

} // namespace pulmo
