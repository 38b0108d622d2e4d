#pragma once

#include "engine/settings/setting.h"

namespace gramscope::settings {

// The table, a group a file.
std::vector<Setting> inputRows();
std::vector<Setting> textRows();
std::vector<Setting> buildRows();
std::vector<Setting> substringRows();
std::vector<Setting> lexiconRows();
std::vector<Setting> ngramRows();
std::vector<Setting> phraseRows();
std::vector<Setting> cqlRows();

} // namespace gramscope::settings
