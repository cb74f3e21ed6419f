#include "core/formats/lists/AppleHealth.h"

#include "core/formats/lists/FilePieces.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/workbooks/Zip.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <QFile>
#include <QRegularExpression>

#include <limits>

namespace pulmo {
namespace {

constexpr std::size_t longestHealthMarkup = 4 << 20;
constexpr std::size_t mostHealthValues = 3 * mostListRows;

/// Empty if the tag has none. Entities are left as they are, since no attribute that is read holds any.
std::string_view healthAttribute(std::string_view tag, std::string_view key)
{
    constexpr std::string_view blanks = " \t\r\n";
    for (std::size_t at = tag.find_first_of(blanks); at < tag.size();) {
        const std::size_t name = tag.find_first_not_of(blanks, at);
        const std::size_t open = tag.find_first_of("\"'>", at);
        const std::size_t close = open < tag.size() && tag[open] != '>' ? tag.find(tag[open], open + 1) : tag.size();
        if (close >= tag.size()) {
            break;
        }
        if (tag.substr(name, tag.find_first_of(" \t\r\n=", name) - name) == key) {
            return tag.substr(open + 1, std::min<std::size_t>(close - open - 1, 100));
        }
        at = close + 1;
    }
    return {};
}

bool isHealthTag(std::string_view markup, std::string_view opening)
{
    return markup.starts_with(opening) && markup.size() > opening.size() && markup[opening.size()] <= ' ';
}

std::optional<Index> indexOfHealthType(std::string_view type)
{
    if (type == "HKQuantityTypeIdentifierPeakExpiratoryFlowRate") {
        return Index::Pef;
    }
    if (type == "HKQuantityTypeIdentifierForcedExpiratoryVolume1") {
        return Index::Fev1;
    }
    return type == "HKQuantityTypeIdentifierForcedVitalCapacity" ? std::optional(Index::Fvc) : std::nullopt;
}

qint64 lineEndsIn(std::string_view text)
{
    qint64 count = 0;
    for (std::size_t at = text.find('\n'); at < text.size(); at = text.find('\n', at + 1)) {
        ++count;
    }
    return count;
}

/// The file's name is in the phone's language, so it is known by its content. Empty if there is none.
QString healthEntryOf(Zip& zip)
{
    constexpr int mostTried = 50;
    int tried = 0;
    for (const QString& name : zip.names()) {
        if (!name.endsWith(".xml", Qt::CaseInsensitive) || name.count('/') > 2 || ++tried > mostTried) {
            continue;
        }
        bool isExport = false;
        zip.read(name, [&](QByteArrayView start) {
            isExport = isAppleHealthXml(start);
            return false;
        });
        if (isExport) {
            return name;
        }
    }
    return {};
}

} // namespace

void AppleHealthScanner::feed(QByteArrayView piece)
{
    m_rest.append(piece.data(), static_cast<std::size_t>(piece.size()));
    const std::string_view text = m_rest;
    std::size_t start = 0;
    // No value of an attribute may hold a '<', so each starts a new piece of markup.
    for (std::size_t next = text.find('<', 1); next < text.size(); next = text.find('<', start + 1)) {
        takeMarkup(text.substr(start, next - start));
        start = next;
    }
    m_rest.erase(0, start);
    if (m_rest.size() > longestHealthMarkup) {
        throw InputError(Text::tr("the export of Apple Health is cut off or damaged; export it again"));
    }
}

void AppleHealthScanner::takeMarkup(std::string_view markup)
{
    m_isInComment = m_isInComment || markup.starts_with("<!--");
    if (m_isInComment) {
        m_isInComment = markup.find("-->") == std::string_view::npos;
    } else if (isHealthTag(markup, "<Record")) {
        // Millions of records are of other kinds, and are spared the parsing of their attributes.
        if (markup.find("Forced") != std::string_view::npos || markup.find("PeakExp") != std::string_view::npos) {
            takeRecord(markup);
        }
    } else if (isHealthTag(markup, "<Me")) {
        takeOwner(markup);
    } else if (markup.starts_with("</HealthData")) {
        m_hasEnded = markup.find('>') != std::string_view::npos;
    }
    m_line += lineEndsIn(markup);
}

void AppleHealthScanner::takeOwner(std::string_view tag)
{
    const QDate born =
        Timestamp::fromIso(toQString(healthAttribute(tag, "HKCharacteristicTypeIdentifierDateOfBirth"))).date;
    if (m_owner.birthDate.isValid() && m_owner.birthDate != born) {
        throw InputError(Text::tr("the file names two patients, %1 and %2")
                             .arg(m_owner.birthDate.toString(Qt::ISODate), born.toString(Qt::ISODate)));
    }
    m_owner.birthDate = born;
    const std::string_view sex = healthAttribute(tag, "HKCharacteristicTypeIdentifierBiologicalSex");
    if (sex == "HKBiologicalSexFemale" || sex == "HKBiologicalSexMale") {
        m_owner.body.sex = sex == "HKBiologicalSexFemale" ? Sex::Female : Sex::Male;
    }
}

void AppleHealthScanner::takeRecord(std::string_view tag)
{
    const std::optional<Index> index = indexOfHealthType(healthAttribute(tag, "type"));
    if (!index) {
        return;
    }
    if (m_readings.size() + m_refused.size() == mostHealthValues) {
        throw InputError(Text::tr("the export holds more than the limit of 150,000 values of PEF, FEV1 and FVC"));
    }
    const int line = static_cast<int>(std::min<qint64>(m_line, std::numeric_limits<int>::max()));
    const QString unitText = toQString(healthAttribute(tag, "unit"));
    const QString valueText = toQString(healthAttribute(tag, "value"));
    const QString timeText = toQString(healthAttribute(tag, "startDate"));
    const Unit unit = parseUnit(unitText).value_or(Unit());
    const double value = unit.toInner(parseNumber(valueText).value_or(0));
    const Timestamp takenAt = Timestamp::fromIso(timeText);
    const Dimension wanted = index == Index::Pef ? Dimension::Flow : Dimension::Volume;
    if (unit.dimension != wanted || value <= 0 || !infoOf(*index).plausible.contains(value)) {
        const QString cause =
            Text::tr("%1 of %2 is not plausible")
                .arg(keyText(*index).toUpper(), quotedExcerpt(joinPresent({valueText, unitText}, " ")));
        m_refused.push_back({.line = line, .refusal = cause});
    } else if (!takenAt.isValid() || !takenAt.time.isValid()) {
        const QString cause = Text::tr("%1 is no valid date").arg(quotedExcerpt(timeText));
        m_refused.push_back({.line = line, .refusal = cause});
    } else {
        m_readings.push_back({line, *index, takenAt, value});
    }
}

/// Nothing but their time ties the values of one blow together, and an app may take a moment to save them all.
void AppleHealthScanner::addRows(List& list)
{
    constexpr int longestSavingS = 2;
    std::ranges::stable_sort(
        m_readings, {}, [](const Reading& reading) { return std::pair(reading.takenAt.date, reading.takenAt.time); });
    bool hasRivals = false;
    for (const Reading& reading : m_readings) {
        const ListRow* last = list.rows.empty() ? nullptr : &list.rows.back();
        const bool isOfLast = last != nullptr && last->takenAt.date == reading.takenAt.date &&
                              last->takenAt.time.secsTo(reading.takenAt.time) <= longestSavingS;
        if (!isOfLast) {
            list.rows.push_back({reading.line, m_owner, reading.takenAt});
        }
        std::optional<double>& best = list.rows.back().values[reading.index];
        hasRivals = hasRivals || best.value_or(reading.value) != reading.value;
        best = std::max(best.value_or(0), reading.value);
    }
    if (hasRivals) {
        list.notes << notice("highest-of-one-time");
    }
}

List AppleHealthScanner::finish()
{
    takeMarkup(m_rest);
    if (!m_hasEnded) {
        throw InputError(Text::tr("the export of Apple Health is cut off or damaged; export it again"));
    }
    if (m_readings.empty() && m_refused.empty()) {
        throw InputError(Text::tr("this export of Apple Health holds no peak flow, FEV1 or FVC"));
    }
    List list{.kind = ListKind::Diary, .notes = {notice("from-apple-health")}, .namesOwner = m_owner != Patient()};
    addRows(list);
    list.rows.insert(list.rows.end(), m_refused.begin(), m_refused.end());
    return list;
}

bool isAppleHealthXml(QByteArrayView start)
{
    static const QRegularExpression opening(
        R"(^(\xef\xbb\xbf)?\s*(<\?[^>]*>\s*|<!--.*?-->\s*)*+<(!DOCTYPE\s+)?HealthData\b)",
        QRegularExpression::DotMatchesEverythingOption);
    return QString::fromLatin1(start.first(std::min<qsizetype>(start.size(), 4096))).contains(opening);
}

bool isAppleHealthFile(const QString& path, QByteArrayView start)
{
    if (!isZip(start)) {
        return isAppleHealthXml(start);
    }
    try {
        Zip zip(path, streamSizeLimit);
        return !healthEntryOf(zip).isEmpty();
    } catch (const InputError&) {
        // So that one which was cut off on its way is named for what it is.
        return start.first(std::min<qsizetype>(start.size(), 100)).contains("apple_health_export");
    }
}

List readAppleHealthFile(const QString& path, const Progress& progress)
{
    AppleHealthScanner scanner;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || !isZip(file.read(4))) {
        readInPieces(
            path, [&](QByteArrayView piece) { scanner.feed(piece); }, progress);
        return scanner.finish();
    }
    Zip zip(path, streamSizeLimit);
    const QString name = healthEntryOf(zip);
    const qint64 size = zip.statedSize(name);
    qint64 done = 0;
    zip.read(name, [&](QByteArrayView piece) {
        scanner.feed(piece);
        done += piece.size();
        reportStreamed(progress, done, size);
        return true;
    });
    return scanner.finish();
}

} // namespace pulmo
