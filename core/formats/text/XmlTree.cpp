#include "core/formats/text/XmlTree.h"

#include "core/formats/InputError.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace pulmo {
namespace {

/// Qt works through a whole tag or DTD before it returns, in a time that grows by the square of the attributes.
void checkMarkup(QStringView text)
{
    constexpr int mostAttributes = 100;
    int line = 1;
    int attributes = 0;
    QChar before;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar c = text[i];
        line += c == '\n' ? 1 : 0;
        if (c == '<') {
            attributes = 0;
        } else if (before == '=' && (c == '"' || c == '\'')) {
            ++attributes;
        }
        if (attributes > mostAttributes) {
            throw InputError(Text::tr("an element has more than the limit of 100 attributes"), line);
        }
        if (c == '!' && before == '<' &&
            (text.sliced(i).startsWith(u"!ENTITY") || text.sliced(i).startsWith(u"!ATTLIST"))) {
            throw InputError(Text::tr("the XML declares entities or attributes, which no export does"), line);
        }
        before = c.isSpace() ? before : c;
    }
}

} // namespace

QString XmlElement::attribute(const QString& key) const
{
    const auto found = std::ranges::find(attributes, key, &std::pair<QString, QString>::first);
    return found == attributes.end() ? QString() : found->second;
}

std::vector<const XmlElement*> XmlElement::all(const QString& path) const
{
    std::vector<const XmlElement*> level{this};
    for (const QString& step : path.split('/')) {
        std::vector<const XmlElement*> next;
        for (const XmlElement* parent : level) {
            for (const XmlElement& child : parent->children) {
                if (child.name.compare(step, Qt::CaseInsensitive) == 0) {
                    next.push_back(&child);
                }
            }
        }
        level = std::move(next);
    }
    return level;
}

const XmlElement& XmlElement::at(const QString& path) const
{
    static const XmlElement none;
    const std::vector<const XmlElement*> found = all(path);
    return found.empty() ? none : *found.front();
}

bool isXml(QStringView start)
{
    return start.trimmed().startsWith('<');
}

QString xmlRootOf(QStringView start)
{
    static const QRegularExpression root(
        R"(^(?:\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)*+<(?:[\w.-]+:)?([\w.-]+)[\s/>])",
        QRegularExpression::DotMatchesEverythingOption);
    return root.match(start.toString()).captured(1);
}

XmlElement parseXml(const QString& text)
{
    constexpr std::size_t deepest = 32;
    constexpr int mostElements = 4'000'000;
    checkMarkup(text);
    // Blank lines above the declaration are ill-formed, and editors add them.
    const qsizetype start = std::max<qsizetype>(text.indexOf('<'), 0);
    const auto linesAbove = QStringView(text).first(start).count('\n');
    QXmlStreamReader xml(text.mid(start));
    const auto line = [&] { return static_cast<int>(xml.lineNumber() + linesAbove); };
    std::vector<XmlElement> open(1);
    for (qsizetype count = 0; !xml.atEnd();) {
        xml.readNext();
        if (xml.isStartElement()) {
            const QXmlStreamAttributes attributes = xml.attributes();
            count += 1 + attributes.size();
            if (open.size() > deepest || count > mostElements) {
                throw InputError(Text::tr("the XML has more levels or more elements than any export has"), line());
            }
            open.push_back({xml.name().toString(), {}, {}, line()});
            for (const QXmlStreamAttribute& attribute : attributes) {
                open.back().attributes.emplace_back(attribute.qualifiedName().toString(),
                                                    attribute.value().trimmed().toString());
            }
        } else if (xml.isEndElement()) {
            XmlElement done = std::move(open.back());
            open.pop_back();
            done.text = std::move(done.text).trimmed();
            open.back().children.push_back(std::move(done));
        } else if (xml.isCharacters()) {
            open.back().text += xml.text();
        }
    }
    if (xml.error() == QXmlStreamReader::PrematureEndOfDocumentError) {
        throw InputError(Text::tr("the file is cut off before the end of its XML"), line());
    }
    if (xml.hasError() || open.front().children.empty()) {
        throw InputError(Text::tr("the XML is damaged or cut off: %1").arg(xml.errorString()), line());
    }
    return std::move(open.front().children.front());
}

} // namespace pulmo
