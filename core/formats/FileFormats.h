#pragma once

#include "core/formats/Readers.h"

#include <variant>

namespace pulmo {

/// For a record of several files, which its reader opens itself.
struct PathReader {
    bool (*recognises)(const QString& path);
    FileContents (*read)(const QString& path, const ReadOptions& options);
};

/// For a format that is binary, or that names its own character set.
struct ByteReader {
    bool (*recognises)(const QByteArray& bytes);
    FileContents (*read)(const QByteArray& bytes, const ReadOptions& options);
};

/// For text in any encoding. `start` is what is ASCII of the first 4 kB.
struct TextReader {
    bool (*recognises)(QStringView start);
    FileContents (*read)(const QString& text, const ReadOptions& options);
};

enum class FormatUse {
    Imported,
    AlsoWatched, ///< It names its patient and shows when it is cut off, so a watched folder may take it.
    Refused      ///< Recognised only to say why it is not read, and listed nowhere.
};

struct FileFormat {
    QString key;
    const char* name = ""; ///< In English, for Text::tr.
    QStringList suffixes;  ///< In lower case. They pick files from a folder, and never the reader.
    qint64 sizeLimit = 0;
    std::variant<PathReader, ByteReader, TextReader> reader;
    FormatUse use = FormatUse::Imported;
    bool holdsEcg = false; ///< Any other text that is said to be an ECG is read as a table of leads.
};

/// Readers of paths are asked first, then those of bytes, then those of text, each in this order. The first that
/// recognises a file reads it, and the last recognises any text.
const std::vector<FileFormat>& fileFormats();

/// For a table that the user says is an ECG, whatever its headings.
const FileFormat& ecgTableFormat();

/// Such as "csv".
QStringList importedSuffixes();
/// Such as "*.xml".
QStringList watchedFilePatterns();

} // namespace pulmo
