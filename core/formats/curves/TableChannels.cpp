#include "core/formats/curves/TableChannels.h"

#include "core/formats/curves/CurvePreamble.h"
#include "core/formats/curves/MouthColumns.h"
#include "core/formats/text/NamedPatient.h"
#include "core/formats/text/RecorderHeaders.h"
#include "core/records/Strings.h"

#include <QRegularExpression>

#include <cmath>

namespace pulmo {
namespace {

constexpr double emptyCell = std::numeric_limits<double>::quiet_NaN();

std::optional<double> valveStateOf(const QString& word)
{
    static const QHash<QString, double> states{{"open", 0},      {"false", 0},  {"off", 0},  {"otwarty", 0},
                                               {"falsz", 0},     {"closed", 1}, {"true", 1}, {"on", 1},
                                               {"zamkniety", 1}, {"prawda", 1}};
    const auto found = word.size() > 1 && word.front().isLetter() ? states.constFind(fold(word)) : states.cend();
    return found == states.cend() ? std::nullopt : std::optional(*found);
}

struct LoggedMoment {
    QDate day; ///< Not valid for a bare clock.
    double seconds = 0;
};

std::optional<LoggedMoment> loggedMomentOf(const QString& cell)
{
    static const QRegularExpression clock(
        R"(^(?:(\d{4}-\d\d-\d\d)[T ])?(\d{1,2}):([0-5]\d):([0-5]\d(?:[.,]\d{1,9})?)(?:Z|[+-]\d\d:?\d\d)?$)");
    const QRegularExpressionMatch match = clock.match(cell);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return LoggedMoment{QDate::fromString(match.captured(1), Qt::ISODate),
                        3600.0 * match.capturedView(2).toInt() + 60.0 * match.capturedView(3).toInt() +
                            match.captured(4).replace(',', '.').toDouble()};
}

std::vector<double> clockSecondsOf(const Table& table, std::size_t column)
{
    constexpr double dayS = 86'400;
    const LoggedMoment first = loggedMomentOf(table.text(0, column)).value_or(LoggedMoment());
    std::vector<double> times;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const QString text = table.text(row, column);
        const std::optional<LoggedMoment> moment = loggedMomentOf(text);
        if (!moment) {
            throw InputError(Text::tr("%1 is no time such as 09:30:00.002").arg(quotedExcerpt(text)),
                             table.lineOf(row));
        }
        const double time = dayS * static_cast<double>(first.day.daysTo(moment->day)) + moment->seconds - first.seconds;
        const bool isPastMidnight = !moment->day.isValid() && time < -dayS / 2;
        times.push_back(isPastMidnight ? time + dayS : time);
    }
    return times;
}

std::vector<double> samplesInColumn(const Table& table, std::size_t column)
{
    if (isClockTime(table.text(0, column))) {
        return clockSecondsOf(table, column);
    }
    std::size_t filled = 0;
    while (filled + 1 < table.rowCount() && table.text(filled, column).isEmpty()) {
        ++filled;
    }
    const bool mayBeWords = valveStateOf(table.text(filled, column)).has_value();
    std::vector<double> values;
    values.reserve(table.rowCount());
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        table.checkWidth(row);
        const std::optional<double> state = mayBeWords ? valveStateOf(table.text(row, column)) : std::nullopt;
        values.push_back(state ? *state : table.number(row, column).value_or(emptyCell));
    }
    return values;
}

/// A file cut in the middle of its last number still parses, but that number is shorter than all the others.
void checkLastValue(const Table& table)
{
    const std::size_t last = table.rowCount() - 1;
    const auto decimals = [&](std::size_t row) {
        const QString text = table.text(row, table.columns().size() - 1);
        const qsizetype mark = std::max(text.lastIndexOf('.'), text.lastIndexOf(','));
        return mark < 0 ? 0 : text.size() - mark;
    };
    if (!table.endsMidLine() || decimals(last) >= decimals(0)) {
        return;
    }
    for (std::size_t row = 1; row < last; ++row) {
        if (decimals(row) != decimals(0)) {
            return;
        }
    }
    throw InputError(Text::tr("the file is cut off in the middle of a number"), table.lineOf(last));
}

template <typename Work>
auto withLinesMoved(int linesBefore, const Work& work)
{
    try {
        return work();
    } catch (const InputError& refusal) {
        throw refusal.below(linesBefore);
    }
}

Channels channelsBelow(const std::shared_ptr<const Table>& table, int linesBefore)
{
    Channels channels;
    channels.columns = table->columns();
    channels.valuesOf = [=](std::size_t column) {
        return withLinesMoved(linesBefore, [&] { return samplesInColumn(*table, column); });
    };
    channels.lineOf = [=](std::size_t row) { return table->lineOf(row) + linesBefore; };
    channels.hasValues = [=](std::size_t column) { return table->hasValues(column); };
    channels.checkEnd = [=] { withLinesMoved(linesBefore, [&] { checkLastValue(*table); }); };
    channels.patient = [=](std::optional<DateOrder> order) { return patientNamedIn(*table, order); };
    channels.preamble = table->preamble();
    channels.rateHz = CurvePreamble(channels.preamble).rateHz();
    // A clock often ticks in whole seconds, so it counts only where no column of elapsed time does.
    std::vector<std::size_t> elapsed = mouthColumns(channels.columns, Dimension::Time);
    std::erase_if(elapsed, [&](std::size_t column) { return isClockTime(table->text(0, column)); });
    for (std::size_t column = 0; column < channels.columns.size(); ++column) {
        if (Heading& heading = channels.columns[column].heading; isClockTime(table->text(0, column))) {
            heading = elapsed.empty() && !channels.rateHz ? Heading{heading.words, Unit{Dimension::Time}} : Heading();
        }
    }
    return channels;
}

} // namespace

bool isClockTime(const QString& cell)
{
    return loggedMomentOf(cell).has_value();
}

Channels channelsOf(const std::shared_ptr<const Table>& table)
{
    return channelsBelow(table, 0);
}

std::vector<Channels> blocksOf(const QString& text, const std::function<Table(const QString& block)>& tableOf)
{
    const std::vector<QStringView> parts = labChartBlocks(text);
    if (parts.size() < 2) {
        return {channelsOf(std::make_shared<const Table>(tableOf(text)))};
    }
    std::vector<Channels> blocks;
    int linesBefore = 0;
    for (const QStringView part : parts) {
        const auto read = [&] { return std::make_shared<const Table>(tableOf(part.toString())); };
        blocks.push_back(channelsBelow(withLinesMoved(linesBefore, read), linesBefore));
        linesBefore += static_cast<int>(part.count('\n'));
    }
    return blocks;
}

bool Channels::hasHeader() const
{
    return std::ranges::any_of(columns, [](const Column& column) { return !column.title.isEmpty(); });
}

Test Channels::emptyTest(const ReadOptions& options) const
{
    const CurvePreamble said(preamble);
    Test test;
    test.claimed = patient(options.dateOrder);
    test.simulated = said.isSimulated();
    test.notes = notes;
    if (startedAt.isValid()) {
        test.takenAt = startedAt;
    } else if (options.readDate) {
        test.takenAt = said.date(options.dateOrder);
    }
    return test;
}

} // namespace pulmo
