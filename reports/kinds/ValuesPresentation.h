#pragma once

#include "reports/kinds/Presentation.h"

namespace pulmo {

/// For any test that is only a set of values, from the catalogue alone. Such a kind may derive from it to say more.
class ValuesPresentation : public Presentation {
public:
    QString headline(const TestEntry& entry) const override;
    QString summary(const TestEntry& entry) const override;
    QString describeFile(const Review& review, Stage stage) const override;
    QStringList verdicts(const Review& review) const override;
    QString finding(const Review& review) const override;
    QStringList cautions(const CaseFile& file) const override;
    TextTable table(const CaseFile& file) const override;
    QString legend(const Review& review) const override;
    std::vector<Figure> figures(const CaseFile& file) const override;
    QString reportTitle(const Test& test) const override;
    void paint(const CaseFile& file, PageWriter& page) const override;
    QJsonObject json(const Review& review) const override;
    QByteArray csv(const CaseFile& file) const override;
    Service service(const Test& test) const override;
    std::vector<Finding> findings(const Review& review) const override;
};

const Presentation& typedEcgPresentation();

/// Whether it needs no recording, and so serves a typed result too.
inline bool showsOnlyValues(const Presentation& presentation)
{
    return dynamic_cast<const ValuesPresentation*>(&presentation) != nullptr;
}

} // namespace pulmo
