#include "ui/shell/helpbrowser.h"

#include "ui/common/buttons.h"
#include "ui/common/fonts.h"
#include "ui/common/icons.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QFile>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

constexpr int WidestPicture = 820;

/// A page of Markdown, with what Qt leaves out: anchors at headings, pictures that fit, and some air.
class ManualPage : public QTextBrowser
{
public:
    ManualPage()
    {
        setOpenLinks(false);
        connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl &link) {
            const QUrl url = source().resolved(link);
            if (url.scheme() != u"qrc")
                QDesktopServices::openUrl(url);
            else if (QFile::exists(u':' + url.path()))
                setSource(url, QTextDocument::MarkdownResource);
        });
        connect(this, &QTextBrowser::sourceChanged, this, &ManualPage::dress);
    }

    QVariant loadResource(int type, const QUrl &name) override
    {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage picture(u':' + source().resolved(name).path());
        if (picture.width() > WidestPicture) {
            picture =
                picture.scaledToWidth(int(WidestPicture * devicePixelRatio()), Qt::SmoothTransformation);
            picture.setDevicePixelRatio(devicePixelRatio());
        }
        return picture;
    }

private:
    void dress(const QUrl &url)
    {
        static const QRegularExpression punctuation(uR"([^\w\s-])"_s);
        document()->setDocumentMargin(24);
        std::optional<QTextBlock> target;
        QTextCursor cursor(document());
        cursor.beginEditBlock();
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() == 0)
                continue;
            format.setTopMargin(20);
            format.setBottomMargin(8);
            QTextCursor(block).setBlockFormat(format);
            if (block.text().toLower().remove(punctuation).replace(u' ', u'-') == url.fragment())
                target = block;
        }
        for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
            if (auto *table = qobject_cast<QTextTable *>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(5);
                format.setCellSpacing(0);
                format.setBorder(0.5);
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setBorderBrush(ruleColour(palette()));
                format.setBottomMargin(8);
                table->setFormat(format);
            }
        }
        cursor.endEditBlock();
        if (target)
            verticalScrollBar()->setValue(verticalScrollBar()->value()
                                          + cursorRect(QTextCursor(*target)).top());
    }
};

} // namespace

HelpBrowser::HelpBrowser(QWidget *parent)
    : QDialog(parent)
    , m_page(new ManualPage)
{
    setWindowTitle(tr("Guide"));
    m_page->setAccessibleName(windowTitle());
    emphasise(m_page, 1.1, QFont::Normal);

    auto *bar = new QHBoxLayout;
    const auto add = [&](const char *iconName, const QString &text, const QKeySequence &keys,
                         void (QTextBrowser::*go)()) {
        QAction *action = addAction(icon(iconName), text, keys, m_page, go);
        bar->addWidget(flatButton(action));
        return action;
    };
    QAction *back =
        add(isRightToLeft() ? "forward" : "back", tr("Back"), QKeySequence::Back, &QTextBrowser::backward);
    QAction *forward = add(isRightToLeft() ? "back" : "forward", tr("Forward"), QKeySequence::Forward,
                           &QTextBrowser::forward);
    add("book", tr("Guide"), {}, &QTextBrowser::home);
    bar->addStretch(1);
    connect(m_page, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
    connect(m_page, &QTextBrowser::forwardAvailable, forward, &QAction::setEnabled);

    auto *layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(m_page);
    resize(WidestPicture + 100, 660);
    m_page->setSource(QUrl(u"qrc:/manual/docs/guide.md"_s), QTextDocument::MarkdownResource);
    m_page->setFocus();
}

} // namespace gramscope::ui
