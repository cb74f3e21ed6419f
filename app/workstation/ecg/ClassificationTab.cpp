#include "app/workstation/ecg/ModelPlots.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/lab/EcgLab.h"
#include "core/records/Strings.h"
#include "reports/wording/EcgText.h"
#include "reports/wording/ModelText.h"

#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

class ClassificationTab final : public Tab {
public:
    explicit ClassificationTab(Workspace& workspace) : m_workspace(workspace)
    {
        m_models->setObjectName("ecgModel");
        m_models->setAccessibleName(Text::tr("Model"));
        m_models->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        auto* words = new QWidget;
        auto* column = new QVBoxLayout(words);
        column->setContentsMargins({});
        column->setSpacing(8);
        column->addLayout(newHeadingBar(newLabel(Text::tr("Model"), "heading"), {newLabel(researchAid(), "badge")}));
        for (QWidget* part : std::initializer_list<QWidget*>{m_models, m_verdict, m_cautions, m_table, m_worth}) {
            column->addWidget(part);
        }
        column->addWidget(m_comment, 0, Qt::AlignLeft);
        column->addStretch();
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 8, 0, 2);
        layout->setSpacing(16);
        layout->addWidget(newScrollingColumn(words), 5);
        layout->addWidget(m_plots, 6);
        setFocusProxy(m_models);
        connect(m_models, &QComboBox::activated, this, [this] { showVerdict(); });
    }

    void present(const CaseFile& file) override
    {
        m_file = file;
        const QVariant chosen = m_models->currentData();
        const int count = m_models->count();
        m_models->clear();
        guarded(this, [this] {
            for (const ModelEntry& entry : EcgLab(m_workspace.clinic()).models()) {
                m_models->addItem(describeModelEntry(entry), entry.version);
            }
        });
        m_models->setCurrentIndex(count == m_models->count() ? std::max(0, m_models->findData(chosen)) : 0);
        m_models->setVisible(m_models->count() > 0);
        showVerdict();
    }

private:
    void showVerdict()
    {
        const EcgFeatures& features = m_file.review.ecg.features;
        QStringList cautions = leadCautionsOf(m_file.review);
        bool isClassified = false;
        try {
            if (m_models->count() == 0) {
                throw Error(Text::tr("There is no model yet. Label cases and train one on the ECG screen."));
            }
            EcgLab lab(m_workspace.clinic());
            m_trained = lab.model(m_models->currentData().toInt());
            m_result = classifyWith(m_trained, features, m_file.review.test.simulated);
            if (m_file.patient && lab.hasLabelledCase(m_file.patient->id)) {
                cautions << Text::tr(
                    "This patient is a labelled case. If the model learnt from them, its verdict proves nothing.");
            }
            m_verdict->setText(describeVerdict(m_trained, m_result));
            m_table->present(verdictTable(m_trained, m_result));
            isClassified = true;
        } catch (const Error& error) {
            m_verdict->setText(error.message());
        }
        const bool isTold = isClassified && !m_result.cannotTell;
        setRole(m_verdict, isTold && !m_result.isFar ? "card" : "notice");
        showText(m_cautions, cautions.join(' '));
        showText(m_worth, isClassified ? describeValidation(m_trained) : QString());
        m_table->setVisible(isTold);
        m_comment->setVisible(isTold);
        m_plots->present(isClassified ? &m_trained : nullptr, &features, isTold ? &m_result : nullptr);
    }

    void addComment()
    {
        m_workspace.clinic().addComment(
            m_file.review.test.id,
            joinPresent({Text::tr("%1 (ECG model %2):").arg(researchAid()).arg(m_models->currentData().toInt()),
                         m_verdict->text(), m_cautions->text(), m_worth->text()},
                        " "));
        emit m_workspace.announced(Text::tr("Added to the comments"));
        emit m_workspace.changed();
    }

    Workspace& m_workspace;
    CaseFile m_file;
    TrainedModel m_trained;
    EcgVerdict m_result;
    QComboBox* m_models = new QComboBox;
    QLabel* m_verdict = newParagraph("ecgVerdict", "card");
    QLabel* m_cautions = newParagraph("verdictCautions", "notice");
    TableView* m_table = new TableView("posteriors", Text::tr("Posteriors"), TableView::Height::AllRows);
    QLabel* m_worth = newParagraph("modelWorth", "quiet");
    QPushButton* m_comment = newAction(
        Text::tr("Add it to the comments"), "commentVerdict", [this] { addComment(); }, {}, "compact");
    ModelPlots* m_plots = new ModelPlots;
};

} // namespace

Tab* newClassificationTab(Workspace& workspace)
{
    return new ClassificationTab(workspace);
}

} // namespace pulmo::ui
