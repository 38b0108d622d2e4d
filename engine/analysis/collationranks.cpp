#include "engine/analysis/collationranks.h"

#include "engine/analysis/line.h"
#include "engine/succinct/bits.h"
#include "engine/text/folding.h"
#include "engine/vocabulary/stringsort.h"

#include <unicode/ucol.h>

#include <stdexcept>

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

icu::LocalUCollatorPointer numericCollator()
{
    UErrorCode status = U_ZERO_ERROR;
    icu::LocalUCollatorPointer collator(ucol_open("", &status));
    ucol_setAttribute(collator.getAlias(), UCOL_NUMERIC_COLLATION, UCOL_ON, &status);
    if (U_FAILURE(status))
        throw std::runtime_error(u_errorName(status));
    return collator;
}

KeyBlock keysFrom(std::uint32_t first, std::span<const std::string_view> texts, const UCollator *collator)
{
    KeyBlock block;
    std::vector<std::uint8_t> key;
    for (std::uint32_t id = first; id < texts.size() && id - first < KeyBlock::Texts; ++id) {
        const QString shown = onOneLine(text::foldWord(texts[id]));
        const auto makeKey = [&] {
            return std::size_t(ucol_getSortKey(collator, QStringView(shown).utf16(),
                                               std::int32_t(shown.size()), key.data(),
                                               std::int32_t(key.size())));
        };
        const std::size_t size = makeKey();
        if (size > key.size()) {
            key.resize(size);
            makeKey();
        }
        block.bytes.append(reinterpret_cast<const char *>(key.data()), size);
        block.bounds.push_back(std::uint32_t(block.bytes.size()));
    }
    block.bytes.shrink_to_fit();
    return block;
}

} // namespace

std::vector<std::uint32_t> collationRanks(std::span<const std::string_view> texts, const jobs::Job &job)
{
    const icu::LocalUCollatorPointer collator = numericCollator();
    std::vector<KeyBlock> blocks(succinct::divideRoundingUp(texts.size(), KeyBlock::Texts));
    jobs::parallelFor(blocks.size(), [&](std::size_t block) {
        blocks[block] = keysFrom(std::uint32_t(block * KeyBlock::Texts), texts, collator.getAlias());
        job.throwIfCancelled();
    });

    const auto keyOf = [&](std::uint32_t id) { return blocks[id / KeyBlock::Texts][id % KeyBlock::Texts]; };
    std::vector<std::uint32_t> ranks(texts.size());
    std::uint32_t rank = 0;
    std::optional<std::string_view> previous;
    for (const vocabulary::SortedString text :
         vocabulary::sortedStrings(std::uint32_t(texts.size()), keyOf, std::less(), job)) {
        job.throwIfCancelled();
        rank += previous && *previous != keyOf(text.id);
        ranks[text.id] = rank;
        previous = keyOf(text.id);
    }
    return ranks;
}

} // namespace gramscope::analysis
