#include "app/workstation/ecg/MedianBeatView.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/TableView.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/tests/EcgBounds.h"
#include "core/records/Strings.h"
#include "reports/ecg/IntervalText.h"

#include <QComboBox>

namespace pulmo::ui {
namespace {

class IntervalsTab final : public Tab {
public:
    explicit IntervalsTab(Workspace& workspace) : m_workspace(workspace)
    {
        m_lead->setObjectName("medianLead");
        m_lead->setAccessibleName(Text::tr("Lead"));
        m_lead->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        m_gain->setAccessibleName(Text::tr("Gain"));
        for (const double mv : {0.5, 1.0, 3.0}) {
            m_gain->addItem(Text::tr("±%1 mV").arg(decimal(mv)), mv);
        }
        m_gain->setCurrentIndex(1);
        m_bound->setObjectName("bound");
        m_bound->setAccessibleName(Text::tr("Bound"));
        for (const WaveBound bound : allWaveBounds) {
            m_bound->addItem(nameOf(bound));
        }
        layOut();
        m_view->onChanged = [this] { showValues(); };
        connect(m_lead, &QComboBox::currentIndexChanged, this,
                [this] { m_view->showLead(m_lead->currentData().toString().toStdString()); });
        connect(m_gain, &QComboBox::currentIndexChanged, this,
                [this] { m_view->setHeightMv(m_gain->currentData().toDouble()); });
        connect(m_bound, &QComboBox::currentIndexChanged, this,
                [this](int index) { m_view->choose(allWaveBounds.at(static_cast<std::size_t>(index))); });
    }

    void present(const CaseFile& file) override
    {
        const Test& test = file.review.test;
        // A reload for some other change must not take away what is being moved.
        if (test.id == m_test.id && test.revision == m_test.revision) {
            return;
        }
        m_test = test;
        m_stored = file.review.ecg.measurement ? file.review.ecg.measurement : std::make_shared<EcgMeasurement>();
        const bool isEditable =
            !m_stored->beat.leads.empty() && m_workspace.clinic().may(Right::Decide, test.patientId);
        m_facts->setWholeText(describeMedianBeat(m_stored->beat));
        m_editing->setVisible(isEditable);
        listLeads();
        m_view->present(m_stored, isEditable);
    }

private:
    void layOut()
    {
        m_editing->setObjectName("boundControls");
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(m_bound);
        buttons->addWidget(m_toggle);
        buttons->addStretch();
        for (QPushButton* button : {m_automatic, m_discard, m_save}) {
            buttons->addWidget(button);
        }
        auto* editing = new QVBoxLayout(m_editing);
        editing->setContentsMargins({});
        editing->addWidget(m_hint);
        editing->addLayout(buttons);
        auto* side = new QWidget;
        side->setFixedWidth(320);
        auto* values = new QVBoxLayout(side);
        values->setContentsMargins({});
        values->addWidget(m_table);
        values->addWidget(m_cautions);
        values->addStretch();
        auto* columns = new QHBoxLayout;
        columns->addWidget(m_view, 1);
        columns->addWidget(side);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 8, 0, 2);
        layout->addLayout(newHeadingBar(m_facts, {m_lead, m_gain}));
        layout->addLayout(columns, 1);
        layout->addWidget(m_editing);
        setFocusProxy(m_view);
    }

    void listLeads()
    {
        const QVariant shown = m_lead->currentData();
        m_lead->clear();
        m_lead->addItem(Text::tr("All leads"), QString());
        for (const MedianLead& lead : m_stored->beat.leads) {
            const QString name = toQString(lead.name);
            m_lead->addItem(lead.state == LeadState::Derived ? Text::tr("%1, derived").arg(name) : name, name);
        }
        m_lead->setCurrentIndex(std::max(0, m_lead->findData(shown)));
    }

    MovedBounds moved() const { return movedOf(m_stored->beat, m_view->bounds()); }

    void showValues()
    {
        EcgMeasurement shown = *m_stored;
        shown.bounds = m_view->bounds();
        shown.intervals = intervalsOf(shown.beat, shown.bounds);
        m_table->present(intervalTable(shown.intervals, m_test));
        showText(m_cautions, intervalCautionsOf(shown, m_test).join(' '));
        m_view->setAccessibleDescription(describeIntervals(shown.intervals));

        const bool isUnsaved = moved() != movedOf(m_stored->beat, m_stored->bounds);
        m_bound->setCurrentIndex(static_cast<int>(m_view->chosen()));
        m_toggle->setText(shown.bounds[m_view->chosen()].value ? Text::tr("Remove") : Text::tr("Place"));
        m_save->setEnabled(isUnsaved);
        m_discard->setEnabled(isUnsaved);
        m_automatic->setEnabled(!moved().atS.empty());
        m_hint->setText(isUnsaved ? Text::tr("Not saved yet. The report still has the former values.")
                                  : Text::tr("Drag a bound, or choose it with ↑ ↓ and move it with ← →. Shift moves "
                                             "it by 10 ms."));
        setRole(m_hint, isUnsaved ? "heading" : "quiet");
    }

    void save()
    {
        moveEcgBounds(m_workspace.clinic(), m_test, moved());
        m_save->setEnabled(false);
        emit m_workspace.changed();
    }

    Workspace& m_workspace;
    Test m_test;
    std::shared_ptr<const EcgMeasurement> m_stored = std::make_shared<EcgMeasurement>();
    ElidedLabel* m_facts = new ElidedLabel("medianFacts", "heading");
    QComboBox* m_lead = new QComboBox;
    QComboBox* m_gain = new QComboBox;
    MedianBeatView* m_view = new MedianBeatView;
    TableView* m_table = new TableView("intervals", Text::tr("Intervals"), TableView::Height::AllRows);
    QLabel* m_cautions = newParagraph("intervalCautions", "notice");
    QWidget* m_editing = new QWidget;
    QLabel* m_hint = newParagraph("boundHint", "quiet");
    QComboBox* m_bound = new QComboBox;
    QPushButton* m_toggle = newAction(Text::tr("Remove"), "toggleBound", [this] { m_view->toggleChosen(); });
    QPushButton* m_automatic =
        newAction(Text::tr("Automatic bounds"), "automaticBounds", [this] { m_view->setBounds(m_stored->automatic); });
    QPushButton* m_discard = newAction(Text::tr("Undo"), "undoBounds", [this] { m_view->setBounds(m_stored->bounds); });
    QPushButton* m_save = newAction(
        Text::tr("Save bounds"), "saveBounds", [this] { save(); }, {}, "primary");
};

} // namespace

Tab* newIntervalsTab(Workspace& workspace)
{
    return new IntervalsTab(workspace);
}

} // namespace pulmo::ui
