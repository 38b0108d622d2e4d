#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gramscope::ingest {

/// What markup states of a token.
struct StatedToken
{
    /// The first value that is not empty counts. The attribute's name must be a constant.
    void set(std::string_view attribute, std::string value);
    std::size_t bytes() const;

    std::string id;
    std::vector<std::pair<std::string_view, std::string>> values;
};

} // namespace gramscope::ingest
