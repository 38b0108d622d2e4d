#include "engine/substring/gramgrower.h"

#include "engine/documents/layout.h"

namespace gramscope::substring {

namespace {

using ByteCounts = std::array<std::uint32_t, 256>;

/// Sorts by one byte of `spare`, and returns where each byte's group ends.
ByteCounts sortByByte(std::span<Occurrence> occurrences, unsigned shift)
{
    const auto byteOf = [shift](const Occurrence &occurrence) {
        return std::uint8_t(occurrence.spare >> shift);
    };
    ByteCounts ends{};
    for (const Occurrence &occurrence : occurrences)
        ++ends[byteOf(occurrence)];

    ByteCounts next;
    std::vector<std::uint8_t> unfinished;
    unfinished.reserve(ends.size());
    for (std::uint32_t byte = 0, total = 0; byte < ends.size(); ++byte) {
        if (ends[byte] > 0)
            unfinished.push_back(std::uint8_t(byte));
        next[byte] = total;
        ends[byte] = total += ends[byte];
    }

    // Sweeping each group, rather than following cycles, leaves the swaps independent of each other.
    while (unfinished.size() > 1) {
        for (const std::uint8_t byte : unfinished) {
            for (std::uint32_t at = next[byte], end = ends[byte]; at < end; ++at)
                std::swap(occurrences[at], occurrences[next[byteOf(occurrences[at])]++]);
        }
        std::erase_if(unfinished, [&](std::uint8_t byte) { return next[byte] == ends[byte]; });
    }
    return ends;
}

} // namespace

GramGrower::GramGrower(const char *text, const Occurrence *first, const Options &options,
                       std::size_t maxWords, jobs::Job &job)
    : m_text(text)
    , m_first(first)
    , m_options(options)
    , m_maxWords(maxWords)
    , m_job(job)
{
}

layout::Node GramGrower::grow(std::span<Occurrence> occurrences, unsigned depth, char last,
                              EarliestPositions &parent)
{
    if (isGram(occurrences.size(), depth, last)) {
        for (const Occurrence &occurrence : occurrences)
            parent.offer(occurrence.position);
        occurrences.front().spare = depth;
        return {.count = std::uint32_t(occurrences.size()),
                .cellBits = m_options.cellBits,
                .link = std::uint32_t(occurrences.data() - m_first)};
    }

    m_job.throwIfCancelled();
    const unsigned used = (depth - SharedBytes) % sizeof(Occurrence::spare);
    if (used == 0 && depth > SharedBytes)
        loadBytes(occurrences, depth);
    const ByteCounts ends = sortByByte(occurrences, 8 * used);
    BranchWriter branch;
    for (std::uint32_t byte = 0, begin = 0; begin < occurrences.size(); begin = ends[byte++]) {
        if (ends[byte] > begin)
            branch.addChild(std::uint8_t(byte), grow(occurrences.subspan(begin, ends[byte] - begin),
                                                     depth + 1, char(byte), branch.earliest()));
    }
    parent.offer(branch.earliest().sorted());
    return branch.write(m_tree);
}

bool GramGrower::isGram(std::size_t count, unsigned depth, char last) const
{
    if (last == documents::layout::Separator)
        return true;
    return depth >= layout::MinGramBytes
           && (count <= m_options.growAbove || depth >= m_options.maxGramBytes
               || m_tree.size() >= m_maxWords);
}

void GramGrower::loadBytes(std::span<Occurrence> occurrences, unsigned depth) const
{
    constexpr std::size_t Ahead = 32;
    const char *text = m_text + depth;
    for (std::size_t index = 0; index < occurrences.size(); ++index) {
        succinct::prefetch(text + occurrences[std::min(index + Ahead, occurrences.size() - 1)].position);
        occurrences[index].spare = succinct::loadUnaligned<std::uint32_t>(text + occurrences[index].position);
    }
}

} // namespace gramscope::substring
