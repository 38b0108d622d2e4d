#pragma once

#include "engine/core/structure.h"
#include "engine/query/subcorpus.h"

/// What there is to say of each document. All throw Error if the corpus has no text.
namespace gramscope::analysis {

/// The window of DocumentRow::variety, in words.
inline constexpr std::uint64_t VarietyWindow = 100;

/// Its views live as long as the corpus.
struct DocumentRow
{
    DocumentId id{};
    std::string_view name;
    std::string_view text;
    std::uint64_t words = 0;
    std::uint64_t distinctWords = 0; ///< Whatever their case.
    /// MATTR: the mean share of distinct words in each stretch of VarietyWindow words. None if there is none.
    std::optional<double> variety;
    Fields fields; ///< By name.
};

std::vector<DocumentRow> describeDocuments(const corpus::Corpus &corpus,
                                           std::span<const DocumentId> documents, jobs::Job &job);

struct DocumentOrder
{
    enum class Key { Corpus, Name, Words, DistinctWords, Variety, Field };

    friend bool operator==(const DocumentOrder &, const DocumentOrder &) = default;

    Key key = Key::Corpus;
    QString field;
    bool isFalling = false;
};

/// Documents without the key come last, and ties in corpus order.
std::vector<DocumentId> sortedDocuments(const corpus::Corpus &corpus, const query::SubcorpusPtr &within,
                                        const DocumentOrder &order, jobs::Job &job);

struct DocumentList
{
    std::uint64_t total = 0;
    std::vector<DocumentRow> rows; ///< In corpus order.
};

DocumentList listDocuments(const corpus::Corpus &corpus, const query::SubcorpusPtr &within, Page page,
                           jobs::Job &job);

} // namespace gramscope::analysis
