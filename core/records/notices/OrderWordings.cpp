#include "core/records/Error.h"
#include "core/records/notices/NoticeWordings.h"

namespace pulmo {

std::span<const NoticeWording> orderWordings()
{
    static constexpr NoticeWording wordings[] = {
        {"sent-without-birth-date", QT_TRANSLATE_NOOP("Text", "It gives the ID %1, and no birth date to confirm it.")},
        {"known-by-confirmed-number",
         QT_TRANSLATE_NOOP("Text", "It gives no birth date. The practice system had confirmed the ID %1 before.")},
        {"training-message",
         QT_TRANSLATE_NOOP("Text", "The sender marks it as a message for training, but %1 is a real patient.")},
        {"update-needs-right", QT_TRANSLATE_NOOP("Text", "Only the patient's physician can make this change.")},
        {"records-differ", QT_TRANSLATE_NOOP("Text", "The records of %1 and %2 contradict each other.")},
        {"merge-names-another", QT_TRANSLATE_NOOP("Text", "The merge is for %1, but record %2 is that of %3.")},
        {"merge-was-undone", QT_TRANSLATE_NOOP("Text", "These records were merged before, and that was undone here.")},
        {"attached-to-order", QT_TRANSLATE_NOOP("Text", "It was attached to an order, whose number it now quotes.")}};
    return wordings;
}

} // namespace pulmo
