#include "engine/analysis/collationranks.h"

#include "engine/analysis/collationkeys.h"
#include "engine/succinct/bits.h"
#include "engine/vocabulary/stringsort.h"

namespace gramscope::analysis {

namespace {

constexpr std::size_t BlockTexts = 4096;

/// The sort keys of some texts, end to end.
class KeyList
{
public:
    KeyList(std::span<const std::string_view> texts, text::Folding folding, const jobs::Job &job)
    {
        constexpr std::size_t UsualKeyBytes = 20;
        m_bytes.reserve(texts.size() * UsualKeyBytes);
        m_bounds.reserve(texts.size() + 1);

        const CollationKeys keys(folding);
        const auto make = [&](std::size_t number) {
            job.throwIfCancelled();
            const std::span rest = texts.subspan(number * BlockTexts);
            Block block;
            for (const std::string_view text : rest.first(std::min(rest.size(), BlockTexts))) {
                keys.append(text, block.bytes);
                block.ends.push_back(block.bytes.size());
            }
            return block;
        };
        jobs::orderedPipeline(succinct::divideRoundingUp(texts.size(), BlockTexts), make,
                              [this](const Block &block) {
                                  for (const std::size_t end : block.ends)
                                      m_bounds.push_back(m_bytes.size() + end);
                                  m_bytes.insert(m_bytes.end(), block.bytes.begin(), block.bytes.end());
                              });
    }

    std::string_view operator[](std::uint32_t id) const
    {
        return {m_bytes.data() + m_bounds[id], m_bounds[id + 1] - m_bounds[id]};
    }

private:
    struct Block
    {
        std::string bytes;
        std::vector<std::size_t> ends;
    };

    platform::LargeVector<char> m_bytes;
    platform::LargeVector<std::size_t> m_bounds{0};
};

} // namespace

platform::LargeVector<std::uint32_t> collationRanks(std::span<const std::string_view> texts,
                                                    text::Folding folding, const jobs::Job &job)
{
    const KeyList keys(texts, folding, job);
    const auto keyOf = [&](std::uint32_t id) { return keys[id]; };
    const auto sorted = vocabulary::sortedStrings(std::uint32_t(texts.size()), keyOf, std::less(), job);
    platform::LargeVector<std::uint8_t> isNew(texts.size());
    jobs::parallelFor(succinct::divideRoundingUp(texts.size(), BlockTexts), [&](std::size_t block) {
        const std::size_t first = block * BlockTexts;
        for (std::size_t at = std::max<std::size_t>(first, 1);
             at < std::min(first + BlockTexts, sorted.size()); ++at)
            isNew[at] = keys[sorted[at - 1].id] != keys[sorted[at].id];
        job.throwIfCancelled();
    });
    platform::LargeVector<std::uint32_t> ranks(texts.size());
    for (std::uint32_t at = 0, rank = 0; at < sorted.size(); ++at)
        ranks[sorted[at].id] = rank += isNew[at];
    return ranks;
}

} // namespace gramscope::analysis
