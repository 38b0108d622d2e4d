#include "engine/analysis/collationranks.h"

#include "engine/analysis/line.h"
#include "engine/succinct/bits.h"
#include "engine/text/folding.h"
#include "engine/text/utf8.h"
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
                  const UCollator *collator)
{
    KeyBlock block;
    std::vector<std::uint8_t> key;
    QString shown;
    for (std::uint32_t id = first; id < texts.size() && id - first < KeyBlock::Texts; ++id) {
        setFolded(shown, texts[id], folding);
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

std::vector<std::uint32_t> collationRanks(std::span<const std::string_view> texts, text::Folding folding,
                                          const jobs::Job &job)
{
    const icu::LocalUCollatorPointer collator = numericCollator();
    std::vector<KeyBlock> blocks(succinct::divideRoundingUp(texts.size(), KeyBlock::Texts));
    jobs::parallelFor(blocks.size(), [&](std::size_t block) {
        blocks[block] = keysFrom(std::uint32_t(block * KeyBlock::Texts), texts, folding, collator.getAlias());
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
