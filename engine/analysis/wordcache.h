#pragma once

#include "engine/vocabulary/spellingtable.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::analysis {

/// Numbers the words of stored text. Text repeats itself, so each spelling is folded and looked up once.
class WordCache
{
public:
    static constexpr std::uint32_t Unknown = UINT32_MAX;

    /// Gives the numbers of spellings with `matchCase`, and otherwise of words.
    WordCache(const vocabulary::Vocabulary &vocabulary, bool matchCase)
        : m_vocabulary(vocabulary)
        , m_matchCase(matchCase)
    {
    }

    std::uint32_t operator[](std::string_view word)
    {
        const std::uint32_t seen = m_seen.intern(word);
        if (seen == m_numbers.size())
            m_numbers.push_back(m_matchCase ? orUnknown(m_vocabulary.findSpelling(word))
                                            : orUnknown(m_vocabulary.find(word)));
        return m_numbers[seen];
    }

private:
    template<typename Id>
    static std::uint32_t orUnknown(std::optional<Id> id)
    {
        return id ? number(*id) : Unknown;
    }

    const vocabulary::Vocabulary &m_vocabulary;
    bool m_matchCase;
    vocabulary::SpellingTable m_seen;
    std::vector<std::uint32_t> m_numbers;
};

} // namespace gramscope::analysis
