#pragma once

#include "core/records/lab/Challenge.h"

namespace pulmo {

/// What a further export of a stored challenge did to it. The sentences are notices.
struct ProtocolMerge {
    QStringList changes; ///< Empty if the protocol stays as it is.
    QString caution;
    bool takesTrials = true; ///< False if the steps of the export are not numbered as the stored ones are.
};

/// Takes the export's steps if it has all the stored ones, and keeps what people have entered.
ProtocolMerge mergeProtocol(Test& stored, const Test& incoming);

/// The agent and the doses, as a notice for the history.
QString spellDoses(const Challenge& challenge);
std::vector<double> dosesGivenIn(const Challenge& challenge);

} // namespace pulmo
