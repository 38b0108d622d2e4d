#pragma once

#include "engine/text/folding.h"

#include <optional>
#include <span>
#include <vector>

namespace gramscope::regex {

/// The characters that one place of an expression takes. Properties are asked of ICU for each character that
/// is met, so \w costs no more to compile than a letter.
struct CharacterSet
{
    struct Range
    {
        friend bool operator==(Range, Range) = default;

        char32_t first = 0;
        char32_t last = 0;
    };

    enum class Property { None, Word, Space, Categories, Script };

    static CharacterSet of(char32_t character) { return {{{character, character}}}; }
    /// Such as "alpha", which is of ASCII alone.
    static std::optional<CharacterSet> ofPosixClass(std::string_view name);
    /// A general category or a script, such as "Lu" or "Greek".
    static std::optional<CharacterSet> ofUnicodeClass(const std::string &name);

    /// Unless it is negated, whether it has one of them; otherwise, whether it has them all.
    bool takes(std::span<const char32_t> cases) const;
    /// Its characters, if it just lists them and they are no more than that.
    std::optional<std::u32string> listed(std::size_t most) const;

    friend bool operator==(const CharacterSet &, const CharacterSet &) = default;

    std::vector<Range> ranges;
    std::vector<CharacterSet> subsets;
    Property property = Property::None;
    std::uint32_t value = 0; ///< ICU's mask of categories, or its code of a script.
    bool isNegated = false;
    bool ignoresCase = false;
};

inline constexpr char32_t LastCharacter = 0x10ffff;

/// As Unicode's standard for regular expressions has it: letters, marks, digits, connectors and joiners.
bool isWordCharacter(char32_t character);

/// All characters that fold as this one does, itself included.
std::u32string casesOf(char32_t character, text::Folding folding);

} // namespace gramscope::regex
