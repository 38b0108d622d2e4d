#pragma once

#include "engine/core/documentchoice.h"
#include "engine/corpus/corpus.h"
#include "engine/jobs/lazy.h"
#include "engine/vocabulary/frequencies.h"

namespace gramscope::query {

class Subcorpus;
/// Null stands for the whole corpus.
using SubcorpusPtr = std::shared_ptr<const Subcorpus>;

/// The documents of a corpus that pass a filter. It builds nothing: what it knows, it works out when that is
/// first asked for, on the thread that asks, and keeps. A filter that cannot be applied then throws
/// Error::Kind::Usage.
class Subcorpus
{
public:
    struct Members
    {
        DocumentChoice choice;
        std::vector<DocumentId> list;
        std::uint64_t words = 0;
    };

    /// Reads nothing, so any thread may call it. Null if the filter is blank.
    static SubcorpusPtr of(const corpus::CorpusPtr &corpus, const QString &filter);

    Subcorpus(corpus::CorpusPtr corpus, QString filter);

    const corpus::CorpusPtr &corpus() const { return m_corpus; }
    const QString &filter() const { return m_filter; }

    const Members &members(const jobs::Job &job) const;
    const vocabulary::Frequencies::Counted &counted(bool keepCase, jobs::Job &job) const;

private:
    friend SubcorpusPtr ofAttribute(const SubcorpusPtr &within, std::string_view attribute);

    corpus::CorpusPtr m_corpus;
    QString m_filter;
    jobs::Lazy<Members> m_members;
    std::array<jobs::Lazy<vocabulary::Frequencies::Counted>, 2> m_counted;
    mutable std::mutex m_mutex;
    mutable std::map<const corpus::Corpus *, SubcorpusPtr> m_ofAttributes;
};

/// The same documents in corpus::ofAttribute(). It lasts as long as `within`.
SubcorpusPtr ofAttribute(const SubcorpusPtr &within, std::string_view attribute);

// Each of these holds for the subcorpus or, without one, for the corpus.
vocabulary::Frequencies frequenciesOf(const corpus::Corpus &corpus, const SubcorpusPtr &within, bool keepCase,
                                      jobs::Job &job);
std::vector<DocumentId> documentsOf(const corpus::Corpus &corpus, const SubcorpusPtr &within,
                                    const jobs::Job &job);
std::uint64_t runningWordsOf(const corpus::Corpus &corpus, const SubcorpusPtr &within, const jobs::Job &job);

} // namespace gramscope::query
