#include "ui/views/concordanceview.h"

#include "ui/common/flowlayout.h"
#include "ui/common/jobdialog.h"
#include "ui/common/theme.h"
#include "ui/views/attributebox.h"
#include "ui/views/controls.h"
#include "ui/views/markbox.h"

#include <QComboBox>
#include <QEvent>
#include <QMenu>

namespace gramscope::ui {

namespace {

using analysis::SortKey;

/// What each box offers after its first entry, which is no key.
std::vector<SortKey> sortChoices()
{
    std::vector<SortKey> keys;
    for (int distance = -5; distance <= 5; ++distance)
        keys.push_back(distance == 0 ? SortKey{SortKey::Field::Match}
                                     : SortKey{SortKey::Field::Word, distance});
    keys.push_back({SortKey::Field::Document});
    return keys;
}

void sortOn(const std::string &attribute, std::vector<SortKey> &keys)
{
    for (SortKey &key : keys)
        key.of = key.field == SortKey::Field::Document ? std::string() : attribute;
}

LineLook lookOf(const Place &place)
{
    return {place.context, place.beneath};
}

QString sortTitle(const SortKey &key)
{
    if (key.field != SortKey::Field::Word)
        return key.field == SortKey::Field::Match ? ConcordanceView::tr("Match")
                                                  : ConcordanceView::tr("Document");
    //: A word of the context: "1 before" stands just before the match
    return (key.distance < 0 ? ConcordanceView::tr("%1 before") : ConcordanceView::tr("%1 after"))
        .arg(std::abs(key.distance));
}

} // namespace

ConcordanceView::ConcordanceView(QWidget *parent)
    : ResultView(tr("Concordance"), parent)
    , m_sortOf(new AttributeBox("sortOf", tr("by words")))
    , m_beneath(new AttributeBox("beneath", tr("Nothing")))
    , m_context(makeSpinBox("context", LeastContext, MostContext))
    , m_sample(makeSpinBox("sample", 0, 99'999))
    , m_seed(makeSpinBox("seed", 0, 99'999))
    , m_marked(new MarkBox)
{
    m_context->setSingleStep(10);
    m_context->setToolTip(tr("Characters on each side of the match"));
    m_sample->setSingleStep(50);
    m_sample->setSpecialValueText(tr("All"));
    m_sample->setToolTip(tr("Keep so many lines, drawn at random"));
    m_seed->setToolTip(tr("The same seed draws the same sample"));

    auto *keys = new QWidget;
    auto *keyLayout = new QHBoxLayout(keys);
    keyLayout->setContentsMargins({});
    keyLayout->setSpacing(3);
    for (int key = 0; QComboBox * &box : m_keys)
        keyLayout->addWidget(box = makeKeyBox(key++));
    m_sortOf->setAccessibleName(tr("What the sort keys compare"));
    keyLayout->addWidget(m_sortOf);
    colourKeyBoxes();

    auto *controls = new QWidget;
    auto *layout = new FlowLayout(controls);
    layout->addLabelled(tr("Sort:"), keys);
    layout->addLabelled(tr("Beneath:"), m_beneath);
    layout->addLabelled(tr("Context:"), m_context);
    layout->addLabelled(tr("Sample:"), m_sample);
    layout->addLabelled(tr("Seed:"), m_seed)->hide();
    layout->addLabelled(tr("Marks:"), m_marked)->hide();
    addControls(controls);

    const auto read = [this] { edit([this](Place &place) { readControls(place); }); };
    for (const AttributeBox *box : {m_sortOf, m_beneath})
        connect(box, &QComboBox::activated, this, read);
    for (const QSpinBox *box : {m_context, m_sample, m_seed})
        connect(box, &QSpinBox::valueChanged, this, read);
    connect(m_marked, &QComboBox::activated, this,
            [this] { edit([this](Place &place) { place.marked = m_marked->filter(); }); });
}

QComboBox *ConcordanceView::makeKeyBox(int key)
{
    auto *box = new QComboBox;
    box->setObjectName(QStringLiteral("key%1").arg(key + 1));
    box->setAccessibleName(tr("Sort key %1").arg(key + 1));
    box->addItem(key == 0 ? tr("Text order") : QStringLiteral("—"));
    for (const SortKey &choice : sortChoices())
        box->addItem(sortTitle(choice));
    box->setMaxVisibleItems(box->count());
    connect(box, &QComboBox::activated, this, [this] {
        edit([this](Place &place) {
            place.arrangement.isReversed = false;
            place.table().order = {};
            readControls(place);
        });
    });
    return box;
}

void ConcordanceView::colourKeyBoxes()
{
    for (int key = 0; QComboBox * box : m_keys) {
        QPalette tinted;
        if (box->currentIndex() > 0)
            tinted.setColor(QPalette::ButtonText, seriesColour(colourOfSortKey(key), palette()));
        box->setPalette(tinted);
        ++key;
    }
}

void ConcordanceView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        colourKeyBoxes();
    ResultView::changeEvent(event);
}

void ConcordanceView::showControls(const Place &place)
{
    const analysis::Arrangement &arrangement = place.arrangement;
    const std::vector<SortKey> choices = sortChoices();
    std::string sortOf;
    for (std::size_t key = 0; key < m_keys.size(); ++key) {
        auto found = choices.end();
        if (key < arrangement.keys.size()) {
            found = std::ranges::find(choices,
                                      SortKey{arrangement.keys[key].field, arrangement.keys[key].distance});
            sortOf = std::max(sortOf, arrangement.keys[key].of);
        }
        m_keys[key]->setCurrentIndex(found == choices.end() ? 0 : int(found - choices.begin()) + 1);
        m_keys[key]->setVisible(key <= arrangement.keys.size());
    }
    colourKeyBoxes();
    m_sortOf->setVisible(m_sortOf->offer(corpus().get(), sortOf) && !arrangement.keys.empty());
    m_beneath->parentWidget()->setVisible(m_beneath->offer(corpus().get(), place.beneath));
    showValue(m_context, std::uint64_t(place.context));
    showValue(m_sample, arrangement.sampleSize);
    showValue(m_seed, arrangement.sampleSeed);
    m_seed->parentWidget()->setVisible(arrangement.sampleSize > 0);
    const LineMarks marks = m_board->marks();
    m_marked->parentWidget()->setVisible(!marks.isEmpty() || place.marked != MarkFilter());
    m_marked->showMarks(marks, marks.isEmpty() ? nullptr : place.hits(corpus()), place.marked);
}

void ConcordanceView::readControls(Place &place) const
{
    place.context = m_context->value();
    place.beneath = m_beneath->attribute();
    place.arrangement.sampleSize = std::uint64_t(m_sample->value());
    place.arrangement.sampleSeed = std::uint64_t(m_seed->value());
    place.arrangement.keys.clear();
    for (const QComboBox *box : m_keys) {
        if (box->currentIndex() == 0)
            break;
        place.arrangement.keys.push_back(sortChoices()[std::size_t(box->currentIndex() - 1)]);
    }
    sortOn(m_sortOf->attribute(), place.arrangement.keys);
}

void ConcordanceView::applyOrder(Place &place, const RowOrder &order) const
{
    std::vector<SortKey> &keys = place.arrangement.keys = sortKeysOf(order.column);
    sortOn(m_sortOf->attribute(), keys);
    place.arrangement.isReversed = !keys.empty() && order.isFalling;
    place.table().order = keys.empty() ? order : RowOrder();
}

void ConcordanceView::setMarks(const LineMarks &marks)
{
    if (marks == m_board->marks())
        return;
    m_board->setMarks(marks);
    table()->setHasMarks(!marks.isEmpty());
    table()->rows()->changeRows([&](ResultRow &row) { showMark(row, marks); });
}

void ConcordanceView::takeKey(int key, const QString &text)
{
    if (key == Qt::Key_Delete)
        markSelected(StruckOut);
    else if (text == u' ' || text.front().isLetterOrNumber())
        markSelected(text.trimmed().toLower());
}

void ConcordanceView::extendMenu(QMenu &menu)
{
    menu.addAction(tr("&Strike Out\tDelete"), this, [this] { markSelected(StruckOut); });
    QMenu *categories = menu.addMenu(tr("C&ategory"));
    for (const QChar category : QStringView(u"123456789"))
        categories->addAction(category, this, [this, category] { markSelected(category); });
    menu.addAction(tr("C&lear the Mark\tSpace"), this, [this] { markSelected({}); });
    menu.addSeparator();
}

void ConcordanceView::markSelected(const QString &mark)
{
    const std::vector<Page> ranges = table()->selectedRanges();
    if (!showsPlace() || ranges.empty())
        return;
    const auto apply = [this, mark, next = ranges.back().end()](const std::vector<LineKey> &lines) {
        LineMarks marks = m_board->marks();
        for (const LineKey &line : lines) {
            if (mark.isEmpty())
                marks.remove(line);
            else
                marks.insert(line, mark);
        }
        Q_EMIT marksEdited(marks);
        table()->selectNumber(next);
    };
    if (const ResultRow *row = table()->selectedRow(); row && ranges.size() == 1 && ranges.front().size == 1)
        return apply({row->line.value()});
    JobDialog::run(
        this, tr("Marking lines"), tr("The lines could not be marked."),
        [source = table()->rows()->source(), ranges](jobs::Job &job) {
            std::vector<LineKey> lines;
            const auto take = [&](const ResultRows &rows) {
                for (const ResultRow &row : rows)
                    lines.push_back(row.line.value());
            };
            for (const Page &range : ranges)
                source->forEachIn(range, take, job);
            return lines;
        },
        apply);
}

ConcordanceRequest ConcordanceView::request() const
{
    return {place().hits(corpus()), place().arrangement, lookOf(place()), m_board, place().marked};
}

bool ConcordanceView::answers(const Place &other) const
{
    return ResultView::answers(other) && other.arrangement == place().arrangement
           && lookOf(other) == lookOf(place()) && other.marked == place().marked;
}

void ConcordanceView::search(const std::optional<Place> &shown)
{
    if (!shown || !ResultView::answers(*shown)) {
        const ConcordanceRequest request = this->request();
        runner().run([request](jobs::Job &job) { return listFirstLines(request, job); },
                     [this, isArranged = request.isArranged()](const Result &result) {
                         if (result.preview)
                             listAll(!isArranged);
                         showResult(result);
                     });
        if (!request.isArranged())
            glimpseMeanwhile([request](jobs::Job &job) { return glimpseLines(request, job); });
    } else if (shown->arrangement != place().arrangement || shown->marked != place().marked) {
        listAll(false);
    } else {
        runner().run([source = plainRows(),
                      look = lookOf(place())](jobs::Job &job) { return withLook(*source, look, job); },
                     [this, keepsHeights = shown->beneath == place().beneath](const Result &result) {
                         if (keepsHeights)
                             extendResult(result);
                         else
                             showResult(result);
                     });
    }
}

void ConcordanceView::listAll(bool extendsPreview)
{
    const ConcordanceRequest request = this->request();
    const auto list = [request, extendsPreview](jobs::Job &job) {
        // Gathering millions of hits would hold up the painting of the first, and another key may follow.
        if (extendsPreview)
            job.pause(std::chrono::milliseconds(60));
        return listLines(request, job);
    };
    runner().run(list, [this, extendsPreview](const Result &result) {
        if (extendsPreview)
            extendResult(result);
        else
            showResult(result);
    });
}

} // namespace gramscope::ui
