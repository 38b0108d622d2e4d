#include "engine/ingest/markup/statedtoken.h"

#include <algorithm>

namespace gramscope::ingest {

void StatedToken::set(std::string_view attribute, std::string value)
{
    const auto isSet = [&](const auto &known) { return known.first == attribute; };
    if (!value.empty() && std::ranges::none_of(values, isSet))
        values.emplace_back(attribute, std::move(value));
}

std::size_t StatedToken::bytes() const
{
    std::size_t sum = id.size();
    for (const auto &[attribute, value] : values)
        sum += attribute.size() + value.size();
    return sum;
}

} // namespace gramscope::ingest
