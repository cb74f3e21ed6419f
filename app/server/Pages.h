#pragma once

#include "app/server/Html.h"
#include "app/server/Http.h"
#include "core/clinic/Clinic.h"
#include "core/records/Strings.h"

namespace pulmo::server {

/// One request of somebody who is signed in.
struct Visit {
    Clinic& clinic;
    const Request& request;
    QString csrfToken;
};

/// With a `visit`, the page has that user's navigation.
Response pageOf(const QString& title, const Html& content, const Visit* visit = nullptr, int status = 200);
Html formOf(const QString& action, const QString& csrfToken, const Html& fields, const QString& button);

Response publicPage();
Response signInPage(const QString& csrfToken, const QString& problem, int status);

// Each throws a Refusal for what is not the user's to see.
Response homePage(const Visit& visit);
Response patientsPage(const Visit& visit);
Response patientPage(const Visit& visit);
Response unitsPage(const Visit& visit);
Response testPage(const Visit& visit);
Response reportFile(const Visit& visit);
Response phoneTestPage(const Visit& visit);
Response takePhoneTest(const Visit& visit);
Response takeMessage(const Visit& visit);

} // namespace pulmo::server
