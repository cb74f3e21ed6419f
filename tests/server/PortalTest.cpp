#include "app/server/Sessions.h"
#include "core/archive/CheckedRows.h"
#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "core/clinic/monitoring/SymptomDiary.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/tests/Interpretations.h"
#include "core/clinic/visits/Visits.h"
#include "core/formats/sound/SoundTest.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "reports/exchange/SignedResult.h"
#include "tests/server/ServerFixture.h"

#include <QRegularExpression>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Keeps its cookie and its token, as a browser would.
class Visitor {
public:
    explicit Visitor(const QString& url) : m_client(url) {}

    HttpAnswer call(const QByteArray& method, const QString& path, const QByteArray& body = {},
                    QMap<QByteArray, QByteArray> headers = {})
    {
        headers["Cookie"] = cookie;
        headers["Content-Type"] = "application/x-www-form-urlencoded";
        HttpAnswer answer = m_client.call(method, path, headers, body);
        cookie = answer.headers.value("set-cookie", cookie).split(';').first();
        const QString found = QRegularExpression("name=\"csrf\" value=\"(\\w+)").match(answer.body).captured(1);
        token = found.isEmpty() ? token : found.toUtf8();
        return answer;
    }

    HttpAnswer get(const QString& path) { return call("GET", path); }
    HttpAnswer post(const QString& path, const QByteArray& fields)
    {
        return call("POST", path, fields + "&csrf=" + token);
    }

    int signIn(const QString& login, const QString& password = testPassword)
    {
        get("/sign-in");
        const int status =
            post("/sign-in", "login=" + login.toUtf8() + "&password=" + password.toUtf8().replace(' ', '+')).status;
        if (status == 303) {
            get(get("/home").headers["location"]);
        }
        return status;
    }

    QByteArray cookie;
    QByteArray token;

private:
    HttpClient m_client;
};

class Portal : public ServerFixture {
protected:
    Portal()
    {
        PatientAdmin(clinic).setPhysicians(patient.id, {addAccount("doctor", {AccountRole::Physician}).id}, {});
        addAccount("self", {AccountRole::Patient}, patient.id);
        serve();
    }

    Patient patient = addPatient("100", "<script>alert(1)</script>%1", "\"><img src=x>");
    QString testId = take(curves({1, 0.99}), patient.id).test.id;
};

} // namespace

TEST_F(Portal, NoRouteGivesAPatientsDataToAnybodyElse)
{
    addAccount("other", {AccountRole::Patient}, addPatient("200", "Other").id);
    addAccount("colleague", {AccountRole::Physician, AccountRole::Lab, AccountRole::Technical});
    addAccount("lab", {AccountRole::Lab});
    addAccount("technician", {AccountRole::Technical});
    Correspondence(clinic).send(patient.id, "Private advice");
    HomeDevices(clinic).addPhone(patient.id, false);
    const QString trayId = take(curves({0.7})).test.id;
    const QStringList own{"/patients/" + patient.id, "/tests/" + testId, "/tests/" + testId + "/report.pdf"};
    for (const QString login : {"", "other", "colleague", "lab", "technician", "self", "doctor"}) {
        SCOPED_TRACE(login.toStdString());
        const bool mayRead = login == "self" || login == "doctor";
        const int hidden = login.isEmpty() ? 303 : 404;
        Visitor visitor(url());
        ASSERT_TRUE(login.isEmpty() || visitor.signIn(login) == 303);
        for (const QString& page : own) {
            EXPECT_EQ(visitor.get(page).status, mayRead ? 200 : hidden) << page.toStdString();
        }
        for (const QString& page : QStringList{"/tests/" + trayId, "/tests/" + newId(), "/patients/" + newId(),
                                               "/patients/100", "/tests/" + trayId + "/report.pdf"}) {
            EXPECT_EQ(visitor.get(page).status, hidden) << page.toStdString();
        }
        QByteArray seen = visitor.post("/patients", "words=100").body;
        for (const QString& page : own + QStringList{"/", "/patients", "/units", "/phone-test", "/health"}) {
            seen += visitor.get(page).body;
        }
        for (const QString& secret : QStringList{"alert(1)", patient.id, testId, "Private advice", "4.40"}) {
            EXPECT_EQ(seen.contains(secret.toUtf8()), mayRead) << secret.toStdString();
        }
        EXPECT_FALSE(seen.contains("<script>alert") || seen.contains("<img src=x>"));
        EXPECT_EQ(seen.contains("PHONE-"), !login.isEmpty() && login != "self" && login != "other");
        visitor.post(own[0] + "/messages", "text=From+" + login.toUtf8());
    }
    EXPECT_EQ(Correspondence(clinic).of(patient.id).messages.size(), 2U);
    EXPECT_EQ(Correspondence(clinic).of(patient.id).messages.at(0).remark.text, "From doctor");
    QStringList trail;
    for (const AuditLine& line : AuditTrail(clinic).search({.patientId = patient.id})) {
        trail << keyText(line.entry.action) + ' ' + line.who;
    }
    EXPECT_THAT(trail, testing::IsSupersetOf(
                           {"view Dr self (self)", "export Dr self (self)", "refused Dr colleague (colleague)"}));
    EXPECT_FALSE(daemon->log().contains(patient.id) || daemon->log().contains(testId));
}

TEST_F(Portal, OnlyThePatientKeepsTheDiaryAndALaterEntryCorrectsAnEarlierOne)
{
    const QDate today = QDate::currentDate();
    const auto entry = [&](int daysAgo, const QByteArray& answers) {
        return "day=" + today.addDays(-daysAgo).toString(Qt::ISODate).toUtf8() + '&' + answers;
    };
    Visitor self(url());
    ASSERT_EQ(self.signIn("self"), 303);
    ASSERT_EQ(self.get("/diary").status, 200);
    EXPECT_EQ(self.post("/diary", entry(0, "symptoms=severe&woke=yes&puffs=40")).status, 303);
    EXPECT_EQ(self.post("/diary", entry(1, "symptoms=none&woke=no&puffs=")).status, 303);
    EXPECT_EQ(self.post("/diary", entry(0, "symptoms=mild&woke=yes&puffs=4")).status, 303);
    for (const QByteArray& wrong :
         {entry(3, "symptoms=mild&woke=no"), entry(-1, "symptoms=mild&woke=no"), entry(0, "woke=no"),
          entry(0, "symptoms=mild&woke=no&puffs=61"), entry(0, "symptoms=mild&woke=no&puffs=two")}) {
        EXPECT_EQ(self.post("/diary", wrong).status, 400) << wrong.toStdString();
    }
    Visitor doctor(url());
    ASSERT_EQ(doctor.signIn("doctor"), 303);
    EXPECT_EQ(doctor.post("/diary", entry(0, "symptoms=none&woke=no")).status, 404);

    const std::vector<SymptomDay> diary = SymptomDiary(clinic).of(patient.id);
    ASSERT_EQ(diary.size(), 2U);
    EXPECT_FALSE(diary[0].relieverPuffs);
    EXPECT_EQ(diary[1].relieverPuffs, 4);
    EXPECT_EQ(PatientAdmin(clinic).dossier(patient.id).diary.size(), 3U);
    EXPECT_THAT(
        doctor.get("/patients/" + patient.id).body,
        Says("Filled in on 2 of the last 28 days. Days with symptoms: 1, of which severe: 0. Nights woken: 1."));
    addAccount("lab", {AccountRole::Lab});
    EXPECT_TRUE(Clinic(signIn("lab")).open(testId).diary.empty());
    EXPECT_EQ(Clinic(signIn("doctor")).open(testId).diary, diary);
}

TEST_F(Portal, TestsAreListedByVisitAndShowItsDetailsAsText)
{
    Visit visit{{}, patient.id, clinic.outline(testId).takenAt.date};
    visit.details = {.indication = Indication::Cough, .spo2Percent = 94, .technicalComment = "<b>Good</b> effort"};
    Visits(clinic).save(visit);
    Visitor self(url());
    ASSERT_EQ(self.signIn("self"), 303);
    EXPECT_THAT(self.get("/patients/" + patient.id).body, testing::AllOf(Says("Visit of "), Says("Chronic cough")));
    EXPECT_THAT(self.get("/tests/" + testId).body,
                testing::AllOf(Says("<dd>94 %</dd>"), Says("&lt;b&gt;Good&lt;/b&gt; effort")));
}

TEST_F(Portal, APostNeedsItsTokenAndASessionEndsWhenItShould)
{
    Visitor doctor(url());
    EXPECT_EQ(doctor.call("POST", "/sign-in", "login=doctor&password=correct+horse+staple").status, 403);
    ASSERT_EQ(doctor.signIn("doctor"), 303);
    const QString messages = "/patients/" + patient.id + "/messages";
    EXPECT_EQ(doctor.call("POST", messages, "text=Forged").status, 403);
    EXPECT_EQ(
        doctor.call("POST", messages, "text=Forged&csrf=" + doctor.token, {{"Sec-Fetch-Site", "cross-site"}}).status,
        403);
    EXPECT_EQ(doctor.post(messages, "text=%C5%BB+%3Cb%3E%2B%26").status, 303);
    EXPECT_THAT(doctor.get("/patients/" + patient.id).body, Says("Ż &lt;b&gt;+&amp;"));
    EXPECT_EQ(Correspondence(clinic).of(patient.id).messages.size(), 1U);
    EXPECT_THAT(doctor.get("/").headers["content-security-policy"], Says("default-src 'none'"));

    const QByteArray stolen = doctor.cookie;
    doctor.post("/sign-out", {});
    doctor.cookie = stolen;
    EXPECT_EQ(doctor.get("/patients").status, 303);
    ASSERT_EQ(doctor.signIn("doctor"), 303);
    Clinic atTheDesk(signIn("doctor"));
    Accounts(atTheDesk).changeOwnPassword(testPassword, "another long password");
    EXPECT_EQ(doctor.get("/patients").status, 303);

    int status = 0;
    for (int guess = 0; guess < 40 && status != 429; ++guess) {
        status = doctor.signIn(QString("nobody%1").arg(guess));
    }
    EXPECT_EQ(status, 429);

    server::Sessions sessions;
    const QDateTime noon({2026, 1, 1}, {12, 0}, Qt::UTC);
    const QString cookie = sessions.begin(clinic.sessionToken(), {}, noon);
    EXPECT_FALSE(sessions.use(cookie, noon.addSecs(1201)));
    for (int hourThirds = 1; hourThirds <= 37; ++hourThirds) {
        EXPECT_EQ(sessions.use(cookie, noon.addSecs(1200LL * hourThirds)).has_value(), hourThirds <= 36);
    }
}

TEST_F(Portal, ShowsTheSignedValuesWithALaterAnalysisBesideThem)
{
    Clinic(signIn("doctor")).sign(testId, [](const CaseFile&) { return QByteArray("%PDF as signed"); });
    Database database(path, Opening::Existing);
    updateChecked(database, "signatures",
                  {{"analysis_version", 1}, {"summary", R"({"pre": {"best": {"fev1_l": 2.5, "fvc_l": 3.125}}})"}},
                  "1 = 1", {});
    Visitor self(url());
    ASSERT_EQ(self.signIn("self"), 303);
    EXPECT_THAT(self.get("/patients/" + patient.id).body, Says("FEV1 2.50 L"));
    const QString page = QString(self.get("/tests/" + testId).body).replace(QRegularExpression("(<[^>]*>)+"), "|");
    EXPECT_THAT(page, Says("As signed|Analysed again|FVC|3.125 L|4.400 L"));
}

TEST_F(Portal, ShowsThePhysiciansTextOnceItIsSignedAndAsText)
{
    Clinic doctor(signIn("doctor"));
    const QString text = "FEV1 <b>low</b> for him";
    Interpretations(doctor).saveDraft(testId, patient.id, {text});
    const QByteArray automatic = automaticInterpretation(doctor.open(testId)).at(0).toUtf8();
    Visitor self(url());
    ASSERT_EQ(self.signIn("self"), 303);
    EXPECT_THAT(self.get("/tests/" + testId).body,
                testing::AllOf(Says(automatic.constData()), testing::Not(Says("for him"))));
    doctor.sign(
        testId, [](const CaseFile&) { return QByteArray("%PDF"); }, {},
        [&](const CaseFile& file) { return statementOf(file, text); });
    EXPECT_THAT(self.get("/tests/" + testId).body,
                testing::AllOf(Says("FEV1 &lt;b&gt;low&lt;/b&gt; for him"), testing::Not(Says(automatic.constData()))));
}

TEST_F(Portal, APatientGetsTheSignedReportAndSendsAPhoneTestOnce)
{
    Clinic(signIn("doctor")).sign(testId, [](const CaseFile&) { return QByteArray("%PDF as signed"); });
    Correspondence(clinic).askForTests(patient.id, 3);
    Visitor self(url());
    ASSERT_EQ(self.signIn("self"), 303);
    EXPECT_EQ(self.get("/tests/" + testId + "/report.pdf").body, "%PDF as signed");
    EXPECT_THAT(self.get("/patients/" + patient.id).body, Says("has been due"));

    const QByteArray silence = encodeWav({16000, std::vector<float>(64000)}, false);
    const auto send = [&](Visitor& visitor, const QList<QByteArray>& sounds) {
        return visitor.call("POST", "/api/v1/phone-tests", PhoneTest{"a", Timestamp::now(), sounds}.toJson(),
                            {{"Pulmo-Csrf", visitor.token}});
    };
    EXPECT_EQ(send(self, {silence}).status, 422);
    const QList<QByteArray> sounds{blowSound(0.5, 1), silence, blowSound(0.5, 2)};
    const HttpAnswer first = send(self, sounds);
    EXPECT_EQ(first.status, 201);
    EXPECT_EQ(send(self, sounds).body, first.body);
    Visitor doctor(url());
    doctor.signIn("doctor");
    EXPECT_EQ(send(doctor, sounds).status, 404);

    ASSERT_EQ(clinic.testsOf(patient.id).size(), 2U);
    const CaseFile file = clinic.openLatest(patient.id);
    EXPECT_EQ(file.review.test.trials.at(1).as<SoundBytes>(), sounds[2]);
    EXPECT_THAT(inWords(file.review.test.notes), testing::ElementsAre(Says("Recording 2 was left out")));
    EXPECT_NEAR(file.trend(*findParameter(soundRatioKey)).at(0).value.pre.value(), 0.5, 0.04);
    EXPECT_EQ(file.trend(parameterOf(Index::Fev1Fvc)).size(), 1U) << "the spirometry alone";
    EXPECT_TRUE(file.course().alerts().empty());
    EXPECT_THAT(self.get("/tests/" + file.review.test.id).body,
                testing::AllOf(Says("Experimental"), testing::Not(Says("(L)"))));

    const auto requestAfter = [&](int days) {
        return Correspondence(clinic).of(patient.id, QDate::currentDate().addDays(days)).request;
    };
    EXPECT_FALSE(requestAfter(2));
    EXPECT_EQ(requestAfter(5).value().issued, QDate::currentDate().addDays(3));
    EXPECT_EQ(requestAfter(6).value().issued, QDate::currentDate().addDays(6));
    PatientAdmin(clinic).erase(patient.id);
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
    EXPECT_EQ(self.get("/home").headers["location"], "/sign-in");
}

TEST_F(Portal, SpeaksTheBrowsersLanguage)
{
    serve();
    const QString polish =
        Visitor(url()).call("GET", "/sign-in", {}, {{"Accept-Language", "pl-PL,pl;q=0.9,en;q=0.5"}}).body;
    EXPECT_THAT(polish, testing::AllOf(Says("lang=\"pl\""), Says("Hasło"), testing::Not(Says("Password"))));
    EXPECT_THAT(QString(Visitor(url()).call("GET", "/sign-in", {}, {{"Accept-Language", "de"}}).body),
                Says("Password"));
}
