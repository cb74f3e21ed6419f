#include "core/formats/Readers.h"
#include "tests/exchange/ExchangeFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class ValuesRoundTrip : public ExchangeFixture {
protected:
    void expectBack(const QString& kind, const QStringList& words)
    {
        const Finished entered =
            command(QStringList{"enter", "--patient", "100", "--date", "2024-06-02", "--kind", kind} + words);
        ASSERT_EQ(entered.status, 0) << entered.err.toStdString();
        const QString id = entered["id"].toString();
        const QString cohort = folder.filePath(kind + ".csv");
        ASSERT_EQ(command({"cohort", "--kind", kind, "--out", cohort}).status, 0);
        for (const QString& file : {exported(id, "hl7"), exported(id, "gdt"), cohort}) {
            SCOPED_TRACE(file.toStdString());
            const std::vector<pulmo::Test> tests = readTestFile(file).tests;
            ASSERT_EQ(tests.size(), 1U);
            EXPECT_EQ(tests[0].kind.key(), kind);
            EXPECT_EQ(tests[0].claimed.number(), "100");
            EXPECT_EQ(tests[0].takenAt.date, QDate(2024, 6, 2));
            for (const QString& word : words) {
                const Stage stage = word.contains("_post") ? Stage::Post : Stage::Pre;
                const std::string key = word.section('=', 0, 0).remove("_post").toStdString();
                EXPECT_NEAR(tests[0].device[stage].others[key].value_or(-99), word.section('=', 1).toDouble(), 1e-9)
                    << key;
            }
        }
    }
};

} // namespace

TEST_F(ValuesRoundTrip, OurMessagesAndCohortsComeBack)
{
    expectBack("feno", {"feno_ppb=38"});
    expectBack("oscillometry",
               {"r5_kpa_s_l=0.52", "r10_kpa_s_l=0.44", "r20_kpa_s_l=0.35", "r5_r20_kpa_s_l=0.17", "x5_kpa_s_l=-0.21",
                "x10_kpa_s_l=-0.1", "ax_kpa_l=1.4", "fres_hz=21.5", "r5_kpa_s_l_post=0.3", "fres_hz_post=14"});
    expectBack("walk", {"walk_distance_m=420", "spo2_rest_percent=95", "spo2_lowest_percent=87",
                        "pulse_rest_per_min=70", "pulse_end_per_min=118", "borg_dyspnoea=0.5", "walk_oxygen_l_min=0"});
    expectBack("mouth-pressures", {"mip_cmh2o=62", "mep_cmh2o=110"});
    expectBack("scores", {"cat=21", "act=18", "childhood_act=20", "mmrc=0"});
    expectBack("volumes", {"tlc_l=6.1", "rv_l=2"});
    expectBack("transfer", {"va_l=5.5", "tlco=8.2"});
}

TEST_F(ValuesRoundTrip, AWholeVisitComesBackInBothLanguages)
{
    const std::map<QString, QStringList> typed{
        {"feno", {"feno_ppb=38"}},
        {"oscillometry", {"r5_kpa_s_l=0.52", "r20_kpa_s_l=0.35", "r5_r20_kpa_s_l=0.17"}},
        {"walk",
         {"walk_distance_m=420", "spo2_rest_percent=95", "spo2_lowest_percent=87", "pulse_rest_per_min=70",
          "pulse_end_per_min=118", "borg_dyspnoea=4", "walk_oxygen_l_min=2"}},
        {"mouth-pressures", {"mip_cmh2o=62"}},
        {"scores", {"cat=21", "childhood_act=20"}}};
    for (const auto& [kind, words] : typed) {
        ASSERT_EQ(
            command(QStringList{"enter", "--patient", "100", "--date", "2024-06-01", "--kind", kind} + words).status,
            0);
    }
    for (const QString language : {"en", "pl"}) {
        for (const QString format : {"hl7", "gdt"}) {
            const QString out = folder.filePath(language + '.' + format);
            SCOPED_TRACE(out.toStdString());
            ASSERT_EQ(command({"export", "--test", testId, "--visit", "--format", format, "--out", out, "--language",
                               language})
                          .status,
                      0);
            std::map<QString, QStringList> read;
            const std::vector<pulmo::Test> tests = readTestFile(out).tests;
            for (const pulmo::Test& test : tests) {
                for (const auto& [key, value] : test.device.pre.others) {
                    read[test.kind.key()] << QString("%1=%2").arg(QString::fromStdString(key)).arg(value);
                }
            }
            EXPECT_EQ(tests.size(), 6U);
            for (const auto& [kind, words] : typed) {
                EXPECT_THAT(read[kind], testing::UnorderedElementsAreArray(words));
            }
        }
    }
}
