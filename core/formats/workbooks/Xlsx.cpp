#include "core/formats/workbooks/Xlsx.h"

#include "core/formats/InputError.h"
#include "core/formats/workbooks/SheetCells.h"
#include "core/records/Strings.h"

#include <QDir>

namespace pulmo {
namespace {

constexpr std::size_t mostSheets = 1000;
constexpr std::size_t mostPartLinks = 10'000;

struct PartLink {
    QString id;
    QString type; ///< The last word of its address, which the strict and the transitional form share.
    QString part;
};

/// `owner` is a part, or empty for the whole package.
std::vector<PartLink> partLinksOf(Zip& zip, const QString& owner)
{
    const QString folder = owner.left(owner.lastIndexOf('/') + 1);
    const QString list = folder + "_rels/" + owner.mid(folder.size()) + ".rels";
    std::vector<PartLink> links;
    const auto start = [&](const PartTag& tag) {
        if (tag.name == "Relationship" && links.size() < mostPartLinks) {
            const QString target = toQString(tag.attribute("Target").substr(0, 500)).replace('\\', '/');
            links.push_back({toQString(tag.attribute("Id").substr(0, 500)),
                             toQString(tag.attribute("Type").substr(0, 500)).section('/', -1),
                             QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target)});
        }
    };
    if (zip.has(list)) {
        readXmlPart(zip, list, {.start = start});
    }
    return links;
}

QString partOfType(const std::vector<PartLink>& links, const QString& type)
{
    const auto found = std::ranges::find(links, type, &PartLink::type);
    return found == links.end() ? QString() : found->part;
}

/// Empty if the ZIP file is no XLSX workbook.
QString workbookPartOf(Zip& zip)
{
    const QString part = partOfType(partLinksOf(zip, {}), "officeDocument");
    const bool isOfSheets = part.startsWith("xl/", Qt::CaseInsensitive) || part.contains("workbook");
    return isOfSheets && part.endsWith(".xml", Qt::CaseInsensitive) ? part : QString();
}

bool isXmlTrue(std::string_view value)
{
    return value == "1" || value == "true";
}

class XlsxReader {
public:
    explicit XlsxReader(const QByteArray& bytes) : m_zip(bytes, workbookUnpackLimit)
    {
        const QString main = workbookPartOf(m_zip);
        m_links = partLinksOf(m_zip, main);
        readXmlPart(m_zip, main, {.start = [this](const PartTag& tag) { takeTag(tag); }});
        if (const QString part = partOfType(m_links, "sharedStrings"); m_zip.has(part)) {
            m_context.readStrings(m_zip, part);
        }
        if (const QString part = partOfType(m_links, "styles"); !part.isEmpty()) {
            m_context.readFormats(m_zip, part);
        }
    }

    SheetText read(const QString& wanted)
    {
        const Entry sheet = wanted.isEmpty() ? onlySheet() : sheetNamed(wanted);
        if (!hasValues(sheet)) {
            throw InputError(Text::tr("the sheet %1 is empty").arg(quotedExcerpt(sheet.name)));
        }
        return {sheet.name, sheetAsText(m_zip, sheet.part, m_context)};
    }

private:
    struct Entry {
        QString name;
        QString part; ///< Empty for a sheet that is only a chart.
        bool isHidden = false;
    };

    void takeTag(const PartTag& tag)
    {
        if (tag.name == "workbookPr" && isXmlTrue(tag.attribute("date1904"))) {
            m_context.dateSystem = DateSystem::From1904;
        } else if (tag.name == "calcPr") {
            m_context.wantsCalculating = isXmlTrue(tag.attribute("fullCalcOnLoad"));
        } else if (tag.name == "sheet") {
            addSheet(tag);
        }
    }

    void addSheet(const PartTag& tag)
    {
        if (m_sheets.size() == mostSheets) {
            throw InputError(Text::tr("the workbook has more than the limit of 1,000 sheets"));
        }
        const auto link = std::ranges::find(m_links, toQString(tag.attribute("id")), &PartLink::id);
        if (link == m_links.end()) {
            throw InputError(Text::tr("this workbook or ZIP file is cut off or damaged"));
        }
        const std::string_view state = tag.attribute("state");
        m_sheets.push_back({toQString(tag.attribute("name").substr(0, 200)),
                            link->type == "worksheet" ? link->part : QString(), !state.empty() && state != "visible"});
    }

    bool hasValues(const Entry& sheet) { return !sheet.part.isEmpty() && sheetHasValues(m_zip, sheet.part, m_context); }

    /// Hidden ones hold such things as the choices of a form, and count only if no other holds anything.
    std::vector<Entry> filledSheets()
    {
        std::vector<Entry> filled;
        std::ranges::copy_if(m_sheets, std::back_inserter(filled),
                             [&](const Entry& sheet) { return hasValues(sheet); });
        if (!std::ranges::all_of(filled, &Entry::isHidden)) {
            std::erase_if(filled, std::mem_fn(&Entry::isHidden));
        }
        if (filled.empty()) {
            throw InputError(Text::tr("the workbook is empty"));
        }
        return filled;
    }

    /// `cause` has a place for the names.
    static InputError askForSheet(const std::vector<Entry>& sheets, const QString& cause)
    {
        constexpr qsizetype mostNamed = 20;
        QStringList names;
        QStringList shown;
        for (const Entry& sheet : sheets) {
            names << sheet.name;
            shown << quotedExcerpt(sheet.name);
        }
        const QString more = shown.size() > mostNamed ? "…" : "";
        return {Question::Sheet, cause.arg(shown.mid(0, mostNamed).join(", ") + more), names};
    }

    Entry onlySheet()
    {
        const std::vector<Entry> filled = filledSheets();
        if (filled.size() > 1) {
            throw askForSheet(filled, Text::tr("several sheets hold data: %1"));
        }
        return filled.front();
    }

    Entry sheetNamed(const QString& wanted)
    {
        auto found = std::ranges::find(m_sheets, wanted, &Entry::name);
        if (found == m_sheets.end()) {
            found = std::ranges::find_if(
                m_sheets, [&](const Entry& sheet) { return fold(sheet.name).trimmed() == fold(wanted).trimmed(); });
        }
        if (found != m_sheets.end()) {
            return *found;
        }
        if (const std::size_t number = wanted.toUInt(); number >= 1 && number <= m_sheets.size()) {
            return m_sheets[number - 1];
        }
        throw askForSheet(filledSheets(), Text::tr("the workbook has no such sheet; these hold data: %1"));
    }

    Zip m_zip;
    std::vector<PartLink> m_links;
    std::vector<Entry> m_sheets;
    SheetContext m_context;
};

} // namespace

bool isWorkbook(const QByteArray& bytes)
{
    if (!isZip(bytes)) {
        return false;
    }
    try {
        Zip zip(bytes, workbookUnpackLimit);
        return !workbookPartOf(zip).isEmpty();
    } catch (const InputError&) {
        return true;
    }
}

SheetText readSheet(const QByteArray& bytes, const QString& sheet)
{
    if (bytes.size() > workbookSizeLimit) {
        throw InputError(
            Text::tr("the file is larger than the limit of %1 MiB for its kind").arg(workbookSizeLimit >> 20));
    }
    return XlsxReader(bytes).read(sheet);
}

} // namespace pulmo
