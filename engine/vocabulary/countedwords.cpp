#include "engine/vocabulary/countedwords.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/text/folding.h"
#include "engine/text/normaliser.h"
#include "engine/text/utf8.h"
#include "engine/vocabulary/numbering.h"

namespace gramscope::vocabulary {

CountedWords::CountedWords(store::Output &output)
    : m_output(output)
{
    for (std::size_t order = 1; order <= MaxNgramOrder; ++order)
        m_orders.push_back({output.scratch()});
}

std::uint32_t CountedWords::intern(std::string_view word)
{
    std::string normalised;
    std::string buffer;
    if (!text::isAscii(word)) {
        normalised = text::normalise(word);
        word = text::spelling(normalised, buffer);
    }
    if (word.empty() || word.size() > MaxEntryBytes)
        throw Error(Error::Kind::Input, Tr::tr("A word must have 1 to %L1 bytes.").arg(MaxEntryBytes));
    return m_table.intern(word);
}

void CountedWords::add(std::span<const std::string_view> words, std::uint64_t count)
{
    if (words.empty() || words.size() > MaxNgramOrder)
        throw Error(Error::Kind::Input, Tr::tr("An n-gram must have 1 to %1 words.").arg(MaxNgramOrder));
    Order &order = m_orders[words.size() - 1];
    if (count > INT64_MAX - order.occurrences)
        throw Error(Error::Kind::Input, Tr::tr("The counts add up to more than 2^63."));

    m_row.clear();
    for (std::size_t slot = 0; slot < words.size(); ++slot) {
        if (isEmpty() || m_table[m_previous[slot]] != words[slot])
            m_previous[slot] = intern(words[slot]);
        succinct::appendVarint(m_row, m_previous[slot]);
    }
    succinct::appendVarint(m_row, count);
    order.file.append(m_row);
    order.occurrences += count;
    ++m_ngrams.rows[words.size() - 1];
}

template<typename Visit>
void CountedWords::forEachRow(std::size_t order, Visit visit) const
{
    const std::span<const char> rows = m_orders[order - 1].rows;
    std::array<std::uint32_t, MaxNgramOrder> ids{};
    for (const char *at = rows.data(), *end = at + rows.size(); at != end;) {
        for (std::size_t slot = 0; slot < order; ++slot)
            ids[slot] = std::uint32_t(succinct::readVarint(at, end));
        visit(std::span(ids).first(order), succinct::readVarint(at, end));
    }
}

std::vector<std::uint64_t> CountedWords::wordCounts(std::size_t order, const jobs::Job &job) const
{
    const auto countsIn = [&](std::size_t slot) {
        std::vector<std::uint64_t> sums(m_table.size());
        forEachRow(order, [&](auto ids, std::uint64_t count) {
            job.throwIfCancelled();
            sums[ids[slot]] += count;
        });
        return sums;
    };
    std::vector<std::uint64_t> counts = countsIn(0);
    // All counts together must stay below 2^63, as those of one slot do.
    std::uint64_t room = INT64_MAX - m_orders[order - 1].occurrences;
    for (std::size_t slot = 1; slot < order; ++slot) {
        const std::vector<std::uint64_t> sums = countsIn(slot);
        for (std::size_t id = 0; id < counts.size(); ++id) {
            const std::uint64_t rise = std::min(room, sums[id] - std::min(sums[id], counts[id]));
            counts[id] += rise;
            room -= rise;
        }
    }
    return counts;
}

const CountedNgrams &CountedWords::finish(text::Folding folding, jobs::Job &job)
{
    m_table.freeze();
    for (Order &order : m_orders)
        order.rows = order.file.map<char>();

    const auto lowest =
        std::ranges::find_if(m_orders, [](const Order &order) { return !order.rows.empty(); });
    {
        const std::vector<std::uint64_t> counts =
            wordCounts(lowest == m_orders.end() ? 1 : std::size_t(lowest - m_orders.begin()) + 1, job);
        const Numbering numbering(m_table, counts, folding, job);
        numbering.write(m_output.create(std::string(layout::WordsFile)), {}, {}, job);
        m_spellings = numbering.spellings();
    }
    std::exchange(m_table, {});

    m_ngrams.forEachRow = [this](std::size_t order, const CountedNgrams::Visitor &visit) {
        std::array<SpellingId, MaxNgramOrder> words{};
        forEachRow(order, [&](auto ids, std::uint64_t count) {
            std::ranges::transform(ids, words.begin(), [this](std::uint32_t id) { return m_spellings[id]; });
            visit(std::span(words).first(order), count);
        });
    };
    return m_ngrams;
}

} // namespace gramscope::vocabulary
