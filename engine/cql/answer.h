#pragma once

#include "engine/core/documentchoice.h"

#include <QStringList>

#include <functional>
#include <optional>
#include <span>
#include <string>

namespace gramscope::cql {

struct Query
{
    std::string text; ///< As typed.
    const DocumentChoice *within = nullptr; ///< Null for all documents.
    /// If they are given, they rise, and the query has one comparison, which matches these and no others.
    const std::vector<std::uint32_t> *values = nullptr;
};

/// The tokens from `begin` up to `end`, numbered through the corpus.
struct Hit
{
    friend bool operator==(const Hit &, const Hit &) = default;

    std::uint64_t begin = 0;
    std::uint64_t end = 0;
};

/// Takes hits in corpus order, and says whether it wants more. A slow search also calls it with none.
using HitVisitor = std::function<bool(std::span<const Hit>)>;

struct Answer
{
    std::uint64_t total = 0;
    std::vector<Hit> rows;
    QStringList notes; ///< Translated: one for each value that never occurs.
};

/// How a query was answered.
struct Explanation
{
    enum class Start {
        Lists, ///< At the places of its rarest token.
        Bitmaps, ///< At all tokens at once.
        EachToken,
    };

    /// One comparison, such as lemma="take".
    struct Comparison
    {
        std::string written;
        std::uint64_t values = 0;
        std::uint64_t tokens = 0;
        std::uint64_t bitmaps = 0;
        bool isScanned = false;
    };

    /// One token of the query, and at how many places a match that had got so far passed it.
    struct Step
    {
        std::string written;
        std::uint64_t places = 0;
    };

    std::vector<Comparison> comparisons;
    Start start{};
    std::uint64_t tokens = 0; ///< Of the documents that were searched.
    Step rarest; ///< If it started there.
    std::vector<Step> steps;
    std::optional<std::uint64_t> beforeConditions; ///< The starts that were tried with their labels.
    std::uint64_t total = 0;
};

} // namespace gramscope::cql
