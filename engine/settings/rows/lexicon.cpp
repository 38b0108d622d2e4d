#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> lexiconRows()
{
    return {

    };
}

} // namespace gramscope::settings
