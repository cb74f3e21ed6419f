#pragma once

#include <QByteArrayList>

namespace pulmo::fuzz {

/// A whole file, for the container.
void readWorkbookFile(const QByteArray& input);
/// The parts of a RawWorkbook between zero bytes, so that no CRC stands before their XML.
void readWorkbookParts(const QByteArray& input);
void readHealthXml(const QByteArray& input);

QByteArrayList workbookFileSeeds();
QByteArrayList workbookPartSeeds();
QByteArrayList healthXmlSeeds();
QByteArrayList healthTableSeeds();
QByteArrayList jsonDiarySeeds();
QByteArrayList keptListSeeds();

} // namespace pulmo::fuzz
