#include "engine/text/edition.h"

#include <unicode/uversion.h>

namespace gramscope::text {

Edition Edition::current()
{
    UVersionInfo version{};
    u_getVersion(version);
    return {std::to_string(version[0]) + '.' + std::to_string(version[1]), CurrentRules};
}

} // namespace gramscope::text
