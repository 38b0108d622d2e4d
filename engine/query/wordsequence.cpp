#include "engine/query/wordsequence.h"

#include "engine/core/tr.h"
#include "engine/query/sequencehits.h"
#include "engine/text/normaliser.h"
#include "engine/text/tokenizer.h"

namespace gramscope::query {

namespace {

class WordSequenceHits : public SequenceHits
{
public:
    WordSequenceHits(corpus::CorpusPtr corpus, SubcorpusPtr within, WordSequence sequence)
        : SequenceHits(std::move(corpus), std::move(within))
        , m_sequence(std::move(sequence))
    {
    }

private:
    SequenceSet resolve(std::optional<DocumentId>, jobs::Job &) const override
    {
        SequenceSet set{.matchCase = m_sequence.matchCase, .withinSentence = m_sequence.withinSentence};
        set.sequences.reserve(1); // An empty set would probe a shared table, at the cost of a page fault.
        set.add(m_sequence.words, corpus()->vocabulary());
        return set;
    }

    WordSequence m_sequence;
};

} // namespace

WordSequence WordSequence::parse(const corpus::Corpus &corpus, std::string_view typed, bool matchCase)
{
    checkQuerySize(typed);
    const std::string text = text::normalise(typed);
    const std::vector<std::string_view> words = corpus.tokenizer().words(text);
    if (words.empty())
        throw Error::inQuery(Tr::tr("The query has no word."), 0);
    return {{words.begin(), words.end()}, matchCase};
}

HitsPtr WordSequence::hits(const corpus::CorpusPtr &corpus, const SubcorpusPtr &within) const
{
    return std::make_shared<WordSequenceHits>(corpus, within, *this);
}

} // namespace gramscope::query
