#include "core/formats/text/RecorderHeaders.h"

#include "core/formats/InputError.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/RowSplitter.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

constexpr qsizetype longestRecorderHeader = 1 << 16;

Column channelColumn(const QString& title, const QString& unit)
{
    Heading heading = parseHeading(title);
    if (const std::optional<Unit> known = parseUnit(unit)) {
        heading.unit = known;
    } else if (!heading.unit && heading.unknownUnit.isEmpty()) {
        heading.unknownUnit = unit;
    }
    return {title, heading};
}

QStringList textsOf(const RawRow& row)
{
    QStringList texts;
    for (std::size_t i = 0; i < row.filledWidth(); ++i) {
        texts << cellText(row.cells[i]);
    }
    return texts;
}

bool isLabChartDate(const QString& cell)
{
    static const QRegularExpression date(R"(^\d{1,4}([/.-])\d{1,2}\1\d{1,4}$)");
    return cell.contains(date);
}

/// Each header row is a key that ends in "=", and a cell for each channel. Time and date have no title, and may be left
/// out.
std::optional<TableLayout> labChartLayout(QStringView text, QChar delimiter)
{
    RowSplitter splitter(text, delimiter);
    QHash<QString, QStringList> header;
    RawRow row;
    bool hasRow = splitter.next(row);
    for (; hasRow; hasRow = splitter.next(row)) {
        const QStringList cells = textsOf(row);
        if (cells.front().endsWith('=')) {
            header.insert(cells.front(), cells.mid(1));
        } else if (header.contains("ChannelTitle=") && (parseNumber(cells.front()) || isLabChartDate(cells.front()))) {
            break;
        }
    }
    if (!hasRow) {
        return std::nullopt;
    }
    const QStringList titles = header.value("ChannelTitle=");
    TableLayout layout{delimiter, {}, true, row.start, row.line - 1, true};
    QStringList values = textsOf(row);
    values.removeIf([](const QString& cell) { return cell.startsWith('#'); });
    const auto date = std::ranges::find_if(std::as_const(values), isLabChartDate);
    const qsizetype datePosition = date - values.cbegin();
    const bool hasDate = date != values.cend() && datePosition < 2;
    if (values.size() > titles.size() + (hasDate ? 1 : 0) || (hasDate && datePosition == 1)) {
        layout.columns.push_back(channelColumn("Time", "s"));
    }
    if (hasDate) {
        layout.columns.insert(layout.columns.begin() + datePosition, {"Date", {}});
    }
    for (qsizetype i = 0; i < titles.size(); ++i) {
        QString unit = header.value("UnitName=").value(i, "*");
        if (unit == "*") {
            unit = splitUnitSuffix(header.value("Range=").value(i)).second.toString();
        }
        layout.columns.push_back(channelColumn(titles[i], unit));
    }
    return layout;
}

/// After "2 channels", each has a line with its name and one with its unit. The headings only number them.
std::optional<TableLayout> biopacLayout(QStringView text)
{
    static const QRegularExpression countLine(R"(^(\d{1,3}) channels?[\t,; ]*\n)", QRegularExpression::MultilineOption);
    static const QRegularExpression padding("[\t,; ]+$");
    static const QRegularExpression numbered(R"(^(?:(?!CH)\w+([\t,;]))?CH\d+([\t,;])?)");
    const QString top = text.toString();
    const QRegularExpressionMatch count = countLine.match(top);
    if (!count.hasMatch()) {
        return std::nullopt;
    }
    const qsizetype channels = count.captured(1).toInt();
    QStringList lines = top.sliced(count.capturedEnd()).split('\n');
    const QRegularExpressionMatch headings = numbered.match(lines.value(2 * channels));
    if (channels == 0 || !headings.hasMatch()) {
        return std::nullopt;
    }
    TableLayout layout{(headings.captured(1) + headings.captured(2) + '\t').front(), {}, true};
    if (headings.hasCaptured(1)) {
        const QString unit = headings.captured().section(layout.delimiter, 0, 0);
        layout.columns.push_back(channelColumn("Time", unit == "milliSec" ? "ms" : unit));
    }
    for (qsizetype i = 0; i < 2 * channels; i += 2) {
        layout.columns.push_back(channelColumn(lines[i].remove(padding), lines[i + 1].remove(padding)));
    }
    layout.start = count.capturedEnd();
    layout.lastHeaderLine = static_cast<int>(text.first(layout.start).count('\n') + 2 * channels + 1);
    // The numbers of samples are whole, where the samples below them have decimals.
    static const QRegularExpression counts(
        R"(^[\t,; ]*[1-9]\d+(?: samples)?(?:[\t,; ]+[1-9]\d+(?: samples)?)*[\t,; ]*$)");
    static const QRegularExpression decimals(R"(\d[.,]\d)");
    const QString first = lines.value(2 * channels + 1);
    if (first.contains(counts) &&
        (first.startsWith(layout.delimiter) || lines.value(2 * channels + 2).contains(decimals))) {
        ++layout.lastHeaderLine;
    }
    return layout;
}

} // namespace

std::vector<QStringView> labChartBlocks(QStringView text)
{
    const qsizetype firstTitles = text.left(longestRecorderHeader).indexOf(u"ChannelTitle=");
    if (firstTitles < 0) {
        return {};
    }
    std::vector<QStringView> blocks;
    qsizetype start = 0;
    for (qsizetype at = text.indexOf(u"Interval=", firstTitles); at >= 0; at = text.indexOf(u"Interval=", at + 1)) {
        const qsizetype lineStart = text[at - 1] == '"' ? at - 1 : at;
        if (text[lineStart - 1] != '\n') {
            continue;
        }
        blocks.push_back(text.sliced(start, lineStart - start));
        start = lineStart;
        if (blocks.size() >= 200) {
            throw InputError(Text::tr("the file has more than the limit of 200 blocks"));
        }
    }
    blocks.push_back(text.sliced(start));
    return blocks;
}

std::optional<TableLayout> recorderLayout(QStringView text)
{
    static const QRegularExpression titleRow(R"(^"?ChannelTitle="?([\t,;]))", QRegularExpression::MultilineOption);
    const QStringView top = text.left(longestRecorderHeader);
    const QRegularExpressionMatch titles = titleRow.match(top.toString());
    return titles.hasMatch() ? labChartLayout(top, titles.captured(1).front()) : biopacLayout(top);
}

} // namespace pulmo
