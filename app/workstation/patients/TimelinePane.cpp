#include "app/workstation/patients/TimelinePane.h"

#include "app/workstation/patients/VisitDialog.h"
#include "app/workstation/widgets/EntryList.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/visits/Visits.h"
#include "reports/wording/Names.h"
#include "reports/wording/VisitText.h"

#include <QAbstractItemView>
#include <QComboBox>

namespace pulmo::ui {

QComboBox* newPlaceChoice(const char* name)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(Text::tr("Where the tests were done"));
    box->addItem(Text::tr("Clinic and home"));
    box->addItem(Text::tr("Clinic"), static_cast<int>(TestPlace::Clinic));
    box->addItem(Text::tr("Home"), static_cast<int>(TestPlace::Home));
    return box;
}

std::optional<TestPlace> placeIn(const QComboBox* box)
{
    const QVariant chosen = box->currentData();
    return chosen.isValid() ? std::optional(static_cast<TestPlace>(chosen.toInt())) : std::nullopt;
}

TimelinePane::TimelinePane(Workspace& workspace)
    : m_workspace(workspace), m_place(newPlaceChoice("timelinePlace")), m_kind(new QComboBox),
      m_editVisit(newButton(tr("Visit details…"), "editVisit", {}, "compact"))
{
    m_kind->setObjectName("timelineKind");
    m_kind->setAccessibleName(tr("Kind of test"));
    m_kind->view()->setMinimumWidth(220);
    m_editVisit->setToolTip(tr("The indication, smoking, medication and comment of the selected test's visit"));
    QLabel* heading = newLabel(tr("Timeline"), "heading");
    heading->setContentsMargins(6, 0, 0, 0);
    auto* filters = new QHBoxLayout;
    for (QComboBox* box : {m_place, m_kind}) {
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->setStyleSheet("font-size: 11px");
        filters->addWidget(box, box == m_place ? 6 : 5);
        connect(box, &QComboBox::currentIndexChanged, this, &TimelinePane::applyFilter);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(newHeadingBar(heading, {m_editVisit}));
    layout->addLayout(filters);
    layout->addWidget(m_list, 1);
    if (!workspace.clinic().has(Right::RunTests)) {
        m_editVisit->hide();
    }

    m_list->onToggle = [this](const QString& testId) { toggle(testId); };
    connect(m_list, &QListWidget::itemSelectionChanged, this, [this] {
        offerVisit();
        emit currentChanged();
    });
    connect(m_editVisit, &QPushButton::clicked, this, [this] {
        if (const TimelineGroup* visit = groupOf(currentId())) {
            editVisit(this, m_workspace, QString(m_patientId), visit->last);
        }
    });
}

void TimelinePane::load(const QString& patientId, const QString& testId)
{
    const bool isAnotherPatient = std::exchange(m_patientId, patientId) != patientId;
    m_tests.clear();
    m_visits.clear();
    m_signed.clear();
    if (!patientId.isEmpty()) {
        guarded(this, [&] {
            Clinic& clinic = m_workspace.clinic();
            m_tests = clinic.testsOf(patientId);
            m_signed = PatientAdmin(clinic).signedAmong(m_tests);
            if (clinic.may(Right::SeeResults, patientId)) {
                m_visits = Visits(clinic).of(patientId);
            }
        });
    }
    const QSignalBlocker quietPlace(m_place);
    const QSignalBlocker quietKind(m_kind);
    offerKinds();
    const bool isHidden = std::ranges::any_of(
        m_tests, [&](const TestEntry& entry) { return entry.test.id == testId && !filter().admits(entry.test); });
    // A filter that stayed on would hide another patient's tests unnoticed.
    if (isAnotherPatient || isHidden) {
        m_place->setCurrentIndex(0);
        m_kind->setCurrentIndex(0);
        m_opened.clear();
    }
    showRows(testId);
}

void TimelinePane::offerKinds()
{
    const QVariant chosen = m_kind->currentData();
    std::set<TestKind> families;
    for (const TestEntry& entry : m_tests) {
        families.insert(familyOf(entry.test));
    }
    m_kind->clear();
    m_kind->addItem(tr("All kinds"));
    for (const KindDefinition* kind : allKinds()) {
        if (families.contains(kind->kind())) {
            m_kind->addItem(kind->name(), kind->kind().key());
        }
    }
    m_kind->setCurrentIndex(std::max(0, m_kind->findData(chosen)));
    m_kind->setEnabled(!m_tests.empty());
    m_place->setEnabled(!m_tests.empty());
}

TimelineFilter TimelinePane::filter() const
{
    TimelineFilter chosen{placeIn(m_place)};
    if (m_kind->currentIndex() > 0) {
        chosen.family = TestKind(m_kind->currentData().toString());
    }
    return chosen;
}

void TimelinePane::applyFilter()
{
    const QString before = currentId();
    m_opened.clear();
    m_groups = groupTimeline(m_tests, filter());
    // Whoever asks for home tests alone wants to see them.
    if (filter().place == TestPlace::Home && !m_groups.empty()) {
        m_opened << m_tests[m_groups.front().entries.front()].test.id;
    }
    showRows(before);
    if (currentId() != before) {
        emit currentChanged();
    }
}

void TimelinePane::showRows(const QString& testId)
{
    m_groups = groupTimeline(m_tests, filter());
    if (const TimelineGroup* group = groupOf(testId);
        group != nullptr && m_tests[group->entries.front()].test.id != testId) {
        m_opened << testId;
    }
    std::vector<TimelineList::Row> rows;
    for (const TimelineGroup& group : m_groups) {
        if (group.place == TestPlace::Clinic) {
            addVisitRows(rows, group);
        } else {
            addHomeRows(rows, group);
        }
    }
    const QString whyEmpty = m_tests.empty() ? tr("No tests yet.") : tr("No test matches the filter.");
    m_list->setEmptyText(m_patientId.isEmpty() ? QString() : whyEmpty);
    m_list->present(rows, testId);
    offerVisit();
}

TimelineList::Row TimelinePane::rowOf(const TestEntry& entry) const
{
    const Test& test = entry.test;
    const EntryList::Entry listed = entryOf(entry);
    TimelineList::Row row{test.id, kindOf(familyOf(test)).name(), listed.aside, listed.detail, listed.struckOut};
    if (test.atHome) {
        row.title = listed.title;
        row.aside = test.withdrawn ? listed.aside : test.takenAt.time.toString("HH:mm");
    }
    if (m_signed.contains(test.id)) {
        row.aside = tr("signed");
    }
    return row;
}

void TimelinePane::addVisitRows(std::vector<TimelineList::Row>& rows, const TimelineGroup& group) const
{
    const std::size_t first = rows.size();
    for (const std::size_t entry : group.entries) {
        rows.push_back(rowOf(m_tests[entry]));
    }
    TimelineList::Row& top = rows[first];
    top.heading = formatDate(group.last);
    // A typed result may be another laboratory's.
    if (!std::ranges::all_of(group.entries, [this](std::size_t entry) { return m_tests[entry].test.isTyped(); })) {
        top.headingAside = tr("Clinic visit");
    }
    if (const auto visit = std::ranges::find(m_visits, group.last, &Visit::day); visit != m_visits.end()) {
        QStringList lines;
        for (const LabelledLine& line : visitLines(visit->details)) {
            lines << line.label + ": " + line.text;
        }
        top.toolTip = lines.join('\n');
        if (const std::optional<Indication>& indication = visit->details.indication) {
            top.headingAside = nameOf(*indication);
        }
    }
}

void TimelinePane::addHomeRows(std::vector<TimelineList::Row>& rows, const TimelineGroup& group) const
{
    const std::size_t first = rows.size();
    const TestEntry& latest = m_tests[group.entries.front()];
    if (group.entries.size() == 1) {
        rows.push_back(rowOf(latest));
    } else if (isOpen(group)) {
        for (const std::size_t entry : group.entries) {
            rows.emplace_back(rowOf(m_tests[entry])).fold = TimelineList::Fold::Open;
        }
    } else {
        TimelineList::Row& folded = rows.emplace_back(rowOf(latest));
        folded.fold = TimelineList::Fold::Closed;
        folded.title = tr("%n tests", nullptr, static_cast<int>(group.entries.size()));
        folded.aside = latest.test.withdrawn ? tr("latest withdrawn") : tr("latest %1").arg(formatDate(group.last));
        folded.struckOut = false;
        folded.toolTip = tr("Click the heading, or press the right arrow, to list them.");
    }
    rows[first].heading = tr("Home, %1").arg(describeMonths(group.first, group.last));
}

bool TimelinePane::isOpen(const TimelineGroup& group) const
{
    return std::ranges::any_of(group.entries,
                               [&](std::size_t entry) { return m_opened.contains(m_tests[entry].test.id); });
}

const TimelineGroup* TimelinePane::groupOf(const QString& testId) const
{
    for (const TimelineGroup& group : m_groups) {
        if (std::ranges::any_of(group.entries, [&](std::size_t entry) { return m_tests[entry].test.id == testId; })) {
            return &group;
        }
    }
    return nullptr;
}

void TimelinePane::toggle(const QString& testId)
{
    const TimelineGroup* group = groupOf(testId);
    if (group == nullptr) {
        return;
    }
    const QString before = currentId();
    const QString latest = m_tests[group->entries.front()].test.id;
    if (isOpen(*group)) {
        for (const std::size_t entry : group->entries) {
            m_opened.remove(m_tests[entry].test.id);
        }
    } else {
        m_opened << latest;
    }
    showRows(latest);
    if (currentId() != before) {
        emit currentChanged();
    }
}

void TimelinePane::offerVisit()
{
    const TimelineGroup* group = groupOf(currentId());
    m_editVisit->setEnabled(group != nullptr && group->place == TestPlace::Clinic);
}

} // namespace pulmo::ui
