#include "engine/substring/needle.h"

#include "engine/core/query.h"
#include "engine/documents/layout.h"
#include "engine/text/normaliser.h"
#include "engine/text/utf8.h"

namespace gramscope::substring {

namespace {

std::string withoutLines(std::string text)
{
    std::ranges::replace_if(
        text, [](char byte) { return byte == '\n' || byte == '\t'; }, ' ');
    return text;
}

/// The bits in which the characters of two bytes differ from their folded forms, and whether just those
/// characters are alike in the other bits.
struct CaseBits
{
    char32_t varying = 0;
    bool isExact = true;
};

CaseBits caseBitsOf(char32_t folded)
{
    static const auto table = [] {
        std::array<CaseBits, TwoByteCharacters> all{};
        std::array<unsigned, TwoByteCharacters> cases{};
        for (char32_t each = 0x80; each < all.size(); ++each) {
            if (const char32_t fold = foldForSearch(each, text::Folding::Unicode);
                fold >= 0x80 && fold < all.size()) {
                all[fold].varying |= each ^ fold;
                ++cases[fold];
            }
        }
        for (char32_t each = 0x80; each < all.size(); ++each)
            all[each].isExact = cases[each] == 1U << std::popcount(std::uint32_t(all[each].varying));
        return all;
    }();
    return table[folded];
}

/// Lets the probe for a folded text pass any case of it that is as long. False if it now passes more than
/// that.
bool ignoreCase(Probe &probe, std::string_view folded)
{
    bool isExact = true;
    for (std::size_t at = 0; at < folded.size();) {
        const std::size_t start = at;
        const char32_t character = text::nextCharacter(folded, at);
        if (character >= 'a' && character <= 'z') {
            probe.ignore(start, 'a' - 'A');
        } else if (character >= 0x80 && character < TwoByteCharacters) {
            const CaseBits bits = caseBitsOf(character);
            probe.ignore(start, char(bits.varying >> 6));
            probe.ignore(start + 1, char(bits.varying & 0x3f));
            isExact &= bits.isExact;
        } else if (character >= TwoByteCharacters && text::hasCase(character)) {
            for (std::size_t byte = start; byte < at; ++byte)
                probe.ignore(byte, 0x7f);
            isExact = false;
        }
    }
    return isExact;
}

} // namespace

std::string normalisedQuery(const std::string &typed)
{
    checkQuerySize(typed);
    std::string text = text::normalise(typed);
    checkQuerySize(text);
    return text;
}

std::string foldForSearch(std::string_view text, text::Folding folding)
{
    std::string folded;
    for (std::size_t at = 0; at < text.size();) {
        if (text[at] >= ' ' && text::isAscii(text[at]) && text[at] != 'I')
            folded += text::asciiLower(text[at++]);
        else
            text::appendCharacter(folded, foldForSearch(text::nextCharacter(text, at), folding));
    }
    return folded;
}

Needle::Needle(std::string text, bool matchCase, text::Folding folding)
    : m_matchCase(matchCase)
    , m_folding(folding)
    , m_cased(withoutLines(std::move(text)))
    , m_folded(foldForSearch(m_cased, folding))
    , m_probe(sought())
    , m_probeIsExact(m_matchCase || ignoreCase(m_probe, m_folded))
{
}

void Needle::keepMatches(Positions &starts, std::string_view text, const ShiftMap &shifts) const
{
    const Positions shifted = shifts.empty() ? Positions() : takeShifted(starts, shifts);
    const std::size_t end = text.size() + 1 - std::min(text.size() + 1, sought().size());
    std::erase_if(starts, [&](std::uint32_t start) { return start >= end; });
    starts.resize(keepPassing(text.data(), m_probe, starts));
    if (!m_probeIsExact)
        std::erase_if(starts, [&](std::uint32_t start) { return !standsAt(text, start); });
    std::ranges::copy_if(shifted, std::back_inserter(starts),
                         [&](std::uint32_t start) { return standsAt(text, start); });
}

/// Moves all starts to the stored text, and takes out those that the probe cannot judge because the
/// text there folds to another length.
Positions Needle::takeShifted(Positions &starts, ShiftMap shifts) const
{
    constexpr std::size_t LongestCharacter = 4;
    const std::size_t reach = m_folded.size() + LongestCharacter;
    Positions shifted;
    auto kept = starts.begin();
    layout::Shift last;
    layout::Shift next;
    for (const std::uint32_t folded : starts) {
        if (folded > INT32_MAX) // It lies before the text, and a shift could wrap it back in.
            continue;
        if (folded - last.folded >= next.folded - last.folded)
            std::tie(last, next) = shifts.around(folded);
        const std::uint32_t stored = folded - last.folded + last.stored;
        if (next.folded - folded >= reach) [[likely]]
            *kept++ = stored;
        else if (stored < next.stored) // Else it is within a character that folding made longer.
            shifted.push_back(stored);
    }
    starts.erase(kept, starts.end());
    return shifted;
}

bool Needle::standsAt(std::string_view text, std::size_t at) const
{
    const std::string_view wanted = sought();
    if (text.substr(std::min(at, text.size())).starts_with(wanted))
        return true;
    for (std::size_t done = 0; done < wanted.size();) {
        if (at >= text.size() || text[at] == documents::layout::Separator || text::isContinuation(text[at]))
            return false;
        const char32_t character = text::nextCharacter(text, at);
        const bool keepsCase = m_matchCase && character >= ' ';
        if ((keepsCase ? character : foldForSearch(character, m_folding))
            != text::nextCharacter(wanted, done))
            return false;
    }
    return true;
}

} // namespace gramscope::substring
