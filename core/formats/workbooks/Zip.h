#pragma once

#include <QStringList>

#include <functional>
#include <memory>

struct zip;

namespace pulmo {

/// Takes the next piece of a stream, and returns whether it wants more.
using PieceTaker = std::function<bool(QByteArrayView)>;

bool isZip(QByteArrayView start);

/// A ZIP file, unpacked in pieces. Every failure is an InputError.
class Zip {
public:
    /// `unpackLimit` is for all reads together, and goes by the bytes that come out, whatever the file says of itself.
    Zip(QByteArray bytes, qint64 unpackLimit);
    /// Leaves the file on its disk.
    Zip(const QString& path, qint64 unpackLimit);

    QStringList names() const;
    /// In any letter case.
    bool has(const QString& name) const { return positionOf(name) >= 0; }
    /// What the file says that the entry unpacks to. Good only for showing progress.
    qint64 statedSize(const QString& name) const;
    void read(const QString& name, const PieceTaker& take);

private:
    struct Closer {
        void operator()(zip* archive) const;
    };

    void checkOpened() const;
    qint64 positionOf(const QString& name) const;

    QByteArray m_bytes;
    std::unique_ptr<zip, Closer> m_archive;
    qint64 m_limit;
    qint64 m_unpacked = 0;
};

} // namespace pulmo
