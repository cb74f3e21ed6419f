#include "core/formats/ecg/EcgExports.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/ecg/MachineEcg.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/Numbers.h"
#include "core/records/Strings.h"

#include <QRegularExpression>
#include <QStringTokenizer>

namespace pulmo {
namespace {

/// Without its quotes, and without the empty cells that a spreadsheet adds.
QStringView bareWatchCell(QStringView text)
{
    const auto isFiller = [](QChar c) { return c.isSpace() || QStringView(u"\",;|").contains(c); };
    while (!text.isEmpty() && isFiller(text.back())) {
        text.chop(1);
    }
    while (!text.isEmpty() && isFiller(text.front())) {
        text = text.sliced(1);
    }
    return text;
}

/// The phone writes a decimal comma where that is the custom, and does not quote it. A remark may follow in another
/// cell, but no second number.
std::optional<double> watchSampleOf(QStringView row)
{
    const auto isDigit = [](QChar c) { return c.isDigit(); };
    qsizetype end = row.size();
    while (end > 0 && !isDigit(row[end - 1])) {
        --end;
    }
    const QStringView number = row.first(end);
    const bool endsCell = end == row.size() || QStringView(u"\",;|\t").contains(row[end]);
    const bool isOneCell =
        number.count(',') + number.count('.') <= 1 && std::ranges::none_of(number, [](QChar c) { return c.isSpace(); });
    return endsCell && isOneCell ? parseNumber(number) : std::nullopt;
}

/// The first two cells of a row above the samples. A comma between digits is a decimal one.
std::pair<QString, QString> watchCellsOf(QStringView line)
{
    static const QRegularExpression cells(R"(^ *("[^"]*"|[^,;\t|]*) *([,;\t|]?) *("[^"]*"|(?:\d,\d|(?!\2).)*))");
    const QRegularExpressionMatch match = cells.match(line.left(300).toString());
    return {bareWatchCell(match.capturedView(1)).toString(), bareWatchCell(match.capturedView(3)).toString()};
}

bool isWatchNameKey(const QString& cell)
{
    static const QRegularExpression key("^(name|nom|nombre|nome|naam|imie i nazwisko|nazwisko)$");
    return fold(cell).contains(key);
}

/// The keys are in the phone's language, so rows are told by their values where those allow it.
struct WatchHeader {
    explicit WatchHeader(QStringView text)
    {
        constexpr int mostLines = 60;
        bool followsOwnRow = false;
        bool hasValuesFirst = false;
        for (const QStringView line : text.tokenize(u'\n')) {
            auto [key, value] = watchCellsOf(line);
            const bool isValueOfKey = hasValuesFirst && !key.isEmpty() && !value.isEmpty() && !watchSampleOf(value);
            if (!isValueOfKey && watchSampleOf(bareWatchCell(line))) {
                isWhole = followsOwnRow && rateHz && !lead.isEmpty() && !unit.isEmpty();
                return;
            }
            if (++lines > mostLines) {
                return;
            }
            size += line.size() + 1;
            hasValuesFirst = hasValuesFirst || isWatchNameKey(value);
            if (hasValuesFirst) {
                key.swap(value);
            }
            if (!key.isEmpty()) {
                followsOwnRow = take(fold(key), value);
            }
        }
    }

    /// Returns whether the row describes the samples. Accents are missing from the start by which a file is told.
    bool take(const QString& key, const QString& value)
    {
        static const QRegularExpression hertz(R"(^(\d+(?:[.,]\d+)?)\s*(?:hz|her[tc]\w*)$)",
                                              QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression leadKey("^(lead|ableitung|odprowadzenie|de?riva\\w+|afleiding)$");
        static const QRegularExpression birthKey("birth|geburt|urodzenia|naissance|nacimiento|nascita|geboorte");
        static const QRegularExpression dateKey("dat[aeu]|fecha");
        static const QRegularExpression deviceKey("^(device|gerat|urzadzenie|appareil|dispositivo|apparaat)$");
        if (const QRegularExpressionMatch rate = hertz.match(value); rate.hasMatch()) {
            rateHz = parseNumber(rate.captured(1));
            return true;
        }
        if (key.contains(leadKey)) {
            lead = value.simplified().section(' ', -1);
            return true;
        }
        if (isWatchNameKey(key)) {
            name = value;
        } else if (key.contains(birthKey)) {
            born = value;
        } else if (key.contains(dateKey)) {
            recorded = value;
        } else if (key.contains(deviceKey)) {
            device = value;
        } else if (value.size() < 12 && millivoltsPer(value)) {
            unit = value;
            return true;
        }
        return false;
    }

    QString name, born, recorded, device, lead, unit;
    std::optional<double> rateHz;
    int lines = 0;
    qsizetype size = 0;
    bool isWhole = false; ///< Whether it gives a rate, a lead and a unit, and samples follow it with no headings.
};

/// A spelling that cannot be read, or could be read two ways, proves nothing about the patient.
QDate watchBirthDateOf(const QString& text, std::optional<DateOrder> order)
{
    try {
        return parseDate(text, order).date;
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

bool isWatchEcg(QStringView start)
{
    return WatchHeader(start.toString().replace('\r', '\n')).isWhole;
}

FileContents readWatchEcg(const QString& text, const ReadOptions& options)
{
    const WatchHeader header(text);
    const std::optional<double> unitMv = millivoltsPer(header.unit);
    if (!header.isWhole || !header.rateHz || !unitMv) {
        throw InputError(Text::tr("the rows above the samples give no rate, lead or unit"));
    }
    MachineEcg ecg;
    Patient patient = patientNamedIn("Name: " + header.name);
    patient.birthDate = watchBirthDateOf(header.born, options.dateOrder);
    ecg.setPatient(patient, {});
    if (options.readDate) {
        ecg.setTime(header.recorded, {}, options.dateOrder);
    }
    ecg.setDevice({}, header.device, {});
    const QStringView rows = QStringView(text).sliced(header.size);
    ecg.reserveSamples(*header.rateHz, rows.count('\n'));
    std::vector<double> mv;
    int line = header.lines;
    for (const QStringView row : rows.tokenize(u'\n')) {
        ++line;
        const QStringView cell = bareWatchCell(row);
        if (const std::optional<double> value = watchSampleOf(cell)) {
            mv.push_back(*value * *unitMv);
        } else if (!isMissingValue(cell)) {
            throw InputError(Text::tr("%1 is no sample").arg(quotedExcerpt(cell.toString())), line);
        } else if (!cell.isEmpty()) {
            mv.push_back(NAN);
        }
    }
    LeadGroup group{.rateHz = *header.rateHz};
    group.leads.push_back({header.lead.toStdString(), {}, std::move(mv)});
    ecg.addGroup(std::move(group));
    return std::move(ecg).finish();
}

} // namespace pulmo
