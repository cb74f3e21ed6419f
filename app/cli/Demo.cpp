#include "core/clinic/demo/Demo.h"
#include "app/cli/Command.h"
#include "core/clinic/demo/DemoLungs.h"

namespace pulmo::cli {
namespace {

Status runDemo(const Call& call)
{
    call.operands(0, 0);
    DemoSize size;
    size.patients = call.count("patients", {0, 100000}).value_or(size.patients);
    size.testsEach = call.count("tests-each", {0, 10000});
    OpenClinic clinic(call, Opening::CreateIfMissing);
    auto [patients, tests] = addDemoPatients(clinic, size, [](int done, int total) {
        if (done > 0 && done % 100 == 0) {
            tell(Text::tr("%1 of %2 patients").arg(done).arg(total));
        }
        return true;
    });
    if (!size.testsEach && patients > 0) {
        tests += addDemoLungTests(clinic);
    }

    if (call.wantsJson()) {
        print(QJsonObject{{"archive", clinic.archivePath()},
                          {"patient_count", patients},
                          {"test_count", tests},
                          {"simulated", true}});
    } else {
        print(Text::tr("Added to %1\nSimulated patients: %2\nSimulated tests: %3\n")
                  .arg(clinic.archivePath(), QString::number(patients), QString::number(tests)));
    }
    return Done;
}

} // namespace

Command demoCommand()
{
    const DemoSize usual;
    return {"demo",
            "",
            Text::tr("Add simulated patients to the archive"),
            {{"patients", Text::tr("How many. Default: %1.").arg(usual.patients), "N"},
             {"tests-each",
              Text::tr("Tests for each. Past 12, most are results from home. Default: as each story has them."), "M"}},
            runDemo};
}

} // namespace pulmo::cli
