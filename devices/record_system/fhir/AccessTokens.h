#pragma once

#include "core/clinic/exchange/ExchangeSettings.h"
#include "core/records/notices/Notice.h"

#include <functional>

namespace pulmo {

/// A server said no, and will say so again until someone changes something.
class ServerRefusal : public NoticeError {
public:
    using NoticeError::NoticeError;
};

/// Whether an answer with that status may be another at the next try.
bool isPassingStatus(int httpStatus);

/// The fixed token, or else one by OAuth's client credentials, which is kept in memory until shortly before it expires.
/// Throws ServerRefusal, or Error if no answer comes.
QByteArray accessToken(const ExchangeSettings& settings, const std::function<bool()>& mayGoOn);
/// The next call fetches a new one.
void forgetAccessToken();

} // namespace pulmo
