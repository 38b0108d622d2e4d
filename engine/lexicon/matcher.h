#pragma once

#include "engine/lexicon/asciipattern.h"
#include "engine/lexicon/starpattern.h"
#include "engine/regex/finder.h"
#include "engine/vocabulary/vocabulary.h"

#include <stop_token>

namespace gramscope::lexicon {

/// Checks words against a pattern, in time linear in their length. For one thread.
///
/// With matchCase each spelling is checked as it stands. Otherwise a word matches if its folded form
/// does or, case aside, one of its spellings: so both `strasse` and `stra?e` find Straße.
class Matcher
{
public:
    /// The vocabulary must outlive it. Too large a pattern throws Error::Kind::Query.
    Matcher(const Pattern &pattern, bool matchCase, const vocabulary::Vocabulary &vocabulary);

    /// The time that a word takes, in that of decoding one entry of a list.
    std::uint64_t costOfWord() const;

    /// For a spelling or, unless case matters, a folded word. Eight bytes past it must be readable.
    bool matches(std::string_view word) const;

    /// Appends the spellings of the matching rows.
    void collect(std::span<const vocabulary::WordRange> ranges, std::vector<SpellingId> &found,
                 const std::stop_token &stop) const;

    /// The same for words that are known to match.
    void collectAll(std::span<const vocabulary::WordRange> ranges, std::vector<SpellingId> &found,
                    const std::stop_token &stop) const;

private:
    template<typename Matches>
    void collectSpellings(std::span<const vocabulary::WordRange> ranges, std::vector<SpellingId> &found,
                          const std::stop_token &stop, Matches matches) const;

    template<typename Matches>
    void collectWords(std::span<const vocabulary::WordRange> ranges, std::vector<SpellingId> &found,
                      const std::stop_token &stop, Matches matches) const;

    bool matchesFully(std::string_view word) const;
    bool matchesBySpelling(WordId word) const;

    const vocabulary::Vocabulary &m_vocabulary;
    bool m_matchCase;
    StarPattern m_stars; ///< Decides alone if there is no automaton, and otherwise spares it most words.
    std::optional<AsciiPattern> m_ascii;
    mutable std::optional<regex::WholeMatcher> m_asTyped;
    mutable std::optional<regex::WholeMatcher> m_folded; ///< Only where folding may change more than case.
};

} // namespace gramscope::lexicon
