#pragma once

#include "app/workstation/ScreenHost.h"
#include "core/clinic/importing/Importer.h"
#include "tests/gui/WindowFixture.h"

#include <QMenu>
#include <QPushButton>

namespace pulmo::test {

/// A physician's window on two men of 40 and 180 cm, each with one test of the textbook blow: Adams at full size
/// (FVC 4.40 L), and Baker, a day earlier, at half of it.
class PhysicianFixture : public WindowFixture {
protected:
    void SetUp() override
    {
        startEmpty();
        adams = addTest(addPatient("Adams", "1").id, 1, {2024, 6, 2});
        baker = addTest(addPatient("Baker", "2").id, 0.5, {2024, 6, 1});
        emit workspace().changed();
        open(adams);
    }

    ui::Workspace& workspace() { return window->findChild<ui::ScreenHost*>()->workspace(); }
    Clinic& clinic() { return workspace().clinic(); }

    Patient addPatient(const QString& name, const QString& number)
    {
        return clinic().savePatient({.familyName = name,
                                     .givenName = "Tom",
                                     .birthDate = {1984, 6, 1},
                                     .body = {Sex::Male, 180},
                                     .identifiers = {{"clinic", number}}});
    }

    pulmo::Test addTest(const QString& patientId, double scale, QDate date)
    {
        pulmo::Test test{.takenAt = {date}};
        for (const double share : {1.0, 0.99, 0.98}) {
            test.trials.push_back({.payload = textbookBlow(scale * share)});
        }
        return Importer(clinic(), patientId).take(test).test;
    }

    void open(const pulmo::Test& test)
    {
        emit workspace().showRequested(test.patientId, test.id, ui::View::Results);
        settle();
    }

    void sign()
    {
        inNextDialog([this] { click("accept"); });
        click("sign");
    }

    /// The entry of that button's menu, by its name or its text, as the menu would offer it now.
    QAction* entryOf(const QString& button, const QString& entry)
    {
        QMenu* menu = find<QPushButton>(button)->menu();
        emit menu->aboutToShow();
        for (QAction* action : menu->actions()) {
            if (action->objectName() == entry || action->text().section('\t', 0, 0) == entry) {
                return action;
            }
        }
        throw Error("the menu has no " + entry);
    }

    pulmo::Test adams;
    pulmo::Test baker;
};

} // namespace pulmo::test
