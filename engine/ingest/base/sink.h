#pragma once

#include "engine/core/structure.h"
#include "engine/ingest/base/note.h"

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

    /// Holds for the documents that follow. The views last for the call.
    virtual void beginFile(const Origin &) { }
    virtual void beginDocument(std::string_view name, const Fields &fields) = 0;
    virtual void appendText(std::string_view text) = 0;
    /// Text that is one token. With no text it is a further token of the text of the one before, as "le" is
    /// of "du"; both then state their WordAttribute.
    virtual void appendToken(std::string_view text, std::span<const Annotation> annotation) = 0;
    /// Holds for the text that follows. Where both start, the paragraph comes first.
    virtual void addBoundary(Boundary boundary) = 0;

    /// Due after each beginDocument(), also when the file breaks off.
    virtual void endDocument() = 0;

    /// An n-gram of one to five words, or an entry of a word list as one word. Repeats are summed.
    virtual void addCount(std::span<const std::string_view> words, std::uint64_t count) = 0;

    virtual void addNote(const Note &note) = 0;
};

} // namespace gramscope::ingest
