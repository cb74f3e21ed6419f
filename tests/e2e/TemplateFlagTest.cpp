#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

using namespace pulmo;
using namespace pulmo::test;

using TemplateFlag = ClinicFixture;

TEST_F(TemplateFlag, ChoosesTheLayoutOrSaysWhyNot)
{
    const QString id = take(curves({1, 0.99}), addPatient().id).test.id;
    const QString out = folder.filePath("report.pdf");
    const auto exported = [&](const QString& format, const QString& name) {
        return pulmoCommand(
            {"export", "--archive", path, "--test", id, "--format", format, "--out", out, "--template", name});
    };
    EXPECT_THAT(exported("pdf", "short").err, Says("There are: standard, extended, child, patient."));
    EXPECT_EQ(exported("csv", "patient").status, 2);
    EXPECT_FALSE(QFile::exists(out));
    EXPECT_EQ(exported("pdf", "patient").status, 0);
    EXPECT_THAT(pdfText(out), Says("Your breathing test"));
}
