#include "core/platform/Files.h"

#include <QDir>
#include <QFileInfo>
#include <QUuid>

#include <cerrno>
#include <cstdio>
#include <fcntl.h>
#include <list>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace pulmo {

namespace {

constexpr mode_t ownerOnly = S_IRUSR | S_IWUSR;

QByteArray systemName(const QString& path)
{
    return QFile::encodeName(path);
}

QString folderOf(const QString& path)
{
    return QFileInfo(path).absolutePath();
}

QString draftNameBeside(const QString& path)
{
    return folderOf(path) + "/.pulmodesk-draft-" + QUuid::createUuid().toString(QUuid::Id128);
}

QString behindLinks(QString path)
{
    for (int depth = 0; depth < 40 && QFileInfo(path).isSymLink(); ++depth) {
        path = QFileInfo(path).symLinkTarget();
    }
    return path;
}

/// Returns 0, or the value of errno.
int writeAll(int descriptor, QByteArrayView bytes)
{
    while (!bytes.isEmpty()) {
        const ssize_t count = ::write(descriptor, bytes.data(), static_cast<std::size_t>(bytes.size()));
        if (count > 0) {
            bytes = bytes.sliced(count);
        } else if (count == 0) {
            return EIO;
        } else if (errno == EAGAIN) {
            pollfd slowReader{descriptor, POLLOUT, 0};
            poll(&slowReader, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

/// A new name is on the disk only once its folder is synced. Some file systems cannot, and nothing more can be done
/// there.
void syncFolderOf(const QString& path)
{
    const int folder = ::open(systemName(folderOf(path)).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder >= 0) {
        fsync(folder);
        ::close(folder);
    }
}

/// Returns 0, or the value of errno.
int renameFile(const QString& from, const QString& to, IfPresent ifPresent)
{
    const QByteArray source = systemName(from);
    const QByteArray target = systemName(to);
    if (ifPresent == IfPresent::Refuse) {
        if (renameat2(AT_FDCWD, source.constData(), AT_FDCWD, target.constData(), RENAME_NOREPLACE) == 0) {
            return 0;
        }
        if (errno != EINVAL && errno != ENOSYS) {
            return errno;
        }
        // Some network shares lack that flag, and some of those have no hard links either.
        if (link(source.constData(), target.constData()) == 0) {
            unlink(source.constData());
            return 0;
        }
        if (errno == EEXIST || QFileInfo::exists(to)) {
            return EEXIST;
        }
    }
    return std::rename(source.constData(), target.constData()) == 0 ? 0 : errno;
}

mode_t modeFor(const QString& path, FileAccess access)
{
    if (access == FileAccess::OwnerAndGroup) {
        return ownerOnly | S_IRGRP | S_IWGRP;
    }
    struct stat before {};
    if (access == FileAccess::AsBefore && stat(systemName(path).constData(), &before) == 0) {
        return before.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO);
    }
    return ownerOnly;
}

} // namespace

Error cannotWrite(const QString& path, int cause)
{
    return Error(Text::tr("%1 cannot be written: %2.").arg(path, qt_error_string(cause)));
}

DraftFile::DraftFile(QString path, WriteOptions options)
    : m_path(std::move(path)), m_target(behindLinks(m_path)), m_options(options)
{
    const QByteArray target = systemName(m_target);
    // A rename would replace a write-protected file too.
    require(access(target.constData(), W_OK) == 0 || errno == ENOENT);
    // A draft with no name is not left behind even by a kill. It gets its name through /proc.
    if (access("/proc/self/fd", X_OK) == 0) {
        m_descriptor = ::open(systemName(folderOf(m_target)).constData(), O_TMPFILE | O_WRONLY | O_CLOEXEC, ownerOnly);
    }
    if (m_descriptor < 0) {
        m_draftPath = draftNameBeside(m_target);
        const QByteArray draft = systemName(m_draftPath);
        m_descriptor = ::open(draft.constData(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, ownerOnly);
        require(m_descriptor >= 0);
    }
    // A memory stick or a share may have no permissions to set.
    fchmod(m_descriptor, modeFor(m_target, options.access));
}

DraftFile::~DraftFile()
{
    if (m_descriptor >= 0) {
        ::close(m_descriptor);
    }
    if (!m_draftPath.isEmpty()) {
        unlink(systemName(m_draftPath).constData());
    }
}

void DraftFile::require(bool worked) const
{
    if (!worked) {
        throw cannotWrite(m_path, errno);
    }
}

void DraftFile::write(const QByteArray& bytes)
{
    if (const int cause = writeAll(m_descriptor, bytes); cause != 0) {
        throw cannotWrite(m_path, cause);
    }
}

void DraftFile::finish()
{
    if (m_isFinished) {
        return;
    }
    if (m_options.storing == Storing::OnDisk) {
        require(fsync(m_descriptor) == 0 || errno == EINVAL);
    }
    if (m_draftPath.isEmpty()) {
        m_draftPath = draftNameBeside(m_target);
        const QByteArray unnamed = "/proc/self/fd/" + QByteArray::number(m_descriptor);
        const QByteArray draft = systemName(m_draftPath);
        require(linkat(AT_FDCWD, unnamed.constData(), AT_FDCWD, draft.constData(), AT_SYMLINK_FOLLOW) == 0);
    }
    require(::close(std::exchange(m_descriptor, -1)) == 0);
    m_isFinished = true;
}

void DraftFile::place()
{
    finish();
    if (const int cause = renameFile(m_draftPath, m_target, m_options.ifPresent); cause != 0) {
        throw cannotWrite(m_path, cause);
    }
    m_draftPath.clear();
    if (m_options.storing == Storing::OnDisk) {
        syncFolderOf(m_target);
    }
}

void writeWholeFile(const QString& path, const QByteArray& bytes, WriteOptions options)
{
    writeWholeFiles({{path, bytes, options}});
}

void writeWholeFiles(const std::vector<WholeFile>& files)
{
    std::list<DraftFile> drafts;
    for (const WholeFile& file : files) {
        drafts.emplace_back(file.path, file.options).write(file.bytes);
    }
    for (DraftFile& draft : drafts) {
        draft.finish();
    }
    for (DraftFile& draft : drafts) {
        draft.place();
    }
}

GrowingFile::GrowingFile(QString path, const QByteArray& start) : m_path(std::move(path)), m_size(start.size())
{
    writeWholeFile(m_path, start);
    const QByteArray name = systemName(m_path);
    m_descriptor = ::open(name.constData(), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (m_descriptor < 0) {
        throw cannotWrite(m_path, errno);
    }
}

GrowingFile::~GrowingFile()
{
    ::close(m_descriptor);
}

void GrowingFile::append(const QByteArray& bytes)
{
    if (const int cause = writeAll(m_descriptor, bytes); cause != 0) {
        [[maybe_unused]] const int shortened = ftruncate(m_descriptor, m_size);
        throw cannotWrite(m_path, cause);
    }
    m_size += bytes.size();
}

void createFileInPlace(const QString& path, const QByteArray& bytes)
{
    const QByteArray name = systemName(path);
    const int descriptor = ::open(name.constData(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, ownerOnly);
    if (descriptor < 0) {
        throw cannotWrite(path, errno);
    }
    fchmod(descriptor, modeFor(path, FileAccess::OwnerAndGroup));
    int cause = writeAll(descriptor, bytes);
    if (::close(descriptor) != 0 && cause == 0) {
        cause = errno;
    }
    if (cause != 0) {
        unlink(name.constData());
        throw cannotWrite(path, cause);
    }
}

void writeToStream(const QString& path, const QByteArray& bytes)
{
    const QByteArray name = systemName(path);
    const int descriptor = ::open(name.constData(), O_WRONLY | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0) {
        throw cannotWrite(path, errno);
    }
    const int cause = writeAll(descriptor, bytes);
    ::close(descriptor);
    if (cause != 0) {
        throw cannotWrite(path, cause);
    }
}

void writeStandardOutput(const QByteArray& bytes)
{
    if (const int cause = writeAll(STDOUT_FILENO, bytes); cause != 0) {
        throw Error(Text::tr("The output cannot be written: %1.").arg(qt_error_string(cause)));
    }
}

void moveFile(const QString& from, const QString& to, IfPresent ifPresent)
{
    if (const int cause = renameFile(from, to, ifPresent); cause != 0) {
        throw cannotWrite(to, cause);
    }
    syncFolderOf(to);
}

QString whyUnwritable(const QString& folder)
{
    const QByteArray name = systemName(draftNameBeside(folder + "/probe"));
    const int descriptor = ::open(name.constData(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, ownerOnly);
    if (descriptor < 0) {
        return qt_error_string(errno);
    }
    const int cause = writeAll(descriptor, QByteArray(4096, 'x'));
    ::close(descriptor);
    unlink(name.constData());
    return qt_error_string(cause == 0 ? EIO : cause);
}

} // namespace pulmo
