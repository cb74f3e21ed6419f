#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/widgets/Widgets.h"
#include "reports/orders/TodayList.h"

#include <QComboBox>

namespace pulmo::ui {

/// The window's screens that record a test.
struct LiveScreens {
    std::function<bool(const TestKind&)> records;
    std::function<void(const TestKind&)> show;
};

/// The chosen row of today's list, and what can be done with it.
class OrderPanel : public QWidget {
public:
    OrderPanel(Workspace& workspace, LiveScreens screens);

    void present(const std::optional<TodayRow>& row);
    /// What Enter does.
    void pressMain() { m_main->click(); }

private:
    void offerKinds(bool isSameRow);
    void offerActions();
    TestKind chosenKind() const { return TestKind(m_kind->currentData().toString()); }
    const Test* testToGoOnWith() const;
    void doMain();
    /// Missing if the user cancels.
    std::optional<LabSubject> startOrder();
    /// After a start that came to nothing. `before` is the order as it was, and an earlier start of today stands.
    void giveUpStart(const OrderLine& before);
    void putBackToWaiting();
    void startHere();
    void startOnNdd();
    void change(bool (*dialog)(QWidget*, Clinic&, const OrderLine&));

    Workspace& m_workspace;
    LiveScreens m_screens;
    std::optional<TodayRow> m_row;
    QLabel* m_name = newParagraph("orderPatient", "title");
    QLabel* m_person = newParagraph("orderPerson", "quiet");
    QLabel* m_ordered = newParagraph("orderedTests", "finding");
    QLabel* m_notice = newParagraph("orderNotice", "notice");
    QLabel* m_facts = newParagraph("orderFacts");
    QComboBox* m_kind = new QComboBox;
    QPushButton* m_main;
    QPushButton* m_ndd;
    QPushButton* m_open;
    QPushButton* m_attach;
    QPushButton* m_putBack;
    QPushButton* m_close;
};

} // namespace pulmo::ui
