#include "core/archive/CheckedRows.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "reports/exchange/SignedResult.h"
#include "reports/wording/Cautions.h"
#include "tests/exchange/ExchangeFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class SignedResults : public ExchangeFixture {
protected:
    SignedResults()
    {
        PatientAdmin(clinic).setPhysicians(patient.id, {addAccount("anna", {AccountRole::Physician}).id}, {});
        sign();
    }

    void sign()
    {
        Clinic anna(signIn("anna"));
        signAndDispatch(anna, anna.open(testId).review.test);
    }

    void changeSignature(const Fields& changes) const
    {
        Database database(path, Opening::Existing);
        updateChecked(database, "signatures", changes, "1 = 1", {});
    }

    /// As if an earlier analysis had found an FEV1 of 2.5 L and an obstruction.
    void signAsAnEarlierAnalysis()
    {
        QJsonObject statement =
            QJsonDocument::fromJson(clinic.open(testId).signatures.at(0).values.value().statement).object();
        QJsonArray values = statement["values"].toArray();
        for (QJsonValueRef value : values) {
            if (QJsonObject finding = value.toObject(); finding["code"] == "20157-4") {
                finding["value"] = 2.5;
                value = finding;
            }
        }
        statement["values"] = values;
        statement["verdicts"] = QJsonObject{{"en", QJsonArray{"Obstruction, as signed."}}};
        changeSignature({{"analysis_version", 1}, {"statement", QString(QJsonDocument(statement).toJson())}});
    }

    QString message(const QString& format) const { return readAll(exported(testId, format)); }
};

} // namespace

TEST_F(SignedResults, AnAnalysisThatAgreesAddsNoRemark)
{
    changeSignature({{"analysis_version", 1}});
    EXPECT_EQ(describeReanalysis(clinic.open(testId)), "");
    changeSignature({{"statement", QVariant()}});
    EXPECT_EQ(describeReanalysis(clinic.open(testId)), "");
    EXPECT_THAT(message("hl7"), Says("FEV1 pre^LN||3.80"));
}

TEST_F(SignedResults, EveryMessageGivesTheSignedValueAndNamesTheLaterOne)
{
    signAsAnEarlierAnalysis();
    EXPECT_THAT(message("hl7"), testing::AllOf(Says("FEV1 pre^LN||2.500|"), Says("Obstruction, as signed."),
                                               Says("FEV1 pre: signed 2.500 L, now 3.80")));
    EXPECT_THAT(message("gdt"), Says("8411FEV1 pre\r\n01484202.500"));
    EXPECT_THAT(message("fhir").remove(' ').toStdString(), testing::ContainsRegex(R"("value":2\.5[^0-9])"));
    EXPECT_THAT(cautionsOf(clinic.open(testId)).at(0), Says("signed 2.500 L"));
}

TEST_F(SignedResults, ASignatureWithOnlyASummaryGivesItsValuesAndWhatFollowsFromThem)
{
    changeSignature({{"analysis_version", 2},
                     {"statement", QVariant()},
                     {"summary", R"({"pre": {"best": {"fev1_l": 2}}, "post": {"best": {"fev1_l": 2.5}}})"}});
    EXPECT_THAT(message("hl7"), testing::AllOf(Says("FEV1 pre^LN||2.000|"), Says("FEV1 percent change^LN||25.0|"),
                                               Says("The interpretation is in the signed report."),
                                               Says("FVC pre: signed no value, now 4.400 L")));
}

TEST_F(SignedResults, SigningAgainAdoptsTheLaterAnalysisAsACorrection)
{
    EXPECT_THAT(errorOf([&] { sign(); }), testing::HasSubstr("signed this version already"));
    signAsAnEarlierAnalysis();
    sign();
    EXPECT_EQ(clinic.open(testId).currentSignature().value().version, 2);
    EXPECT_THAT(message("hl7"),
                testing::AllOf(Says("FEV1 pre^LN||3.80"), Says("|PF|C|"), testing::Not(Says("later analysis"))));
}

TEST_F(SignedResults, SigningAgainDrawsTheNextRevisionAndStoresItOnlyWithTheSignature)
{
    signAsAnEarlierAnalysis();
    const int revision = clinic.outline(testId).revision;
    Clinic anna(signIn("anna"));
    const Signature signature = anna.sign(testId, [&](const CaseFile& file) {
        EXPECT_EQ(file.review.test.revision, revision + 1);
        EXPECT_EQ(clinic.outline(testId).revision, revision);
        return QByteArray("%PDF");
    });
    EXPECT_EQ(signature.revision, revision + 1);
    EXPECT_EQ(clinic.open(testId).currentSignature().value().revision, revision + 1);
}

TEST_F(SignedResults, SigningAgainDoesNotTakeAnothersChangeForItsOwnRevision)
{
    signAsAnEarlierAnalysis();
    const auto commenting = [&](const CaseFile& /*file*/) {
        clinic.addComment(testId, "A leak was heard");
        return QByteArray("%PDF");
    };
    EXPECT_THROW(Clinic(signIn("anna")).sign(testId, commenting), Conflict);
    EXPECT_EQ(clinic.open(testId).signatures.size(), 1U);
}
