#include "app/workstation/spirometry/Chimes.h"
#include "tests/support/Fixtures.h"

#include <cmath>

using namespace pulmo;

namespace {

/// The count of tones of each chime, and the second of the recording in which it fell due.
std::vector<std::pair<int, int>> chimesDuring(const std::function<double(double)>& flowAt, double seconds)
{
    LiveBreath live(Exercise::Forced, 0.01, {});
    ui::Chimes chimes;
    std::vector<std::pair<int, int>> heard;
    for (int i = 0; i < 100 * seconds; ++i) {
        live.add(std::array{flowAt(i / 100.0)});
        if (const int tones = chimes.tonesDue(live); tones > 0) {
            heard.emplace_back(tones, i / 100);
        }
    }
    return heard;
}

} // namespace

TEST(Chimes, OneToneMarksThePlateauAndTwoMarkFifteenSeconds)
{
    using Heard = std::vector<std::pair<int, int>>;
    // The last second's volume is 4 exp(-2 (t - 0.1)) (exp(2) - 1), which falls to 20 mL at 3.7 s.
    EXPECT_EQ(chimesDuring(test::textbook::flowAt, 8), (Heard{{1, 3}}));
    const auto neverEmpty = [](double timeS) { return 0.1 + 4 * std::exp(-timeS); };
    EXPECT_EQ(chimesDuring(neverEmpty, 18), (Heard{{2, 15}}));
}
