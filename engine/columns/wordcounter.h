#pragma once

#include "engine/columns/spellingcounts.h"
#include "engine/columns/wordreader.h"

#include <functional>

namespace gramscope::columns {

/// Counts the running words in windows, for each side apart. For one thread.
class WordCounter
{
public:
    using Entry = SpellingCounts::Entry;
    using Visitor = std::function<void(std::span<const Entry>)>;

    virtual ~WordCounter() = default;

    /// It is quickest with many at a time.
    virtual void add(std::span<const Window> windows) = 0;
    /// Hands over each word that was seen, in no stated order. Due once.
    virtual void finish(const Visitor &visit) = 0;

protected:
    /// Passes entries on in batches.
    class Reporter
    {
    public:
        explicit Reporter(const Visitor &visit)
            : m_visit(visit)
        {
        }

        void add(const Entry &entry)
        {
            m_entries[m_size++] = entry;
            if (m_size == m_entries.size())
                m_visit(std::span(m_entries).first(std::exchange(m_size, 0)));
        }

        void finishWith(const SpellingCounts &counts)
        {
            counts.forEach([this](const Entry &entry) { add(entry); });
            m_visit(std::span(m_entries).first(m_size));
        }

    private:
        const Visitor &m_visit;
        std::array<Entry, 64> m_entries;
        std::size_t m_size = 0;
    };
};

} // namespace gramscope::columns
