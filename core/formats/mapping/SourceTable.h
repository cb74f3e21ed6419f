#pragma once

#include "core/formats/curves/Channels.h"
#include "core/formats/mapping/ColumnMapping.h"
#include "core/formats/text/TextDecoding.h"

namespace pulmo {

/// Any table, before it is known what it holds: delimited text, a sheet, or the channels of a recorder's file.
class SourceTable {
public:
    /// Goes by the mapping's sheet and header line, and by `sheet` before that. Throws InputError.
    explicit SourceTable(const QByteArray& bytes, const ColumnMapping& mapping = {}, const QString& sheet = {});

    const std::vector<Column>& columns() const { return m_layout.columns; }
    QStringList headings() const;
    /// As written, each with a cell for each column.
    std::vector<QStringList> firstRows(std::size_t most) const;
    /// As the file states it, apart from any column of times.
    std::optional<double> rateHz() const;
    /// Whether its format says where the headings are. It then holds only numbers.
    bool isRecorded() const { return !m_recorded.empty() || m_hasRecorderHeader; }
    /// From 1, or 0 if there is no header.
    int headerLine() const;

    /// Throws InputError.
    std::vector<Channels> blocks() const;
    /// Empty for a recorder's binary file.
    const DecodedText& decoded() const { return m_decoded; }
    const TableLayout& layout() const { return m_layout; }

private:
    void openText(std::optional<int> headerLine);

    DecodedText m_decoded;
    TableLayout m_layout;
    std::vector<Channels> m_recorded;
    bool m_hasRecorderHeader = false;
};

/// What the headings suggest, as a start for a person. A unit that the file does not state is left open.
ColumnMapping proposedMapping(const SourceTable& table, std::optional<TableKind> kind = {});

} // namespace pulmo
