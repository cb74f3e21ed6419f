#include "app/workstation/common/Manual.h"

#include "app/workstation/widgets/Theme.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/records/Error.h"
#include "core/records/Language.h"

#include <QAbstractTextDocumentLayout>
#include <QDialog>
#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace pulmo::ui {

namespace {

QString manualText(const QString& page)
{
    QFile file(installedFile("manual/" + page));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

class ManualPage final : public QTextBrowser {
public:
    void present(const QString& markdown, const QString& anchor)
    {
        static const QRegularExpression notInAnchor("[^\\w\\- ]");
        setMarkdown(markdown);
        document()->setDocumentMargin(20);
        QTextBlock wanted;
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
                format.setTopMargin(block == document()->begin() ? 0 : 20);
                format.setBottomMargin(6);
                QTextCursor(block).setBlockFormat(format);
                wanted = block.text().toLower().remove(notInAnchor).replace(' ', '-') == anchor ? block : wanted;
            } else if (QTextCursor(block).currentTable() == nullptr && !format.nonBreakableLines()) {
                format.setBottomMargin(block.textList() != nullptr ? 3 : 8);
                QTextCursor(block).setBlockFormat(format);
            }
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorderBrush(colours().line);
                format.setCellPadding(5);
                format.setBottomMargin(10);
                table->setFormat(format);
            }
        }
        if (wanted.isValid()) {
            verticalScrollBar()->setValue(
                static_cast<int>(document()->documentLayout()->blockBoundingRect(wanted).top()));
        }
    }

    QVariant loadResource(int /*type*/, const QUrl& name) override
    {
        const QImage picture(installedFile("manual/" + name.path()));
        const int room = static_cast<int>(760 * devicePixelRatio());
        QImage fitted = picture.width() > room ? picture.scaledToWidth(room, Qt::SmoothTransformation) : picture;
        fitted.setDevicePixelRatio(std::max(1.0, fitted.width() / 760.0));
        return fitted;
    }
};

class ManualWindow final : public QDialog {
public:
    explicit ManualWindow(QWidget* parent) : QDialog(parent)
    {
        static const QRegularExpression link(R"(\[([^\]]+)\]\(([\w-]+\.md)\))");
        setObjectName("manual");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Text::tr("Manual, in English"));
        resize(1090, 680);
        for (const QRegularExpressionMatch& match : link.globalMatch(manualText("README.md"))) {
            (new QListWidgetItem(match.captured(1), m_contents))->setData(Qt::UserRole, match.captured(2));
        }
        m_contents->setAccessibleName(Text::tr("Contents"));
        m_contents->setFixedWidth(240);
        m_contents->setSpacing(2);
        m_page->setObjectName("manualPage");
        m_page->setAccessibleName(windowTitle());
        m_page->setOpenLinks(false);
        auto* layout = new QHBoxLayout(this);
        layout->addWidget(m_contents);
        layout->addWidget(m_page, 1);
        connect(m_contents, &QListWidget::currentItemChanged, this,
                [this](const QListWidgetItem* item) { turnTo(QUrl(item->data(Qt::UserRole).toString())); });
        connect(m_page, &QTextBrowser::anchorClicked, this, [this](const QUrl& target) {
            if (target.isRelative()) {
                turnTo(target);
            }
        });
    }

    void turnTo(const QUrl& target)
    {
        m_shown = target.path().isEmpty() ? m_shown : target.path();
        const QString text = manualText(m_shown);
        m_page->present(text.isEmpty() ? Text::tr("The manual has no page %1.").arg(m_shown) : text, target.fragment());
        const QSignalBlocker quiet(m_contents);
        for (int row = 0; row < m_contents->count(); ++row) {
            if (m_contents->item(row)->data(Qt::UserRole) == m_shown) {
                m_contents->setCurrentRow(row);
            }
        }
    }

private:
    QListWidget* m_contents = new QListWidget;
    ManualPage* m_page = new ManualPage;
    QString m_shown;
};

} // namespace

void showManual(QWidget& window)
{
    QString page = "use.md";
    for (const QWidget* part : window.findChildren<QWidget*>()) {
        if (const QVariant named = part->property("manualPage"); named.isValid() && part->isVisible()) {
            page = named.toString();
        }
    }
    auto* open = dynamic_cast<ManualWindow*>(window.findChild<QDialog*>("manual"));
    ManualWindow* manual = open != nullptr ? open : new ManualWindow(&window);
    manual->show();
    manual->turnTo(QUrl(page));
    manual->raise();
    manual->activateWindow();
}

} // namespace pulmo::ui
