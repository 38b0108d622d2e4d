#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> inputRows()
{
    return {

    };
}

} // namespace gramscope::settings
