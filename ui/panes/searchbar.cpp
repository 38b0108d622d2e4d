#include "ui/panes/searchbar.h"

#include "engine/core/qstrings.h"
#include "engine/kinds/kinds.h"
#include "ui/common/buttons.h"
#include "ui/common/format.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"
#include "ui/panes/optionbar.h"
#include "ui/panes/querybox.h"
#include "ui/panes/statusline.h"
#include "ui/panes/tokenbuilder.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace gramscope::ui {

SearchBar::SearchBar(const query::Kind *kind, QWidget *parent)
    : QWidget(parent)
    , m_search(kind->suggested())
    , m_box(new QueryBox)
    , m_status(new StatusLine)
    , m_options(new OptionBar(kind))
    , m_bottom(new QHBoxLayout)
    , m_save(new QAction(this))
    , m_examples(new QAction(icon("help"), tr("Examples"), this))
    , m_menu(new QMenu(this))
{
    m_box->setPlaceholderText(kind->guide().prompt);
    m_box->addAction(m_save, QLineEdit::TrailingPosition);
    m_examples->setObjectName("examples");
    m_examples->setCheckable(true);

    auto *history = new QAction(icon("history"), tr("History"), this);
    history->setObjectName("history");
    history->setToolTip(tr("Saved and recent queries"));
    m_menuButton = flatButton(history);

    auto *top = new QHBoxLayout;
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(top);
    top->addWidget(m_box, 1);
    if (kind == kinds::Cql)
        top->addWidget(addBuilder(layout));
    layout->addLayout(m_bottom);
    top->addWidget(m_menuButton);
    top->addWidget(flatButton(m_examples));
    m_bottom->addWidget(m_status, 1);
    m_bottom->addWidget(m_options, 0, Qt::AlignTop | Qt::AlignLeading);

    connect(m_box, &QLineEdit::textEdited, this, &SearchBar::readControls);
    connect(m_options, &OptionBar::edited, this, &SearchBar::readControls);
    connect(m_save, &QAction::triggered, this, &SearchBar::toggleSaved);
    connect(history, &QAction::triggered, this, &SearchBar::showLists);
    showSearch(m_search);
}

/// Returns the button that shows and hides it.
QWidget *SearchBar::addBuilder(QLayout *layout)
{
    layout->addWidget(m_builder = new TokenBuilder);
    auto *toggle = new QAction(icon("add"), tr("Lists"), this);
    toggle->setObjectName("builder");
    toggle->setToolTip(tr("Build the query token by token, from lists"));
    toggle->setCheckable(true);
    toggle->setChecked(true);
    connect(toggle, &QAction::toggled, m_builder, &QWidget::setVisible);
    connect(m_builder, &TokenBuilder::queryEdited, m_box, &QueryBox::typeOver);
    return flatButton(toggle);
}

void SearchBar::setCorpus(const corpus::CorpusPtr &corpus)
{
    m_corpus = corpus;
    m_box->setCorpus(corpus);
    if (m_builder)
        m_builder->setCorpus(corpus);
}

void SearchBar::showSearch(const query::Query &search, bool showsRows)
{
    m_search = search;
    m_box->setQuery(search);
    m_options->showSearch(search, m_corpus.get(), showsRows);
    if (m_builder)
        m_builder->setQuery(m_box->text());
    showSaved();
    placeOptions();
}

void SearchBar::resizeEvent(QResizeEvent *)
{
    placeOptions();
}

/// Beside the status or, where they would crowd it out, above it.
void SearchBar::placeOptions()
{
    const bool fit = width() - m_options->sizeHint().width() >= 24 * fontMetrics().averageCharWidth();
    m_bottom->setDirection(fit ? QBoxLayout::LeftToRight : QBoxLayout::BottomToTop);
}

void SearchBar::readControls()
{
    query::Query search{m_search.kind, m_box->text().toStdString()};
    m_options->applyTo(search);
    Q_EMIT edited(search);
}

void SearchBar::setLists(QueryLists lists)
{
    m_lists = std::move(lists);
    showSaved();
}

void SearchBar::rememberQuery()
{
    if (m_search.isBlank())
        return;
    m_lists.remember(toQString(m_search.text));
    Q_EMIT listsChanged();
}

void SearchBar::toggleSaved()
{
    if (m_search.isBlank())
        return;
    const auto toggle = [this, query = toQString(m_search.text)] {
        m_lists.toggleSaved(query);
        showSaved();
        if (!m_lists.saved.contains(query) && m_lists.marks.remove(query) > 0)
            Q_EMIT marksChanged();
        Q_EMIT listsChanged();
    };
    if (marks().isEmpty() || !m_lists.saved.contains(toQString(m_search.text)))
        return toggle();
    confirm(this, tr("Forget this query and its marks?"),
            tr("Lines marked in this corpus: %1").arg(formatCount(std::uint64_t(marks().size()))),
            tr("Forget"), toggle);
}

LineMarks SearchBar::marks() const
{
    return m_lists.marks.value(toQString(m_search.text));
}

void SearchBar::setMarks(const LineMarks &marks)
{
    const QString query = toQString(m_search.text);
    m_lists.marks.remove(query);
    if (!marks.isEmpty()) {
        m_lists.marks.insert(query, marks);
        if (!m_search.isBlank() && !m_lists.saved.contains(query))
            m_lists.saved << query;
    }
    showSaved();
    Q_EMIT marksChanged();
    Q_EMIT listsChanged();
}

void SearchBar::showSaved()
{
    const bool saved = m_lists.saved.contains(toQString(m_search.text));
    const QString text = saved ? tr("Forget this query") : tr("Save this query");
    m_save->setVisible(!m_search.isBlank());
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
