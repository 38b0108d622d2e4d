#pragma once

#include "engine/substring/pager.h"

namespace gramscope::substring {

/// Finds a needle by reading text, in time linear in the two.
class Scanner
{
public:
    /// Both must outlive it.
    Scanner(const Needle &needle, const std::stop_token &stop);

    /// Adds the matches in `text` that start from `begin` up to `end`, both at characters. It may leave
    /// off once the pager has `enough` in all. After the text succinct::KernelSlack bytes can be read.
    void scan(std::string_view text, std::uint64_t begin, std::uint64_t end, Pager &pager,
              std::uint64_t enough = Page::All);

    /// The same, but other cores read ahead of a pager that takes every match. That is called on any thread,
    /// though one at a time.
    void scanOnAllCores(std::string_view text, std::uint64_t begin, std::uint64_t end, Pager &pager);

private:
    void read(std::string_view text, std::uint64_t begin, std::uint64_t end);
    void handTo(Pager &pager) const;
    void find(std::string_view folded);
    void extendHeads(std::string_view folded);

    const Needle &m_needle;
    std::string_view m_sought;
    std::string_view m_head; ///< As much of it as one step of a probe takes.
    Probe m_probe;
    std::vector<std::uint32_t> m_borders; ///< By length matched: the longest start that is also its end.
    FoldedText m_folded;
    std::uint64_t m_begin = 0; ///< Of what was read last.
    Positions m_starts; ///< From there.
    const std::stop_token &m_stop;
};

} // namespace gramscope::substring
