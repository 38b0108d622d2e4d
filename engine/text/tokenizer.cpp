#include "engine/text/tokenizer.h"

#include "engine/settings/settings.h"
#include "engine/text/asciiwords.h"
#include "engine/text/scripts.h"
#include "engine/text/utf8.h"

#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/utext.h>

#include <array>
#include <span>
#include <stdexcept>

namespace gramscope::text {

namespace {

using Words = std::vector<std::string_view>;

/// Whether no word holds this byte, so that the text between two such can be split alone. A quotation mark
/// joins Hebrew letters.
bool isSeparator(char byte)
{
    static constexpr std::array<bool, 256> Separators = [] {
        std::array<bool, 256> separators{};
        for (unsigned code = 0; code < 0x80; ++code) {
            const char lower = asciiLower(char(code));
            separators[code] = (lower < 'a' || lower > 'z') && (lower < '0' || lower > '9')
                               && std::string_view("_.',;\"").find(lower) == std::string_view::npos;
        }
        return separators;
    }();
    return Separators[static_cast<unsigned char>(byte)];
}

template<typename Test>
bool anyCharacter(std::string_view text, Test test)
{
    for (std::size_t at = 0; at < text.size();) {
        if (test(UChar32(nextCharacter(text, at))))
            return true;
    }
    return false;
}

/// Whether a character is a letter of a script whose words ICU finds without a dictionary.
bool isAlphabetLetter(UChar32 character)
{
    return character < 0xe00 && u_isalpha(character)
           && u_getIntPropertyValue(character, UCHAR_WORD_BREAK) == U_WB_ALETTER;
}

void splitWithIcu(std::string_view run, Words &words)
{
    if (!anyCharacter(run, [](UChar32 character) { return !isAlphabetLetter(character); })) {
        words.push_back(run);
        return;
    }

    UErrorCode status = U_ZERO_ERROR;
    thread_local const icu::LocalUBreakIteratorPointer breaks(ubrk_open(UBRK_WORD, "", nullptr, 0, &status));
    UText source = UTEXT_INITIALIZER;
    const icu::LocalUTextPointer opened(
        utext_openUTF8(&source, run.data(), std::int64_t(run.size()), &status));
    if (breaks.isValid())
        ubrk_setUText(breaks.getAlias(), &source, &status);
    if (U_FAILURE(status) || breaks.isNull())
        throw std::runtime_error(u_errorName(status));

    const auto isWordCharacter = [](UChar32 character) {
        return U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_ND_MASK | U_GC_NL_MASK);
    };
    for (std::int32_t start = 0, end = 0; (end = ubrk_next(breaks.getAlias())) != UBRK_DONE; start = end) {
        const std::string_view segment = run.substr(std::size_t(start), std::size_t(end - start));
        if (anyCharacter(segment, isWordCharacter))
            words.push_back(segment);
    }
}

/// Whether a line break stands here between two letters of Chinese or Japanese.
bool isWrap(std::string_view text, std::size_t at)
{
    if (text[at] != '\n' || at == 0 || at + 1 == text.size() || isAscii(text[at - 1])
        || isAscii(text[at + 1]))
        return false;
    const auto isUnspacedLetter = [](char32_t character) {
        return u_isalpha(UChar32(character)) && isOfUnspacedWriting(character);
    };
    std::size_t after = at + 1;
    return isUnspacedLetter(previousCharacter(text, at)) && isUnspacedLetter(nextCharacter(text, after));
}

/// Finds the words as if the run had no line breaks.
void splitWrapped(std::string_view run, Words &words)
{
    std::string joined(run);
    std::erase(joined, '\n');
    const std::size_t first = words.size();
    splitWithIcu(joined, words);
    const char *inRun = run.data();
    const char *inJoined = joined.data();
    const auto byteOfRun = [&](const char *wanted) {
        for (; inJoined != wanted || *inRun == '\n'; ++inRun)
            inJoined += *inRun != '\n';
        return inRun;
    };
    for (std::string_view &word : std::span(words).subspan(first)) {
        const char *const begin = byteOfRun(word.data());
        word = {begin, byteOfRun(&word.back()) + 1};
    }
}

void splitUnicode(std::string_view text, bool joinsWraps, Words &words)
{
    for (std::size_t end = 0; (end = asciiPrefix(text)) < text.size(); text.remove_prefix(end)) {
        std::size_t start = end;
        while (start > 0 && !isSeparator(text[start - 1]))
            --start;
        bool isWrapped = false;
        for (; end < text.size(); ++end) {
            if (!isSeparator(text[end]))
                continue;
            if (!joinsWraps || !isWrap(text, end))
                break;
            isWrapped = true;
        }
        // In most scripts just a space lies between two such runs.
        if (start > 1)
            splitAscii(text.substr(0, start), words);
        (isWrapped ? splitWrapped : splitWithIcu)(text.substr(start, end - start), words);
    }
    splitAscii(text, words);
}

bool isSpace(char32_t character)
{
    if (character < 0x80)
        return character == ' ' || (character >= '\t' && character <= '\r');
    return u_isUWhiteSpace(UChar32(character));
}

/// Appends the non-empty stretches between the characters that `isDivider` accepts.
template<typename IsDivider>
void splitAt(std::string_view text, IsDivider isDivider, Words &words)
{
    for (std::size_t start = 0, at = 0; start < text.size();) {
        const std::size_t end = at;
        if (at == text.size() || isDivider(nextCharacter(text, at))) {
            if (end > start)
                words.push_back(text.substr(start, end - start));
            start = at;
        }
    }
}

/// Takes the words from `first` on, so that they can be put back changed.
Words takeFrom(Words &words, std::size_t first)
{
    Words taken(words.begin() + std::ptrdiff_t(first), words.end());
    words.resize(first);
    return taken;
}

void joinHyphenated(Words &words, std::size_t first)
{
    for (const std::string_view word : takeFrom(words, first)) {
        if (words.size() > first) {
            std::string_view &last = words.back();
            const std::string_view gap(last.data() + last.size(), word.data());
            if (gap == "-" || gap == "\u2010" || gap == "\u2011") {
                last = {last.data(), word.data() + word.size()};
                continue;
            }
        }
        words.push_back(word);
    }
}

std::size_t cutOverlongWords(Words &words, std::size_t first)
{
    std::size_t cut = 0;
    for (std::string_view word : takeFrom(words, first)) {
        cut += word.size() > MaxWordBytes;
        while (word.size() > MaxWordBytes) {
            words.push_back(word.substr(0, characterStart(word, MaxWordBytes)));
            word.remove_prefix(words.back().size());
        }
        words.push_back(word);
    }
    return cut;
}

} // namespace

WordRules WordRules::from(const settings::Settings &settings, int edition)
{
    return {.whitespaceOnly = settings.is("text.tokenizer", "whitespace"),
            .splitAtApostrophes = settings.is("text.apostrophe", "split"),
            .keepHyphens = settings.is("text.hyphen", "keep"),
            .isTurkic = !settings.is("text.language", "any"),
            .edition = edition};
}

std::size_t Tokenizer::split(std::string_view text, Words &words) const
{
    const std::size_t first = words.size();
    if (m_rules.whitespaceOnly) {
        splitAt(text, isSpace, words);
    } else {
        splitUnicode(text, m_rules.edition >= 2, words);
        if (m_rules.splitAtApostrophes) {
            for (const std::string_view word : takeFrom(words, first))
                splitAt(
                    word, [](char32_t character) { return character == U'\'' || character == U'’'; }, words);
        }
        if (m_rules.keepHyphens)
            joinHyphenated(words, first);
    }
    const auto isOverlong = [](std::string_view word) { return word.size() > MaxWordBytes; };
    if (text.size() <= MaxWordBytes
        || std::none_of(words.begin() + std::ptrdiff_t(first), words.end(), isOverlong))
        return 0;
    return cutOverlongWords(words, first);
}

Words Tokenizer::words(std::string_view text) const
{
    Words found;
    found.reserve(std::min<std::size_t>(text.size() / 2 + 1, 16));
    split(text, found);
    return found;
}

std::size_t Tokenizer::passageEnd(std::string_view document, std::size_t start) const
{
    constexpr std::size_t Usual = 1024;
    constexpr std::size_t Longest = 64 * MaxWordBytes;
    if (document.size() - start <= 2 * Usual)
        return document.size();

    const auto endsWords = [&](char32_t character) {
        if (isSpace(character))
            return character != U'\u202f'; // This narrow space joins words, as _ does.
        if (m_rules.whitespaceOnly)
            return false;
        if (character < 0x80)
            return isSeparator(char(character)) && character != '-';
        return character == U'。' || character == U'、' || character == U'！' || character == U'？';
    };
    const std::size_t limit = characterStart(document, std::min(document.size(), start + Longest));
    for (std::size_t at = characterStart(document, start + Usual); at < limit;) {
        const std::size_t here = at;
        if (endsWords(nextCharacter(document, at))
            && (m_rules.edition < 2 || m_rules.whitespaceOnly || !isWrap(document, here)))
            return here;
    }
    return limit;
}

} // namespace gramscope::text
