#include "core/formats/workbooks/SheetCells.h"

#include "core/formats/InputError.h"
#include "core/formats/text/RowSplitter.h"

#include <QRegularExpression>

#include <charconv>
#include <cmath>
#include <map>

namespace pulmo {
namespace {

constexpr int lastSheetRow = 1 << 20;
constexpr std::size_t mostSharedStrings = 8'000'000;
constexpr std::size_t mostCellFormats = 100'000;
constexpr std::size_t longestSheetCell = 128 << 10;
/// Spelt as a spreadsheet's errors are, so that a reader refuses it only in a column that it uses.
constexpr std::string_view uncalculatedCell = "#UNCALCULATED!";

template <typename Number>
std::optional<Number> sheetNumber(std::string_view text)
{
    Number value = 0;
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && stop == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

InputError damagedSheet(int row = 0)
{
    return InputError(Text::tr("the sheet is damaged"), row);
}

InputError oversizedSheet()
{
    return InputError(Text::tr("the workbook holds more text than the limit of %1 MiB").arg(sheetTextLimit >> 20));
}

/// Gathers the text of a string's runs, without the phonetic guides that may follow them.
class CellString {
public:
    void start(std::string_view name)
    {
        m_isPhonetic = m_isPhonetic || name == "rPh";
        m_isInText = (name == "t" || name == "v") && !m_isPhonetic;
    }
    void add(std::string_view piece)
    {
        if (m_isInText) {
            m_text += piece;
        }
        if (m_text.size() > longestSheetCell) {
            throw damagedSheet();
        }
    }
    void end(std::string_view name)
    {
        m_isInText = false;
        m_isPhonetic = m_isPhonetic && name != "rPh";
    }
    /// On one line, with no blanks at its ends.
    std::string take()
    {
        std::string text = std::exchange(m_text, {});
        if (text.find("_x") != std::string::npos) {
            text = unescaped(QString::fromStdString(text)).toStdString();
        }
        std::ranges::replace_if(
            text, [](unsigned char c) { return c < ' '; }, ' ');
        text.erase(text.find_last_not_of(' ') + 1);
        return text.erase(0, text.find_first_not_of(' '));
    }

private:
    /// "_x000D_" stands for a character that XML would not keep.
    static QString unescaped(const QString& text)
    {
        static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
        QString plain;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
            plain.append(QStringView(text).sliced(done, match.capturedStart() - done));
            plain.append(QChar(match.capturedView(1).toUShort(nullptr, 16)));
            done = match.capturedEnd();
        }
        return plain.append(QStringView(text).sliced(done));
    }

    std::string m_text;
    bool m_isInText = false;
    bool m_isPhonetic = false;
};

class SheetReader {
public:
    enum class ZeroResults { Believed, Uncalculated };

    SheetReader(const SheetContext& context, ZeroResults zeros) : m_context(context), m_zeros(zeros) {}

    PartHandlers handlers()
    {
        return {.start = [this](const PartTag& tag) { start(tag); },
                .text = [this](std::string_view piece) { m_value.add(piece); },
                .end = [this](std::string_view name) { end(name); }};
    }

    bool hasValues() const { return m_writtenRow > 0; }
    bool hasOnlyZeroResults() const { return m_zeroResults > 0 && m_zeroResults == m_formulas; }

    /// Without the empty columns to the left of everything.
    QByteArray text() const
    {
        QByteArray shifted;
        shifted.reserve(static_cast<qsizetype>(m_text.size()) + 1);
        for (std::size_t start = 0, end = 0; start < m_text.size(); start = end + 1) {
            end = std::min(m_text.find('\n', start), m_text.size());
            const std::size_t first = std::min(start + m_leftmost - 1, end);
            shifted.append(m_text.data() + first, static_cast<qsizetype>(end - first)).append('\n');
        }
        return shifted;
    }

private:
    void start(const PartTag& tag)
    {
        if (tag.name == "sheetData") {
            m_isInData = true;
        } else if (m_isInData && tag.name == "row") {
            const std::string_view number = tag.attribute("r");
            m_row = number.empty() ? m_row + 1 : sheetNumber<int>(number).value_or(0);
            m_column = 0;
            if (m_row < 1 || m_row > lastSheetRow) {
                throw damagedSheet();
            }
        } else if (m_isInData && tag.name == "c") {
            moveToColumn(tag.attribute("r"));
            m_type = tag.attribute("t");
            m_format = m_context.formatOf(tag.attribute("s"));
            m_hasFormula = false;
        } else if (m_isInData) {
            m_hasFormula = m_hasFormula || tag.name == "f";
            m_value.start(tag.name);
        }
    }

    void end(std::string_view name)
    {
        m_value.end(name);
        if (name == "sheetData") {
            m_isInData = false;
        } else if (m_isInData && name == "c") {
            write(cellText(m_value.take()));
        }
    }

    /// A cell with no reference follows the one before it.
    void moveToColumn(std::string_view reference)
    {
        std::size_t column = 0;
        for (const char letter : reference.substr(0, 4)) {
            if (letter >= 'A' && letter <= 'Z') {
                column = 26 * column + static_cast<std::size_t>(letter - 'A') + 1;
            }
        }
        m_column = column > 0 ? column : m_column + 1;
    }

    std::string cellText(const std::string& value)
    {
        if (m_hasFormula) {
            ++m_formulas;
            m_zeroResults += value == "0" ? 1 : 0;
            if ((value.empty() && m_type != "str") || m_zeros == ZeroResults::Uncalculated) {
                return std::string(uncalculatedCell);
            }
        }
        if (value.empty()) {
            return {};
        }
        if (m_type == "s") {
            return std::string(m_context.sharedString(value));
        }
        if (m_type == "b") {
            return value == "0" ? "FALSE" : "TRUE";
        }
        const bool isNumber = m_type.empty() || m_type == "n";
        const std::optional<double> number = isNumber ? sheetNumber<double>(value) : std::nullopt;
        return number && std::isfinite(*number) ? m_format.written(*number, m_context.dateSystem) : value;
    }

    void write(const std::string& cell)
    {
        if (cell.empty()) {
            return;
        }
        if (m_row < 1 || std::pair(m_row, m_column) <= std::pair(m_writtenRow, m_writtenColumn)) {
            throw damagedSheet(m_row);
        }
        if (m_column > widestTable) {
            throw InputError(Text::tr("the row has more than the limit of 2,000 cells"), m_row);
        }
        if (m_row > m_writtenRow) {
            m_text.append(static_cast<std::size_t>(m_row - std::max(m_writtenRow, 1)), '\n');
            m_writtenColumn = 1;
        }
        m_text.append(m_column - m_writtenColumn, '\t');
        // A quote that opens a cell would otherwise run on to one that closes another.
        if (cell.front() == '"' && std::ranges::count(cell, '"') % 2 != 0) {
            m_text += '"' + QByteArray::fromStdString(cell).split('"').join("\"\"").toStdString() + '"';
        } else {
            m_text += cell;
        }
        m_writtenRow = m_row;
        m_writtenColumn = m_column;
        m_leftmost = std::min(m_leftmost, m_column);
        if (std::ssize(m_text) > sheetTextLimit) {
            throw oversizedSheet();
        }
    }

    const SheetContext& m_context;
    ZeroResults m_zeros;
    std::string m_text;
    int m_writtenRow = 0;
    std::size_t m_writtenColumn = 0;
    std::size_t m_leftmost = widestTable;
    qint64 m_formulas = 0;
    qint64 m_zeroResults = 0;

    bool m_isInData = false;
    int m_row = 0;
    std::size_t m_column = 0;
    std::string m_type;
    CellFormat m_format;
    bool m_hasFormula = false;
    CellString m_value;
};

} // namespace

void SheetContext::readStrings(Zip& zip, const QString& part)
{
    CellString item;
    const auto end = [&](std::string_view name) {
        item.end(name);
        if (name == "si") {
            m_strings += item.take();
            m_stringEnds.push_back(static_cast<quint32>(m_strings.size()));
        }
        if (std::ssize(m_strings) > sheetTextLimit || m_stringEnds.size() > mostSharedStrings) {
            throw oversizedSheet();
        }
    };
    readXmlPart(zip, part,
                {.start = [&](const PartTag& tag) { item.start(tag.name); },
                 .text = [&](std::string_view piece) { item.add(piece); },
                 .end = end});
}

void SheetContext::readFormats(Zip& zip, const QString& part)
{
    std::map<int, CellFormat> custom;
    std::size_t seen = 0;
    bool isInCellFormats = false;
    const auto start = [&](const PartTag& tag) {
        isInCellFormats = isInCellFormats || tag.name == "cellXfs";
        const int id = sheetNumber<int>(tag.attribute("numFmtId")).value_or(0);
        if (tag.name == "numFmt") {
            custom.emplace(id, CellFormat::ofCode(tag.attribute("formatCode")));
            ++seen;
        } else if (tag.name == "xf" && isInCellFormats) {
            m_formats.push_back(custom.contains(id) ? custom[id] : CellFormat::builtIn(id));
            ++seen;
        }
        if (seen > mostCellFormats) {
            throw InputError(Text::tr("the workbook has more than the limit of 100,000 formats"));
        }
    };
    const auto end = [&](std::string_view name) { isInCellFormats = isInCellFormats && name != "cellXfs"; };
    readXmlPart(zip, part, {.start = start, .end = end});
}

std::string_view SheetContext::sharedString(std::string_view position) const
{
    const std::size_t index = sheetNumber<std::size_t>(position).value_or(m_stringEnds.size());
    if (index >= m_stringEnds.size()) {
        throw damagedSheet();
    }
    const std::size_t start = index == 0 ? 0 : m_stringEnds[index - 1];
    return std::string_view(m_strings).substr(start, m_stringEnds[index] - start);
}

CellFormat SheetContext::formatOf(std::string_view style) const
{
    const std::size_t index = sheetNumber<std::size_t>(style).value_or(0);
    return index < m_formats.size() ? m_formats[index] : CellFormat();
}

bool sheetHasValues(Zip& zip, const QString& part, const SheetContext& context)
{
    SheetReader reader(context, SheetReader::ZeroResults::Believed);
    PartHandlers handlers = reader.handlers();
    handlers.hasEnough = [&] { return reader.hasValues(); };
    readXmlPart(zip, part, handlers);
    return reader.hasValues();
}

QByteArray sheetAsText(Zip& zip, const QString& part, const SheetContext& context)
{
    SheetReader reader(context, SheetReader::ZeroResults::Believed);
    readXmlPart(zip, part, reader.handlers());
    if (!context.wantsCalculating || !reader.hasOnlyZeroResults()) {
        return reader.text();
    }
    // Libraries that cannot calculate write 0 for every result.
    SheetReader doubting(context, SheetReader::ZeroResults::Uncalculated);
    readXmlPart(zip, part, doubting.handlers());
    return doubting.text();
}

} // namespace pulmo
