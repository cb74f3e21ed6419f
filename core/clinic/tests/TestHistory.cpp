#include "core/clinic/tests/TestHistory.h"

#include "core/records/Language.h"

namespace pulmo {

namespace {

/// How archives of format 8 put it. These are data, not text to show: they never follow a change of wording.
struct ReleasedWording {
    Language language;
    const char* assignedTo;
    const char* tray;
    const char* bornOn;
    const char* removed;
};

constexpr std::array releasedWordings{ReleasedWording{Language::English, "Assigned to ", "Unassigned tray",
                                                      "%1 was born on %2", "Removed with an erased patient."},
                                      ReleasedWording{Language::Polish, "Przypisano do: ", "„Nieprzypisane”",
                                                      "%1 ma datę urodzenia %2", "Usunięto wraz z pacjentem."}};

bool recordsAMove(const Remark& line)
{
    if (!line.code.isEmpty()) {
        return line.code == movedCode;
    }
    return std::ranges::any_of(releasedWordings, [&](const ReleasedWording& wording) {
        return line.text.startsWith(QString::fromUtf8(wording.assignedTo)) ||
               line.text.contains(QString::fromUtf8(wording.tray)) || line.text == QString::fromUtf8(wording.removed);
    });
}

QStringList sentencesOf(Archive& archive, const Test& test)
{
    QStringList sentences = test.notes;
    sentences << test.unassignedReason;
    for (const Remark& line : archive.remarks(test.id, RemarkKind::Change)) {
        sentences << line.text;
    }
    return sentences;
}

} // namespace

bool hasUncheckedMove(const std::vector<Remark>& history)
{
    const auto last = std::find_if(history.rbegin(), history.rend(), [](const Remark& line) {
        return recordsAMove(line) || line.code == bodyTakenCode || line.code == bodyConfirmedCode;
    });
    return last != history.rend() && last->code.isEmpty();
}

std::ptrdiff_t linesOfFormerOwners(const std::vector<Remark>& history)
{
    return history.rend() - std::find_if(history.rbegin(), history.rend(), recordsAMove);
}

void redactPerson(Archive& archive, const QString& testId, const Patient& erased)
{
    TestStore tests = archive.tests();
    const QString born = erased.birthDate.toString(Qt::ISODate);
    for (const ReleasedWording& wording : releasedWordings) {
        const InLanguage written(wording.language);
        tests.redact(testId, QString::fromUtf8(wording.bornOn).arg(erased.label(), born),
                     Text::tr("an erased patient had another"));
    }
    // In any other wording, the birth date is known by standing in one sentence with the name.
    for (const QString& sentence : sentencesOf(archive, tests.entry(testId).test)) {
        if (!born.isEmpty() && sentence.contains(born) && sentence.contains(erased.label())) {
            tests.redact(testId, sentence, QString(sentence).replace(born, "…"));
        }
    }
    tests.redact(testId, erased.label(), Text::tr("an erased patient"));
}

} // namespace pulmo
