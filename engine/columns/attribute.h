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

    std::uint32_t operator[](std::uint64_t item) const
    {
        return std::uint32_t(byCode ? (*byCode)[codes[item]] : codes[item]);
    }

    vocabulary::Vocabulary vocabulary;
    succinct::PackedArray codes; ///< By item. They are the spellings, unless other columns share them.
    std::optional<succinct::PackedArray> byCode;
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

    /// It may be out of range if the column is damaged.
    std::uint32_t valueAt(std::uint64_t token) const
    {
        return m_words ? plainValueAt(token) : m_column[token];
    }
    /// The same for tokens from `first` on, as many as `out` takes.
    void read(std::uint64_t first, std::span<std::uint32_t> out) const;
    void prefetch(std::uint64_t token) const { m_column.codes.prefetch(token); }

    std::uint32_t valueCount() const { return m_firstOwn + m_column.vocabulary.spellingCount(); }
    std::string_view text(std::uint32_t value) const;
    /// How many tokens have the value.
    std::uint64_t count(std::uint32_t value) const;

    // How it is stored. The column's spellings are the values from firstInColumn() on.
    const std::optional<Words> &words() const { return m_words; }
    const Column &column() const { return m_column; }
    std::uint32_t firstInColumn() const { return m_firstOwn; }

private:
    std::uint32_t plainValueAt(std::uint64_t token) const;
    std::pair<const vocabulary::Vocabulary &, SpellingId> resolve(std::uint32_t value) const;

    std::string m_name;
    Column m_column;
    std::optional<Words> m_words;
    std::uint32_t m_firstOwn = 0; ///< The value of the first spelling in m_column.
};

} // namespace gramscope::columns
