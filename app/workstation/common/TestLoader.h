#pragma once

#include "core/clinic/Clinic.h"

#include <QObject>
#include <QThread>
#include <QTimer>

#include <atomic>
#include <future>

namespace pulmo::ui {

/// What the window knows of one test. While it loads, or for a patient without tests, that is only the patient.
struct LoadedTest {
    std::optional<Patient> patient;
    std::optional<Test> outline; ///< All that a user gets who may not see results.
    std::optional<CaseFile> file;
    std::vector<Alert> openAlerts; ///< The most urgent first. Only for the patient's physician.
    QString failure;
};

/// Reads and analyses tests on a thread of its own. Only the latest request is ever answered.
class TestLoader : public QObject {
    Q_OBJECT

public:
    using Receiver = std::function<void(const LoadedTest&)>;

    TestLoader(QObject* parent, SessionToken sessionToken, Receiver receiver);
    ~TestLoader() override;

    /// A quick answer is waited for, so that nothing flashes. Returns whether it has been given.
    bool request(const QString& patientId, const QString& testId);
    void cancel();
    bool isLoading() const { return m_answer.valid(); }
    /// Gives the answer now, however long it takes. The window stays painted, and takes no input.
    void finish();
    /// Reads a test afresh, and waits for it in the same way. Throws Error.
    CaseFile open(const QString& testId);

private:
    Clinic& workersClinic();
    LoadedTest load(const QString& patientId, const QString& testId);
    bool isAnswered() const;
    void deliverUnlessCovered();
    void deliver();

    SessionToken m_sessionToken;
    Receiver m_receiver;
    std::future<LoadedTest> m_answer;
    std::atomic<int> m_latest = 0;
    QTimer m_retry;
    QThread m_thread;
    QObject m_worker;
    std::optional<Clinic> m_clinic; ///< Made, used and closed on that thread.
};

/// Whether any test in the window is still on its way.
bool isLoadingTest(const QObject& window);

} // namespace pulmo::ui
