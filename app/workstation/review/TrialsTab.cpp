#include "app/workstation/forms/Fields.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/Error.h"
#include "reports/wording/QualityText.h"

namespace pulmo::ui {
namespace {

class TrialsTab final : public Tab {
public:
    TrialsTab()
    {
        m_stage->setAccessibleName(Text::tr("Before or after the bronchodilator"));
        auto* bar = new QHBoxLayout;
        bar->addWidget(m_stage);
        bar->addWidget(m_source, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 10, 0, 4);
        layout->addLayout(bar);
        layout->addWidget(m_table, 1);
        layout->addWidget(m_prompts);
        connect(m_stage, &QComboBox::activated, this, [this] { showStage(); });
    }

    void present(const CaseFile& file) override
    {
        m_file = file;
        const auto& [pre, post] = file.review.stages;
        m_stage->setVisible(pre && post);
        if (!pre || !post) {
            m_stage->setCurrentIndex(m_stage->findData(keyText(file.review.firstStage())));
        }
        showStage();
    }

private:
    void showStage()
    {
        const Stage stage = choiceIn<Stage>(m_stage).value_or(Stage::Pre);
        const Review& review = m_file.review;
        QStringList sources{joinPresent({review.test.deviceModel, review.test.deviceSerial}, " ")};
        QStringList prompts;
        for (std::size_t i = 0; i < review.trials.size(); ++i) {
            const std::optional<Blow>& blow = review.trials[i].blow;
            if (review.test.trials[i].stage != stage) {
                continue;
            }
            sources << review.test.trials[i].source;
            for (const QString& prompt : blow ? promptsOf(*blow) : QStringList()) {
                prompts << Text::tr("Trial %1: %2.").arg(trialName(review, i), prompt);
            }
        }
        sources.removeDuplicates();
        m_source->setWholeText(Text::tr("From %1", "files").arg(joinPresent(sources, ", ")));
        m_table->present(trialDetailTable(m_file, stage));
        showText(m_prompts, prompts.join('\n'));
    }

    CaseFile m_file;
    QComboBox* m_stage = newChoice<Stage>("stage", Stage::Pre);
    ElidedLabel* m_source = new ElidedLabel("source", "quiet");
    TableView* m_table =
        new TableView("trialDetails", Text::tr("Every index of every trial"), TableView::Height::Scrolling);
    QLabel* m_prompts = newParagraph("prompts", "card");
};

} // namespace

Tab* newTrialsTab()
{
    return new TrialsTab;
}

} // namespace pulmo::ui
