#include "ui/reader/textview.h"

#include "engine/analysis/glosses.h"
#include "engine/core/qstrings.h"
#include "engine/documents/collection.h"
#include "ui/common/plaintext.h"
#include "ui/common/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTextBlock>
#include <QToolTip>

namespace gramscope::ui {

namespace {

constexpr int DocumentBarSteps = 1'000'000;

/// How near to an edge of the excerpt the view may come before another is fetched.
constexpr std::uint64_t ExcerptMargin = Excerpt::Bytes / 8;

} // namespace

TextView::TextView(QWidget *parent)
    : QTextEdit(parent)
    , m_documentBar(new QScrollBar(this))
{
    setAccessibleName(tr("Text of the document"));
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    document()->setDocumentMargin(14);

    m_documentBar->setRange(0, DocumentBarSteps);
    m_documentBar->hide();
    connect(m_documentBar, &QScrollBar::valueChanged, this, [this](int value) {
        m_followsHit = false;
        if (m_excerpt)
            goTo(std::uint64_t(double(m_excerpt->documentSize()) * value / DocumentBarSteps), Anchor::Top);
    });
    connect(m_documentBar, &QScrollBar::actionTriggered, this, [this](int action) {
        // Steps are of lines and screens, which only the view itself can measure.
        if (action >= QScrollBar::SliderSingleStepAdd && action <= QScrollBar::SliderPageStepSub) {
            verticalScrollBar()->triggerAction(QScrollBar::SliderAction(action));
            m_documentBar->setSliderPosition(m_documentBar->value());
        }
    });
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, [this] {
        m_followsHit = m_followsHit && m_placing;
        scrolled();
    });
    connect(&m_loader, &jobs::Runner::failed, this, &TextView::failed);
}

void TextView::showHit(const corpus::CorpusPtr &corpus, const Match &hit)
{
    if (corpus != m_corpus || hit.document != m_current.document) {
        m_excerpt.reset();
        m_hits.reset();
    }
    m_corpus = corpus;
    m_current = hit;
    m_followsHit = true;
    goTo(number(hit.offset), Anchor::Middle);
}

void TextView::setHits(DocumentHits hits)
{
    m_hits = std::move(hits);
    markVisibleHits();
}

void TextView::unload()
{
    m_loader.abandon();
    m_corpus.reset();
    m_excerpt.reset();
    m_hits.reset();
    m_documentBar->hide();
    clear();
}

void TextView::setJoinLines(bool join)
{
    m_joinLines = join;
    if (m_excerpt)
        load(offsetAt(0), Anchor::Top);
}

void TextView::goTo(std::uint64_t offset, Anchor anchor)
{
    const bool atHand =
        m_excerpt && (m_excerpt->begin() == 0 || offset >= m_excerpt->begin() + 2 * ExcerptMargin)
        && (m_excerpt->end() == m_excerpt->documentSize() || offset + 2 * ExcerptMargin <= m_excerpt->end());
    if (!atHand) {
        load(offset, anchor);
        return;
    }
    m_loader.abandon();
    scrollTo(offset, anchor == Anchor::Top ? 0 : viewport()->height() / 3);
    scrolled();
}

void TextView::load(std::uint64_t offset, Anchor anchor)
{
    m_loader.run([corpus = m_corpus, document = m_current.document, offset, join = m_joinLines](
                     jobs::Job &) { return Excerpt(corpus->documents().text(document), offset, join); },
                 [this, offset, anchor](Excerpt excerpt) { setExcerpt(std::move(excerpt), offset, anchor); });
}

void TextView::setExcerpt(Excerpt excerpt, std::uint64_t offset, Anchor anchor)
{
    int y = anchor == Anchor::Top ? 0 : viewport()->height() / 3;
    std::optional<std::pair<std::uint64_t, std::uint64_t>> selection;
    if (anchor == Anchor::WhereItIs && m_excerpt) {
        offset = offsetAt(viewport()->height() / 2);
        y = cursorRect(cursorAt(offset)).top();
        selection = {m_excerpt->offsetOf(textCursor().anchor()),
                     m_excerpt->offsetOf(textCursor().position())};
    }
    {
        const QScopedValueRollback placing(m_placing, true);
        setVerticalScrollBarPolicy(excerpt.isWhole() ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
        m_documentBar->setVisible(!excerpt.isWhole());
        m_excerpt = std::move(excerpt);

        QTextBlockFormat paragraph;
        paragraph.setLineHeight(125, QTextBlockFormat::ProportionalHeight);
        paragraph.setBottomMargin(3);
        clear();
        QTextCursor cursor(document());
        cursor.setBlockFormat(paragraph);
        cursor.insertText(m_excerpt->text());
        document()->size(); // Finishes the layout, so that the scroll bar has its range.

        cursor = cursorAt(selection ? selection->first : offset);
        if (selection)
            cursor.setPosition(cursorAt(selection->second).position(), QTextCursor::KeepAnchor);
        setTextCursor(cursor);
    }
    scrollTo(offset, y);
    markVisibleHits();
}

void TextView::scrollTo(std::uint64_t offset, int y)
{
    const QScopedValueRollback placing(m_placing, true);
    if (m_followsHit)
        setTextCursor(cursorAt(offset));
    verticalScrollBar()->setValue(
        offset == 0 ? 0 : verticalScrollBar()->value() + cursorRect(cursorAt(offset)).top() - y);
}

void TextView::scrolled()
{
    if (m_placing || !m_excerpt)
        return;
    markVisibleHits();
    const std::uint64_t top = offsetAt(0);
    const std::uint64_t bottom = offsetAt(viewport()->height());
    const bool nearStart = m_excerpt->begin() > 0 && top < m_excerpt->begin() + ExcerptMargin;
    const bool nearEnd =
        m_excerpt->end() < m_excerpt->documentSize() && bottom + ExcerptMargin > m_excerpt->end();
    if ((nearStart || nearEnd) && !m_loader.isRunning())
        load(offsetAt(viewport()->height() / 2), Anchor::WhereItIs);
}

void TextView::markVisibleHits()
{
    if (!m_excerpt)
        return;
    const std::uint64_t top = offsetAt(0);
    const std::uint64_t bottom = offsetAt(viewport()->height());
    if (!m_documentBar->isSliderDown()) {
        const QSignalBlocker blocker(m_documentBar);
        const std::uint64_t range = std::max<std::uint64_t>(1, m_excerpt->documentSize() - (bottom - top));
        m_documentBar->setValue(int(DocumentBarSteps * double(top) / double(range)));
    }

    QList<ExtraSelection> marks;
    const auto mark = [&](const Match &hit, const QColor &colour) {
        ExtraSelection selection{cursorAt(number(hit.offset)), {}};
        selection.cursor.setPosition(cursorAt(number(hit.end())).position(), QTextCursor::KeepAnchor);
        selection.format.setBackground(colour);
        marks << selection;
    };
    if (m_hits) {
        // Takes in the rest of the lines at both edges.
        constexpr std::uint64_t slack = 600;
        auto hit =
            std::ranges::lower_bound(*m_hits, ByteOffset(top - std::min(top, slack)), {}, &Match::offset);
        for (; hit != m_hits->end() && number(hit->offset) <= bottom + slack; ++hit)
            mark(*hit, markColour(palette()));
    }
    mark(m_current, currentMarkColour(palette()));
    setExtraSelections(marks);
}

QTextCursor TextView::cursorAt(std::uint64_t offset) const
{
    QTextCursor cursor(document());
    cursor.setPosition(std::min(m_excerpt->positionOf(offset), document()->characterCount() - 1));
    return cursor;
}

std::uint64_t TextView::offsetAt(int y) const
{
    return m_excerpt->offsetOf(cursorForPosition({viewport()->width() / 2, y}).position());
}

bool TextView::viewportEvent(QEvent *event)
{
    if (event->type() != QEvent::ToolTip || !m_excerpt || m_corpus->info().attributes.size() < 2)
        return QTextEdit::viewportEvent(event);
    showAnnotationAt(static_cast<QHelpEvent *>(event)->pos());
    return true;
}

void TextView::showAnnotationAt(const QPoint &point)
{
    const int position =
        document()->documentLayout()->hitTest(point + QPoint(0, verticalScrollBar()->value()), Qt::ExactHit);
    if (position < 0)
        return QToolTip::hideText();
    m_annotator.run(
        [corpus = m_corpus, document = m_current.document,
         offset = ByteOffset(m_excerpt->offsetOf(position))](jobs::Job &) {
            QStringList lines;
            for (const Fields &token : analysis::annotationAt(*corpus, document, offset)) {
                for (const Field &value : token)
                    lines << tr("%1: %2").arg(toQString(value.name), toQString(value.value));
                lines << QString();
            }
            return lines.join(u'\n').trimmed();
        },
        [this, point](const QString &text) {
            QToolTip::showText(viewport()->mapToGlobal(point), text.isEmpty() ? text : plainToolTip(text),
                               viewport());
        });
}

void TextView::keyPressEvent(QKeyEvent *event)
{
    const bool toStart = event->matches(QKeySequence::MoveToStartOfDocument);
    if (m_excerpt && !m_excerpt->isWhole()
        && (toStart || event->matches(QKeySequence::MoveToEndOfDocument))) {
        m_followsHit = false;
        load(toStart ? 0 : m_excerpt->documentSize(), Anchor::Top);
    } else {
        QTextEdit::keyPressEvent(event);
    }
}

void TextView::resizeEvent(QResizeEvent *event)
{
    {
        const QScopedValueRollback placing(m_placing, true);
        QTextEdit::resizeEvent(event);
    }
    if (m_placing || !m_excerpt)
        return;
    if (m_followsHit && !m_loader.isRunning())
        scrollTo(number(m_current.offset), viewport()->height() / 3);
    markVisibleHits();
}

void TextView::changeEvent(QEvent *event)
{
    QTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        markVisibleHits();
}

} // namespace gramscope::ui
