#include "core/formats/curves/ListedBlows.h"

#include "core/formats/curves/CurveColumns.h"
#include "core/formats/curves/CurvePreamble.h"
#include "core/formats/curves/RecordingChecks.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/RowSplitter.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

/// No blow has fewer samples, and few tables have as many columns.
constexpr std::size_t shortestList = 50;
constexpr qsizetype shortestListLine = 2 * shortestList - 1;
constexpr std::size_t mostListedBlows = 16;
constexpr std::size_t mostListLines = 200;

struct ListedSamples {
    int line = 0;
    QString label; ///< The text before the numbers of a row.
    std::vector<double> values;
    bool isInCell = false;
};

/// The cells of one line, in their quotes or brackets. RowSplitter takes neither so long a cell nor so wide a row.
std::vector<QStringView> cellsOfLine(QStringView line, QChar delimiter)
{
    std::vector<QStringView> cells;
    qsizetype start = 0;
    bool isQuoted = false;
    bool isBracketed = false;
    for (qsizetype i = 0; i <= line.size() && cells.size() <= mostTrialSamples; ++i) {
        const QChar c = i < line.size() ? line[i] : delimiter;
        isQuoted = isQuoted != (c == '"');
        isBracketed = c == '[' || (isBracketed && c != ']');
        if (c == delimiter && (i == line.size() || (!isQuoted && !isBracketed))) {
            if (delimiter != ' ' || i > start) {
                cells.push_back(line.sliced(start, i - start).trimmed());
            }
            start = i + 1;
        }
    }
    // A table pads its shorter blows to the length of the longest.
    while (!cells.empty() && isMissingValue(withoutQuotes(cells.back()))) {
        cells.pop_back();
    }
    return cells;
}

/// The mark that parts numbers. A comma comes last, since it may be decimal.
QChar listDelimiterOf(QStringView list)
{
    for (const QChar mark : {'\t', ';', '|'}) {
        if (list.count(mark) + 1 >= qsizetype{shortestList}) {
            return mark;
        }
    }
    const qsizetype blanks = list.count(' ') - list.count(u", ");
    return blanks + 1 >= qsizetype{shortestList} ? ' ' : ',';
}

/// Missing unless it is a long run of numbers, perhaps after a label or two.
std::optional<ListedSamples> listIn(QStringView text, int line)
{
    text = text.trimmed();
    const bool isWrapped = text.startsWith('[') && text.count('[') == 1 && text.endsWith(']');
    text = isWrapped ? text.sliced(1, text.size() - 2) : text;
    const std::vector<QStringView> cells = cellsOfLine(text, listDelimiterOf(text));
    const auto isNumber = [](QStringView cell) { return parseNumber(withoutQuotes(cell)).has_value(); };
    if (cells.size() < shortestList || 10 * std::ranges::count_if(cells, isNumber) < 9 * std::ssize(cells)) {
        return std::nullopt;
    }
    const auto head = cells.begin() + 6;
    const auto first = std::find_if_not(std::make_reverse_iterator(head), cells.rend(), isNumber).base();
    // A first sample that is damaged must not pass for a label.
    static const QRegularExpression damaged(R"(^([-+\d#]|(inf(inity)?|nan?|n/a)$))",
                                            QRegularExpression::CaseInsensitiveOption);
    if (first - cells.begin() > 1 && cellText(first[-1].left(9)).contains(damaged) && !isNumber(first[-2])) {
        throw InputError(Text::tr("%1 is not a number").arg(quotedExcerpt(first[-1].left(100).toString())), line);
    }
    ListedSamples list{line};
    for (auto cell = cells.begin(); cell != first; ++cell) {
        list.label = (list.label + ' ' + cellText(cell->left(200))).trimmed();
    }
    for (auto cell = first; cell != cells.end(); ++cell) {
        const std::optional<double> value = parseNumber(withoutQuotes(*cell));
        if (!value) {
            throw InputError(Text::tr("%1 is not a number").arg(quotedExcerpt(cell->left(100).toString())), line);
        }
        list.values.push_back(*value);
    }
    // Some lists open with the number of their samples.
    if (list.values.front() == static_cast<double>(list.values.size() - 1) && list.values[1] < list.values[0] / 2) {
        list.values.erase(list.values.begin());
    }
    return list;
}

bool isEvenClock(const std::vector<double>& values)
{
    const double step = (values.back() - values.front()) / static_cast<double>(values.size() - 1);
    const auto isUneven = [&](double a, double b) { return std::abs(b - a - step) > 0.3 * step; };
    return step > 0 && std::ranges::adjacent_find(values, isUneven) == values.end();
}

class ListFinder {
public:
    explicit ListFinder(const QString& text)
    {
        int number = 0;
        std::vector<std::pair<QStringView, int>> lines;
        for (const QStringView line : qTokenize(text, u'\n')) {
            ++number;
            if (line.trimmed().isEmpty()) {
                continue;
            }
            if (lines.size() == mostListLines) {
                m_isLong = true;
                break;
            }
            lines.emplace_back(line, number);
        }
        const auto mayHoldList = [](const auto& line) { return line.first.size() >= shortestListLine; };
        if (std::ranges::any_of(lines, mayHoldList)) {
            for (const auto& [line, lineNumber] : lines) {
                readLine(line, lineNumber);
            }
        }
    }

    std::vector<Channels> blocks() const
    {
        // Many rows of many numbers are a wide table, whose samples run down as usual.
        if (m_lists.empty() || (m_isLong && !m_lists.front().isInCell)) {
            return {};
        }
        const auto clock = std::ranges::find_if(m_lists, isClock);
        std::vector<ListedSamples> blows;
        std::ranges::copy_if(m_lists, std::back_inserter(blows), std::not_fn(isClock));
        if (m_people.size() > 1 || blows.size() > mostListedBlows || m_isLong) {
            throw InputError(Text::tr("the table lists the blows of several people, or over 16; give each person's "
                                      "blows in a file of their own"));
        }
        if (blows.empty()) {
            return {};
        }
        // Flow and volume in a row each are one blow.
        const auto quantityOf = [](const ListedSamples& list) {
            return likeliestColumns({{{}, parseHeading(list.label)}}, Dimension::Flow).empty();
        };
        const bool hasFlow = !std::ranges::all_of(blows, quantityOf);
        std::erase_if(blows, [&](const ListedSamples& list) { return hasFlow && quantityOf(list); });
        std::vector<Channels> blocks;
        for (const ListedSamples& blow : blows) {
            const auto isOwnClock = [&](const ListedSamples& list) { return isClock(list) && list.line == blow.line; };
            const auto own = std::ranges::find_if(m_lists, isOwnClock);
            const auto used = own == m_lists.end() ? clock : own;
            blocks.push_back(channelsOfList(blow, used == m_lists.end() ? nullptr : &*used));
            if (blows.size() > 1) {
                blocks.back().notes << notice(namesOnePerson(blocks.back()) ? "listed-blows" : "listed-blows-unnamed",
                                              blows.size());
            }
        }
        return blocks;
    }

private:
    static bool isClock(const ListedSamples& list)
    {
        return !likeliestColumns({{{}, parseHeading(list.label)}}, Dimension::Time).empty() || isEvenClock(list.values);
    }

    /// By an ID in each row, or by lines above the lists.
    bool namesOnePerson(const Channels& blow) const
    {
        if (!m_details.isEmpty()) {
            return m_people.size() == 1 && !isMissingValue(*m_people.begin()) && m_namedRows == rowsWithLists();
        }
        const Patient named = blow.patient(DateOrder::DayFirst);
        return !named.number().isEmpty() || !named.name().isEmpty();
    }

    qsizetype rowsWithLists() const
    {
        QSet<int> lines;
        for (const ListedSamples& list : m_lists) {
            lines.insert(list.line);
        }
        return lines.size();
    }

    void readLine(QStringView line, int number)
    {
        const bool isLeftOpen = line.count('"') % 2 == 1 || line.count('[') > line.count(']');
        if (isLeftOpen && listIn(line.sliced(std::max(line.lastIndexOf('"'), line.lastIndexOf('[')) + 1), number)) {
            throw InputError(Text::tr("the file is cut off in the middle of a row"), number);
        }
        if (line.size() >= shortestListLine && (readCells(line, number) || readRow(line, number))) {
            return;
        }
        m_header = m_lists.empty() && !isUnitsBelowHeader(line) ? line : m_header;
        m_remarks += line.left(500).toString() + '\n';
    }

    bool isUnitsBelowHeader(QStringView line) const
    {
        const auto isUnit = [](QStringView cell) {
            return isMissingValue(cellText(cell)) || parseUnit(cellText(cell));
        };
        return !m_header.isEmpty() && std::ranges::all_of(cellsOfLine(line.left(1000), tableDelimiter(line)), isUnit);
    }

    /// The mark between the cells of the table, by its header if it has one.
    QChar tableDelimiter(QStringView line) const
    {
        for (const QChar mark : {'\t', ';', ','}) {
            if (m_header.contains(mark) && line.contains(mark)) {
                return mark;
            }
        }
        return line.startsWith('"') ? ',' : '\n';
    }

    bool readCells(QStringView line, int number)
    {
        const QChar delimiter = tableDelimiter(line);
        const std::vector<QStringView> cells = cellsOfLine(line, delimiter);
        const std::vector<QStringView> titles = cellsOfLine(m_header, delimiter);
        const auto titleOf = [&](std::size_t i) { return i < titles.size() ? cellText(titles[i]) : QString(); };
        const std::size_t before = m_lists.size();
        for (std::size_t i = 0; i < cells.size() && (delimiter != '\n' || line.startsWith('[')); ++i) {
            if (std::optional<ListedSamples> list = listIn(withoutQuotes(cells[i]), number)) {
                list->label = titleOf(i);
                list->isInCell = true;
                m_lists.push_back(std::move(*list));
            }
        }
        if (m_lists.size() == before) {
            return false;
        }
        for (std::size_t i = 0; i < cells.size(); ++i) {
            keepDetail(titleOf(i), cells[i]);
        }
        return true;
    }

    bool readRow(QStringView line, int number)
    {
        std::optional<ListedSamples> list = listIn(line, number);
        if (!list) {
            return false;
        }
        // Under headings such as "id, age, v1, v2, ...", only the numbered columns are samples.
        const QChar delimiter = listDelimiterOf(line);
        const std::vector<QStringView> titles = cellsOfLine(m_header, delimiter);
        if (titles.size() >= shortestList) {
            static const QRegularExpression digits(R"([\d.,]+)");
            const auto stemOf = [](QStringView title) { return cellText(title).replace(digits, "0"); };
            const QString stem = stemOf(titles[titles.size() / 2]);
            const std::vector<QStringView> cells = cellsOfLine(line, delimiter);
            list->label.clear();
            list->values.clear();
            for (std::size_t i = 0; i < std::min(cells.size(), titles.size()); ++i) {
                if (stemOf(titles[i]) != stem) {
                    keepDetail(cellText(titles[i]), cells[i]);
                } else if (const std::optional<double> value = parseNumber(withoutQuotes(cells[i]))) {
                    list->values.push_back(*value);
                } else {
                    throw InputError(Text::tr("%1 is not a number").arg(quotedExcerpt(cellText(cells[i]))), number);
                }
            }
            if (list->values.size() < shortestList) {
                return false;
            }
        }
        m_lists.push_back(std::move(*list));
        return true;
    }

    /// The other cells of a blow's row may say whose it is, and when it was blown.
    void keepDetail(const QString& title, QStringView cell)
    {
        static const QRegularExpression person("^(f.)?(e?id|participant|subject|patient|person)([ _]?id)?$");
        if (title.isEmpty() || cell.size() > 100 || m_details.size() > 10'000) {
            return;
        }
        m_details += QString("%1: %2\n").arg(title.left(100), cellText(cell));
        if (fold(title).contains(person) && (m_personTitle.isEmpty() || m_personTitle == title)) {
            m_personTitle = title;
            m_people.insert(cellText(cell));
            ++m_namedRows;
        }
    }

    Channels channelsOfList(const ListedSamples& blow, const ListedSamples* clock) const
    {
        // A heading's words are not trusted, since UK Biobank's volumes go round under "flow". Its unit is.
        const std::optional<Unit> unit = parseHeading(blow.label).unit;
        const bool isVolume = unit && unit->dimension == Dimension::Volume;
        Channels channels;
        channels.columns = {{unit || !blow.isInCell ? blow.label : QString(), {{}, unit}}};
        auto values = std::make_shared<std::vector<std::vector<double>>>(1, blow.values);
        if (clock != nullptr) {
            if (clock->values.size() < blow.values.size()) {
                throw InputError(Text::tr("there are fewer times than samples"), blow.line);
            }
            const Heading time{{"time"}, parseHeading(clock->label).unit};
            channels.columns.insert(channels.columns.begin(), {clock->label, time});
            values->insert(values->begin(), clock->values);
            values->front().resize(blow.values.size());
        }
        if (unit) {
            channels.columns.back().heading.words = QStringList{isVolume ? "volume" : "flow"};
        }
        channels.valuesOf = [values](std::size_t column) { return (*values)[column]; };
        channels.lineOf = [line = blow.line](std::size_t /*row*/) { return line; };
        // The header is left out, or its "id" and "name" would be read as a key and its value.
        const bool hasHeadings = !m_details.isEmpty();
        channels.preamble = QString(m_remarks).remove(hasHeadings ? m_header.left(500).toString() + '\n' : QString());
        channels.preamble += m_details;
        channels.patient = [said = channels.preamble](std::optional<DateOrder> order) {
            return patientNamedIn(said, order);
        };
        channels.rateHz = CurvePreamble(channels.preamble).rateHz();
        return channels;
    }

    std::vector<ListedSamples> m_lists;
    QStringView m_header; ///< The last line above the lists.
    QString m_remarks;
    QString m_details;
    QString m_personTitle;
    QSet<QString> m_people;
    qsizetype m_namedRows = 0;
    bool m_isLong = false;
};

} // namespace

std::vector<Channels> listedBlows(const QString& text)
{
    return ListFinder(text).blocks();
}

std::optional<std::vector<Channels>> chosenBlows(const std::vector<Channels>& blocks, const QString& choice)
{
    if (!hasNotice(blocks.front().notes, "listed-blows-unnamed")) {
        return std::nullopt;
    }
    const QString all = Text::tr("all", "of the blows in a file");
    if (choice == "all" || choice == all) {
        return blocks;
    }
    if (const std::size_t number = choice.toUInt(); number >= 1 && number <= blocks.size()) {
        Channels blow = blocks[number - 1];
        blow.notes.clear();
        return std::vector{blow};
    }
    QStringList choices;
    for (std::size_t number = 1; number <= blocks.size(); ++number) {
        choices << QString::number(number);
    }
    throw InputError(Question::Column,
                     Text::tr("the file lists %1 blows and does not say whose they are; give the number of one, or "
                              "\"%2\" if they are one person's trials")
                         .arg(QString::number(blocks.size()), all),
                     choices << all);
}

} // namespace pulmo
