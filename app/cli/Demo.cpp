#include "core/clinic/Demo.h"
#include "app/cli/Command.h"

namespace pulmo::cli {
namespace {

Status runDemo(const Call& call)
{
    call.operands(0, 0);
    DemoSize size;
    size.patients = call.count("patients", {0, 100000}).value_or(size.patients);
    size.testsEach = call.count("tests-each", {0, 10000}).value_or(size.testsEach);
    Clinic clinic(call.archivePath(), Opening::CreateIfMissing);
    const int patients = addDemoPatients(clinic, size, [](int done, int total) {
        if (done > 0 && done % 100 == 0) {
            tell(Text::tr("%1 of %2 patients").arg(done).arg(total));
        }
        return true;
    });
    const qint64 tests = static_cast<qint64>(patients) * size.testsEach;
    if (call.wantsJson()) {
        print(QJsonObject{
            {"archive", clinic.archivePath()}, {"patients", patients}, {"tests", tests}, {"simulated", true}});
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
             {"tests-each", Text::tr("Tests for each. Default: %1.").arg(usual.testsEach), "M"}},
            runDemo};
}

} // namespace pulmo::cli
