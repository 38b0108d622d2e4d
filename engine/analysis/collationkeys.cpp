#include "engine/analysis/collationkeys.h"

#include "engine/analysis/line.h"

namespace gramscope::analysis {

CollationKeys::CollationKeys(text::Folding folding)
    : m_folding(folding)
{
    const auto primaryBytes = [](std::string_view key) { return std::min(key.find('\1'), key.size()); };
    for (std::size_t length = 0; length < m_endings.size(); ++length) {
        const std::string key = askCollator(std::string(length, 'a'));
        m_endings[length] = key.substr(primaryBytes(key));
    }
    std::string probe;
    for (char character = ' '; character <= '~'; ++character) {
        const std::string key = askCollator({&character, 1});
        const std::size_t size = primaryBytes(key);
        const bool isDigit = character >= '0' && character <= '9';
        if (!isDigit && size <= Weight().bytes.size() && key.substr(size) == m_endings[1]) {
            m_weights[std::uint8_t(character)] = {{key[0], key[1]}, std::uint8_t(size)};
            probe.append(2, character);
        }
    }
    // The layout of keys is the collator's own affair, and may change.
    for (std::size_t at = 0; at < probe.size(); at += MostAssembled / 2) {
        const std::string piece = probe.substr(at, MostAssembled);
        if (Room room; assemble(piece, room) != askCollator(piece))
            m_weights = {};
    }
}

void CollationKeys::append(std::string_view text, std::string &keys) const
{
    Room room;
    if (const std::string_view key = assemble(text, room); !key.empty())
        keys.append(key);
    else
        keys.append(askCollator(text));
}

std::string CollationKeys::askCollator(std::string_view text) const
{
    std::string key;
    m_collator.appendKey(onOneLine(text::foldWord(text, m_folding)), key);
    return key;
}

std::string_view CollationKeys::assemble(std::string_view text, Room &room) const
{
    if (text.size() > MostAssembled)
        return {};
    std::size_t size = 0;
    for (const char byte : text) {
        const Weight &weight = m_weights[std::uint8_t(byte)];
        if (weight.size == 0)
            return {};
        std::ranges::copy(weight.bytes, &room[size]);
        size += weight.size;
    }
    return {room.data(), size + m_endings[text.size()].copy(&room[size], room.size() - size)};
}

} // namespace gramscope::analysis
