#pragma once

#include "devices/record_system/OutboxSender.h"
#include "reports/exchange/Findings.h"
#include "reports/exchange/FollowUps.h"
#include "tests/exchange/ExchangeFixture.h"

namespace pulmo::test {

/// By code.
using HeldValues = QMap<QString, double>;

/// A hospital on python-hl7 and Medplum's FHIR router, each of which keeps what it is sent in a file.
class ReceiversFixture : public ExchangeFixture {
protected:
    void startHospital(const QStringList& orderPort = {})
    {
        hospital.reset();
        const QStringList call{PULMO_SOURCE_DIR "/tests/peers/hospital.py", QString::number(hl7Port), hospitalFolder};
        hospital.emplace(python, call + orderPort, hospitalFolder + "/log");
        hospital->awaitWords("listening");
    }

    void startFhirServer()
    {
        fhirServer.reset();
        const QStringList call{PULMO_SOURCE_DIR "/tests/peers/fhir-server.cjs", QString::number(fhirPort), fhirFolder};
        fhirServer.emplace("node", call, fhirFolder + "/log");
        fhirServer->awaitWords("listening");
    }

    ExchangeSettings fhirSettings() const
    {
        ExchangeSettings settings;
        settings.fhirUrl = QString("http://127.0.0.1:%1/r4").arg(fhirPort);
        settings.fhirIdentifierSystem = "urn:oid:1.2";
        return settings;
    }

    ExchangeSettings settingsForBoth() const
    {
        ExchangeSettings settings = fhirSettings();
        settings.hl7Address = QString("127.0.0.1:%1").arg(hl7Port);
        return settings;
    }

    void setFhirOptions(const QJsonObject& options) const
    {
        writeFile(fhirFolder + "/options.json", QJsonDocument(options).toJson());
    }

    /// What a workstation does by itself, but with no wait between tries. Returns how many messages followed up.
    int exchangeNow()
    {
        const auto always = [] { return true; };
        FollowUps followUps;
        const int queued = followUps.queueDue(clinic, always);
        EXPECT_THAT(followUps.problems(), testing::IsEmpty());
        for (const OutboxLine& line : Outbox(clinic).lines(0)) {
            if (line.outgoing.isOpen()) {
                Outbox(clinic).tryAgain(line.outgoing.id);
            }
        }
        deliverDue(clinic, always);
        return queued;
    }

    static QJsonDocument jsonIn(const QString& file)
    {
        return QFile::exists(file) ? QJsonDocument::fromJson(readAll(file)) : QJsonDocument();
    }

    QJsonDocument hospitalRecord() const { return jsonIn(hospitalFolder + "/record.json"); }
    QJsonValue filedResult(const QString& number, const QString& test) const
    {
        return hospitalRecord()["results"][number + ' ' + test];
    }

    HeldValues valuesInHospital(const QString& number, const QString& test) const
    {
        HeldValues values;
        const QJsonObject filed = filedResult(number, test)["values"].toObject();
        for (auto value = filed.begin(); value != filed.end(); ++value) {
            values[value.key()] = value->toString().toDouble();
        }
        return values;
    }

    std::vector<QJsonValue> onServer(const char* type) const
    {
        std::vector<QJsonValue> resources;
        for (const auto& item : jsonIn(fhirFolder + "/resources.json").array()) {
            if (const QJsonValue resource = item; resource["resourceType"] == type) {
                resources.push_back(resource);
            }
        }
        return resources;
    }

    /// Every value that is not entered in error, whether a report lists it or not. A code must be there once.
    HeldValues valuesOnServer(const QString& number) const
    {
        QStringList subjects;
        for (const QJsonValue& person : onServer("Patient")) {
            if (person["identifier"][0]["value"] == number) {
                subjects << "Patient/" + person["id"].toString();
            }
        }
        HeldValues values;
        for (const QJsonValue& one : onServer("Observation")) {
            if (subjects.contains(one["subject"]["reference"].toString()) && one["status"] != "entered-in-error") {
                const QString code = one["code"]["coding"][0]["code"].toString();
                EXPECT_FALSE(values.contains(code)) << code.toStdString();
                values[code] = one["valueQuantity"]["value"].toDouble(NAN);
            }
        }
        return values;
    }

    HeldValues currentValues(const QString& test)
    {
        HeldValues values;
        for (const Finding& finding : findingsOf(clinic.open(test), {}).values) {
            values[finding.coding.code] = finding.written(finding.value).toDouble();
        }
        return values;
    }

    /// The blows after a bronchodilator of `preAndPost`.
    static void setLaterTrials(Clinic& user, const QString& test, Stage stage)
    {
        const std::vector<Trial> trials = user.open(test).review.test.trials;
        for (std::size_t i = 3; i < trials.size(); ++i) {
            user.moveTrial(test, trials[i].id, stage);
        }
    }

    Clinic& doctor()
    {
        if (!physician) {
            addAccount("doc", {AccountRole::Physician});
            physician.emplace(signIn("doc"));
        }
        return *physician;
    }

    void sign(const QString& test) { signAndDispatch(doctor(), doctor().open(test).review.test); }

    int hl7Port = freePort();
    int fhirPort = freePort();
    QString hospitalFolder = newFolder("hospital");
    QString fhirFolder = newFolder("fhir");
    std::optional<RunningProgram> hospital;
    std::optional<RunningProgram> fhirServer;
    std::optional<Clinic> physician;
};

} // namespace pulmo::test
