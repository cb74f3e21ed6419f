#include "app/workstation/access/Upgrade.h"

#include "app/workstation/common/Background.h"
#include "core/archive/Schema.h"

namespace pulmo::ui {

void upgradeIfOlder(QWidget* parent, const QString& address)
{
    if (needsUpgrade(address)) {
        runInBackground(parent, Text::tr("Backing up the archive and upgrading it for this version…"),
                        [&](const Progress& progress) { upgradeArchive(address, progress); });
    }
}

} // namespace pulmo::ui
