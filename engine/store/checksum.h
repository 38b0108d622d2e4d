#pragma once

#include <cstdint>
#include <memory>
#include <span>

struct XXH3_state_s;

namespace gramscope::store {

/// XXH3, 64 bits.
std::uint64_t checksum(std::span<const char> bytes);

/// The same, of bytes that arrive in pieces.
class RunningChecksum
{
public:
    RunningChecksum();

    void add(std::span<const char> bytes);
    std::uint64_t value() const;

private:
    std::unique_ptr<XXH3_state_s, void (*)(XXH3_state_s *)> m_state;
};

} // namespace gramscope::store
