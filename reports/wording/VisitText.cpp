#include "reports/wording/VisitText.h"

#include "core/records/Error.h"
#include "core/records/Language.h"

namespace pulmo {

namespace {

template <typename Enum>
QString nameOfAnswer(const std::optional<Enum>& answer)
{
    return answer ? nameOf(*answer) : QString();
}

QString smokingAnswer(const VisitDetails& details)
{
    QString exposure;
    if (details.packYears && details.smoking != Smoking::Never) {
        exposure = *details.packYears == 1 ? Text::tr("1 pack-year")
                                           : Text::tr("%1 pack-years").arg(decimal(*details.packYears));
    }
    return joinPresent({nameOfAnswer(details.smoking), exposure}, ", ");
}

QString inhalerAnswer(const VisitDetails& details)
{
    QString when;
    if (details.inhalerHoursBefore) {
        when = Text::tr("%1 h before the test").arg(decimal(*details.inhalerHoursBefore));
    }
    return joinPresent({details.lastInhaler, when}, ", ");
}

QString saturationAnswer(const VisitDetails& details)
{
    QStringList parts;
    if (details.spo2Percent) {
        parts << decimal(*details.spo2Percent) + " %";
    }
    if (details.oxygenLMin.value_or(0) > 0) {
        parts << Text::tr("on oxygen, %1 L/min").arg(decimal(details.oxygenLMin.value_or(0)));
    } else if (details.oxygenLMin && details.spo2Percent) {
        parts << Text::tr("on room air");
    }
    return parts.join(' ');
}

} // namespace

QString nameOf(Indication indication)
{
    switch (indication) {
    case Indication::Breathlessness:
        return Text::tr("Breathlessness");
    case Indication::Cough:
        return Text::tr("Chronic cough");
    case Indication::SuspectedAsthma:
        return Text::tr("Suspected asthma");
    case Indication::SuspectedCopd:
        return Text::tr("Suspected COPD");
    case Indication::SuspectedIld:
        return Text::tr("Suspected interstitial lung disease");
    case Indication::FollowUp:
        return Text::tr("Follow-up");
    case Indication::Preoperative:
        return Text::tr("Preoperative assessment");
    case Indication::Occupational:
        break;
    }
    return Text::tr("Occupational surveillance");
}

QString nameOf(Smoking smoking)
{
    switch (smoking) {
    case Smoking::Never:
        return Text::tr("Never smoked");
    case Smoking::Former:
        return Text::tr("Former smoker");
    case Smoking::Current:
        break;
    }
    return Text::tr("Current smoker");
}

QString nameOf(Posture posture)
{
    switch (posture) {
    case Posture::Sitting:
        return Text::tr("Sitting");
    case Posture::Standing:
        return Text::tr("Standing");
    case Posture::Supine:
        break;
    }
    return Text::tr("Supine");
}

QString nameOf(Contraindications found)
{
    return found == Contraindications::NoneFound ? Text::tr("Checked, none found") : Text::tr("Checked, present");
}

QString describeIndication(const VisitDetails& details)
{
    return joinPresent({nameOfAnswer(details.indication), details.indicationText}, ": ");
}

std::vector<LabelledLine> visitLines(const VisitDetails& details)
{
    const QString contraindications =
        joinPresent({nameOfAnswer(details.contraindications), details.contraindicationText}, ": ");
    std::vector<LabelledLine> lines{
        {Text::tr("Indication"), describeIndication(details)}, {Text::tr("Referred by"), details.referrer},
        {Text::tr("Smoking"), smokingAnswer(details)},         {Text::tr("Medication"), details.medication},
        {Text::tr("Last inhaler"), inhalerAnswer(details)},    {Text::tr("Posture"), nameOfAnswer(details.posture)},
        {Text::tr("Contraindications"), contraindications},    {QString("SpO₂"), saturationAnswer(details)},
        {Text::tr("Operator"), details.operatorName}};
    std::erase_if(lines, [](const LabelledLine& line) { return line.text.isEmpty(); });
    return lines;
}

QString describeMonths(QDate first, QDate last)
{
    const auto month = [](QDate day) { return displayLocale().standaloneMonthName(day.month(), QLocale::ShortFormat); };
    const QString end = QString("%1 %2").arg(month(last)).arg(last.year());
    if (first.year() != last.year()) {
        return QString("%1 %2–%3").arg(month(first)).arg(first.year()).arg(end);
    }
    return first.month() == last.month() ? end : month(first) + QString("–") + end;
}

QString describeContact(const Contact& contact)
{
    return joinPresent({contact.phone, contact.email, contact.address}, " · ");
}

} // namespace pulmo
