#include "engine/corpus/update.h"

#include "engine/corpus/layout.h"
#include "engine/corpus/metadata.h"
#include "engine/store/snapshot.h"

namespace gramscope::corpus {

Update::Update(const QString &path)
    : m_transaction(path, store::Transaction::Mode::Update)
    , m_before(Corpus::open(path))
    , m_info(m_before->info())
{
}

Indexer::Outputs Update::outputs()
{
    return std::bind_front(&Update::output, this);
}

Indexer Update::indexer(jobs::Job &job, substring::DensityObserver onDensity)
{
    return {m_info, outputs(), m_transaction.folder(), job, std::move(onDensity)};
}

void Update::verify(const QString &component, const jobs::Job &job) const
{
    jobs::Job unwatched(job.stopToken());
    for (const auto &[name, file] : m_before->snapshot().files(component).files())
        file->verify(unwatched);
}

void Update::verifySources(const jobs::Job &job) const
{
    verify(layout::Text, job);
    if (m_before->snapshot().has(layout::Annotation))
        verify(layout::Annotation, job);
}

std::vector<DocumentId> Update::indexText(const documents::Collection &documents,
                                          columns::StatedTokens &stated, const Corpus *previous,
                                          jobs::Job &job)
{
    Indexer all = indexer(job);
    all.indexFields(documents, fieldTablesOf(*m_before));
    return all.indexText(documents, &stated, previous);
}

CorpusPtr Update::commit()
{
    manifest().format = m_info.format;
    manifest().details = layout::detailsOf(m_info);
    m_transaction.commit();
    return Corpus::open(m_before->path());
}

} // namespace gramscope::corpus
