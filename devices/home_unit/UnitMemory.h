#pragma once

#include "devices/home_unit/UnitCodec.h"

#include <QDir>
#include <QLockFile>

#include <map>

namespace pulmo::home_unit {

/// A simulated unit's flash memory, in a folder. It is sound whenever the process is killed. Failures are Errors.
class Memory {
public:
    /// `fill` stocks a folder that holds no unit yet.
    Memory(const QString& folder, const std::function<void(Memory&)>& fill);

    const QString& serial() const { return m_serial; }
    UnitTime clock() const;
    void setClock(const UnitTime& time);
    const QByteArray& configuration() const { return m_configuration; }
    void setConfiguration(const QByteArray& bytes);

    /// By number.
    const std::map<quint32, QByteArray>& tests() const { return m_tests; }
    /// Gives it the next number. Throws Error if the unit is full.
    void add(UnitRecord record);
    void drop(quint32 number);

private:
    void load(const QByteArray& state);
    void saveState() const;
    void save(const QString& name, const QByteArray& bytes) const;

    QDir m_folder;
    QLockFile m_lock;
    bool m_isFilling = false;
    QString m_serial;
    qint64 m_clockErrorS = 0;
    bool m_clockWasSet = true;
    quint32 m_nextNumber = 1;
    QByteArray m_configuration;
    std::map<quint32, QByteArray> m_tests;
};

} // namespace pulmo::home_unit
