#pragma once

#include "engine/documents/collection.h"
#include "engine/jobs/job.h"
#include "engine/text/tokenizer.h"
#include "engine/vocabulary/spellingtable.h"

/// Cutting stored text into words and marks, in batches that any thread can take.
namespace gramscope::columns {

/// The start of a passage.
struct PassageStart
{
    friend bool operator==(const PassageStart &, const PassageStart &) = default;

    DocumentId document{};
    ByteOffset offset{};
};

/// What a token starts.
enum class Starts : std::uint8_t { Nothing, Sentence, Paragraph };

/// A word or a mark, with the boundaries that the text suggests.
struct Piece
{
    std::uint32_t offset = 0; ///< From the start of its passage.
    std::uint16_t length = 0;
    bool isWord : 1 = false;
    bool isFirstWord : 1 = false; ///< Of a sentence, which an opening mark may have started.
    Starts starts = Starts::Nothing;
};

/// Some values, numbered by a table of their own, which is small enough to stay in the cache.
struct BatchColumn
{
    vocabulary::SpellingTable table;
    std::vector<std::uint32_t> values;
};

struct Batch
{
    struct Passage
    {
        PassageStart start;
        std::size_t endPiece = 0;
        bool hasOverlongWords = false;
    };

    std::vector<Passage> passages; ///< Every document has one at least.
    std::vector<Piece> pieces;
    BatchColumn words;
    BatchColumn marks;
    std::size_t bytes = 0;
};

/// Where each batch of about a megabyte starts, and then where the last one ends.
std::vector<PassageStart> batchBounds(const documents::Collection &documents,
                                      const text::Tokenizer &tokenizer, const jobs::Job &job);

Batch cutBatch(PassageStart begin, PassageStart end, const documents::Collection &documents,
               const text::Tokenizer &tokenizer);

} // namespace gramscope::columns
