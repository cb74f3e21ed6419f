#pragma once

#include "app/workstation/forms/Fields.h"
#include "app/workstation/importing/ColumnGrid.h"
#include "app/workstation/importing/MappingPreview.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/Clinic.h"

#include <QCheckBox>
#include <QSpinBox>
#include <QTimer>

namespace pulmo::ui {

/// Shows the first rows of any table, lets the user say what each column is, and draws what comes of it.
class MappingDialog : public QDialog {
    Q_OBJECT

public:
    /// Starts from the options' mapping, if they have one. Throws Error for a file that is no table.
    MappingDialog(QWidget* parent, Clinic& clinic, const QString& path, const ReadOptions& options);

    /// Says why the dialog has opened by itself.
    void explain(const QString& cause);
    /// Once the dialog is accepted.
    std::shared_ptr<const ColumnMapping> mapping() const { return m_accepted; }
    void accept() override;

private:
    void buildLayout(const QString& fileName);
    void connectFields();
    void openTable(const ColumnMapping& place);
    void showMapping(const ColumnMapping& mapping);
    ColumnMapping mappingInFields() const;
    void redraw();
    void showPreview(MappingPreview preview);
    void listSaved(const QString& chosen);
    void takeSaved();
    void renameSaved();
    void deleteSaved();
    void propose(std::optional<TableKind> kind);
    /// False if the user would rather not replace a mapping.
    bool save(const ColumnMapping& mapping);
    QWidget* owner() { return isVisible() ? this : parentWidget(); }

    Clinic& m_clinic;
    ReadOptions m_options;
    QByteArray m_bytes;
    std::shared_ptr<const SourceTable> m_table;
    std::vector<QStringList> m_rows;
    std::optional<int> m_headerLine;
    std::vector<ColumnMapping> m_saved;
    std::shared_ptr<const ColumnMapping> m_accepted;
    bool m_isRead = false;
    bool m_isFilling = false;
    QTimer m_typingPause;

    QLabel* m_cause = newParagraph("mappingCause", "card");
    QComboBox* m_kind = new QComboBox;
    QSpinBox* m_header = new QSpinBox;
    QComboBox* m_savedChoice = new QComboBox;
    QPushButton* m_rename = newButton(tr("Re&name…"), "renameMapping");
    QPushButton* m_delete = newButton(tr("&Delete…"), "deleteMapping");
    ColumnGrid* m_grid = new ColumnGrid;
    QFormLayout* m_form = new QFormLayout;
    QCheckBox* m_scaled = new QCheckBox(tr("The values are &volts or counts"));
    QLabel* m_scaleHint = newParagraph("scaleHint", "quiet");
    QLineEdit* m_rate = newNumberField("rate", {});
    QComboBox* m_direction = new QComboBox;
    QComboBox* m_dateOrder = new QComboBox;
    QLineEdit* m_name = newField("mappingName", {}, tr("Leave empty to use it once"));
    PlotFrame* m_plot = new PlotFrame("mappedPlot", newCurveView(nullptr));
    TableView* m_list = new TableView("mappedRows", tr("The rows as they are read"), TableView::Height::Scrolling);
    QLabel* m_summary = newParagraph("mappedSummary");
    QPushButton* m_apply = newButton(tr("Apply"), "accept");
};

} // namespace pulmo::ui
