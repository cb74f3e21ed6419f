#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/review/OcclusionTabs.h"
#include "core/records/Error.h"
#include "reports/figures/OcclusionFigures.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

#include <QListWidget>

namespace pulmo::ui {
namespace {

/// Overlays the subject's experiments.
class CompareTab final : public Tab {
public:
    explicit CompareTab(Workspace& workspace) : m_workspace(workspace)
    {
        m_list->setObjectName("experiments");
        m_list->setAccessibleName(Text::tr("Experiments to overlay"));
        m_list->setFrameShape(QFrame::NoFrame);
        m_list->setWordWrap(true);
        m_list->setSpacing(2);
        m_list->setSelectionMode(QAbstractItemView::NoSelection);
        auto* layout = new QGridLayout(this);
        layout->setContentsMargins(0, 6, 0, 2);
        layout->setHorizontalSpacing(18);
        auto* choice = new QVBoxLayout;
        choice->addWidget(
            newLabel(Text::tr("Experiments to overlay, each as the mean of its accepted occlusions"), "heading"));
        choice->addWidget(m_list, 1);
        layout->addWidget(m_plots[0], 0, 0);
        layout->addLayout(choice, 1, 0);
        layout->addWidget(m_plots[1], 0, 1);
        layout->addWidget(m_plots[2], 1, 1);
        for (const int i : {0, 1}) {
            layout->setRowStretch(i, 4 - i);
            layout->setColumnStretch(i, 1);
        }
        setFocusProxy(m_list);
        connect(m_list, &QListWidget::itemChanged, this, [this] { overlay(); });
    }

    void present(const CaseFile& file) override
    {
        const QString id = file.review.test.id;
        const std::vector<TestEntry> earlier = file.earlierTests();
        m_loaded = {{id, file.review}};
        std::vector<TestEntry> tests = file.comparableTests();
        std::erase_if(tests, [&](const TestEntry& entry) { return entry.test.id == id; });
        tests.insert(tests.begin(), {file.review.test, file.review.summary()});
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (const auto& [test, summary, isOutline] : tests) {
            auto* row = new QListWidgetItem(m_list);
            row->setData(Qt::UserRole, test.id);
            const std::optional<double> rint = summary.stages.pre.best[Quantity::RintA];
            row->setData(titleRole,
                         QString("%1 · %2").arg(
                             formatTime(test.takenAt),
                             rint ? QString("Rint A %1 %2").arg(formatValue(Quantity::RintA, rint), resistanceUnit)
                                  : Text::tr("no Rint")));
            row->setCheckState(test.id == id || (!earlier.empty() && test.id == earlier.front().test.id)
                                   ? Qt::Checked
                                   : Qt::Unchecked);
        }
        overlay();
    }

private:
    static constexpr int titleRole = Qt::UserRole + 1;

    void overlay()
    {
        const QSignalBlocker quiet(m_list);
        std::vector<Review> ticked;
        for (int position = 0; position < m_list->count(); ++position) {
            QListWidgetItem* row = m_list->item(position);
            const QString id = row->data(Qt::UserRole).toString();
            row->setText(row->data(titleRole).toString());
            if (row->checkState() != Qt::Checked) {
                continue;
            }
            try {
                if (!m_loaded.contains(id)) {
                    m_loaded.insert(id, m_workspace.clinic().open(id).review);
                }
                QStringList lines{row->text()};
                for (const Trial& trial : ticked.emplace_back(m_loaded.value(id)).test.trials) {
                    lines << (trial.run() && trial.run()->setup ? describeSettings(trial.run()->setup->settings)
                                                                : trial.source);
                }
                lines.removeDuplicates();
                row->setText(lines.join('\n'));
            } catch (const Error& damage) {
                row->setText(damage.message());
            }
        }
        for (std::size_t i = 0; i < m_plots.size(); ++i) {
            m_plots[i]->present(overlayFigure(ticked, static_cast<Overlay>(i)));
        }
    }

    Workspace& m_workspace;
    QHash<QString, Review> m_loaded;
    QListWidget* m_list = new QListWidget;
    std::array<PlotFrame*, 3> m_plots{new PlotFrame("overlaidPressure", newCurveView(nullptr)),
                                      new PlotFrame("overlaidResistance", newCurveView(nullptr)),
                                      new PlotFrame("overlaidReactance", newCurveView(nullptr))};
};

} // namespace

Tab* newCompareTab(Workspace& workspace)
{
    return new CompareTab(workspace);
}

} // namespace pulmo::ui
