#pragma once

#include "app/cli/Command.h"
#include "core/formats/Readers.h"

namespace pulmo::cli {

// The flags that more than one command takes.

QList<QCommandLineOption> referenceFlags();
/// What settles a file, who blew, and by what the test is read.
QList<QCommandLineOption> testFlags();

ReadOptions readOptionsOf(const Call& call);
std::optional<Group> groupOf(const Call& call);
Body bodyOf(const Call& call);
/// Applies the reference flags.
Reading readingOf(const Call& call, Reading defaults);

/// Throws an Error that names the file, the line, the cause, and the flag that would settle it.
FileContents readFile(const QString& path, const ReadOptions& options);

/// The operands, and the files after --post, as one test.
Test readOneTest(const QStringList& files, const QStringList& postFiles, const ReadOptions& options);

} // namespace pulmo::cli
