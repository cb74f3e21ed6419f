#include "app/workstation/forms/OscillometrySetField.h"

#include "app/workstation/forms/Fields.h"
#include "core/reference/Oscillometry.h"

namespace pulmo::ui {

QComboBox* addOscillometrySetField(QFormLayout& form, const QString& chosen)
{
    auto* box = new QComboBox;
    box->setObjectName("oscillometrySet");
    box->addItem(Text::tr("By age"), QString());
    box->addItem("Oostveen 2013", keyText(OscillometrySet::Oostveen2013));
    box->addItem("Gochicoa-Rangel 2023", keyText(OscillometrySet::Gochicoa2023));
    box->setCurrentIndex(std::max(0, box->findData(chosen)));
    box->setToolTip(Text::tr("By age is Oostveen for the adults whom it covers, and Gochicoa-Rangel for all others."));
    addField(form, Text::tr("Set for oscillometry"), box);
    return box;
}

} // namespace pulmo::ui
