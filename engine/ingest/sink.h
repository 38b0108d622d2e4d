#pragma once

#include "engine/ingest/note.h"

#include <cstdint>
#include <span>
#include <string_view>

namespace gramscope::ingest {

/// Receives what readers find, from one thread at a time. Text is UTF-8; the sink normalises it.
///
/// One build takes documents or counts, not both. An Error::Kind::Input from addCount() rejects that
/// row alone; any other exception from a sink ends the whole build.
class Sink
{
public:
    virtual ~Sink() = default;

    /// `metadata` is a JSON object with plain values, or empty.
    virtual void beginDocument(std::string_view name, std::string_view metadata) = 0;
    virtual void appendText(std::string_view text) = 0;

    /// Due after each beginDocument(), also when the file breaks off.
    virtual void endDocument() = 0;

    /// An n-gram of one to five words, or an entry of a word list as one word. Repeats are summed.
    virtual void addCount(std::span<const std::string_view> words, std::uint64_t count) = 0;

    virtual void addNote(const Note &note) = 0;
};

} // namespace gramscope::ingest
