#pragma once

#include "app/workstation/forms/Fields.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/importing/ImportBatch.h"
#include "core/formats/mapping/ColumnMapping.h"

#include <QCheckBox>
#include <QTimer>

namespace pulmo::ui {

/// Null if none fits, or if several do. The file is looked at on another thread.
std::shared_ptr<const ColumnMapping> savedMappingFor(QWidget* parent, const QString& path,
                                                     const std::vector<ColumnMapping>& saved);

/// Shows what each file holds and where it would go, asks what it leaves open, and only then stores.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Bare curves are offered to `patient`. A table is read by the mapping that is `chosen` for it, or else by a saved
    /// one with its headings. Throws Error if the archive cannot be read.
    ImportDialog(QWidget* parent, Clinic& clinic, const QStringList& paths, std::optional<Patient> patient,
                 const MappingsByPath& chosen = {});

    /// What became of each test, once the dialog is accepted.
    const std::vector<BatchResult>& results() const { return m_results; }
    /// A line for each file or test that was not stored.
    QStringList leftOut() const;
    void accept() override;

signals:
    /// The user has said that a file is a diary or a list of patients, so it leaves this dialog.
    void listFound(const QString& path, const pulmo::ReadOptions& options);

private:
    struct Row {
        std::size_t file = 0;
        std::optional<std::size_t> result;
    };

    void buildLayout();
    void readFiles(const std::vector<std::size_t>& which);
    void run(BatchMode mode);
    void preview();
    /// Asks if the last preview would change a signed test. False if the user declines.
    bool settleSignedTests();
    void offerSameDayTest();
    void showRows();
    void showSelected();
    void setPatient(std::optional<Patient> patient, std::optional<double> heightCm);
    void choosePatient();
    void answerSelected();
    void assignColumns();
    void readAsOcclusions();
    void readAsBreathing();
    void readAs(Manoeuvre manoeuvre);
    void toggleStage();
    std::optional<Row> selected() const;
    CurveDetails details() const;

    Clinic& m_clinic;
    std::vector<BatchFile> m_files;
    QStringList m_passedOver;
    std::optional<Patient> m_patient;
    std::optional<double> m_ageYears;
    std::vector<BatchResult> m_results;
    std::vector<Row> m_rows;
    QTimer m_typingPause;

    TableView* m_table = new TableView("files", tr("Files to import"), TableView::Height::Scrolling);
    PlotFrame* m_plot = new PlotFrame("previewLoop", newCurveView(nullptr));
    QLabel* m_notes = newParagraph("previewNotes", "quiet");
    QPushButton* m_answer = newButton({}, "answerQuestion");
    QPushButton* m_columns = newButton(tr("Assign the col&umns…"), "assignColumns");
    QPushButton* m_asOcclusions = newButton(tr("&Read as pressure and flow…"), "readAsOcclusions");
    QPushButton* m_asBreathing = newButton(tr("Read as tidal &breathing"), "readAsBreathing");
    QPushButton* m_stage = newButton({}, "toggleStage");
    QCheckBox* m_slow = new QCheckBox(tr("S&low manoeuvre"));
    QCheckBox* m_mvv = new QCheckBox("MVV");
    QWidget* m_curveForm = new QWidget;
    ElidedLabel* m_patientName = new ElidedLabel("chosenPatient", "heading");
    QCheckBox* m_oneTest = new QCheckBox(tr("The curves are trials of &one test"));
    QCheckBox* m_addToTest = new QCheckBox;
    QString m_sameDayTest;
    bool m_addToTestChosen = false;
    IfSigned m_ifSigned = IfSigned::Refuse;
    QLineEdit* m_date = newDateField("testDate", QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm"));
    QLineEdit* m_height = newNumberField("height", {});
    BronchodilatorFields* m_bronchodilator = new BronchodilatorFields({});
    QLabel* m_error = newParagraph("error", "error");
    QPushButton* m_import = newButton(tr("Import"), "accept");
};

} // namespace pulmo::ui
