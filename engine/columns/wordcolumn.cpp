#include "engine/columns/wordcolumn.h"

#include "engine/platform/memory.h"
#include "engine/succinct/leastkeeper.h"

namespace gramscope::columns {

WordColumn::WordColumn(const store::MappedFile &file)
    : m_codes(file.array<std::uint16_t>(layout::Codes))
    , m_common(file.array<SpellingId>(layout::Common))
    , m_rare(file.packed(layout::Rare))
    , m_rareStarts(file.packed(layout::RareStarts))
{
    platform::preferHugePages(file.contents());
}

WordColumnEncoder::WordColumnEncoder(store::FileWriter &file, const store::Output &output)
    : m_file(file)
    , m_rare(output)
{
}

void WordColumnEncoder::begin(const vocabulary::Numbering &numbering, std::uint64_t)
{
    const auto spellingCount = std::uint32_t(numbering.spellings().size());
    // The variants follow all words, in the order of their words.
    std::vector<std::uint32_t> firstVariants;
    succinct::LeastKeeper<std::pair<std::uint64_t, std::uint32_t>> commonest(layout::CommonCodes);
    for (std::uint32_t word = 0, variant = numbering.wordCount(); word < numbering.wordCount(); ++word) {
        std::uint64_t count = numbering.count(SpellingId(word));
        firstVariants.push_back(variant);
        while (variant < spellingCount && numbering.wordOf(SpellingId(variant)) == WordId(word))
            count += numbering.count(SpellingId(variant++));
        commonest.offer({~count, word});
    }
    firstVariants.push_back(spellingCount);

    m_codeOf.assign(spellingCount, layout::CommonCodes);
    m_file.beginSection(layout::Common);
    std::uint16_t code = 0;
    const auto addCommon = [&](std::uint32_t spelling) {
        m_codeOf[spelling] = code++;
        m_file.appendValue(spelling);
    };
    for (const auto &[rarity, word] : std::move(commonest).take()) {
        if (code + firstVariants[word + 1] - firstVariants[word] >= layout::CommonCodes)
            continue;
        addCommon(word);
        for (std::uint32_t variant = firstVariants[word]; variant < firstVariants[word + 1]; ++variant)
            addCommon(variant);
    }
    m_file.beginSection(layout::Codes);
}

void WordColumnEncoder::add(std::span<const SpellingId> spellings)
{
    m_codes.clear();
    for (const SpellingId spelling : spellings) {
        if (m_position++ % layout::RareBlock == 0)
            m_rareStarts.push_back(m_rare.size());
        std::uint16_t &code = m_codes.emplace_back(m_codeOf[number(spelling)]);
        if (code == layout::CommonCodes) {
            code += std::uint16_t(m_rare.size() - m_rareStarts.back());
            m_rare.add(spelling);
        }
    }
    m_file.append(m_codes);
}

void WordColumnEncoder::finish()
{
    store::PackedWriter rare(m_file, layout::Rare, m_rare.size(), m_codeOf.size());
    for (const SpellingId spelling : m_rare.items())
        rare.add(number(spelling));
    rare.finish();
    m_file.writePacked(layout::RareStarts, m_rareStarts);
}

} // namespace gramscope::columns
