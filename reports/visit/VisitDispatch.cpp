#include "reports/visit/VisitDispatch.h"

#include "core/clinic/tests/Signing.h"
#include "reports/exchange/Dispatch.h"
#include "reports/visit/VisitInterpretation.h"
#include "reports/visit/VisitReport.h"

namespace pulmo {
namespace {

std::vector<TestRef> refsOf(const VisitFile& visit)
{
    std::vector<TestRef> refs;
    refs.reserve(visit.tests.size());
    for (const CaseFile& file : visit.tests) {
        refs.emplace_back(file.review.test);
    }
    return refs;
}

SigningSteps stepsOfVisit(const QString& physicianText)
{
    SigningSteps steps;
    steps.state = [physicianText](const VisitFile& all, const CaseFile& one) {
        return statementOf(all, one, physicianText);
    };
    steps.render = [](const VisitFile& all) { return visitReport(all).toPdf(); };
    return steps;
}

} // namespace

void signAndDispatch(Clinic& clinic, const VisitFile& visit, const QString& physicianText)
{
    SigningSteps steps = stepsOfVisit(physicianText);
    steps.afterwards = [&] {
        const Test& test = visit.first().review.test;
        if (const std::vector<Channel> channels = Outbox(clinic).channelsFor(test); !channels.empty()) {
            dispatch(clinic, openVisit(clinic, test.id).tests, channels);
        }
    };
    signVisit(clinic, refsOf(visit), steps);
}

QByteArray reportToBeSigned(Clinic& clinic, const VisitFile& visit, const QString& physicianText)
{
    return drawnForSigning(clinic, refsOf(visit), stepsOfVisit(physicianText));
}

QByteArray visitPdf(Clinic& clinic, const VisitFile& visit)
{
    if (const std::optional<Signature> signature = visit.currentSignature()) {
        return clinic.signedReport(visit.first().review.test.id, signature->version);
    }
    return visitReport(visit).toPdf();
}

void releaseVisit(Clinic& clinic, const VisitFile& visit, AuditAction how)
{
    for (const CaseFile& file : visit.tests) {
        clinic.release(how, file.review.test.patientId, file.review.test.id, "visit-report");
    }
}

void exportMessage(Clinic& clinic, const VisitFile& visit, Channel channel, const QString& path)
{
    exportMessage(clinic, visit.tests, channel, path, visitPdf(clinic, visit));
}

} // namespace pulmo
