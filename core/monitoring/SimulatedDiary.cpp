#include "core/monitoring/SimulatedDiary.h"

#include <cmath>
#include <random>

namespace pulmo {

std::vector<Measurement> simulateDiary(const DiaryPlan& plan)
{
    std::mt19937 random(plan.seed);
    std::normal_distribution<double> normal;
    std::uniform_real_distribution<double> unit;
    std::vector<Measurement> diary;
    double noise = normal(random);
    for (int day = 0; day < plan.days; ++day) {
        noise = plan.correlation * noise + std::sqrt(1 - plan.correlation * plan.correlation) * normal(random);
        const double effort = unit(random) < plan.poorEfforts ? 0.7 + 0.2 * unit(random) : 1;
        if (unit(random) >= plan.missedDays) {
            diary.push_back({day + 1.0 / 3, (1 + plan.noise * noise) * effort, false, diary.size()});
        }
    }
    return diary;
}

} // namespace pulmo
