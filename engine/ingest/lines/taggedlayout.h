#pragma once

#include <optional>
#include <string_view>

namespace gramscope::ingest {

/// Takes the next token or tag off a line of tagged text; empty at its end. It passes over the brackets and
/// rules that the Penn Treebank puts between tokens.
std::string_view takeTaggedItem(std::string_view &line);

/// How tagged text joins a word to its annotation.
struct TaggedLayout
{
    enum class Order { WordTag, WordTagLemma, WordLemmaTag };

    struct Token
    {
        std::string_view word;
        std::string_view tag;
        std::string_view lemma;
    };

    /// Absent unless nearly every token has a tag, and the tags behave as parts of speech do.
    static std::optional<TaggedLayout> detect(std::string_view head);
    /// The one that suits the text best, however badly.
    static TaggedLayout likeliest(std::string_view head);

    /// Absent if it has no tag. The word and the lemma may hold the separator, as "1/2/CD" does.
    std::optional<Token> split(std::string_view item) const;

    char separator = '/';
    Order order = Order::WordTag;
};

} // namespace gramscope::ingest
