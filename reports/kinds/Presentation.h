#pragma once

#include "reports/exchange/Findings.h"
#include "reports/figures/Figure.h"
#include "reports/tables/TextTable.h"

#include <QJsonObject>

namespace pulmo {

class PageWriter;

/// How one kind of test appears in lists, on the portal, on paper and in exports.
class Presentation {
public:
    virtual ~Presentation() = default;

    /// Its main value, for a table's cell.
    virtual QString headline(const TestEntry& entry) const = 0;
    /// Its line on a timeline.
    virtual QString summary(const TestEntry& entry) const { return headline(entry); }
    /// What a file of one trial holds, for the import's preview.
    virtual QString describeFile(const Review& review, Stage stage) const = 0;

    /// The automatic interpretation, and then the lines of `quality`.
    virtual QStringList verdicts(const Review& review) const = 0;
    /// Those of the verdicts that grade the test. They stay when a physician replaces the interpretation.
    virtual QStringList quality(const Review& /*review*/) const { return {}; }
    /// The one line that its results open with.
    virtual QString finding(const Review& review) const;
    /// Those whose change since the last visit stands under the finding.
    virtual std::vector<const Parameter*> followedParameters(const Test& test) const;
    /// Without the test's notes.
    virtual QStringList cautions(const CaseFile& file) const = 0;
    /// With no rows if the verdicts say it all.
    virtual TextTable table(const CaseFile& /*file*/) const { return {}; }
    /// What its table's limits and marks mean.
    virtual QString legend(const Review& /*review*/) const { return {}; }
    /// The tests of a trend, a row each, with that parameter among the columns.
    virtual TextTable history(const CaseFile& file, const std::vector<TestEntry>& tests,
                              const Parameter& parameter) const;
    /// Where a trend's limits come from.
    virtual QString describeTrendLimits(const CaseFile& file, const Parameter& parameter) const;
    /// What to say under a trend.
    virtual QString describeTrend(const CaseFile& /*file*/, const Parameter& /*parameter*/, QDate /*from*/,
                                  QDate /*to*/) const
    {
        return {};
    }
    /// The most telling first.
    virtual std::vector<Figure> figures(const CaseFile& file) const = 0;

    virtual QString reportTitle(const Test& test) const = 0;
    virtual bool isLandscape() const { return false; }
    virtual void paint(const CaseFile& file, PageWriter& page) const = 0;

    virtual QJsonObject json(const Review& review) const = 0;
    virtual QByteArray csv(const CaseFile& file) const = 0;
    virtual Service service(const Test& test) const = 0;
    virtual std::vector<Finding> findings(const Review& review) const = 0;
};

/// A kind with none of its own gets the one for values.
const Presentation& presentationOf(const TestKind& family);
/// So does a typed result, unless its kind's own needs no recording.
const Presentation& presentationOf(const Test& test);

/// Whether a report template lays out its page. The other kinds each have one layout.
bool followsTemplate(const Test& test);

const Presentation& spirometryPresentation();
const Presentation& volumesPresentation();
const Presentation& transferPresentation();
const Presentation& interrupterPresentation();
const Presentation& ecgPresentation();
const Presentation& soundPresentation();
const Presentation& valuesPresentation();

/// "FEV1 1.63 → 2.09 L · A/A".
QString beforeAndAfter(const TestEntry& entry, const QString& name, const QString& unit,
                       const PerStage<std::optional<double>>& values);

} // namespace pulmo
