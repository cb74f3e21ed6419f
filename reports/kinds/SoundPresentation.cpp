#include "reports/exports/ResearchJson.h"
#include "reports/exports/TestCsv.h"
#include "reports/figures/SoundFigures.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/ReportSheet.h"
#include "reports/wording/Names.h"
#include "reports/wording/SoundText.h"

namespace pulmo {

namespace {

class SoundPresentation final : public Presentation {
public:
    QString headline(const TestEntry& entry) const override { return soundHeadline(entry.summary); }
    QString describeFile(const Review& review, Stage /*stage*/) const override
    {
        return soundHeadline(review.summary());
    }

    QStringList verdicts(const Review& review) const override { return {describeSounds(review)}; }
    QStringList cautions(const CaseFile& /*file*/) const override { return {soundLimits()}; }
    TextTable table(const CaseFile& file) const override { return soundTable(file.review); }
    TextTable history(const CaseFile& /*file*/, const std::vector<TestEntry>& tests,
                      const Parameter& /*parameter*/) const override
    {
        return soundHistoryTable(tests);
    }
    QString describeTrend(const CaseFile& /*file*/, const Parameter& /*parameter*/, QDate /*from*/,
                          QDate /*to*/) const override
    {
        return soundLimits();
    }
    std::vector<Figure> figures(const CaseFile& file) const override
    {
        return {soundLoopFigure(file), soundVolumeFigure(file)};
    }

    QString reportTitle(const Test& /*test*/) const override { return Text::tr("Phone test"); }
    void paint(const CaseFile& file, PageWriter& page) const override { paintSoundReport(file, page); }

    QJsonObject json(const Review& review) const override { return soundJson(review); }
    QByteArray csv(const CaseFile& file) const override { return soundsCsv(file); }
    /// With codes of our own, so that nothing reads its ratio as a spirometer's.
    Service service(const Test& /*test*/) const override
    {
        const Coding own{"phone_test", "Microphone test, experimental"};
        return {own, own, "PF", "LUFU00"};
    }

    std::vector<Finding> findings(const Review& review) const override
    {
        const std::optional<double> ratio = review.acoustic.ratio;
        return ratio ? std::vector{Finding{{"sound_fev1_fvc", "Ratio from sound, experimental"},
                                           "Sound ratio",
                                           ratio.value_or(0),
                                           2,
                                           "1"}}
                     : std::vector<Finding>();
    }
};

} // namespace

const Presentation& soundPresentation()
{
    static const SoundPresentation presentation;
    return presentation;
}

} // namespace pulmo
