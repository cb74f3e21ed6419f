#include "core/formats/workbooks/Zip.h"

#include "core/formats/InputError.h"

#include <QFile>

#include <zip.h>

namespace pulmo {
namespace {

constexpr zip_int64_t mostZipEntries = 100'000;

InputError damagedZip()
{
    return InputError(Text::tr("this workbook or ZIP file is cut off or damaged"));
}

} // namespace

bool isZip(QByteArrayView start)
{
    return start.startsWith("PK\x03\x04");
}

void Zip::Closer::operator()(zip* archive) const
{
    zip_discard(archive);
}

Zip::Zip(QByteArray bytes, qint64 unpackLimit) : m_bytes(std::move(bytes)), m_limit(unpackLimit)
{
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source =
        zip_source_buffer_create(m_bytes.constData(), static_cast<zip_uint64_t>(m_bytes.size()), 0, &error);
    if (source != nullptr) {
        m_archive.reset(zip_open_from_source(source, ZIP_RDONLY, &error));
    }
    if (!m_archive) {
        zip_source_free(source);
    }
    zip_error_fini(&error);
    checkOpened();
}

Zip::Zip(const QString& path, qint64 unpackLimit)
    : m_archive(zip_open(QFile::encodeName(path).constData(), ZIP_RDONLY, nullptr)), m_limit(unpackLimit)
{
    checkOpened();
}

void Zip::checkOpened() const
{
    if (!m_archive) {
        throw damagedZip();
    }
    if (zip_get_num_entries(m_archive.get(), 0) > mostZipEntries) {
        throw InputError(Text::tr("the ZIP file holds more than the limit of 100,000 files"));
    }
}

QStringList Zip::names() const
{
    QStringList all;
    for (zip_int64_t position = 0; position < zip_get_num_entries(m_archive.get(), 0); ++position) {
        all << QString::fromUtf8(zip_get_name(m_archive.get(), static_cast<zip_uint64_t>(position), 0));
    }
    return all;
}

qint64 Zip::positionOf(const QString& name) const
{
    const zip_int64_t exact = zip_name_locate(m_archive.get(), name.toUtf8().constData(), 0);
    return exact >= 0 ? exact : zip_name_locate(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE);
}

qint64 Zip::statedSize(const QString& name) const
{
    zip_stat_t facts;
    if (zip_stat_index(m_archive.get(), static_cast<zip_uint64_t>(positionOf(name)), 0, &facts) != 0) {
        return 0;
    }
    return static_cast<qint64>(std::min(facts.size, static_cast<zip_uint64_t>(m_limit)));
}

void Zip::read(const QString& name, const PieceTaker& take)
{
    const auto position = static_cast<zip_uint64_t>(positionOf(name));
    zip_stat_t facts;
    if (zip_stat_index(m_archive.get(), position, 0, &facts) != 0) {
        throw damagedZip();
    }
    if (facts.encryption_method != ZIP_EM_NONE) {
        throw InputError(Text::tr("the file is protected by a password; save it without one"));
    }
    if (facts.comp_method != ZIP_CM_STORE && facts.comp_method != ZIP_CM_DEFLATE) {
        throw InputError(Text::tr("the ZIP file is packed by a method other than Deflate; unpack it first"));
    }
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> entry(zip_fopen_index(m_archive.get(), position, 0),
                                                                   &zip_fclose);
    if (!entry) {
        throw damagedZip();
    }
    QByteArray piece(64 << 10, Qt::Uninitialized);
    for (;;) {
        // libzip checks the CRC when it reaches the end.
        const zip_int64_t size = zip_fread(entry.get(), piece.data(), static_cast<zip_uint64_t>(piece.size()));
        if (size < 0) {
            throw damagedZip();
        }
        m_unpacked += size;
        if (m_unpacked > m_limit) {
            throw InputError(Text::tr("the file unpacks to more than the limit of %1 MiB").arg(m_limit >> 20));
        }
        if (size == 0 || !take(QByteArrayView(piece.constData(), size))) {
            return;
        }
    }
}

} // namespace pulmo
