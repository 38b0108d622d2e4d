#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> cqlRows()
{
    return {
        {.key = "cql.bitmaps",
         .type = Setting::Type::Integer,
         .defaultValue = "32",
         .minimum = 0,
         .maximum = 1024,
         .label = QT_TRANSLATE_NOOP("Tr", "Bitmaps for common values"),
         .help = QT_TRANSLATE_NOOP(
             "Tr", "A value gets a bitmap if one token in so many has it. With 0 none does.")},
        {.key = "cql.lists",
         .type = Setting::Type::Flag,
         .defaultValue = "true",
         .label = QT_TRANSLATE_NOOP("Tr", "Lists for other values"),
         .help = QT_TRANSLATE_NOOP("Tr", "Without them, a search for such a value reads all tokens.")},
    };
}

} // namespace gramscope::settings
