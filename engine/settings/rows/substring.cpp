#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

std::vector<Setting> substringRows()
{
    return {
        {.key = "substring.mode",
         .type = Setting::Type::Choice,
         .defaultValue = "lists",
         .choices = {"combined", "fingerprints", "lists"},
         .label = QT_TRANSLATE_NOOP("Tr", "Mode"),
         .help = QT_TRANSLATE_NOOP("Tr", "Lists of positions are fastest for their size. Fingerprints alone "
                                         "are small and slow. Combined has both.")},
        {.key = "substring.f",
         .type = Setting::Type::Choice,
         .defaultValue = "auto",
         .choices = {"16", "32", "64", "128", "256", "512", "1024", "2048", "4096", "8192"},
         .keywords = {"auto"},
         .label = QT_TRANSLATE_NOOP("Tr", "Fingerprint rows (f)"),
         .help = QT_TRANSLATE_NOOP(
             "Tr", "Pages of text take the rows in turn. The default follows the size of the text.")},
        {.key = "substring.o",
         .type = Setting::Type::Choice,
         .defaultValue = "auto",
         .choices = {"16", "32", "64", "128", "256", "512", "1024"},
         .keywords = {"auto"},
         .label = QT_TRANSLATE_NOOP("Tr", "Fingerprint columns (o)"),
         .help = QT_TRANSLATE_NOOP("Tr",
                                   "The bytes in a page of text. The default follows the size of the text.")},
        {.key = "substring.grow-above",
         .type = Setting::Type::Integer,
         .defaultValue = "auto",
         .minimum = 16,
         .maximum = 134'217'728,
         .keywords = {"auto"},
         .label = QT_TRANSLATE_NOOP("Tr", "Grow grams above (positions)"),
         .help = QT_TRANSLATE_NOOP(
             "Tr", "A gram that occurs more often is split by its next byte. Less is faster and larger.")},
        {.key = "substring.max-gram",
         .type = Setting::Type::Integer,
         .defaultValue = "32",
         .minimum = 3,
         .maximum = 64,
         .label = QT_TRANSLATE_NOOP("Tr", "Longest gram (bytes)"),
         .help = QT_TRANSLATE_NOOP("Tr", "Grams start at three bytes and grow no longer than this.")},
        {.key = "substring.borrow",
         .type = Setting::Type::Integer,
         .defaultValue = "16",
         .minimum = 0,
         .maximum = 1024,
         .label = QT_TRANSLATE_NOOP("Tr", "Borrow lists up to (times longer)"),
         .help = QT_TRANSLATE_NOOP(
             "Tr", "A gram that ends with another uses that one's list, unless it is longer than this "
                   "allows. More is smaller and slower; 0 gives each gram its own.")},
        {.key = "substring.fold-below",
         .type = Setting::Type::Real,
         .defaultValue = "0.2",
         .minimum = 0,
         .maximum = 0.5,
         .label = QT_TRANSLATE_NOOP("Tr", "Fold below density"),
         .help = QT_TRANSLATE_NOOP(
             "Tr",
             "A sparser fingerprint is halved until it is this dense. Values near 0 take very much space.")},
        {.key = "substring.fold-above",
         .type = Setting::Type::Real,
         .defaultValue = "0.95",
         .minimum = 0.5,
         .maximum = 1,
         .label = QT_TRANSLATE_NOOP("Tr", "Fold above density"),
         .help = QT_TRANSLATE_NOOP("Tr", "A denser fingerprint rules out little, and is halved. "
                                         "This saves space only without position lists.")},
        {.key = "substring.dictionary",
         .type = Setting::Type::Flag,
         .defaultValue = "false",
         .label = QT_TRANSLATE_NOOP("Tr", "Column dictionary"),
         .help = QT_TRANSLATE_NOOP("Tr", "Store equal columns of fingerprints once. This saves "
                                         "space where little is folded, and costs time.")},
    };
}

} // namespace gramscope::settings
