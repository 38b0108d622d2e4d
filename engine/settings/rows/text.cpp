#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> textRows()
{
    return {
        {.key = "text.tokenizer",
         .type = Setting::Type::Choice,
         .defaultValue = "unicode",
         .choices = {"unicode", "whitespace"},
         .label = QT_TRANSLATE_NOOP("Tr", "Word boundaries"),
         .help = QT_TRANSLATE_NOOP("Tr",
                                   "Find words by Unicode's rules, or take whatever stands between spaces.")},
        {.key = "text.apostrophe",
         .type = Setting::Type::Choice,
         .defaultValue = "keep",
         .choices = {"keep", "split"},
         .label = QT_TRANSLATE_NOOP("Tr", "Apostrophes"),
         .help = QT_TRANSLATE_NOOP("Tr", "Keep “don't” as one word, or split “l'eau” in two.")},
        {.key = "text.hyphen",
         .type = Setting::Type::Choice,
         .defaultValue = "split",
         .choices = {"split", "keep"},
         .label = QT_TRANSLATE_NOOP("Tr", "Hyphens"),
         .help = QT_TRANSLATE_NOOP("Tr", "Split “well-known” in two, or keep it as one word.")},
        {.key = "text.language",
         .type = Setting::Type::Choice,
         .defaultValue = "any",
         .choices = {"any", "tr", "az"},
         .label = QT_TRANSLATE_NOOP("Tr", "Language"),
         .help = QT_TRANSLATE_NOOP("Tr", "In Turkish and Azerbaijani, I is the capital of ı and not of i.")},
    };
}

} // namespace gramscope::settings
