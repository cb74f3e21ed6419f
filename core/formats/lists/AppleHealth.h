#pragma once

#include "core/formats/lists/Lists.h"

namespace pulmo {

/// Whether these are the first bytes of Apple Health's export.xml.
bool isAppleHealthXml(QByteArrayView start);
/// That file, or the export.zip around it. `start` is the file's first bytes.
bool isAppleHealthFile(const QString& path, QByteArrayView start);

/// Its PEF, FEV1 and FVC as a diary, read as a stream. Throws InputError, or Error if it is stopped.
List readAppleHealthFile(const QString& path, const Progress& progress);

/// Picks the records out of the XML as it passes, and keeps nothing else. It is no XML parser, since some versions of
/// iOS write a DOCTYPE, characters and attributes that every parser refuses.
class AppleHealthScanner {
public:
    /// These throw InputError.
    void feed(QByteArrayView piece);
    List finish();

private:
    struct Reading {
        int line = 0;
        Index index = Index::Pef;
        Timestamp takenAt;
        double value = 0;
    };

    void takeMarkup(std::string_view markup);
    void takeOwner(std::string_view tag);
    void takeRecord(std::string_view tag);
    void addRows(List& list);

    std::string m_rest; ///< From the last '<' on.
    qint64 m_line = 1;
    bool m_isInComment = false;
    bool m_hasEnded = false;
    Patient m_owner;
    std::vector<Reading> m_readings;
    std::vector<ListRow> m_refused;
};

} // namespace pulmo
