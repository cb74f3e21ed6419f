#pragma once

#include "app/workstation/common/Workspace.h"
#include "core/clinic/challenge/ChallengeRuns.h"
#include "core/clinic/importing/Importer.h"

class QLineEdit;
class QWidget;

namespace pulmo::ui {

/// Runs one step of a challenge off the GUI thread, since it analyses every blow anew. Rethrows its failure.
void runChallengeStep(Clinic& clinic, const std::function<void(ChallengeRuns&)>& step);

// Each asks, stores the change, and returns whether there was one.

/// The first time, it is also the check before starting.
bool askToGive(QWidget* parent, Clinic& clinic, const CaseFile& file);
bool askTypedValue(QWidget* parent, Clinic& clinic, const CaseFile& file);
bool askToEnd(QWidget* parent, Clinic& clinic, const CaseFile& file);
/// For a challenge that came without them, or to correct them.
bool askChallengeDoses(QWidget* parent, Clinic& clinic, const CaseFile& file);
bool editChallengeSchedules(QWidget* parent, Clinic& clinic);

/// For each imported challenge that lacks its doses, until the user puts one off.
void askWhatWasGiven(QWidget* parent, Workspace& workspace, const std::vector<ImportOutcome>& outcomes);

/// Numbers parted by blanks or semicolons. Throws Error if there is anything else.
std::vector<double> numbersIn(const QLineEdit* field);
QString numberList(const std::vector<double>& numbers);

} // namespace pulmo::ui
