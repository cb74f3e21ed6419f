#include "core/clinic/demo/DemoLungs.h"

#include "core/clinic/importing/Importer.h"
#include "core/kinds/lungs/LungKinds.h"

namespace pulmo {
namespace {

enum class LungStory { Fibrosis, Emphysema };

struct DemoLungs {
    double vcL = 0;
    double rvL = 0;
    double ervShare = 0; ///< Of VC.
    double vaShare = 0;  ///< Of TLC.
    double kco = 0;
    double hb = 0;
};

DemoLungs demoLungsAt(const TestEntry& spirometry, LungStory story)
{
    const Test& test = spirometry.test;
    const auto predicted = [&](LungIndex index) { return lungPredictionFor(index, test).norm.value().predicted; };
    const auto shareOf = [&](Index index) {
        return spirometry.summary.stages.pre.best[index].value() /
               predictionFor(index, test, test.reading).norm.value().predicted;
    };
    const double fvcL = spirometry.summary.stages.pre.best[Index::Fvc].value();
    // Stiff lungs shrink as a whole, and lose their surface faster still.
    if (story == LungStory::Fibrosis) {
        return {.vcL = 1.02 * fvcL,
                .rvL = predicted(LungIndex::Rv) * shareOf(Index::Fvc),
                .ervShare = 0.3,
                .vaShare = 0.92,
                .kco = predicted(LungIndex::KcoSi) * (0.45 + 0.5 * shareOf(Index::Fvc)),
                .hb = 12.6};
    }
    // Slack lungs grow, trap what FVC loses, and mix the test gas poorly.
    const double vcL = 1.07 * fvcL;
    return {.vcL = vcL,
            .rvL = predicted(LungIndex::Tlc) * (1.4 - 0.4 * shareOf(Index::Fev1)) - vcL,
            .ervShare = 0.36,
            .vaShare = 0.68,
            .kco = predicted(LungIndex::KcoSi) * (0.35 + 0.4 * shareOf(Index::Fev1)),
            .hb = 15.4};
}

Test demoLungTest(const Test& spirometry, const TestKind& kind, int minutesBefore,
                  const std::vector<std::pair<LungIndex, double>>& values)
{
    Test test{.kind = kind, .takenAt = spirometry.takenAt, .body = spirometry.body, .simulated = true};
    test.takenAt.time = test.takenAt.time.addSecs(-60 * minutesBefore);
    test.identity = QString("demo:%1|%2").arg(kind.key(), spirometry.id);
    test.deviceModel = spirometry.deviceModel;
    for (const auto& [index, value] : values) {
        test.device.pre.others.set(keyOf(index), std::round(100 * value) / 100);
    }
    return test;
}

int addLungStory(Clinic& clinic, const Patient& patient, LungStory story)
{
    using enum LungIndex;
    constexpr std::size_t mostVisits = 3;
    std::vector<TestEntry> visits = clinic.testsOf(patient.id);
    std::erase_if(visits, [](const TestEntry& entry) {
        const Test& test = entry.test;
        return test.atHome || test.withdrawn || test.kind != TestKind::Spirometry ||
               !entry.summary.stages.pre.best[Index::Fev1Fvc] || !lungPredictionFor(Tlc, test).norm ||
               !predictionFor(Index::Fev1, test, test.reading).norm;
    });
    visits.resize(std::min(visits.size(), mostVisits));
    int added = 0;
    for (const TestEntry& visit : visits) {
        const DemoLungs lungs = demoLungsAt(visit, story);
        const double tlcL = lungs.rvL + lungs.vcL;
        const double ervL = lungs.ervShare * lungs.vcL;
        const double vaL = lungs.vaShare * tlcL;
        const Test transfer =
            demoLungTest(visit.test, TestKind::Transfer, 30,
                         {{Tlco, lungs.kco * vaL}, {Va, vaL}, {Vi, 0.95 * lungs.vcL}, {Hb, lungs.hb}});
        const Test volumes = demoLungTest(visit.test, TestKind::Volumes, 15,
                                          {{Tlc, tlcL},
                                           {Vc, lungs.vcL},
                                           {Ic, lungs.vcL - ervL},
                                           {Frc, lungs.rvL + ervL},
                                           {Erv, ervL},
                                           {Rv, lungs.rvL}});
        for (const Test* test : {&transfer, &volumes}) {
            added += Importer(clinic, patient.id).take(*test).action == ImportAction::Stored ? 1 : 0;
        }
    }
    return added;
}

} // namespace

int addDemoLungTests(Clinic& clinic)
{
    int added = 0;
    for (const auto& [number, story] :
         {std::pair{"DEMO-0002", LungStory::Emphysema}, {"DEMO-0004", LungStory::Fibrosis}}) {
        for (const Patient& patient : clinic.findPatients(number)) {
            added += patient.simulated ? addLungStory(clinic, patient, story) : 0;
        }
    }
    return added;
}

} // namespace pulmo
