#include "app/workstation/devices/KeyDialogs.h"

#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/patients/PatientFinder.h"

#include <QClipboard>
#include <QGuiApplication>

namespace pulmo::ui {

namespace {

QString brokerReminder()
{
    return Text::tr("For the broker to know it, run pulmo broker-config again and reload Mosquitto.");
}

void showKey(QWidget* parent, const DeviceLogin& login, const QString& hint)
{
    FormDialog dialog(parent, "keyDialog", Text::tr("Network key"), Text::tr("I have copied it"));
    dialog.setRefusalText(Text::tr("Close"));
    for (const auto& [label, name, text] :
         {std::tuple{Text::tr("Device"), "serial", login.serial}, {Text::tr("Key"), "key", login.key}}) {
        QLineEdit* field = newField(name, text);
        field->setReadOnly(true);
        field->setMinimumWidth(540);
        addField(dialog.form(), label, field);
    }
    dialog.form().addRow(QString(), newAction(Text::tr("&Copy the key"), "copyKey",
                                              [&] { QGuiApplication::clipboard()->setText(login.key); }));
    dialog.addNote(joinPresent({Text::tr("Enter it in the device now. It is not shown again."), hint}, " "), "notice");
    dialog.run([] {});
}

} // namespace

void changeKey(QWidget* parent, Clinic& clinic, const HomeDevice& device)
{
    if (!device.hasKey) {
        showKey(parent, {device.serial, HomeDevices(clinic).issueKey(device.serial)}, {});
    } else if (confirm(parent,
                       joinPresent({Text::tr("The server will take no more tests from %1. They stay on the device.")
                                        .arg(device.serial),
                                    device.kind == DeviceKind::Phone ? brokerReminder() : QString()},
                                   " "),
                       Text::tr("Revoke the key"), Text::tr("Keep it"))) {
        HomeDevices(clinic).revokeKey(device.serial);
    }
}

QString addPhone(QWidget* parent, Clinic& clinic)
{
    FormDialog dialog(parent, "phoneDialog", Text::tr("Whose phone is it?"), Text::tr("Add"));
    auto* finder = new PatientFinder(clinic);
    finder->setMinimumHeight(300);
    dialog.form().addRow(finder);
    finder->refresh({});
    finder->chooseNobody();
    dialog.addNote(Text::tr("This is for an app that uses the broker. For the phone test in a browser, the patient "
                            "needs only an account."));
    DeviceLogin login;
    if (dialog.run([&] {
            if (finder->currentId().isEmpty()) {
                throw Error(Text::tr("Choose a patient, or add one."));
            }
            login = HomeDevices(clinic).addPhone(finder->currentId(), false);
        })) {
        showKey(parent, login, brokerReminder());
    }
    return login.serial;
}

} // namespace pulmo::ui
