#pragma once

#include <QString>

#include <algorithm>

namespace gramscope::kinds {

inline bool holdsAnyOf(const QString &text, QStringView characters)
{
    return std::ranges::any_of(characters, [&](QChar character) { return text.contains(character); });
}

/// Whether it looks like a pattern over words.
inline bool hasWildcards(const QString &text)
{
    return holdsAnyOf(text, u"*?[{/");
}

} // namespace gramscope::kinds
