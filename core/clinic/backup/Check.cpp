#include "core/clinic/backup/Check.h"

namespace pulmo {

ArchiveCheck checkArchive(Archive& archive, const Progress& progress)
{
    const Transaction snapshot = archive.snapshot();
    ArchiveCheck result;
    const auto attempt = [&](const std::function<void()>& part) {
        try {
            part();
        } catch (const Error& error) {
            result.problems << error.message();
        }
    };
    QStringList ids;
    attempt([&] { result.problems << archive.structuralProblems(); });
    attempt([&] { result.problems << archive.changedValues(); });
    attempt([&] {
        result.state = archive.audit().state();
        result.problems << archive.audit().problems();
    });
    attempt([&] {
        result.patients = archive.patients().count();
        ids = archive.tests().allIds();
    });
    attempt([&] {
        for (const auto& signedVersion : archive.signatures().versions({})) {
            attempt([&] { archive.signatures().report(signedVersion.first, signedVersion.second); });
        }
    });
    attempt([&] {
        for (const ModelEntry& model : archive.ecgs().models()) {
            archive.ecgs().modelFile(model.version);
        }
    });
    for (const QString& id : std::as_const(ids)) {
        if (progress && !progress(result.tests, static_cast<int>(ids.size()))) {
            result.problems << Text::tr("The check was stopped before its end.");
            break;
        }
        ++result.tests;
        attempt([&] { result.trials += static_cast<int>(archive.tests().load(id).trials.size()); });
    }
    result.problems.removeDuplicates();
    return result;
}

} // namespace pulmo
