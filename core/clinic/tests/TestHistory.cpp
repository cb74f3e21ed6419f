#include "core/clinic/tests/TestHistory.h"

#include "core/records/Language.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

/// How archives of format 8 put it. These are data, not text to show: they never follow a change of wording.
struct ReleasedWording {
    Language language;
    const char* assignedTo;
    const char* tray;
    const char* bornOn;
};

constexpr std::array releasedWordings{
    ReleasedWording{Language::English, "Assigned to ", "Unassigned tray", "%1 was born on %2"},
    ReleasedWording{Language::Polish, "Przypisano do: ", "„Nieprzypisane”", "%1 ma datę urodzenia %2"}};

bool recordsAMove(const Remark& line)
{
    if (!line.code.isEmpty()) {
        return line.code == movedCode;
    }
    if (isNotice(line.text, "removed-with-patient")) {
        return true;
    }
    return std::ranges::any_of(releasedWordings, [&](const ReleasedWording& wording) {
        return line.text.startsWith(QString::fromUtf8(wording.assignedTo)) ||
               line.text.contains(QString::fromUtf8(wording.tray));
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

QString withoutPerson(QString sentence, const Patient& erased)
{
    const QString born = erased.birthDate.toString(Qt::ISODate);
    for (const ReleasedWording& wording : releasedWordings) {
        // The label of a patient with no name differs by language.
        const InLanguage written(wording.language);
        const QString label = erased.label();
        sentence =
            withReplaced(sentence, QString::fromUtf8(wording.bornOn).arg(label, born), notice("erased-had-another"));
        // Elsewhere, the birth date is known by standing in one sentence with the name.
        if (mentions(sentence, label)) {
            sentence = withReplaced(withReplaced(sentence, born, "…"), label, notice("erased-patient"));
        }
    }
    return sentence;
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
    QStringList sentences = sentencesOf(archive, tests.entry(testId).test);
    // A short one may be a part of a longer one, which would then no longer be found.
    std::ranges::sort(sentences, std::greater(), [](const QString& sentence) { return sentence.size(); });
    for (const QString& sentence : std::as_const(sentences)) {
        if (const QString cleaned = withoutPerson(sentence, erased); cleaned != sentence) {
            tests.redact(testId, sentence, cleaned);
        }
    }
    for (const Remark& comment : archive.remarks(testId, RemarkKind::Comment)) {
        if (comment.text.contains(erased.label())) {
            tests.redact(testId, comment.text,
                         QString(comment.text).replace(erased.label(), inWords(notice("erased-patient"))));
        }
    }
}

} // namespace pulmo
