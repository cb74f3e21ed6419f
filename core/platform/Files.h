#pragma once

#include "core/platform/Error.h"

#include <vector>

namespace pulmo {

// Every file that the program writes goes through here, and `./dev lint` refuses another way. Each step is checked,
// and a failure is an Error that names the file and the system's cause.

enum class FileAccess {
    Owner,
    OwnerAndGroup,
    AsBefore ///< That of the file that is replaced, or else the owner's only.
};

enum class IfPresent { Replace, Refuse };

enum class Storing {
    OnDisk, ///< It survives a power cut.
    InCache ///< It survives the end of the program, and is much quicker.
};

struct WriteOptions {
    FileAccess access = FileAccess::Owner;
    IfPresent ifPresent = IfPresent::Replace;
    Storing storing = Storing::OnDisk;
};

/// A file in the making. What is at `path` stays as it is until `place`, and a draft that is not placed leaves nothing.
class DraftFile {
public:
    explicit DraftFile(QString path, WriteOptions options = {});
    ~DraftFile();
    DraftFile(const DraftFile&) = delete;
    DraftFile& operator=(const DraftFile&) = delete;

    void write(const QByteArray& bytes);
    /// Waits for the disk, which may only now say that it is full. `place` does this too.
    void finish();
    void place();

private:
    void require(bool worked) const;

    QString m_path;
    QString m_target; ///< Where a symbolic link leads.
    WriteOptions m_options;
    QString m_draftPath; ///< Empty while the draft has no name.
    int m_descriptor = -1;
    bool m_isFinished = false;
};

struct WholeFile {
    QString path;
    QByteArray bytes;
    WriteOptions options;
};

void writeWholeFile(const QString& path, const QByteArray& bytes, WriteOptions options = {});
/// For files that belong together: all are written before the first takes its place.
void writeWholeFiles(const std::vector<WholeFile>& files);

/// A file that grows while the program runs. It replaces what was there once `start` is written.
class GrowingFile {
public:
    GrowingFile(QString path, const QByteArray& start);
    ~GrowingFile();
    GrowingFile(const GrowingFile&) = delete;
    GrowingFile& operator=(const GrowingFile&) = delete;

    /// Adds all of the bytes, or none.
    void append(const QByteArray& bytes);

private:
    QString m_path;
    qint64 m_size;
    int m_descriptor = -1;
};

/// A new file for the owner and the group, written under its final name at once, for a program that watches for
/// creation and misses a rename. A failure leaves nothing.
void createFileInPlace(const QString& path, const QByteArray& bytes);

/// To a pipe or a device, which cannot be replaced.
void writeToStream(const QString& path, const QByteArray& bytes);
void writeStandardOutput(const QByteArray& bytes);

/// Renames a file or a folder within one file system, and waits for the disk.
void moveFile(const QString& from, const QString& to, IfPresent ifPresent = IfPresent::Replace);

/// The system's words for why no small file can be written in the folder, for when a library fails without giving them.
QString whyUnwritable(const QString& folder);

/// `cause` is a value of errno.
Error cannotWrite(const QString& path, int cause);

} // namespace pulmo
