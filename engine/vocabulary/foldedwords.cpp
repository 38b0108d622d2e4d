#include "engine/vocabulary/foldedwords.h"

#include "engine/store/filewriter.h"

namespace gramscope::vocabulary {

using layout::FoldedBlockWords;

FoldedWords::Cursor::Cursor(const FoldedWords &words, WordId first)
    : m_words(words)
{
    startBlock(number(first) / FoldedBlockWords);
    seek(first);
}

void FoldedWords::Cursor::seek(WordId word)
{
    if (number(word) < m_next || number(word) / FoldedBlockWords > m_next / FoldedBlockWords)
        startBlock(number(word) / FoldedBlockWords);
    while (m_next < number(word))
        next();
}

void FoldedWords::Cursor::startBlock(std::uint32_t block)
{
    const std::span<const char> rest = m_words.m_bytes.slice(m_words.m_blocks[block], m_words.m_bytes.size());
    m_at = rest.data();
    m_end = rest.data() + rest.size();
    m_next = block * FoldedBlockWords;
}

FoldedWords::FoldedWords(const store::MappedFile &file, std::uint32_t count)
    : m_bytes(file.bytes(layout::Folded))
    , m_blocks(file.packed(layout::FoldedBlocks))
    , m_count(count)
{
    expectIntact(count <= m_bytes.size());
}

void FoldedWords::write(store::FileWriter &file, std::uint32_t count,
                        const std::function<std::string(WordId)> &wordAt)
{
    file.beginSection(layout::Folded);
    std::vector<std::uint64_t> blocks;
    std::string previous;
    std::string entry;
    for (std::uint32_t id = 0; id < count; ++id) {
        if (id % FoldedBlockWords == 0) {
            blocks.push_back(file.sectionSize());
            previous.clear();
        }
        std::string word = wordAt(WordId(id));
        const auto shared = std::size_t(std::ranges::mismatch(word, previous).in1 - word.begin());
        entry.clear();
        succinct::appendVarint(entry, shared);
        succinct::appendVarint(entry, word.size() - shared);
        file.append(entry.append(word, shared));
        previous = std::move(word);
    }
    blocks.push_back(file.sectionSize());
    file.writePacked(layout::FoldedBlocks, blocks);
}

template<typename Predicate>
WordId FoldedWords::partitionPoint(Predicate isBefore) const
{
    std::uint64_t low = 0;
    for (std::uint64_t high = succinct::divideRoundingUp(m_count, FoldedBlockWords); low < high;) {
        const std::uint64_t middle = (low + high) / 2;
        if (isBefore(Cursor(*this, WordId(middle * FoldedBlockWords)).next()))
            low = middle + 1;
        else
            high = middle;
    }
    if (low == 0)
        return {};
    auto id = std::uint32_t((low - 1) * FoldedBlockWords);
    for (Cursor cursor(*this, WordId(id)); id < m_count && isBefore(cursor.next());)
        ++id;
    return WordId(id);
}

WordRange FoldedWords::withPrefix(std::string_view prefix) const
{
    const WordId begin = partitionPoint([&](std::string_view word) { return word < prefix; });
    const WordId end =
        partitionPoint([&](std::string_view word) { return word.substr(0, prefix.size()) <= prefix; });
    return {begin, std::max(begin, end)};
}

} // namespace gramscope::vocabulary
