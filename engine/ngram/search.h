#pragma once

#include "engine/ngram/narrowing.h"
#include "engine/ngram/rowsource.h"

namespace gramscope::lexicon {
class Index;
}
namespace gramscope::text {
class Tokenizer;
}

namespace gramscope::ngram {

/// What queries run on.
struct Sources
{
    /// Appends the words of a stored n-gram, also where the table holds spellings.
    void appendWords(std::vector<WordId> &words, const Table &table, Rank rank) const;

    const vocabulary::Vocabulary &vocabulary;
    const lexicon::Index &lexicon;
    const text::Tokenizer &tokenizer;
    layout::MetaData meta;
    std::vector<Forest> forests; ///< By length, from 1.
};

/// One query on its way from text to rows. The sources must outlive it.
class Search
{
public:
    /// Which words a pattern in a slot stands for.
    struct Scope
    {
        /// `Matches` may leave out words that no stored n-gram would have there.
        enum class Kind { Matches, AllMatches, MatchesAmongWords, AnyWord };

        Kind kind;
        std::span<const WordId> words;
        const Narrowing *narrow; ///< For `AllMatches`.
    };

    Search(const Sources &sources, const Query &query, std::stop_token stop, Scope scope = {});
    Q_DISABLE_COPY_MOVE(Search)

    const SlotQuery &parsed() const { return m_parsed; }
    const std::vector<Pattern> &patterns() const { return m_patterns; }

    Patterns takePatterns() && { return {std::move(m_sets), std::move(m_patterns)}; }

    /// One for each length and set of summed slots.
    std::vector<Selection> selections() const;

    /// Moves to the start of the page. Returns the answer without its rows.
    Answer open(Page page);

    /// Replaces the rows with the page's next, up to `most`. Those of equal count come shortest first.
    void take(std::vector<Row> &rows, std::uint64_t most);

private:
    struct Head
    {
        std::unique_ptr<RowSource> source;
        std::optional<Entry> entry;
    };

    void lookUp(bool matchCase, Scope scope);
    std::optional<std::vector<WordId>> wordsOfFewLeaves() const;
    WordSet wordsOf(const Slot &slot, bool matchCase, Scope scope) const;
    Head *commonestHead();
    Entry takeEntry();

    const Sources &m_sources;
    std::stop_token m_stop;
    SlotQuery m_parsed;
    bool m_ignoresAccents;
    std::vector<std::optional<WordSet>> m_sets; ///< By slot number.
    std::vector<Pattern> m_patterns;
    std::vector<Head> m_heads;
    std::uint64_t m_rowsLeft = 0;
};

} // namespace gramscope::ngram
