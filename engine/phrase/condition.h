#pragma once

#include "engine/phrase/parser.h"

namespace gramscope::vocabulary {
class Vocabulary;
}

namespace gramscope::phrase {

/// A clause in terms of the vocabulary.
struct Condition
{
    struct Spelling
    {
        friend bool operator==(const Spelling &, const Spelling &) = default;

        std::uint32_t place = 0; ///< Among the words.
        SpellingId id{};
        std::uint32_t rankInWord = 0;
    };

    /// Nothing if the corpus lacks one of the words.
    static std::optional<Condition> of(const WrittenClause &clause, const Query &query,
                                       const vocabulary::Vocabulary &vocabulary);

    /// Whether it is just its words side by side, so that a Cover finds it.
    bool isPhrase() const { return variants.empty(); }
    /// Whether its word's list alone says where it matches.
    bool isPlainWord() const { return words.size() == 1 && spellings.empty() && isPhrase(); }
    bool matchesAs(const Condition &other) const
    {
        return std::tie(words, spellings, variants, others)
               == std::tie(other.words, other.spellings, other.variants, other.others);
    }

    Role role = Role::Optional;
    std::vector<WordId> words;

    /// Whether a score depends on how often it matches in a document, and not just on whether it does.
    bool isCounted = false;

    /// For the words that have other spellings than the one wanted.
    std::vector<Spelling> spellings;

    // Unless it is a phrase: all that can stand for each word, as Query::variantsOf has it. Those of two
    // words are the same, or have nothing in common.
    std::vector<std::vector<SpellingId>> variants;
    bool matchCase = false;
    std::optional<std::uint32_t> others;
};

} // namespace gramscope::phrase
