#pragma once

#include "engine/substring/builder.h"
#include "engine/substring/growntree.h"

namespace gramscope::substring {

/// Indexes one shard, a part at a time, on all cores. The job advances by the bytes of its text.
class ShardWriter
{
public:
    /// `overall` is the histogram of the whole build, to which this shard adds.
    ShardWriter(const BuildInput &input, const documents::Shard &shard, store::Output &output,
                DensityHistogram &overall, jobs::Job &job);

    void write();

private:
    struct Batch
    {
        std::uint64_t positions = 0;
        std::vector<std::uint64_t> tree;
        WrittenPostings postings;
    };

    void foldNextPart(layout::Part &part);
    void writePart(layout::Part &part);
    Batch writeBatch(const GrownTree &tree, std::uint32_t number, const Options &options,
                     const layout::Part &part, std::size_t threads) const;
    void appendBatch(Batch &batch, layout::Part &part);

    const BuildInput &m_input;
    std::string_view m_text;
    store::Output &m_output;
    DensityHistogram &m_overall;
    jobs::Job &m_job;
    std::uint64_t m_partLimit;
    succinct::RawVector<char> m_folded;
    succinct::RawVector<Occurrence> m_occurrences;
    DensityHistogram m_densities;

    // The postings go straight to the file; the other sections wait for their turn.
    store::FileWriter m_file;
    store::ScratchFile m_tree;
    store::ScratchFile m_columns;
    store::ScratchFile m_shifts;
    std::vector<std::uint32_t> m_dictionaries;
};

} // namespace gramscope::substring
