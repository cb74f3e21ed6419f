#pragma once

#include "core/clinic/backup/WorkFolder.h"

#include <QStringList>

#include <variant>
#include <vector>

struct lxw_workbook;
struct lxw_worksheet;

namespace pulmo {

/// Nothing, a number, or text that stays text.
using SheetCell = std::variant<std::monostate, double, QString>;

/// An XLSX file of one sheet, which holds one row in memory.
class Workbook {
public:
    /// Its rows pass through a folder within `workPlace`.
    Workbook(const QString& workPlace, const QStringList& headings);
    ~Workbook();
    Workbook(const Workbook&) = delete;
    Workbook& operator=(const Workbook&) = delete;

    // Each throws Error.
    void add(const std::vector<SheetCell>& cells);
    QByteArray finish();

private:
    QString m_place;
    WorkFolder m_folder;
    QByteArray m_folderName;
    lxw_workbook* m_book = nullptr;
    lxw_worksheet* m_sheet = nullptr;
    unsigned m_rows = 0;
    qint64 m_cells = 0;
};

} // namespace pulmo
