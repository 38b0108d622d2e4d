#pragma once

#include "engine/core/checkedspan.h"
#include "engine/core/ids.h"

#include <array>
#include <optional>
#include <vector>

namespace gramscope::settings {
class Settings;
}

namespace gramscope::phrase {

/// Runs of frequent (f) and rare (r) words that can have lists of their own.
inline constexpr std::array<std::string_view, 7> NgramKinds{"ff", "fr", "rf", "fff", "rff", "ffr", "frf"};

inline constexpr std::size_t MaxNgramLength = 3;
inline constexpr std::size_t MaxFrequentWords = 16'384;

/// A bit for each of NgramKinds that phrase.ngrams asks for, by name or through a preset.
std::uint32_t chosenKinds(const settings::Settings &settings);

/// What phrase.frequent stands for.
std::size_t frequentCount(const settings::Settings &settings);

/// Says which n-grams have lists, and gives each a key.
class NgramScheme
{
public:
    /// A frequent word's place among the frequent words, or a rare word's number plus their count.
    using Symbol = std::uint32_t;

    /// The frequent words' numbers are rising, and must outlive the scheme.
    NgramScheme(std::uint32_t kinds, std::span<const std::uint32_t> frequent, std::uint32_t wordCount);

    bool isEmpty() const { return m_kinds == 0 || m_frequent.empty(); }
    std::uint64_t maxKey() const
    {
        return NgramKinds.size() * m_frequent.size() * m_frequent.size() * m_radix;
    }

    Symbol symbol(WordId word) const;
    Symbol rareSymbol(WordId word) const { return Symbol(m_frequent.size()) + number(word); }

    /// For two or three symbols; nothing unless their kind was chosen.
    std::optional<std::uint64_t> key(std::span<const Symbol> symbols) const
    {
        // The digits are the kind, two frequent words, and the rare word or the third frequent one.
        std::array<std::uint64_t, MaxNgramLength> digits{};
        std::size_t frequent = 0;
        unsigned shape = 1;
        for (const Symbol symbol : symbols) {
            const bool rare = symbol >= m_frequent.size();
            digits[rare ? 2 : frequent++] = rare ? symbol - m_frequent.size() : symbol;
            shape = shape << 1 | unsigned(rare);
        }
        const std::uint64_t kind = m_kindOfShape[shape];
        if (kind == NgramKinds.size())
            return std::nullopt;
        return ((kind * m_frequent.size() + digits[0]) * m_frequent.size() + digits[1]) * m_radix + digits[2];
    }

    /// The inverse of key().
    std::vector<WordId> words(std::uint64_t key) const;

private:
    std::uint32_t m_kinds;
    std::span<const std::uint32_t> m_frequent;
    std::uint64_t m_radix;

    /// By a one followed by a bit for each word that is rare. Past the kinds where none was chosen.
    std::array<std::uint8_t, 2 << MaxNgramLength> m_kindOfShape{};
};

} // namespace gramscope::phrase
