#pragma once

#include "engine/columns/layout.h"
#include "engine/documents/collection.h"
#include "engine/store/spool.h"

namespace gramscope::columns {

/// Some bytes of text, by their corpus offsets.
struct Extent
{
    friend bool operator==(const Extent &, const Extent &) = default;

    std::uint64_t begin = 0;
    std::uint64_t end = 0;
};

/// Throws Error::Kind::Damaged unless the extent lies in the document.
Match matchOf(const documents::Collection &documents, DocumentId document, Extent extent);

/// Where some items stand in the text, at a little over a byte each. Immutable, for any thread.
class Extents
{
public:
    using Block = std::array<Extent, layout::ExtentBlock>;

    Extents() = default;
    explicit Extents(const store::MappedFile &file);

    /// The items of one block that have a bit in `wanted`. They lie in `room`. All but the last block are
    /// full.
    std::span<Extent> decode(std::uint64_t block, Block &room, std::uint64_t wanted = UINT64_MAX) const;
    Extent operator[](std::uint64_t item) const;

    /// The stretch of text that a block answers for. The stretches of all blocks cover all offsets.
    Extent stretchOf(std::uint64_t block) const;
    std::uint64_t blockAt(std::uint64_t offset) const;

private:
    CheckedSpan<char> m_codes;
    succinct::PackedArray m_codeStarts;
    succinct::PackedArray m_offsets;
};

class ExtentsWriter
{
public:
    /// The output gives scratch space, and must outlive the writer.
    explicit ExtentsWriter(const store::Output &output);

    /// It is not empty, and follows the one before or is the same.
    void add(Extent extent);
    void write(store::FileWriter &file);

private:
    store::Spool<char> m_codes;
    store::Spool<std::uint64_t> m_codeStarts;
    store::Spool<std::uint64_t> m_offsets;
    Extent m_last;
    std::uint64_t m_size = 0;
};

} // namespace gramscope::columns
