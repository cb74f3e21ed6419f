#include "core/formats/lists/WideHealthTable.h"

#include "core/formats/lists/FilePieces.h"
#include "core/formats/lists/ListHeadings.h"
#include "core/formats/lists/Lists.h"
#include "core/formats/text/RowSplitter.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

constexpr qsizetype longestHealthLine = 1 << 20;

QChar healthDelimiterOf(QStringView header)
{
    const auto isRarer = [&](QChar one, QChar other) { return header.count(one) < header.count(other); };
    return std::max({QChar(','), QChar(';'), QChar('\t')}, isRarer);
}

class HealthNarrower {
public:
    void addLine(QStringView line)
    {
        if (++m_line == 1) {
            m_delimiter = healthDelimiterOf(line);
        }
        if (RowSplitter(line, m_delimiter).next(m_row)) {
            if (m_line == 1) {
                chooseColumns();
            }
            keepRow();
        }
        m_text += '\n';
        if (m_text.size() > listSizeLimit) {
            throw InputError(
                Text::tr("the file is larger than the limit of %1 MiB for its kind").arg(listSizeLimit >> 20));
        }
    }

    const QString& text() const { return m_text; }

private:
    /// The heights and weights that a phone holds are no measurements of the clinic's.
    void chooseColumns()
    {
        m_width = m_row.filledWidth();
        for (std::size_t i = 0; i < m_width; ++i) {
            const QString title = cellText(m_row.cells[i]);
            const Column column{title, parseHeading(title)};
            const std::optional<DiaryColumn> measured = diaryColumnOf(column.heading);
            const std::optional<FieldHeading> named = fieldHeadedBy(column);
            const bool isOfBody = named && (named->field == ListField::Height || named->field == ListField::Weight);
            if (measured && !measured->isUnnamed) {
                m_readings.push_back(i);
                m_kept.push_back(i);
            } else if (!isOfBody && (named || !title.contains('('))) {
                m_kept.push_back(i);
            }
        }
    }

    void keepRow()
    {
        if (m_row.filledWidth() > m_width) {
            throw InputError(Text::tr("the row has %1 cells and the table %2 columns%3")
                                 .arg(QString::number(m_row.filledWidth()), QString::number(m_width), QString()),
                             m_line);
        }
        m_row.cells.resize(m_width);
        if (std::ranges::all_of(m_readings, [&](std::size_t i) { return withoutQuotes(m_row.cells[i]).isEmpty(); })) {
            return;
        }
        for (const std::size_t column : m_kept) {
            m_text.append(m_row.cells[column]).append(m_delimiter);
        }
    }

    QChar m_delimiter;
    std::size_t m_width = 0;
    std::vector<std::size_t> m_kept;
    std::vector<std::size_t> m_readings;
    RawRow m_row;
    int m_line = 0;
    QString m_text;
};

} // namespace

bool isWideHealthTable(QStringView start)
{
    constexpr qsizetype fewestColumns = 12;
    static const QRegularExpression ofHealth(
        R"((Peak Expiratory Flow Rate|Forced Expiratory Volume 1|Forced Vital Capacity) ?\(L)",
        QRegularExpression::CaseInsensitiveOption);
    const QStringView top = start.left(16 << 10);
    const QStringView header = top.left(top.indexOf('\n'));
    return header.count(healthDelimiterOf(header)) >= fewestColumns && header.count('(') >= fewestColumns &&
           header.toString().contains(ofHealth);
}

QString narrowedHealthTable(const QString& text)
{
    HealthNarrower narrower;
    for (const QStringView line : QStringView(text).tokenize(u'\n')) {
        narrower.addLine(line);
    }
    return narrower.text();
}

QString narrowedHealthFile(const QString& path, const Progress& progress)
{
    HealthNarrower narrower;
    QByteArray rest;
    const auto take = [&](QByteArrayView piece) {
        rest.append(piece);
        qsizetype start = 0;
        for (qsizetype end = rest.indexOf('\n'); end >= 0; end = rest.indexOf('\n', start)) {
            narrower.addLine(QString::fromUtf8(rest.constData() + start, end - start));
            start = end + 1;
        }
        rest = rest.sliced(start);
        if (rest.size() > longestHealthLine) {
            throw InputError(Text::tr("this is not a text file, or it is damaged: it holds binary data"));
        }
    };
    readInPieces(path, take, progress);
    narrower.addLine(QString::fromUtf8(rest));
    return narrower.text();
}

} // namespace pulmo
