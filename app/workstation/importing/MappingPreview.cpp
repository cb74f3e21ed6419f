#include "app/workstation/importing/MappingPreview.h"

#include "core/clinic/importing/ListImport.h"
#include "core/formats/mapping/MappedReader.h"
#include "core/records/Language.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/Names.h"

namespace pulmo::ui {
namespace {

std::vector<TextTable::Cell> previewCellsOf(const ListRow& row, ListKind kind)
{
    const auto shown = [](std::optional<double> value, double factor, int decimals) {
        return TextTable::Cell{value ? decimal(*value * factor, 'f', decimals) : QString()};
    };
    const Patient& person = row.patient;
    const TextTable::Cell line{QString::number(row.line)};
    const TextTable::Cell refusal{row.refusal, TextTable::Tone::Flagged};
    if (kind == ListKind::Diary) {
        return {line,
                {row.takenAt.isValid() ? formatTime(row.takenAt) : QString()},
                shown(row.values[Index::Pef], 60, 0),
                shown(row.values[Index::Fev1], 1, 2),
                shown(row.values[Index::Fvc], 1, 2),
                {joinPresent({person.name(), person.number()}, ", ")},
                refusal};
    }
    return {line,
            {person.number()},
            {person.name()},
            {person.birthDate.isValid() ? formatDate(person.birthDate) : QString()},
            {person.body.sex ? nameOf(*person.body.sex) : QString()},
            shown(person.body.heightCm, 1, 0),
            refusal};
}

MappingPreview previewOfList(List list)
{
    // The window asks whose diary it is unless some row tells.
    const bool tellsOwner = std::ranges::any_of(list.rows, [](const ListRow& row) {
        return row.patient.birthDate.isValid() && !row.patient.number().isEmpty();
    });
    for (ListRow& row : list.rows) {
        row.refusal = refusalOfRow(row, list.kind, tellsOwner ? DiaryOwner::ByRow : DiaryOwner::Chosen);
    }
    constexpr std::size_t mostShown = 100;
    MappingPreview preview;
    preview.rows.columns = {{Text::tr("Line")},           {Text::tr("ID"), false},  {Text::tr("Patient"), false},
                            {Text::tr("Born"), false},    {Text::tr("Sex"), false}, {Text::tr("Height (cm)")},
                            {Text::tr("Left out"), false}};
    if (list.kind == ListKind::Diary) {
        preview.rows.columns = {
            {Text::tr("Line")},           {Text::tr("Date"), false},    {"PEF (L/min)"}, {"FEV1 (L)"}, {"FVC (L)"},
            {Text::tr("Patient"), false}, {Text::tr("Left out"), false}};
    }
    for (std::size_t i = 0; i < std::min(mostShown, list.rows.size()); ++i) {
        preview.rows.rows.push_back(previewCellsOf(list.rows[i], list.kind));
    }
    const auto read = std::ranges::count_if(list.rows, &QString::isEmpty, &ListRow::refusal);
    preview.summary = Text::tr("Rows that can be read: %1 of %2.").arg(read).arg(list.rows.size()) + ' ' +
                      Text::tr("The next step compares them with the archive.");
    preview.isRead = read > 0;
    return preview;
}

MappingPreview previewOfTest(Test test)
{
    CaseFile shown;
    shown.review = review(std::move(test));
    const Presentation& presentation = presentationOf(shown.review.test);
    MappingPreview preview;
    preview.figure = presentation.figures(shown).front();
    preview.summary = presentation.describeFile(shown.review, Stage::Pre).replace('\n', ". ");
    preview.isRead = true;
    return preview;
}

} // namespace

MappingPreview MappingPreview::failed(const QString& cause)
{
    MappingPreview preview;
    preview.figure.title = Text::tr("Preview");
    preview.figure.message = Text::tr("Nothing to draw.");
    preview.summary = cause.left(1).toUpper() + cause.mid(1) + (cause.endsWith('.') ? "" : ".");
    return preview;
}

MappingPreview MappingPreview::of(const SourceTable& table, const ColumnMapping& mapping, const ReadOptions& options)
{
    try {
        if (mapping.isOfList()) {
            return previewOfList(readMappedList(table, mapping, options.dateOrder));
        }
        return previewOfTest(readMappedTests(table, mapping, options).tests.front());
    } catch (const InputError& refusal) {
        MappingPreview preview = failed(refusal.describe(Text::tr("Not read yet")));
        // That is asked of each file at its import, and is no matter of its columns.
        preview.isRead = refusal.question() == Question::Btps;
        return preview;
    }
}

} // namespace pulmo::ui
