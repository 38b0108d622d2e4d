#include "engine/query/subcorpus.h"

#include "engine/corpus/metadata.h"
#include "engine/query/wordcounting.h"
#include "engine/vocabulary/wordmap.h"

namespace gramscope::query {

SubcorpusPtr Subcorpus::of(const corpus::CorpusPtr &corpus, const QString &filter)
{
    return filter.trimmed().isEmpty() ? nullptr : std::make_shared<const Subcorpus>(corpus, filter);
}

Subcorpus::Subcorpus(corpus::CorpusPtr corpus, QString filter)
    : m_corpus(std::move(corpus))
    , m_filter(std::move(filter))
{
}

const Subcorpus::Members &Subcorpus::members(const jobs::Job &job) const
{
    return m_members.get(job, [&] {
        if (m_corpus->info().counted)
            throw corpus::noTextError();
        const fields::SavedFilters saved =
            m_filter.contains(u'@') ? corpus::savedSubcorpora(*m_corpus) : fields::SavedFilters();
        Members members{fields::documentsPassing(m_filter, m_corpus->documents(), m_corpus->fields(job),
                                                 saved, job.stopToken())};
        members.list = members.choice.toList();
        const vocabulary::WordMap &map = m_corpus->wordMap();
        for (const DocumentId document : members.list)
            members.words += map.length(document);
        return members;
    });
}

const vocabulary::Frequencies::Counted &Subcorpus::counted(bool keepCase, jobs::Job &job) const
{
    return m_counted[keepCase].get(job, [&] { return countWords(*m_corpus, members(job), keepCase, job); });
}

SubcorpusPtr ofAttribute(const SubcorpusPtr &within, std::string_view attribute)
{
    if (!within)
        return nullptr;
    const corpus::CorpusPtr seen = corpus::ofAttribute(within->corpus(), attribute);
    if (seen == within->corpus())
        return within;
    const std::scoped_lock lock(within->m_mutex);
    return within->m_ofAttributes.try_emplace(seen.get(), Subcorpus::of(seen, within->filter()))
        .first->second;
}

vocabulary::Frequencies frequenciesOf(const corpus::Corpus &corpus, const SubcorpusPtr &within, bool keepCase,
                                      jobs::Job &job)
{
    return {corpus.vocabulary(), keepCase, within ? &within->counted(keepCase, job) : nullptr};
}

std::vector<DocumentId> documentsOf(const corpus::Corpus &corpus, const SubcorpusPtr &within,
                                    const jobs::Job &job)
{
    if (corpus.info().counted)
        throw corpus::noTextError();
    return within ? within->members(job).list
                  : DocumentChoice(corpus.documents().count()).inverted().toList();
}

std::uint64_t runningWordsOf(const corpus::Corpus &corpus, const SubcorpusPtr &within, const jobs::Job &job)
{
    return within ? within->members(job).words : corpus.vocabulary().runningWords();
}

} // namespace gramscope::query
