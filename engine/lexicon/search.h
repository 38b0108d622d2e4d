#pragma once

#include "engine/lexicon/accentedwords.h"
#include "engine/lexicon/explanation.h"
#include "engine/lexicon/gramtable.h"
#include "engine/lexicon/matcher.h"
#include "engine/lexicon/ranking.h"

namespace gramscope::lexicon {

/// One pattern, and the words that the index leaves to be checked against it.
class Search
{
public:
    /// Without grams, every word is a candidate. The accented words are due if the query ignores accents. All
    /// arguments must outlive the search.
    Search(const vocabulary::Vocabulary &vocabulary, const GramTable *grams, const AccentedWords *accented,
           const Query &query, const std::stop_token &stop, Explanation *explanation = nullptr);

    /// The words, or with `matchCase` their spellings.
    std::uint64_t candidates() const;

    void forEachMatch(const MatchVisitor &visit) const { forEachMatch(visit, m_matcher, 0, 1); }

    /// The same for one of several shares of the candidates. Each share may have a thread of its own.
    void forEachMatch(const MatchVisitor &visit, std::size_t share, std::size_t shares) const;

private:
    using Ranges = std::vector<vocabulary::WordRange>;

    void findCandidates(Explanation *explanation);
    void addBlocks(const Blocks &blocks, vocabulary::WordRange prefixed);
    void add(std::uint32_t begin, std::uint32_t end);
    void findIrregularWords();
    vocabulary::WordRange allWords() const { return {WordId(), WordId(m_vocabulary.wordCount())}; }
    void forEachMatch(const MatchVisitor &visit, const Matcher &matcher, std::size_t share,
                      std::size_t shares) const;

    const vocabulary::Vocabulary &m_vocabulary;
    const GramTable *m_grams;
    const AccentedWords *m_accented;
    const std::stop_token &m_stop;
    bool m_matchCase;
    Pattern m_pattern;
    Matcher m_matcher;
    Ranges m_ranges;
    bool m_allMatch = false; ///< The pattern asks for no more than the search for its prefix made sure of.
    Ranges m_irregular; ///< Those outside m_ranges.
};

/// Each word as a range of its own. The numbers may be as they were stored.
std::vector<vocabulary::WordRange> rangesOf(std::span<const WordId> words,
                                            const vocabulary::Vocabulary &vocabulary);

} // namespace gramscope::lexicon
