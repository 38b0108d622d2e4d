#include "ui/comparing/fieldchooser.h"

#include "engine/core/qstrings.h"
#include "engine/fields/filtertext.h"
#include "engine/fields/table.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScopedValueRollback>
#include <QSlider>

#include <numeric>

namespace gramscope::ui {

namespace {

constexpr std::uint32_t FewValues = 12;

bool isTermOf(const QString &term, const QString &field)
{
    return term.startsWith(field + u'=', Qt::CaseInsensitive);
}

} // namespace

FieldChooser::FieldChooser(QWidget *parent)
    : QTreeWidget(parent)
{
    setObjectName("fields");
    setAccessibleName(tr("Fields"));
    setHeaderLabels({tr("Fields"), tr("Documents")});
    setIndentation(fontMetrics().height() * 3 / 4);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem *item) {
        if (const auto entry = std::ranges::find(m_entries, item->parent(), &Entry::item);
            entry != m_entries.end())
            readEntry(*entry);
    });
}

QSize FieldChooser::sizeHint() const
{
    return {44 * fontMetrics().averageCharWidth(), QTreeWidget::sizeHint().height()};
}

void FieldChooser::setCorpus(const corpus::CorpusPtr &corpus)
{
    m_runner.abandon();
    m_entries.clear();
    clear();
    m_unloaded = corpus;
    if (isVisible())
        showEvent(nullptr);
}

/// A failure is for the table of documents to report.
void FieldChooser::showEvent(QShowEvent *)
{
    if (!m_unloaded)
        return;
    m_runner.run([corpus = std::exchange(m_unloaded, {})](jobs::Job &job) { return summarise(*corpus, job); },
                 [this](std::vector<FieldSummary> fields) {
                     for (FieldSummary &field : fields)
                         addField(std::move(field));
                     setFilter(m_filter);
                 });
}

std::vector<FieldChooser::FieldSummary> FieldChooser::summarise(const corpus::Corpus &corpus,
                                                                const jobs::Job &job)
{
    constexpr std::size_t MostFields = 60;
    std::vector<FieldSummary> summaries;
    const std::vector<fields::Column> &columns = corpus.fields(job).columns();
    for (const fields::Column &column : std::span(columns).first(std::min(MostFields, columns.size()))) {
        job.throwIfCancelled();
        const std::uint32_t count = column.valueCount();
        FieldSummary &field = summaries.emplace_back(FieldSummary{
            toQString(column.name()), column.type() != fields::Type::Text && count > FewValues, count});
        std::vector<std::uint64_t> documents(count);
        column.forEach([&](DocumentId, std::uint32_t value) { ++documents[value]; });
        std::vector<std::uint32_t> shown(count);
        std::iota(shown.begin(), shown.end(), 0);
        if (const std::uint64_t most = field.isRange ? 2000 : 200; count > most) {
            for (std::uint64_t at = 0; field.isRange && at < most; ++at)
                shown[at] = std::uint32_t(at * (count - 1) / (most - 1));
            if (!field.isRange)
                std::ranges::stable_sort(shown, std::greater(),
                                         [&](std::uint32_t value) { return documents[value]; });
            shown.resize(most);
            std::ranges::sort(shown);
        }
        for (const std::uint32_t value : shown) {
            field.values << toQString(column.text(value));
            field.documents << documents[value];
        }
    }
    // Those that cannot part the corpus come last.
    std::stable_partition(summaries.begin(), summaries.end(),
                          [](const FieldSummary &field) { return field.valueCount > 1; });
    return summaries;
}

void FieldChooser::addField(FieldSummary field)
{
    const QScopedValueRollback building(m_isReading, true);
    Entry &entry = m_entries.emplace_back(Entry{std::move(field), new QTreeWidgetItem(this)});
    const FieldSummary &own = entry.field;
    entry.item->setText(0, tr("%1 (%2)").arg(own.name, formatCount(own.valueCount)));
    entry.item->setFirstColumnSpanned(true);
    entry.item->setExpanded(own.valueCount > 1 && (own.isRange || own.valueCount <= FewValues));
    if (own.isRange)
        return addRange(entry, m_entries.size() - 1);
    for (qsizetype value = 0; value < own.values.size(); ++value) {
        auto *item = new QTreeWidgetItem(
            entry.item, {own.values[value].left(200).simplified(), formatCount(own.documents[value])});
        item->setCheckState(0, Qt::Unchecked);
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }
    if (own.values.size() < own.valueCount)
        (new QTreeWidgetItem(entry.item, {tr("Type a filter for the rarer values")}))->setDisabled(true);
}

void FieldChooser::addRange(Entry &entry, std::size_t number)
{
    auto *box = new QWidget;
    auto *layout = new QVBoxLayout(box);
    layout->setContentsMargins(0, 2, 8, 4);
    layout->setSpacing(2);
    layout->addWidget(entry.range = plainLabel());
    for (const std::size_t end : {0U, 1U}) {
        QSlider *slider = entry.ends[end] = new QSlider(Qt::Horizontal);
        slider->setObjectName(entry.field.name
                              + (end == 0 ? QStringLiteral(".from") : QStringLiteral(".to")));
        slider->setAccessibleName((end == 0 ? tr("%1 from") : tr("%1 to")).arg(entry.field.name));
        slider->setRange(0, int(entry.field.values.size()) - 1);
        layout->addWidget(slider);
        connect(slider, &QSlider::valueChanged, this, [this, number, end](int value) {
            QSlider *other = m_entries[number].ends[1 - end];
            if (!m_isReading && (end == 0 ? value > other->value() : value < other->value()))
                other->setValue(value);
            readEntry(m_entries[number]);
        });
    }
    auto *item = new QTreeWidgetItem(entry.item);
    item->setFirstColumnSpanned(true);
    item->setFlags(Qt::ItemIsEnabled);
    setItemWidget(item, 0, box);
}

void FieldChooser::setFilter(const QString &filter)
{
    m_filter = filter;
    const QScopedValueRollback showing(m_isReading, true);
    for (const Entry &entry : m_entries)
        showEntry(entry);
}

void FieldChooser::showEntry(const Entry &entry)
{
    const FieldSummary &field = entry.field;
    std::vector<fields::ValueTest> tests;
    for (const QString &term : fields::termsOf(m_filter)) {
        if (isTermOf(term, field.name))
            tests.emplace_back(term.mid(field.name.size() + 1));
    }
    QList<int> passing;
    for (int value = 0; value < field.values.size(); ++value) {
        const bool passes = std::ranges::all_of(
            tests, [&](const fields::ValueTest &test) { return test.accepts(field.values[value]); });
        if (passes)
            passing << value;
        if (!field.isRange)
            entry.item->child(value)->setCheckState(0,
                                                    passes && !tests.empty() ? Qt::Checked : Qt::Unchecked);
    }
    if (!field.isRange)
        return;
    entry.range->setText(passing.isEmpty() ? tr("None")
                                           : QStringLiteral("%1 – %2").arg(field.values[passing.front()],
                                                                           field.values[passing.back()]));
    if (!passing.isEmpty()) {
        entry.ends[0]->setValue(passing.front());
        entry.ends[1]->setValue(passing.back());
    }
}

void FieldChooser::readEntry(const Entry &entry)
{
    if (m_isReading)
        return;
    const FieldSummary &field = entry.field;
    QStringList terms = fields::termsOf(m_filter);
    terms.removeIf([&](const QString &term) { return isTermOf(term, field.name); });
    if (field.isRange) {
        const QString first = entry.ends[0]->value() == 0 ? QString() : field.values[entry.ends[0]->value()];
        const QString last = entry.ends[1]->value() == entry.ends[1]->maximum()
                                 ? QString()
                                 : field.values[entry.ends[1]->value()];
        if (!first.isEmpty() || !last.isEmpty())
            terms << fields::termForRange(field.name, first, last);
    } else {
        QStringList ticked;
        for (int value = 0; value < field.values.size(); ++value) {
            if (entry.item->child(value)->checkState(0) == Qt::Checked)
                ticked << field.values[value];
        }
        if (!ticked.isEmpty())
            terms << fields::termFor(field.name, ticked);
    }
    Q_EMIT filterEdited(fields::joinTerms(terms));
}

} // namespace gramscope::ui
