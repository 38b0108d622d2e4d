#include "engine/substring/querygrams.h"

#include "engine/text/utf8.h"

namespace gramscope::substring {

namespace {

constexpr std::size_t WalksAtOnce = 24;
constexpr std::size_t MaxRounds = 8;

/// Walks down the tree from several offsets in step, so that their cache misses overlap. Each ends at a
/// gram or at the end of the query. False if one finds no way on.
bool walkDown(const GramTree &tree, std::string_view folded, std::span<QueryGram> walks)
{
    std::array<std::uint8_t, WalksAtOnce> going;
    std::size_t count = walks.size();
    for (std::size_t index = 0; index < count; ++index)
        going[index] = std::uint8_t(index);
    while (count > 0) {
        std::size_t kept = 0;
        for (std::size_t index = 0; index < count; ++index) {
            QueryGram &walk = walks[going[index]];
            walk.node = tree.child(walk.node, folded[walk.offset + walk.length++]);
            if (walk.node.count == 0)
                return false;
            tree.prefetch(walk.node);
            going[kept] = going[index];
            kept +=
                std::size_t(walk.node.isBranch()) & std::size_t(walk.offset + walk.length < folded.size());
        }
        count = kept;
    }
    return true;
}

} // namespace

QueryGrams::QueryGrams(const Part &part, std::string_view folded)
{
    constexpr std::uint32_t RareEnough = 16;
    const std::size_t stride = folded.size() / MaxRounds;
    const std::size_t lastOffset = folded.size() - std::min<std::size_t>(folded.size(), layout::MinGramBytes);
    grams.reserve(WalksAtOnce);
    std::uint32_t covered = 0;

    // A long query is sampled, until a gram is so rare that no other can help much.
    for (std::size_t round = 0, offset = 0;
         round < MaxRounds && offset <= lastOffset && mostPlaces > RareEnough; ++round) {
        std::array<QueryGram, WalksAtOnce> walks;
        std::size_t count = 0;
        for (offset = std::max(offset, round * stride); offset <= lastOffset && count < walks.size();
             ++offset) {
            if (!text::isContinuation(folded[offset]))
                walks[count++] = {part.record().root, std::uint32_t(offset), 0};
        }
        if (!walkDown(part.tree(), folded, std::span(walks).first(count))) {
            whole.reset();
            grams.clear();
            mostPlaces = 0;
            return;
        }
        for (QueryGram walk : std::span(walks).first(count)) {
            if (walk.length == folded.size())
                whole = walk.node;
            mostPlaces = std::min<std::uint32_t>(mostPlaces, walk.node.count);
            if (walk.node.isBranch() || walk.offset + walk.length <= covered)
                continue;
            if (walk.node.borrows()) {
                // Its lender is a later walk of this round, or must be looked up.
                const std::uint32_t dropped = walk.node.link;
                if (walk.offset + dropped < offset)
                    continue;
                walk = {part.tree().lenderOf(walk.node, folded.substr(walk.offset, walk.length)),
                        walk.offset + dropped, walk.length - dropped};
            }
            covered = walk.offset + walk.length;
            grams.push_back(walk);
        }
        if (whole)
            break;
    }
    if (whole && whole->isBranch())
        grams.clear();
    std::ranges::sort(
        grams, {}, [](const QueryGram &gram) { return std::uint64_t(gram.node.count) << 32 | gram.offset; });
    grams.resize(std::min(grams.size(), MaxGrams));
}

} // namespace gramscope::substring
