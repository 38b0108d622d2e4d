#include "engine/analysis/collationranks.h"

#include "engine/analysis/line.h"
#include "engine/succinct/bits.h"
#include "engine/text/collator.h"
#include "engine/text/folding.h"
#include "engine/text/utf8.h"
#include "engine/vocabulary/stringsort.h"

namespace gramscope::analysis {

namespace {

/// The sort keys of some texts that follow each other, end to end.
struct KeyBlock
{
    static constexpr std::uint32_t Texts = 4096;

    std::string_view operator[](std::uint32_t index) const
    {
        return {bytes.data() + bounds[index], bounds[index + 1] - bounds[index]};
    }

    std::string bytes;
    std::vector<std::uint32_t> bounds{0};
};

/// As a line would show it, but folded. Most texts need no allocation.
void setFolded(QString &shown, std::string_view text, text::Folding folding)
{
    if (folding == text::Folding::Turkic
        || !std::ranges::all_of(text, [](char byte) { return byte >= ' ' && byte <= '~'; })) {
        shown = onOneLine(text::foldWord(text, folding));
        return;
    }
    shown.resize(std::ssize(text));
    std::ranges::transform(text, shown.begin(),
                           [](char byte) { return QLatin1Char(text::asciiLower(byte)); });
}

KeyBlock keysFrom(std::uint32_t first, std::span<const std::string_view> texts, text::Folding folding,
                  const text::Collator &collator)
{
    KeyBlock block;
    QString shown;
    for (std::uint32_t id = first; id < texts.size() && id - first < KeyBlock::Texts; ++id) {
        setFolded(shown, texts[id], folding);
        collator.appendKey(shown, block.bytes);
        block.bounds.push_back(std::uint32_t(block.bytes.size()));
    }
    block.bytes.shrink_to_fit();
    return block;
}

} // namespace

std::vector<std::uint32_t> collationRanks(std::span<const std::string_view> texts, text::Folding folding,
                                          const jobs::Job &job)
{
    const text::Collator collator(text::Collator::Rules::NumbersByValue);
    std::vector<KeyBlock> blocks(succinct::divideRoundingUp(texts.size(), KeyBlock::Texts));
    jobs::parallelFor(blocks.size(), [&](std::size_t block) {
        blocks[block] = keysFrom(std::uint32_t(block * KeyBlock::Texts), texts, folding, collator);
        job.throwIfCancelled();
    });

    const auto keyOf = [&](std::uint32_t id) { return blocks[id / KeyBlock::Texts][id % KeyBlock::Texts]; };
    const std::vector<vocabulary::SortedString> sorted =
        vocabulary::sortedStrings(std::uint32_t(texts.size()), keyOf, std::less(), job);
    std::vector<std::uint8_t> isNew(texts.size());
    jobs::parallelFor(blocks.size(), [&](std::size_t block) {
        const std::size_t first = block * KeyBlock::Texts;
        for (std::size_t at = std::max<std::size_t>(first, 1);
             at < std::min(first + KeyBlock::Texts, sorted.size()); ++at)
            isNew[at] = keyOf(sorted[at - 1].id) != keyOf(sorted[at].id);
        job.throwIfCancelled();
    });
    std::vector<std::uint32_t> ranks(texts.size());
    for (std::uint32_t at = 0, rank = 0; at < sorted.size(); ++at)
        ranks[sorted[at].id] = rank += isNew[at];
    return ranks;
}

} // namespace gramscope::analysis
