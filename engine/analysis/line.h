#pragma once

#include "engine/core/ids.h"
#include "engine/corpus/corpus.h"

#include <span>

namespace gramscope::analysis {

struct SortKey
{
    enum class Field { Word, Match, Document };

    Field field = Field::Word;
    int distance = 1; ///< For a word: -5 to -1 before the match, or 1 to 5 after it.

    friend bool operator==(const SortKey &, const SortKey &) = default;
};

/// The word that stands at a distance from a hit, as a view of the stored text; empty past the ends of
/// the document. Where the hit cuts a word, the rest of that word is the nearest one.
std::string_view wordBeside(const corpus::Corpus &corpus, vocabulary::WordLocator &locator, const Match &hit,
                            int distance);

/// A hit in its context: copies, with each line break and tab shown as a space.
struct Line
{
    /// The word that a sort key looks at, in UTF-16 units of `before` or `after`.
    struct SortWord
    {
        int key = 0; ///< Its index in Arrangement::keys.
        bool before = false;
        qsizetype start = 0;
        qsizetype length = 0;
    };

    Match place;
    QString document;
    QString before;
    QString match;
    QString after;
    bool rightToLeft = false;
    std::vector<SortWord> sortWords;
};

/// `context` is in characters on each side.
Line makeLine(const corpus::Corpus &corpus, const Match &hit, int context,
              std::span<const SortKey> keys = {});

/// Stored text with each line break and tab as a space, in as many UTF-16 units.
QString onOneLine(std::string_view text);

/// Judged by the first letter that has a direction.
bool readsRightToLeft(QStringView text);

} // namespace gramscope::analysis
