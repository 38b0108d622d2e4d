#pragma once

#include "engine/text/collator.h"
#include "engine/text/folding.h"

#include <array>

namespace gramscope::analysis {

/// Makes the sort keys of texts as a line would show them, but folded. For any number of threads.
///
/// Most characters of ASCII differ in their primary weights alone. A key of those is put together from what
/// the collator gave for each character and for that length, which is several times quicker than asking it.
class CollationKeys
{
public:
    explicit CollationKeys(text::Folding folding);

    void append(std::string_view text, std::string &keys) const;

private:
    static constexpr std::size_t MostAssembled = 32;
    using Room = std::array<char, 8 * MostAssembled>;

    struct Weight
    {
        std::array<char, 2> bytes{};
        std::uint8_t size = 0; ///< 0 if the collator must be asked.
    };

    std::string askCollator(std::string_view text) const;
    /// Empty if the collator must be asked.
    std::string_view assemble(std::string_view text, Room &room) const;

    text::Folding m_folding;
    text::Collator m_collator{text::Collator::Rules::NumbersByValue};
    std::array<Weight, 256> m_weights{}; ///< By byte.
    std::array<std::string, MostAssembled + 1>
        m_endings; ///< All that follows the primary weights, by length.
};

} // namespace gramscope::analysis
