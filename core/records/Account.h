#pragma once

#include "core/reference/Keyed.h"

#include <QString>

#include <set>

namespace pulmo {

enum class AccountRole { Physician, Lab, Technical, Patient };

constexpr auto keysOf(AccountRole /*tag*/)
{
    return std::to_array<Key<AccountRole>>({{AccountRole::Physician, "physician"},
                                            {AccountRole::Lab, "lab"},
                                            {AccountRole::Technical, "technical"},
                                            {AccountRole::Patient, "patient"}});
}

struct Account {
    QString id; ///< A UUID, empty until stored.
    QString login;
    QString name; ///< As it stands under a signed report.
    std::set<AccountRole> roles;
    QString patientId; ///< With the patient's role: whose results.
    bool active = true;
    bool isDemo = false; ///< The one account with no password.
    int revision = 0;

    bool holds(AccountRole role) const { return active && roles.contains(role); }
};

inline std::set<AccountRole> allStaffRoles()
{
    return {AccountRole::Physician, AccountRole::Lab, AccountRole::Technical};
}

} // namespace pulmo
