#include "core/clinic/monitoring/Correspondence.h"
#include "tests/server/ServerFixture.h"

#include <QStandardPaths>
#include <unistd.h>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Headless Chromium at a phone's width, through WebDriver.
class Chromium {
public:
    Chromium(const QTemporaryDir& folder, const QString& microphone)
        : m_driver("chromedriver", {QString("--port=%1").arg(m_port)}, folder.filePath("driver.log"))
    {
        m_driver.awaitWords("started successfully");
        QStringList flags{"--headless",
                          "--disable-gpu",
                          "--disable-quic",
                          "--no-first-run",
                          "--disable-background-networking",
                          "--disable-component-update",
                          "--disable-sync",
                          "--disable-dev-shm-usage",
                          "--no-proxy-server",
                          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                          "--user-data-dir=" + folder.filePath("profile"),
                          "--use-fake-ui-for-media-stream",
                          "--use-fake-device-for-media-stream",
                          "--use-file-for-fake-audio-capture=" + microphone + "%noloop"};
        if (geteuid() == 0) {
            flags << "--no-sandbox";
        }
        const QJsonObject options{
            {"binary", QStandardPaths::findExecutable("chromium")},
            {"args", QJsonArray::fromStringList(flags)},
            {"mobileEmulation",
             QJsonObject{{"deviceMetrics", QJsonObject{{"width", 360}, {"height", 740}, {"pixelRatio", 1}}}}}};
        m_session +=
            '/' +
            post({}, {{"capabilities",
                       QJsonObject{{"alwaysMatch", QJsonObject{{"goog:chromeOptions", options},
                                                               {"goog:loggingPrefs",
                                                                QJsonObject{{"browser", "SEVERE"}}}}}}}})["sessionId"]
                .toString();
    }

    ~Chromium()
    {
        errorOf([this] { m_client.call("DELETE", m_session); });
    }
    Chromium(const Chromium&) = delete;
    Chromium& operator=(const Chromium&) = delete;

    void open(const QString& url) { post("/url", {{"url", url}}); }
    void click(const QString& selector) { post(element(selector) + "/click", {}); }
    void type(const QString& selector, const QString& text) { post(element(selector) + "/value", {{"text", text}}); }
    QJsonValue evaluate(const QString& expression)
    {
        return post("/execute/sync", {{"script", "return " + expression}, {"args", QJsonArray()}});
    }
    QString errors() { return QJsonDocument(post("/se/log", {{"type", "browser"}}).toArray()).toJson(); }

    /// Waits for the words, and checks that the page fits the phone.
    void expect(const QString& words)
    {
        QString text;
        comesTrue([&] {
            errorOf([&] {
                text = evaluate("document.readyState == 'complete' ? document.body.innerText : ''").toString();
            }); // It may be between pages.
            return text.contains(words);
        });
        if (!text.contains(words)) {
            throw Error(QString("The page never said \"%1\": %2").arg(words, text));
        }
        EXPECT_LE(evaluate("document.documentElement.scrollWidth").toInt(), 360) << words.toStdString();
    }

private:
    QJsonValue post(const QString& path, const QJsonObject& body)
    {
        const HttpAnswer answer = m_client.call("POST", m_session + path, {{"Content-Type", "application/json"}},
                                                QJsonDocument(body).toJson());
        if (answer.status != 200) {
            throw Error(answer.body.left(600));
        }
        return QJsonDocument::fromJson(answer.body)["value"];
    }

    QString element(const QString& selector)
    {
        return "/element/" +
               post("/element", {{"using", "css selector"}, {"value", selector}})["element-6066-11e4-a52e-4f735466cecf"]
                   .toString();
    }

    int m_port = freePort();
    RunningProgram m_driver;
    HttpClient m_client{QString("http://127.0.0.1:%1").arg(m_port)};
    QString m_session = "/session";
};

using Browser = ServerFixture;

} // namespace

TEST_F(Browser, APatientSignsInReadsResultsAndDoesThePhoneTestThroughAnOutage)
{
    const Patient patient = addPatient("100", "<img src=x onerror=alert(1)>");
    take(curves({1, 0.99, 0.98}), patient.id);
    addAccount("self", {AccountRole::Patient}, patient.id);
    Correspondence(clinic).askForTests(patient.id, 1);
    serve();
    // Each differs, since the server takes a repeated sound for a copy.
    auto nextBlow = [this, seed = 0U]() mutable {
        return writeFile(
            folder.filePath("microphone.wav"),
            encodeWav(simulateBlowSound({.ratio = 0.71, .rateHz = 48000, .seed = ++seed, .quietBeforeS = 3}), false));
    };
    Chromium phone(folder, nextBlow());
    const auto signInAsSelf = [&] {
        phone.expect("User name");
        phone.type("[name=login]", "self");
        phone.type("[name=password]", testPassword);
        phone.click("main button");
        phone.expect("<img src=x onerror=alert(1)>");
    };
    phone.open(url());
    phone.expect("Lung function at home");
    phone.click("main .button");
    signInAsSelf();
    phone.click(".list a");
    phone.expect("4.40");
    EXPECT_EQ(phone.evaluate("[...document.images].filter(image => image.naturalWidth > 0).length"), 2);
    phone.click("main a");
    phone.expect("has been due");
    phone.click("#request a");
    phone.expect("10 cm");
    phone.evaluate("(ask => navigator.mediaDevices.getUserMedia = async wanted => { const stream = await ask(wanted); "
                   "window.granted = stream.getTracks()[0].getSettings(); return stream; "
                   "})(navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices)) && 0");
    for (const char* count : {"1 / 3", "2 / 3"}) {
        phone.click("#record");
        phone.expect(count);
        nextBlow();
    }
    EXPECT_EQ(phone.evaluate("[granted.autoGainControl, granted.noiseSuppression, granted.echoCancellation].join()"),
              "false,false,false");
    EXPECT_THAT(phone.errors(), testing::Not(Says("message")));

    phone.click("#record");
    phone.expect("Blow!");
    daemon->crash();
    phone.expect("need not blow again");
    serve();
    phone.click("#send");
    phone.expect("no longer signed in");
    phone.open(url() + "/phone-test");
    signInAsSelf();
    phone.click("#request a");
    phone.expect("need not blow again");
    phone.click("#send");
    phone.expect("FEV1/FVC by sound: 0.");

    const TestEntry entry = clinic.testsOf(patient.id).at(0);
    EXPECT_EQ(entry.summary.trialCount, 3) << entry.test.notes.join(' ').toStdString();
    EXPECT_NEAR(entry.summary.stages.pre.best[soundRatioKey].value(), 0.71, 0.06);
    EXPECT_EQ(clinic.testsOf(patient.id).size(), 2U);
}
