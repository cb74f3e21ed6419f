#include "core/formats/lists/LungColumns.h"

#include "core/formats/messages/ReportedValues.h"
#include "core/formats/text/GasUnits.h"
#include "core/records/Language.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

/// Its name, and a unit that parseHeading does not know, as in "DLCO mL/min/mmHg" or "hb_g_dl".
std::pair<QString, QString> nameAndGasUnitOf(const Column& column)
{
    static const QRegularExpression withUnit(R"(^(.+?)[\s_,(\[]+((?:mmol|ml[\W_]+min|g[/_]d?l).*)$)");
    static const QRegularExpression signs("[^a-z0-9]");
    const QRegularExpressionMatch match = withUnit.match(fold(column.title.left(100)));
    if (match.hasMatch()) {
        return {match.captured(1).remove(signs), match.captured(2)};
    }
    return {column.heading.name(), column.heading.unknownUnit};
}

std::optional<LungIndex> lungIndexOfHeading(const QString& name)
{
    for (const LungIndexInfo& info : allLungIndices) {
        if (toQString(info.stem).remove('_') == name) {
            return info.index;
        }
    }
    const std::optional<LungLabel> label = lungLabelNamed(name);
    return label && label->method != VolumeMethod::SingleBreath ? std::optional(label->index) : std::nullopt;
}

InputError lungUnitDoesNotFit(const Column& column)
{
    return InputError(Text::tr("the unit of the column %1 does not fit it").arg(quotedExcerpt(column.title)));
}

LungIndex twinOfColumn(const Column& column, LungIndex named, const QString& name, const QString& unit)
{
    if (unit.isEmpty() && !column.heading.unit) {
        if (toQString(lungInfoOf(named).stem).remove('_') == name) {
            return named;
        }
        throw InputError(
            Text::tr("the column %1 does not say whether it is in SI or in traditional units; put the unit "
                     "in its heading")
                .arg(quotedExcerpt(column.title)));
    }
    const std::optional<LungIndex> twin = twinInUnit(*twinsOf(named), unit);
    if (!twin) {
        throw lungUnitDoesNotFit(column);
    }
    return *twin;
}

double scaleOfLungColumn(const Column& column, LungIndex index, const QString& unit)
{
    if (unit.isEmpty() && !column.heading.unit) {
        return 1;
    }
    const Dimension dimension = index == LungIndex::RvTlc ? Dimension::Ratio : Dimension::Volume;
    std::optional<double> scale = inGasUnitOf(index, 1, unit);
    if (!scale && index != LungIndex::Hb && column.heading.unit && column.heading.unit->dimension == dimension) {
        scale = column.heading.unit->toInner(1);
    }
    if (!scale) {
        throw lungUnitDoesNotFit(column);
    }
    return *scale;
}

} // namespace

LungColumns::LungColumns(const Table& table) : m_table(table)
{
    for (std::size_t i = 0; i < table.columns().size(); ++i) {
        const Column& column = table.columns()[i];
        const auto [name, unit] = nameAndGasUnitOf(column);
        std::optional<LungIndex> index = lungIndexOfHeading(name);
        // "TLC %" and "TLC (pred)" are not the volume.
        const bool isShare = column.heading.unit == parseUnit("%") && index != LungIndex::RvTlc;
        if (!index || isShare || ValueLabel::of(column.title).isDerived) {
            continue;
        }
        if (twinsOf(*index) != nullptr) {
            index = twinOfColumn(column, *index, name, unit);
        }
        if (std::ranges::count(m_measured, *index, &Measured::index) > 0) {
            throw InputError(
                Text::tr("the column %1 repeats an earlier one; remove one").arg(quotedExcerpt(column.title)));
        }
        m_measured.push_back({*index, i, scaleOfLungColumn(column, *index, unit)});
    }
}

std::vector<LungIndex> LungColumns::indices() const
{
    std::vector<LungIndex> all;
    std::ranges::transform(m_measured, std::back_inserter(all), &Measured::index);
    return all;
}

bool LungColumns::holds(std::size_t column) const
{
    return std::ranges::count(m_measured, column, &Measured::column) > 0;
}

Values LungColumns::row(std::size_t position, std::vector<InputError>& problems) const
{
    Values values;
    for (const Measured& measured : m_measured) {
        try {
            const std::optional<double> written = m_table.number(position, measured.column);
            if (!written) {
                continue;
            }
            const double value = *written * measured.toInner;
            if (!lungInfoOf(measured.index).plausible.contains(value)) {
                const QString cause =
                    measured.index == LungIndex::RvTlc && measured.toInner == 1 && value > 1
                        ? Text::tr("%1 of %2 is not a plausible fraction; put % in the heading for per cent")
                        : Text::tr("%1 of %2 is not plausible");
                throw InputError(cause.arg(quotedExcerpt(m_table.columns()[measured.column].title), decimal(*written)),
                                 m_table.lineOf(position));
            }
            values.set(keyOf(measured.index), value);
        } catch (const InputError& problem) {
            problems.push_back(problem);
        }
    }
    return values;
}

} // namespace pulmo
