#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> phraseRows()
{
    return {
        {.key = "phrase.ngrams",
         .type = Setting::Type::ChoiceSet,
         .defaultValue = "ff",
         .choices = {"ff", "fr", "rf", "fff", "rff", "ffr", "frf"},
         .keywords = {"none", "smallest", "balanced", "fastest"},
         .label = QT_TRANSLATE_NOOP("Tr", "Word n-grams"),
         .help =
             QT_TRANSLATE_NOOP("Tr", "Runs of frequent (f) and rare (r) words that get lists of their own. "
                                     "Smallest is none, balanced is ff,fff and fastest is ff,fr,rf,fff.")},
        {.key = "phrase.frequent",
         .type = Setting::Type::Integer,
         .defaultValue = "auto",
         .minimum = 0,
         .maximum = 16'384,
         .keywords = {"auto"},
         .label = QT_TRANSLATE_NOOP("Tr", "Number of frequent words"),
         .help = QT_TRANSLATE_NOOP("Tr", "This many of the commonest words count as frequent. The default is "
                                         "1,024 for ff alone, and otherwise 256.")},
        {.key = "phrase.frequent-words",
         .type = Setting::Type::Lines,
         .label = QT_TRANSLATE_NOOP("Tr", "Frequent words"),
         .help = QT_TRANSLATE_NOOP("Tr", "Your own list, to use instead of the commonest words.")},
        {.key = "phrase.query-log",
         .type = Setting::Type::Lines,
         .label = QT_TRANSLATE_NOOP("Tr", "Query log"),
         .help = QT_TRANSLATE_NOOP("Tr", "Keep only the n-grams that these queries would use. Other queries "
                                         "get the same answers, more slowly.")},
    };
}

} // namespace gramscope::settings
