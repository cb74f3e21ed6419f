#pragma once

#include <QByteArrayList>

namespace pulmo::fuzz {

// These parse every channel, and look for no blow and no occlusion.

void parseTdmsFile(const QByteArray& input);
/// Any text that a mapping can be made for: lists along a row, a ventilator's log, or a table of unknown headings.
void parseAnyTable(const QByteArray& input);
/// A mapping as it is stored, a zero byte, and a table.
void readByMapping(const QByteArray& input);

QByteArrayList tdmsSeeds();
QByteArrayList anyTableSeeds();
QByteArrayList listedBlowSeeds();
QByteArrayList ventilatorSeeds();
QByteArrayList mappingSeeds();

} // namespace pulmo::fuzz
