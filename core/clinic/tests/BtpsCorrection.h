#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// A sensor whose curves PulmoDesk corrects to BTPS.
struct BtpsSource {
    QString serial; ///< Empty for imported files, which name no device.
    double expiredGasC = usualExpiredGasC;
    int tests = 0;    ///< Of those that the user may see.
    int outdated = 0; ///< Those among them that were stored with another correction.
};

/// Which stored tests to correct, and to what.
struct BtpsRequest {
    QString serial;                    ///< With neither this nor a test, the imported files with the room's factor.
    QString testId;                    ///< One test, in place of a device's.
    std::optional<double> expiredGasC; ///< In place of the device's own.
};

enum class BtpsStep { Correct, CorrectSigned, LeaveSigned, LeaveToPhysician };

constexpr auto keysOf(BtpsStep /*tag*/)
{
    return std::to_array<Key<BtpsStep>>({{BtpsStep::Correct, "correct"},
                                         {BtpsStep::CorrectSigned, "correct-signed"},
                                         {BtpsStep::LeaveSigned, "leave-signed"},
                                         {BtpsStep::LeaveToPhysician, "leave-to-physician"}});
}

struct BtpsChange {
    Test test;       ///< As it was, without its trials.
    QString patient; ///< Their label. Empty in the Unassigned tray.
    BtpsStep step = BtpsStep::Correct;
    double expiredGasC = usualExpiredGasC;
    Summary before;
    Summary after;

    bool isMade() const { return step == BtpsStep::Correct || step == BtpsStep::CorrectSigned; }
};

struct BtpsPlan {
    std::vector<BtpsChange> changes; ///< Oldest first.
    int ofOtherPhysicians = 0;       ///< Tests that the user may neither see nor correct.
    QStringList unreadable;          ///< Why, for each test that is damaged.

    /// Those that the user may correct.
    void includeSigned(bool included);
    int madeCount() const { return static_cast<int>(std::ranges::count_if(changes, &BtpsChange::isMade)); }
};

/// The temperature of expired gas at each sensor, and the correcting of tests that were stored with another.
class BtpsCorrection {
public:
    explicit BtpsCorrection(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// Home units, line sensors, and whatever else has such tests, by serial number.
    std::vector<BtpsSource> sources();
    double expiredGasC(const QString& serial);
    /// For tests that are stored from now on.
    void setExpiredGasC(const QString& serial, double celsius);

    /// Changes nothing, and leaves signed tests out. Throws Error if it is stopped.
    BtpsPlan plan(const BtpsRequest& request, const Progress& progress = {});
    /// All of it or none, and none if a test has changed or been signed since the plan was made. Samples and signed
    /// reports stay as they are.
    void apply(const BtpsPlan& plan, const Progress& progress = {});

private:
    QStringList testsFor(const Grant& grant, const BtpsRequest& request, BtpsPlan& plan);
    BtpsStep stepFor(const Grant& grant, const Test& test);

    Clinic& m_clinic;
    AccessControl& m_access;
};

/// Gives the curves that PulmoDesk corrects that temperature of expired gas. False if they all had it.
bool setExpiredGas(Test& test, double celsius);

} // namespace pulmo
