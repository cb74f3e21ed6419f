#include "app/server/Pages.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "core/formats/sound/SoundTest.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "reports/exchange/SignedResult.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/Report.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/SoundText.h"
#include "reports/wording/VisitText.h"

namespace pulmo::server {

namespace {

CaseFile requestedTest(const PageRequest& asked)
{
    const QString id = asked.request.path[1];
    if (!asked.clinic.hasTest(id) || (asked.clinic.outline(id).withdrawn && !asked.clinic.has(Right::Decide))) {
        throw Refusal(QString());
    }
    return asked.clinic.open(id);
}

Html verdictsOf(const CaseFile& file)
{
    Html html;
    const QStringList verdicts = reportedResult(file).verdicts;
    for (const QString& sentence : verdicts) {
        html += paragraph(sentence, verdicts.size() == 1 ? "result" : "");
    }
    return html;
}

Html resultsOf(const CaseFile& file)
{
    const Review& review = file.review;
    Html html;
    if (!traitsOf(review.test).hasResults) {
        return html;
    }
    const Presentation& kind = presentationOf(review.test);
    html += paragraph(review.test.has<SoundBytes>() ? soundLimits() : QString(), "notice");
    if (const TextTable reanalysis = reanalysisTable(file); !reanalysis.rows.empty()) {
        html += paragraph(Text::tr("A later version of the program reads this test differently. The signed values "
                                   "stand until the physician signs it again."),
                          "notice");
        html += tableOf(reanalysis);
        return html += verdictsOf(file);
    }
    const TextTable table = kind.table(file);
    html += table.rows.empty() ? Html() : tableOf(table);
    html += paragraph(kind.legend(review), "quiet");
    html += verdictsOf(file);
    Html pictures;
    for (const Figure& figure : traitsOf(review.test).isWithoutCurves ? std::vector<Figure>() : kind.figures(file)) {
        pictures += figure.series.empty() ? Html() : pictureOf(figure);
    }
    return html += Html::of(R"(<div class="figures">%1</div>)", pictures);
}

Html visitDetailsOf(const CaseFile& file)
{
    if (!file.visit) {
        return {};
    }
    std::vector<LabelledLine> lines = visitLines(file.visit->details);
    if (const QString& comment = file.visit->details.technicalComment; !comment.isEmpty()) {
        lines.push_back({Text::tr("Technician's comment"), comment});
    }
    Html items;
    for (const LabelledLine& line : lines) {
        items += Html::of("<dt>%1</dt><dd>%2</dd>", line.label, line.text);
    }
    return lines.empty() ? Html() : Html::of(R"(%1<dl class="facts">%2</dl>)", heading(Text::tr("Visit")), items);
}

} // namespace

Response testPage(const PageRequest& asked)
{
    const CaseFile file = requestedTest(asked);
    const Test& test = file.review.test;
    const std::optional<Signature> signature = file.currentSignature();
    Html content = Html::of(R"(<p class="quiet">%1 · %2</p>)",
                            linkTo("/patients/" + test.patientId, file.person().label()), formatTime(test.takenAt));
    content += paragraph(bannersOf(file).join(" · "), "banner");
    content += resultsOf(file);
    QStringList notes = !traitsOf(test).hasResults ? inWords(test.notes) : warningsOf(file).mid(bannersOf(file).size());
    notes.removeAll(soundLimits());
    notes.removeAll(describeReanalysis(file));
    notes.removeIf(
        [told = presentationOf(test).verdicts(file.review)](const QString& note) { return told.contains(note); });
    content += paragraph(notes.join(' '), "quiet");
    content += visitDetailsOf(file);
    for (const Remark& comment : file.comments) {
        content += paragraph(QString("%1: %2").arg(comment.author, comment.text), "message");
    }
    if (traitsOf(test).hasResults) {
        content +=
            paragraph(signature ? Text::tr("Signed by %1 on %2.").arg(signature->signer, formatTime(signature->at))
                                : Text::tr("No physician has signed this result."));
        content +=
            Html::of("<p>%1</p>", linkTo("/tests/" + test.id + "/report.pdf", Text::tr("The report as PDF"), "button"));
    }
    return pageOf(kindOf(familyOf(test)).name(), content, &asked);
}

Response reportFile(const PageRequest& asked)
{
    const CaseFile file = requestedTest(asked);
    const Test& test = file.review.test;
    if (!traitsOf(test).hasResults) {
        throw Refusal(QString());
    }
    asked.clinic.release(AuditAction::Export, test.patientId, test.id, "pdf");
    Response response{200,
                      "application/pdf",
                      {},
                      {{"Content-Disposition",
                        "attachment; filename=report-" + test.takenAt.date.toString(Qt::ISODate).toUtf8() + ".pdf"}}};
    if (const std::optional<Signature> signature = file.currentSignature()) {
        response.body = asked.clinic.signedReport(test.id, signature->version);
    } else {
        onApplicationThread([&] { response.body = reportPdf(file); });
    }
    return response;
}

Response phoneTestPage(const PageRequest& asked)
{
    if (!asked.clinic.user().holds(AccountRole::Patient)) {
        throw Refusal(QString());
    }
    Html content = paragraph(experimental(), "banner");
    content += Html::of(
        "<ol><li>%1</li><li>%2</li><li>%3</li><li>%4</li></ol>", Text::tr("Sit upright in a quiet room."),
        Text::tr("Hold the phone's microphone 10 cm from your mouth."),
        Text::tr("Press Record, and breathe in as far as you can."),
        Text::tr(
            "When it says so, blow as hard and as long as you can. Do this three times, and stop if you feel dizzy."));
    // The script shows one of these at a time, so that all the wording stays here.
    Html cues;
    for (const auto& [name, text] : std::initializer_list<std::pair<QString, QString>>{
             {"ready", Text::tr("Ready when you are.")},
             {"inhale", Text::tr("Breathe in fully…")},
             {"blow", Text::tr("Blow! Keep going…")},
             {"next", Text::tr("Good. Rest, and then do the next.")},
             {"quiet", Text::tr("No blow was heard. Hold the phone closer, and do it again.")},
             {"loud", Text::tr("That was kept, but too loud. Hold the phone a little to the side.")},
             {"sending", Text::tr("Sending…")},
             {"unsent",
              Text::tr(
                  "It has not been sent. Your blows are kept while this tab is open, so you need not blow again.")},
             {"expired", Text::tr("You are no longer signed in. Your blows are kept: reload this page, sign in, and "
                                  "open Phone test again.")},
             {"refused", Text::tr("No blow could be found in the recordings. Start again in a quieter place.")},
             {"microphone",
              Text::tr("The microphone cannot be used. Allow it for this site, which must be opened with https.")}}) {
        cues += Html::of(R"(<p data-cue="%1" hidden>%2</p>)", name, text);
    }
    content += Html::of(
        R"(<section id="recorder" data-csrf="%1" data-account="%2"><div id="cues" role="status">%3</div>)"
        R"(<progress id="time" max="1" value="0" aria-label="%4"></progress><p>%5 <b id="count">0</b> / 3</p>)"
        R"(<button id="record">%6</button><button id="send" hidden>%7</button><button id="discard" class="plain" hidden>%8</button></section>)"
        R"(<noscript><p class="error">%9</p></noscript><script src="/assets/phone-test.js"></script>)",
        asked.csrfToken, asked.clinic.user().id, cues, Text::tr("Time"), Text::tr("Blows:"),
        Text::tr("Record", "a button"), Text::tr("Send again"), Text::tr("Start again"),
        Text::tr("The phone test needs JavaScript."));
    content += paragraph(soundLimits(), "notice");
    return pageOf(Text::tr("Phone test"), content, &asked);
}

Response takePhoneTest(const PageRequest& asked)
{
    Test test;
    try {
        test = PhoneTest::fromJson(asked.request.body).read(asked.clinic.user().id);
    } catch (const Error& refusal) {
        throw HttpFailure(422, refusal.message());
    }
    return Response::json(201, {{"test_id", Correspondence(asked.clinic).takeOwn(std::move(test))}});
}

} // namespace pulmo::server
