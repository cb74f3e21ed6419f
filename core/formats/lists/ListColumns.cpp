#include "core/formats/lists/ListColumns.h"

#include "core/formats/messages/ReportedValues.h"
#include "core/formats/text/Numbers.h"
#include "core/records/Strings.h"

namespace pulmo {

namespace {

std::optional<ListField> listFieldOf(const Heading& heading)
{
    static const QHash<QString, ListField> names = [] {
        using enum ListField;
        const std::initializer_list<std::pair<QString, ListField>> spellings{
            {"id patientid patientnumber patientno patid subjectid mrn nhsnumber hospitalnumber identifier "
             "idpacjenta numerpacjenta nrpacjenta identyfikator",
             Number},
            {"pesel", Pesel},
            {"familyname lastname surname last nazwisko", FamilyName},
            {"givenname givennames firstname forename first imie imiona", GivenName},
            {"name fullname patient patientname subject subjectname pacjent nazwiskoiimie imieinazwisko", Name},
            {"birthdate dateofbirth dob born birthday dataurodzenia dataur", BirthDate},
            {"sex gender plec", Sex},
            {"height wzrost", Height},
            {"weight weightkg waga wagakg masa masaciala masacialakg", Weight},
            {"ethnicity ethnicgroup grupaetniczna", Group},
            {"diagnosis rozpoznanie diagnoza", Diagnosis},
            {"date day datetime timestamp testdate dateandtime data dzien datapomiaru databadania", Date},
            {"time timeofday session godzina czas pora poradnia", Time},
            {"prepost stage phase bronchodilator przedpo beforeafter", Stage}};
        QHash<QString, ListField> all;
        for (const auto& [words, field] : spellings) {
            for (const QString& spelling : words.split(' ')) {
                all.insert(spelling, field);
            }
        }
        return all;
    }();
    const auto found = names.constFind(heading.name());
    return found == names.cend() ? std::nullopt : std::optional(*found);
}

std::optional<DiaryColumn> diaryColumnOf(const Heading& heading)
{
    DiaryColumn found;
    QStringList words = heading.words + QStringList{fold(heading.unknownUnit)};
    words.removeIf([&](const QString& word) {
        const std::optional<DayPart> part = dayPartNamed(word);
        found.part = part ? part : found.part;
        return part.has_value();
    });
    words.removeAll(QString());
    const bool endsInSecond = words.value(words.size() - 2) == "fev" || words.value(words.size() - 2) == "volume";
    found.isOneTry = words.size() > 1 && !endsInSecond && QStringList{"1", "2", "3"}.contains(words.back());
    words.resize(words.size() - (found.isOneTry ? 1 : 0));
    const ValueLabel label = ValueLabel::of(words.join(' '));
    const bool isShare = heading.unit && heading.unit->dimension == Dimension::Ratio;
    if (isShare || label.stage == Stage::Post ||
        (label.index != Index::Pef && label.index != Index::Fev1 && label.index != Index::Fvc)) {
        return std::nullopt;
    }
    found.index = label.index.value_or(Index::Pef);
    return found;
}

std::optional<bool> yesOrNo(const QString& text)
{
    static const QStringList yes{"yes", "y", "true", "1", "x", "tak", "ja"};
    static const QStringList no{"no", "n", "false", "0", "nie", "nein"};
    const QString word = fold(text);
    return yes.contains(word) || no.contains(word) ? std::optional(yes.contains(word)) : std::nullopt;
}

} // namespace

ListColumns::ListColumns(const QByteArray& bytes)
    : m_decoded(decodeText(bytes)),
      m_table(
          m_decoded.text, [](const Heading& heading) { return listFieldOf(heading) || diaryColumnOf(heading); },
          Rows::Records)
{
    for (std::size_t i = 0; i < m_table.columns().size(); ++i) {
        addColumn(i);
    }
}

bool ListColumns::mostlyHolds(std::size_t column, const std::function<bool(const QString&)>& passes) const
{
    constexpr std::size_t rowsTried = 200;
    int balance = 0;
    for (std::size_t row = 0; row < std::min(m_table.rowCount(), rowsTried); ++row) {
        if (const QString text = m_table.text(row, column); !isMissingValue(text)) {
            balance += passes(text) ? 1 : -1;
        }
    }
    return balance > 0;
}

void ListColumns::addColumn(std::size_t column)
{
    const auto& [title, heading] = m_table.columns()[column];
    if (std::optional<DiaryColumn> measured = diaryColumnOf(heading)) {
        const auto isTwin = [&, added = *measured](const DiaryColumn& held) {
            return held.index == added.index && held.part == added.part && !held.isOneTry && !added.isOneTry;
        };
        if (std::ranges::any_of(m_measurements, isTwin)) {
            m_twinTitle = title;
        }
        measured->column = column;
        m_measurements.push_back(*measured);
        return;
    }
    std::optional<ListField> field = listFieldOf(heading);
    // "Period" and "Medication" head many things, so these two are known by what they hold.
    const bool isHalfOfDay = heading.name() == "ampm";
    const auto namesPart = [](const QString& text) { return dayPartNamed(text).has_value(); };
    if (field.value_or(ListField::Time) == ListField::Time && (isHalfOfDay || mostlyHolds(column, namesPart))) {
        field = ListField::DayPart;
    }
    if (field) {
        if (!m_columns.emplace(*field, column).second) {
            m_twinTitle = title;
        }
        return;
    }
    m_otherColumns.push_back(column);
    const auto namesStage = [&](const QString& text) {
        return stageNamed(text) || (stageNamed(m_table.columns()[column].title) && yesOrNo(text));
    };
    if (!title.isEmpty() && !mostlyHolds(column, namesStage)) {
        m_unused << quotedExcerpt(title);
    }
}

QString ListColumns::dayPartText(std::size_t row) const
{
    const auto namesPart = [&](std::size_t position) { return dayPartNamed(m_table.text(row, position)).has_value(); };
    const auto other = std::ranges::find_if(m_otherColumns, namesPart);
    if (column(ListField::DayPart) || other == m_otherColumns.end()) {
        return text(row, ListField::DayPart);
    }
    return m_table.text(row, *other);
}

bool ListColumns::isAfterMedication(std::size_t row) const
{
    const QString stated = text(row, ListField::Stage);
    if (stageNamed(stated) == Stage::Post || ValueLabel::of(stated).stage == Stage::Post) {
        return true;
    }
    return std::ranges::any_of(m_otherColumns, [&](std::size_t column) {
        const QString cell = m_table.text(row, column);
        if (cell.isEmpty()) {
            return false;
        }
        // "After inhaler: yes", or "Before inhaler: no".
        if (const std::optional<bool> answer = yesOrNo(cell)) {
            return stageNamed(m_table.columns()[column].title) == (*answer ? Stage::Post : Stage::Pre);
        }
        return stageNamed(cell) == Stage::Post;
    });
}

std::optional<ListKind> ListColumns::kind() const
{
    if (!m_measurements.empty()) {
        return column(ListField::Date) ? std::optional(ListKind::Diary) : std::nullopt;
    }
    const bool hasNames = column(ListField::FamilyName) || column(ListField::Name);
    return hasNames && (column(ListField::BirthDate) || column(ListField::Pesel)) ? std::optional(ListKind::Patients)
                                                                                  : std::nullopt;
}

std::optional<std::size_t> ListColumns::column(ListField field) const
{
    const auto found = m_columns.find(field);
    return found == m_columns.end() ? std::nullopt : std::optional(found->second);
}

QString ListColumns::text(std::size_t row, ListField field) const
{
    const std::optional<std::size_t> position = column(field);
    QString text = position ? m_table.text(row, *position).simplified() : QString();
    // The apostrophe that keeps a spreadsheet from running a cell.
    if (text.size() > 1 && text.front() == '\'' && QStringView(u"=+-@").contains(text[1])) {
        text.remove(0, 1);
    }
    // Null and Nan are names too.
    const bool isName = field == ListField::FamilyName || field == ListField::GivenName;
    static const QStringList unknown{"u", "?", "unknown", "nieznana", "nieznany"};
    return !isName && (isMissingValue(text) || unknown.contains(text, Qt::CaseInsensitive)) ? QString() : text;
}

} // namespace pulmo
