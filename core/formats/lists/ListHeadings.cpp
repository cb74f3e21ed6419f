#include "core/formats/lists/ListHeadings.h"

#include "core/formats/InputError.h"
#include "core/formats/messages/ReportedValues.h"
#include "core/formats/text/RowSplitter.h"
#include "core/records/Strings.h"

#include <QRegularExpression>

#include <set>

namespace pulmo {
namespace {

const QString familyFirstHeadings = "surnamename surnameandname surnameforename surnamefirstname surnamegivenname "
                                    "lastnamefirstname lastfirst familynamegivenname familygiven nazwiskoiimie "
                                    "nazwiskoimie namevorname nachnamevorname nameundvorname nomprenom nometprenom";
const QString givenFirstHeadings = "namesurname nameandsurname forenamesurname firstnamesurname firstnamelastname "
                                   "firstandlastname firstlast givennamefamilyname imieinazwisko imienazwisko "
                                   "vornamename vornamenachname vorundnachname prenomnom prenometnom";

const QHash<QString, FieldHeading>& listFieldNames()
{
    static const QHash<QString, FieldHeading> names = [] {
        using enum ListField;
        const std::vector<std::pair<QString, FieldHeading>> spellings{
            {"id idnumber idno identifier pid mrn urn nhs chi nhi emis identyfikator kvnr identifiant ipp nip",
             {Number}},
            {"pesel nrpesel numerpesel", {Pesel}},
            {"familyname lastname surname last lname nazwisko nachname familienname zuname nomdefamille nomdusage "
             "nomusuel",
             {FamilyName}},
            {"nomdenaissance", {FamilyName, true}},
            {"givenname givennames firstname firstnames forename forenames first fname imie imiona vorname vornamen "
             "prenom prenoms",
             {GivenName}},
            {"name fullname patient subject subjectname pacjent patientin patientenname nom nomcomplet " +
                 familyFirstHeadings + ' ' + givenFirstHeadings,
             {Name}},
            {"birthdate dateofbirth dob born birthday dataurodzenia dataur geburtsdatum geburtstag gebdatum gebdat geb "
             "geboren geborenam datedenaissance datenaissance datenaiss naissance ddn nele neele",
             {BirthDate}},
            {"sex gender plec geschlecht sexe genre", {Sex}},
            {"height ht bodyheight standingheight wzrost grosse groesse korpergrosse koerpergroesse taille", {Height}},
            {"weight wt bodyweight waga masa masaciala gewicht korpergewicht koerpergewicht poids", {Weight}},
            {"ethnicity ethnicgroup ethnicorigin grupaetniczna ethnie ethnizitat origineethnique", {Group}},
            {"diagnosis rozpoznanie diagnoza diagnose diagnostic", {Diagnosis}},
            {"date datetime timestamp testdate dateandtime readingdate measurementdate dateoftest data datapomiaru "
             "databadania dataigodzina datum messdatum datumuhrzeit datumzeit datumunduhrzeit zeitstempel dateheure "
             "dateetheure horodatage",
             {Date}},
            {"day start startdate starttime dzien tag zeitpunkt jour", {Date, true}},
            {"time timeofday session godzina czas pora poradnia uhrzeit zeit tageszeit heure moment", {Time}},
            {"prepost stage phase bronchodilator przedpo beforeafter vornach avantapres", {Stage}}};
        QHash<QString, FieldHeading> all;
        for (const auto& [words, field] : spellings) {
            for (const QString& spelling : words.split(' ')) {
                all.insert(spelling, field);
            }
        }
        return all;
    }();
    return names;
}

/// "Hospital No.", "Pat.-Nr.", "N° de dossier", "Chart #".
bool isHeadingOfId(const Column& column)
{
    static const QString whose =
        "(patient(en|s)?|pat|pt|subject|participant|client|person|probanden|study|hosp(ital)?|nhs|chi|nhi|emis|ur|mrn?|"
        "unit|chart|(medical)?record|versicherten|pacjenta|kartoteki|historiichoroby|dossier)";
    static const QString number =
        "(id|identifier|identifiant|identyfikator|number|num|nummer|numero|numer|no|nr|n|code|kod)";
    static const QRegularExpression form("^(" + whose + "(id)?" + number + '|' + number + "(de|du)?" + whose + ")$");
    return (column.heading.name() + (column.title.endsWith('#') ? "no" : "")).contains(form);
}

/// In the words that ValueLabel knows.
QString diaryWordsInEnglish(const QString& text)
{
    static const std::vector<std::pair<QRegularExpression, QString>> words{
        {QRegularExpression(R"(\b(apres[- ]midi|po poludniu)\b)"), "afternoon"},
        {QRegularExpression(R"(\b(avant|vorher|davor)\b)"), "before"},
        {QRegularExpression(R"(\b(apres|nachher|danach)\b)"), "after"},
        {QRegularExpression(R"(\b((le |la |dem |der )?(traitement|medicaments?|medikament(en?)?|medikation|inhalateur|)"
                            R"(inhalieren|bedarfsspray|spray|prise)))"),
         "medication"},
        {QRegularExpression(R"(\b(dep|debit (expiratoire )?de pointe|(atem)?spitzenfluss|peak ?flow ?wert|)"
                            R"(szczytowy przeplyw( wydechowy)?)\b)"),
         "pef"},
        {QRegularExpression(R"(\b(vems|einsekundenkapazitat)\b)"), "fev1"},
        {QRegularExpression(R"(\bcvf\b)"), "fvc"}};
    QString english = fold(text.left(200));
    for (const auto& [form, word] : words) {
        english.replace(form, word);
    }
    return english;
}

bool isListHeading(const Heading& heading)
{
    return fieldHeadedBy({{}, heading}) || diaryColumnOf(heading);
}

/// Blanks delimit only where nothing else does, since names and numbers such as "999 000 0018" hold them.
std::optional<TableLayout> findListTable(QStringView text)
{
    std::optional<TableLayout> layout = findTable(text, isListHeading, u"\t;,|");
    if (layout && std::ranges::count_if(layout->columns, isListHeading, &Column::heading) >= 2) {
        return layout;
    }
    return findTable(text, isListHeading);
}

QStringList titlesAbove(const QString& text, const TableLayout& layout)
{
    RawRow above;
    RowSplitter splitter(QStringView(text).first(layout.start), layout.delimiter);
    for (RawRow row; splitter.next(row);) {
        above = row;
    }
    QStringList titles;
    for (std::size_t i = 0; i < std::min(above.filledWidth(), widestTable); ++i) {
        titles << cellText(above.cells[i]);
    }
    return titles;
}

/// A title of the upper row spans the empty cells to its right, as a merged cell does.
void joinUpperHeader(const QString& text, TableLayout& layout)
{
    const QStringList upper = titlesAbove(text, layout);
    const auto headsReadings = [](const QString& title) { return diaryColumnOf(parseHeading(title)).has_value(); };
    if (upper.size() < 2 || std::none_of(upper.begin() + 1, upper.end(), headsReadings)) {
        return;
    }
    std::vector<Column> columns = layout.columns;
    columns.resize(std::max(columns.size(), static_cast<std::size_t>(upper.size())));
    QString spanning;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const QString own = upper.value(static_cast<qsizetype>(i));
        spanning = own.isEmpty() ? spanning : own;
        QString title = columns[i].title;
        if (title.isEmpty()) {
            title = own;
        } else if (headsReadings(spanning) && !fieldHeadedBy(columns[i])) {
            title = spanning + ' ' + title;
        }
        // A title such as "PEF" over a column of PEF adds nothing.
        if (title != columns[i].title && (headsReadings(title) || !diaryColumnOf(columns[i].heading))) {
            columns[i] = {title, parseHeading(title)};
        }
    }
    layout.columns = std::move(columns);
}

} // namespace

std::optional<FieldHeading> fieldHeadedBy(const Column& column)
{
    static const QRegularExpression ofPatient("^patients?(?=.{3})|(?<=.{3})(pacjenta|dupatient|despatienten)$");
    static const QRegularExpression bodyUnit("(?<=weight|waga|masa|ciala|gewicht|poids)(in|en|w)?(kg|lbs?|pounds)$|"
                                             "(?<=height|wzrost|sse|taille)(en|w|ins|zoll|ft|ftin)$");
    const QHash<QString, FieldHeading>& names = listFieldNames();
    const QString name = column.heading.name();
    if (isHeadingOfId(column)) {
        return FieldHeading{ListField::Number};
    }
    // By the title, since without its stroke "K/M" is a distance.
    static const QRegularExpression bothSexes(R"(^\s*(m ?/ ?[fkw]|[fkw] ?/ ?m|h ?/ ?f|male ?/ ?female)\s*$)",
                                              QRegularExpression::CaseInsensitiveOption);
    if (column.title.contains(bothSexes)) {
        return FieldHeading{ListField::Sex};
    }
    for (const QString& spelling : {name, QString(name).remove(ofPatient).remove(bodyUnit)}) {
        if (const auto found = names.constFind(spelling); found != names.cend()) {
            return *found;
        }
    }
    return std::nullopt;
}

NameOrder nameOrderOf(const Heading& heading)
{
    static const QStringList familyFirst = familyFirstHeadings.split(' ');
    static const QStringList givenFirst = givenFirstHeadings.split(' ');
    const QString inBrackets = parseHeading(heading.unknownUnit).name();
    if (familyFirst.contains(heading.name()) || familyFirst.contains(inBrackets)) {
        return NameOrder::FamilyFirst;
    }
    return givenFirst.contains(heading.name()) || givenFirst.contains(inBrackets) ? NameOrder::GivenFirst
                                                                                  : NameOrder::Unknown;
}

std::optional<DiaryColumn> diaryColumnOf(const Heading& heading)
{
    static const QRegularExpression numberOfTry(R"((?<!\bfev|\bfev |volume |\d|\bof )(?<=[a-z ])[1-9](st|nd|rd)?\b|)"
                                                R"(^[1-9](st|nd|rd|er|e)?\b)");
    static const QRegularExpression filler(
        R"(\b(best of (3|three)|values?|readings?|results?|measurements?|attempt|try|trial|blow|highest|max|(mess|best)?wert|)"
        R"(messung|versuch|bester|valeur|mesure|essai|meilleure?|du|le|wynik|pomiar|wartosc|proba|najlepszy)\b)");
    const bool isShare = heading.unit && heading.unit->dimension == Dimension::Ratio;
    const bool isFlow = heading.unit && heading.unit->dimension == Dimension::Flow;
    if (isShare || (heading.words.isEmpty() && !isFlow)) {
        return std::nullopt;
    }
    DiaryColumn found;
    QString text = diaryWordsInEnglish(heading.words.join(' ') + ' ' + heading.unknownUnit);
    found.isOneTry = text.contains(numberOfTry);
    QStringList words = text.remove(numberOfTry).remove(filler).split(' ', Qt::SkipEmptyParts);
    std::set<DayPart> parts;
    words.removeIf([&](const QString& word) {
        const std::optional<DayPart> part = dayPartNamed(word);
        if (part) {
            found.part = part;
            parts.insert(*part);
        }
        return part.has_value();
    });
    ValueLabel label = ValueLabel::of(words.join(' '));
    // "AM/PM" and "Before/after" head columns of those words.
    if (!label.index && parts.size() < 2) {
        label = ValueLabel::of("pef " + words.join(' '));
        found.isUnnamed = true;
    }
    const bool isOfDiary = label.index == Index::Pef || label.index == Index::Fev1 || label.index == Index::Fvc;
    if (!isOfDiary || (found.isUnnamed && (label.index != Index::Pef || (heading.unit && !isFlow)))) {
        return std::nullopt;
    }
    found.index = label.index.value_or(Index::Pef);
    found.isAfterMedication = label.stage == Stage::Post;
    return found;
}

std::optional<Stage> medicationStageOf(const QString& text)
{
    return stageNamed(diaryWordsInEnglish(text));
}

bool holdsDiaryTable(const QString& text)
{
    const std::optional<TableLayout> layout = findTable(text, isListHeading, u"\t;,|");
    if (!layout || text.count('\n') <= layout->lastHeaderLine) {
        return false;
    }
    static const QRegularExpression datedRow(R"(^\W*\d+[-./ ]+\w+[-./ ]+\d+.*[\t;,|]\W*\d)");
    const auto isDate = [](const Column& column) {
        return fieldHeadedBy(column).value_or(FieldHeading()).field == ListField::Date;
    };
    const auto isReading = [](const Column& column) { return diaryColumnOf(column.heading).has_value(); };
    return std::ranges::any_of(layout->columns, isDate) && std::ranges::any_of(layout->columns, isReading) &&
           text.section('\n', layout->lastHeaderLine, layout->lastHeaderLine).left(500).contains(datedRow);
}

TableLayout listLayoutOf(const QString& text)
{
    std::optional<TableLayout> layout = findListTable(text);
    if (!layout) {
        throw InputError(Text::tr("no table was found: there is neither a known column heading nor a row of numbers"));
    }
    // A header that comes again for each page or month counts from its first time.
    const QString header = '\n' + text.mid(layout->start, text.indexOf('\n', layout->start) - layout->start) + '\n';
    const QString above = '\n' + text.left(layout->start + header.size() - 1);
    if (const qsizetype first = above.indexOf(header); layout->hasHeader && first >= 0 && first < layout->start) {
        layout = findListTable(QStringView(text).first(above.indexOf(header, first + 1))).value_or(*layout);
    }
    if (layout->hasHeader && layout->delimiter != ' ') {
        joinUpperHeader(text, *layout);
    }
    return std::move(*layout);
}

} // namespace pulmo
