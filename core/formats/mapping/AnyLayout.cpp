#include "core/formats/mapping/AnyLayout.h"

#include "core/formats/InputError.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/RowSplitter.h"

#include <QRegularExpression>

#include <map>

namespace pulmo {
namespace {

/// The top rows as one delimiter splits them.
struct RowShape {
    QChar delimiter;
    std::vector<RawRow> rows;
    std::size_t width = 1; ///< The commonest.
    std::size_t rowsOfWidth = 0;
};

/// A number, a date or a time.
bool isFigureCell(QStringView cell)
{
    static const QRegularExpression dateOrTime(R"(\d[-./:]\d+[-./:]\d|^\d\d?:\d\d|\d{1,2}\W+\p{L}{3,}\W+\d{4})");
    return parseNumber(withoutQuotes(cell)) || cell.left(60).toString().contains(dateOrTime);
}

bool hasFigure(const RawRow& row)
{
    return std::ranges::any_of(row.cells, isFigureCell);
}

bool isRemark(const RawRow& row)
{
    return row.cells.front().startsWith('#') || row.cells.front().startsWith(u"//");
}

RowShape shapeBy(QStringView text, QChar delimiter)
{
    constexpr std::size_t rowsSeen = 400;
    RowShape shape{delimiter};
    std::map<std::size_t, std::size_t> counts;
    RowSplitter splitter(text.left(1 << 20), delimiter);
    for (RawRow row; shape.rows.size() < rowsSeen && splitter.next(row);) {
        if (row.cells.size() > widestTable) {
            continue;
        }
        shape.rows.push_back(row);
        const std::size_t width = delimiter == ' ' ? row.filledWidth() : row.cells.size();
        if (const std::size_t count = isRemark(row) ? 0 : ++counts[width]; count >= shape.rowsOfWidth) {
            shape.rowsOfWidth = count;
            shape.width = width;
        }
    }
    return shape;
}

/// "0,25" under a heading of one cell, or under none, is one column with a decimal comma.
bool splitsDecimals(const RowShape& shape)
{
    static const QRegularExpression digits(R"(^[-+]?\d+$)");
    static const QRegularExpression fraction(R"(^0\d)");
    const auto isWords = [](const RawRow& row) { return row.cells.size() == 2 && !hasFigure(row); };
    const auto isPair = [](const RawRow& row) {
        return row.cells.size() == 2 && row.cells[0].toString().contains(digits) &&
               row.cells[1].toString().contains(digits);
    };
    const auto isFraction = [&](const RawRow& row) {
        return isPair(row) && row.cells[1].toString().contains(fraction);
    };
    return shape.delimiter == ',' && shape.width == 2 && std::ranges::none_of(shape.rows, isWords) &&
           std::ranges::any_of(shape.rows, isFraction);
}

RowShape likeliestShape(QStringView text)
{
    for (const QChar delimiter : {'\t', ';', '|', ',', ' '}) {
        RowShape shape = shapeBy(text, delimiter);
        const auto split = std::ranges::count_if(shape.rows, [](const RawRow& row) { return row.cells.size() > 1; });
        if (shape.width > 1 && 2 * split > std::ssize(shape.rows) && !splitsDecimals(shape)) {
            return shape;
        }
    }
    return shapeBy(text, '\t');
}

/// The first row of values: of the usual width, with a figure, and followed by a row whose figures stand alike.
std::size_t firstRowOfValues(const RowShape& shape)
{
    const auto isValues = [&](std::size_t i) {
        const RawRow& row = shape.rows[i];
        return !isRemark(row) && hasFigure(row) && 2 * row.cells.size() > shape.width;
    };
    const auto startsWithFigure = [&](std::size_t i) { return isFigureCell(shape.rows[i].cells.front()); };
    const std::size_t usual = (shape.rows.size() - 1) * 3 / 4;
    for (std::size_t i = 0; i < shape.rows.size(); ++i) {
        // "Rate,100" or "Patient,1002" above the header is a line of the preamble.
        const bool isAboveHeader = std::ranges::any_of(
            std::span(shape.rows).subspan(i, std::min<std::size_t>(30, std::max(usual, i) - i)),
            [&](const RawRow& row) { return !isRemark(row) && !hasFigure(row) && row.filledWidth() >= shape.width; });
        if (isValues(i) && !isAboveHeader && (startsWithFigure(i) || !startsWithFigure(usual))) {
            return i;
        }
    }
    return std::min<std::size_t>(1, shape.rows.size() - 1);
}

bool isRowOfUnits(const RawRow& row)
{
    static const QRegularExpression other(R"(^[(\[]?([mµu]?V|[Vv]olts?|counts|°C|-|–)[)\]]?$)");
    const auto isUnit = [](QStringView cell) { return parseUnit(cellText(cell)) || cellText(cell).contains(other); };
    const auto isShort = [&](QStringView cell) { return isUnit(cell) || withoutQuotes(cell).size() <= 6; };
    return !hasFigure(row) && std::ranges::any_of(row.cells, isUnit) && std::ranges::all_of(row.cells, isShort);
}

std::optional<std::size_t> headerAbove(const RowShape& shape, std::size_t first)
{
    const auto mayHead = [&](std::size_t i) {
        const RawRow& row = shape.rows[i];
        static const QRegularExpression keyAndValue(R"([:=]\s*\S)");
        const bool isSentence = (isRemark(row) && row.filledWidth() != shape.rows[first].filledWidth()) ||
                                (row.filledWidth() == 1 && row.cells.front().toString().contains(keyAndValue));
        return !hasFigure(row) && !isSentence && 2 * row.filledWidth() > shape.rows[first].filledWidth();
    };
    if (first >= 2 && isRowOfUnits(shape.rows[first - 1]) && mayHead(first - 2) &&
        shape.rows[first - 2].filledWidth() >= shape.rows[first - 1].filledWidth()) {
        return first - 2;
    }
    return first >= 1 && mayHead(first - 1) ? std::optional(first - 1) : std::nullopt;
}

QStringList titlesIn(const RowShape& shape, const RawRow& header, std::size_t valueCount)
{
    static const QRegularExpression remarkMark(R"(^(#+|//)\s*(?=\S))");
    static const QRegularExpression wideGap(R"(\s{2,})");
    static const QRegularExpression wordWithUnit(R"("[^"]*"|\S+(?:\s+[(\[][^)\]]*[)\]])*)");
    QStringList titles;
    if (shape.delimiter != ' ') {
        for (std::size_t i = 0; i < header.filledWidth(); ++i) {
            titles << cellText(header.cells[i]).simplified().left(200);
        }
        titles.front().remove(remarkMark);
        return titles;
    }
    const QString line =
        QStringView(header.cells.front().begin(), header.cells.back().end()).trimmed().toString().remove(remarkMark);
    for (const QRegularExpressionMatch& match : wordWithUnit.globalMatch(line)) {
        titles << cellText(match.captured()).left(200);
    }
    const QStringList spaced = line.split(wideGap);
    return static_cast<std::size_t>(spaced.size()) == valueCount ? spaced : titles;
}

} // namespace

TableLayout findAnyTable(QStringView text, std::optional<int> headerLine)
{
    const RowShape shape = likeliestShape(text);
    if (shape.rows.empty()) {
        throw InputError(Text::tr("the file holds no table"));
    }
    std::size_t first = firstRowOfValues(shape);
    std::optional<std::size_t> header = headerLine ? std::nullopt : headerAbove(shape, first);
    if (headerLine > 0) {
        header = std::ranges::find(shape.rows, headerLine, &RawRow::line) - shape.rows.begin();
        first = *header + 1;
        if (first >= shape.rows.size()) {
            throw InputError(Text::tr("line %1 is empty, or has no rows below it").arg(headerLine.value_or(0)));
        }
        first += first + 1 < shape.rows.size() && isRowOfUnits(shape.rows[first]) ? 1 : 0;
    }
    const RawRow& values = shape.rows[first];
    TableLayout layout{shape.delimiter, {}, header.has_value(), values.start, values.line - 1};
    if (header) {
        layout.start = shape.rows[*header].start;
        for (const QString& title : titlesIn(shape, shape.rows[*header], values.filledWidth())) {
            layout.columns.push_back({title, parseNumber(title) ? Heading() : parseHeading(title)});
        }
    }
    if (header && *header + 2 == first) {
        const RawRow& units = shape.rows[first - 1];
        for (std::size_t i = 0; i < std::min(layout.columns.size(), units.cells.size()); ++i) {
            Heading& heading = layout.columns[i].heading;
            heading.unit = heading.unit ? heading.unit : parseUnit(cellText(units.cells[i]));
            heading.unknownUnit = heading.unit ? QString() : cellText(units.cells[i]);
        }
    }
    // Under a header, a row that is too wide is a fault, as from a decimal comma. It is refused where it is read.
    for (std::size_t i = first; i < shape.rows.size() && (!header || shape.delimiter != ','); ++i) {
        const std::size_t width = isRemark(shape.rows[i]) ? 0 : std::min(shape.rows[i].filledWidth(), shape.width);
        layout.columns.resize(std::max(layout.columns.size(), width));
    }
    if (layout.columns.empty()) {
        throw InputError(Text::tr("the file holds no table"));
    }
    return layout;
}

} // namespace pulmo
