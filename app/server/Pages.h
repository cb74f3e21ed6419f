#pragma once

#include "app/server/Html.h"
#include "app/server/Http.h"
#include "core/clinic/Clinic.h"
#include "core/records/Strings.h"

namespace pulmo::server {

/// One request of somebody who is signed in.
struct PageRequest {
    Clinic& clinic;
    const Request& request;
    QString csrfToken;
};

/// With `asked`, the page has that user's navigation.
Response pageOf(const QString& title, const Html& content, const PageRequest* asked = nullptr, int status = 200);
Html formOf(const QString& action, const QString& csrfToken, const Html& fields, const QString& button);

Response publicPage();
Response signInPage(const QString& csrfToken, const QString& problem, int status);

// Each throws a Refusal for what is not the user's to see.
Response homePage(const PageRequest& asked);
Response patientsPage(const PageRequest& asked);
Response patientPage(const PageRequest& asked);
Response unitsPage(const PageRequest& asked);
Response testPage(const PageRequest& asked);
Response reportFile(const PageRequest& asked);
Response phoneTestPage(const PageRequest& asked);
Response takePhoneTest(const PageRequest& asked);
Response diaryPage(const PageRequest& asked);
Response takeDiaryEntry(const PageRequest& asked);
Response takeMessage(const PageRequest& asked);

} // namespace pulmo::server
