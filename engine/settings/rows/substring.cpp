#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> substringRows()
{
    return {

    };
}

} // namespace gramscope::settings
