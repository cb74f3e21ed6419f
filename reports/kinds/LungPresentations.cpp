#include "reports/kinds/ValuesPresentation.h"
#include "reports/tables/ValueTables.h"
#include "reports/wording/lungs/LungCautions.h"
#include "reports/wording/lungs/LungPatternText.h"

namespace pulmo {
namespace {

template <typename Enum>
QJsonValue patternJson(std::optional<Enum> pattern)
{
    return pattern ? QJsonValue(keyText(*pattern)) : QJsonValue();
}

/// Its verdicts draw on the other tests of the visit.
class LungPresentation : public ValuesPresentation {
public:
    TextTable table(const CaseFile& file) const override { return valueTable(file.review, ValueColumns::WithPercent); }

    QJsonObject json(const Review& review) const override
    {
        QJsonObject json = ValuesPresentation::json(review);
        const VisitPatterns patterns = patternsAround(review);
        json["pattern"] = patternJson(patterns.pattern);
        json["volume_pattern"] = patternJson(patterns.volumePattern);
        json["tlco_pattern"] = patternJson(patterns.transferPattern);
        return json;
    }
};

class VolumesPresentation final : public LungPresentation {
public:
    QStringList verdicts(const Review& review) const override { return {describeVentilation(patternsAround(review))}; }
    QString finding(const Review& review) const override { return ventilationInBrief(patternsAround(review)); }
    QStringList cautions(const CaseFile& file) const override { return volumesCautionsOf(file.review); }
};

class TransferPresentation final : public LungPresentation {
public:
    QStringList verdicts(const Review& review) const override { return {describeTransfer(patternsAround(review))}; }
    QString finding(const Review& review) const override
    {
        VisitPatterns patterns = patternsAround(review);
        patterns.spirometry.reset();
        patterns.volumes.reset();
        return visitPatternsInBrief(patterns);
    }
    QStringList cautions(const CaseFile& file) const override { return transferCautionsOf(file.review); }
};

} // namespace

const Presentation& volumesPresentation()
{
    static const VolumesPresentation presentation;
    return presentation;
}

const Presentation& transferPresentation()
{
    static const TransferPresentation presentation;
    return presentation;
}

} // namespace pulmo
