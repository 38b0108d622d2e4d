#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> phraseRows()
{
    return {

    };
}

} // namespace gramscope::settings
