#include "reports/wording/Names.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/reference/HeightForAge.h"

#include <QLocale>

#include <cmath>

namespace pulmo {

QString indexName(Index index, FlowNames names)
{
    if (names == FlowNames::Mef) {
        static const std::map<Index, QString> byVolumeLeft{
            {Index::Fef25, "MEF75"}, {Index::Fef50, "MEF50"}, {Index::Fef75, "MEF25"}};
        if (const auto found = byVolumeLeft.find(index); found != byVolumeLeft.end()) {
            return found->second;
        }
    }
    return parameterOf(index).name();
}

QString unitName(Index index)
{
    return parameterOf(index).unit;
}

QString nameOf(const Parameter& parameter, FlowNames names)
{
    const std::optional<Index> index = indexOf(parameter);
    return index ? indexName(*index, names) : parameter.name();
}

QString nameOf(Sex sex)
{
    return sex == Sex::Female ? Text::tr("Female") : Text::tr("Male");
}

QString nameOf(Group group)
{
    switch (group) {
    case Group::Caucasian:
        return Text::tr("Caucasian");
    case Group::AfricanAmerican:
        return Text::tr("African American");
    case Group::NorthEastAsian:
        return Text::tr("North-East Asian");
    case Group::SouthEastAsian:
        return Text::tr("South-East Asian");
    case Group::MexicanAmerican:
        return Text::tr("Mexican American");
    case Group::Other:
        break;
    }
    return Text::tr("Other or mixed");
}

QString nameOf(Verdict verdict)
{
    switch (verdict) {
    case Verdict::Acceptable:
        return Text::tr("Acceptable");
    case Verdict::Usable:
        return Text::tr("Usable");
    case Verdict::Neither:
        break;
    }
    return Text::tr("Not usable");
}

QString nameOf(Stage stage)
{
    return stage == Stage::Pre ? Text::tr("Pre") : Text::tr("Post");
}

QString nameOf(Manoeuvre manoeuvre)
{
    if (manoeuvre == Manoeuvre::Mvv) {
        return "MVV";
    }
    return manoeuvre == Manoeuvre::Forced ? Text::tr("Forced") : Text::tr("Slow");
}

QString nameOf(Rules rules)
{
    return "ATS/ERS " + keyText(rules);
}

QString nameOf(Paper paper)
{
    return paper == Paper::A4 ? "A4" : "Letter";
}

/// Each in its own words, so that whoever cannot read the screen finds theirs.
QString nameOf(Language language)
{
    return language == Language::Polish ? "Polski" : "English";
}

QString nameOf(FlowNames names)
{
    return QStringList{indexName(Index::Fef25, names), indexName(Index::Fef50, names), indexName(Index::Fef75, names)}
        .join(", ");
}

QString nameOf(UnitSystem units)
{
    return units == UnitSystem::Si ? Text::tr("SI: TLCO in mmol/min/kPa")
                                   : Text::tr("Traditional: DLCO in mL/min/mmHg");
}

QString nameOf(const ReferenceSet& set)
{
    return toQString(set.description().name);
}

QString formatNumber(std::optional<double> value, int decimals)
{
    if (!value) {
        return "–";
    }
    const QString digits = QString::number(std::abs(*value), 'f', decimals);
    return (*value < 0 && digits.toDouble() != 0 ? "−" : "") + decimal(std::abs(*value), 'f', decimals);
}

QString formatSigned(std::optional<double> value, int decimals)
{
    const QString text = formatNumber(value, decimals);
    return value > 0.0 && text != formatNumber(0, decimals) ? '+' + text : text;
}

QString formatValue(Index index, std::optional<double> value)
{
    return formatNumber(value, parameterOf(index).decimals);
}

QString formatDate(QDate date)
{
    return date.isValid() ? displayLocale().toString(date, "d MMM yyyy") : "–";
}

QString formatTime(const Timestamp& stamp)
{
    return joinPresent({formatDate(stamp.date), stamp.time.toString("HH:mm")}, ", ");
}

QString formatAge(std::optional<double> ageYears)
{
    return ageYears ? Text::tr("%1 y").arg(formatNumber(std::floor(*ageYears * 10 + 1e-9) / 10, 1)) : QString();
}

QString describeBody(const Demographics& body, std::optional<double> ageYears)
{
    QString height = body.heightCm ? QString("%1 cm").arg(decimal(*body.heightCm)) : QString();
    if (!heightFitsAge(body.heightCm, ageYears)) {
        height = Text::tr("%1 (not plausible at this age)").arg(height);
    }
    return joinPresent({body.sex ? nameOf(*body.sex) : QString(), formatAge(ageYears), height,
                        body.weightKg ? QString("%1 kg").arg(decimal(*body.weightKg)) : QString()},
                       " · ");
}

QString describeBronchodilator(const Bronchodilator& bronchodilator)
{
    const QTime givenAt = bronchodilator.givenAt;
    return joinPresent({bronchodilator.drug, bronchodilator.dose,
                        givenAt.isValid() ? Text::tr("at %1").arg(givenAt.toString("HH:mm")) : QString()},
                       " ");
}

QString notAMedicalDevice()
{
    return Text::tr("PulmoDesk is not a certified medical device.");
}

QString simulationMark(bool simulated)
{
    return simulated ? Text::tr("Simulated data") : QString();
}

} // namespace pulmo
