#pragma once

#include <QByteArrayView>

#include <vector>

namespace pulmo {

/// Philips' XLI compression: for each lead, second differences packed by LZW. Gives `leads` leads of `samples`
/// samples, or fewer of either if the bytes end early. Throws InputError if they are damaged.
std::vector<std::vector<double>> decodeXli(QByteArrayView bytes, std::size_t leads, std::size_t samples);

} // namespace pulmo
