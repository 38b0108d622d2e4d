#include "engine/vocabulary/refolding.h"

#include "engine/vocabulary/numbering.h"

namespace gramscope::vocabulary {

CountedNgrams refold(const Vocabulary &vocabulary, CountedNgrams ngrams, text::Folding folding,
                     store::Output &output, jobs::Job &job)
{
    SpellingTable table;
    std::vector<std::uint64_t> counts;
    std::vector<std::uint32_t> interned(vocabulary.spellingCount());
    for (std::uint32_t rank = 0; rank < vocabulary.wordCount(); ++rank) {
        job.throwIfCancelled();
        vocabulary.forEachSpelling(vocabulary.firstSeen(rank), [&](SpellingId spelling) {
            counts.push_back(vocabulary.count(spelling));
            interned[number(spelling)] = table.intern(vocabulary.text(spelling));
        });
    }
    expectIntact(table.size() == interned.size() && counts.size() == interned.size());
    const Numbering numbering(table, counts, folding, job);
    numbering.write(output.create(std::string(layout::WordsFile)), {}, {}, job);

    std::vector<SpellingId> renumbered(interned.size());
    std::ranges::transform(interned, renumbered.begin(),
                           [&](std::uint32_t id) { return numbering.spellings()[id]; });
    ngrams.forEachRow = [renumbered = std::move(renumbered), forEachOldRow = std::move(ngrams.forEachRow)](
                            std::size_t order, const CountedNgrams::Visitor &visit) {
        std::array<SpellingId, MaxNgramOrder> words{};
        forEachOldRow(order, [&](std::span<const SpellingId> old, std::uint64_t count) {
            std::ranges::transform(old, words.begin(), [&](SpellingId id) { return renumbered[number(id)]; });
            visit(std::span(words).first(order), count);
        });
    };
    return ngrams;
}

} // namespace gramscope::vocabulary
