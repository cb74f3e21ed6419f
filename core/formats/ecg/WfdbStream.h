#pragma once

#include <QByteArray>

#include <optional>

namespace pulmo {

/// The stored values of one WFDB data file, as its signals interleave them.
class WfdbStream {
public:
    static bool readsFormat(int format);

    /// The format must be one that is read.
    WfdbStream(QByteArray bytes, int format, qint64 offset);

    qint64 size() const;
    int at(qint64 position) const;
    /// Whether each value is the step from its signal's last.
    bool holdsDifferences() const { return m_format == 8; }
    /// The value that stands for no sample.
    std::optional<int> invalid() const;

private:
    QByteArray m_bytes;
    int m_format;
    qint64 m_offset;
};

} // namespace pulmo
