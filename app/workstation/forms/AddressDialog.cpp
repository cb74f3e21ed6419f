#include "app/workstation/forms/AddressDialog.h"

#include "app/workstation/forms/FormDialog.h"
#include "core/records/Error.h"
#include "devices/transport/ByteStream.h"

namespace pulmo::ui {

std::optional<QString> askAddress(QWidget* parent)
{
    FormDialog dialog(parent, "addressDialog", Text::tr("Another port or address"), Text::tr("Use it"));
    QLineEdit* field = newField("address");
    addField(dialog.form(), Text::tr("Address"), field);
    dialog.addNote(Text::tr("The path of a serial port, such as /dev/ttyACM0, or bt:ADDRESS, or tcp://HOST:PORT."));
    std::optional<QString> address;
    dialog.run([&] {
        if (field->text().trimmed().isEmpty()) {
            throw Error(Text::tr("Type a path or an address."));
        }
        streamTo(field->text().trimmed(), 9600); // Throws if it makes no sense.
        address = field->text().trimmed();
    });
    return address;
}

} // namespace pulmo::ui
