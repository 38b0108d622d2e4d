#include "engine/substring/candidates.h"

#include "engine/store/scratchfile.h"
#include "engine/substring/postings.h"
#include "engine/succinct/setkernels.h"

namespace gramscope::substring {

namespace {

void noteUse(UsedGrams *used, const QueryGram &gram, std::uint64_t left = 0)
{
    if (used)
        used->push_back({gram, left});
}

/// Keeps the positions whose cell, `shift` further on, is set.
void keepInCells(Positions &positions, std::span<const char> matrix, std::uint32_t shift)
{
    const auto lastCell = std::uint32_t(matrix.size() * 8 - 1);
    constexpr std::size_t Group = 64;
    std::size_t kept = 0;
    for (std::size_t first = 0; first < positions.size(); first += Group) {
        std::uint64_t passed = 0;
        for (std::size_t index = std::min(Group, positions.size() - first); index-- > 0;) {
            const std::uint32_t cell = (positions[first + index] + shift) & lastCell;
            passed = 2 * passed + (std::uint8_t(matrix[cell / 8]) >> cell % 8 & 1);
        }
        for (; passed != 0; passed &= passed - 1)
            positions[kept++] = positions[first + std::size_t(std::countr_zero(passed))];
    }
    positions.resize(kept);
}

void keepListed(Positions &positions, const Positions &list, std::uint32_t shift)
{
    std::size_t kept = 0;
    for (std::size_t mine = 0, theirs = 0; mine < positions.size() && theirs < list.size();) {
        const std::uint32_t position = positions[mine];
        const std::int64_t lead = std::int64_t(position) + std::int32_t(shift) - list[theirs];
        positions[kept] = position;
        kept += lead == 0;
        mine += lead <= 0;
        theirs += lead >= 0;
    }
    positions.resize(kept);
}

void moveBack(Positions &positions, std::uint32_t offset)
{
    for (std::uint32_t &position : positions)
        position -= offset;
}

} // namespace

Positions startsFromSlices(const Part &part, std::span<const QueryGram> grams, UsedGrams *used)
{
    // A matrix far larger than the rarest gram's is cheaper to probe at its few positions than to AND.
    constexpr unsigned MaxExtraCellBits = 2;

    // So few are checked in the text sooner than another matrix is fetched.
    constexpr std::size_t FewPositions = 32;
    const QueryGram &rarest = grams.front();
    Postings postings(part, rarest.node);
    postings.prefetch(true);
    noteUse(used, rarest);
    if (postings.count() <= FewPositions)
        grams = grams.first(1);
    std::size_t anded = 1;
    unsigned cellBits = rarest.node.cellBits;
    for (; anded < grams.size() && grams[anded].node.cellBits <= rarest.node.cellBits + MaxExtraCellBits;
         ++anded) {
        cellBits = std::max<unsigned>(cellBits, grams[anded].node.cellBits);
        Postings(part, grams[anded].node).prefetch(false);
    }

    Positions positions;
    if (anded == 1) {
        postings.appendAll(positions);
    } else {
        const std::size_t words = postings.cells() / 64;
        const std::size_t fineWords = (std::size_t(1) << std::min(cellBits, part.record().cellBits)) / 64;
        std::vector<std::uint64_t> both(fineWords + words, ~std::uint64_t(0));
        const std::span fine(both.data(), fineWords);
        const std::span chosen(both.data() + fineWords, words);
        for (const QueryGram &gram : grams.first(anded).subspan(1)) {
            succinct::andRotated(fine, Postings(part, gram.node).matrix(), gram.offset - rarest.offset);
            noteUse(used, gram);
        }
        for (std::size_t index = 0; index < words; ++index) {
            std::uint64_t any = 0;
            for (std::size_t at = index; at < fineWords; at += words)
                any |= fine[at];
            chosen[index] = any;
        }
        succinct::andRotated(chosen, postings.matrix(), 0);
        postings.appendSlices(chosen.data(), positions);
        if (fineWords > words)
            keepInCells(positions, store::bytesOf(fine), 0);
    }
    for (const QueryGram &gram : grams.subspan(anded)) {
        if (positions.size() <= FewPositions)
            break;
        keepInCells(positions, Postings(part, gram.node).matrix(), gram.offset - rarest.offset);
        noteUse(used, gram);
    }
    moveBack(positions, rarest.offset);
    return positions;
}

Positions startsFromLists(const Part &part, std::span<const QueryGram> grams, UsedGrams *used)
{
    constexpr std::size_t EntriesPerCheck = 2;
    const QueryGram &rarest = grams.front();
    Positions positions;
    Postings postings(part, rarest.node);
    postings.prefetch(true);
    postings.appendAll(positions);
    noteUse(used, rarest, positions.size());
    for (const QueryGram &gram : grams.subspan(1)) {
        if (gram.node.count > positions.size() * EntriesPerCheck)
            break;
        Positions list;
        Postings(part, gram.node).appendAll(list);
        keepListed(positions, list, gram.offset - rarest.offset);
        noteUse(used, gram, positions.size());
    }
    moveBack(positions, rarest.offset);
    return positions;
}

std::vector<std::uint64_t> survivingCells(const Part &part, std::span<const QueryGram> grams, UsedGrams *used)
{
    std::uint32_t cells = 0;
    for (const QueryGram &gram : grams)
        cells = std::max(cells, Postings(part, gram.node).cells());
    std::vector<std::uint64_t> words(cells / 64, ~std::uint64_t(0));
    for (const QueryGram &gram : grams) {
        succinct::andRotated(words, Postings(part, gram.node).matrix(), gram.offset);
        noteUse(used, gram);
    }
    return words;
}

} // namespace gramscope::substring
