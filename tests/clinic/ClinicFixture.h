#pragma once

#include "core/clinic/Importer.h"
#include "tests/support/Fixtures.h"

#include <QTemporaryDir>

namespace pulmo::test {

/// An empty archive in a folder of its own.
class ClinicFixture : public testing::Test {
protected:
    Patient addPatient(const QString& number = "100", const QString& family = "Nowak", const QString& given = "Łukasz")
    {
        return clinic.savePatient({.familyName = family,
                                   .givenName = given,
                                   .birthDate = {1984, 6, 1},
                                   .body = {Sex::Male, 180},
                                   .identifiers = {{"clinic", number}}});
    }

    /// A trial for each scale of the textbook blow.
    static pulmo::Test curves(const std::vector<double>& scales, QDate date = {2024, 6, 1})
    {
        pulmo::Test test{.takenAt = {date}};
        for (const double scale : scales) {
            test.trials.push_back({.recording = textbookBlow(scale)});
        }
        return test;
    }

    ImportOutcome take(pulmo::Test test, const QString& patient = {})
    {
        return Importer(clinic, patient).take(std::move(test));
    }

    QTemporaryDir folder;
    QString path = folder.filePath("archive.sqlite");
    Clinic clinic{path, Opening::CreateIfMissing};
};

} // namespace pulmo::test
