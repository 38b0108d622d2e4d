#include "engine/corpus/update.h"

#include "engine/corpus/layout.h"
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

void Update::verify(const QString &component, const jobs::Job &job) const
{
    jobs::Job unwatched(job.stopToken());
    for (const auto &[name, file] : m_before->snapshot().files(component).files())
        file->verify(unwatched);
}

CorpusPtr Update::commit()
{
    manifest().details = layout::detailsOf(m_info);
    m_transaction.commit();
    return Corpus::open(m_before->path());
}

} // namespace gramscope::corpus
