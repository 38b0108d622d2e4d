#pragma once

#include "engine/core/documentchoice.h"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gramscope::phrase {

enum class Scoring { Bm25, Proximity };

struct Query
{
    std::string text; ///< As typed; the index normalises it.
    bool matchCase = false;
    bool autoPhrase = false;
    Scoring scoring = Scoring::Bm25;
    const DocumentChoice *within = nullptr; ///< If given, no other document matches. Scores are not changed.
    /// If given, what a word of the query stands for: spellings or, unless case matters, words by theirs.
    std::function<std::vector<SpellingId>(std::string_view word)> variantsOf;
    /// If given, the bare words are one required clause, as in +"a b c"~N.
    std::optional<std::uint32_t> othersAmongBare;
};

/// Which reading of the query found a row. Without autoPhrase it is always AsWritten.
enum class Reading { AsWritten, Phrase, AllWords, AnyWord };

struct Row
{
    DocumentId document{};
    std::string_view name; ///< Lives as long as the corpus.
    double score = 0;
    Reading reading = Reading::AsWritten;
};

struct Answer
{
    std::uint64_t total = 0;
    std::vector<Row> rows; ///< By reading, then by falling score, then in corpus order.
};

/// Why a document scored as it did: the parts add up to its score.
struct ScorePart
{
    std::string term; ///< A word or, under Scoring::Proximity, a phrase.
    std::uint64_t frequency = 0; ///< In the document.
    std::uint64_t documents = 0; ///< That hold it.
    double idf = 0;
    double score = 0;
};

/// Where one clause matches in a document.
struct ClauseHits
{
    std::uint64_t words = 0; ///< The length of a match.
    double idf = 0; ///< Of its words together.
    std::vector<std::uint32_t> positions; ///< Rising.
};

/// Where some words start.
struct Start
{
    DocumentId document{};
    std::uint32_t position = 0; ///< In the document.
};

/// Where a clause matches.
struct Span
{
    friend auto operator<=>(Span, Span) = default; // NOLINT(modernize-use-nullptr)

    std::uint32_t position = 0; ///< In the document.
    std::uint32_t words = 0;
};

/// The words of one clause of a query, in order.
struct Clause
{
    std::vector<std::string> words;
    bool excluded = false;
};

} // namespace gramscope::phrase
