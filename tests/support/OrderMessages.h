#pragma once

#include <QByteArrayList>

namespace pulmo::test {

inline const QByteArray annaPid = "PID|1||555^^^HIS^MR||Kowalska^Anna||19700315|F";

/// Sent at that minute past eight.
inline QByteArray hospitalMessage(const QByteArray& type, int minute, const QByteArrayList& segments)
{
    const QByteArray digits = QByteArray::number(minute).rightJustified(2, '0');
    return "MSH|^~\\&|HIS|CITY|PulmoDesk|LAB|2024060108" + digits + "00||" + type + "|M" + digits + "|P|2.5.1\r" +
           segments.join('\r') + '\r';
}

struct SentOrder {
    QByteArray control = "NW";
    int minute = 0;
    QByteArray number = "A1";
    QByteArray service = "94010^Spirometry^C4";
    QByteArray pid = annaPid;

    /// With a referrer, an indication, a height of 164 cm and a weight of 70 kg.
    QByteArray bytes() const
    {
        return hospitalMessage("ORM^O01", minute,
                               {pid, "PV1|1|O|||||||||||||||||V77",
                                "ORC|" + control + '|' + number + "^HIS||||||||||123^Lis^Ewa^^^Dr",
                                "OBR|1|" + number + "^HIS||" + service + QByteArray(27, '|') + "R05^Chronic cough^I10",
                                "OBX|1|NM|8302-2^Body height^LN||1.64|m|||||F", "OBX|2|NM|29463-7^^LN||70|kg|||||F"});
    }
};

} // namespace pulmo::test
