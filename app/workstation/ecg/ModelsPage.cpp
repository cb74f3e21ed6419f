#include "app/workstation/common/Background.h"
#include "app/workstation/common/Reloader.h"
#include "app/workstation/ecg/EcgScreen.h"
#include "app/workstation/ecg/ModelPlots.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/lab/EcgLab.h"
#include "reports/exports/OutputFile.h"
#include "reports/wording/EcgText.h"
#include "reports/wording/ModelText.h"

#include <QFileDialog>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

class ModelsPage final : public QWidget {
public:
    explicit ModelsPage(Workspace& workspace) : m_workspace(workspace), m_lab(workspace.clinic())
    {
        m_models->setObjectName("ecgModels");
        m_models->setAccessibleName(Text::tr("Model"));
        m_models->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        m_method->setAccessibleName(Text::tr("Method"));
        auto* bar = new QHBoxLayout;
        bar->addWidget(m_models);
        bar->addWidget(newLabel(researchAid(), "badge"), 0, Qt::AlignVCenter);
        bar->addStretch();
        for (QWidget* part : std::initializer_list<QWidget*>{
                 newAction(
                     Text::tr("Load…"), "loadModel", [this] { load(); }, "import"),
                 m_save, m_method,
                 newAction(
                     Text::tr("&Train"), "train", [this] { train(); }, "start", "primary")}) {
            bar->addWidget(part);
        }
        auto* words = new QWidget;
        auto* column = new QVBoxLayout(words);
        column->setContentsMargins({});
        column->setSpacing(10);
        for (QWidget* part : std::initializer_list<QWidget*>{m_worth, m_matrix, m_leads, m_functions}) {
            column->addWidget(part);
        }
        column->addStretch();
        auto* page = new QWidget;
        auto* columns = new QHBoxLayout(page);
        columns->setContentsMargins({});
        columns->setSpacing(18);
        columns->addWidget(newScrollingColumn(words), 2);
        columns->addWidget(m_plots, 3);
        auto* empty = new EmptyState;
        empty->setTexts(
            Text::tr("No model has been trained"),
            Text::tr("Label ECGs under Groups and cases, and press Train. Each training is kept as a new version.\nA "
                     "model knows only its own groups, and is worth what its cross-validation shows."));
        m_pages->addWidget(empty);
        m_pages->addWidget(page);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 8, 0, 0);
        layout->addLayout(bar);
        layout->addWidget(m_pages, 1);
        connect(m_models, &QComboBox::activated, this, [this] { guarded(this, [this] { showModel(); }); });
        connect(&m_plots->leadChoice(), &QComboBox::currentIndexChanged, this,
                [this] { m_functions->present(functionTable(m_trained, m_plots->lead())); });
        new Reloader(this, workspace, [this](bool /*elsewhere*/) { reload(); });
    }

private:
    /// Models never change, so only a new one is a reason to leave the one in view.
    void reload()
    {
        const std::vector<ModelEntry> entries = m_lab.models();
        m_models->setVisible(!entries.empty());
        m_save->setEnabled(!entries.empty());
        if (std::ssize(entries) != m_models->count()) {
            m_models->clear();
            for (const ModelEntry& entry : entries) {
                m_models->addItem(describeModelEntry(entry), entry.version);
            }
        }
        if (!entries.empty()) {
            showModel();
        }
    }

    void showModel()
    {
        m_pages->setCurrentIndex(0);
        m_trained = m_lab.model(m_models->currentData().toInt());
        m_worth->setText(describeValidation(m_trained));
        setRole(m_worth, m_trained.validation.accuracyLow > m_trained.validation.largestGroupRate ? "card" : "notice");
        m_matrix->present(matrixTable(m_trained));
        m_leads->present(leadModelTable(m_trained));
        m_functions->present(functionTable(m_trained, m_plots->lead()));
        for (TableView* table : {m_leads, m_functions}) {
            table->setVisible(m_trained.model.method == EcgMethod::Paper);
        }
        m_plots->present(&m_trained, nullptr, nullptr);
        m_pages->setCurrentIndex(1);
    }

    void train()
    {
        QStringList leftOut;
        runInBackground(this, Text::tr("Training and cross-validating…"),
                        [&leftOut, sessionToken = m_workspace.clinic().sessionToken(),
                         method = choiceIn<EcgMethod>(m_method).value()](const Progress& progress) {
                            Clinic clinic(sessionToken);
                            leftOut = EcgLab(clinic).train(method, progress).leftOut;
                        });
        emit m_workspace.changed();
        if (!leftOut.isEmpty()) {
            showMessage(this, Text::tr("Cases that were left out"), firstLines(leftOut));
        }
    }

    void save()
    {
        if (const QString path = askExportPath(this, Text::tr("Save the model"),
                                               "ecg-model-" + m_models->currentData().toString(), "json");
            !path.isEmpty()) {
            writeOutputFile(path, m_trained.toFile());
        }
    }

    void load()
    {
        if (const QString path = QFileDialog::getOpenFileName(this, Text::tr("Load a model"), QDir::homePath());
            !path.isEmpty()) {
            try {
                m_lab.addModel(TrainedModel::fromFile(loadFile(path, modelSizeLimit)));
            } catch (const Error& error) {
                throw Error(QString("%1: %2").arg(QFileInfo(path).fileName(), error.message()));
            }
            emit m_workspace.changed();
        }
    }

    Workspace& m_workspace;
    EcgLab m_lab;
    TrainedModel m_trained;
    QComboBox* m_models = new QComboBox;
    QComboBox* m_method = newChoice<EcgMethod>("ecgMethod", {});
    QPushButton* m_save = newAction(
        Text::tr("Save…"), "saveModel", [this] { save(); }, "export");
    QStackedWidget* m_pages = new QStackedWidget;
    QLabel* m_worth = newParagraph("validation", "card");
    TableView* m_matrix = new TableView("matrix", Text::tr("Classification matrix"), TableView::Height::AllRows);
    TableView* m_leads = new TableView("leadModels", Text::tr("Each lead's model"), TableView::Height::AllRows);
    TableView* m_functions =
        new TableView("functions", Text::tr("Classification functions"), TableView::Height::AllRows);
    ModelPlots* m_plots = new ModelPlots;
};

} // namespace

QWidget* newModelsPage(Workspace& workspace)
{
    return new ModelsPage(workspace);
}

} // namespace pulmo::ui
