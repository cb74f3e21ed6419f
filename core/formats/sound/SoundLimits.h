#pragma once

#include "core/formats/InputError.h"

#include <vector>

// What the readers of plain and of compressed sound share. Each check throws InputError.

namespace pulmo {

void checkSoundLayout(int channels, int rateHz);
void checkSoundSeconds(qint64 frames, int rateHz, int mostSeconds);
InputError soundIsCutShort();
InputError soundIsEmpty();

/// Goes by variance, so that an offset does not count.
class LoudestChannel {
public:
    void add(std::size_t channel, double sample);
    std::size_t index() const;

private:
    struct Moments {
        double count = 0, sum = 0, squares = 0;
        double energy() const { return count > 0 ? squares - sum * sum / count : 0; }
    };
    std::vector<Moments> m_channels{1};
};

} // namespace pulmo
