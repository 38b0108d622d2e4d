#pragma once

#include "engine/substring/layout.h"
#include "engine/succinct/rawvector.h"
#include "engine/text/folding.h"

#include <span>
#include <string>

namespace gramscope::substring {

using Positions = succinct::RawVector<std::uint32_t>;

/// UTF-8 takes at most two bytes for the characters below this.
inline constexpr char32_t TwoByteCharacters = 0x800;

/// A character as a search without case sees it: simply folded, and a space for a line break or a tab.
char32_t foldForSearch(char32_t character, text::Folding folding);

/// Folding makes a character at most half as long again, but for the Turkic I.
constexpr std::size_t maxFoldedBytes(std::size_t storedBytes, text::Folding folding)
{
    return storedBytes + (folding == text::Folding::Turkic ? storedBytes : storedBytes / 2);
}

/// Stored text as a search sees it, and where the two fall out of step.
class FoldedText
{
public:
    /// With `matchCase` only line breaks and tabs change.
    FoldedText(bool matchCase, text::Folding folding)
        : m_matchCase(matchCase)
        , m_folding(folding)
    {
    }

    /// Takes whole characters, after which succinct::KernelSlack bytes can be read.
    void assign(std::string_view stored);

    /// The same number of bytes can be read after it.
    std::string_view text() const { return {m_bytes.data(), m_size}; }
    std::span<const layout::Shift> shifts() const { return m_shifts; }

private:
    bool m_matchCase;
    text::Folding m_folding;
    succinct::RawVector<char> m_bytes;
    std::size_t m_size = 0;
    std::vector<layout::Shift> m_shifts;
};

/// Converts between offsets in folded text and in stored text.
class ShiftMap
{
public:
    explicit ShiftMap(std::span<const layout::Shift> shifts = {})
        : m_shifts(shifts)
    {
    }

    bool empty() const { return m_shifts.empty(); }

    std::uint32_t toStored(std::uint32_t folded) const
    {
        const layout::Shift last = before(placeAfter(folded, &layout::Shift::folded));
        return folded - last.folded + last.stored;
    }

    std::uint32_t toFolded(std::uint32_t stored) const
    {
        const layout::Shift last = before(placeAfter(stored, &layout::Shift::stored));
        return stored - last.stored + last.folded;
    }

    void toStored(std::span<std::uint32_t> offsets) const;
    void toFolded(std::span<std::uint32_t> offsets) const;

    /// The last that ends up to this offset and the first after it. Where there is none, they are at the
    /// start and out of all reach.
    std::pair<layout::Shift, layout::Shift> around(std::uint32_t folded) const
    {
        const std::size_t place = placeAfter(folded, &layout::Shift::folded);
        return {before(place),
                place < m_shifts.size() ? m_shifts[place] : layout::Shift{UINT32_MAX, UINT32_MAX}};
    }

private:
    layout::Shift before(std::size_t place) const
    {
        return place == 0 ? layout::Shift() : m_shifts[place - 1];
    }

    std::size_t placeAfter(std::uint32_t offset, std::uint32_t layout::Shift::*side) const
    {
        std::size_t place = 0;
        for (std::size_t size = m_shifts.size() + 1; size > 1; size -= size / 2)
            place += m_shifts[place + size / 2 - 1].*side <= offset ? size / 2 : 0;
        return place;
    }

    std::span<const layout::Shift> m_shifts;
};

} // namespace gramscope::substring
