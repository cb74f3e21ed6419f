#include "core/formats/mapping/SourceTable.h"

#include "core/formats/FileFormats.h"
#include "core/formats/curves/CurvePreamble.h"
#include "core/formats/curves/ListedBlows.h"
#include "core/formats/curves/TableChannels.h"
#include "core/formats/mapping/AnyLayout.h"
#include "core/formats/recorders/LvmReader.h"
#include "core/formats/recorders/TdmsReader.h"
#include "core/formats/recorders/VentilatorLog.h"
#include "core/formats/text/RecorderHeaders.h"
#include "core/formats/text/RowSplitter.h"
#include "core/formats/text/XmlTree.h"
#include "core/records/Language.h"

#include <cmath>

namespace pulmo {
namespace {

InputError noTableToMap()
{
    return InputError(Text::tr("this file is no table, so it has no columns to assign"));
}

/// A message, a sound or an ECG's own format. A workbook is a ZIP file.
bool hasReaderOfItsOwn(const QByteArray& bytes)
{
    return !bytes.startsWith("PK") && std::ranges::any_of(fileFormats(), [&](const FileFormat& format) {
        const ByteReader* reader = std::get_if<ByteReader>(&format.reader);
        return reader != nullptr && reader->recognises(bytes);
    });
}

DecodedText decodeSheet(const QByteArray& bytes, const QString& sheet, const QString& usualSheet)
{
    try {
        return decodeTable(bytes, sheet);
    } catch (const InputError& refusal) {
        if (refusal.question() != Question::Sheet || !sheet.isEmpty() || usualSheet.isEmpty()) {
            throw;
        }
        return decodeTable(bytes, usualSheet);
    }
}

} // namespace

SourceTable::SourceTable(const QByteArray& bytes, const ColumnMapping& mapping, const QString& sheet)
{
    if (isTdms(bytes)) {
        m_recorded = tdmsChannels(bytes);
    } else if (hasReaderOfItsOwn(bytes)) {
        throw noTableToMap();
    } else if (bytes.size() > runSizeLimit) {
        throw InputError(Text::tr("the file is larger than the limit of %1 MiB for its kind").arg(runSizeLimit >> 20));
    } else {
        m_decoded = decodeSheet(bytes, sheet, mapping.sheet);
        openText(mapping.headerLine);
    }
    if (!m_recorded.empty()) {
        m_layout.columns = m_recorded.front().columns;
    }
}

void SourceTable::openText(std::optional<int> headerLine)
{
    const QString& text = m_decoded.text;
    const QStringView start = QStringView(text).left(4096);
    if (isXml(start)) {
        throw noTableToMap();
    }
    if (isLvm(start)) {
        m_recorded = {lvmChannels(text)};
    } else if (isVentilatorLog(start)) {
        m_recorded = {ventilatorChannels(text)};
    } else if (std::optional<TableLayout> layout = recorderLayout(text)) {
        m_layout = std::move(*layout);
        m_hasRecorderHeader = true;
    } else if (m_recorded = listedBlows(text); m_recorded.empty()) {
        m_layout = findAnyTable(text, headerLine);
    }
}

QStringList SourceTable::headings() const
{
    QStringList titles;
    for (const Column& column : columns()) {
        titles << column.title;
    }
    return titles;
}

int SourceTable::headerLine() const
{
    return m_layout.hasHeader ? static_cast<int>(QStringView(m_decoded.text).first(m_layout.start).count('\n')) + 1 : 0;
}

std::optional<double> SourceTable::rateHz() const
{
    return m_recorded.empty() ? CurvePreamble(m_decoded.text.left(m_layout.start)).rateHz() : m_recorded.front().rateHz;
}

std::vector<QStringList> SourceTable::firstRows(std::size_t most) const
{
    const QStringList empty(std::ssize(columns()));
    std::vector<QStringList> rows;
    for (qsizetype column = 0; !m_recorded.empty() && column < empty.size(); ++column) {
        try {
            const std::vector<double> values = m_recorded.front().valuesOf(static_cast<std::size_t>(column));
            rows.resize(std::min(most, values.size()), empty);
            for (std::size_t row = 0; row < rows.size(); ++row) {
                rows[row][column] = std::isnan(values[row]) ? QString() : decimal(values[row], 'g', 7);
            }
        } catch (const InputError&) {
            continue; // It is refused if it is used.
        }
    }
    RowSplitter splitter(m_decoded.text, m_layout.delimiter);
    for (RawRow row; m_recorded.empty() && rows.size() < most && splitter.next(row);) {
        if (row.line > m_layout.lastHeaderLine) {
            QStringList& cells = rows.emplace_back(empty);
            for (qsizetype i = 0; i < std::min<qsizetype>(cells.size(), std::ssize(row.cells)); ++i) {
                cells[i] = cellText(row.cells[static_cast<std::size_t>(i)]).simplified().left(100);
            }
        }
    }
    return rows;
}

std::vector<Channels> SourceTable::blocks() const
{
    if (!m_recorded.empty()) {
        return m_recorded;
    }
    if (!m_hasRecorderHeader) {
        return {channelsOf(std::make_shared<const Table>(m_layout, m_decoded.text, Rows::Samples))};
    }
    return blocksOf(m_decoded.text,
                    [](const QString& block) { return Table(block, [](const Heading& /*heading*/) { return true; }); });
}

} // namespace pulmo
