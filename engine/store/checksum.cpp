#include "engine/store/checksum.h"

#include <xxhash.h>

namespace gramscope::store {

std::uint64_t checksum(std::span<const char> bytes)
{
    return XXH3_64bits(bytes.data(), bytes.size());
}

RunningChecksum::RunningChecksum()
    : m_state(XXH3_createState(), [](XXH3_state_t *state) { XXH3_freeState(state); })
{
    if (!m_state)
        throw std::bad_alloc();
    XXH3_64bits_reset(m_state.get());
}

void RunningChecksum::add(std::span<const char> bytes)
{
    XXH3_64bits_update(m_state.get(), bytes.data(), bytes.size());
}

std::uint64_t RunningChecksum::value() const
{
    return XXH3_64bits_digest(m_state.get());
}

} // namespace gramscope::store
