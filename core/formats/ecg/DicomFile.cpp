#include "core/formats/ecg/DicomFile.h"

#include "core/formats/InputError.h"
#include "core/formats/text/Numbers.h"

#include <dcmtk/dcmdata/dcdatset.h>
#include <dcmtk/dcmdata/dcfilefo.h>
#include <dcmtk/dcmdata/dcistrmf.h>
#include <dcmtk/dcmdata/dcsequen.h>
#include <dcmtk/oflog/oflog.h>

#include <mutex>

namespace pulmo {
namespace {

/// DCMTK has no limits of its own. It recurses into sequences until the stack ends, sorts elements in a time that
/// grows by their square, and inflates whatever it is given. But it asks its stream before each step.
class BoundedDicomStream final : public DcmInputFileStream {
public:
    explicit BoundedDicomStream(const QString& path) : DcmInputFileStream(qPrintable(path)) {}

    bool isOverLimit() const { return m_isOverLimit; }
    bool isDeflated() const { return m_isDeflated; }

    OFBool good() const override { return !m_isOverLimit && DcmInputFileStream::good(); }
    OFCondition status() const override
    {
        return m_isOverLimit ? OFCondition(EC_CorruptedData) : DcmInputFileStream::status();
    }
    /// Called before each tag is read.
    void mark() override
    {
        constexpr int mostTags = 50'000;
        constexpr qint64 mostStackBytes = 128 << 10;
        if (++m_tags > mostTags || std::abs(stackPosition() - m_stackStart) > mostStackBytes) {
            m_isOverLimit = true;
        }
        DcmInputFileStream::mark();
    }
    OFCondition installCompressionFilter(E_StreamCompression /*filter*/) override
    {
        m_isDeflated = true;
        return EC_UnsupportedEncoding;
    }

private:
    static qint64 stackPosition() { return reinterpret_cast<qintptr>(__builtin_frame_address(0)); }

    qint64 m_stackStart = stackPosition();
    int m_tags = 0;
    bool m_isOverLimit = false;
    bool m_isDeflated = false;
};

/// Null if it is absent.
DcmElement* dicomElementOf(DcmItem* item, DicomTag tag)
{
    const auto both = static_cast<quint32>(tag);
    DcmElement* element = nullptr;
    if (item != nullptr) {
        item->findAndGetElement(DcmTagKey(static_cast<Uint16>(both >> 16), static_cast<Uint16>(both)), element);
    }
    return element;
}

} // namespace

QByteArray DicomItem::text(DicomTag tag, unsigned position) const
{
    DcmElement* element = dicomElementOf(m_item, tag);
    OFString value;
    if (element == nullptr || element->getOFString(value, position).bad()) {
        return {};
    }
    return QByteArray(value.c_str()).trimmed();
}

std::optional<double> DicomItem::number(DicomTag tag, unsigned position) const
{
    return parseNumber(QString::fromLatin1(text(tag, position)));
}

QByteArray DicomItem::bytes(DicomTag tag) const
{
    DcmElement* element = dicomElementOf(m_item, tag);
    if (element == nullptr || !element->isLeaf() || element->getLengthField() == DCM_UndefinedLength) {
        return {};
    }
    const Uint32 size = element->getLengthField();
    QByteArray value(size, 0);
    return element->getPartialValue(value.data(), 0, size, nullptr, EBO_LittleEndian).good() ? value : QByteArray();
}

std::vector<DicomItem> DicomItem::items(DicomTag tag) const
{
    DcmElement* element = dicomElementOf(m_item, tag);
    std::vector<DicomItem> all;
    if (element != nullptr && element->ident() == EVR_SQ) {
        for (DcmObject* item = element->nextInContainer(nullptr); item != nullptr;
             item = element->nextInContainer(item)) {
            all.emplace_back(static_cast<DcmItem*>(item));
        }
    }
    return all;
}

DicomItem DicomItem::firstItem(DicomTag tag) const
{
    const std::vector<DicomItem> all = items(tag);
    return all.empty() ? DicomItem() : all.front();
}

DicomFile::DicomFile(const QByteArray& bytes) : m_copy(bytes)
{
    static std::once_flag silenced;
    std::call_once(silenced, [] { OFLog::getLogger("dcmtk").setLogLevel(OFLogger::OFF_LOG_LEVEL); });
    if (m_copy.path().isEmpty()) {
        throw InputError(Text::tr("there is no memory to read the file"));
    }
    BoundedDicomStream stream(m_copy.path());
    m_file = std::make_unique<DcmFileFormat>();
    m_file->transferInit();
    const bool isRead = m_file->read(stream).good();
    m_file->transferEnd();
    if (stream.isOverLimit()) {
        throw InputError(Text::tr("the DICOM file has more levels or more elements than any ECG has"));
    }
    if (stream.isDeflated()) {
        throw InputError(Text::tr("a deflated DICOM file is not read; export it without compression"));
    }
    if (!isRead) {
        throw InputError(Text::tr("the DICOM file is damaged or cut short"));
    }
    m_file->getDataset()->convertToUTF8();
}

DicomFile::~DicomFile() = default;

DicomItem DicomFile::dataSet() const
{
    return DicomItem(m_file->getDataset());
}

} // namespace pulmo
