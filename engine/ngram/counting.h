#pragma once

#include "engine/ngram/table.h"
#include "engine/ngram/workspace.h"
#include "engine/store/spool.h"
#include "engine/vocabulary/buildinput.h"

namespace gramscope::ngram {

/// The distinct n-grams of one length that reach the minimum count, on their way to a table.
class Tally
{
public:
    Tally(const store::Output &output, std::size_t length, std::uint64_t minCount)
        : m_numbers(output)
        , m_length(length)
        , m_minCount(minCount)
    {
    }

    std::size_t length() const { return m_length; }
    std::uint64_t size() const { return m_numbers.size() / (m_length + 2); }
    std::uint64_t maxCount() const { return m_maxCount; }

    void add(const Gram &words, std::uint64_t count)
    {
        if (count < m_minCount)
            return;
        for (std::size_t slot = 0; slot < m_length; ++slot)
            m_numbers.add(words[slot]);
        m_numbers.add(std::uint32_t(count));
        m_numbers.add(std::uint32_t(count >> 32));
        m_maxCount = std::max(m_maxCount, count);
    }

    /// Calls `visit(words, count)`.
    template<typename Visit>
    void forEach(Visit visit)
    {
        for (auto rest = m_numbers.items(); !rest.empty(); rest = rest.subspan(m_length + 2))
            visit(rest.first(m_length), rest[m_length] | std::uint64_t(rest[m_length + 1]) << 32);
    }

private:
    store::Spool<std::uint32_t> m_numbers;
    std::size_t m_length;
    std::uint64_t m_minCount;
    std::uint64_t m_maxCount = 0;
};

/// Counts the n-grams of the input's text, or sums its counted rows, advancing the job by `units`.
/// Returns a tally for each length, from 1.
std::vector<Tally> countNgrams(const vocabulary::BuildInput &input, const layout::MetaData &meta,
                               const Workspace &workspace, std::uint64_t units);

} // namespace gramscope::ngram
