#include "reports/wording/clinic/TemplateText.h"

#include "core/records/Error.h"

namespace pulmo {

QString nameOf(ReportBlock block)
{
    switch (block) {
    case ReportBlock::Visit:
        return Text::tr("Details of the visit");
    case ReportBlock::Results:
        return Text::tr("Table of results");
    case ReportBlock::PlainWords:
        return Text::tr("Results in plain words");
    case ReportBlock::Curves:
        return Text::tr("Curves");
    case ReportBlock::Trials:
        return Text::tr("Every trial");
    case ReportBlock::EarlierResults:
        return Text::tr("Earlier results");
    case ReportBlock::Trend:
        return Text::tr("Trend plot");
    case ReportBlock::Technician:
        return Text::tr("Technician's section");
    case ReportBlock::Cautions:
        return Text::tr("Notes and cautions");
    case ReportBlock::Interpretation:
        return Text::tr("Physician's section");
    case ReportBlock::Comments:
        break;
    }
    return Text::tr("Comments");
}

} // namespace pulmo
