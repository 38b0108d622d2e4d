#include "engine/ingest/lines/chatspeech.h"

#include "engine/ingest/base/strings.h"

#include <re2/re2.h>

namespace gramscope::ingest {

namespace {

/// Empty if the item is a code.
std::string spokenForm(std::string_view item)
{
    // Terminators such as "+..." and "+/?" end in the mark that they stand for. Linkers do not.
    if (item.starts_with('+'))
        return item.find_last_of(".?!") == item.size() - 1 ? std::string(1, item.back()) : std::string();
    if (item.starts_with('&') || item.starts_with('#') || item == "0"
        || (item.starts_with('0') && !isDigit(item[1])))
        return {};

    // The form's kind after "@" or "$", and the marks of length, stress and shortening.
    static const RE2 marks(R"([@$][\w:&+$*-]*|[():^ˈˌ≠])");
    std::string word(item);
    RE2::GlobalReplace(&word, marks, "");
    std::ranges::replace_if(
        word, [](char byte) { return byte == '+' || byte == '_'; }, ' ');
    return isOneOf(word.substr(0, word.find_first_of(".,?!")), "xxx yyy www xx yy") ? std::string() : word;
}

} // namespace

std::string chatSpeech(std::string utterance)
{
    static const RE2 codes(R"(\x15[^\x15]*\x15|•[^•]*•|\[[^\[\]]*\]|\([\d:]*\.[\d.]*\)|\+<|[<>‹›‡„\t])");
    // Conversation analysis marks overlap, pitch and voice, also within words. "↫" encloses a stutter.
    static const RE2 prosody(R"(↫[^↫]*↫|[⌈⌉⌊⌋]\d?|[↑↓⇗↗→↘⇘∞≈≋≡∙∆∇⁎⁇°◉▁▔☺♋∬∮§∾↻⤇⤆\x01-\x08])");
    RE2::GlobalReplace(&utterance, codes, " ");
    RE2::GlobalReplace(&utterance, prosody, "");

    std::string speech;
    for (std::string_view rest = utterance; !rest.empty();) {
        const std::string_view item = takeUntil(rest, ' ');
        if (const std::string word = item.empty() ? std::string() : spokenForm(item); !word.empty())
            speech.append(speech.empty() ? "" : " ").append(word);
    }
    // The terminator of an utterance without words stands for nothing.
    return speech.find_first_not_of(" .,?!") == speech.npos ? std::string() : speech;
}

} // namespace gramscope::ingest
