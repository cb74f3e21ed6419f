#pragma once

#include "core/formats/text/XmlTree.h"

#include <QDateTime>

namespace pulmo {

/// An XML file of groups of records, too large to hold, which is read a part at a time and in any order.
/// Each part is decoded and parsed like a whole file. Every method throws InputError.
class LargeXml {
public:
    /// Whether the file is regular, of that size or more, in an encoding of one or two bytes, and has that root.
    static bool isOne(const QString& path, qint64 leastSize, const QString& root);

    /// Checks all of the file. The paths start below the root, and `recordPath` below a group.
    LargeXml(const QString& path, const QString& groupPath, const QString& recordPath, std::size_t mostParts);

    std::size_t groupCount() const { return m_groups.size(); }
    std::size_t recordCount() const { return m_records.size(); }
    std::size_t firstRecordOf(std::size_t group) const { return m_groups[group].firstRecord; }
    /// In it, each child of a record that has children of its own is empty.
    XmlElement outlineOfGroup(std::size_t group, QString& guessedEncoding) const;
    XmlElement record(std::size_t position) const;

    /// Bytes of the file, and the lines on which they begin and end.
    struct Span {
        qint64 begin = 0;
        qint64 end = 0;
        int firstLine = 0;
        int lastLine = 0;
    };
    struct Group {
        Span span;
        std::size_t firstRecord = 0;
        std::vector<Span> hollows;
    };

private:
    friend class LargeXmlScan;

    XmlElement parsePart(const Span& span, const std::vector<Span>& hollows, QString& guessedEncoding) const;

    QString m_path;
    qint64 m_size = 0;
    QDateTime m_modified;
    QByteArray m_newline;
    Span m_opening; ///< Up to the root's first child, which gives each part the encoding and the namespaces.
    Span m_closing;
    std::vector<Group> m_groups;
    std::vector<Span> m_records;
};

} // namespace pulmo
