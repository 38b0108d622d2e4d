#pragma once

#include "engine/corpus/indexer.h"
#include "engine/store/transaction.h"

namespace gramscope::corpus {

/// A change to a corpus that exists: its lock, the corpus as it was, and its Info as it will be.
class Update
{
public:
    explicit Update(const QString &path);

    const Corpus &before() const { return *m_before; }
    Info &info() { return m_info; }
    store::Manifest &manifest() { return m_transaction.manifest(); }
    store::Output &output(const QString &component) { return m_transaction.output(component); }
    Indexer::Outputs outputs();
    Indexer indexer(jobs::Job &job, substring::DensityObserver onDensity = {});

    /// Throws if a byte of the component has changed. Due before anything is made from it, which
    /// would otherwise carry the damage on under right checksums.
    void verify(const QString &component, const jobs::Job &job) const;

    /// The same for the text and its annotation, from which all else is made.
    void verifySources(const jobs::Job &job) const;

    /// All that is made from the text, fields included. See Indexer::indexText().
    std::vector<DocumentId> indexText(const documents::Collection &documents, columns::StatedTokens &stated,
                                      const Corpus *previous, jobs::Job &job);

    CorpusPtr commit();

private:
    store::Transaction m_transaction;
    CorpusPtr m_before;
    Info m_info;
};

} // namespace gramscope::corpus
