#include "app/server/Html.h"

#include "core/records/Language.h"
#include "devices/transport/Worker.h"
#include "reports/figures/FigureView.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>

namespace pulmo::server {

Html paragraph(const QString& text, const QString& style)
{
    return text.isEmpty() ? Html() : Html::of(R"(<p class="%1">%2</p>)", style, text);
}

Html heading(const QString& text)
{
    return Html::of("<h2>%1</h2>", text);
}

Html linkTo(const QString& path, const QString& text, const QString& style)
{
    return Html::of(R"(<a href="%1" class="%2">%3</a>)", path, style, text);
}

Html tableOf(const TextTable& table)
{
    const auto side = [&](std::size_t column) { return QString(table.columns[column].isNumeric ? "number" : "words"); };
    Html head;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        head += Html::of(R"(<th scope="col" class="%1">%2</th>)", side(column), table.columns[column].heading);
    }
    Html rows;
    for (const std::vector<TextTable::Cell>& row : table.rows) {
        Html cells;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const QString tone = QStringList{"", "strong", "quiet", "flagged"}[static_cast<int>(row[column].tone)];
            cells += Html::of(R"(<td class="%1 %2">%3</td>)", side(column), tone, row[column].text);
        }
        rows += Html::of("<tr>%1</tr>", cells);
    }
    return Html::of(
        R"(<div class="table" tabindex="0"><table><thead><tr>%1</tr></thead><tbody>%2</tbody></table></div>)", head,
        rows);
}

void onApplicationThread(const std::function<void()>& work)
{
    runOnThreadOf(*QCoreApplication::instance(), [&, language = currentLanguage()] {
        const InLanguage ofVisitor(language);
        work();
    });
}

Html pictureOf(const Figure& figure)
{
    const QSize size(360, 290);
    QImage image(2 * size, QImage::Format_RGB32);
    image.fill(Qt::white);
    onApplicationThread([&] {
        FigureStyle style = FigureStyle::paper();
        style.pre = QColor("#0f6b7f");
        style.post = QColor("#b35900");
        style.alert = QColor("#b3261e");
        FigureCanvas canvas(image);
        canvas.painter().scale(2, 2);
        canvas.draw(figure, style, QRectF({}, size));
    });
    QBuffer png;
    image.save(&png, "PNG");
    return Html::of(
        R"(<figure><figcaption>%1</figcaption><img alt="%1" width="360" height="290" src="data:image/png;base64,%2"></figure>)",
        figure.title, QString::fromLatin1(png.data().toBase64()));
}

} // namespace pulmo::server
