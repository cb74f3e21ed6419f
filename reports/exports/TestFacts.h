#pragma once

#include "core/clinic/CaseFile.h"

namespace pulmo {

/// A table of results whose every row ends with whose test it is, so that rows can be pooled and sorted.
class FactsCsv {
public:
    FactsCsv(const CaseFile& file, QStringList headings);

    void add(const QStringList& cells);
    const QByteArray& bytes() const { return m_csv; }

private:
    QStringList m_facts;
    QByteArray m_csv;
};

} // namespace pulmo
