#pragma once

#include "engine/core/structure.h"
#include "engine/documents/collection.h"
#include "engine/store/output.h"
#include "engine/text/normaliser.h"

#include <optional>

namespace gramscope::documents {

/// Normalises documents and stores them in shards, in memory that does not grow with their size.
class Writer
{
public:
    /// A shard is closed after the document that takes it past `shardBytes`. Shards are numbered
    /// from `firstShard`.
    Writer(store::Output &output, std::uint64_t shardBytes, std::uint64_t firstShard = 0);

    /// Holds for the documents that follow.
    void setOrigin(const Origin &origin);
    void begin(std::string_view name, const Fields &fields);

    /// UTF-8, cut anywhere.
    void append(std::string_view text);
    /// The same for text whose place must be known. Returns its offset in the document, and its length.
    std::pair<ByteOffset, std::uint64_t> appendLocated(std::string_view text);
    void addBoundary(Boundary boundary);
    void end();

    void add(std::string_view name, std::string_view text);
    /// Copies a stored document, with all that was stated about it.
    void copy(const Shard &shard, DocumentId document);

    /// Closes the last shard.
    void finish();

private:
    struct Strings
    {
        void add(std::string_view string);

        std::string bytes;
        std::vector<std::uint64_t> bounds{0};
    };

    void beginWith(std::string_view name, std::string_view metadata);
    /// The size of the document so far.
    std::uint64_t settle();

    store::Output &m_output;
    std::uint64_t m_shardBytes;
    std::uint64_t m_nextShard;
    text::Normaliser m_normaliser;
    std::optional<store::FileWriter> m_file;
    std::vector<std::uint64_t> m_starts{0};
    Strings m_names;
    Strings m_metadata;
    Strings m_boundaries;
    std::uint64_t m_lastBoundary = 0;
    std::string m_origin;
    bool m_originIsNew = false;
    Strings m_origins;
    std::vector<std::uint64_t> m_originStarts;
};

} // namespace gramscope::documents
