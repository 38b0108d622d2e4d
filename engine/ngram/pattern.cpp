#include "engine/ngram/pattern.h"

namespace gramscope::ngram {

WordSet::WordSet(std::vector<std::uint32_t> words)
    : m_words(std::move(words))
{
    constexpr std::size_t FewWords = 8;
    if (!std::ranges::is_sorted(m_words))
        std::ranges::sort(m_words);
    m_words.erase(std::unique(m_words.begin(), m_words.end()), m_words.end());
    if (m_words.size() <= FewWords)
        return;
    m_bitmap.resize(m_words.back() / 64 + 1);
    for (const std::uint32_t word : m_words)
        m_bitmap[word / 64] |= std::uint64_t(1) << word % 64;
}

bool WordSet::intersects(const WordSet &other) const
{
    if (size() > other.size())
        return other.intersects(*this);
    return std::ranges::any_of(m_words, [&](std::uint32_t word) { return other.contains(word); });
}

bool Pattern::overlaps(const Pattern &other) const
{
    for (std::size_t slot = 0; slot < shape.length; ++slot) {
        if (sets[slot] && other.sets[slot] && !sets[slot]->intersects(*other.sets[slot]))
            return false;
    }
    return true;
}

} // namespace gramscope::ngram
