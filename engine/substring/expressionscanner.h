#pragma once

#include "engine/regex/finder.h"
#include "engine/substring/pager.h"
#include "engine/text/easing.h"

namespace gramscope::substring {

/// The expression that matches eased text wherever this one was meant to match.
regex::Expression easedExpression(regex::Expression expression, const text::Easing &easing);

/// Reads text for the matches of an expression, after easing it if there is an easing. For one thread.
class ExpressionScanner
{
public:
    /// The expression has been eased.
    ExpressionScanner(const regex::Expression &expression, std::optional<text::Easing> easing,
                      text::Folding folding, const std::stop_token &stop);

    /// Whole documents, which must outlive their use.
    void setText(std::string_view text);

    /// The first place from `at` on that no match reaches over.
    std::size_t nextCut(std::size_t at);
    /// Those from one cut to another.
    void appendHits(std::vector<Hit> &hits, std::size_t begin, std::size_t end);
    /// Those that hold the character at `at`, and perhaps others. No earlier place may be asked for after it.
    void appendHitsAround(std::vector<Hit> &hits, std::size_t at);

private:
    void appendEased(std::vector<Hit> &hits, std::size_t begin, std::size_t end);

    regex::Finder m_finder;
    std::optional<text::Easing> m_easing;
    std::stop_token m_stop;
    std::string_view m_text;
    std::size_t m_done = 0; ///< No further match starts before it.
    std::string m_eased;
};

} // namespace gramscope::substring
