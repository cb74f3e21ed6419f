#include "app/workstation/monitoring/DiaryPlot.h"
#include "app/workstation/patients/TimelinePane.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/plots/TrendView.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/TrendFigure.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/Names.h"

#include <QComboBox>

namespace pulmo::ui {
namespace {

class TrendsTab final : public Tab {
public:
    explicit TrendsTab(Workspace& workspace)
    {
        m_index->setObjectName("trendIndex");
        m_index->setAccessibleName(Text::tr("Index to plot"));
        m_index->setMaxVisibleItems(30);
        m_kind->setObjectName("trendKind");
        m_kind->setAccessibleName(Text::tr("Kind of test"));
        for (const KindDefinition* kind : allKinds()) {
            if (!parametersOf(kind->kind()).empty()) {
                m_kind->addItem(kind->name(), kind->kind().key());
            }
        }
        for (QComboBox* box : {m_kind, m_index}) {
            box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            box->setMinimumContentsLength(14);
            box->view()->setMinimumWidth(280);
        }
        choose(parameterOf(Index::Fev1));
        auto* bar = new QHBoxLayout;
        bar->addWidget(m_kind);
        bar->addWidget(m_index);
        m_scale->setObjectName("trendScale");
        m_scale->setAccessibleName(Text::tr("Scale"));
        m_scale->addItems({Text::tr("As measured"), Text::tr("% predicted"), Text::tr("z-score")});
        m_period->setObjectName("trendPeriod");
        m_period->setAccessibleName(Text::tr("Period"));
        for (const auto& [text, days] : {std::pair{Text::tr("All tests"), 0},
                                         {Text::tr("Last 30 days"), 30},
                                         {Text::tr("Last 90 days"), 90},
                                         {Text::tr("Last year"), 365},
                                         {Text::tr("Last 3 years"), 1096}}) {
            m_period->addItem(text, days);
        }
        bar->addWidget(m_scale);
        bar->addWidget(m_place);
        bar->addWidget(m_period);
        bar->addWidget(m_reference, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 10, 0, 4);
        layout->addLayout(bar);
        layout->addWidget(m_plot, 5);
        layout->addWidget(m_diary, 3);
        layout->addWidget(m_change);
        layout->addWidget(m_history, 2);

        connect(m_kind, &QComboBox::currentIndexChanged, this, [this] {
            const TestKind family(m_kind->currentData().toString());
            const Parameter* headline = kindOf(family).headline({});
            choose(headline != nullptr ? *headline : *parametersOf(family).front());
            showTrend();
        });
        for (const QComboBox* box : {m_index, m_scale, m_place, m_period}) {
            connect(box, &QComboBox::currentIndexChanged, this, [this] { showTrend(); });
        }
        m_plot->view().onPick = [this, &workspace](const QString& testId) {
            emit workspace.showRequested(m_file.review.test.patientId, testId, View::Results);
        };
        connect(m_history, &QTableWidget::itemActivated, this, [this, &workspace](const QTableWidgetItem* item) {
            const Test test = m_listed[static_cast<std::size_t>(item->row())].test;
            emit workspace.showRequested(test.patientId, test.id);
        });
    }

    void present(const CaseFile& file) override
    {
        if (file.review.test.patientId != m_file.review.test.patientId) {
            const QSignalBlocker quiet(m_place);
            m_place->setCurrentIndex(0);
        }
        m_file = file;
        const Test& test = file.review.test;
        if (const Parameter* headline = kindOf(test).headline(test);
            headline != nullptr && familyOf(test) != kindOf(shown()).family()) {
            choose(*headline);
        }
        choose(shown()); // The names of the flows may have changed.
        showTrend();
    }

private:
    static QString titleOf(const Parameter& parameter, FlowNames names)
    {
        const KindDefinition& kind = kindOf(parameter);
        if (kind.traits().isExperimental) {
            return kind.name();
        }
        return parameter.isOfModel ? Text::tr("Model: %1").arg(parameter.name()) : nameOf(parameter, names);
    }

    static std::vector<const Parameter*> parametersOf(const TestKind& family)
    {
        std::vector<const Parameter*> parameters;
        for (const Parameter* parameter : allParameters()) {
            if (kindOf(*parameter).family() == family) {
                parameters.push_back(parameter);
            }
        }
        return parameters;
    }

    const Parameter& shown() const { return *findParameter(m_index->currentData().toString().toStdString()); }

    void choose(const Parameter& inAnyUnits)
    {
        const Parameter& parameter = parameterIn(m_file.settings.units, inAnyUnits);
        const QSignalBlocker quietKind(m_kind);
        const QSignalBlocker quietIndex(m_index);
        const TestKind family = kindOf(parameter).family();
        m_kind->setCurrentIndex(m_kind->findData(family.key()));
        m_index->clear();
        for (const Parameter* listed : parametersOf(family)) {
            if (listed->isShownIn(m_file.settings.units)) {
                m_index->addItem(titleOf(*listed, m_file.settings.flowNames), toQString(listed->key));
            }
        }
        m_index->setCurrentIndex(m_index->findData(toQString(parameter.key)));
    }

    void showTrend()
    {
        TrendChoice choice{
            .scale = static_cast<TrendScale>(m_scale->currentIndex()), .withRint = true, .marksTest = true};
        choice.place = placeIn(m_place);
        if (const int days = m_period->currentData().toInt(); days > 0) {
            choice.to = QDate::currentDate();
            choice.from = choice.to.addDays(1 - days);
        }
        const Parameter& parameter = shown();
        const TestKind family = kindOf(parameter).family();
        const Presentation& kind = presentationOf(family);
        m_listed = m_file.testsOf(family);
        std::erase_if(m_listed, [&](const TestEntry& entry) {
            return entry.test.takenAt.date < choice.from || !TimelineFilter{choice.place}.admits(entry.test);
        });
        m_history->present(kind.history(m_file, m_listed, parameter));
        m_reference->setWholeText(kind.describeTrendLimits(m_file, parameter));
        m_plot->present(trendFigure(m_file, parameter, choice));
        // Over years of clinic tests, single days cannot be told apart.
        const bool isOfHome = choice.place == TestPlace::Home || (!choice.place && choice.from.isValid());
        m_diary->presentUnder(m_plot->figure(), isOfHome ? m_file.diary : std::vector<SymptomDay>());
        showText(m_change, kind.describeTrend(m_file, parameter, choice.from, choice.to));
    }

    CaseFile m_file;
    std::vector<TestEntry> m_listed;
    QComboBox* m_kind = new QComboBox;
    QComboBox* m_index = new QComboBox;
    QComboBox* m_place = newPlaceChoice("trendPlace");
    QComboBox* m_scale = new QComboBox;
    QComboBox* m_period = new QComboBox;
    QLabel* m_change = newParagraph("yearlyChange", "card");
    ElidedLabel* m_reference = new ElidedLabel("trendReference", "quiet");
    PlotFrame* m_plot = new PlotFrame("trend", newTrendView());
    DiaryPlot* m_diary = new DiaryPlot;
    TableView* m_history = new TableView("history", Text::tr("All results"), TableView::Height::Scrolling);
};

} // namespace

Tab* newTrendsTab(Workspace& workspace)
{
    return new TrendsTab(workspace);
}

} // namespace pulmo::ui
