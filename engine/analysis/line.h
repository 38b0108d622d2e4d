#pragma once

#include "engine/core/ids.h"
#include "engine/corpus/corpus.h"
#include "engine/substring/answer.h"

#include <span>

namespace gramscope::analysis {

/// What a concordance is sorted by. Where a hit cuts a word, the rest of that word is the nearest one.
struct SortKey
{
    static constexpr int MaxDistance = 5;

    enum class Field { Word, Match, Document };

    Field field = Field::Word;
    int distance = 1; ///< For a word: -5 to -1 before the match, or 1 to 5 after it.
    std::string of; ///< An attribute to sort by instead. Distances are then in tokens.

    friend bool operator==(const SortKey &, const SortKey &) = default;
};

/// From names such as "L2,match.lemma,R1.upos,document". Throws Error::Kind::Usage.
std::vector<SortKey> parseSortKeys(const QString &names);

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

/// A hit as a substring's row has it, or with so many characters on each side.
substring::Row quote(const corpus::Corpus &corpus, const Match &hit, std::optional<int> context = {});

/// Stored text with each line break and tab as a space, in as many UTF-16 units.
QString onOneLine(std::string_view text);

/// Judged by the first letter that has a direction.
bool readsRightToLeft(QStringView text);

} // namespace gramscope::analysis
