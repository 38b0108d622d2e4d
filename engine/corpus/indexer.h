#pragma once

#include "engine/columns/lemmalist.h"
#include "engine/columns/statedtokens.h"
#include "engine/corpus/corpus.h"
#include "engine/substring/density.h"
#include "engine/vocabulary/buildinput.h"

namespace gramscope::corpus {

/// Derives the vocabulary, the columns and the indexes from stored text or counts: the part that building,
/// adding, removing, repairing, upgrading and trying settings have in common. Each step is a stage of the
/// job.
class Indexer
{
public:
    using Outputs = std::function<store::Output &(const QString &component)>;

    /// What cannot be read. The columns go with the vocabulary.
    enum class Lost { Nothing, Columns, Vocabulary };

    /// Reads `info`'s settings and keeps its figures up to date.
    Indexer(Info &info, Outputs outputs, const QString &scratchFolder, jobs::Job &job,
            substring::DensityObserver onDensity = {});

    /// The stages that the calls below go through, in their order.
    static std::vector<jobs::Job::Stage> stages(const IndexKinds &kinds, bool cutsWords);

    /// The vocabulary, the columns and everything in info.indexes. `stated` is used up. The substring index
    /// takes over what `previous` has for shards that have not changed. Returns the documents with overlong
    /// words.
    std::vector<DocumentId> indexText(const documents::Collection &documents,
                                      columns::StatedTokens *stated = nullptr,
                                      const Corpus *previous = nullptr);
    /// Everything in info.indexes, once the vocabulary has been written.
    void indexCounts(const vocabulary::CountedNgrams &ngrams);
    /// Brings a counted collection to the present edition.
    void refoldCounts(const Corpus &corpus);

    /// Just these indexes and what is lost, planning the job itself. A corpus never mixes two ways of
    /// cutting: under another edition everything is made again, and in format 1, which records none, the word
    /// indexes are if the text now gives other words.
    void reindex(const Corpus &corpus, IndexKinds kinds, Lost lost = Lost::Nothing);
    /// Not part of the calls above.
    void indexFields(const documents::Collection &documents, std::span<const FieldTable> tables);

    /// Spent in the indexes' own builders.
    double indexSeconds() const { return m_indexSeconds; }

private:
    bool keepsEditionOf(const Corpus &corpus) const;
    std::vector<DocumentId> cutText(const documents::Collection &documents, columns::StatedTokens *stated);
    void indexSubstrings(std::span<const documents::Shard> shards);
    void indexWords(const IndexKinds &kinds, const documents::Collection &documents,
                    const vocabulary::CountedNgrams *counted);
    void runStage(const std::function<void(jobs::Job &)> &work);

    Info &m_info;
    Outputs m_outputs;
    store::Output m_scratch;
    jobs::Job &m_job;
    substring::DensityObserver m_onDensity;
    double m_indexSeconds = 0;
    // What the word indexes are made from.
    store::FileSet m_vocabulary;
    store::FileSet m_columns;
    store::FileSet m_annotation;
};

/// The tokens that the input of a corpus stated, but for those of some documents, which rise. The output
/// gives scratch space.
columns::StatedTokens statedTokensOf(const Corpus &corpus, const store::Output &output, const jobs::Job &job,
                                     std::span<const DocumentId> removed = {});

/// From its setting. Throws Error::Kind::Usage if that is malformed.
columns::LemmaList lemmasOf(const Info &info);

/// See defaultIndexes().
void includeCqlIfAnnotated(Info &info, const columns::StatedTokens &stated);

/// `base`, with the settings of one group taken from `chosen`.
settings::Settings withGroup(settings::Settings base, const QString &group, const settings::Settings &chosen);

} // namespace gramscope::corpus
