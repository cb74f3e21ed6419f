#pragma once

#include "core/platform/MemoryFile.h"

#include <memory>
#include <optional>
#include <vector>

class DcmFileFormat;
class DcmItem;

namespace pulmo {

/// The group in the high word, and the element in the low one.
enum class DicomTag : quint32 {};

/// A data set or an item of a sequence, for as long as its file lives. What is absent reads as empty.
class DicomItem {
public:
    explicit DicomItem(DcmItem* item = nullptr) : m_item(item) {}

    /// In UTF-8, unless the file's character set is wrong or unknown.
    QByteArray text(DicomTag tag, unsigned position = 0) const;
    std::optional<double> number(DicomTag tag, unsigned position = 0) const;
    /// With the low byte of each word first.
    QByteArray bytes(DicomTag tag) const;
    std::vector<DicomItem> items(DicomTag tag) const;
    DicomItem firstItem(DicomTag tag) const;

private:
    DcmItem* m_item;
};

/// DCMTK, silent and bounded.
class DicomFile {
public:
    /// Throws InputError.
    explicit DicomFile(const QByteArray& bytes);
    ~DicomFile();
    Q_DISABLE_COPY_MOVE(DicomFile)

    DicomItem dataSet() const;

private:
    MemoryFile m_copy; ///< DCMTK checks a stated length before it allocates only when it reads from a path.
    std::unique_ptr<DcmFileFormat> m_file;
};

} // namespace pulmo
