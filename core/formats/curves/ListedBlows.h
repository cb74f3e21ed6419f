#pragma once

#include "core/formats/curves/Channels.h"

namespace pulmo {

/// Samples that run across the page: a list in one cell, as UK Biobank keeps a blow, or along a row. Gives one block
/// for each blow, and none for any other text. Throws InputError, as for the blows of several people.
std::vector<Channels> listedBlows(const QString& text);

} // namespace pulmo
