#pragma once

#include "reports/exports/workbook/Workbook.h"

#include <optional>

namespace pulmo {

/// The cells of one row, and if asked their headings, so that the two cannot come apart.
class SheetRow {
public:
    explicit SheetRow(QStringList* headings = nullptr) : m_headings(headings) {}

    /// Its heading is `name`, the ending and `suffix`.
    void add(std::string_view name, SheetCell cell, std::string_view suffix = {});
    /// To four decimals, which is far finer than any instrument and halves the file.
    void addRounded(std::string_view name, std::optional<double> value, std::string_view suffix = {});
    /// Such as "_post", for the cells that follow.
    void setEnding(std::string_view ending) { m_ending = ending; }

    const std::vector<SheetCell>& cells() const { return m_cells; }

private:
    QStringList* m_headings;
    std::string_view m_ending;
    std::vector<SheetCell> m_cells;
};

/// A table as XLSX if `path` ends so, and else as CSV. Each method throws Error.
class SheetFile {
public:
    /// A workbook's rows pass through a folder beside that archive.
    SheetFile(const QString& path, const QString& archiveAddress, const QStringList& headings);

    void add(const SheetRow& row);
    int rowCount() const { return m_rowCount; }
    /// The whole file, which is yet to be written.
    QByteArray finish();

private:
    std::optional<Workbook> m_book;
    QByteArray m_csv;
    int m_rowCount = 0;
};

} // namespace pulmo
