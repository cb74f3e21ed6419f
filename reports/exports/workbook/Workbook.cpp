#include "reports/exports/workbook/Workbook.h"

#include "core/formats/Readers.h"
#include "core/platform/Files.h"
#include "reports/exports/workbook/WorkbookCheck.h"

#include <QFile>
#include <QRegularExpression>

#include <cerrno>
#include <clocale>
#include <xlsxwriter.h>

namespace pulmo {

namespace {

/// The library prints numbers by the thread's locale, and a decimal comma would spoil the file.
class PlainNumbers {
public:
    PlainNumbers() = default;
    ~PlainNumbers() { uselocale(m_outer); }
    PlainNumbers(const PlainNumbers&) = delete;
    PlainNumbers& operator=(const PlainNumbers&) = delete;

private:
    static locale_t plain()
    {
        static locale_t locale = newlocale(LC_ALL_MASK, "C", nullptr);
        return locale;
    }

    locale_t m_outer = uselocale(plain());
};

void requireWritten(lxw_error error)
{
    if (error != LXW_NO_ERROR) {
        throw Error(Text::tr("The workbook cannot be written: %1").arg(lxw_strerror(error)));
    }
}

/// The library does not check what it writes to its work files, and would pack a sheet that is cut short. Only errno
/// shows that, so clear it before the call.
void requireRoom(const QString& place)
{
    if (const int cause = errno; cause == ENOSPC || cause == EDQUOT || cause == EFBIG || cause == EIO) {
        throw cannotWrite(place, cause);
    }
}

} // namespace

Workbook::Workbook(const QString& workPlace, const QStringList& headings)
    : m_place(workPlace), m_folder(workPlace), m_folderName(QFile::encodeName(m_folder.file(".")))
{
    lxw_workbook_options options{.constant_memory = LXW_TRUE, .tmpdir = m_folderName.data()};
    m_book = workbook_new_opt(QFile::encodeName(m_folder.file("book.xlsx")).constData(), &options);
    m_sheet = m_book != nullptr ? workbook_add_worksheet(m_book, "tests") : nullptr;
    requireWritten(m_sheet == nullptr ? LXW_ERROR_CREATING_TMPFILE : LXW_NO_ERROR);
    worksheet_freeze_panes(m_sheet, 1, 0);
    worksheet_set_column(m_sheet, 0, static_cast<lxw_col_t>(headings.size() - 1), 18, nullptr);
    add({headings.begin(), headings.end()});
}

Workbook::~Workbook()
{
    if (m_book != nullptr) {
        lxw_workbook_free(m_book);
    }
}

void Workbook::add(const std::vector<SheetCell>& cells)
{
    // A spreadsheet reads _x0041_ as A, and the library takes <r>…</r> for its own markup.
    static const QRegularExpression escapeLike("_(?=x[0-9A-Fa-f]{4}_)");
    const PlainNumbers plain;
    lxw_col_t column = 0;
    for (const SheetCell& cell : cells) {
        errno = 0;
        if (const double* number = std::get_if<double>(&cell)) {
            requireWritten(worksheet_write_number(m_sheet, m_rows, column, *number, nullptr));
            ++m_cells;
        } else if (const QString* given = std::get_if<QString>(&cell); given != nullptr && !given->isEmpty()) {
            QString text = given->contains(u"_x") ? QString(*given).replace(escapeLike, "_x005F_") : *given;
            text = text.startsWith(u"<r>") ? "_x003C_" + text.mid(1) : text;
            requireWritten(worksheet_write_string(m_sheet, m_rows, column, text.toUtf8().constData(), nullptr));
            ++m_cells;
        }
        requireRoom(m_place);
        ++column;
    }
    ++m_rows;
}

QByteArray Workbook::finish()
{
    const PlainNumbers plain;
    errno = 0;
    const lxw_error outcome = workbook_close(std::exchange(m_book, nullptr));
    requireRoom(m_place);
    requireWritten(outcome);
    QByteArray book = loadFile(m_folder.file("book.xlsx"), std::numeric_limits<qint64>::max());
    // While it packs, a later call may overwrite errno.
    if (!isWholeWorkbook(book, m_cells)) {
        throw cannotWrite(m_place, ENOSPC);
    }
    return book;
}

} // namespace pulmo
