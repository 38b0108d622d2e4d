#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> ngramRows()
{
    return {

    };
}

} // namespace gramscope::settings
