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
    , m_probe(sought(), !m_matchCase)
    , m_probeIsExact(m_matchCase || text::isAscii(m_folded))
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
    for (const std::uint32_t folded : starts) {
        if (folded > INT32_MAX) // It lies before the text, and a shift could wrap it back in.
            continue;
        const auto [last, next] = shifts.around(folded);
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
