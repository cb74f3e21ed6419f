#pragma once

#include "core/clinic/lab/LabRuns.h"
#include "core/clinic/studies/Studies.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Occlusions.h"

namespace pulmo::test {

/// Of the textbook occlusion, in kPa·s/L. Each scales with it.
inline constexpr double textbookRintA = 0.4325;
inline constexpr double textbookRintC = 0.44;

/// Two groups, two conditions and two steps, for which three accepted occlusions are enough.
inline Study twoByTwoStudy()
{
    Study study{.name = "Valves"};
    study.groups = {{{}, "Controls"}, {{}, "Asthma"}};
    study.conditions = {{{}, "Before"}, {{}, "After", Stage::Post}};
    study.protocol = {{{}, "Long", {}, {.leastKept = 3}}, {{}, "Short", {.closureMs = 90}, {.leastKept = 3}}};
    return study;
}

/// A run for each scale of the textbook occlusion, as a station would give them.
inline Test textbookRuns(const std::vector<double>& scales, int day = 1)
{
    Test test{.kind = TestKind::Interrupter, .takenAt = {{2024, 6, day}, {9, 30}}};
    test.rintReading.leastKept = 3;
    for (const double scale : scales) {
        const auto mouth = std::make_shared<const MouthSignals>(textbookOcclusion(scale));
        test.trials.push_back({.source = "station", .payload = pulmo::Run{mouth, RunSetup{{}, "Long"}}});
    }
    return test;
}

class StudyFixture : public ClinicFixture {
protected:
    /// A child of five, 110 cm tall.
    Patient addChild(const QString& name)
    {
        Patient child{.familyName = name, .birthDate = {2019, 1, 1}, .body = {Sex::Female, 110}};
        child.identifiers.append({"clinic", name});
        return clinic.savePatient(child);
    }

    Patient enrolled(const QString& name, std::size_t group = 0)
    {
        const Patient child = addChild(name);
        studies.enrol(study.id, child.id, study.groups.at(group).id);
        return child;
    }

    StudySlot slot(std::size_t condition, std::size_t step = 0) const
    {
        return {study.id, study.conditions.at(condition).id, study.protocol.at(step).id};
    }

    /// Returns the test's id.
    QString measured(const Patient& child, const StudySlot& at, pulmo::Test test)
    {
        Importer importer(clinic, child.id);
        return LabRuns(clinic).store(importer, std::move(test), {.slot = at}).test.id;
    }

    Studies studies{clinic};
    Study study = studies.save(twoByTwoStudy());
};

} // namespace pulmo::test
