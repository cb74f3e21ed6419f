#include "app/workstation/DemoClinic.h"

#include "app/workstation/common/Background.h"
#include "core/clinic/access/Authenticator.h"
#include "core/clinic/demo/Demo.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/formats/vendors/UnitRecord.h"
#include "devices/transport/Frames.h"
#include "reports/exchange/Dispatch.h"

#include <QDir>

namespace pulmo::ui {

void prepareDemoClinic(QWidget* parent)
{
    const QString path = Clinic::demoArchivePath();
    bool isNew = false;
    runInBackground(parent, Text::tr("Simulating patients…"), [&](const Progress& progress) {
        Clinic clinic(path, Opening::CreateIfMissing);
        isNew = setUpDemoClinic(clinic, progress);
    });
    if (!isNew) {
        return;
    }
    Clinic clinic(Authenticator(path, Opening::Again).enterDemo());
    const QString folder = QFileInfo(path).dir().absoluteFilePath("demo-practice");
    QDir().mkpath(folder);
    Outbox(clinic).saveSettings({.gdtFolder = folder, .gdtFileNames = "numbered"});
    for (HomeDevice& device : HomeDevices(clinic).devices()) {
        device.configurationCrc = crc32(encodeUnitConfiguration(device.patients));
        HomeDevices(clinic).meet(device);
    }
    Correspondence(clinic).send(clinic.patients("Abbott").at(0).id,
                                Text::tr("Please keep up the weekly phone test until your next visit."));
    const QString testId = clinic.testsOf(clinic.patients("Castillo").at(0).id).at(1).test.id;
    clinic.addComment(testId, Text::tr("FVC is lower again. To be repeated in six months, with lung volumes."));
    signAndDispatch(clinic, clinic.open(testId).review.test);
}

} // namespace pulmo::ui
