#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> lexiconRows()
{
    return {
        {.key = "lexicon.n",
         .type = Setting::Type::Integer,
         .defaultValue = "auto",
         .minimum = 2,
         .maximum = 4,
         .keywords = {"auto"},
         .label = QT_TRANSLATE_NOOP("Tr", "Gram length (n)"),
         .help = QT_TRANSLATE_NOOP("Tr", "Longer grams leave fewer words to check, and take more space. The "
                                         "default is 2 for Chinese, Japanese and Korean, and otherwise 3.")},
        {.key = "lexicon.block",
         .type = Setting::Type::Integer,
         .defaultValue = "4",
         .minimum = 1,
         .maximum = 4096,
         .label = QT_TRANSLATE_NOOP("Tr", "Words in a block"),
         .help = QT_TRANSLATE_NOOP(
             "Tr", "Grams point to blocks of words. Larger blocks make the index smaller and slower.")},
        {.key = "lexicon.threshold",
         .type = Setting::Type::Integer,
         .defaultValue = "auto",
         .minimum = 0,
         .maximum = 100'000'000,
         .keywords = {"auto"},
         .label = QT_TRANSLATE_NOOP("Tr", "Merge threshold (words)"),
         .help = QT_TRANSLATE_NOOP("Tr",
                                   "Merging stops when this few words are left to check. The default weighs "
                                   "each list against the checks that it may save.")},
        {.key = "lexicon.code",
         .type = Setting::Type::Choice,
         .defaultValue = "split",
         .choices = {"split", "gamma", "delta", "golomb", "teuhola"},
         .label = QT_TRANSLATE_NOOP("Tr", "Gap code"),
         .help = QT_TRANSLATE_NOOP(
             "Tr",
             "How lists are compressed. The split code is as small as Teuhola's, and quicker to read.")},
        {.key = "lexicon.order",
         .type = Setting::Type::Choice,
         .defaultValue = "sorted",
         .choices = {"sorted", "first-seen"},
         .label = QT_TRANSLATE_NOOP("Tr", "Order of words"),
         .help = QT_TRANSLATE_NOOP(
             "Tr", "Blocks of sorted words share more grams than blocks in the order of first use.")},
    };
}

} // namespace gramscope::settings
