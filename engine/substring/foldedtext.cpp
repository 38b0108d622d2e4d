#include "engine/substring/foldedtext.h"

#include "engine/substring/kernels.h"
#include "engine/succinct/setkernels.h"
#include "engine/text/utf8.h"

namespace gramscope::substring {

char32_t foldForSearch(char32_t character, text::Folding folding)
{
    // Looking up the scripts that take two bytes is several times quicker than asking ICU.
    static const auto table = [] {
        std::array<char16_t, TwoByteCharacters> folds{};
        for (char32_t each = 0; each < folds.size(); ++each)
            folds[each] = char16_t(text::foldCharacter(each, text::Folding::Unicode));
        folds['\n'] = folds['\t'] = ' ';
        return folds;
    }();
    return character < table.size() && !text::foldsSpecially(character, folding)
               ? table[character]
               : text::foldCharacter(character, folding);
}

void FoldedText::assign(std::string_view stored)
{
    m_bytes.clear();
    m_bytes.resize(maxFoldedBytes(stored.size(), m_folding) + succinct::KernelSlack);
    m_shifts.clear();
    char *out = m_bytes.data();
    std::string changed;
    const auto endOfPlain = [&](std::size_t from) {
        const bool foldsI = !m_matchCase && m_folding == text::Folding::Turkic;
        return foldsI ? std::min(stored.find('I', from), stored.size()) : stored.size();
    };
    for (std::size_t at = 0, end = endOfPlain(0); at < stored.size();) {
        const std::size_t plain = foldAscii(stored.substr(at, end - at), !m_matchCase, out);
        at += plain;
        out += plain;
        while (at < stored.size() && (at == end || !text::isAscii(stored[at]))) {
            if (at == end)
                end = endOfPlain(at + 1);
            const std::size_t start = at;
            const char32_t character = text::nextCharacter(stored, at);
            const char32_t folded = foldForSearch(character, m_folding);
            if (folded == character) {
                std::memcpy(out, &stored[start], sizeof(char32_t));
                out += at - start;
                continue;
            }
            changed.clear();
            text::appendCharacter(changed, folded);
            out = std::ranges::copy(changed, out).out;
            if (changed.size() != at - start)
                m_shifts.push_back({std::uint32_t(out - m_bytes.data()), std::uint32_t(at)});
        }
    }
    m_size = std::size_t(out - m_bytes.data());
}

void ShiftMap::toStored(std::span<std::uint32_t> offsets) const
{
    if (empty())
        return;
    for (std::uint32_t &offset : offsets)
        offset = toStored(offset);
}

void ShiftMap::toFolded(std::span<std::uint32_t> offsets) const
{
    if (empty())
        return;
    for (std::uint32_t &offset : offsets)
        offset = toFolded(offset);
}

} // namespace gramscope::substring
