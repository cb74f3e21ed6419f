#pragma once

#include "core/records/Error.h"

#include <QStringList>

#include <concepts>

// A sentence that is stored, such as a note or a line of history, is kept as a code with arguments, and put in words
// when it is shown. Its stored form is text, ⟦code⦙argument⦙argument⟧, so notices can be joined, can be each other's
// arguments, and can stand beside a person's own words.

namespace pulmo {

/// As decimal(), for an argument: it gets its decimal mark when it is shown.
QString noticeNumber(double value, char format = 'g', int precision = 6);

struct NoticeArgument {
    NoticeArgument(QString words) : text(std::move(words)) {}
    NoticeArgument(std::integral auto count) : text(QString::number(count)) {}
    NoticeArgument(double value) : text(noticeNumber(value)) {}

    QString text;
};

QString noticeWith(const char* code, std::initializer_list<NoticeArgument> arguments);

/// The code is a row of one of the tables in NoticeWordings.h.
template <typename... Arguments>
QString notice(const char* code, const Arguments&... arguments)
{
    return noticeWith(code, {NoticeArgument(arguments)...});
}

/// In the current language. A sentence that an earlier version stored is translated too, and other text stays as it is.
QString inWords(const QString& stored);
/// Without repeats.
QStringList inWords(const QStringList& stored);

// These also know the sentences that earlier versions stored for that code.
bool isNotice(const QString& stored, const char* code);
bool hasNotice(const QStringList& stored, const char* code);
/// Returns whether there was any.
bool removeNotice(QStringList& stored, const char* code);

// These see the arguments and the plain text, and never a code.
bool mentions(const QString& stored, const QString& words);
QString withReplaced(const QString& stored, const QString& words, const QString& replacement);

struct StoredCause {
    QString cause;
};

/// An error of that type whose cause is a notice, since whoever catches it may store it.
template <typename Failure>
class Noticed : public Failure, public StoredCause {
public:
    explicit Noticed(const QString& why) : Failure(inWords(why)), StoredCause{why} {}
};

using NoticeError = Noticed<Error>;

/// The notice of an error that has one, and the message of any other.
QString causeOf(const Error& error);

} // namespace pulmo
