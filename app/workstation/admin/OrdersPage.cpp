#include "app/workstation/admin/OrdersPage.h"

#include "app/workstation/forms/FormDialog.h"

#include <QShowEvent>

namespace pulmo::ui {

namespace {

class OrdersPage final : public QWidget {
public:
    OrdersPage(Workspace& workspace, OrderWatch& watch) : m_workspace(workspace), m_watch(watch)
    {
        using Set = OrderSettings;
        auto* listener = new QFormLayout;
        addSection(*listener, Text::tr("Orders over MLLP, on this computer"),
                   Text::tr("The record system sends orders and changes to patients to this port, while the window or "
                            "pulmo serve runs. A port alone can be reached only from this computer."));
        add(*listener, "ordersListen", Text::tr("Address and port"), &Set::listen, Text::tr("Off"));
        add(*listener, "ordersPeers", Text::tr("Peers that may send"), &Set::peers, Text::tr("Only this computer"));
        add(*listener, "ordersCertificate", Text::tr("Our certificate"), &Set::certificate, Text::tr("Not encrypted"));
        add(*listener, "ordersKey", Text::tr("Our key file"), &Set::privateKey);
        add(*listener, "ordersAuthority", Text::tr("Authority of peers"), &Set::clientAuthority,
            Text::tr("Peers need no certificate"));
        listener->addRow(m_state);
        listener->addRow(m_refusal);
        auto* ndd = new QFormLayout;
        addSection(*ndd, Text::tr("ndd Easy on-PC, on this computer"),
                   Text::tr("Tests are ordered through the folder that its EMR plug-in watches. Give the same folder "
                            "and file names there, and turn on trial values and curves."));
        add(*ndd, "nddFolder", Text::tr("Folder"), &Set::nddFolder, Text::tr("Off"));
        add(*ndd, "nddOrderFile", Text::tr("Order file"), &Set::nddOrderFile);
        add(*ndd, "nddResultFile", Text::tr("Result file"), &Set::nddResultFile);
        auto* layout = new QGridLayout(this);
        layout->setContentsMargins({});
        layout->setHorizontalSpacing(24);
        layout->addLayout(listener, 0, 0);
        layout->addLayout(ndd, 0, 1);
        QPushButton* save = newAction(
            Text::tr("Save"), "saveOrderSettings", [this] { store(); }, {}, "primary");
        layout->addWidget(save, 1, 1, Qt::AlignRight);
        layout->setRowStretch(2, 1);
        for (const int column : {0, 1}) {
            layout->setColumnStretch(column, 1);
        }
        connect(&watch, &OrderWatch::listenerChanged, this, [this] { showState(); });
        showState();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override
    {
        guarded(this, [this] {
            const OrderSettings settings = orderSettingsOf(m_workspace.clinic());
            for (const auto& [field, value] : m_fields) {
                // What was typed and not saved stays.
                if (!field->isModified()) {
                    field->setText(settings.*value);
                }
            }
        });
    }

private:
    void add(QFormLayout& form, const char* name, const QString& label, QString OrderSettings::*value,
             const QString& whenEmpty = {})
    {
        form.setSpacing(8);
        m_fields.emplace_back(newField(name, {}, whenEmpty), value);
        addField(form, label, m_fields.back().first);
    }

    void showState()
    {
        const QString& state = m_watch.listenerState();
        m_state->setText(state.isEmpty() ? Text::tr("The listener is off.") : state);
        showText(m_refusal, m_watch.lastRefusal());
    }

    void store()
    {
        OrderSettings settings;
        for (const auto& [field, value] : m_fields) {
            settings.*value = field->text().trimmed();
        }
        validateListener(settings);
        saveOrderSettings(m_workspace.clinic(), settings);
        for (const auto& [field, value] : m_fields) {
            field->setModified(false);
        }
        emit m_workspace.announced(Text::tr("Settings saved"));
        emit m_workspace.changed();
    }

    Workspace& m_workspace;
    OrderWatch& m_watch;
    std::vector<std::pair<QLineEdit*, QString OrderSettings::*>> m_fields;
    QLabel* m_state = newParagraph("listenerState", "card");
    QLabel* m_refusal = newParagraph("listenerRefusal", "notice");
};

} // namespace

QWidget* newOrdersPage(Workspace& workspace, OrderWatch& watch)
{
    return new OrdersPage(workspace, watch);
}

} // namespace pulmo::ui
