#include "app/workstation/widgets/Listings.h"

#include "core/records/Error.h"

#include <QTextEdit>

namespace pulmo::ui {

void addListings(FormDialog& dialog, const std::vector<Listing>& listings)
{
    QString html;
    for (const Listing& listing : listings) {
        if (listing.needsAction) {
            dialog.addNote(Text::tr("Some of this needs your attention. See \"%1\" below.").arg(listing.heading),
                           "notice");
        }
        html += "<p style='margin: 6px 0 2px 0'><b>" + listing.heading.toHtmlEscaped() + "</b></p>";
        for (const QString& line : listing.lines) {
            html += "<p style='margin: 0 0 2px 14px'>" + line.toHtmlEscaped() + "</p>";
        }
    }
    auto* box = new QTextEdit;
    box->setObjectName("listings");
    box->setAccessibleName(dialog.windowTitle());
    box->setReadOnly(true);
    box->setTabChangesFocus(true);
    box->setHtml(html);
    box->setFixedSize(720, 340);
    dialog.form().addRow(box);
}

void showListings(QWidget* parent, const QString& title, const QString& text, const std::vector<Listing>& listings)
{
    FormDialog dialog(parent, "listingsDialog", title, Text::tr("Close"));
    dialog.addNote(text, "");
    addListings(dialog, listings);
    dialog.hideRefusal();
    dialog.run([] {});
}

} // namespace pulmo::ui
