#pragma once

#include "engine/phrase/answer.h"

namespace gramscope::text {
class Tokenizer;
}

namespace gramscope::phrase {

inline constexpr std::size_t MaxQueryWords = 4096;

enum class Role { Optional, Required, Excluded };

/// A word or a phrase of a query. Text without quotes that is several words, like well-known, is a phrase.
struct WrittenClause
{
    Role role = Role::Optional;
    bool bare = false; ///< Without quotes or a sign.
    std::vector<std::string> words; ///< Normalised; at least one.
    std::optional<std::uint32_t> others; ///< Of "a b"~N: the most other words among them, in any order.
};

using WrittenQuery = std::vector<WrittenClause>;

/// Throws Error::Kind::Query.
WrittenQuery parseQuery(const Query &query, const text::Tokenizer &tokenizer);

/// The readings to try, in order. Each matches all that the one before it does.
std::vector<Reading> readingsOf(const WrittenQuery &query, bool autoPhrase);

/// The query with its bare words joined, required or left optional.
WrittenQuery readAs(WrittenQuery query, Reading reading);

} // namespace gramscope::phrase
