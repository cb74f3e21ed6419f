#pragma once

#include "core/records/Timestamp.h"

#include <QStringList>

#include <vector>

namespace pulmo {

/// One segment of an HL7 version 2 message. Fields and components count from 1, as in the standard.
class Hl7Segment {
public:
    /// `marks` are the message's five delimiters, as "|^~\&".
    Hl7Segment(const QString& text, QString marks, int line);

    const QString& name() const { return m_fields.front(); }
    int line() const { return m_line; }
    qsizetype fieldCount() const { return m_fields.size() - 1; }
    qsizetype repeats(int field) const { return m_fields.value(field).count(m_marks[2]) + 1; }
    /// Its first subcomponent, with the escapes undone. Empty if it is not there.
    QString text(int field, int component = 1, int repeat = 0) const;

private:
    QString m_marks;
    QStringList m_fields;
    int m_line;
};

/// Starts with its MSH.
using Hl7Message = std::vector<Hl7Segment>;

bool isHl7(const QByteArray& bytes);
/// Any number of messages, in the character set that the first names. Throws InputError.
std::vector<Hl7Message> parseHl7(QByteArray bytes);
/// Not valid unless it gives at least a day.
Timestamp parseHl7Time(const QString& text);

/// Anybody's text as one component.
QString hl7Escaped(const QString& text);
QString hl7Time(const Timestamp& stamp);

} // namespace pulmo
