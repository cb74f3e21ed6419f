#include "app/server/Pages.h"

#include "reports/wording/Names.h"
#include "reports/wording/SoundText.h"

namespace pulmo::server {

Html formOf(const QString& action, const QString& csrfToken, const Html& fields, const QString& button)
{
    return Html::of(
        R"(<form method="post" action="%1"><input type="hidden" name="csrf" value="%2">%3<button>%4</button></form>)",
        action, csrfToken, fields, button);
}

Response pageOf(const QString& title, const Html& content, const PageRequest* asked, int status)
{
    Html navigation;
    if (asked != nullptr) {
        const Clinic& clinic = asked->clinic;
        if (clinic.user().holds(AccountRole::Patient)) {
            navigation += linkTo("/patients/" + clinic.user().patientId, Text::tr("Results"));
            navigation += linkTo("/diary", Text::tr("Diary"));
            navigation += linkTo("/phone-test", Text::tr("Phone test"));
        }
        navigation += clinic.has(Right::Decide) ? linkTo("/patients", Text::tr("Patients")) : Html();
        navigation += clinic.has(Right::Download) ? linkTo("/units", Text::tr("Units")) : Html();
        navigation += formOf("/sign-out", asked->csrfToken, {}, Text::tr("Sign out"));
    }
    // The tab's title names nobody, since browsers keep it in their history.
    return {status, "text/html; charset=utf-8",
            Html::of(
                R"(<!doctype html><html lang="%5"><head><meta charset="utf-8">)"
                R"(<meta name="viewport" content="width=device-width, initial-scale=1"><title>PulmoDesk</title>)"
                R"(<link rel="icon" href="data:,"><link rel="stylesheet" href="/assets/portal.css"></head><body>)"
                R"(<header><a class="brand" href="/home">PulmoDesk</a><nav>%1</nav></header>)"
                R"(<main><h1>%2</h1>%3</main><footer>%4</footer></body></html>)",
                navigation, title, content,
                joinPresent({asked != nullptr ? Text::tr("Signed in as %1.").arg(asked->clinic.user().name) : QString(),
                             notAMedicalDevice()},
                            " "),
                keyText(currentLanguage()))
                .bytes()};
}

Response publicPage()
{
    Html content =
        paragraph(Text::tr("Your clinic follows your lung function between visits. Tests that you do at home reach "
                           "your physician, and you can read your results, reports and messages here."));
    content += Html::of("<p>%1</p>", linkTo("/sign-in", Text::tr("Sign in"), "button"));
    content += paragraph(Text::tr("Nobody watches these results around the clock. If you are short of breath or feel "
                                  "worse, call your physician or the emergency number."),
                         "notice");
    content += heading(Text::tr("The tests"));
    content += Html::of(
        "<dl><dt>%1</dt><dd>%2</dd><dt>%3</dt><dd>%4</dd><dt>%5</dt><dd>%6</dd></dl>", Text::tr("Spirometry"),
        Text::tr("You fill your lungs and blow out as hard and as long as you can. FVC is all the air that comes out, "
                 "and FEV1 that of the first second."),
        Text::tr("Interrupter test"),
        Text::tr(
            "You breathe quietly while a valve shuts for a moment. It shows how much your airways resist the flow."),
        Text::tr("Phone test"),
        Text::tr("You blow at your phone, which estimates FEV1/FVC from the sound. It is experimental.") + ' ' +
            soundLimits());
    content += heading(Text::tr("Your account"));
    content += paragraph(Text::tr(
        "The clinic gives you a user name and a password, and a new password if you forget it. Every look at your "
        "results is recorded. This site loads nothing from elsewhere, and its cookies only keep you signed in."));
    return pageOf(Text::tr("Lung function at home"), content);
}

Response signInPage(const QString& csrfToken, const QString& problem, int status)
{
    Html content = problem.isEmpty() ? Html() : Html::of(R"(<p class="error" role="alert">%1</p>)", problem);
    content += formOf(
        "/sign-in", csrfToken,
        Html::of(
            R"(<label>%1<input name="login" autocomplete="username" autocapitalize="none" required autofocus></label>)"
            R"(<label>%2<input name="password" type="password" autocomplete="current-password" required></label>)",
            Text::tr("User name"), Text::tr("Password")),
        Text::tr("Sign in"));
    return pageOf(Text::tr("Sign in"), content, nullptr, status);
}

Response homePage(const PageRequest& asked)
{
    const Account& user = asked.clinic.user();
    if (user.holds(AccountRole::Physician)) {
        return Response::redirect("/patients");
    }
    if (user.holds(AccountRole::Patient)) {
        return Response::redirect("/patients/" + user.patientId);
    }
    return Response::redirect("/units");
}

} // namespace pulmo::server
