#include "core/formats/text/TableLayout.h"

#include "core/formats/text/Numbers.h"
#include "core/formats/text/RecorderHeaders.h"
#include "core/formats/text/RowSplitter.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

constexpr std::size_t rowsSearched = 200;
constexpr qsizetype charactersSearched = 1 << 20;

bool isNumeric(QStringView cell)
{
    const auto [digits, suffix] = splitUnitSuffix(withoutQuotes(cell));
    return parseNumber(digits) && (suffix.isEmpty() || suffix == u"." || parseUnit(suffix.toString()));
}

bool isAllNumbers(const RawRow& row)
{
    return std::all_of(row.cells.begin(), row.cells.begin() + static_cast<std::ptrdiff_t>(row.filledWidth()),
                       [](QStringView cell) { return parseNumber(withoutQuotes(cell)).has_value(); });
}

/// Split by the wrong delimiter, a row of values is no row of numbers. It is not worth trying as a header either.
bool holdsOnlyFigures(const RawRow& row)
{
    const char16_t* const end = row.cells.back().utf16() + row.cells.back().size();
    bool followsDigit = false;
    for (const char16_t* c = row.cells.front().utf16(); c != end; ++c) {
        const bool isDigit = *c >= u'0' && *c <= u'9';
        const bool isExponent = followsDigit && (*c == u'e' || *c == u'E');
        if (!isDigit && !isExponent && !QStringView(u".,;:|+- \t\"").contains(QChar(*c))) {
            return false;
        }
        followsDigit = isDigit;
    }
    return true;
}

/// As a number, a date or a clock's time does, in any quotes or brackets.
bool opensWithFigure(const RawRow& row)
{
    for (const QChar c : row.cells.front()) {
        if (c.isDigit()) {
            return true;
        }
        if (!QStringView(u"\"'[+-").contains(c)) {
            break;
        }
    }
    return false;
}

/// The rows down to the first few that are all numbers, or would be by another delimiter: no header comes after those.
std::vector<RawRow> topRows(QStringView text, QChar delimiter)
{
    std::vector<RawRow> rows;
    RowSplitter splitter(text, delimiter);
    int numeric = 0;
    int figures = 0;
    for (RawRow row; rows.size() < rowsSearched && numeric < 20 && figures < 40 && splitter.next(row);) {
        if (row.cells.size() <= widestTable) {
            numeric = isAllNumbers(row) ? numeric + 1 : 0;
            figures = holdsOnlyFigures(row) ? figures + 1 : 0;
            rows.push_back(row);
        }
    }
    return rows;
}

/// Where blanks delimit, they also stand inside headings: "Time (s)  Flow rate (L/s)".
QStringList blankDelimitedTitles(const QString& line, std::size_t valueCount)
{
    static const QRegularExpression wideGap(R"(\s{2,}|\t)");
    static const QRegularExpression title(R"("[^"]*"|\S+(?:\s+[(\[][^)\]]*[)\]])*)");
    static const QRegularExpression upToUnit(R"(\S[^(\[]*[(\[][^)\]]*[)\]])");
    const auto matches = [&](const QRegularExpression& pattern) {
        QStringList found;
        for (const QRegularExpressionMatch& match : pattern.globalMatch(line)) {
            found << cellText(match.captured());
        }
        return found;
    };
    for (const QStringList& titles : {matches(title), line.split(wideGap), matches(upToUnit)}) {
        if (static_cast<std::size_t>(titles.size()) == valueCount) {
            return titles;
        }
    }
    return matches(title);
}

std::vector<Column> columnsOf(const RawRow& row, QChar delimiter, std::size_t valueCount)
{
    static const QRegularExpression commentMark(R"(^(#+|//)\s*)");
    QStringList titles;
    if (delimiter == ' ') {
        const QString line = QStringView(row.cells.front().begin(), row.cells.back().end()).trimmed().toString();
        titles = blankDelimitedTitles(QString(line).remove(commentMark), valueCount);
    } else {
        for (std::size_t i = 0; i < row.filledWidth(); ++i) {
            titles << cellText(row.cells[i]);
        }
        if (titles.front() != "#") {
            titles.front().remove(commentMark);
        }
    }
    std::vector<Column> columns;
    for (const QString& title : titles) {
        columns.push_back({title, parseNumber(title) ? Heading() : parseHeading(title)});
    }
    return columns;
}

/// A unit stands over numbers, which tells the "m" of metres from the "M" of a man with no other values.
bool isUnitsRow(const RawRow& row, const RawRow* next)
{
    bool hasUnit = false;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const bool overNumber = next != nullptr && i < next->cells.size() && isNumeric(next->cells[i]);
        hasUnit = hasUnit || (overNumber && parseUnit(cellText(row.cells[i])));
    }
    return hasUnit && std::none_of(row.cells.begin(), row.cells.end(), isNumeric);
}

void takeUnits(std::vector<Column>& columns, const RawRow& unitsRow)
{
    for (std::size_t i = 0; i < std::min(columns.size(), unitsRow.cells.size()); ++i) {
        const QString text = cellText(unitsRow.cells[i]);
        Heading& heading = columns[i].heading;
        if (const std::optional<Unit> unit = parseUnit(text); unit && !heading.unit) {
            heading.unit = unit;
        } else if ((!unit || unit != heading.unit) && !isMissingValue(text)) {
            heading.unit.reset();
            heading.unknownUnit = text;
        }
    }
}

struct Candidate {
    TableLayout layout;
    std::ptrdiff_t knownColumns = 0;
    std::ptrdiff_t namedColumns = 0;  ///< Known by more than a unit.
    std::ptrdiff_t filledColumns = 0; ///< Known, and with a number in the next row.
    bool fitsValues = false;

    /// Of two that fit equally well, the lower is the header and the upper a title over some detail.
    auto rank() const
    {
        return std::tuple(fitsValues, namedColumns > 0, filledColumns, fitsValues ? layout.start : namedColumns);
    }
};

Candidate candidateAt(const std::vector<RawRow>& rows, std::size_t position, QChar delimiter,
                      const HeadingTest& isKnown)
{
    const RawRow& header = rows[position];
    const bool hasUnitsRow = position + 1 < rows.size() &&
                             isUnitsRow(rows[position + 1], position + 2 < rows.size() ? &rows[position + 2] : nullptr);
    const std::size_t first = position + (hasUnitsRow ? 2 : 1);
    const RawRow* values = first < rows.size() ? &rows[first] : nullptr;
    Candidate candidate{{delimiter, columnsOf(header, delimiter, values != nullptr ? values->filledWidth() : 0), true,
                         header.start, rows[first - 1].line}};
    std::vector<Column>& columns = candidate.layout.columns;
    if (hasUnitsRow) {
        takeUnits(columns, rows[position + 1]);
    }
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (isKnown(columns[i].heading)) {
            ++candidate.knownColumns;
            candidate.namedColumns += columns[i].heading.words.isEmpty() ? 0 : 1;
            candidate.filledColumns +=
                values != nullptr && i < values->cells.size() && isNumeric(values->cells[i]) ? 1 : 0;
        }
    }
    candidate.fitsValues = candidate.filledColumns > 0 && (delimiter == ' ' ? values->filledWidth() == columns.size()
                                                                            : values->filledWidth() <= columns.size());
    return candidate;
}

} // namespace

std::pair<QStringView, QStringView> splitUnitSuffix(QStringView cell)
{
    const auto lastDigit = std::find_if(cell.rbegin(), cell.rend(), [](QChar c) { return c.isDigit(); });
    const qsizetype length = cell.rend() - lastDigit;
    return {cell.first(length), cell.sliced(length).trimmed()};
}

std::optional<TableLayout> findTable(QStringView text, const HeadingTest& isKnown, QStringView delimiters)
{
    if (std::optional<TableLayout> recorded = recorderLayout(text)) {
        return recorded;
    }
    std::optional<Candidate> best;
    std::optional<TableLayout> headerless;
    const QStringView top = text.left(charactersSearched);
    bool hasTriedWholeLines = false;
    for (const QChar delimiter : delimiters) {
        // All delimiters that do not occur give the same rows.
        if (delimiter != ' ' && !top.contains(delimiter) && std::exchange(hasTriedWholeLines, true)) {
            continue;
        }
        const std::vector<RawRow> rows = topRows(top, delimiter);
        int valueRows = 0;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            // A row that goes on like those above it is no header, whatever words stand among its values.
            valueRows = opensWithFigure(rows[i]) ? valueRows + 1 : 0;
            const bool mayBeHeader = valueRows <= 3 && !holdsOnlyFigures(rows[i]);
            if ((!headerless || rows[i].start < headerless->start) && isAllNumbers(rows[i])) {
                headerless = {delimiter, std::vector<Column>(rows[i].filledWidth()), false, rows[i].start,
                              rows[i].line - 1};
            } else if (mayBeHeader && !isNumeric(rows[i].cells.front()) && !isAllNumbers(rows[i])) {
                Candidate candidate = candidateAt(rows, i, delimiter, isKnown);
                if (candidate.knownColumns > 0 && (!best || candidate.rank() > best->rank())) {
                    best = std::move(candidate);
                }
            }
        }
    }
    // A title that merely mentions flow does not head the numbers below it.
    const bool onlyTitle = best && !best->fitsValues && headerless &&
                           best->layout.columns.size() != headerless->columns.size() &&
                           best->knownColumns < std::ssize(best->layout.columns);
    return best && !onlyTitle ? std::optional(best->layout) : headerless;
}

} // namespace pulmo
