#include "engine/analysis/hitorder.h"

#include "engine/core/tr.h"
#include "engine/corpus/space.h"
#include "engine/text/folding.h"
#include "engine/vocabulary/spellingtable.h"
#include "engine/vocabulary/wordlocator.h"

#include <QCollator>

#include <numeric>

namespace gramscope::analysis {

namespace {

constexpr std::size_t HitsPerStep = 16'384;

/// What one key sees in each hit, as a number into a table of the distinct texts.
struct Column
{
    vocabulary::SpellingTable texts;
    std::vector<std::uint32_t> cells;
};

std::string_view keyText(const corpus::Corpus &corpus, vocabulary::WordLocator &locator, const Match &hit,
                         const SortKey &key)
{
    switch (key.field) {
    case SortKey::Field::Word:
        return wordBeside(corpus, locator, hit, key.distance);
    case SortKey::Field::Match:
        return corpus.documents().text(hit.document).substr(number(hit.offset), hit.length);
    case SortKey::Field::Document:
        return corpus.documents().name(hit.document);
    }
    Q_UNREACHABLE();
}

/// The rank of each text; those that differ only in case share one.
std::vector<std::uint32_t> collationRanks(const vocabulary::SpellingTable &texts, const jobs::Job &job)
{
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    vocabulary::SpellingTable folded;
    std::vector<QCollatorSortKey> sortKeys;
    std::vector<std::uint32_t> ranks(texts.size());
    for (std::uint32_t text = 0; text < texts.size(); ++text) {
        job.throwIfCancelled();
        const QString shown = onOneLine(text::foldWord(texts[text]));
        if ((ranks[text] = folded.intern(shown.toStdString())) == sortKeys.size())
            sortKeys.push_back(collator.sortKey(shown));
    }

    std::vector<std::uint32_t> order(folded.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order,
                             [&](std::uint32_t a, std::uint32_t b) { return sortKeys[a] < sortKeys[b]; });
    std::vector<std::uint32_t> rankOfFolded(order.size());
    for (std::uint32_t rank = 0; rank < order.size(); ++rank)
        rankOfFolded[order[rank]] = rank;
    for (std::uint32_t &rank : ranks)
        rank = rankOfFolded[rank];
    return ranks;
}

/// A counting sort, which is stable, so sorting by the last key first gives the whole order.
void sortByColumn(std::vector<std::uint32_t> &order, const Column &column, jobs::Job &job)
{
    const std::vector<std::uint32_t> ranks = collationRanks(column.texts, job);
    std::vector<std::uint32_t> next(ranks.size() + 1);
    for (const std::uint32_t cell : column.cells)
        ++next[ranks[cell] + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<std::uint32_t> sorted(order.size());
    for (const std::uint32_t hit : order)
        sorted[next[ranks[column.cells[hit]]]++] = hit;
    order = std::move(sorted);
}

} // namespace

std::vector<std::uint32_t> sortedOrder(const corpus::Corpus &corpus, std::span<const Match> hits,
                                       std::span<const SortKey> keys, jobs::Job &job)
{
    const std::uint64_t bytesPerHit = sizeof(std::uint32_t) * (keys.size() + 2);
    if (const std::uint64_t most =
            std::min<std::uint64_t>(corpus::memoryBudget({}) / bytesPerHit, UINT32_MAX);
        hits.size() > most)
        throw Error(Error::Kind::Query,
                    Tr::tr("This computer can sort %L1 hits at most. Take a random sample.").arg(most));

    // Sorting by a key is counted as a tenth of finding all keys.
    job.expect(hits.size() + keys.size() * (hits.size() / 10));
    std::vector<Column> columns(keys.size());
    for (Column &column : columns)
        column.cells.reserve(hits.size());
    vocabulary::WordLocator locator = corpus.wordLocator();
    for (std::size_t hit = 0; hit < hits.size(); ++hit) {
        for (std::size_t key = 0; key < keys.size(); ++key)
            columns[key].cells.push_back(
                columns[key].texts.intern(keyText(corpus, locator, hits[hit], keys[key])));
        if (hit % HitsPerStep == 0)
            job.advance(HitsPerStep);
    }

    std::vector<std::uint32_t> order(hits.size());
    std::iota(order.begin(), order.end(), 0);
    for (; !columns.empty(); columns.pop_back()) {
        sortByColumn(order, columns.back(), job);
        job.advance(hits.size() / 10);
    }
    return order;
}

} // namespace gramscope::analysis
