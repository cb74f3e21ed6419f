#pragma once

#include "core/formats/mapping/SourceTable.h"

#include <QTableWidget>

class QComboBox;
class QLineEdit;

namespace pulmo::ui {

/// The first rows of a table, under fields that say what each column is.
class ColumnGrid : public QTableWidget {
    Q_OBJECT

public:
    ColumnGrid();

    /// `columns` has one for each of the table's.
    void present(TableKind kind, const std::vector<MappedColumn>& columns, const std::vector<QStringList>& rows);
    void showScales(bool isShown);
    /// Throws Error for a scale or a zero that is no number.
    std::vector<MappedColumn> columns() const;

signals:
    void edited();

private:
    struct Fields {
        QComboBox* role = nullptr;
        QComboBox* unit = nullptr;
        QLineEdit* scale = nullptr;
        QLineEdit* zero = nullptr;
    };

    void addFields(int column, const QString& label);
    void offerUnits(const Fields& fields, const QString& chosen);

    TableKind m_kind = TableKind::Curve;
    std::vector<MappedColumn> m_columns;
    std::vector<Fields> m_fields;
};

} // namespace pulmo::ui
