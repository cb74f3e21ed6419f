#include "app/workstation/review/KindTabs.h"

#include "app/workstation/challenge/ChallengeTab.h"
#include "app/workstation/common/Manual.h"
#include "app/workstation/review/OcclusionTabs.h"
#include "reports/kinds/ValuesPresentation.h"

namespace pulmo::ui {
namespace {

TitledTabs spirometryTabs(Workspace& workspace)
{
    TitledTabs tabs{{explainedBy("use.md#reviewing-a-test", newResultsTab(workspace)), Text::tr("Results")},
                    {newTrialsTab(), Text::tr("Trials")}};
    if (workspace.clinic().has(Right::RunTests)) {
        tabs.emplace_back(explainedBy("spirometry-model.md", behindResearchMenu(newFlowModelTab(workspace))),
                          Text::tr("Model"));
    }
    return tabs;
}

TitledTabs interrupterTabs(Workspace& workspace)
{
    const auto choice = std::make_shared<OcclusionChoice>();
    return {
        {explainedBy("occlusion-lab.md", newRintTab(workspace, choice)), Text::tr("Results")},
        {explainedBy("occlusion-lab.md", behindResearchMenu(newModelTab(choice))), Text::tr("Model")},
        {explainedBy("occlusion-lab.md", behindResearchMenu(newSignalsTab())), Text::tr("Signals")},
        {explainedBy("occlusion-lab.md", behindResearchMenu(newCompareTab(workspace))), Text::tr("Compare")},
        {explainedBy("occlusion-methods.md", behindResearchMenu(newMethodsTab(choice))), Text::tr("Further methods")},
        {explainedBy("tidal-and-mechanics.md", behindResearchMenu(newTidalTab())), Text::tr("Tidal breathing")},
        {explainedBy("tidal-and-mechanics.md", behindResearchMenu(newMechanicsTab())), Text::tr("Passive mechanics")}};
}

TitledTabs ecgTabs(Workspace& workspace)
{
    TitledTabs tabs{{explainedBy("ecg.md", newEcgTab()), Text::tr("ECG")},
                    {explainedBy("ecg-intervals.md", newIntervalsTab(workspace)), Text::tr("Intervals")}};
    if (workspace.clinic().has(Right::RunTests)) {
        tabs.emplace_back(explainedBy("ecg.md", behindResearchMenu(newClassificationTab(workspace))),
                          Text::tr("Classification"));
    }
    return tabs;
}

TitledTabs soundTabs(Workspace& /*workspace*/)
{
    return {{explainedBy("phone-test.md", newSoundTab()), Text::tr("Sound")}};
}

TitledTabs challengeTabs(Workspace& workspace)
{
    return {{explainedBy("challenge.md", newChallengeTab(workspace)), Text::tr("Results")}};
}

TitledTabs externalTabs(Workspace& /*workspace*/)
{
    return {{newExternalTab(), Text::tr("Record")}};
}

} // namespace

TestKind tabSetOf(const Test& test)
{
    const bool isOnlyValues = traitsOf(test).hasResults && showsOnlyValues(presentationOf(test));
    return isOnlyValues ? TestKind("values") : familyOf(test);
}

TitledTabs newTabsFor(const Test& test, Workspace& workspace)
{
    static const std::map<TestKind, TitledTabs (*)(Workspace&)> own{{TestKind::Spirometry, spirometryTabs},
                                                                    {TestKind::Interrupter, interrupterTabs},
                                                                    {TestKind::Ecg, ecgTabs},
                                                                    {TestKind::Acoustic, soundTabs},
                                                                    {TestKind::Challenge, challengeTabs},
                                                                    {TestKind::External, externalTabs}};
    if (const auto found = own.find(tabSetOf(test)); found != own.end()) {
        return found->second(workspace);
    }
    return {{explainedBy("typed-results.md", newValuesTab()), Text::tr("Results")}};
}

} // namespace pulmo::ui
