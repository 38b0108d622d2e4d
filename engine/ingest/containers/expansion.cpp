#include "engine/ingest/containers/expansion.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"

namespace gramscope::ingest {

bool Expansion::isPastLimit() const
{
    return m_isCondemned
           || (m_unpacked > FreeExpansionBytes && (m_unpacked - FreeExpansionBytes) / m_factor > m_fileSize);
}

bool Expansion::isOrdinaryFor(std::uint64_t storedBytes) const
{
    constexpr std::uint64_t OrdinaryFactor = 40;
    return m_unpacked / std::min(m_factor, OrdinaryFactor) <= storedBytes;
}

BadInput Expansion::leftOut() const
{
    return BadInput(Tr::tr("It was left out, as it unpacks to more than %1 times its size. If that is right, "
                           "raise the setting input.expansion.")
                        .arg(m_factor));
}

BadInput Expansion::brokenOff() const
{
    return BadInput(Tr::tr("It unpacks to more than %1 times its size. If that is right, raise the "
                           "setting input.expansion.")
                        .arg(m_factor));
}

} // namespace gramscope::ingest
