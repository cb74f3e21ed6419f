#include "core/formats/text/NamedPatient.h"

#include "core/formats/InputError.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/RowSplitter.h"
#include "core/formats/text/SubjectWords.h"
#include "core/records/Strings.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

enum class Detail { Number, OtherNumber, Pesel, FamilyName, GivenName, Name, BirthDate, Sex };

/// Each group is one Detail, in that order.
const QString detailKeys =
    R"((?:((?:patient|pat\.?|subject)[ _-]?(?:id|number|no\.?|nr\.?)|(?:id|nr|numer) pacjenta|)"
    R"(pat(?:ienten|\.)?[ -]?(?:id|nummer|nr\.?)|(?:id|identifiant|n[°o]|num[eé]ro) (?:d[eu] )?(?:patient|dossier)|ipp|id))"
    R"(|(mrn|(?:hospital|nhs|medical record)[ _]?(?:number|no\.?)))"
    R"(|(pesel))"
    R"(|((?:patient[ _]?)?(?:(?:family|last)[ _]?name|surname)|nazwisko(?! i imi)|nachname|familienname|nom de famille))"
    R"(|((?:patient[ _]?)?(?:(?:given|first)[ _]?names?|forename)|imi[eę](?! i nazw)|vorname|pr[eé]nom))"
    R"(|(name, vorname|nom(?: et|,)? pr[eé]nom|nom du patient|nom|patientenname|patient(?:in|e)|)"
    R"((?:patient(?:'s)?|subject|full)[ _]?name|name of patient|imi[eę] i nazwisko|nazwisko i imi[eę]|name|patient|subject|pacjent(?:ka)?))"
    R"(|(date[ _]of[ _]birth|birth[ _]?date|d\.?o\.?b\.?|born|data urodzenia|)"
    R"(geburtsdatum|geb\.(?:-?datum)?|geboren(?: am)?|date de naissance|n[eé](?:e|\(e\))? le))"
    R"(|(sexe?|gender|p[lł]e[cć]|geschlecht))(?![\p{L}_]))";

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;

Detail detailOf(const QRegularExpressionMatch& key)
{
    return static_cast<Detail>(key.lastCapturedIndex() - 1);
}

std::optional<Detail> detailHeadedBy(const QString& title)
{
    static const QRegularExpression whole("^[#/\" ]*" + detailKeys + "[:\" ]*$", anyCase);
    const QRegularExpressionMatch key = whole.match(title);
    return key.hasMatch() ? std::optional(detailOf(key)) : std::nullopt;
}

QStringList wordsOfName(const QString& name)
{
    static const QRegularExpression gaps("[^\\p{L}]+");
    return fold(name).split(gaps, Qt::SkipEmptyParts);
}

/// Words of titles and placeholders, which stand where a name could.
bool isNameOfPerson(const QString& text)
{
    static const QRegularExpression letters(R"(^\p{L}[\p{L}\p{M}'’., -]{1,79}$)");
    static const QStringList others =
        QString("anonymous anonymised anonymized anon unknown none nieznany patient subject name test trial blow flow "
                "peak volume pressure time date data details information channel signal untitled default sample "
                "simulated morning evening daily weekly home readings values results diary clinic hospital asthma "
                "spirometry forced fvc fev pef ecg ekg lead csv txt male female the and january february september "
                "october november december tagebuch protokoll datum monat woche januar februar oktober dezember debit "
                "pointe suivi asthme")
            .split(' ');
    return text.contains(letters) && !isMissingValue(text) &&
           std::ranges::none_of(wordsOfName(text), [](const QString& word) { return others.contains(word); });
}

/// Takes "Smith, John" whole, and of "John Smith, male" the first part.
Patient personCalled(const QString& text)
{
    static const QRegularExpression courtesy(R"(^(mr|mrs|ms|miss|dr|pan|pani|herrn?|frau|mme)\.? )", anyCase);
    static const QRegularExpression breaks(R"([,;\t|^(]| [-–] |\s(?=\d))");
    QStringList parts;
    for (const QString& part : QString(text).replace('_', ' ').remove(courtesy).split(breaks)) {
        parts << part.simplified();
    }
    parts.removeAll(QString());
    if (!isNameOfPerson(parts.value(0))) {
        return {};
    }
    const bool isHalf = !parts[0].contains(' ') && isNameOfPerson(parts.value(1));
    return {.familyName = parts[0], .givenName = isHalf ? parts[1] : QString()};
}

QDate birthDateIn(const QString& text, std::optional<DateOrder> order)
{
    static const QRegularExpression upToYear(R"(^(\d{4}[-./]\d\d?[-./]\d\d?|\d{8}|.*?\d{4}))");
    try {
        return parseDate(upToYear.match(text).captured(), order).date;
    } catch (const InputError&) {
        return {}; // A date that could be read either way proves nothing.
    }
}

const QString capitalisedName = R"(\p{Lu}[\p{L}'’.-]+(?:,? \p{Lu}[\p{L}'’.-]+){1,3})";

/// "1002", "John Smith", "1002, John Smith" or "John Smith (1002)".
Patient numberAndNameIn(const QString& value)
{
    static const QRegularExpression numberFirst(R"(^([\w./-]*\d[\w./-]*)(?:[\s,;|(–-]+()" + capitalisedName + "))?");
    static const QRegularExpression numberLast(R"(\(([\w-]*\d[\w-]*)\))");
    const QRegularExpressionMatch first = numberFirst.match(value);
    Patient person = personCalled(first.hasMatch() ? first.captured(2) : value);
    if (first.hasMatch()) {
        person.identifiers.append({{}, first.captured(1)});
    } else if (const QString last = numberLast.match(value).captured(1); !last.isEmpty() && !person.name().isEmpty()) {
        person.identifiers.append({{}, last});
    }
    return person;
}

class ClaimReader {
public:
    explicit ClaimReader(std::optional<DateOrder> order) : m_order(order) {}

    void readLines(const QString& text)
    {
        constexpr qsizetype longestLine = 500;
        const QStringList lines = text.left(1 << 19).split('\n');
        for (qsizetype i = 0; i < lines.size(); ++i) {
            if (readTwoRows(lines[i].left(longestLine), lines.value(i + 1).left(longestLine))) {
                ++i;
            } else {
                readLine(lines[i].left(longestLine).remove('"'));
            }
        }
    }

    void take(Detail detail, const QString& written)
    {
        static const QRegularExpression edges(R"(^[\s:=,;|#–-]+|[\s,;|(–-]+$)");
        static const QRegularExpression cellEnd(R"([,;\t|()])");
        const QString value = QString(written).remove(edges);
        const QString cell = value.section(cellEnd, 0, 0).simplified();
        switch (detail) {
        case Detail::Number:
        case Detail::Name:
            add(detail == Detail::Number ? numbered(value, cell) : numberAndNameIn(value));
            break;
        case Detail::OtherNumber:
            m_otherNumbers << numbered(value, cell).identifiers;
            break;
        case Detail::Pesel:
            for (const Identifier& identifier : numberAndNameIn(value).identifiers) {
                m_otherNumbers.append({"PESEL", identifier.value});
            }
            break;
        case Detail::FamilyName:
            m_halves =
                joinedClaims(m_halves, {.familyName = personCalled(cell).familyName, .givenName = m_halves.givenName});
            break;
        case Detail::GivenName:
            m_halves.givenName = personCalled(cell).familyName;
            break;
        case Detail::BirthDate:
            add({.birthDate = birthDateIn(value, m_order)});
            break;
        case Detail::Sex:
            m_sex = parseSex(cell.section(' ', 0, 0));
            break;
        }
    }

    Patient claim() const
    {
        // "Name" beside "Surname" is the given name.
        Patient halves = m_halves;
        Patient person = m_person;
        if (!halves.familyName.isEmpty() && halves.givenName.isEmpty() && wordsOfName(person.name()).size() == 1) {
            halves.givenName = std::exchange(person.familyName, {});
        }
        // And beside "Vorname" or "Prénom" it is the family name.
        const QStringList given = wordsOfName(halves.givenName);
        if (halves.familyName.isEmpty() && !given.isEmpty() && person.givenName.isEmpty() &&
            !wordsOfName(person.familyName).contains(given.front())) {
            halves.familyName = std::exchange(person.familyName, {});
        }
        person = joinedClaims(halves, person);
        if (person.name().isEmpty()) {
            person = joinedClaims(person, m_titleName);
        }
        for (const Identifier& identifier : m_otherNumbers.mid(0, 10)) {
            if (!person.identifiers.contains(identifier)) {
                person.identifiers << identifier;
            }
        }
        if (person != Patient()) {
            person.body.sex = m_sex;
        }
        return person;
    }

private:
    void add(const Patient& person) { m_person = joinedClaims(m_person, person); }

    /// An ID may also be all letters, or digits in groups.
    static Patient numbered(const QString& value, const QString& cell)
    {
        static const QRegularExpression grouped(R"(^\d+( \d+)+$)");
        static const QRegularExpression code(R"(^[A-Z][A-Z_-]+$)");
        if (cell.contains(grouped) || (cell.contains(code) && isNameOfPerson(QString(cell).replace('_', ' ')))) {
            return {.identifiers = {{{}, cell}}};
        }
        const Patient person = numberAndNameIn(value);
        return person.identifiers.isEmpty() ? Patient() : person;
    }

    /// A row of keys over a row of their values.
    bool readTwoRows(const QString& keys, const QString& values)
    {
        for (const QChar delimiter : {u'\t', u';', u','}) {
            const QStringList titles = keys.split(delimiter);
            const auto areKeys = [](const QString& one, const QString& next) {
                return detailHeadedBy(one) && detailHeadedBy(next);
            };
            if (keys.contains(':') || std::ranges::adjacent_find(titles, areKeys) == titles.end()) {
                continue;
            }
            RawRow row;
            RowSplitter(values, delimiter).next(row);
            for (qsizetype i = 0; i < std::min<qsizetype>(titles.size(), std::ssize(row.cells)); ++i) {
                if (const std::optional<Detail> detail = detailHeadedBy(titles[i])) {
                    take(*detail, cellText(row.cells[static_cast<std::size_t>(i)]));
                }
            }
            return true;
        }
        return false;
    }

    /// A key that also serves other things counts only where a field starts: "Device ID" and "File name" are no
    /// patient's.
    static bool isKey(const QString& line, const QRegularExpressionMatch& key)
    {
        static const QRegularExpression general("^(id|name|nom|subject|born|sexe?|gender)$", anyCase);
        static const QRegularExpression fieldStart(R"((^[#/*\s]*|[,;\t|(]\s*|\s\s|\s[-–]\s|\d\s)$)");
        static const QRegularExpression ofOthers(R"((doctor|physician|operator|technician|nurse|user)('s)?[ _]$)",
                                                 anyCase);
        static const QRegularExpression mark(R"(^\s*[:=,;\t|#]|^ +[\w-]*\d)");
        static const QRegularExpression nameFollows("^ +" + capitalisedName);
        const QString before = line.first(key.capturedStart());
        const QString after = line.sliced(key.capturedEnd());
        if (key.captured().contains(general)) {
            return before.contains(fieldStart) && after.contains(mark);
        }
        return !before.contains(ofOthers) && (after.contains(mark) || after.contains(nameFollows));
    }

    void readLine(const QString& line)
    {
        static const QRegularExpression anyKey(R"((?<![\p{L}_]))" + detailKeys, anyCase);
        static const QRegularExpression otherKey(R"(\s[\p{L}.]+ ?[:=].*$)");
        std::vector<QRegularExpressionMatch> keys;
        for (const QRegularExpressionMatch& key : anyKey.globalMatch(line)) {
            if (isKey(line, key)) {
                keys.push_back(key);
            }
        }
        for (std::size_t i = 0; i < keys.size(); ++i) {
            const qsizetype end = i + 1 < keys.size() ? keys[i + 1].capturedStart() : line.size();
            take(detailOf(keys[i]), line.first(end).sliced(keys[i].capturedEnd()).remove(otherKey));
        }
        readTitle(keys.empty() ? line : line.first(keys.front().capturedStart()));
    }

    void readTitle(const QString& line)
    {
        static const QString records =
            "(?i:diary|log|chart|record(?:ing)?|readings|peak flows?|spirometry|ecg|dzienniczek(?: pef)?|"
            "[a-z]*(?:tagebuch|protokoll)|journal|carnet|suivi|pointe|dep)";
        static const QRegularExpression nameLast("\\b" + records + R"((?: of | for | von | für | de | ?: | [-–] )()" +
                                                 capitalisedName + ')');
        static const QRegularExpression nameFirst(R"(^[#/\s]*()" + capitalisedName + R"()(?:['’]s|:| [-–]) .*\b)" +
                                                  records);
        for (const QRegularExpression* form : {&nameLast, &nameFirst}) {
            if (m_titleName.name().isEmpty()) {
                m_titleName = personCalled(form->match(line).captured(1));
            }
        }
    }

    std::optional<DateOrder> m_order;
    Patient m_person;
    Patient m_halves;
    Patient m_titleName;
    QList<Identifier> m_otherNumbers;
    std::optional<Sex> m_sex;
};

} // namespace

Patient joinedClaims(Patient one, const Patient& other)
{
    const QStringList ownWords = wordsOfName(one.name());
    const QStringList otherWords = wordsOfName(other.name());
    const auto holdsAll = [](const QStringList& whole, const QStringList& part) {
        return std::ranges::all_of(part, [&](const QString& word) { return whole.contains(word); });
    };
    const auto isOwn = [&](const Identifier& given) {
        return std::ranges::any_of(one.identifiers,
                                   [&](const Identifier& held) { return fold(held.value) == fold(given.value); });
    };
    const bool namesDiffer = !holdsAll(ownWords, otherWords) && !holdsAll(otherWords, ownWords);
    const bool numbersDiffer = !one.identifiers.isEmpty() && !other.identifiers.isEmpty() &&
                               one.identifiers[0].issuer == other.identifiers[0].issuer &&
                               std::ranges::none_of(other.identifiers, isOwn);
    const bool birthsDiffer = one.birthDate.isValid() && other.birthDate.isValid() && one.birthDate != other.birthDate;
    if (namesDiffer || numbersDiffer || birthsDiffer) {
        const auto describe = [](const Patient& person) {
            return quotedExcerpt(
                joinPresent({person.name(), person.number(), person.birthDate.toString(Qt::ISODate)}, " "));
        };
        throw InputError(Text::tr("the file names two patients, %1 and %2").arg(describe(one), describe(other)));
    }
    if (otherWords.size() > ownWords.size()) {
        one.familyName = other.familyName;
        one.givenName = other.givenName;
    }
    for (const Identifier& identifier : other.identifiers) {
        if (!isOwn(identifier)) {
            one.identifiers << identifier;
        }
    }
    one.birthDate = one.birthDate.isValid() ? one.birthDate : other.birthDate;
    one.body = one.body.filledFrom(other.body);
    return one;
}

Patient patientNamedIn(const QString& lines, std::optional<DateOrder> order)
{
    ClaimReader reader(order);
    reader.readLines(lines);
    return reader.claim();
}

Patient patientNamedIn(const Table& samples, std::optional<DateOrder> order)
{
    ClaimReader reader(order);
    reader.readLines(samples.asides());
    for (std::size_t column = 0; column < samples.columns().size(); ++column) {
        const QString& title = samples.columns()[column].title;
        const std::optional<Detail> detail = detailHeadedBy(title);
        if (!detail) {
            continue;
        }
        QStringList values;
        for (std::size_t row = 0; row < samples.rowCount() && values.size() < 3; ++row) {
            if (const QString value = samples.text(row, column); !value.isEmpty() && !values.contains(value)) {
                values << value;
            }
        }
        // A bare "ID" that changes numbers the samples.
        if (values.size() > 1 && fold(title) == "id") {
            continue;
        }
        for (const QString& value : std::as_const(values)) {
            reader.take(*detail, value.left(200));
        }
    }
    return reader.claim();
}

} // namespace pulmo
