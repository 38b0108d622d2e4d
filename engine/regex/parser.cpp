#include "engine/regex/parser.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/text/utf8.h"

#include <unicode/uchar.h>

#include <charconv>

namespace gramscope::regex {

namespace {

// As in RE2.
constexpr int MostBrackets = 1000;
constexpr std::uint32_t MostRepeats = 1000;

class ExpressionParser
{
public:
    ExpressionParser(std::string_view text, Flags flags, std::size_t firstPosition)
        : m_text(text)
        , m_firstPosition(firstPosition)
        , m_flags(flags)
    {
    }

    Expression whole()
    {
        Expression expression = choice(0);
        if (!atEnd())
            failUnpaired(m_at);
        return expression;
    }

private:
    using Kind = Expression::Kind;

    Expression choice(int depth)
    {
        if (depth > MostBrackets)
            fail(Tr::tr("Brackets are nested more than %1 deep.").arg(MostBrackets), m_at);
        Expression options{Kind::Choice};
        do {
            std::vector<Expression> &parts = options.parts.emplace_back().parts;
            while (!atEnd() && !sees("|") && !sees(")")) {
                if (!repeatLast(parts))
                    appendAtom(parts, depth);
            }
        } while (skip("|"));
        return options.parts.size() == 1 ? std::move(options.parts.front()) : std::move(options);
    }

    bool repeatLast(std::vector<Expression> &parts)
    {
        const std::size_t start = m_at;
        const std::optional<std::pair<std::uint32_t, std::uint32_t>> bounds = repetition();
        if (!bounds)
            return false;
        const auto [least, most] = *bounds;
        const bool isLazy = skip("?") != m_flags.isLazy;
        if (parts.empty() || least > most || (most == Expression::Unbounded ? least : most) > MostRepeats
            || repetition())
            fail(Tr::tr("This repetition is not valid."), start);
        Expression repeat{.kind = Kind::Repeat, .least = least, .most = most, .isLazy = isLazy};
        repeat.parts.push_back(std::move(parts.back()));
        parts.back() = std::move(repeat);
        return true;
    }

    /// A brace that opens none is a character like any other.
    std::optional<std::pair<std::uint32_t, std::uint32_t>> repetition()
    {
        if (skip("?"))
            return std::pair(0, 1);
        if (sees("*") || sees("+"))
            return std::pair(m_text[m_at++] == '+', Expression::Unbounded);
        const std::size_t start = m_at;
        if (const std::optional<std::uint32_t> least = skip("{") ? number(10, 9) : std::nullopt) {
            const std::uint32_t most = skip(",") ? number(10, 9).value_or(Expression::Unbounded) : *least;
            if (skip("}"))
                return std::pair(*least, most);
        }
        m_at = start;
        return std::nullopt;
    }

    void appendAtom(std::vector<Expression> &parts, int depth)
    {
        const std::size_t start = m_at;
        if (skip("(")) {
            const Flags outer = m_flags;
            if (skip("?") && !opensGroup(start))
                return;
            parts.push_back(choice(depth + 1));
            if (!skip(")"))
                failUnpaired(start);
            m_flags = outer;
        } else if (skip("\\Q")) {
            while (!atEnd() && !skip("\\E"))
                append(parts, CharacterSet::of(text::nextCharacter(m_text, m_at)));
        } else if (const std::optional<Assertion> asserted = assertion()) {
            parts.push_back({.kind = Kind::Assertion, .assertion = *asserted});
        } else {
            append(parts, characters());
        }
    }

    void append(std::vector<Expression> &parts, CharacterSet set) const
    {
        set.ignoresCase = m_flags.ignoresCase;
        parts.push_back({.kind = Kind::Character, .characters = std::move(set)});
    }

    /// Reads what follows "(?". False if that only sets flags.
    bool opensGroup(std::size_t start)
    {
        if (skip("P<") || skip("<")) {
            const std::size_t name = m_at;
            for (std::size_t next = m_at; !atEnd() && isWordCharacter(text::nextCharacter(m_text, next));)
                m_at = next;
            if (m_at == name || !skip(">"))
                failUnsupported(start);
            return true;
        }
        constexpr std::array Members{&Flags::ignoresCase, &Flags::anchorsAtLines, &Flags::dotTakesLineBreak,
                                     &Flags::isLazy};
        for (bool turnsOn = true; !skip(":");) {
            if (skip(")"))
                return false;
            turnsOn = turnsOn && !skip("-");
            if (atEnd())
                failUnpaired(start);
            const std::size_t flag = std::string_view("imsU").find(m_text[m_at++]);
            if (flag >= Members.size())
                failUnsupported(start);
            m_flags.*Members[flag] = turnsOn;
        }
        return true;
    }

    std::optional<Assertion> assertion()
    {
        using enum Assertion;
        const bool lines = m_flags.anchorsAtLines;
        for (const auto &[sign, meaning] : {std::pair("^", lines ? LineStart : TextStart),
                                            {"$", lines ? LineEnd : TextEnd},
                                            {"\\A", TextStart},
                                            {"\\z", TextEnd},
                                            {"\\b", WordEdge},
                                            {"\\B", NoWordEdge}}) {
            if (skip(sign))
                return meaning;
        }
        return std::nullopt;
    }

    CharacterSet characters()
    {
        if (sees(".") && !m_flags.dotTakesLineBreak && skip("."))
            return {.ranges = {{'\n', '\n'}}, .isNegated = true};
        if (skip(".") || skip("\\C"))
            return {.isNegated = true};
        if (sees("["))
            return bracketed();
        std::optional<CharacterSet> named = namedClass();
        return named ? std::move(*named) : CharacterSet::of(character());
    }

    CharacterSet bracketed()
    {
        const std::size_t start = m_at++;
        CharacterSet set{.isNegated = skip("^")};
        do {
            if (atEnd())
                failUnpaired(start);
            const std::size_t member = m_at;
            if (std::optional<CharacterSet> named = sees("[:") ? posixClass() : namedClass()) {
                set.subsets.push_back(std::move(*named));
                continue;
            }
            const char32_t first = character();
            const char32_t last = !sees("-]") && skip("-") && !atEnd() ? character() : first;
            if (last < first)
                fail(Tr::tr("This range runs backwards."), member);
            set.ranges.push_back({first, last});
        } while (!skip("]"));
        return set;
    }

    std::optional<CharacterSet> posixClass()
    {
        const std::size_t start = m_at;
        if (m_text.find(":]", start + 2) == std::string_view::npos)
            return std::nullopt;
        skip("[:");
        const bool isNegated = skip("^");
        return known(CharacterSet::ofPosixClass(upTo(":]", start)), isNegated, start);
    }

    std::optional<CharacterSet> namedClass()
    {
        using enum CharacterSet::Property;
        const std::size_t start = m_at;
        const char letter = sees("\\") && start + 1 < m_text.size() ? m_text[start + 1] : ' ';
        const char lower = text::asciiLower(letter);
        if (std::string_view("dswp").find(lower) == std::string_view::npos)
            return std::nullopt;
        m_at += 2;
        if (lower != 'p')
            return CharacterSet{.property = lower == 'd'   ? Categories
                                            : lower == 's' ? Space
                                                           : Word,
                                .value = U_GC_ND_MASK,
                                .isNegated = letter != lower};
        const bool isBraced = skip("{");
        const bool isNegated = (isBraced && skip("^")) != (letter != lower);
        const std::string name(isBraced ? upTo("}", start) : m_text.substr(m_at++, 1));
        return known(CharacterSet::ofUnicodeClass(name), isNegated, start);
    }

    CharacterSet known(std::optional<CharacterSet> set, bool isNegated, std::size_t start) const
    {
        if (!set)
            fail(Tr::tr("No class of characters has this name."), start);
        set->isNegated ^= isNegated;
        return std::move(*set);
    }

    char32_t character()
    {
        const std::size_t start = m_at;
        if (!skip("\\"))
            return text::nextCharacter(m_text, m_at);
        if (atEnd())
            fail(Tr::tr("Nothing follows this backslash."), start);
        // One digit other than 0 would refer back to a group.
        if (const std::optional<std::uint32_t> octal = number(8, 3);
            octal && (*octal == 0 || m_at > start + 2))
            return *octal;
        m_at = start + 1;
        if (skip("x")) {
            const bool isBraced = skip("{");
            const std::uint32_t code = number(16, isBraced ? 8 : 2).value_or(UINT32_MAX);
            if (code > LastCharacter || !(isBraced ? skip("}") : m_at == start + 4))
                failUnsupported(start);
            return code;
        }
        const char sign = m_text[m_at++];
        if (const std::size_t control = std::string_view("afnrtv").find(sign);
            control != std::string_view::npos)
            return U"\a\f\n\r\t\v"[control];
        if (!text::isAscii(sign) || u_isalnum(sign))
            failUnsupported(start);
        return char32_t(sign);
    }

    std::optional<std::uint32_t> number(int base, std::size_t mostDigits)
    {
        const std::string_view digits = m_text.substr(m_at, mostDigits);
        std::uint32_t value = 0;
        const char *const end =
            std::from_chars(digits.data(), digits.data() + digits.size(), value, base).ptr;
        m_at += std::size_t(end - digits.data());
        return end == digits.data() ? std::nullopt : std::optional(value);
    }

    std::string_view upTo(std::string_view closing, std::size_t start)
    {
        const std::size_t end = m_text.find(closing, m_at);
        if (end == std::string_view::npos)
            failUnpaired(start);
        const std::size_t begin = std::exchange(m_at, end + closing.size());
        return m_text.substr(begin, end - begin);
    }

    bool atEnd() const { return m_at >= m_text.size(); }
    bool sees(std::string_view sign) const { return m_text.substr(m_at).starts_with(sign); }

    bool skip(std::string_view sign)
    {
        const bool isSeen = sees(sign);
        m_at += isSeen ? sign.size() : 0;
        return isSeen;
    }

    [[noreturn]] void failUnpaired(std::size_t at) const
    {
        fail(Tr::tr("The brackets of this regular expression do not pair up."), at);
    }

    [[noreturn]] void failUnsupported(std::size_t at) const
    {
        fail(Tr::tr("This is not valid in a regular expression. Back-references and look-around are not "
                    "supported."),
             at);
    }

    [[noreturn]] void fail(const QString &message, std::size_t at) const
    {
        throw Error::inQuery(message, m_firstPosition + text::characterCount(m_text.substr(0, at)));
    }

    std::string_view m_text;
    std::size_t m_firstPosition;
    Flags m_flags;
    std::size_t m_at = 0;
};

} // namespace

Expression parse(std::string_view text, Flags flags, std::size_t firstPosition)
{
    return ExpressionParser(text, flags, firstPosition).whole();
}

} // namespace gramscope::regex
