#pragma once

#include "engine/columns/bitmap.h"
#include "engine/columns/wordcolumn.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::columns {

/// A sequence of values, each as the number of its spelling.
struct Column
{
    /// From the two files that layout.h names after the column.
    static Column open(const store::FileSet &files, std::string_view name);

    vocabulary::Vocabulary vocabulary;
    succinct::PackedArray spellings;
};

/// What each token of a corpus is in one respect, such as its lemma. Immutable, for any thread.
///
/// Its distinct values are numbered from 0, and are told apart by case. An empty one stands for none.
class Attribute
{
public:
    struct Words
    {
        vocabulary::Vocabulary vocabulary;
        WordColumn spellings;
        Bitmap isWord; ///< By token.
    };

    Attribute(std::string name, Column column);
    /// The attribute "word" of a plain corpus, which stores its running words only once. They have the
    /// values of their spellings, and the marks come after those.
    Attribute(Words words, Column marks);

    const std::string &name() const { return m_name; }

    std::uint32_t valueAt(std::uint64_t token) const;

    std::uint32_t valueCount() const { return m_firstOwn + m_column.vocabulary.spellingCount(); }
    std::string_view text(std::uint32_t value) const;
    /// How many tokens have the value.
    std::uint64_t count(std::uint32_t value) const;

private:
    std::pair<const vocabulary::Vocabulary &, SpellingId> resolve(std::uint32_t value) const;

    std::string m_name;
    Column m_column;
    std::optional<Words> m_words;
    std::uint32_t m_firstOwn = 0; ///< The value of the first spelling in m_column.
};

} // namespace gramscope::columns
