#pragma once

#include "engine/text/edition.h"
#include "engine/text/folding.h"

#include <cstddef>
#include <string_view>
#include <vector>

namespace gramscope::settings {
class Settings;
}

namespace gramscope::text {

/// A longer run of letters, such as encoded data, counts as several words of at most this length.
inline constexpr std::size_t MaxWordBytes = 1024;

struct WordRules
{
    static WordRules from(const settings::Settings &settings, int edition = Edition::CurrentRules);

    Folding folding() const
    {
        return edition < 2 ? Folding::Unicode : isTurkic ? Folding::Turkic : Folding::DottedI;
    }

    bool whitespaceOnly = false; ///< Overrides the other two.
    bool splitAtApostrophes = false;
    bool keepHyphens = false;
    bool isTurkic = false;
    int edition = Edition::CurrentRules;
};

/// Cuts normalised text into words. It is a small value, for any number of threads.
///
/// Words follow Unicode's word boundaries, and hold at least one letter or digit. As in ICU's root
/// locale, a colon never joins two words. A word of Chinese or Japanese goes on over one line break.
class Tokenizer
{
public:
    explicit Tokenizer(WordRules rules = {})
        : m_rules(rules)
    {
    }

    const WordRules &rules() const { return m_rules; }

    /// Appends the words, as views of `text`. Returns how many runs were cut for their length.
    std::size_t split(std::string_view text, std::vector<std::string_view> &words) const;

    std::vector<std::string_view> words(std::string_view text) const;

    /// The end of the passage that starts at `start`. Passages are stretches of about a kilobyte that
    /// can be split one by one, in any order, and give the words of the document.
    std::size_t passageEnd(std::string_view document, std::size_t start) const;

private:
    WordRules m_rules;
};

} // namespace gramscope::text
