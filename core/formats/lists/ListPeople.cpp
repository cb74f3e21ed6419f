#include "core/formats/lists/ListPeople.h"

#include "core/formats/text/Numbers.h"
#include "core/formats/text/SubjectWords.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/reference/HeightForAge.h"

#include <QRegularExpression>

#include <cmath>

namespace pulmo {
namespace {

constexpr Unit listInches{Dimension::Length, 1 / 2.54};
constexpr double kgOfPound = 0.45359237;

/// A PESEL starts with YYMMDD, where 20 is added to the month from 2000 on, and ends in a check digit.
QDate birthDateInPesel(const QString& pesel)
{
    constexpr std::array weights{1, 3, 7, 9, 1, 3, 7, 9, 1, 3, 1};
    int sum = 0;
    for (int i = 0; i < 11 && pesel.size() == 11; ++i) {
        sum += weights[static_cast<std::size_t>(i)] * pesel[i].digitValue();
    }
    const int month = pesel.mid(2, 2).toInt();
    const QDate born(1900 + 100 * (month / 20) + pesel.left(2).toInt(), month % 20, pesel.mid(4, 2).toInt());
    if (pesel.size() != 11 || pesel.toULongLong() == 0 || sum % 10 != 0 || !born.isValid()) {
        throw InputError(Text::tr("%1 is no valid PESEL").arg(quotedExcerpt(pesel)));
    }
    return born;
}

double toOneDecimal(double value)
{
    return std::round(value * 10) / 10;
}

/// In inches, from 5'7" or "5 ft 7 in".
std::optional<double> inchesOfFeet(const QString& text)
{
    static const QRegularExpression form(R"(^([1-7]) ?(?:['’′]|ft\.?|feet|foot)[ -]?(?:(\d\d?(?:[.,]\d+)?) ?)"
                                         R"((?:["”″]|''|in\.?|ins|inches)?)?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return 12 * match.captured(1).toInt() + parseNumber(match.captured(2)).value_or(0);
}

/// What a heading says after its first word, with or without brackets.
QString unitWordsOf(const Heading& heading)
{
    return heading.unknownUnit.isEmpty() ? heading.words.value(heading.words.size() - 1) : fold(heading.unknownUnit);
}

InputError notUnderstood(const QString& text)
{
    return InputError(Text::tr("%1 is not understood in its column").arg(quotedExcerpt(text)));
}

/// Such as "#REF!", which would otherwise become a name or an ID.
void refuseSpreadsheetError(const QString& text)
{
    static const QRegularExpression error("^#(N/A|[A-Z/0]+[!?])$");
    if (text.startsWith('#') && text.contains(error)) {
        throw notUnderstood(text);
    }
}

/// Family and given name, from "Grey, Ann", from "GREY Ann", or from two words under a heading that tells their order.
std::optional<std::pair<QString, QString>> halvesOfName(const QString& name, NameOrder order)
{
    const auto inOrder = [&](const QString& first, const QString& second) {
        return order == NameOrder::GivenFirst ? std::pair(second, first) : std::pair(first, second);
    };
    if (name.contains(',')) {
        return inOrder(name.section(',', 0, 0).trimmed(), name.section(',', 1).trimmed());
    }
    const QStringList words = name.split(' ');
    if (words.size() == 2 && order != NameOrder::Unknown) {
        return inOrder(words[0], words[1]);
    }
    // Two capitals may be initials, as in "JR Ewing".
    static const QString capitals = R"((?<family>(?:[\p{Lu}'’-]+ )*[\p{Lu}'’-]{3,}))";
    static const QString mixed = R"((?<given>\p{Lu}\p{Ll}\S*(?: \p{Lu}\p{Ll}\S*)*))";
    static const QRegularExpression familyFirst('^' + capitals + ' ' + mixed + '$');
    static const QRegularExpression givenFirst('^' + mixed + R"( (?!III$|JNR$|SNR$))" + capitals + '$');
    for (const QRegularExpression* form : {&familyFirst, &givenFirst}) {
        if (const QRegularExpressionMatch match = form->match(name.left(200)); match.hasMatch()) {
            return std::pair(match.captured("family"), match.captured("given"));
        }
    }
    return std::nullopt;
}

/// For a birth date that was left with a year of two digits.
void refuseOpenCentury(const QString& text)
{
    static const QRegularExpression shortYear(
        R"(^(?:\d\d?\D+\d\d?|\d\d?(?=\D*\p{L}{3})|\p{L}{3,}\D+\d\d?)\D+(\d\d)(?: .*)?$)");
    const QRegularExpressionMatch match = shortYear.match(text.left(60));
    if (const int year = 2000 + match.captured(1).toInt(); match.hasMatch() && year <= QDate::currentDate().year()) {
        throw InputError(Text::tr("the year of birth in %1 could be %2 or %3; write it with four digits")
                             .arg(quotedExcerpt(text), QString::number(year - 100), QString::number(year)));
    }
}

} // namespace

Timestamp listDateOf(const QString& text, std::optional<DateOrder> order)
{
    if (text.isEmpty()) {
        return {};
    }
    const Timestamp stamp = parseDate(text, order);
    if (stamp.isValid()) {
        return stamp;
    }
    static const QRegularExpression wholeYear(R"((?<!\d)(19|20)\d\d(?!\d))");
    const QString cause =
        text.contains(wholeYear) ? Text::tr("%1 is no valid date") : Text::tr("%1 is no date with a whole year");
    throw InputError(cause.arg(quotedExcerpt(text)));
}

ListPeople::ListPeople(const ListColumns& columns, QStringList births, std::optional<DateOrder> order)
    : m_columns(columns), m_table(columns.table()), m_births(std::move(births)), m_order(order)
{
    const std::optional<std::size_t> column = m_columns.column(ListField::Height);
    if (!column) {
        return;
    }
    const Column& height = m_table.columns()[*column];
    static const QStringList inchWords{"ins", "in.", "zoll", "pouces", "cale", "\""};
    m_heightUnit = inchWords.contains(unitWordsOf(height.heading)) ? listInches : height.heading.unit;
    if (m_heightUnit && m_heightUnit->dimension != Dimension::Length) {
        throw InputError(Text::tr("the unit of the column %1 does not fit it").arg(quotedExcerpt(height.title)));
    }
    if (!m_heightUnit && areBareHeightsInInches()) {
        m_heightUnit = listInches;
        note(notice("heights-taken-as-inches"));
    }
    m_isImperial = m_heightUnit == listInches;
    for (std::size_t row = 0; row < m_table.rowCount() && !m_isImperial; ++row) {
        m_isImperial = inchesOfFeet(m_columns.text(row, ListField::Height)).has_value();
    }
}

void ListPeople::note(const QString& text)
{
    if (!m_notes.contains(text)) {
        m_notes << text;
    }
}

QDate ListPeople::birthDateAt(std::size_t row) const
{
    const QString& text = m_births[static_cast<qsizetype>(row)];
    if (!text.isEmpty() && !parseDate(text, m_order).isValid()) {
        refuseOpenCentury(text);
    }
    return listDateOf(text, m_order).date;
}

/// One height of 55 may be 155 with a digit lost, so it takes several, and none that could be in centimetres.
bool ListPeople::areBareHeightsInInches() const
{
    constexpr int fewestToTell = 3;
    int telling = 0;
    for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
        const std::optional<double> written = parseNumber(m_columns.text(row, ListField::Height));
        if (!written) {
            continue;
        }
        if (!Range{15, 90}.contains(*written)) {
            return false;
        }
        try {
            const std::optional<double> age = decimalAge(birthDateAt(row), QDate::currentDate());
            telling += !heightFitsAge(written, age) && heightFitsAge(listInches.toInner(*written), age) ? 1 : 0;
            if (age && heightFitsAge(written, age) && !heightFitsAge(listInches.toInner(*written), age)) {
                return false;
            }
        } catch (const InputError&) {
            // The row is refused when its turn comes.
        }
    }
    return telling >= fewestToTell;
}

std::optional<double> ListPeople::heightAt(std::size_t row) const
{
    static const QRegularExpression metresAndCm(R"(^([012]) ?m ?(\d\d)$)");
    const QString text = m_columns.text(row, ListField::Height).replace(metresAndCm, R"(\1.\2 m)");
    if (text.isEmpty()) {
        return std::nullopt;
    }
    if (const std::optional<double> inches = inchesOfFeet(text)) {
        return toOneDecimal(listInches.toInner(*inches));
    }
    const auto [digits, suffix] = splitUnitSuffix(text);
    const std::optional<Unit> own = suffix == u"\"" ? listInches : parseUnit(suffix.toString());
    std::optional<double> written = parseNumber(digits);
    if (suffix.isEmpty() || !written || !own || own->dimension != Dimension::Length) {
        written = m_table.number(row, m_columns.column(ListField::Height).value_or(0));
    }
    // "5.6" may be five feet and six inches, or five feet and seven.
    const Heading& heading = m_table.columns()[m_columns.column(ListField::Height).value_or(0)].heading;
    if (!own && unitWordsOf(heading).contains("ft")) {
        throw InputError(Text::tr("write the height %1 in feet and inches, as 5'7\"").arg(quotedExcerpt(text)));
    }
    // Nobody is under 2.6 cm or over 2.6 m.
    const Unit bySize{Dimension::Length, written < 2.6 ? 0.01 : 1};
    return toOneDecimal(own.value_or(m_heightUnit.value_or(bySize)).toInner(written.value_or(0)));
}

std::optional<double> ListPeople::weightAt(std::size_t row)
{
    const QString text = m_columns.text(row, ListField::Weight);
    if (text.isEmpty()) {
        return std::nullopt;
    }
    static const QRegularExpression pounds(R"(^(lbs?\.?|pounds)$)");
    static const QRegularExpression kilograms(R"(^((in|en|w) )?(kgs?|kilograms?)$)");
    const std::size_t column = m_columns.column(ListField::Weight).value_or(0);
    const Heading& heading = m_table.columns()[column].heading;
    const auto [digits, suffix] = splitUnitSuffix(text);
    const QString unit = suffix.isEmpty() ? unitWordsOf(heading) : fold(suffix.toString());
    const std::optional<double> written = suffix.isEmpty() ? m_table.number(row, column) : parseNumber(digits);
    if (!written) {
        throw notUnderstood(text);
    }
    if (unit.contains(pounds)) {
        return toOneDecimal(*written * kgOfPound);
    }
    if (unit.contains(kilograms)) {
        return written;
    }
    if (!suffix.isEmpty() || !heading.unknownUnit.isEmpty()) {
        throw InputError(Text::tr("weights must be in kg or lb"));
    }
    if (m_isImperial) {
        note(notice("weights-without-unit"));
        return std::nullopt;
    }
    return written;
}

Demographics ListPeople::sexAndGroupAt(std::size_t row)
{
    static const QStringList neither{"x", "d", "o", "other", "divers", "diverse", "autre", "inna"};
    const QString sex = m_columns.text(row, ListField::Sex);
    const QString group = m_columns.text(row, ListField::Group);
    Demographics body{.sex = parseSex(sex), .group = parseGroup(group)};
    if (!body.sex && neither.contains(sex, Qt::CaseInsensitive)) {
        note(notice("sex-left-empty"));
    } else if (!body.sex && !sex.isEmpty()) {
        throw notUnderstood(sex);
    }
    if (!body.group && !group.isEmpty()) {
        note(notice("group-left-empty"));
    }
    return body;
}

void ListPeople::addNames(std::size_t row, Patient& person) const
{
    person.familyName = m_columns.text(row, ListField::FamilyName);
    person.givenName = m_columns.text(row, ListField::GivenName);
    const QString name = m_columns.text(row, ListField::Name);
    for (const QString& text : {person.familyName, person.givenName, name}) {
        refuseSpreadsheetError(text);
    }
    // "Name" is whichever half has no column, or else both.
    if (m_columns.column(ListField::FamilyName) || m_columns.column(ListField::GivenName)) {
        QString& half = m_columns.column(ListField::FamilyName) ? person.givenName : person.familyName;
        half = half.isEmpty() ? name : half;
        return;
    }
    const std::optional<std::size_t> column = m_columns.column(ListField::Name);
    static const QRegularExpression anyDigit(R"(\d)");
    const NameOrder order = column ? nameOrderOf(m_table.columns()[*column].heading) : NameOrder::Unknown;
    if (const std::optional<std::pair<QString, QString>> halves = halvesOfName(name, order)) {
        std::tie(person.familyName, person.givenName) = *halves;
    } else if (m_columns.kind() == ListKind::Patients) {
        throw InputError(Text::tr("%1 does not tell the family name; write \"Family, Given\" or use two columns")
                             .arg(quotedExcerpt(name)));
    } else if (name.contains(anyDigit) && !name.contains(' ') && !m_columns.column(ListField::Number)) {
        person.identifiers.append({{}, name});
    } else {
        person.familyName = name;
    }
}

void ListPeople::addIdentifiers(std::size_t row, Patient& person) const
{
    QList<Identifier> given{{{}, m_columns.text(row, ListField::Number)}};
    for (const std::size_t column : m_columns.furtherIdColumns()) {
        if (const QString value = m_table.text(row, column).simplified(); !isMissingValue(value)) {
            given.append({m_table.columns()[column].title.simplified(), value});
        }
    }
    given.append({"PESEL", m_columns.text(row, ListField::Pesel)});
    for (Identifier& identifier : given) {
        static const QRegularExpression scientific(R"(^([1-9])[.,](\d+)E\+(\d+)$)");
        // "5.1E+01" still has all its digits.
        if (const QRegularExpressionMatch match = scientific.match(identifier.value);
            match.hasMatch() && match.capturedLength(2) == match.captured(3).toInt()) {
            identifier.value = match.captured(1) + match.captured(2);
        }
        static const QRegularExpression rounded(R"(^(\d([.,]\d+)?E\+\d+|\d+[.,]0)$)");
        if (identifier.value.contains(rounded)) {
            throw InputError(Text::tr("a spreadsheet has rounded the ID %1").arg(quotedExcerpt(identifier.value)));
        }
        refuseSpreadsheetError(identifier.value);
        if (!identifier.value.isEmpty()) {
            person.identifiers << identifier;
        }
    }
}

Patient ListPeople::at(std::size_t row)
{
    Patient person = unmeasuredAt(row);
    person.body.heightCm = heightAt(row);
    person.body.weightKg = weightAt(row);
    return person;
}

Patient ListPeople::listedAt(std::size_t row)
{
    Patient person = unmeasuredAt(row);
    const auto usable = [&](ListField field, Range plausible, QStringList& leftOut) -> std::optional<double> {
        try {
            const std::optional<double> value = field == ListField::Height ? heightAt(row) : weightAt(row);
            if (!value || plausible.contains(*value)) {
                return value;
            }
        } catch (const InputError& refusal) {
            if (refusal.question()) {
                throw;
            }
        }
        leftOut << QString("%1 (%2)").arg(QString::number(m_table.lineOf(row)),
                                          quotedExcerpt(m_columns.text(row, field)));
        return std::nullopt;
    };
    const std::optional<double> age = decimalAge(person.birthDate, QDate::currentDate());
    person.body.heightCm =
        usable(ListField::Height, age ? plausibleHeightsAt(*age) : plausibleHeightCm, m_heightsLeftOut);
    person.body.weightKg = usable(ListField::Weight, plausibleWeightKg, m_weightsLeftOut);
    return person;
}

Patient ListPeople::writtenAt(std::size_t row) const
{
    Patient person;
    person.familyName =
        joinPresent({m_columns.text(row, ListField::FamilyName), m_columns.text(row, ListField::Name)}, ", ");
    person.givenName = m_columns.text(row, ListField::GivenName);
    if (const QString number = m_columns.text(row, ListField::Number); !number.isEmpty()) {
        person.identifiers.append({{}, number});
    }
    return person;
}

QStringList ListPeople::notes() const
{
    const auto listed = [](const QStringList& cells) -> QString {
        constexpr qsizetype mostListed = 20;
        return cells.mid(0, mostListed).join(", ") + (cells.size() > mostListed ? "…" : "");
    };
    QStringList all = m_notes;
    if (!m_heightsLeftOut.isEmpty()) {
        all << notice("listed-heights-left-out", listed(m_heightsLeftOut));
    }
    if (!m_weightsLeftOut.isEmpty()) {
        all << notice("listed-weights-left-out", listed(m_weightsLeftOut));
    }
    return all;
}

Patient ListPeople::unmeasuredAt(std::size_t row)
{
    Patient person;
    person.birthDate = birthDateAt(row);
    person.body = sexAndGroupAt(row);
    person.diagnosis = m_columns.text(row, ListField::Diagnosis);
    addNames(row, person);
    addIdentifiers(row, person);
    if (!m_columns.text(row, ListField::Pesel).isEmpty()) {
        // A spreadsheet drops the zeros with which those of 2000 to 2009 start. The check digit still holds.
        QString& pesel = person.identifiers.last().value;
        if (const QString padded = pesel.rightJustified(11, '0'); pesel.size() >= 9 && padded[2] >= u'2') {
            pesel = padded;
        }
        if (person.birthDate.isValid() && person.birthDate != birthDateInPesel(pesel)) {
            throw InputError(Text::tr("the PESEL gives another birth date"));
        }
        person.birthDate = birthDateInPesel(pesel);
    }
    return person;
}

} // namespace pulmo
