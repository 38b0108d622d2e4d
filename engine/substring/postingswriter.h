#pragma once

#include "engine/store/output.h"
#include "engine/substring/columndictionary.h"
#include "engine/substring/foldedtext.h"
#include "engine/substring/options.h"

#include <optional>

namespace gramscope::substring {

/// A position while it is being sorted into its gram.
struct Occurrence
{
    std::uint32_t position;
    std::uint32_t spare; ///< For whoever holds it.
};

/// The postings of a batch of grams, linked from their own start.
struct WrittenPostings
{
    std::uint64_t size() const { return bytes.size() + (spilled ? spilled->size() : 0); }

    std::optional<store::ScratchFile> spilled;
    std::string bytes; ///< These follow what was spilled.
    std::vector<std::uint64_t> columns;
    DensityHistogram densities;
};

/// Throws Error::Kind::Usage if a link cannot reach so far.
std::uint32_t checkedLink(std::uint64_t link);

/// Encodes the grams of one batch, spilling to disk what it has past about `memoryBytes`.
class PostingsWriter
{
public:
    PostingsWriter(const Options &options, const layout::Part &part, std::uint32_t batch,
                   std::uint64_t memoryBytes, const store::Output &output);

    layout::Node write(std::span<Occurrence> occurrences);
    WrittenPostings finish();

private:
    std::uint32_t countCells(std::span<const Occurrence> occurrences);
    void fillMatrix(std::span<Occurrence> occurrences, unsigned cellBits);
    void writeSlices(std::span<const Occurrence> occurrences, unsigned cellBits);
    void writeList(std::span<const Occurrence> occurrences);

    const Options &m_options;
    const layout::Part &m_part;
    std::uint64_t m_memoryBytes;
    const store::Output &m_output;
    ColumnDictionary m_dictionary;
    WrittenPostings m_written;
    std::vector<std::uint64_t> m_unfolded; ///< Clear between grams.
    std::vector<std::uint64_t> m_matrix;
    Positions m_lastInCell; ///< An occurrence, whose `spare` leads to the one before it in that cell.
    Positions m_round;
};

} // namespace gramscope::substring
