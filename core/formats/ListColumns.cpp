#include "core/formats/ListColumns.h"

#include "core/formats/Numbers.h"
#include "core/formats/ReportedValues.h"

namespace pulmo {

namespace {

std::optional<ListField> listFieldOf(const Heading& heading)
{
    static const QHash<QString, ListField> names = [] {
        using enum ListField;
        const std::initializer_list<std::pair<QString, ListField>> spellings{
            {"id patientid patientnumber patientno mrn identifier idpacjenta numerpacjenta nrpacjenta identyfikator",
             Number},
            {"pesel", Pesel},
            {"familyname lastname surname last nazwisko", FamilyName},
            {"givenname givennames firstname forename first imie imiona", GivenName},
            {"name fullname patient patientname pacjent nazwiskoiimie imieinazwisko", Name},
            {"birthdate dateofbirth dob born birthday dataurodzenia dataur", BirthDate},
            {"sex gender plec", Sex},
            {"height wzrost", Height},
            {"weight weightkg waga wagakg masa masaciala masacialakg", Weight},
            {"ethnicity ethnicgroup grupaetniczna", Group},
            {"diagnosis rozpoznanie diagnoza", Diagnosis},
            {"date day datetime timestamp testdate dateandtime data dzien datapomiaru databadania", Date},
            {"time timeofday session godzina czas pora poradnia", Time},
            {"prepost stage phase bronchodilator przedpo", Stage}};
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
        const QTime time = timeOfDayNamed(word);
        found.usualTime = time.isValid() ? time : found.usualTime;
        return time.isValid();
    });
    words.removeAll(QString());
    found.isOneTry = words.size() > 1 && words.front() != "fev" && QStringList{"1", "2", "3"}.contains(words.back());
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

} // namespace

QTime timeOfDayNamed(const QString& word)
{
    static const QStringList morning{"morning", "am", "rano", "poranny"};
    static const QStringList evening{"evening", "pm", "wieczor", "wieczorem", "wieczorny"};
    return morning.contains(fold(word)) ? QTime(8, 0) : evening.contains(fold(word)) ? QTime(20, 0) : QTime();
}

ListColumns::ListColumns(const QByteArray& bytes)
    : m_decoded(decodeText(bytes)),
      m_table(m_decoded.text, [](const Heading& heading) { return listFieldOf(heading) || diaryColumnOf(heading); })
{
    for (std::size_t i = 0; i < m_table.columns().size(); ++i) {
        const Column& column = m_table.columns()[i];
        const std::optional<ListField> field = listFieldOf(column.heading);
        std::optional<DiaryColumn> measured = diaryColumnOf(column.heading);
        const auto isTwin = [&](const DiaryColumn& held) {
            return held.index == measured->index && held.usualTime == measured->usualTime && !held.isOneTry &&
                   !measured->isOneTry;
        };
        if (field ? !m_columns.emplace(*field, i).second : measured && std::ranges::any_of(m_measurements, isTwin)) {
            m_twinTitle = column.title;
        }
        if (measured) {
            measured->column = i;
            m_measurements.push_back(*measured);
        } else if (!field && !column.title.isEmpty()) {
            m_unused << quotedExcerpt(column.title);
        }
    }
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
