#pragma once

#include "engine/vocabulary/vocabulary.h"

namespace gramscope::vocabulary {

/// How often each word or, with `keepCase`, each spelling occurs, in a whole corpus or in some of its
/// documents. It is a view. A word has the number of its commonest spelling in the whole corpus.
class Frequencies
{
public:
    /// Those of some documents, by number.
    struct Counted
    {
        std::uint64_t runningWords = 0;
        std::vector<std::uint64_t> counts;
        std::vector<std::uint32_t> documents;
        std::vector<SpellingId> commonest; ///< The spelling to show.
    };

    Frequencies(const Vocabulary &vocabulary, bool keepCase, const Counted *counted = nullptr)
        : m_vocabulary(&vocabulary)
        , m_keepCase(keepCase)
        , m_counted(counted)
    {
    }

    /// The numbers lie below it.
    std::uint32_t size() const
    {
        return m_keepCase ? m_vocabulary->spellingCount() : m_vocabulary->wordCount();
    }
    std::uint64_t runningWords() const
    {
        return m_counted ? m_counted->runningWords : m_vocabulary->runningWords();
    }

    std::uint64_t count(SpellingId id) const
    {
        if (m_counted)
            return CheckedSpan(std::span(m_counted->counts))[number(id)];
        return m_keepCase ? m_vocabulary->count(id) : m_vocabulary->count(WordId(id));
    }

    std::uint64_t documents(SpellingId id) const
    {
        if (m_counted)
            return CheckedSpan(std::span(m_counted->documents))[number(id)];
        return m_keepCase ? m_vocabulary->documents(id) : m_vocabulary->documents(WordId(id));
    }

    std::string_view text(SpellingId id) const
    {
        return m_vocabulary->text(m_counted ? CheckedSpan(std::span(m_counted->commonest))[number(id)] : id);
    }

private:
    const Vocabulary *m_vocabulary;
    bool m_keepCase;
    const Counted *m_counted;
};

} // namespace gramscope::vocabulary
