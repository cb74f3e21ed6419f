#pragma once

#include "reports/figures/Figure.h"
#include "reports/tables/TextTable.h"

#include <QString>

#include <functional>

namespace pulmo::server {

/// Markup. Text gets into it only by being escaped.
class Html {
public:
    Html() = default;
    Html(const QString& text) : m_markup(text.toHtmlEscaped()) {}

    /// `form` is the program's own, with its attributes in double quotes.
    template <typename... Parts>
    static Html of(const char* form, const Parts&... parts)
    {
        Html html;
        html.m_markup = QString::fromUtf8(form);
        if constexpr (sizeof...(parts) > 0) {
            html.m_markup = html.m_markup.arg(Html(parts).m_markup...);
        }
        return html;
    }

    Html& operator+=(const Html& more)
    {
        m_markup += more.m_markup;
        return *this;
    }
    QByteArray bytes() const { return m_markup.toUtf8(); }

private:
    QString m_markup;
};

/// Nothing for empty text.
Html paragraph(const QString& text, const QString& style = {});
Html heading(const QString& text);
Html linkTo(const QString& path, const QString& text, const QString& style = {});
Html tableOf(const TextTable& table);
/// Drawn by the code that draws the screen and the page, on the application's thread.
Html pictureOf(const Figure& figure);
/// Waits for the work, and rethrows its failure.
void onApplicationThread(const std::function<void()>& work);

} // namespace pulmo::server
