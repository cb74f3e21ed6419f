#pragma once

#include <QByteArrayList>

namespace pulmo::fuzz {

void readOrderMessages(const QByteArray& input);
/// The bytes of one connection to the listener.
void hearOrders(const QByteArray& input);
void hearNddAnswer(const QByteArray& input);

QByteArrayList orderSeeds();
QByteArrayList framedOrderSeeds();
QByteArrayList nddAnswerSeeds();

} // namespace pulmo::fuzz
