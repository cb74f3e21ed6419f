#include "tests/fuzz/Targets.h"
#include "tests/support/Fixtures.h"

#include <QCoreApplication>

using namespace pulmo;
using namespace pulmo::test;

namespace {

void expectFuzzSeedsAccepted(fuzz::Depth depth)
{
    fuzz::setDepth(depth);
    int argumentCount = 0;
    const QCoreApplication application(argumentCount, nullptr);
    for (const fuzz::Target& target : fuzz::targets()) {
        int number = 0;
        for (const QByteArray& seed : target.seeds()) {
            SCOPED_TRACE(std::string(target.name) + ", seed " + std::to_string(++number));
            EXPECT_EQ(errorOf([&] { target.read(seed); }), "no error");
            for (const qsizetype size : {qsizetype{0}, seed.size() / 2, seed.size() - 1}) {
                EXPECT_NO_THROW(fuzz::run(target, seed.left(size)));
            }
        }
        for (const QByteArray& seed : fuzz::sharedSeeds(target)) {
            EXPECT_NO_THROW(fuzz::run(target, seed)) << target.name;
        }
    }
}

} // namespace

TEST(FuzzTargets, ParseTheirSeedsAndSurviveThemCutShort)
{
    expectFuzzSeedsAccepted(fuzz::Depth::Parse);
}

TEST(FuzzTargets, AnalyseTheirSeedsAndSurviveThemCutShort)
{
    expectFuzzSeedsAccepted(fuzz::Depth::Analysis);
}
