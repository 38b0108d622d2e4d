#include "ui/reader/reader.h"

#include "engine/core/qstrings.h"
#include "engine/corpus/metadata.h"
#include "engine/documents/collection.h"
#include "ui/common/background.h"
#include "ui/common/buttons.h"
#include "ui/common/flowlayout.h"
#include "ui/common/fonts.h"
#include "ui/common/format.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"

#include <QLabel>
#include <QMenu>
#include <QRegularExpression>
#include <QScrollBar>
#include <QToolButton>

namespace gramscope::ui {

namespace {

QStringList describeFields(const fields::Table &table, DocumentId document)
{
    QStringList fields;
    for (const fields::Column &column : table.columns()) {
        if (const std::optional<std::uint32_t> value = column.valueOf(document))
            fields << Reader::tr("%1: %2").arg(toQString(column.name()), toQString(column.text(*value)));
    }
    return fields;
}

/// The label shows the start of a long text, and its tooltip more.
void setAbridged(QLabel *label, const QString &text)
{
    const auto upTo = [&](qsizetype length) {
        return text.size() > length ? text.left(length) + u'…' : text;
    };
    label->setText(upTo(240));
    label->setToolTip(plainToolTip(upTo(4000)));
    label->setVisible(!text.isEmpty());
}

} // namespace

Reader::Reader(QWidget *parent)
    : QWidget(parent)
    , m_name(wrappedLabel())
    , m_metadata(mutedLabel())
    , m_count(mutedLabel())
    , m_text(new TextView)
    , m_previous(new QAction(icon("up"), tr("&Previous Hit"), this))
    , m_next(new QAction(icon("down"), tr("&Next Hit"), this))
    , m_joinLines(new QAction(tr("&Join Wrapped Lines"), this))
{
    m_name->setObjectName("documentName");
    m_metadata->setObjectName("metadata");
    m_count->setObjectName("hitCount");
    emphasise(m_name, 1.15);
    m_metadata->setWordWrap(true);
    for (QLabel *label : {m_name, m_metadata})
        label->setMinimumWidth(1);
    emphasise(m_text, 1.1, QFont::Normal);
    setFocusProxy(m_text);

    m_previous->setShortcut(Qt::SHIFT | Qt::Key_F3);
    m_next->setShortcut(Qt::Key_F3);
    m_joinLines->setCheckable(true);
    m_joinLines->setChecked(true);
    m_text->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_previous, &QAction::triggered, this, [this] { step(-1); });
    connect(m_next, &QAction::triggered, this, [this] { step(1); });
    connect(m_joinLines, &QAction::toggled, m_text, &TextView::setJoinLines);
    connect(m_text, &QWidget::customContextMenuRequested, this, &Reader::showMenu);
    connect(m_text, &QTextEdit::selectionChanged, this, &Reader::offerSearches);
    connect(m_text, &TextView::failed, this, &Reader::showFailure);
    connect(&m_describer, &jobs::Runner::failed, this, &Reader::showFailure);
    connect(&m_finder, &jobs::Runner::failed, this, &Reader::showFailure);

    auto *head = new QGridLayout;
    head->setContentsMargins(12, 6, 6, 0);
    head->setVerticalSpacing(2);
    head->addWidget(m_name, 0, 0, 1, 3);
    head->addWidget(m_count, 2, 0);
    head->addWidget(flatButton(m_previous, Qt::ToolButtonIconOnly), 2, 1);
    head->addWidget(flatButton(m_next, Qt::ToolButtonIconOnly), 2, 2);
    head->addWidget(m_metadata, 1, 0, 1, 3);
    head->setColumnStretch(0, 1);

    auto *page = new QFrame;
    page->setFrameShape(QFrame::StyledPanel);
    auto *body = new QHBoxLayout(page);
    body->setContentsMargins({});
    body->setSpacing(0);
    body->addWidget(m_text);
    body->addWidget(m_text->documentBar());

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->setSpacing(0);
    layout->addLayout(head);
    layout->addWidget(page, 1);
    layout->addWidget(makeSelectionBar());
    setCorpus(nullptr);
}

QWidget *Reader::makeSelectionBar()
{
    auto *bar = new QWidget;
    auto *layout = new FlowLayout(bar);
    layout->setSpacing(0);
    for (const query::Kind *kind : kinds::all()) {
        if (kind->traits().isFormal)
            continue;
        auto *search = new QAction(icon(kind->name()), kind->guide().title, this);
        search->setObjectName(kind->name());
        search->setToolTip(tr("Search for the selected text"));
        connect(search, &QAction::triggered, this,
                [this, kind] { Q_EMIT searchRequested(literalSearch(kind, selectedText(kind))); });
        layout->addWidget(flatButton(search));
        m_searches.emplace_back(kind, search);
    }
    bar->setMinimumHeight(bar->sizeHint().height() + 8);
    return bar;
}

void Reader::setCorpus(const corpus::CorpusPtr &corpus)
{
    m_corpus = corpus;
    m_reading.reset();
    m_describer.abandon();
    m_finder.abandon();
    m_text->unload();
    m_text->setPlaceholderText(tr("Double-click a hit, or press Enter on it, to read it here."));
    setAbridged(m_name, {});
    setAbridged(m_metadata, {});
    setHits(nullptr);
    offerSearches();
}

void Reader::open(const Reading &reading)
{
    const bool sameDocument = m_reading && m_reading->hit.document == reading.hit.document;
    const bool sameHits = sameDocument && m_reading->origin.search == reading.origin.search
                          && m_reading->origin.focus == reading.origin.focus;
    m_reading = reading;
    m_text->setPlaceholderText({});
    m_text->showHit(m_corpus, reading.hit);
    setHits(sameHits ? m_hits : nullptr);
    if (!sameDocument)
        describeDocument(reading.hit.document);
    if (!sameHits)
        findHits();
}

void Reader::follow(const Place &origin)
{
    if (!m_reading || (m_reading->origin.search == origin.search && m_reading->origin.focus == origin.focus))
        return;
    Match position = m_reading->hit;
    position.length = 0;
    open({origin, position});
}

void Reader::describeDocument(DocumentId document)
{
    m_describer.run(
        [corpus = m_corpus, document](jobs::Job &job) {
            return std::pair(corpus::labelOf(*corpus, document),
                             joinFacts(describeFields(corpus->fields(job), document)));
        },
        [this](const std::pair<QString, QString> &description) {
            setAbridged(m_name, description.first);
            setAbridged(m_metadata, description.second);
        });
}

void Reader::findHits()
{
    if (m_reading->origin.asked().isBlank()) {
        m_finder.abandon();
        return;
    }
    m_finder.run(
        [hits = m_reading->origin.hits(m_corpus), document = m_reading->hit.document](jobs::Job &job) {
            return releasedInBackground(
                std::make_shared<std::vector<Match>>(hits->inDocument(document, job)));
        },
        [this](DocumentHits hits) { setHits(std::move(hits)); });
}

void Reader::setHits(DocumentHits hits)
{
    m_hits = std::move(hits);
    m_text->setHits(m_hits);
    const std::size_t count = m_hits ? m_hits->size() : 0;
    m_previous->setEnabled(count > 0);
    m_next->setEnabled(count > 0);
    if (count == 0) {
        m_count->clear();
        return;
    }
    const auto before =
        std::size_t(std::lower_bound(m_hits->begin(), m_hits->end(), m_reading->hit) - m_hits->begin());
    m_count->setText(tr("Hit %1 of %2").arg(formatCount(std::min(before + 1, count)), formatCount(count)));
}

void Reader::step(int direction)
{
    const std::vector<Match> &hits = *m_hits;
    const auto [first, last] = std::equal_range(hits.begin(), hits.end(), m_reading->hit);
    if (direction > 0)
        open({m_reading->origin, last == hits.end() ? hits.front() : *last});
    else
        open({m_reading->origin, first == hits.begin() ? hits.back() : *std::prev(first)});
}

void Reader::showFailure(const Error &error)
{
    setAbridged(m_metadata, error.message());
}

QString Reader::selectedText(const query::Kind *kind) const
{
    static const QRegularExpression outerPunctuation(QStringLiteral(R"(^[\p{P}\s]+|[\p{P}\s]+$)"));
    QString text = m_text->textCursor().selectedText().replace(QChar::ParagraphSeparator, u' ');
    return kind->traits().mostWords == 0 ? text : text.remove(outerPunctuation).simplified();
}

void Reader::offerSearches()
{
    for (const auto &[kind, search] : m_searches) {
        const QString text = selectedText(kind);
        const qsizetype words = text.count(u' ') + 1;
        const bool fits = kind->traits().mostWords == 0 || words <= kind->traits().mostWords;
        search->setEnabled(!text.isEmpty() && fits);
    }
}

void Reader::showMenu(const QPoint &point)
{
    QMenu *menu = m_text->createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addSection(tr("Search for the selected text"));
    for (const auto &[kind, search] : m_searches)
        menu->addAction(search);
    menu->addSeparator();
    menu->addAction(m_joinLines);
    menu->popup(m_text->viewport()->mapToGlobal(point));
}

} // namespace gramscope::ui
