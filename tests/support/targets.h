#pragma once

#include "tests/support/property.h"

#include <hwy/targets.h>

namespace gramscope::test {

/// Runs a property of vector code on every instruction set that this processor has. Link PkgConfig::libhwy.
[[nodiscard]] inline bool holdsOnEveryTarget(const std::function<void()> &property)
{
    bool held = true;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        held &= holds(60, property);
    }
    hwy::SetSupportedTargetsForTest(0);
    return held;
}

} // namespace gramscope::test
