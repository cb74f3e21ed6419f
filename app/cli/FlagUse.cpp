#include "app/cli/FlagUse.h"

#include "app/cli/TestFlags.h"
#include "core/formats/mapping/MappedReader.h"

#include <QFileInfo>

#include <cmath>

namespace pulmo::cli {
namespace {

/// Of a curve, an interrupter recording or an ECG.
std::optional<double> samplingRateOf(const Trial& trial)
{
    if (trial.recording()) {
        return 1 / trial.recording()->intervalS;
    }
    if (trial.run()) {
        return 1 / trial.mouth().intervalS;
    }
    return trial.ecg() ? std::optional(trial.ecg()->rateHz) : std::nullopt;
}

/// The flags that hold for a trial, judged by what was read and not by what a reader was given.
QStringList flagsTrueOf(const Trial& trial, const ReadOptions& readAs, const ReadOptions& asked)
{
    QStringList flags;
    const auto add = [&](bool holds, const QStringList& names) { flags << (holds ? names : QStringList()); };
    const std::optional<double> rateHz = samplingRateOf(trial);
    add(rateHz && asked.rateHz && std::abs(*rateHz / *asked.rateHz - 1) < 0.01, {"rate"});
    add(readAs.column == asked.column, {"column"});
    add(readAs.timeUnit == asked.timeUnit, {"time-unit"});
    add(asked.millivoltsPerUnit && readAs.millivoltsPerUnit == asked.millivoltsPerUnit, {"unit"});
    add((trial.recording() || trial.run()) && readAs.expirationNegative.value_or(false) == asked.expirationNegative,
        {"expiration"});
    if (trial.recording()) {
        const Recording& curve = *trial.recording();
        const Unit inner{curve.signal == Signal::Flow ? Dimension::Flow : Dimension::Volume};
        add(readAs.unit.value_or(inner) == asked.unit, {"unit"});
        add(curve.isBtps == asked.isBtps, {"btps"});
        add(curve.ambient && asked.ambient && curve.ambient->temperatureC == asked.ambient->temperatureC &&
                curve.ambient->pressureKpa == asked.ambient->pressureKpa,
            {"temperature", "pressure", "humidity"});
        add(!curve.isBtps, {"expired-temperature"});
    }
    return flags;
}

QStringList flagNames(const QList<QCommandLineOption>& flags)
{
    QStringList names;
    for (const QCommandLineOption& flag : flags) {
        names << flag.names();
    }
    return names;
}

const QStringList bodyFlags{"sex", "height", "weight", "ethnicity"};

QStringList flagsTrueOf(const Test& test, const Call& call)
{
    // A date that contradicts --date-order is refused where it is read.
    QStringList flags = bodyFlags + QStringList{"patient", "study",     "age", "date-order", "post",
                                                "slow",    "post-slow", "mvv", "post-mvv"};
    const auto add = [&](bool holds, const QStringList& names) { flags << (holds ? names : QStringList()); };
    add(traitsOf(test).readBy == ReadBy::ReferenceSets, {"reference", "second-reference", "rules"});
    add(traitsOf(test).readBy == ReadBy::RintSettings, flagNames(interrupterFlags()));
    add(traitsOf(test).hasStages, {"drug", "dose", "dose-time"});
    add(test.identity.isEmpty(), {"date", "add-to"});
    add(test.takenAt.date == Timestamp::fromIso(call.text("date")).date, {"date"});
    return flags;
}

/// A flag that is added to these lists is refused until something here says when it holds.
QStringList givenBut(const Call& call, const QStringList& holding)
{
    static const QStringList aboutFiles =
        flagNames(tableFlags() + spirometryFlags() + interrupterFlags()) +
        QStringList{"patient", "study", "age", "date", "add-to", "drug", "dose", "dose-time"};
    QStringList flags = aboutFiles;
    flags.removeAll("mapping"); // A file that it does not fit is refused by its reader.
    flags.removeIf([&](const QString& flag) { return !call.has(flag) || holding.contains(flag); });
    return flags;
}

} // namespace

FlagUse::FlagUse(const Call& call, ReadOptions options, QStringList paths, std::vector<ColumnMapping> saved)
    : m_call(call), m_options(std::move(options)), m_paths(std::move(paths)), m_saved(std::move(saved))
{
}

ReadOptions FlagUse::optionsFor(const QString& path) const
{
    ReadOptions options = m_options;
    if (!m_saved.empty()) {
        if (!m_mappings.contains(path)) {
            m_mappings.insert(path, mappingForFile(path, m_saved));
        }
        options.mapping = m_mappings.value(path);
    }
    return options;
}

QStringList FlagUse::unfollowedBy(const FileContents& contents) const
{
    QStringList holding;
    if (!contents.readAs.sheet.isEmpty()) {
        holding << "sheet";
    }
    for (const Test& test : contents.tests) {
        holding << flagsTrueOf(test, m_call);
        for (const Trial& trial : test.trials) {
            holding << flagsTrueOf(trial, contents.readAs, m_options);
        }
        // Reported values are BTPS.
        if (traitsOf(test).isWithoutCurves && m_options.isBtps == true) {
            holding << "btps";
        }
        holding.removeDuplicates();
    }
    return contents.tests.empty() ? QStringList() : givenBut(m_call, holding);
}

QStringList FlagUse::unfollowedBy(const List& list) const
{
    QStringList holding{"date-order"};
    if (!list.sheet.isEmpty()) {
        holding << "sheet";
    }
    if (list.followsColumn) {
        holding << "column";
    }
    if (list.kind == ListKind::Diary) {
        holding << bodyFlags << "patient"
                << "study";
    }
    if (std::ranges::any_of(list.units, [&](const Unit& unit) { return unit == m_options.unit; })) {
        holding << "unit";
    }
    return givenBut(m_call, holding);
}

/// A file that cannot be read, or read twice, may be the one that a flag was meant for.
QStringList FlagUse::unfollowedByFile(const QString& path) const
{
    try {
        if (!QFileInfo(path).isFile()) {
            return {};
        }
        const ReadOptions options = optionsFor(path);
        if (listKindOf(path, options)) {
            return unfollowedBy(readListFile(path, options));
        }
        return unfollowedBy(readTestFile(path, options));
    } catch (const InputError&) {
        return {};
    }
}

bool FlagUse::holdsForAnotherFile(const QString& flag, const QString& path)
{
    return std::ranges::any_of(std::as_const(m_paths), [&](const QString& other) {
        if (other != path && !m_unfollowed.contains(other)) {
            m_unfollowed.insert(other, unfollowedByFile(other));
        }
        return other != path && !m_unfollowed.value(other).contains(flag);
    });
}

void FlagUse::settle(const QString& path, const QStringList& unfollowed)
{
    m_unfollowed.insert(path, unfollowed);
    const auto written = [&](const QString& flag) { return QString("--%1 %2").arg(flag, m_call.text(flag)); };
    for (const QString& flag : unfollowed) {
        if (!holdsForAnotherFile(flag, path)) {
            throw FlagError(
                Text::tr("%1: %2 does not apply to this file, or the file says otherwise. Correct the flag, "
                         "or leave it out.")
                    .arg(path, written(flag)));
        }
    }
    for (const QString& flag : unfollowed) {
        tell(Text::tr("%1: read without %2, which does not apply to this file.").arg(path, written(flag)));
    }
}

FileContents FlagUse::read(const QString& path, std::optional<Manoeuvre> manoeuvre)
{
    ReadOptions options;
    try {
        options = optionsFor(path);
    } catch (const InputError& refusal) {
        throw Error(describeRefusal(refusal, path));
    }
    options.manoeuvre = manoeuvre;
    FileContents contents = readFile(path, options);
    settle(path, unfollowedBy(contents));
    return contents;
}

void FlagUse::check(const QString& path, const List& list)
{
    settle(path, unfollowedBy(list));
}

} // namespace pulmo::cli
