#include "ui/views/concordanceview.h"

#include "ui/common/flowlayout.h"
#include "ui/common/theme.h"
#include "ui/models/concordancerows.h"
#include "ui/views/attributebox.h"
#include "ui/views/controls.h"

#include <QComboBox>
#include <QEvent>
#include <QHeaderView>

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
    addControls(controls);

    for (const AttributeBox *box : {m_sortOf, m_beneath})
        connect(box, &QComboBox::activated, this, &ConcordanceView::readControls);
    for (const QSpinBox *box : {m_context, m_sample, m_seed})
        connect(box, &QSpinBox::valueChanged, this, &ConcordanceView::readControls);
    connect(table()->horizontalHeader(), &QHeaderView::sectionClicked, this, &ConcordanceView::sortByColumn);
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
    connect(box, &QComboBox::activated, this, &ConcordanceView::readControls);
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
        m_keys[key]->setEnabled(key <= arrangement.keys.size());
    }
    colourKeyBoxes();
    m_sortOf->setVisible(m_sortOf->offer(corpus().get(), sortOf) && !arrangement.keys.empty());
    m_beneath->parentWidget()->setVisible(m_beneath->offer(corpus().get(), place.beneath));
    showValue(m_context, std::uint64_t(place.context));
    showValue(m_sample, arrangement.sampleSize);
    showValue(m_seed, arrangement.sampleSeed);
    m_seed->parentWidget()->setVisible(arrangement.sampleSize > 0);
}

void ConcordanceView::readControls()
{
    edit([this](Place &place) {
        place.context = m_context->value();
        place.beneath = m_beneath->attribute();
        place.arrangement = {place.arrangement.near, std::uint64_t(m_sample->value()),
                             std::uint64_t(m_seed->value())};
        for (const QComboBox *box : m_keys) {
            if (box->currentIndex() == 0)
                break;
            place.arrangement.keys.push_back(sortChoices()[std::size_t(box->currentIndex() - 1)]);
        }
        sortOn(m_sortOf->attribute(), place.arrangement.keys);
    });
}

void ConcordanceView::sortByColumn(int column)
{
    const auto word = [](int distance) { return SortKey{SortKey::Field::Word, distance}; };
    std::vector<SortKey> keys{{SortKey::Field::Document}};
    if (column == BeforeColumn)
        keys = {word(-1), word(-2), word(-3)};
    else if (column == MatchColumn)
        keys = {{SortKey::Field::Match}, word(1), word(2)};
    else if (column == AfterColumn)
        keys = {word(1), word(2), word(3)};
    sortOn(m_sortOf->attribute(), keys);
    // A second click brings back the order of the text.
    edit([&](Place &place) {
        place.arrangement.keys = place.arrangement.keys == keys ? std::vector<SortKey>() : keys;
    });
}

bool ConcordanceView::answers(const Place &other) const
{
    return ResultView::answers(other) && other.arrangement == place().arrangement
           && lookOf(other) == lookOf(place());
}

void ConcordanceView::search(const std::optional<Place> &shown)
{
    if (!shown || !ResultView::answers(*shown)) {
        const ConcordanceRequest request{place().hits(corpus()), place().arrangement, lookOf(place())};
        runner().run([request](jobs::Job &job) { return listFirstLines(request, job); },
                     [this](const Result &result) {
                         if (result.preview)
                             listAll(!isArranged(place().arrangement));
                         showResult(result);
                     });
        if (!isArranged(request.arrangement))
            glimpseMeanwhile([request](jobs::Job &job) { return glimpseLines(request, job); });
    } else if (shown->arrangement != place().arrangement) {
        listAll(false);
    } else {
        runner().run([source = table()->rows()->source(),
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
    const ConcordanceRequest request{place().hits(corpus()), place().arrangement, lookOf(place())};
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
