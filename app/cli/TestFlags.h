#pragma once

#include "app/cli/Command.h"
#include "core/formats/Readers.h"
#include "core/formats/mapping/ColumnMapping.h"

namespace pulmo::cli {

// The flags that more than one command takes.

QList<QCommandLineOption> referenceFlags();
/// What settles any table, and the subject's height.
QList<QCommandLineOption> tableFlags();
/// For any command that takes a table. Give its text to decodeTable.
QCommandLineOption sheetFlag();
/// What settles a curve, who blew, and by what the test is read.
QList<QCommandLineOption> spirometryFlags();
/// Which columns hold the channels of an interrupter recording, and by what the test is read.
QList<QCommandLineOption> interrupterFlags();
/// For a command that can also write the report.
QList<QCommandLineOption> reportFlags();

ReadOptions readOptionsOf(const Call& call);
std::optional<Group> groupOf(const Call& call);
Demographics bodyOf(const Call& call);
/// Applies the reference flags.
InterpretationSettings readingOf(const Call& call, InterpretationSettings defaults);

RintReading rintReadingOf(const Call& call);
/// Empty without --pdf. Throws UsageError if the report would replace one of the recordings.
QString reportPathOf(const Call& call);

/// Throws an Error that names the file, the line, the cause, and the flag that would settle it.
FileContents readFile(const QString& path, const ReadOptions& options);
/// With the flag that answers its question.
QString describeRefusal(const InputError& error, const QString& path);

/// Those after --slow, --post and --post-slow.
QStringList flaggedFiles(const Call& call);
/// The files, and the flagged ones, as one test.
Test readOneTest(const QStringList& files, const Call& call, const ReadOptions& options,
                 const std::vector<ColumnMapping>& saved = {});

} // namespace pulmo::cli
