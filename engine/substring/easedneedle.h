#pragma once

#include "engine/substring/pager.h"
#include "engine/text/easing.h"

namespace gramscope::substring {

/// A query, ready to be compared with text that is eased as it is.
class EasedNeedle
{
public:
    /// A character of the text that stands for one of the needle's.
    struct Anchor
    {
        std::size_t at = 0;
        std::size_t inImage = 0; ///< Which letter of a ligature.
        std::size_t inNeedle = 0; ///< Not that of a space.
    };

    /// Of characters that have been eased, and at least one.
    EasedNeedle(std::u32string characters, const text::Easing &easing);

    const std::u32string &characters() const { return m_characters; }
    const text::Easing &easing() const { return m_easing; }

    std::optional<Hit> hitAround(std::string_view text, Anchor anchor) const;

    /// Adds the hits in whole documents, in linear time.
    void scan(std::string_view text, Pager &pager, const std::stop_token &stop) const;

private:
    Hit hitBetween(std::string_view text, std::size_t begin, std::size_t end) const;

    std::u32string m_characters;
    text::Easing m_easing;
};

} // namespace gramscope::substring
