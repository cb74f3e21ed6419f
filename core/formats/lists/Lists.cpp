#include "core/formats/lists/Lists.h"

#include "core/formats/lists/AppleHealth.h"
#include "core/formats/lists/ChallengeTable.h"
#include "core/formats/lists/DiaryJson.h"
#include "core/formats/lists/DiaryRows.h"
#include "core/formats/lists/ResultTable.h"
#include "core/formats/lists/WideHealthTable.h"
#include "core/formats/mapping/MappedReader.h"
#include "core/formats/text/TextDecoding.h"
#include "core/formats/workbooks/Zip.h"
#include "core/records/OpenArchives.h"
#include "core/records/notices/Notice.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace pulmo {

namespace {

constexpr qint64 listStartSize = 16 << 10;

Table listTableOf(const DecodedText& decoded)
{
    if (decoded.text.size() > listSizeLimit) {
        throw InputError(Text::tr("the file is larger than the limit of %1 MiB for its kind").arg(listSizeLimit >> 20));
    }
    if (decoded.sheet.isEmpty() && isJsonText(decoded.text)) {
        return tableOfJsonDiary(decoded.text);
    }
    const QString text = isWideHealthTable(decoded.text) ? narrowedHealthTable(decoded.text) : decoded.text;
    return {listLayoutOf(text), text, Rows::Records};
}

void checkListColumns(const ListColumns& columns)
{
    if (!columns.kind()) {
        throw InputError(
            Text::tr("a list of patients needs names and birth dates, and a diary a date with PEF or FEV1"));
    }
    if (!columns.twinTitle().isEmpty()) {
        throw InputError(
            Text::tr("the column %1 means the same as an earlier one").arg(quotedExcerpt(columns.twinTitle())));
    }
    if (const QStringList& titles = columns.doubtfulTitles(); !titles.isEmpty()) {
        throw InputError(Question::Column,
                         Text::tr("no column is headed PEF, and nothing says that %1 holds peak flow")
                             .arg(quotedExcerpt(titles.front())),
                         titles);
    }
}

/// Such as a rule of dashes under the header.
bool isBlankListRow(const Table& table, std::size_t row)
{
    const QString line = table.lineText(row);
    return std::ranges::none_of(line, [](QChar c) { return c.isLetterOrNumber(); });
}

DateColumn listDatesOf(const ListColumns& columns, ListField field, std::optional<DateOrder> order)
{
    QStringList cells;
    for (std::size_t row = 0; row < columns.table().rowCount(); ++row) {
        cells << columns.text(row, field);
    }
    return dateColumnOf(cells, field == ListField::BirthDate ? DatesOf::Births : DatesOf::Readings, order,
                        QDate::currentDate());
}

/// Most files are recordings, and their top is enough to tell.
bool mayStartList(const QString& start)
{
    static const QRegularExpression mentions(
        R"(pef|peak|fev|fvc|birth|d\.?o\.?b|born|urodz|nazwisko|surname|pesel|\bgeb|naiss|\bn.{1,2}\(?e?\)? le\b|)"
        R"(\b(ddn|dep|vems|cvf)\b|de pointe|spitzenfluss|szczytowy|"date"\s*:|)"
        R"(^(?=.{0,200}\b(dat[ae]|datum|day|tag|jour|dzie|timestamp)).{0,200}?(l/min|wert|valeur|mesure|essai|versuch|messung|)"
        R"(\b(value|reading|result|best|highest|blow|attempt|try|[ap]\.?m|morn|even|night|before|pre|rano|wiecz|wynik|)"
        R"(pomiar|przed|morgen|abend|vor|matin|soir|avant)))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    return start.contains(mentions);
}

std::optional<ListKind> kindOfListText(const DecodedText& decoded, const QString& path, const ReadOptions& options)
{
    if (!mayStartList(decoded.text.left(listStartSize)) || isResultTable(decoded.text)) {
        return std::nullopt;
    }
    if (decoded.sheet.isEmpty() && isJsonText(decoded.text)) {
        return ListKind::Diary;
    }
    const ListColumns columns(listTableOf(decoded), options.column);
    const std::optional<ListKind> kind = columns.kind();
    if (!kind && !columns.looksLikeOne()) {
        return std::nullopt;
    }
    try {
        // A recording may have such a table above its samples.
        readTestFile(path, {.sheet = decoded.sheet});
        return std::nullopt;
    } catch (const InputError& refusal) {
        // For a list that lacks a column, the lists' reader has the more useful refusal.
        return kind || refusal.question() ? kind : ListKind::Patients;
    }
}

/// Empty for a pipe, since looking into one would empty it.
QByteArray startOfListFile(const QString& path)
{
    QFile file(path);
    const bool isReadable = QFileInfo(path).isFile() && !isOpenArchive(path) && file.open(QIODevice::ReadOnly);
    return isReadable ? file.read(listStartSize) : QByteArray();
}

/// For a list that is too large or cut off, so that the lists' reader says so.
std::optional<ListKind> kindOfListStart(const QByteArray& start, const QString& path, const ReadOptions& options)
{
    try {
        DecodedText decoded = decodeText(start);
        decoded.text.truncate(decoded.text.lastIndexOf('\n') + 1);
        return ListColumns(listTableOf(decoded), options.column).kind() ? kindOfListText(decoded, path, options)
                                                                        : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::optional<ListKind> kindOfWholeList(const QString& path, const ReadOptions& options)
{
    constexpr qsizetype mostSheetsTried = 20;
    try {
        return kindOfListText(decodeTable(loadFile(path, listSizeLimit), options.sheet), path, options);
    } catch (const InputError& refusal) {
        const bool isOpen = refusal.question() == Question::Sheet && options.sheet.isEmpty();
        for (const QString& sheet : isOpen ? refusal.choices().mid(0, mostSheetsTried) : QStringList()) {
            if (const auto kind = sheet.isEmpty() ? std::nullopt : kindOfWholeList(path, {.sheet = sheet})) {
                return kind;
            }
        }
        return kindOfListStart(startOfListFile(path), path, options);
    }
}

} // namespace

std::optional<ListKind> listKindOf(const QString& path, const ReadOptions& options)
{
    if (options.mapping) {
        const ListKind kind = options.mapping->kind == TableKind::Diary ? ListKind::Diary : ListKind::Patients;
        return options.mapping->isOfList() ? std::optional(kind) : std::nullopt;
    }
    const QByteArray start = startOfListFile(path);
    if (isAppleHealthFile(path, start) || isWideHealthTable(QString::fromUtf8(start))) {
        return ListKind::Diary;
    }
    if (!isZip(start) && !mayStartList(QString::fromLatin1(start).remove(QChar::Null))) {
        return std::nullopt;
    }
    return kindOfWholeList(path, options);
}

List readListTable(Table table, const ReadOptions& options)
{
    if (table.rowCount() > mostListRows) {
        throw InputError(Text::tr("the table has more than %1 rows").arg(mostListRows));
    }
    refuseChallengeSteps(table);
    const ListColumns columns(std::move(table), options.column);
    checkListColumns(columns);
    List list{.kind = columns.kind().value_or(ListKind::Patients), .followsColumn = columns.followsPefColumn()};
    const DateColumn births = listDatesOf(columns, ListField::BirthDate, options.dateOrder);
    const DateColumn days =
        list.kind == ListKind::Diary ? listDatesOf(columns, ListField::Date, options.dateOrder) : DateColumn();
    const std::optional<DateOrder> order = orderOfDates(births.texts + days.texts, options.dateOrder);
    ListPeople people(columns, births.texts, order);
    if (list.kind == ListKind::Diary) {
        readDiaryRows(columns, days, order, people, list);
    }
    for (std::size_t row = 0; list.kind == ListKind::Patients && row < columns.table().rowCount(); ++row) {
        if (isBlankListRow(columns.table(), row)) {
            continue;
        }
        readRowOrRefuse(columns.table(), row, list, [&] {
            columns.table().checkWidth(row);
            const Patient person = people.listedAt(row);
            list.rows.push_back({columns.table().lineOf(row), person});
        });
        if (ListRow& added = list.rows.back(); !added.refusal.isEmpty()) {
            added.patient = people.writtenAt(row);
        }
    }
    if (list.kind == ListKind::Patients && !columns.column(ListField::Sex)) {
        list.notes << notice("list-without-sex");
    }
    if (births.hasSerials || days.hasSerials) {
        list.notes << notice("serial-dates");
    }
    if (births.hasShortYears) {
        list.notes << notice("birth-century-assumed");
    }
    list.notes << people.notes() << columns.notes();
    list.notes.removeDuplicates();
    return list;
}

List readList(const QByteArray& bytes, const ReadOptions& options)
{
    const DecodedText decoded = decodeTable(bytes, options.sheet);
    List list = readListTable(listTableOf(decoded), options);
    list.sheet = decoded.sheet;
    if (!decoded.guessedEncoding.isEmpty() && list.kind == ListKind::Patients) {
        list.notes << notice("list-encoding-uncertain", decoded.guessedEncoding);
    }
    return list;
}

List readListFile(const QString& path, const ReadOptions& options, const Progress& progress)
{
    if (options.mapping) {
        const SourceTable table(loadFile(path, listSizeLimit), *options.mapping, options.sheet);
        return readMappedList(table, *options.mapping, options.dateOrder);
    }
    const QByteArray start = startOfListFile(path);
    if (isAppleHealthFile(path, start)) {
        return readAppleHealthFile(path, progress);
    }
    if (QFileInfo(path).size() > listSizeLimit && isWideHealthTable(QString::fromUtf8(start))) {
        const QString text = narrowedHealthFile(path, progress);
        return readListTable({listLayoutOf(text), text, Rows::Records}, options);
    }
    return readList(loadFile(path, listSizeLimit), options);
}

} // namespace pulmo
