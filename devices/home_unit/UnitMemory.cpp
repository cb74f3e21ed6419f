#include "devices/home_unit/UnitMemory.h"

#include "core/platform/Files.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace pulmo::home_unit {
namespace {

constexpr QLatin1String stateName("unit.json");

QString nameOfTest(quint32 number)
{
    return QString("test-%1.bin").arg(number, 6, 10, QChar('0'));
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(Text::tr("%1 cannot be read: %2").arg(path, file.errorString()));
    }
    return file.read(unitRecordSizeLimit);
}

} // namespace

Memory::Memory(const QString& folder, const std::function<void(Memory&)>& fill)
    : m_folder(folder), m_lock(m_folder.filePath("lock"))
{
    m_lock.setStaleLockTime(0);
    if (!m_folder.mkpath(".") || !m_lock.tryLock()) {
        if (m_lock.error() == QLockFile::LockFailedError) {
            throw Error(Text::tr("Another simulator is using %1.").arg(folder));
        }
        throw Error(Text::tr("The folder %1 cannot be written. %2").arg(folder, whyUnwritable(folder) + '.'));
    }
    if (m_folder.exists(stateName)) {
        load(contentOf(m_folder.filePath(stateName)));
        return;
    }
    // The state is written last, so a folder that was left half stocked is stocked anew.
    m_serial = "SIM-" + newId().right(8).toUpper(); // An id starts with the time, and ends at random.
    m_isFilling = true;
    fill(*this);
    m_isFilling = false;
    saveState();
}

void Memory::load(const QByteArray& state)
{
    const QJsonObject json = QJsonDocument::fromJson(state).object();
    m_serial = json["serial"].toString();
    if (m_serial.isEmpty()) {
        throw Error(Text::tr("%1 is not a simulated unit's state.").arg(m_folder.filePath(stateName)));
    }
    m_clockErrorS = json["clock_error_s"].toInteger();
    m_clockWasSet = json["clock_was_set"].toBool();
    m_nextNumber = static_cast<quint32>(json["next_number"].toInteger(1));
    m_configuration = QByteArray::fromBase64(json["configuration"].toString().toLatin1());
    const QStringList names = m_folder.entryList({"test-*.bin"}, QDir::Files);
    for (const QString& name : names) {
        if (const quint32 number = name.mid(5).chopped(4).toUInt();
            number < m_nextNumber && name == nameOfTest(number)) {
            m_tests[number] = contentOf(m_folder.filePath(name));
        }
    }
}

/// It stands for flash, so nothing waits for the disk.
void Memory::save(const QString& name, const QByteArray& bytes) const
{
    writeWholeFile(m_folder.filePath(name), bytes, {.storing = Storing::InCache});
}

void Memory::saveState() const
{
    if (!m_isFilling) {
        save(stateName, QJsonDocument(QJsonObject{{"serial", m_serial},
                                                  {"clock_error_s", m_clockErrorS},
                                                  {"clock_was_set", m_clockWasSet},
                                                  {"next_number", static_cast<qint64>(m_nextNumber)},
                                                  {"configuration", QString(m_configuration.toBase64())}})
                            .toJson());
    }
}

UnitTime Memory::clock() const
{
    UnitTime time = UnitTime::of(Timestamp::now());
    time.seconds = static_cast<quint32>(time.seconds + m_clockErrorS);
    time.wasSet = m_clockWasSet ? 1 : 0;
    return time;
}

void Memory::setClock(const UnitTime& time)
{
    m_clockErrorS = time.secondsAfter(UnitTime::of(Timestamp::now()));
    m_clockWasSet = time.wasSet != 0;
    saveState();
}

void Memory::setConfiguration(const QByteArray& bytes)
{
    m_configuration = bytes;
    saveState();
}

void Memory::add(UnitRecord record)
{
    if (std::ssize(m_tests) >= capacity) {
        throw Error(Text::tr("The unit is full: it holds %1 tests. Download them first.").arg(capacity));
    }
    record.number = m_nextNumber++;
    const QByteArray bytes = encode(record);
    save(nameOfTest(record.number), bytes);
    saveState();
    m_tests[record.number] = bytes;
}

void Memory::drop(quint32 number)
{
    if (const QString name = nameOfTest(number); !m_folder.remove(name) && m_folder.exists(name)) {
        throw Error(Text::tr("%1 cannot be removed.").arg(m_folder.filePath(name)));
    }
    m_tests.erase(number);
}

} // namespace pulmo::home_unit
