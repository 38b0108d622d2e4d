#include "ui/shell/welcomepage.h"

#include "ui/common/buttons.h"
#include "ui/common/fonts.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"
#include "ui/shell/corpusdesk.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>

namespace gramscope::ui {

namespace {

QLabel *columnTitle(const QString &text)
{
    QLabel *title = mutedLabel(text);
    emphasise(title, 1);
    return title;
}

} // namespace

WelcomePage::WelcomePage(QWidget *parent)
    : QScrollArea(parent)
    , m_recent(new QWidget)
    , m_recentList(new QVBoxLayout)
{
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);

    auto *recent = new QVBoxLayout(m_recent);
    recent->setContentsMargins({});
    recent->addWidget(columnTitle(tr("Recent")));
    recent->addLayout(m_recentList);
    recent->addStretch(1);

    auto *content = new QWidget;
    emphasise(content, 1.1, QFont::Normal);
    auto *stacked = new QVBoxLayout(content);
    auto *columns = new QHBoxLayout;
    stacked->addLayout(makeHeading());
    stacked->addSpacing(24);
    stacked->addLayout(columns);
    stacked->addSpacing(24);
    stacked->addWidget(mutedLabel(tr("Or drop files, a folder or a corpus on this window.")), 0,
                       Qt::AlignHCenter);
    columns->setSpacing(28);
    columns->addLayout(makeWaysIn(), 1);
    columns->addWidget(m_recent, 1);

    auto *page = new QWidget;
    (new QVBoxLayout(page))->addWidget(content, 0, Qt::AlignCenter);
    setWidget(page);
}

QLayout *WelcomePage::makeHeading()
{
    constexpr QSize logoSize(84, 84);
    auto *logo = new QLabel;
    logo->setPixmap(applicationIcon().pixmap(logoSize, devicePixelRatio()));
    QLabel *name = plainLabel(QStringLiteral("Gramscope"));
    emphasise(name, 2.6);

    auto *layout = new QVBoxLayout;
    for (QLabel *label : {logo, name, mutedLabel(tr("Explore text as you type"))})
        layout->addWidget(label, 0, Qt::AlignHCenter);
    return layout;
}

QLayout *WelcomePage::makeWaysIn()
{
    auto *layout = new QVBoxLayout;
    layout->setSpacing(8);
    layout->addWidget(columnTitle(tr("Start")));
    const auto add = [&](const char *name, const QString &text, const QString &detail, auto action) {
        auto *button = new LinkButton(text, detail);
        button->setObjectName(name);
        button->setIcon(icon(name));
        connect(button, &QPushButton::clicked, this, action);
        layout->addWidget(button);
    };
    add("new", tr("New corpus…"), tr("Index your own files and folders"), &WelcomePage::newRequested);
    add("copy", tr("Paste text…"), tr("Search what is on the clipboard"), &WelcomePage::pasteRequested);
    add("book", tr("Try the sample"), tr("The King James Bible, ready to search"),
        [this] { Q_EMIT corpusPicked(CorpusDesk::samplePath()); });
    add("folder", tr("Open…"), tr("A corpus that was built before"), &WelcomePage::openRequested);
    add("library", tr("Library…"), tr("All your corpora"), &WelcomePage::libraryRequested);
    layout->addStretch(1);
    return layout;
}

void WelcomePage::setRecent(const std::vector<Visit> &visits)
{
    constexpr std::size_t mostShown = 4;
    while (const std::unique_ptr<QLayoutItem> item{m_recentList->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    m_recentList->setSpacing(8);
    for (const Visit &visit : std::span(visits).first(std::min(mostShown, visits.size()))) {
        const QString path = QDir::toNativeSeparators(visit.path);
        auto *button = new LinkButton(visit.title, path);
        button->setObjectName("recent");
        button->setToolTip(plainToolTip(path));
        button->setMaximumWidth(52 * fontMetrics().averageCharWidth());
        connect(button, &QPushButton::clicked, this,
                [this, path = visit.path] { Q_EMIT corpusPicked(path); });
        m_recentList->addWidget(button);
    }
    m_recent->setVisible(!visits.empty());
}

} // namespace gramscope::ui
