#include "ui/panes/searchbar.h"

#include "ui/common/buttons.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"
#include "ui/panes/querybox.h"
#include "ui/panes/statusline.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QToolButton>

namespace gramscope::ui {

SearchBar::SearchBar(IndexKind kind, const PaneProfile &profile, QWidget *parent)
    : QWidget(parent)
    , m_search{kind}
    , m_options(profile.options)
    , m_box(new QueryBox)
    , m_status(new StatusLine)
    , m_save(new QAction(this))
    , m_examples(new QAction(icon("help"), tr("Examples"), this))
    , m_menu(new QMenu(this))
{
    m_box->setPlaceholderText(profile.prompt);
    m_box->addAction(m_save, QLineEdit::TrailingPosition);
    m_examples->setObjectName("examples");
    m_examples->setCheckable(true);

    auto *history = new QAction(icon("history"), tr("History"), this);
    history->setObjectName("history");
    history->setToolTip(tr("Saved and recent queries"));
    m_menuButton = flatButton(history);

    auto *top = new QHBoxLayout;
    auto *bottom = new QHBoxLayout;
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addLayout(bottom);
    top->addWidget(m_box, 1);
    top->addWidget(m_menuButton);
    top->addWidget(flatButton(m_examples));
    bottom->setSpacing(12);
    bottom->addWidget(m_status, 1);
    addOptions(bottom);

    connect(m_box, &QLineEdit::textEdited, this, &SearchBar::readControls);
    connect(m_save, &QAction::triggered, this, &SearchBar::toggleSaved);
    connect(history, &QAction::triggered, this, &SearchBar::showLists);
    showSearch(m_search);
}

void SearchBar::addOptions(QLayout *layout)
{
    if (m_search.kind == IndexKind::Lexicon) {
        m_order = new QComboBox;
        m_order->setObjectName("order");
        m_order->setAccessibleName(tr("Order"));
        m_order->addItems({tr("By frequency"), tr("By alphabet"), tr("By ending"), tr("By length")});
        connect(m_order, &QComboBox::activated, this, &SearchBar::readControls);
        layout->addWidget(m_order);
    }
    for (const PaneProfile::Option &option : m_options) {
        QCheckBox *check = m_checks.emplace_back(new QCheckBox(option.label));
        check->setObjectName(option.name);
        check->setToolTip(option.help);
        check->setFocusPolicy(Qt::TabFocus);
        connect(check, &QCheckBox::clicked, this, &SearchBar::readControls);
        layout->addWidget(check);
    }
}

void SearchBar::showSearch(const Search &search)
{
    m_search = search;
    if (m_box->text() != search.text)
        m_box->setText(search.text);
    for (std::size_t i = 0; i < m_options.size(); ++i)
        m_checks[i]->setChecked(search.*m_options[i].flag);
    if (m_order)
        m_order->setCurrentIndex(int(search.order));
    showSaved();
}

void SearchBar::readControls()
{
    Search search = m_search;
    search.text = m_box->text();
    for (std::size_t i = 0; i < m_options.size(); ++i)
        search.*m_options[i].flag = m_checks[i]->isChecked();
    if (m_order)
        search.order = lexicon::Order(m_order->currentIndex());
    Q_EMIT edited(search);
}

void SearchBar::setLists(QueryLists lists)
{
    m_lists = std::move(lists);
    showSaved();
}

void SearchBar::rememberQuery()
{
    if (m_search.isEmpty())
        return;
    m_lists.remember(m_search.text);
    Q_EMIT listsChanged();
}

void SearchBar::toggleSaved()
{
    if (m_search.isEmpty())
        return;
    m_lists.toggleSaved(m_search.text);
    showSaved();
    Q_EMIT listsChanged();
}

void SearchBar::showSaved()
{
    const bool saved = m_lists.saved.contains(m_search.text);
    const QString text = saved ? tr("Forget this query") : tr("Save this query");
    m_save->setVisible(!m_search.isEmpty());
    if (m_save->text() != text) {
        m_save->setText(text);
        m_save->setIcon(icon(saved ? "starred" : "star"));
    }
}

void SearchBar::showLists()
{
    fillMenu();
    m_menu->popup(m_menuButton->mapToGlobal(m_menuButton->rect().bottomLeft()));
}

void SearchBar::fillMenu()
{
    constexpr qsizetype recentShown = 20;
    const auto add = [this](const QStringList &queries, const char *iconName) {
        for (const QString &query : queries)
            m_menu->addAction(icon(iconName), plainMenuText(query), this,
                              [this, query] { Q_EMIT queryPicked(query); });
        m_menu->addSeparator();
    };
    m_menu->clear();
    add(m_lists.saved, "starred");
    add(m_lists.history.mid(0, recentShown), "history");
    QAction *clear = m_menu->addAction(tr("&Clear History"), this, [this] {
        m_lists.history.clear();
        Q_EMIT listsChanged();
    });
    clear->setEnabled(!m_lists.history.isEmpty());
}

} // namespace gramscope::ui
