#include "engine/substring/candidates.h"

#include "engine/store/scratchfile.h"
#include "engine/substring/needle.h"
#include "engine/substring/postings.h"
#include "engine/succinct/setkernels.h"

namespace gramscope::substring {

namespace {

/// So few are checked in the text sooner than another matrix or list is fetched.
constexpr std::size_t FewPositions = 48;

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

/// Keeps the positions that are in the list, `shift` further on, and a few others. Hashing a list into a
/// bitmap is several times quicker than merging it.
void keepListed(Positions &positions, const Positions &list, std::uint32_t shift)
{
    constexpr std::size_t CellsPerEntry = 32;
    std::vector<std::uint64_t> words(std::bit_ceil(list.size() * CellsPerEntry / 64 + 1));
    for (const std::uint32_t position : list)
        words[position / 64 & (words.size() - 1)] |= std::uint64_t(1) << position % 64;
    keepInCells(positions, store::bytesOf(words), shift);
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
    const auto isWorthReading = [](const QueryGram &gram, std::size_t positions) {
        constexpr std::size_t EntriesPerCheck = 2;
        return positions > FewPositions && gram.node.count <= positions * EntriesPerCheck;
    };
    const QueryGram &rarest = grams.front();
    Postings postings(part, rarest.node);
    postings.prefetch(true);
    if (grams.size() > 1 && isWorthReading(grams[1], postings.count()))
        Postings(part, grams[1].node).prefetch(true);
    Positions positions;
    postings.appendAll(positions);
    noteUse(used, rarest, positions.size());
    for (const QueryGram &gram : grams.subspan(1)) {
        if (!isWorthReading(gram, positions.size()))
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

Positions startsOfGram(const Part &part, layout::Node gram, std::string_view text, text::Folding folding,
                       std::uint64_t wanted)
{
    const bool rises = part.record().mode == layout::Mode::Lists;
    Postings postings(part, gram.borrows() ? part.tree().lenderOf(gram, text) : gram);
    postings.prefetch(true);
    Positions starts;
    postings.appendAll(starts);
    if (!gram.borrows()) {
        starts.resize(rises ? std::min(wanted, starts.size()) : starts.size());
        part.shifts().toStored(starts);
        return starts;
    }

    moveBack(starts, gram.link);
    const Needle dropped(std::string(text.substr(0, gram.link)), false, folding);
    // The first of a rising list most likely hold as many as are wanted.
    if (const std::size_t likely =
            rises && wanted < gram.count ? 2 * wanted * starts.size() / gram.count : SIZE_MAX;
        likely < starts.size()) {
        Positions first(starts.begin(), starts.begin() + std::ptrdiff_t(likely));
        dropped.keepMatches(first, part.text(), part.shifts());
        if (first.size() >= wanted)
            return first;
    }
    dropped.keepMatches(starts, part.text(), part.shifts());
    return starts;
}

} // namespace gramscope::substring
