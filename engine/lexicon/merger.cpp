#include "engine/lexicon/merger.h"

#include "engine/core/query.h"
#include "engine/succinct/lists.h"
#include "engine/succinct/setkernels.h"
#include "engine/text/utf8.h"

namespace gramscope::lexicon {

namespace {

/// A bit for each block from `begin` up to `end`.
class BlockSet
{
public:
    BlockSet(std::uint32_t begin, std::uint32_t end)
        : m_begin(begin)
        , m_size(end - begin)
        , m_words(m_size / 64 + 1)
    {
    }

    void insert(const Blocks &blocks)
    {
        for (const std::uint32_t block : blocks)
            m_words[bitOf(block) / 64] |= std::uint64_t(1) << bitOf(block) % 64;
    }

    bool contains(std::uint32_t block) const { return m_words[bitOf(block) / 64] >> bitOf(block) % 64 & 1; }

    Blocks list() const
    {
        const std::uint64_t count = succinct::countSetBits(m_words);
        Blocks blocks(count + succinct::KernelSlack);
        blocks.resize(succinct::listSetBits(m_words.data(), 0, m_size, std::span(blocks).first(count)));
        for (std::uint32_t &block : blocks)
            block += m_begin;
        return blocks;
    }

private:
    /// Blocks out of range, which only a damaged list has, share a spare bit.
    std::uint32_t bitOf(std::uint32_t block) const { return std::min(block - m_begin, m_size); }

    std::uint32_t m_begin;
    std::uint32_t m_size;
    std::vector<std::uint64_t> m_words;
};

} // namespace

Merger::Merger(const GramTable &grams, std::uint32_t begin, std::uint32_t end, std::uint64_t costOfWord,
               const std::stop_token &stop, Explanation *explanation)
    : m_grams(grams)
    , m_begin(begin)
    , m_end(end)
    , m_costOfWord(costOfWord)
    , m_stop(stop)
    , m_explanation(explanation)
{
}

Merger::Candidates Merger::candidates(const Need &need, std::uint64_t words)
{
    Candidates left;
    for (const Need &part : need.kind == Need::Kind::All ? std::span(need.parts) : std::span(&need, 1)) {
        Candidates blocks = isWorthMerging(part, words, !left) ? blocksOf(part, words) : std::nullopt;
        const bool merged = blocks.has_value();
        const std::uint64_t length = merged && part.kind == Need::Kind::Fragment ? blocks->size() : part.cost;
        if (merged) {
            if (left)
                intersect(*blocks, *left);
            left = std::move(blocks);
            words = std::min<std::uint64_t>(words, left->size() * m_grams.shape().blockWords);
        }
        if (m_explanation)
            note(part, merged, length, left);
    }
    return left;
}

bool Merger::isWorthMerging(const Need &need, std::uint64_t words, bool isFirst) const
{
    if (m_grams.shape().threshold != layout::Shape::AutomaticThreshold)
        return words > m_grams.shape().threshold;

    // The first list rules out most words. Later ones tend to overlap it, and rule out fewer.
    return words > 0 && need.cost * (isFirst ? 1 : 4) < words * m_costOfWord;
}

Merger::Candidates Merger::blocksOf(const Need &need, std::uint64_t words)
{
    if (need.kind == Need::Kind::Gram)
        return need.gram ? readList(*need.gram) : Blocks();
    return need.kind == Need::Kind::Fragment ? uniteLists(m_grams.holding(need.text)) : unite(need, words);
}

Merger::Candidates Merger::unite(const Need &any, std::uint64_t words)
{
    BlockSet united(m_begin, m_end);
    for (const Need &part : any.parts) {
        const Candidates blocks = candidates(part, words);
        if (!blocks)
            return std::nullopt;
        united.insert(*blocks);
    }
    return united.list();
}

Merger::Candidates Merger::uniteLists(const std::vector<std::uint64_t> &grams)
{
    std::uint64_t entries = 0;
    for (const std::uint64_t gram : grams)
        entries += m_grams.listLength(gram);
    if (entries > (m_end - m_begin) * m_costOfWord * m_grams.shape().blockWords / 4)
        return std::nullopt;
    BlockSet united(m_begin, m_end);
    for (const std::uint64_t gram : grams)
        united.insert(readList(gram));
    return united.list();
}

Blocks Merger::readList(std::uint64_t gram)
{
    throwIfStopped(m_stop);
    if (m_explanation)
        ++m_explanation->listsMerged;
    Blocks blocks;
    m_grams.readList(gram, m_end, blocks);
    if (m_begin > 0)
        blocks.erase(blocks.begin(), std::lower_bound(blocks.begin(), blocks.end(), m_begin));
    return blocks;
}

void Merger::intersect(Blocks &blocks, const Blocks &others) const
{
    BlockSet set(m_begin, m_end);
    set.insert(others);
    succinct::keepIf(blocks, [&](std::uint32_t block) { return set.contains(block); });
}

void Merger::note(const Need &need, bool merged, std::uint64_t length, const Candidates &left)
{
    if (need.text.empty() || (need.kind == Need::Kind::Fragment && !merged))
        return;
    Explanation::Gram gram{
        .blocks = length, .merged = merged, .blocksLeft = left ? left->size() : m_end - m_begin};
    for (const char32_t character : need.text)
        text::appendCharacter(gram.text, character == layout::Mark ? U'|' : character);
    m_explanation->grams.push_back(std::move(gram));
}

} // namespace gramscope::lexicon
