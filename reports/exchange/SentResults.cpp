#include "reports/exchange/SentResults.h"

#include "core/formats/messages/Gdt.h"
#include "core/formats/messages/Loinc.h"
#include "core/records/PhysicianText.h"
#include "reports/kinds/Presentation.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace pulmo {

namespace {

bool hasCode(const std::vector<Finding>& values, const Finding& wanted)
{
    return std::ranges::any_of(values, [&](const Finding& one) { return one.coding.code == wanted.coding.code; });
}

void addOnce(std::vector<Finding>& values, const Finding& finding)
{
    if (!hasCode(values, finding)) {
        values.push_back(
            {.coding = finding.coding, .shortName = finding.shortName, .isVitalSign = finding.isVitalSign});
    }
}

/// A signature's statement has these keys too.
Finding namedIn(const QJsonValue& json)
{
    Finding finding{.shortName = json["short_name"].toString(), .isVitalSign = json["vital_sign"].toBool()};
    finding.coding = {json["code"].toString(), json["name"].toString(), json["loinc"].toBool()};
    return finding;
}

QString digestOfValues(const Findings& findings)
{
    const Patient& patient = findings.patient;
    QStringList numbers;
    for (const Identifier& identifier : patient.identifiers) {
        numbers << identifier.value;
    }
    // A message may put another of them first.
    numbers.sort();
    QStringList facts{patient.name(), numbers.join('|'), patient.birthDate.toString(Qt::ISODate),
                      findings.test.takenAt.toIso()};
    for (const Finding& finding : findings.values) {
        facts << finding.coding.code << finding.written(finding.value) << finding.written(finding.lowerLimit)
              << finding.written(finding.upperLimit);
    }
    return QCryptographicHash::hash(facts.join('\n').toUtf8(), QCryptographicHash::Sha256).first(12).toHex();
}

QJsonObject statementIn(const EarlierMessage& message)
{
    return QJsonDocument::fromJson(message.stated.toUtf8()).object();
}

/// Before format 9 the codes of a message were not kept. They were today's, or those without a bronchodilator.
void addUnrecorded(std::vector<Finding>& values, Review review)
{
    const InLanguage ofCodes(Language::English);
    const auto addAll = [&] {
        for (const Finding& finding : presentationOf(review.test).findings(review)) {
            addOnce(values, finding);
        }
    };
    addAll();
    review.stages.post.reset();
    review.interrupter.stages.post.reset();
    review.response.reset();
    addAll();
    for (const auto& [code, name] : {std::pair{loincHeight, "Body height"}, {loincWeight, "Body weight"}}) {
        Finding finding{.isVitalSign = true};
        finding.coding = {code, name, true};
        addOnce(values, finding);
    }
}

std::vector<OrderReference> ordersIn(const QJsonObject& statement)
{
    std::vector<OrderReference> orders;
    for (const auto& item : statement["orders"].toArray()) {
        const QJsonValue json = item;
        OrderReference& order = orders.emplace_back();
        order.source = fromKeyText<OrderSource>(json["source"].toString()).value_or(OrderSource::Typed);
        order.placer = json["placer"].toVariant().toStringList();
        order.service = json["service"].toVariant().toStringList();
        order.gdtUid = json["gdt_uid"].toString();
    }
    return orders;
}

} // namespace

QString carrierOf(const EarlierMessage& message)
{
    return statementIn(message).value("carrier").toString();
}

bool carriesPdf(const EarlierMessage& message)
{
    return statementIn(message).value("pdf").toBool();
}

QStringList visitTestsOf(const EarlierMessage& message)
{
    return statementIn(message).value("visit_tests").toVariant().toStringList();
}

std::optional<Patient> addresseeOf(const EarlierMessage& message)
{
    const QJsonValue json = statementIn(message).value("addressee");
    if (json["number"].toString().isEmpty()) {
        return std::nullopt;
    }
    Patient patient;
    patient.id = message.outgoing.patientId;
    patient.identifiers << Identifier{json["issuer"].toString(), json["number"].toString()};
    patient.familyName = json["family_name"].toString();
    patient.givenName = json["given_name"].toString();
    patient.birthDate = QDate::fromString(json["birth_date"].toString(), Qt::ISODate);
    patient.body.sex = fromKeyText<Sex>(json["sex"].toString());
    return patient;
}

Identifier filingIdOf(const Patient& patient, Channel channel)
{
    const QString number = channel == Channel::Gdt ? gdtNumberOf(patient) : patient.number();
    const auto held = std::ranges::find(patient.identifiers, number, &Identifier::value);
    return held == patient.identifiers.end() ? Identifier() : *held;
}

QString statedBy(const Findings& findings, Channel channel, const QString& carrierId)
{
    const Patient& patient = findings.patient;
    const Identifier filingId = filingIdOf(patient, channel);
    const QJsonObject addressee{{"issuer", filingId.issuer},
                                {"number", filingId.value},
                                {"family_name", patient.familyName},
                                {"given_name", patient.givenName},
                                {"birth_date", patient.birthDate.toString(Qt::ISODate)},
                                {"sex", patient.body.sex ? keyText(*patient.body.sex) : QString()}};
    const QStringList visitTests =
        visitTestsIn(findings.signature.value_or(Signature()).values.value_or(SignedValues()).statement);
    QJsonArray values;
    for (const Finding& finding : findings.values) {
        values << QJsonObject{{"code", finding.coding.code},       {"name", finding.coding.name},
                              {"loinc", finding.coding.isLoinc},   {"short_name", finding.shortName},
                              {"vital_sign", finding.isVitalSign}, {"written", finding.written(finding.value)}};
    }
    QJsonArray orders;
    for (const OrderReference& order : findings.orders) {
        orders << QJsonObject{{"source", keyText(order.source)},
                              {"placer", QJsonArray::fromStringList(order.placer)},
                              {"service", QJsonArray::fromStringList(order.service)},
                              {"gdt_uid", order.gdtUid}};
    }
    const QJsonObject statement{{"values", values},
                                {"orders", orders},
                                {"taken_at", findings.test.takenAt.toIso()},
                                {"pdf", !findings.pdf.isEmpty()},
                                {"carrier", carrierId},
                                {"addressee", addressee},
                                {"visit_tests", QJsonArray::fromStringList(visitTests)},
                                {"short_fields", findings.hasShortFields},
                                {"digest", digestOfValues(findings)}};
    return QJsonDocument(statement).toJson(QJsonDocument::Compact);
}

SentResult::SentResult(const std::vector<EarlierMessage>& history, const QString& patientId)
{
    for (const EarlierMessage& message : history) {
        const OutgoingMessage& outgoing = message.outgoing;
        if (outgoing.patientId != patientId || !(outgoing.isOpen() || outgoing.mayHaveArrived())) {
            continue;
        }
        m_last = message;
        if (outgoing.isWithdrawal()) {
            m_addressee.reset();
            m_acknowledged.clear();
        } else if (outgoing.mayHaveArrived() || !outgoing.jointId.isEmpty()) {
            m_addressee = addresseeOf(message);
        }
        // A new message replaces one that waits, unless that one carries other tests too.
        if (outgoing.mayHaveArrived() || !outgoing.jointId.isEmpty()) {
            add(message);
        }
    }
}

void SentResult::add(const EarlierMessage& message)
{
    const OutgoingMessage& outgoing = message.outgoing;
    const QJsonObject statement = statementIn(message);
    const bool isRecorded = !statement.isEmpty();
    const bool isDelivered = outgoing.state == DeliveryState::Delivered;
    // It took back all that it did not repeat.
    if (isDelivered && isRecorded) {
        m_values.clear();
        m_acknowledged.clear();
        m_hasPdf = false;
        m_hasUnrecorded = false;
        m_mayHaveArrived = false;
    }
    if (outgoing.isWithdrawal()) {
        return;
    }
    m_mayHaveArrived = m_mayHaveArrived || outgoing.mayHaveArrived();
    m_hasUnrecorded = m_hasUnrecorded || !isRecorded;
    m_hasPdf = m_hasPdf || statement["pdf"].toBool(true);
    m_hasShortFields = statement["short_fields"].toBool();
    for (const auto& item : statement["values"].toArray()) {
        const QJsonValue value = item;
        addOnce(m_values, namedIn(value));
        // What an unacknowledged message said may or may not be there, so it never counts as unchanged.
        m_acknowledged[value["code"].toString()] = isDelivered ? value["written"].toString() : QString();
    }
}

bool SentResult::agreesWith(const Findings& findings) const
{
    return m_last && statementIn(*m_last).value("digest") == digestOfValues(findings);
}

std::vector<Finding> SentResult::heldValues(const Review& review) const
{
    std::vector<Finding> values = m_values;
    if (m_hasUnrecorded) {
        addUnrecorded(values, review);
    }
    return values;
}

void SentResult::correct(Findings& findings, const Review& review) const
{
    for (const Finding& held : heldValues(review)) {
        if (!hasCode(findings.values, held)) {
            addOnce(findings.gone, held);
        }
    }
    findings.isPdfGone = m_hasPdf && findings.pdf.isEmpty();
    findings.earlierValues = m_acknowledged;
    // The receiver knows the result by the number and codes with which it first came.
    findings.hasShortFields = m_hasShortFields.value_or(findings.hasShortFields);
}

Findings SentResult::withdrawalFor(const Patient& formerPatient, const CaseFile& file) const
{
    const Test& test = file.review.test;
    const QJsonObject statement = m_last ? statementIn(*m_last) : QJsonObject();
    Findings findings;
    findings.language = file.settings.languageOfReports();
    const InLanguage ofReport(findings.language);
    findings.test.id = test.id;
    findings.test.takenAt = Timestamp::fromIso(statement["taken_at"].toString(test.takenAt.toIso()));
    findings.patient = formerPatient;
    findings.clinicName = file.settings.clinicName;
    findings.service = presentationOf(test).service(test);
    findings.status = ResultStatus::Withdrawn;
    findings.simulated = test.simulated || formerPatient.simulated;
    findings.orders = ordersIn(statement);
    findings.signing = Text::tr("Withdrawn: this result must not be used.");
    findings.conclusion << Text::tr("The result was sent for this patient in error. Remove it from their record.");
    correct(findings, file.review);
    return findings;
}

void takeBackEarlierSignatures(Findings& findings, const CaseFile& file)
{
    for (const Signature& signature : file.signatures) {
        const QByteArray statement = signature.values.value_or(SignedValues()).statement;
        for (const auto& value : QJsonDocument::fromJson(statement)["values"].toArray()) {
            if (const Finding earlier = namedIn(value); !hasCode(findings.values, earlier)) {
                addOnce(findings.gone, earlier);
            }
        }
    }
}

} // namespace pulmo
