#pragma once

#include "core/records/Test.h"

#include <QListWidget>

namespace pulmo::ui {

/// A list of two-line entries, each known by an id.
class EntryList : public QListWidget {
public:
    struct Entry {
        QString id;
        QString title;
        QString aside; ///< At the right of the title.
        QString detail;
        bool struckOut = false;
    };

    EntryList(const char* name, const QString& accessibleName);

    /// Selects `id` if it is there, and else the first entry. Emits no signal.
    void present(const std::vector<Entry>& entries, const QString& id);
    QString currentId() const;
    /// Shown while the list is empty.
    void setEmptyText(const QString& text) { m_emptyText = text; }

protected:
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index, const QEvent* event) const override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_emptyText;
};

EntryList::Entry entryOf(const Patient& patient);
EntryList::Entry entryOf(const TestEntry& entry);

template <typename Item>
std::vector<EntryList::Entry> entriesOf(const std::vector<Item>& items)
{
    std::vector<EntryList::Entry> entries;
    entries.reserve(items.size());
    for (const Item& item : items) {
        entries.push_back(entryOf(item));
    }
    return entries;
}

} // namespace pulmo::ui
