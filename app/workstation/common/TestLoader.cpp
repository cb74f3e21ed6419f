#include "app/workstation/common/TestLoader.h"

#include "app/workstation/common/Background.h"

#include <QApplication>

namespace pulmo::ui {
namespace {

std::vector<Alert> openAlertsOf(const CaseFile& file)
{
    const QDate today = QDate::currentDate();
    std::vector<Alert> alerts = file.alertsBy(today);
    std::erase_if(alerts, [&](const Alert& alert) { return alert.episode.ended && !isPending(alert, today); });
    std::ranges::stable_sort(alerts, comesBefore);
    std::stable_partition(alerts.begin(), alerts.end(), [&](const Alert& alert) { return isPending(alert, today); });
    return alerts;
}

} // namespace

TestLoader::TestLoader(QObject* parent, SessionToken sessionToken, Receiver receiver)
    : QObject(parent), m_sessionToken(std::move(sessionToken)), m_receiver(std::move(receiver))
{
    m_retry.setSingleShot(true);
    m_retry.setInterval(50);
    connect(&m_retry, &QTimer::timeout, this, &TestLoader::deliverUnlessCovered);
    m_worker.moveToThread(&m_thread);
    m_thread.start();
}

TestLoader::~TestLoader()
{
    cancel();
    QMetaObject::invokeMethod(&m_worker, [this] {
        m_clinic.reset();
        m_thread.quit();
    });
    m_thread.wait();
}

bool TestLoader::request(const QString& patientId, const QString& testId)
{
    // Each request has a promise of its own, so an earlier one's answer has nowhere to go.
    const auto promise = std::make_shared<std::promise<LoadedTest>>();
    m_answer = promise->get_future();
    QMetaObject::invokeMethod(&m_worker, [this, promise, patientId, testId, number = ++m_latest] {
        // One that was passed over is not read, and so not audited as seen.
        if (number == m_latest) {
            promise->set_value(load(patientId, testId));
            QMetaObject::invokeMethod(this, &TestLoader::deliverUnlessCovered);
        }
    });
    constexpr std::chrono::milliseconds unnoticed(60);
    if (m_answer.wait_for(unnoticed) != std::future_status::ready) {
        return false;
    }
    deliver();
    return true;
}

void TestLoader::cancel()
{
    ++m_latest;
    m_answer = {};
}

void TestLoader::finish()
{
    waitWithoutInput([this] { return !isLoading() || isAnswered(); });
    if (isLoading()) {
        deliver();
    }
}

CaseFile TestLoader::open(const QString& testId)
{
    const auto task =
        std::make_shared<std::packaged_task<CaseFile()>>([this, testId] { return workersClinic().open(testId); });
    std::future<CaseFile> file = task->get_future();
    QMetaObject::invokeMethod(&m_worker, [task] { (*task)(); });
    waitWithoutInput([&] { return file.wait_for(std::chrono::seconds(0)) == std::future_status::ready; });
    return file.get();
}

Clinic& TestLoader::workersClinic()
{
    return m_clinic ? *m_clinic : m_clinic.emplace(m_sessionToken);
}

LoadedTest TestLoader::load(const QString& patientId, const QString& testId)
{
    LoadedTest loaded;
    try {
        Clinic& clinic = workersClinic();
        if (const std::vector<Patient> found = clinic.findPatients(patientId); !found.empty()) {
            loaded.patient = found.front();
        }
        if (!clinic.may(Right::SeeResults, patientId)) {
            loaded.outline = clinic.outline(testId);
            return loaded;
        }
        const CaseFile& file = loaded.file.emplace(clinic.open(testId));
        // The name goes with the data, even if the test has just been given to someone else.
        loaded.patient = file.patient;
        loaded.outline = file.review.test;
        if (file.care) {
            loaded.openAlerts = openAlertsOf(file);
        }
    } catch (const std::exception& error) {
        loaded.file.reset();
        loaded.failure = QString::fromUtf8(error.what());
    }
    return loaded;
}

bool TestLoader::isAnswered() const
{
    return m_answer.valid() && m_answer.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
}

/// A dialog or a menu was opened on what is shown now.
void TestLoader::deliverUnlessCovered()
{
    if (!isAnswered()) {
        return;
    }
    if (QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr) {
        m_retry.start();
    } else {
        deliver();
    }
}

void TestLoader::deliver()
{
    m_receiver(m_answer.get());
}

bool isLoadingTest(const QObject& window)
{
    return std::ranges::any_of(window.findChildren<TestLoader*>(), &TestLoader::isLoading);
}

} // namespace pulmo::ui
