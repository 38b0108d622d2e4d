#pragma once

#include <initializer_list>
#include <string_view>
#include <unordered_map>

namespace gramscope::ingest {

/// What an element does to the text.
enum class Role {
    Inline,
    Phrase, ///< Inline, but parted from another phrase or a word that touches it.
    Index, ///< Raised or lowered: inline, but no further digit of a number before it.
    Wrapper, ///< Inline, and the blanks between its children are not text.
    Token,
    Word, ///< A token that is parted like a phrase.
    Sentence,
    Space, ///< Parts words.
    Wrap, ///< The end of a printed line. Unlike a line of verse, it may fall in a Chinese or Japanese word.
    Line,
    Block,
    Paragraph, ///< A block of running text.
    Hidden, ///< Its content is not text.
    Omission, ///< Hidden, and parts words.
    Mark, ///< Hidden if it holds no more than a note's mark, and otherwise inline.
    Aside, ///< A footnote: it follows its paragraph, so as not to break its sentence.
    Alternatives, ///< Only its first child counts.
    Fallback, ///< Counts only if its parent has had no text so far.
    Hyphen,
    Joint, ///< A break in the middle of a word.
    Unknown, ///< A phrase in running text, and otherwise a block.
};

/// The roles of a vocabulary's elements, by their names without a prefix.
class RoleTable
{
public:
    struct Row
    {
        Role role;
        std::string_view names; ///< With a space between each two. They must outlive the table.
    };

    RoleTable(std::initializer_list<Row> rows, Role otherwise);

    Role operator[](std::string_view name) const;

private:
    std::unordered_map<std::string_view, Role> m_roles;
    Role m_otherwise;
};

/// Within MathML's `math`, which any vocabulary may hold.
Role mathRole(std::string_view name);

/// Whether the text is no more than what numbers a note, a verse or a page: "12", "[a]", "*", "3,4", "p. iv".
bool isNoteMark(std::string_view text);
/// No mark is longer.
inline constexpr std::size_t LongestNoteMark = 64;

} // namespace gramscope::ingest
