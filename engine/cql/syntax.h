#pragma once

#include <cstdint>
#include <string>
#include <vector>

/// A query as it was written, before any corpus is asked. Places are bytes of its text.
namespace gramscope::cql {

/// Each starts one of those before it too.
enum class Structure : std::uint8_t { Sentence, Paragraph, Document };

// The labels that need no token to carry them.
inline constexpr std::string_view FirstLabel = "match";
inline constexpr std::string_view LastLabel = "matchend";

/// What stands before the name of a document's field.
inline constexpr std::string_view FieldPrefix = "text_";

struct Flags
{
    friend bool operator==(Flags, Flags) = default;

    bool ignoresCase = false;
    bool ignoresAccents = false;
    bool isLiteral = false;
};

/// An attribute of some token, such as a.lemma.
struct Operand
{
    std::string label; ///< Empty for the token at hand.
    std::string attribute;
    std::size_t place = 0;
};

struct Condition
{
    enum class Kind {
        All, ///< Of no parts, it always holds.
        Any,
        Not,
        Matches, ///< The operand's value is covered by the expression.
        Equals, ///< It is that of the other.
        IsSet, ///< The operand's label was given to a token.
    };

    bool isTrivial() const { return kind == Kind::All && parts.empty(); }

    Kind kind = Kind::All;
    std::vector<Condition> parts;
    Operand operand;
    Operand other;
    std::string expression;
    std::size_t expressionPlace = 0; ///< Of its opening quotation mark.
    Flags flags;
};

struct Pattern
{
    enum class Kind { Sequence, Choice, Repeat, Token, Opening, Closing };

    static constexpr std::uint32_t Unbounded = UINT32_MAX;

    Kind kind = Kind::Sequence;
    std::vector<Pattern> parts;
    std::uint32_t least = 1; ///< Of a repeat, like the next.
    std::uint32_t most = 1;
    std::uint32_t token = 0; ///< Its place among Syntax::tokens.
    Structure structure{}; ///< Of a tag.
};

struct Token
{
    Condition condition;
    std::string label;
    std::string written;
};

struct Syntax
{
    std::string text;
    Pattern pattern;
    std::size_t patternEnd = 0;
    std::vector<Token> tokens; ///< In the order of the text.
    Condition condition; ///< All that must hold of a whole match.
    Structure within = Structure::Document;
    bool takesLongest = false;
};

} // namespace gramscope::cql
