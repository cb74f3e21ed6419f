#pragma once

#include <QString>

namespace pulmo {

/// A shared lock on some bytes of a file. It belongs to its own descriptor, so unlike a plain POSIX lock it outlasts
/// the closing of any other. Its destructor closes that descriptor, which drops the program's plain locks on the file.
class RangeLock {
public:
    /// Does not wait, and holds nothing if the file or the lock cannot be had.
    RangeLock(const QString& path, qint64 start, qint64 length);
    ~RangeLock();
    RangeLock(const RangeLock&) = delete;
    RangeLock& operator=(const RangeLock&) = delete;

    /// Leaves the descriptor open.
    void release() const;

private:
    int m_descriptor;
};

} // namespace pulmo
