#pragma once

#include "engine/lexicon/asciipattern.h"
#include "engine/lexicon/starpattern.h"
#include "engine/vocabulary/vocabulary.h"

#include <stop_token>

namespace re2 {
class RE2;
}

namespace gramscope::lexicon {

/// Checks words against a pattern, in time linear in their length.
///
/// With matchCase each spelling is checked as it stands. Otherwise a word matches if its folded form
/// does or, case aside, one of its spellings: so both `strasse` and `stra?e` find Straße.
class Matcher
{
public:
    /// The vocabulary must outlive it. A malformed regular expression throws Error::Kind::Query.
    Matcher(const Pattern &pattern, bool matchCase, const vocabulary::Vocabulary &vocabulary);
    ~Matcher();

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

    bool matchesFully(const re2::RE2 &expression, std::string_view word) const;
    bool matchesBySpelling(WordId word) const;

    const vocabulary::Vocabulary &m_vocabulary;
    bool m_matchCase;
    StarPattern m_stars; ///< Decides alone if there is no automaton, and otherwise spares it most words.
    std::optional<AsciiPattern> m_ascii;
    std::unique_ptr<re2::RE2> m_asTyped;
    std::unique_ptr<re2::RE2> m_folded; ///< Only where folding changes more than case.
};

} // namespace gramscope::lexicon
