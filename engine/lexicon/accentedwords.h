#pragma once

#include "engine/lexicon/matcher.h"

namespace gramscope::lexicon {

/// The words of a vocabulary that have accents, written without them. No index knows them that way, so a
/// search that ignores accents checks each. Immutable, for any thread.
class AccentedWords
{
public:
    /// With `matchCase` it holds spellings, and otherwise folded words.
    AccentedWords(const vocabulary::Vocabulary &vocabulary, bool matchCase,
                  std::span<const vocabulary::WordRange> among, const std::stop_token &stop);

    bool contains(SpellingId id) const { return m_isAccented[number(id)]; }
    /// Appends those that match.
    void collect(const Matcher &matcher, std::vector<SpellingId> &found, const std::stop_token &stop) const;

private:
    void add(std::uint32_t id, std::string_view text);

    std::vector<bool> m_isAccented;
    std::vector<SpellingId> m_ids;
    std::vector<std::size_t> m_bounds{0};
    std::string m_bare;
};

} // namespace gramscope::lexicon
