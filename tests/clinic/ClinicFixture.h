#pragma once

#include "core/clinic/access/Accounts.h"
#include "core/clinic/access/Authenticator.h"
#include "core/clinic/importing/Importer.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Postgres.h"

#include <QTemporaryDir>

namespace pulmo::test {

inline const QString testPassword = "correct horse staple";

/// An empty archive of its own: a file, or with PULMO_TEST_ENGINE=postgresql a server.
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
            test.trials.push_back({.payload = textbookBlow(scale)});
        }
        return test;
    }

    ImportOutcome take(pulmo::Test test, const QString& patient = {})
    {
        return Importer(clinic, patient).take(std::move(test));
    }

    /// The first account holds all the staff roles, so one is made first if need be.
    Account addAccount(const QString& login, std::set<AccountRole> roles, const QString& patientId = {})
    {
        if (Accounts(clinic).all().empty()) {
            Accounts(clinic).save({.login = "chief", .name = "Chief"}, testPassword);
        }
        return Accounts(clinic).save(
            {.login = login, .name = "Dr " + login, .roles = std::move(roles), .patientId = patientId}, testPassword);
    }

    /// A bare UPDATE of a checked table would show here. A test that does harm on purpose says so.
    void TearDown() override
    {
        if (!isHarmedOnPurpose) {
            EXPECT_THAT(Archive(path, Opening::Again).changedValues(), testing::IsEmpty());
        }
    }

    SessionToken signIn(const QString& login) const
    {
        return Authenticator(path, Opening::Again).signIn(login, testPassword);
    }

    bool isHarmedOnPurpose = false;
    QTemporaryDir folder;
    bool hasOwnDataFolder = qputenv("XDG_DATA_HOME", folder.filePath("data").toUtf8());
    std::unique_ptr<Postgres> server =
        qgetenv("PULMO_TEST_ENGINE") == "postgresql" ? std::make_unique<Postgres>() : nullptr;
    QString path = server ? server->url() : folder.filePath("archive.sqlite");
    Clinic clinic{path, Opening::CreateIfMissing};
};

} // namespace pulmo::test
