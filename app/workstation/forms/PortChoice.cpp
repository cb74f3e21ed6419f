#include "app/workstation/forms/PortChoice.h"

#include "app/workstation/forms/AddressDialog.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"

namespace pulmo::ui {

PortChoice::PortChoice()
{
    setObjectName("port");
    setAccessibleName(Text::tr("Port"));
    setPlaceholderText(Text::tr("No port found"));
    setFixedWidth(260);
    connect(this, &QComboBox::activated, this, [this] {
        if (!address().isEmpty()) {
            m_chosen = address();
        } else if (const std::optional<QString> typed = askAddress(this)) {
            offer({*typed, {}});
        } else {
            rescan();
        }
    });
}

void PortChoice::rescan()
{
    list(m_chosen);
}

void PortChoice::offer(const PortEntry& port)
{
    std::erase_if(m_offered, [&](const PortEntry& known) { return known.path == port.path; });
    m_offered.push_back(port);
    list(port.path);
}

void PortChoice::list(const QString& chosen)
{
    clear();
    for (const std::vector<PortEntry>& ports : {serialPorts(), m_offered}) {
        for (const auto& [path, description] : ports) {
            if (findData(path) < 0) {
                // The link to a simulator is long, and tells nobody anything.
                const bool isLink = isCable(path) && !path.startsWith("/dev/") && !description.isEmpty();
                addItem(isLink ? description : joinPresent({description, path}, " · "), path);
            }
        }
    }
    setCurrentIndex(count() == 0 ? -1 : std::max(0, findData(chosen)));
    m_chosen = address();
    addItem(Text::tr("Another port or address…"));
    setCurrentIndex(m_chosen.isEmpty() ? -1 : findData(m_chosen));
}

} // namespace pulmo::ui
