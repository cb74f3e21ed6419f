#include "reports/kinds/Presentation.h"

#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

namespace pulmo {

const Presentation& presentationOf(const Test& test)
{
    switch (test.kind) {
    case TestKind::Interrupter:
        return interrupterPresentation();
    case TestKind::Ecg:
        return ecgPresentation();
    case TestKind::Acoustic:
        return soundPresentation();
    case TestKind::Spirometry:
    case TestKind::ResultOnly:
    case TestKind::External:
    case TestKind::Unknown:
        break;
    }
    return spirometryPresentation();
}

QString beforeAndAfter(const TestEntry& entry, const QString& name, const QString& unit,
                       const PerStage<std::optional<double>>& values)
{
    const auto written = [](std::optional<double> value) { return value ? formatNumber(value, 2) : QString(); };
    const QString both = joinPresent({written(values.pre), written(values.post)}, " → ");
    return joinPresent({both.isEmpty() ? Text::tr("No %1").arg(name) : QString("%1 %2 %3").arg(name, both, unit),
                        describeGrades(entry.test, entry.summary)},
                       " · ");
}

} // namespace pulmo
