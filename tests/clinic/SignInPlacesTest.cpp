#include "tests/clinic/ClinicFixture.h"

using namespace pulmo;
using namespace pulmo::test;

using SignInPlaces = ClinicFixture;

TEST_F(SignInPlaces, WaitsAtThePortalHoldThereAlone)
{
    const Account anna = addAccount("anna", {AccountRole::Physician});
    Authenticator portal(path, Opening::Again, SignInPlace::Portal);
    const QDateTime now = QDateTime::currentDateTime();
    for (int minutesAgo = 7; minutesAgo >= 0; --minutesAgo) {
        EXPECT_THROW(portal.signIn("anna", "a guess", now.addSecs(-60LL * minutesAgo)), Refusal);
    }
    EXPECT_NO_THROW(signIn("anna"));
    EXPECT_NO_THROW(Authenticator(path, Opening::Again).unlock("anna", testPassword));
    EXPECT_THAT(errorOf([&] { portal.signIn("ANNA", testPassword, now); }), testing::HasSubstr("too many"));
    Accounts(clinic).save(anna, "another long password");
    EXPECT_NO_THROW(portal.signIn("anna", "another long password", now));
}
