#pragma once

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

    void begin(std::string_view name, std::string_view metadata);

    /// UTF-8, cut anywhere.
    void append(std::string_view text);
    void end();

    void add(std::string_view name, std::string_view text, std::string_view metadata = {});

    /// Closes the last shard.
    void finish();

private:
    struct Strings
    {
        void add(std::string_view string);

        std::string bytes;
        std::vector<std::uint64_t> bounds{0};
    };

    store::Output &m_output;
    std::uint64_t m_shardBytes;
    std::uint64_t m_nextShard;
    text::Normaliser m_normaliser;
    std::optional<store::FileWriter> m_file;
    std::vector<std::uint64_t> m_starts{0};
    Strings m_names;
    Strings m_metadata;
};

} // namespace gramscope::documents
