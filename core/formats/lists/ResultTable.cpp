#include "core/formats/lists/ResultTable.h"

#include "core/formats/lists/ListDates.h"
#include "core/formats/lists/ListPeople.h"
#include "core/formats/messages/ReportedValueIndices.h"
#include "core/formats/messages/ReportedValues.h"
#include "core/formats/messages/ResultMessages.h"
#include "core/formats/text/Numbers.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace pulmo {
namespace {

constexpr QLatin1String resultTableSource("table");

/// What a heading names. A key such as "vc_l" is both of spirometry and of lung volumes.
struct ResultColumn {
    std::size_t position = 0;
    QString title;
    ValueIndexLabel other;
    std::optional<LungLabel> lung;
    std::optional<Index> index;
    bool isKey = false; ///< Its numbers are in the catalogue's unit.
    Stage stage = Stage::Pre;
    QString unit;

    bool isKnown() const { return other.index != nullptr || lung || index; }
    /// A haemoglobin or a VC alone is no result.
    bool makesTest() const { return other.index != nullptr || (lung && !index && lung->index != LungIndex::Hb); }
};

ResultColumn resultColumnOf(const QString& title, WalkContext walk)
{
    static const QRegularExpression stageEnding("_(pre|post)$");
    static const QRegularExpression bracketed(R"([(\[](?!\s*(?:pre|post|Pre|Post))(.*)[)\]])");
    ResultColumn column{.title = title, .other = valueIndexNamed(title, walk)};
    if (column.other.index != nullptr) {
        return column;
    }
    const QString heading = title.left(200).trimmed();
    const std::string key = heading.toLower().remove(stageEnding).toStdString();
    const ValueLabel label = ValueLabel::of(QString(heading).remove(bracketed));
    column.stage = label.stage.value_or(Stage::Pre);
    column.unit = bracketed.match(heading).captured(1);
    if (const auto* info = std::ranges::find(allIndices, key, &IndexInfo::column); info != allIndices.end()) {
        column.index = info->index;
    }
    // "dlco" is a key, with its unit. "DLCO" is a label, and may be in either.
    if (const std::optional<LungIndex> lung = fromKey<LungIndex>(key);
        lung && (twinsOf(*lung) == nullptr || heading == heading.toLower())) {
        column.lung = LungLabel{*lung};
    }
    column.isKey = column.isKnown();
    if (!column.isKey && !ValueLabel::of(heading).isDerived) {
        column.lung = label.lungIn(label.index ? Examination::Volumes : Examination::Any);
        column.index = column.lung ? label.index : std::nullopt;
    }
    return column;
}

/// The table's values, and its layout with only the headings that say whose a row is, and of when.
struct ResultLayout {
    TableLayout layout;
    std::vector<ResultColumn> values;
    std::map<QString, std::size_t> facts; ///< The columns of a cohort that say what kind of test a row is.
    bool hasDiaryColumn = false;
};

std::optional<ResultLayout> resultLayoutOf(QStringView text)
{
    const auto isKnown = [](const Heading& heading) {
        return fieldHeadedBy({{}, heading}) || resultColumnOf(heading.words.join(' '), WalkContext::None).isKnown();
    };
    const std::optional<TableLayout> layout = findTable(text, isKnown, u"\t;,|");
    if (!layout || !layout->hasHeader) {
        return std::nullopt;
    }
    ResultLayout found{*layout};
    QStringList titles;
    for (const Column& column : layout->columns) {
        titles << column.title.trimmed().toLower();
    }
    const WalkContext walk = walkContextOf(text.first(layout->start).toString(), titles);
    for (std::size_t i = 0; i < layout->columns.size(); ++i) {
        Column& column = found.layout.columns[i];
        const QString& title = titles[static_cast<qsizetype>(i)];
        ResultColumn value = resultColumnOf(column.title, walk);
        const std::optional<DiaryColumn> ofDiary = diaryColumnOf(column.heading);
        found.hasDiaryColumn = found.hasDiaryColumn || (ofDiary && !value.isKnown()) || (value.index && !value.lung);
        // Beside the patient's identifier, a cohort has the archive's own.
        const bool isOwnId = title == "patient_id" && titles.contains("patient_identifier");
        if (value.isKnown()) {
            value.position = i;
            found.values.push_back(value);
        } else if (QStringList{"kind", "typed", "simulated", "at_home"}.contains(title)) {
            found.facts[title] = i;
        }
        if (title == "taken_at") {
            column = {"date", parseHeading("date")};
        } else if (value.isKnown() || isOwnId || !fieldHeadedBy(column)) {
            column = {"unused", parseHeading("unused")};
        }
    }
    return found;
}

class ResultRows {
public:
    ResultRows(const ResultLayout& layout, const QString& text)
        : m_layout(layout), m_columns(Table(layout.layout, text, Rows::Records), {}), m_table(m_columns.table())
    {
    }

    bool holdsResults() const
    {
        if (!m_columns.column(ListField::Date) ||
            (!m_columns.column(ListField::Number) && !m_columns.column(ListField::Pesel))) {
            return false;
        }
        const bool isCohort = m_layout.facts.contains("kind") && m_layout.facts.contains("at_home");
        if (m_layout.hasDiaryColumn && !isCohort) {
            return false;
        }
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            const bool isOfSpirometry = isSpirometry(row);
            if (std::ranges::any_of(m_layout.values, [&](const ResultColumn& column) {
                    return (column.makesTest() || isOfSpirometry) &&
                           parseNumber(splitUnitSuffix(m_table.text(row, column.position)).first);
                })) {
                return true;
            }
        }
        return false;
    }

    FileContents read(const ReadOptions& options, const QString& fileId) const
    {
        if (m_table.rowCount() > mostListRows) {
            throw InputError(Text::tr("the table has more than %1 rows").arg(mostListRows));
        }
        if (!m_columns.twinTitle().isEmpty()) {
            throw InputError(
                Text::tr("the column %1 means the same as an earlier one").arg(quotedExcerpt(m_columns.twinTitle())));
        }
        const QStringList births = datesOf(ListField::BirthDate, DatesOf::Births, options.dateOrder).texts;
        const DateColumn days = datesOf(ListField::Date, DatesOf::Readings, options.dateOrder);
        FileContents contents;
        const std::optional<DateOrder> order = orderOfDates(births + days.texts, options.dateOrder);
        contents.readAs.dateOrder = order;
        ListPeople people(m_columns, births, order);
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            if (std::ranges::none_of(m_table.lineText(row), [](QChar c) { return c.isLetterOrNumber(); })) {
                continue;
            }
            try {
                m_table.checkWidth(row);
                Test common = commonOf(row, people.at(row));
                common.takenAt = timeOf(row, days, order);
                common.transmission = Transmission{.messageId = fileId};
                std::ranges::move(testsOf(row, common), std::back_inserter(contents.tests));
            } catch (const InputError& refusal) {
                if (refusal.question()) {
                    throw;
                }
                contents.refused.emplace_back(refusal.message(), m_table.lineOf(row));
            }
        }
        return withSomeTest(std::move(contents));
    }

private:
    QString fact(std::size_t row, const QString& name) const
    {
        const auto found = m_layout.facts.find(name);
        return found == m_layout.facts.end() ? QString() : m_table.text(row, found->second).toLower();
    }

    bool isTrue(std::size_t row, const QString& name) const
    {
        return QStringList{"1", "true", "yes"}.contains(fact(row, name));
    }

    bool isSpirometry(std::size_t row) const
    {
        const TestKind kind(fact(row, "kind"));
        return kind == TestKind::Spirometry || kind == TestKind::ResultOnly;
    }

    DateColumn datesOf(ListField field, DatesOf what, std::optional<DateOrder> order) const
    {
        QStringList cells;
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            cells << m_columns.text(row, field);
        }
        return dateColumnOf(cells, what, order, QDate::currentDate());
    }

    Timestamp timeOf(std::size_t row, const DateColumn& days, std::optional<DateOrder> order) const
    {
        const QString& day = days.texts[static_cast<qsizetype>(row)];
        const Timestamp time = listDateOf(day, order);
        if (!time.isValid()) {
            throw InputError(Text::tr("the result has no valid date"));
        }
        const QString clock = clockOfDayShare(m_columns.text(row, ListField::Time), days.hasSerials);
        const Timestamp withClock = parseDate(time.date.toString(Qt::ISODate) + ' ' + clock, order);
        return !time.time.isValid() && withClock.isValid() ? withClock : time;
    }

    Test commonOf(std::size_t row, const Patient& person) const
    {
        Test test{.deviceModel = "CSV/XLSX", .body = person.body, .claimed = person};
        test.simulated = test.claimed.simulated = isTrue(row, "simulated");
        test.atHome = isTrue(row, "at_home");
        if (isTrue(row, "typed")) {
            test.flags = {TestFlag::Typed};
        }
        return test;
    }

    /// Of a column that is headed by a key, whose unit is the catalogue's.
    static std::optional<double> keyedValue(const ResultColumn& column, const QString& cell, Range plausible,
                                            QStringList& notes)
    {
        const std::optional<double> value = parseNumber(cell);
        if (value && plausible.contains(*value)) {
            return value;
        }
        notes << notice("value-implausible", quotedExcerpt(column.title), quotedExcerpt(cell));
        return std::nullopt;
    }

    std::vector<Test> testsOf(std::size_t row, const Test& common) const
    {
        const std::optional<Stage> ofRow = medicationStageOf(m_columns.text(row, ListField::Stage));
        ReportedValues spirometry(common);
        ReportedValueIndices others;
        std::map<TestKind, ReportedLungValues> lungs;
        for (const ResultColumn& column : m_layout.values) {
            const QString cell = m_table.text(row, column.position);
            if (isMissingValue(cell)) {
                continue;
            }
            const auto [number, suffix] = splitUnitSuffix(cell);
            const QString value = parseNumber(number) ? number.toString() : cell;
            const QString unit = parseNumber(number) && !suffix.isEmpty() ? suffix.toString() : column.unit;
            const Stage stage = ofRow == Stage::Post ? Stage::Post : column.stage;
            if (ReportedValueIndex other{column.other, column.title, value, unit}; other.isReadable()) {
                other.meaning.stage = other.hasStages() && !other.meaning.stage ? ofRow : other.meaning.stage;
                others.add(other);
            } else if (column.index && column.isKey && isSpirometry(row)) {
                Test& test = spirometry.test();
                test.device[stage].values[*column.index] =
                    keyedValue(column, cell, infoOf(*column.index).plausible, test.notes);
            } else if (column.lung) {
                const LungIndex index = column.lung->index;
                ReportedLungValues& values = lungs.try_emplace(kindHolding(index), kindHolding(index)).first->second;
                if (Test& test = values.test(); column.isKey) {
                    test.device[stage].others.set(keyOf(index),
                                                  keyedValue(column, cell, lungInfoOf(index).plausible, test.notes));
                } else {
                    values.add({*column.lung, stage, column.title, value, unit});
                }
            }
        }
        QStringList leftOut;
        std::vector<Test> tests = others.finish(common, leftOut);
        for (Test& test : tests) {
            test.identity = identityOfValues(resultTableSource, test);
        }
        for (const auto& [kind, values] : lungs) {
            if (values.stands()) {
                tests.push_back(values.finish(resultTableSource, common));
            } else {
                leftOut << values.whyNoTest();
            }
        }
        if (std::optional<Test> own = spirometry.finish(resultTableSource)) {
            tests.push_back(std::move(*own));
        }
        if (tests.empty()) {
            throw InputError(joinPresent(
                {Text::tr("the row holds no value that can be used"), inWords(leftOut.mid(0, 3)).join(' ')}, ". "));
        }
        tests.front().notes << leftOut;
        return tests;
    }

    const ResultLayout& m_layout;
    ListColumns m_columns;
    const Table& m_table;
};

} // namespace

bool isResultTable(QStringView start)
{
    // Most tables are recordings, which need not be taken apart.
    static const QRegularExpression dated(R"(dat[aeu]|taken_at|timestamp|zeitstempel|horodatage)",
                                          QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype mostLookedAt = 4096;
    QString top = start.left(mostLookedAt).toString();
    if (!top.contains(dated)) {
        return false;
    }
    top.replace("\r\n", "\n").replace('\r', '\n');
    if (top.count('\n') > 1 && !top.endsWith('\n') && top.size() > mostLookedAt / 4) {
        top.truncate(top.lastIndexOf('\n') + 1);
    }
    try {
        const std::optional<ResultLayout> layout = resultLayoutOf(top);
        return layout && !layout->values.empty() && ResultRows(*layout, top).holdsResults();
    } catch (const InputError&) {
        return false;
    }
}

FileContents readResultTable(const QString& text, const ReadOptions& options)
{
    const std::optional<ResultLayout> layout = resultLayoutOf(text);
    if (!layout) {
        throw InputError(Text::tr("no table was found: there is neither a known column heading nor a row of numbers"));
    }
    // Two rows of one file are two tests, and neither corrects the other.
    const QByteArray hash = QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256);
    return ResultRows(*layout, text).read(options, hash.toHex().left(32));
}

} // namespace pulmo
