#pragma once

#include <QByteArrayList>

namespace pulmo::fuzz {

/// Through the reader of large exports, whatever its size.
void readNddInParts(const QByteArray& input);
void readLungTable(const QByteArray& input);

QByteArrayList mirSeeds();
QByteArrayList gdt3Seeds();
/// In HL7, in GDT and from ndd.
QByteArrayList lungResultSeeds();
QByteArrayList lungTableSeeds();

} // namespace pulmo::fuzz
