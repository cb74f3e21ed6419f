#pragma once

#include <QTemporaryDir>

#define REQUIRE_DISK(disk)                                                                                             \
    if (!(disk).problem().isEmpty()) {                                                                                 \
        GTEST_SKIP() << "No file system can be mounted here: " << (disk).problem().toStdString();                      \
    }

namespace pulmo::test {

/// A real file system of 4 MiB. Only the calling thread, and the threads and programs that it then starts, see it.
class SmallDisk {
public:
    SmallDisk();
    ~SmallDisk();
    SmallDisk(const SmallDisk&) = delete;
    SmallDisk& operator=(const SmallDisk&) = delete;

    /// Why it could not be mounted.
    const QString& problem() const { return m_problem; }
    QString path() const { return m_folder.path(); }
    QString file(const QString& name) const { return m_folder.filePath(name); }

    /// Takes all the room but for that many pages of memory.
    void fill(int freePages = 0) const;
    void unfill() const;
    /// Every file and folder on it, hidden ones too, but for the one that fills it. Sorted.
    QStringList names() const;

private:
    QTemporaryDir m_folder;
    QString m_problem;
};

} // namespace pulmo::test
