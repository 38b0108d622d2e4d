#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> buildRows()
{
    return {
        {.key = "build.memory",
         .type = Setting::Type::Integer,
         .defaultValue = "auto",
         .minimum = 16,
         .maximum = 16'777'216,
         .keywords = {"auto"},
         .label = QT_TRANSLATE_NOOP("Tr", "Memory for building (MB)"),
         .help = QT_TRANSLATE_NOOP(
             "Tr", "Work that needs more goes to disk. The default is a quarter of the machine's memory.")},
        {.key = "build.shard",
         .type = Setting::Type::Integer,
         .defaultValue = "131072",
         .minimum = 1,
         .maximum = 2'097'152,
         .label = QT_TRANSLATE_NOOP("Tr", "Shard size (KB)"),
         .help = QT_TRANSLATE_NOOP(
             "Tr", "Text is stored in files of about this size. Removing a document rewrites one of them.")},
    };
}

} // namespace gramscope::settings
