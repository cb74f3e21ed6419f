#include "app/workstation/importing/ColumnGrid.h"

#include "app/workstation/forms/Fields.h"
#include "core/records/Language.h"

#include <QHeaderView>

namespace pulmo::ui {
namespace {

enum GridRow { RoleRow, UnitRow, ScaleRow, ZeroRow, FirstValuesRow };

/// Each column has four fields, and a thousand of them would take seconds to make.
constexpr std::size_t mostGridColumns = 200;

} // namespace

ColumnGrid::ColumnGrid()
{
    setObjectName("columnGrid");
    setAccessibleName(tr("The first rows of the table"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerPixel);
    // Tab goes from field to field, and not through the cells.
    setTabKeyNavigation(false);
    setFocusPolicy(Qt::NoFocus);
    setWordWrap(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

void ColumnGrid::present(TableKind kind, const std::vector<MappedColumn>& columns, const std::vector<QStringList>& rows)
{
    m_kind = kind;
    m_columns = columns;
    m_fields.clear();
    setColumnCount(0);
    setRowCount(FirstValuesRow + static_cast<int>(rows.size()));
    setColumnCount(static_cast<int>(std::min(columns.size(), mostGridColumns)));
    QStringList rowLabels{tr("Holds"), tr("Unit"), tr("Scale"), tr("Zero")};
    for (int row = FirstValuesRow; row < rowCount(); ++row) {
        rowLabels << QString::number(row - FirstValuesRow + 1);
        setRowHeight(row, fontMetrics().height() + 4);
    }
    setVerticalHeaderLabels(rowLabels);
    QWidget* before = this;
    for (int column = 0; column < columnCount(); ++column) {
        const QString& heading = columns[static_cast<std::size_t>(column)].heading;
        const QString label = heading.isEmpty() ? tr("Column %1").arg(column + 1) : heading.left(40);
        setHorizontalHeaderItem(column, new QTableWidgetItem(label));
        addFields(column, label);
        for (int row = 0; row < rowCount(); ++row) {
            if (row >= FirstValuesRow) {
                setItem(row, column,
                        new QTableWidgetItem(rows[static_cast<std::size_t>(row - FirstValuesRow)].value(column)));
            } else {
                setTabOrder(std::exchange(before, cellWidget(row, column)), cellWidget(row, column));
                setRowHeight(row, m_fields.back().role->sizeHint().height() + 4);
            }
        }
        setColumnWidth(column, std::max(m_fields.back().role->sizeHint().width() + 16,
                                        horizontalHeader()->sectionSizeHint(column)));
    }
}

void ColumnGrid::addFields(int column, const QString& label)
{
    const MappedColumn& given = m_columns[static_cast<std::size_t>(column)];
    const Fields fields{new QComboBox, new QComboBox,
                        newField("", given.scale == 1 ? QString() : decimal(given.scale, 'g', 12), "1"),
                        newField("", given.zero == 0 ? QString() : decimal(given.zero, 'g', 12), "0")};
    fields.role->addItem(tr("Ignored"), QString());
    for (const ColumnRole& role : rolesOf(m_kind)) {
        fields.role->addItem(role.name, role.key);
    }
    fields.role->setCurrentIndex(std::max(0, fields.role->findData(given.role)));
    fields.role->setMaxVisibleItems(25);
    const auto place = [&](GridRow row, QWidget* field, const char* name) {
        field->setObjectName(name + QString::number(column + 1));
        field->setAccessibleName(QString("%1: %2").arg(label, verticalHeaderItem(row)->text()));
        setCellWidget(row, column, field);
    };
    place(RoleRow, fields.role, "role");
    place(UnitRow, fields.unit, "unit");
    place(ScaleRow, fields.scale, "scale");
    place(ZeroRow, fields.zero, "zero");
    offerUnits(fields, given.unit);
    connect(fields.role, &QComboBox::currentIndexChanged, this, [this, fields] {
        offerUnits(fields, fields.unit->currentText());
        emit edited();
    });
    connect(fields.unit, &QComboBox::currentIndexChanged, this, &ColumnGrid::edited);
    connect(fields.scale, &QLineEdit::textChanged, this, &ColumnGrid::edited);
    connect(fields.zero, &QLineEdit::textChanged, this, &ColumnGrid::edited);
    m_fields.push_back(fields);
}

/// Of several units none is chosen at first: an answer by default would be a guess.
void ColumnGrid::offerUnits(const Fields& fields, const QString& chosen)
{
    const ColumnRole role = findRole(m_kind, fields.role->currentData().toString()).value_or(ColumnRole());
    const QSignalBlocker quiet(fields.unit);
    fields.unit->clear();
    fields.unit->setPlaceholderText(role.units.isEmpty() ? QString() : tr("Choose…"));
    fields.unit->addItems(role.units);
    fields.unit->setCurrentIndex(role.units.size() == 1 ? 0 : static_cast<int>(role.units.indexOf(chosen)));
    fields.unit->setEnabled(!role.units.isEmpty());
    fields.scale->setEnabled(role.use == ColumnRole::Use::Signal);
    fields.zero->setEnabled(role.use == ColumnRole::Use::Signal);
}

void ColumnGrid::showScales(bool isShown)
{
    setRowHidden(ScaleRow, !isShown);
    setRowHidden(ZeroRow, !isShown);
    updateEditorGeometries();
}

std::vector<MappedColumn> ColumnGrid::columns() const
{
    std::vector<MappedColumn> all = m_columns;
    for (std::size_t i = 0; i < m_fields.size(); ++i) {
        const Fields& fields = m_fields[i];
        all[i] = {all[i].heading, fields.role->currentData().toString(), fields.unit->currentText()};
        if (!isRowHidden(ScaleRow) && fields.scale->isEnabled()) {
            all[i].scale = numberIn(fields.scale).value_or(1);
            all[i].zero = numberIn(fields.zero).value_or(0);
        }
    }
    return all;
}

} // namespace pulmo::ui
