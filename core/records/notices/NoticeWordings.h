#pragma once

#include <span>

namespace pulmo {

/// Archives hold the code and the arguments, so a code is never renamed or removed, and its arguments keep their
/// order. The wording is free to change.
struct NoticeWording {
    const char* code;
    const char* english;
};

/// What a reader assumed or left out.
std::span<const NoticeWording> readerWordings();
/// Whose test it is, and what its import did.
std::span<const NoticeWording> importWordings();
/// What people did to a test.
std::span<const NoticeWording> historyWordings();
/// What happened at a device, or on the way to a record system.
std::span<const NoticeWording> deviceWordings();
/// Why an order or a change to a patient waits.
std::span<const NoticeWording> orderWordings();
/// The schedules, the objections and the steps of a bronchial challenge.
std::span<const NoticeWording> challengeWordings();

} // namespace pulmo
