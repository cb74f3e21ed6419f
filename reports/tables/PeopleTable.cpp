#include "reports/tables/PeopleTable.h"

#include "core/records/Error.h"
#include "reports/wording/Names.h"

namespace pulmo {

TextTable peopleTable(const PersonColumn& left, const PersonColumn& right)
{
    enum class Differing { Expected, Notable };
    TextTable table{{{QString(), false}, {left.heading, false}, {QString(), false}, {right.heading, false}}};
    const auto addRow = [&](const QString& label, Differing differing,
                            const std::function<QString(const PersonColumn&)>& textOf) {
        const QString one = textOf(left);
        const QString other = textOf(right);
        const bool standsOut =
            differing == Differing::Notable && !one.isEmpty() && !other.isEmpty() && fold(one) != fold(other);
        const auto cell = [&](const QString& text) {
            return TextTable::Cell{text.isEmpty() ? QString("–") : text,
                                   standsOut ? TextTable::Tone::Strong : TextTable::Tone::Plain};
        };
        table.rows.push_back(
            {{label, TextTable::Tone::Quiet}, cell(one), {standsOut ? "≠" : "", TextTable::Tone::Strong}, cell(other)});
    };
    addRow(Text::tr("Patient"), Differing::Notable, [](const PersonColumn& column) { return column.person.name(); });
    addRow(Text::tr("Born"), Differing::Notable, [](const PersonColumn& column) {
        return column.person.birthDate.isValid() ? formatDate(column.person.birthDate) : QString();
    });
    addRow(Text::tr("ID"), Differing::Expected, [](const PersonColumn& column) {
        QStringList numbers;
        for (const Identifier& identifier : column.person.identifiers) {
            numbers << identifier.value;
        }
        return numbers.join(", ");
    });
    addRow(Text::tr("Sex"), Differing::Notable, [](const PersonColumn& column) {
        return column.person.body.sex ? nameOf(*column.person.body.sex) : QString();
    });
    addRow(Text::tr("Height"), Differing::Notable,
           [](const PersonColumn& column) { return describeBody({.heightCm = column.person.body.heightCm}, {}); });
    if (left.testCount || right.testCount) {
        addRow(Text::tr("Tests"), Differing::Expected, [](const PersonColumn& column) {
            return column.testCount ? QString::number(*column.testCount) : QString();
        });
    }
    return table;
}

} // namespace pulmo
