#include "core/formats/text/Table.h"

#include "core/formats/InputError.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/RowSplitter.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

bool isSpreadsheetError(QStringView cell)
{
    static const QRegularExpression error("^#(N/[AD]!?|[A-Z/0]+[!?])$");
    return cell.startsWith('#') && cell.toString().contains(error);
}

/// "#N/A" is a spreadsheet's value, and "#12" before other values is an ID.
bool isComment(const RawRow& row, QChar delimiter)
{
    const QStringView first = row.cells.front();
    if (!(first.startsWith('#') || first.startsWith(u"//")) || isSpreadsheetError(first)) {
        return false;
    }
    return delimiter == ' ' || std::none_of(row.cells.begin() + 1, row.cells.end(), [](QStringView cell) {
               return parseNumber(withoutQuotes(cell)).has_value();
           });
}

} // namespace

Table::Table(QString text, const HeadingTest& isKnown, Rows rows) : m_text(std::move(text))
{
    std::optional<TableLayout> layout = findTable(m_text, isKnown);
    if (!layout) {
        throw UnknownColumns(
            Text::tr("no table was found: there is neither a known column heading nor a row of numbers"));
    }
    m_layout = std::move(*layout);
    read(rows);
}

Table::Table(TableLayout layout, QString text, Rows rows) : m_text(std::move(text)), m_layout(std::move(layout))
{
    read(rows);
}

void Table::read(Rows rows)
{
    readRows();
    if (rows == Rows::Samples) {
        dropRowsAroundSamples();
        dropKeyOfHeader();
    }
    checkRows();
    learnNumberForms();
}

void Table::readRows()
{
    RowSplitter splitter(m_text, m_layout.delimiter);
    for (RawRow row; splitter.next(row);) {
        if (row.line <= m_layout.lastHeaderLine) {
            continue;
        }
        if (isComment(row, m_layout.delimiter)) {
            keepAside({row.cells.front().begin(), row.cells.back().end()});
            continue;
        }
        if (m_layout.rowsMayEndInComments) {
            const auto comment = std::find_if(row.cells.begin() + 1, row.cells.end(), [](QStringView cell) {
                return cell.startsWith('#') && !isSpreadsheetError(cell);
            });
            row.cells.erase(comment, row.cells.end());
        }
        row.checkWidth();
        const std::size_t width = row.filledWidth();
        if (m_cells.size() + width > mostTableCells) {
            throw InputError(Text::tr("the table holds more than the limit of 32 million cells"), row.line);
        }
        m_rows.push_back({row.line, static_cast<quint32>(m_cells.size()), static_cast<quint16>(width),
                          static_cast<quint16>(row.cells.size())});
        for (std::size_t column = 0; column < width; ++column) {
            const QStringView written = row.cells[column];
            m_cells.push_back(
                {static_cast<quint32>(written.data() - m_text.constData()), static_cast<quint32>(written.size())});
        }
    }
}

void Table::keepAside(QStringView line)
{
    constexpr qsizetype longestLine = 500;
    constexpr qsizetype longestAsides = 1 << 18;
    if (m_asides.size() < longestAsides) {
        m_asides.append(line.left(longestLine)).append('\n');
    }
}

QString Table::lineText(std::size_t row) const
{
    if (m_rows[row].width == 0) {
        return {};
    }
    return QStringView(cell(row, 0).begin(), cell(row, m_rows[row].width - 1U).end()).toString();
}

bool Table::isLabelled(std::size_t row) const
{
    const QStringView first = withoutQuotes(cell(row, 0));
    return !isMissingValue(first) && !isSpreadsheetError(first) && (first.front().isLetter() || first.front() == '#');
}

/// Limits or gains under their label, or the number of the rows that follow.
bool Table::describesSamples(std::size_t row) const
{
    std::vector<double> numbers;
    for (std::size_t column = 0; column < m_rows[row].width; ++column) {
        if (const std::optional<double> number = parseNumber(withoutQuotes(cell(row, column)))) {
            numbers.push_back(*number);
        }
    }
    const auto following = static_cast<double>(rowCount() - row - 1);
    const bool countsRows = std::ranges::count(numbers, following) == std::ssize(numbers) &&
                            cell(row, m_rows[row].width - 1U) != cell(row + 1, m_rows[row].width - 1U);
    static const QRegularExpression damagedSample(R"(\d[.,]\d|^inf)", QRegularExpression::CaseInsensitiveOption);
    const bool hasLabel = isLabelled(row) && !text(row, 0).contains(damagedSample);
    return !numbers.empty() && (hasLabel || countsRows);
}

void Table::dropRowsAroundSamples()
{
    constexpr std::size_t mostAround = 50;
    constexpr std::size_t fewestSamples = 10;
    const std::size_t middle = rowCount() / 2;
    if (rowCount() < fewestSamples || isLabelled(middle) || cell(middle, 0).isEmpty()) {
        return;
    }
    const std::size_t reach = std::min(mostAround, middle - 1);
    QStringList footer;
    for (std::size_t dropped = 0; dropped < reach && isLabelled(rowCount() - 1); ++dropped) {
        footer.prepend(lineText(rowCount() - 1));
        m_rows.pop_back();
    }
    // A row of units may stand among them, and is left to the reader.
    for (std::size_t row = 0, seen = 0; seen < reach; ++seen) {
        if (describesSamples(row)) {
            keepAside(lineText(row));
            m_rows.erase(m_rows.begin() + static_cast<std::ptrdiff_t>(row));
        } else if (!isLabelled(row++)) {
            break;
        }
    }
    for (const QString& line : std::as_const(footer)) {
        keepAside(line);
    }
}

/// "Channel:,Flow,Volume" over rows of two cells heads them with its second and third.
void Table::dropKeyOfHeader()
{
    static const QRegularExpression key("[:=]$|^(channel|signal|name|title|label|kana.)s?$",
                                        QRegularExpression::CaseInsensitiveOption);
    const auto isOneShort = [&](const Row& row) { return row.width < columns().size(); };
    if (columns().size() > 1 && columns().front().title.contains(key) && std::ranges::all_of(m_rows, isOneShort)) {
        m_layout.columns.erase(m_layout.columns.begin());
    }
}

void Table::checkRows()
{
    m_hasValues.resize(std::max(widestTable, columns().size()));
    for (std::size_t row = 0; row < rowCount(); ++row) {
        for (std::size_t column = 0; column < m_rows[row].width; ++column) {
            m_hasValues[column] = m_hasValues[column] || !withoutQuotes(cell(row, column)).isEmpty();
        }
    }
    if (m_rows.empty()) {
        throw InputError(Text::tr("the table has a header and no values"), m_layout.lastHeaderLine);
    }
    if (endsMidLine() && m_rows.back().writtenWidth < columns().size()) {
        throw InputError(Text::tr("the file is cut off in the middle of a row"), m_rows.back().line);
    }
}

/// "1,234" is a thousand times larger or smaller by what the rest of its column, or of the table, proves.
void Table::learnNumberForms()
{
    QChar tableMark;
    std::vector<bool> hasBareHundreds(columns().size());
    m_decimalMarks.resize(columns().size());
    for (std::size_t column = 0; column < columns().size(); ++column) {
        QChar& mark = m_decimalMarks[column];
        for (std::size_t row = 0; row < std::min<std::size_t>(rowCount(), 5000) && mark.isNull(); ++row) {
            const QStringView digits = splitUnitSuffix(withoutQuotes(cell(row, column))).first;
            if (const std::optional<double> value = parseNumber(digits)) {
                mark = provenDecimalMark(digits);
                hasBareHundreds[column] = hasBareHundreds[column] || (digits.size() == 3 && *value >= 100);
            }
        }
        tableMark = tableMark.isNull() ? mark : tableMark;
        if (Heading& heading = m_layout.columns[column].heading; !heading.unit) {
            const auto [digits, suffix] = splitUnitSuffix(withoutQuotes(cell(0, column)));
            heading.unit = parseNumber(digits) ? parseUnit(suffix.toString()) : std::nullopt;
        }
    }
    for (std::size_t column = 0; column < columns().size(); ++column) {
        if (m_decimalMarks[column].isNull()) {
            // Next to a bare "980", either mark groups digits.
            m_decimalMarks[column] = hasBareHundreds[column] ? noDecimalMark : tableMark;
        }
    }
}

QStringView Table::cell(std::size_t row, std::size_t column) const
{
    if (column >= m_rows[row].width) {
        return {};
    }
    const auto [start, size] = m_cells[m_rows[row].firstCell + column];
    return QStringView(m_text).sliced(start, size);
}

QString Table::text(std::size_t row, std::size_t column) const
{
    return cellText(cell(row, column));
}

std::optional<double> Table::number(std::size_t row, std::size_t column) const
{
    const QStringView written = withoutQuotes(cell(row, column));
    if (const std::optional<double> value = parseNumber(written, m_decimalMarks[column])) {
        return value;
    }
    if (isMissingValue(written)) {
        return std::nullopt;
    }
    const auto [digits, suffix] = splitUnitSuffix(written);
    const std::optional<Unit>& unit = columns()[column].heading.unit;
    const std::optional<double> value = parseNumber(digits, m_decimalMarks[column]);
    if (value && unit && parseUnit(suffix.toString()) == unit) {
        return value;
    }
    const QString name = hasHeader() ? quotedExcerpt(columns()[column].title) : QString::number(column + 1);
    throw InputError(Text::tr("%1 in column %2 is not a number").arg(quotedExcerpt(written.toString()), name),
                     lineOf(row));
}

void Table::checkWidth(std::size_t row) const
{
    if (m_rows[row].width > columns().size()) {
        const QString hint =
            m_layout.delimiter == ',' ? Text::tr("; decimal commas need semicolons between the cells") : QString();
        throw InputError(Text::tr("the row has %1 cells and the table %2 columns%3")
                             .arg(QString::number(m_rows[row].width), QString::number(columns().size()), hint),
                         lineOf(row));
    }
}

} // namespace pulmo
