#include "engine/substring/shardindex.h"

#include "engine/substring/partsearch.h"
#include "engine/text/accents.h"
#include "engine/text/easing.h"

namespace gramscope::substring {

ShardIndex::ShardIndex(const documents::Shard &shard, std::span<const Part> parts, text::Folding folding)
    : m_shard(shard)
    , m_parts(parts)
    , m_folding(folding)
{
}

void ShardIndex::search(const Needle &needle, Pager &pager, const std::stop_token &stop) const
{
    for (auto part = m_parts.begin(); part != m_parts.end() && !pager.hasEnough(); ++part)
        searchPart(*part, needle, pager, stop);
}

std::uint64_t ShardIndex::mostPlaces(std::string_view folded) const
{
    std::uint64_t places = 0;
    for (const Part &part : m_parts) {
        places += QueryGrams(part, folded).mostPlaces;
        places += part.hasSeam() && text::characterCount(folded) > 1;
    }
    return places;
}

std::u32string_view ShardIndex::looseCharacters() const
{
    return m_loose.get(jobs::Job(), [this] { return present(text::Easing::looseCharacters()); });
}

std::u32string_view ShardIndex::accentedCharacters() const
{
    return m_accented.get(jobs::Job(), [this] { return present(text::accentedCharacters()); });
}

std::u32string ShardIndex::present(std::u32string_view characters) const
{
    std::u32string found;
    for (const char32_t character : characters) {
        std::string folded;
        text::appendCharacter(folded, foldForSearch(character, m_folding));
        found.append(mostPlaces(folded) > 0, character);
    }
    return found;
}

} // namespace gramscope::substring
