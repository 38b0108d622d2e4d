#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> ngramRows()
{
    return {
        {.key = "ngram.min-count",
         .type = Setting::Type::Integer,
         .defaultValue = "auto",
         .minimum = 1,
         .maximum = 1e15,
         .keywords = {"auto"},
         .label = QT_TRANSLATE_NOOP("Tr", "Minimum count"),
         .help = QT_TRANSLATE_NOOP("Tr", "Rarer n-grams are dropped. The default is 2 for text of over five "
                                         "million words, and otherwise 1.")},
        {.key = "ngram.case",
         .type = Setting::Type::Choice,
         .defaultValue = "fold",
         .choices = {"fold", "keep"},
         .label = QT_TRANSLATE_NOOP("Tr", "Case"),
         .help = QT_TRANSLATE_NOOP("Tr", "Count “The” and “the” together, or keep them apart.")},
        {.key = "ngram.cross-sentences",
         .type = Setting::Type::Flag,
         .defaultValue = "false",
         .label = QT_TRANSLATE_NOOP("Tr", "Cross sentence ends"),
         .help = QT_TRANSLATE_NOOP("Tr", "Let an n-gram run on into the next sentence.")},
        {.key = "ngram.block",
         .type = Setting::Type::Choice,
         .defaultValue = "64",
         .choices = {"4", "8", "16", "32", "64", "128", "256", "512"},
         .label = QT_TRANSLATE_NOOP("Tr", "N-grams a bucket"),
         .help = QT_TRANSLATE_NOOP("Tr", "A rare word is picked out of a bucket of n-grams. Smaller buckets "
                                         "are quicker and take more space.")},
    };
}

} // namespace gramscope::settings
