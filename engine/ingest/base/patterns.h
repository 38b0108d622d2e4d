#pragma once

#include <re2/re2.h>

#include <string_view>

/// RE2 takes a type of its own for text, which some of its releases cannot make from a std::string_view.
namespace gramscope::ingest {

/// `groups` receive what the pattern's brackets matched.
template<typename... Groups>
bool matchesWhole(std::string_view text, const RE2 &pattern, Groups *...groups)
{
    return RE2::FullMatch(re2::StringPiece(text.data(), text.size()), pattern, groups...);
}

template<typename... Groups>
bool matchesWithin(std::string_view text, const RE2 &pattern, Groups *...groups)
{
    return RE2::PartialMatch(re2::StringPiece(text.data(), text.size()), pattern, groups...);
}

} // namespace gramscope::ingest
