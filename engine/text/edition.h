#pragma once

#include <string>

namespace gramscope::text {

/// What cutting and folding depend on beside a corpus's settings. Parts of a corpus that were made under
/// different editions may disagree about its words.
struct Edition
{
    /// 2 folds İ to i, sees the ends of Georgian sentences, and joins wrapped Chinese and Japanese.
    static constexpr int CurrentRules = 2;

    /// That of this process.
    static Edition current();

    friend bool operator==(const Edition &, const Edition &) = default;

    std::string icu; ///< Such as "72.1". Format 1 did not record it.
    int rules = 1; ///< Our own, which rise with each change to folding or to the ends of words and sentences.
};

} // namespace gramscope::text
