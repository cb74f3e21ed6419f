// What the dialog shows. What it does is in MappingDialog.cpp.
#include "app/workstation/importing/MappingDialog.h"
#include "core/records/Language.h"

#include <QScopedValueRollback>
#include <QScreen>

namespace pulmo::ui {
namespace {

void addLabelled(QBoxLayout& row, const QString& label, QWidget* field)
{
    auto* text = new QLabel(label);
    text->setBuddy(field);
    field->setAccessibleName(QString(label).remove('&'));
    row.addWidget(text);
    row.addWidget(field);
}

/// For a choice of "not said", then a first and a second answer.
int positionOfAnswer(bool isSaid, bool isSecond)
{
    return isSaid ? 1 + static_cast<int>(isSecond) : 0;
}

} // namespace

void MappingDialog::buildLayout(const QString& fileName)
{
    setObjectName("mappingDialog");
    setWindowTitle(tr("The columns of %1").arg(fileName));
    m_kind->setObjectName("tableKind");
    for (const auto& entry : keysOf(TableKind{})) {
        m_kind->addItem(nameOf(entry.first), keyText(entry.first));
    }
    m_header->setObjectName("headerLine");
    m_header->setRange(0, 400);
    m_header->setSpecialValueText(tr("None"));
    m_header->setKeyboardTracking(false);
    m_savedChoice->setObjectName("savedMapping");
    m_savedChoice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_savedChoice->setMinimumContentsLength(16);
    m_scaled->setObjectName("scaled");
    m_scaleHint->setText(tr("Value in the unit = (reading − zero) × scale."));
    m_direction->setObjectName("direction");
    m_direction->addItems({tr("By the shape of the recording"), tr("Positive"), tr("Negative")});
    m_dateOrder->setObjectName("dateOrder");
    m_dateOrder->addItems(
        {tr("As the dates show"), tr("Day first: 03/04 is 3 April"), tr("Month first: 03/04 is 4 March")});
    m_name->setMaxLength(longestMappingName);
    m_cause->hide();

    auto* top = new QHBoxLayout;
    top->setSpacing(8);
    addLabelled(*top, tr("The table &holds"), m_kind);
    top->addSpacing(10);
    addLabelled(*top, tr("&Line of headings"), m_header);
    top->addStretch();
    addLabelled(*top, tr("Saved &mapping"), m_savedChoice);
    top->addWidget(m_rename);
    top->addWidget(m_delete);

    m_form->setSpacing(8);
    m_scaled->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_form->addRow(m_scaled);
    m_form->addRow(m_scaleHint);
    addField(*m_form, tr("Samples a second"), m_rate);
    addField(*m_form, tr("Breathing out is"), m_direction);
    addField(*m_form, tr("Dates"), m_dateOrder);
    addField(*m_form, tr("&Save the mapping as"), m_name);
    QLabel* savedHint = newParagraph("savedHint", "quiet");
    savedHint->setText(tr("A saved mapping reads every file with these headings, here, on the command line and in the "
                          "watched folder."));
    m_form->addRow(savedHint);
    auto* result = new QVBoxLayout;
    result->addWidget(m_plot, 1);
    result->addWidget(m_list, 1);
    auto* lower = new QHBoxLayout;
    lower->setSpacing(20);
    lower->addLayout(m_form, 2);
    lower->addLayout(result, 3);

    QPushButton* cancel = newButton(tr("Cancel"), "cancel");
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(8);
    buttons->addWidget(m_summary, 1);
    buttons->addWidget(m_apply);
    buttons->addWidget(cancel);

    auto* sheet = new QFrame;
    sheet->setObjectName("sheet");
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins(16, 14, 16, 12);
    column->setSpacing(10);
    column->addWidget(m_cause);
    column->addLayout(top);
    column->addWidget(m_grid, 4);
    column->addLayout(lower, 5);
    column->addLayout(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(sheet);
    m_apply->setDefault(true);
    resize(QSize(1120, 690).boundedTo(screen()->availableSize() * 0.92));
}

void MappingDialog::explain(const QString& cause)
{
    showText(m_cause, cause);
}

void MappingDialog::showMapping(const ColumnMapping& mapping)
{
    const std::vector<const MappedColumn*> places = mapping.placesAmong(m_table->headings());
    std::vector<MappedColumn> columns;
    for (std::size_t i = 0; i < places.size(); ++i) {
        columns.push_back(places[i] != nullptr ? *places[i] : MappedColumn());
        columns.back().heading = m_table->columns()[i].title;
    }
    const QScopedValueRollback filling(m_isFilling, true);
    m_kind->setCurrentIndex(m_kind->findData(keyText(mapping.kind)));
    m_header->setValue(m_table->headerLine());
    m_header->setEnabled(!m_table->isRecorded());
    m_header->setSpecialValueText(m_table->isRecorded() ? "–" : tr("None"));
    m_grid->present(mapping.kind, columns, m_rows);
    const auto isScaled = [](const MappedColumn& column) { return column.scale != 1 || column.zero != 0; };
    m_scaled->setChecked(std::ranges::any_of(columns, isScaled));
    m_grid->showScales(m_scaled->isChecked());
    const std::optional<double> statedHz = m_table->rateHz();
    m_rate->setText(mapping.rateHz && !statedHz ? decimal(*mapping.rateHz, 'g', 10) : QString());
    m_rate->setEnabled(!statedHz);
    m_rate->setPlaceholderText(statedHz ? tr("%1, as the file says").arg(decimal(*statedHz))
                                        : tr("Only if the file has no times"));
    m_direction->setCurrentIndex(
        positionOfAnswer(mapping.expirationNegative.has_value(), mapping.expirationNegative == true));
    m_dateOrder->setCurrentIndex(
        positionOfAnswer(mapping.dateOrder.has_value(), mapping.dateOrder == DateOrder::MonthFirst));
    m_form->setRowVisible(m_scaled, !mapping.isOfList());
    m_form->setRowVisible(m_scaleHint, m_scaled->isChecked());
    m_form->setRowVisible(m_rate, !mapping.isOfList());
    m_form->setRowVisible(m_direction, !mapping.isOfList() && mapping.kind != TableKind::Ecg);
    m_plot->setVisible(!mapping.isOfList());
    m_list->setVisible(mapping.isOfList());
}

ColumnMapping MappingDialog::mappingInFields() const
{
    ColumnMapping mapping;
    mapping.name = m_name->text().simplified();
    mapping.kind = choiceIn<TableKind>(m_kind).value_or(TableKind::Curve);
    mapping.columns = m_grid->columns();
    mapping.headerLine = m_headerLine;
    mapping.sheet = m_table->decoded().sheet;
    mapping.rateHz = mapping.isOfList() ? std::nullopt : numberIn(m_rate);
    if (!m_direction->isHidden() && m_direction->currentIndex() > 0) {
        mapping.expirationNegative = m_direction->currentIndex() == 2;
    }
    if (m_dateOrder->currentIndex() > 0) {
        mapping.dateOrder = m_dateOrder->currentIndex() == 2 ? DateOrder::MonthFirst : DateOrder::DayFirst;
    }
    return mapping;
}

void MappingDialog::showPreview(MappingPreview preview)
{
    m_isRead = preview.isRead;
    m_summary->setText(preview.summary);
    setRole(m_summary, preview.isRead ? "heading" : "notice");
    m_list->setEmptyText(tr("The rows appear here once the columns are assigned."));
    if (preview.rows.columns.empty()) {
        preview.rows.columns.push_back({tr("Preview"), false});
    }
    m_list->present(preview.rows);
    m_plot->present(std::move(preview.figure));
}

} // namespace pulmo::ui
