#pragma once

#include "engine/corpus/corpus.h"
#include "engine/substring/density.h"
#include "engine/vocabulary/buildinput.h"

namespace gramscope::corpus {

/// Derives the vocabulary and the indexes from stored text or counts: the part that building, adding,
/// removing, repairing and trying settings have in common. Each step is a stage of the job.
class Indexer
{
public:
    using Outputs = std::function<store::Output &(const QString &component)>;

    /// Reads `info`'s settings and keeps its figures up to date.
    Indexer(Info &info, Outputs outputs, jobs::Job &job, substring::DensityObserver onDensity = {});

    /// The stages that the calls below go through, in their order.
    static std::vector<jobs::Job::Stage> stages(const IndexKinds &kinds, bool cutsWords);

    /// Everything in info.indexes. The substring index takes over what `previous` has for shards that
    /// have not changed. Returns the documents with overlong words.
    std::vector<DocumentId> indexText(const documents::Collection &documents,
                                      const Corpus *previous = nullptr);

    /// Everything in info.indexes, once the vocabulary has been written.
    void indexCounts(const vocabulary::CountedNgrams &ngrams);

    /// Just these indexes, planning the job itself. The vocabulary is made again if `renewVocabulary`,
    /// or if the text now gives other words, as it may under a later Unicode; the other word indexes
    /// are then made again with it.
    void reindex(const Corpus &corpus, IndexKinds kinds, bool renewVocabulary = false);

    /// Spent in the indexes' own builders.
    double indexSeconds() const { return m_indexSeconds; }

private:
    vocabulary::TokenStream cutIntoWords(const documents::Collection &documents);
    void indexSubstrings(std::span<const documents::Shard> shards);
    void indexWords(const IndexKinds &kinds, const documents::Collection &documents,
                    std::span<const vocabulary::Token> tokens, const vocabulary::CountedNgrams *counted,
                    const store::FileSet &vocabularyFiles);
    void runStage(const std::function<void(jobs::Job &)> &work);

    Info &m_info;
    Outputs m_outputs;
    jobs::Job &m_job;
    substring::DensityObserver m_onDensity;
    double m_indexSeconds = 0;
};

/// `base`, with the settings of one group taken from `chosen`.
settings::Settings withGroup(settings::Settings base, const QString &group, const settings::Settings &chosen);

} // namespace gramscope::corpus
