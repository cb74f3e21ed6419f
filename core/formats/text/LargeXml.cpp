#include "core/formats/text/LargeXml.h"

#include "core/formats/InputError.h"
#include "core/formats/text/TextDecoding.h"
#include "core/records/OpenArchives.h"

#include <QFile>
#include <QFileInfo>

#include <expat.h>

#include <memory>

namespace pulmo {
namespace {

constexpr qint64 largeXmlPiece = 1 << 20;

/// Enough of the encoding to find the tags. Which code page it is, is settled for each part.
struct XmlByteForm {
    const char* name = "ISO-8859-1";
    QByteArray newline = "\n";
    qint64 start = 0; ///< Of the first tag.
};

std::optional<XmlByteForm> xmlByteFormOf(const QByteArray& head)
{
    const qsizetype tag = head.indexOf('<');
    if (tag < 0 || tag + 2 >= head.size()) {
        return std::nullopt;
    }
    if (head[tag + 1] != 0) {
        return XmlByteForm{.start = tag};
    }
    if (head[tag + 2] == 0) {
        return std::nullopt;
    }
    if (tag % 2 == 0) {
        return XmlByteForm{"UTF-16LE", QByteArray("\n\0", 2), tag};
    }
    return XmlByteForm{"UTF-16BE", QByteArray("\0\n", 2), tag - 1};
}

void openLargeXml(QFile& file)
{
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError(Text::tr("the file cannot be opened: %1").arg(file.errorString()));
    }
}

/// `skips` holds, for each line after which lines were left out, how many were left out up to there.
void restoreXmlLines(XmlElement& element, int offset, const std::map<int, int>& skips)
{
    element.line += offset;
    if (const auto after = skips.lower_bound(element.line); after != skips.begin()) {
        element.line += std::prev(after)->second;
    }
    for (XmlElement& child : element.children) {
        restoreXmlLines(child, offset, skips);
    }
}

} // namespace

/// One pass of Expat over the file, which keeps only where its parts are.
class LargeXmlScan {
public:
    LargeXmlScan(LargeXml& xml, const QString& groupPath, const QString& recordPath, std::size_t mostParts)
        : m_xml(xml), m_groupDepth(groupPath.count('/') + 2), m_mostParts(mostParts),
          m_steps((groupPath + '/' + recordPath).toLatin1().split('/'))
    {
    }

    void run()
    {
        QFile file(m_xml.m_path);
        openLargeXml(file);
        const QByteArray head = file.peek(4096);
        m_form = xmlByteFormOf(head).value_or(XmlByteForm());
        m_linesAbove = static_cast<int>(head.left(m_form.start).count('\n'));
        m_xml.m_newline = m_form.newline;
        m_parser.reset(XML_ParserCreate(m_form.name));
        setHandlers();
        file.seek(m_form.start);
        while (feed(file)) {
        }
    }

private:
    void setHandlers()
    {
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(
            m_parser.get(),
            [](void* scan, const char* name, const char** /*attributes*/) {
                static_cast<LargeXmlScan*>(scan)->open(name);
            },
            [](void* scan, const char* /*name*/) { static_cast<LargeXmlScan*>(scan)->close(); });
        XML_SetDefaultHandlerExpand(m_parser.get(), [](void* scan, const char* /*text*/, int /*size*/) {
            static_cast<LargeXmlScan*>(scan)->noteProgress();
        });
        XML_SetStartDoctypeDeclHandler(m_parser.get(), [](void* scan, const char* /*name*/, const char* /*system*/,
                                                          const char* /*public*/, int hasDeclarations) {
            if (hasDeclarations != 0) {
                static_cast<LargeXmlScan*>(scan)->refuse(
                    Text::tr("the XML declares entities or attributes, which no export does"));
            }
        });
    }

    /// Returns false once the file has ended.
    bool feed(QFile& file)
    {
        const QByteArray piece = file.read(largeXmlPiece);
        if (file.error() != QFile::NoError) {
            throw InputError(Text::tr("the file cannot be read: %1").arg(file.errorString()));
        }
        const bool isLast = piece.isEmpty();
        const bool isSound =
            XML_Parse(m_parser.get(), piece.constData(), static_cast<int>(piece.size()), isLast) == XML_STATUS_OK;
        if (m_refusal) {
            throw InputError(*m_refusal);
        }
        // The end-of-file mark of DOS programs may follow the root.
        if (!isSound && m_xml.m_closing.end > 0 && file.size() - position() <= 4) {
            return false;
        }
        if (!isSound && isLast) {
            throw InputError(Text::tr("the file is cut off before the end of its XML"), line());
        }
        if (!isSound) {
            const QString cause = XML_ErrorString(XML_GetErrorCode(m_parser.get()));
            throw InputError(Text::tr("the XML is damaged or cut off: %1").arg(cause), line());
        }
        // Expat holds a whole tag or comment, and reads it anew with each piece.
        if (file.pos() - m_parsedTo > 4 * largeXmlPiece) {
            throw InputError(Text::tr("the XML has a tag or a comment that is longer than any export has"), line());
        }
        return !isLast;
    }

    qint64 position() const { return m_form.start + XML_GetCurrentByteIndex(m_parser.get()); }
    int line() const { return m_linesAbove + static_cast<int>(XML_GetCurrentLineNumber(m_parser.get())); }
    void noteProgress() { m_parsedTo = position(); }
    qsizetype recordDepth() const { return m_steps.size() + 1; }
    LargeXml::Span here() const
    {
        return {position(), position() + XML_GetCurrentByteCount(m_parser.get()), line(), line()};
    }

    /// No exception may pass through Expat.
    void refuse(const QString& cause)
    {
        m_refusal = InputError(cause, line());
        XML_StopParser(m_parser.get(), XML_FALSE);
    }

    void open(const char* name)
    {
        constexpr qsizetype deepest = 32;
        noteProgress();
        if (++m_depth > deepest || m_parts > m_mostParts) {
            refuse(Text::tr("the XML has more levels or more elements than any export has"));
        }
        if (m_depth == 1) {
            m_xml.m_opening = {0, here().end};
            m_matched = 1;
        } else if (m_matched == m_depth - 1 && m_depth <= recordDepth()) {
            openOnPath(name);
        } else if (m_matched == recordDepth() && m_depth == recordDepth() + 2 && !m_hollow) {
            m_hollow = here();
            ++m_parts;
        }
    }

    void openOnPath(const QByteArray& name)
    {
        if (name.mid(name.indexOf(':') + 1).compare(m_steps[m_depth - 2], Qt::CaseInsensitive) != 0) {
            return;
        }
        m_matched = m_depth;
        if (m_depth == m_groupDepth) {
            m_xml.m_groups.push_back({here(), m_xml.m_records.size()});
            ++m_parts;
        } else if (m_depth == recordDepth()) {
            m_xml.m_records.push_back(here());
            ++m_parts;
        }
    }

    void close()
    {
        if (m_hollow && m_depth == recordDepth() + 1) {
            m_xml.m_groups.back().hollows.push_back({m_hollow->begin, position(), m_hollow->firstLine, line()});
            m_hollow.reset();
        } else if (m_matched == m_depth) {
            closeOnPath();
            --m_matched;
        }
        --m_depth;
    }

    /// An element with no content has ended with its first tag.
    void closeOnPath()
    {
        const auto extend = [&](LargeXml::Span& span) { span.end = std::max(span.end, here().end); };
        if (m_depth == 1) {
            m_xml.m_closing = here();
        } else if (m_depth == m_groupDepth) {
            extend(m_xml.m_groups.back().span);
        } else if (m_depth == recordDepth()) {
            extend(m_xml.m_records.back());
        }
    }

    LargeXml& m_xml;
    qsizetype m_groupDepth;
    std::size_t m_mostParts;
    QByteArrayList m_steps; ///< From below the root to a record.
    XmlByteForm m_form;
    int m_linesAbove = 0;
    qint64 m_parsedTo = 0;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> m_parser{nullptr, XML_ParserFree};
    qsizetype m_depth = 0;
    qsizetype m_matched = 0; ///< How many of the open elements lie on the path, the root among them.
    std::size_t m_parts = 0;
    std::optional<LargeXml::Span> m_hollow;
    std::optional<InputError> m_refusal;
};

bool LargeXml::isOne(const QString& path, qint64 leastSize, const QString& root)
{
    const QFileInfo info(path);
    QFile file(path);
    if (!info.isFile() || info.size() < leastSize || isOpenArchive(path) || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    const QByteArray head = file.read(4096);
    QString ascii = QString::fromLatin1(head);
    ascii.removeIf([](QChar c) { return c.isNull() || c.unicode() > 127; });
    return xmlByteFormOf(head) && xmlRootOf(ascii).compare(root, Qt::CaseInsensitive) == 0;
}

LargeXml::LargeXml(const QString& path, const QString& groupPath, const QString& recordPath, std::size_t mostParts)
    : m_path(QFileInfo(path).absoluteFilePath()), m_size(QFileInfo(path).size()),
      m_modified(QFileInfo(path).lastModified())
{
    LargeXmlScan(*this, groupPath, recordPath, mostParts).run();
}

XmlElement LargeXml::outlineOfGroup(std::size_t group, QString& guessedEncoding) const
{
    return parsePart(m_groups.at(group).span, m_groups.at(group).hollows, guessedEncoding);
}

XmlElement LargeXml::record(std::size_t position) const
{
    QString guessedEncoding;
    return parsePart(m_records.at(position), {}, guessedEncoding);
}

XmlElement LargeXml::parsePart(const Span& span, const std::vector<Span>& hollows, QString& guessedEncoding) const
{
    QFile file(m_path);
    openLargeXml(file);
    QByteArray bytes;
    const auto append = [&](qint64 begin, qint64 end) {
        file.seek(begin);
        bytes += file.read(end - begin);
    };
    append(m_opening.begin, m_opening.end);
    const auto linesAbove = static_cast<int>(decodeText(bytes).text.count('\n'));
    qint64 from = span.begin;
    std::map<int, int> skips;
    int skipped = 0;
    for (const Span& hollow : hollows) {
        append(from, hollow.begin);
        from = hollow.end;
        if (hollow.lastLine > hollow.firstLine) {
            bytes += m_newline;
            const int at = hollow.firstLine - skipped;
            skipped += hollow.lastLine - hollow.firstLine - 1;
            skips[at] = skipped;
        }
    }
    append(from, span.end);
    append(m_closing.begin, m_closing.end);
    if (const QFileInfo now(m_path); now.size() != m_size || now.lastModified() != m_modified) {
        throw InputError(Text::tr("the file has changed since it was read; import it again"));
    }
    const DecodedText decoded = decodeText(std::exchange(bytes, {}));
    guessedEncoding = decoded.guessedEncoding;
    const int offset = span.firstLine - 1 - linesAbove;
    XmlElement root;
    try {
        root = parseXml(decoded.text);
    } catch (const InputError& error) {
        throw error.below(offset);
    }
    XmlElement part = std::move(root.children.at(0));
    restoreXmlLines(part, offset, skips);
    return part;
}

} // namespace pulmo
