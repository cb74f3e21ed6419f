#include "core/formats/messages/GdtDialects.h"

#include "core/formats/InputError.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Units.h"

#include <QRegularExpression>

#include <set>

namespace pulmo {
namespace {

constexpr int gdtObjectStart = 8002;
constexpr int gdtObjectEnd = 8003;
constexpr int gdtPatientObject = 8145;
constexpr int gdtMeasuredAtObject = 8225;
constexpr int gdtStampDate = 7278;
constexpr int gdtStampTime = 7279;

int gdtFieldNumber(const GdtField& field)
{
    return static_cast<int>(field.id);
}

/// Walks through the fields of a record, knowing which objects each lies in.
class GdtObjectWalk {
public:
    std::vector<GdtField> flatten(const std::vector<GdtField>& fields) &&
    {
        m_hasPatientObject = std::ranges::count(fields, gdtPatientObject, gdtFieldNumber) > 0;
        for (const GdtField& field : fields) {
            take(field);
            m_previous = gdtFieldNumber(field);
        }
        if (!m_open.empty()) {
            throw InputError(Text::tr("the record is cut off inside an object"), fields.back().line);
        }
        return std::move(m_flat);
    }

private:
    bool isWithin(int object) const { return std::ranges::count(m_open, object) > 0; }

    void take(const GdtField& field)
    {
        constexpr std::size_t deepest = 32;
        const int number = gdtFieldNumber(field);
        const bool isOfPerson = number >= 3100 && number <= static_cast<int>(GdtId::Sex);
        const bool followsMeasure =
            m_previous == static_cast<int>(GdtId::Height) || m_previous == static_cast<int>(GdtId::Weight);
        if (number == gdtObjectStart) {
            if (m_open.size() == deepest) {
                throw InputError(Text::tr("the record has more levels of objects than any has"), field.line);
            }
            m_open.push_back(m_previous);
        } else if (number == gdtObjectEnd) {
            m_open.resize(std::max<std::size_t>(m_open.size(), 1) - 1);
        } else if (number == gdtStampDate && isWithin(gdtMeasuredAtObject)) {
            m_flat.push_back({GdtId::ValueDate, field.text, field.line});
        } else if (number == gdtStampTime && isWithin(gdtMeasuredAtObject)) {
            m_flat.push_back({GdtId::ValueTime, field.text.left(6), field.line});
        } else if (field.id == GdtId::Unit && followsMeasure) {
            applyUnitOfMeasure(field.text);
        } else if (!isOfPerson || !m_hasPatientObject || isWithin(gdtPatientObject)) {
            m_flat.push_back(field); // A physician is a person too, and must not be taken for the patient.
        }
    }

    /// GDT 2.1 has a height in cm and a weight in kg.
    void applyUnitOfMeasure(const QString& unit)
    {
        GdtField& measure = m_flat.back();
        const double number = parseNumber(measure.text).value_or(0);
        const std::optional<Unit> length = parseUnit(unit);
        if (measure.id == GdtId::Height && length && length->dimension == Dimension::Length) {
            measure.text = QString::number(length->toInner(number));
        } else if (measure.id == GdtId::Weight && unit == "g") {
            measure.text = QString::number(number / 1000);
        }
    }

    std::vector<GdtField> m_flat;
    std::vector<int> m_open; ///< Each by the field that names it.
    int m_previous = 0;
    bool m_hasPatientObject = false;
};

QChar germanLetterFor(QChar sign)
{
    constexpr QStringView signs = u"[\\]{|}~";
    constexpr QStringView letters = u"ÄÖÜäöüß";
    return letters[signs.indexOf(sign)];
}

void replaceGermanSigns(QString& text, const QRegularExpression& where)
{
    const QString written = text;
    for (const QRegularExpressionMatch& match : where.globalMatch(written)) {
        for (qsizetype i = match.capturedStart(); i < match.capturedEnd(); ++i) {
            text[i] = germanLetterFor(written[i]);
        }
    }
}

} // namespace

void flattenGdtObjects(GdtRecord& record)
{
    if (std::ranges::count(record.fields, gdtObjectStart, gdtFieldNumber) > 0) {
        record.fields = GdtObjectWalk().flatten(record.fields);
    }
}

void restoreGermanLetters(GdtRecord& record)
{
    static const QRegularExpression anywhere(R"([\[\\\]{|}~]+)");
    // Set 1 is plain ASCII to other systems, so in prose a sign counts only as part of a word: not that of "FVC [l]".
    static const QRegularExpression inWord(
        R"((?<=[A-Za-z])[{|}~]+(?=[a-z])|(?<=[a-z])[{|]?~|(?<=\bpr|\bPr)\{|(?<!\S)[\[\\\]{|}](?=[a-z]{2})(?![^\[{]{0,60}[\]}](?![a-z])))");
    static const std::set prose{GdtId::Finding, GdtId::Comment, GdtId::ValueName, GdtId::ValueRemark};
    if (record.text(GdtId::CharacterSet) != "1") {
        return;
    }
    for (GdtField& field : record.fields) {
        if (field.id == GdtId::FamilyName || field.id == GdtId::GivenName) {
            replaceGermanSigns(field.text, anywhere);
        } else if (prose.contains(field.id)) {
            replaceGermanSigns(field.text, inWord);
        }
    }
}

QDate parseGdtDate(const QString& text)
{
    if (text.size() != 8) {
        return {};
    }
    const QDate dayFirst = QDate::fromString(text, "ddMMyyyy");
    if (dayFirst.year() >= 1900) {
        return dayFirst;
    }
    const QDate yearFirst = QDate::fromString(text, "yyyyMMdd");
    return yearFirst.year() >= 1900 && yearFirst.year() <= 2099 ? yearFirst : dayFirst;
}

} // namespace pulmo
