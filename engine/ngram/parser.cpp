#include "engine/ngram/parser.h"

#include "engine/core/error.h"
#include "engine/core/query.h"
#include "engine/core/tr.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/succinct/lists.h"
#include "engine/text/normaliser.h"
#include "engine/text/tokenizer.h"
#include "engine/text/utf8.h"
#include "engine/vocabulary/vocabulary.h"

#include <numeric>

namespace gramscope::ngram {

namespace {

using Part = SlotQuery::Part;

constexpr std::string_view GapSign = "...";
constexpr std::string_view Ellipsis = "…";

/// The length of the white space or the gap sign that the text starts with, or 0.
std::size_t spaceAt(std::string_view text)
{
    if (!text.empty() && text::isAscii(text.front()))
        return QChar::isSpace(char32_t(text.front())) ? 1 : 0;
    std::size_t end = 0;
    return !text.empty() && QChar::isSpace(text::nextCharacter(text, end)) ? end : 0;
}

std::size_t gapAt(std::string_view text)
{
    return text.starts_with(GapSign) ? GapSign.size() : text.starts_with(Ellipsis) ? Ellipsis.size() : 0;
}

std::size_t firstSpace(std::string_view text)
{
    std::size_t at = 0;
    while (at < text.size() && !spaceAt(text.substr(at)))
        ++at;
    return at;
}

/// Whether the text's first byte is followed by white space or nothing.
bool standsAlone(std::string_view text)
{
    return text.size() == 1 || spaceAt(text.substr(1));
}

bool isExpression(std::string_view token)
{
    return token.size() > 2 && token.starts_with('/') && token.ends_with('/');
}

/// The offset of the bracket that closes the one at the start, if any does.
std::optional<std::size_t> closingBracket(std::string_view text)
{
    const char closer = text[0] == '[' ? ']' : '}';
    std::size_t open = 0;
    for (std::size_t at = 0; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
        open += text[at] == text[0];
        if (text[at] == closer && --open == 0)
            return at;
    }
    return std::nullopt;
}

/// The offset of the first bar that is neither escaped nor in brackets, or the size.
std::size_t firstBar(std::string_view text)
{
    std::size_t at = 0;
    for (; at < text.size() && text[at] != '|'; ++at)
        at += text[at] == '[' || text[at] == '{' ? closingBracket(text.substr(at)).value_or(0)
                                                 : text[at] == '\\';
    return std::min(at, text.size());
}

/// Web 1T has "cat's" as "cat 's". Cuts one word so, if the vocabulary lacks it and has both parts.
void splitOffClitic(std::vector<std::string_view> &words, const vocabulary::Vocabulary &vocabulary)
{
    const std::string_view word = words[0];
    const std::size_t at = std::min(word.rfind('\''), word.rfind("’"));
    if (at != word.npos && !vocabulary.find(word) && vocabulary.find(word.substr(0, at))
        && vocabulary.find(word.substr(at)))
        words = {word.substr(0, at), word.substr(at)};
}

std::size_t longestOf(const Part &part)
{
    return part.kind == Part::Kind::Gap ? 0 : std::ranges::max(part.shapes, {}, &Shape::length).length;
}

/// Tokens are views of the query, which gives errors their position.
class SlotParser
{
public:
    SlotParser(std::string_view query, const text::Tokenizer &tokenizer,
               const vocabulary::Vocabulary &vocabulary)
        : m_query(query)
        , m_tokenizer(tokenizer)
        , m_vocabulary(vocabulary)
        , m_punctuationIsWords(tokenizer.rules().whitespaceOnly)
    {
    }

    SlotQuery parse(const Query &query);

private:
    static constexpr int MaxDepth = 2;

    std::size_t positionOf(const char *at) const { return text::characterCount({m_query.data(), at}); }

    [[noreturn]] void fail(const QString &message, std::string_view at) const
    {
        throw Error::inQuery(message, positionOf(at.data()));
    }

    [[noreturn]] void failTooLong(std::string_view at) const
    {
        fail(Tr::tr("An n-gram has at most five words. Use phrase search for more."), at);
    }

    std::size_t tokenLength(std::string_view text, bool inBrackets) const;
    std::vector<Part> readParts(std::string_view text, int depth, bool inSequence);
    std::optional<Part> readPart(std::string_view token, int depth);
    std::optional<Part> readAlternatives(std::string_view token, int depth);
    std::optional<Part> readWords(std::string_view token);
    Part oneOf(const std::vector<Part> &members);
    Part anyOrder(std::vector<Part> members, std::string_view token) const;
    void extend(std::vector<Shape> &shapes, const Part &part, std::string_view at) const;

    std::uint16_t intern(Slot slot);
    Part single(Slot slot) { return {.shapes = {{1, {intern(std::move(slot))}}}}; }

    std::string_view m_query;
    const text::Tokenizer &m_tokenizer;
    const vocabulary::Vocabulary &m_vocabulary;
    bool m_punctuationIsWords;
    bool m_splitsAtBars = false;
    SlotQuery m_parsed;
    std::vector<std::string_view> m_words;
};

std::uint16_t SlotParser::intern(Slot slot)
{
    std::vector<Slot> &slots = m_parsed.slots;
    const auto number = std::size_t(std::ranges::find(slots, slot) - slots.begin());
    if (number == slots.size())
        slots.push_back(std::move(slot));
    return std::uint16_t(number);
}

/// The text does not start with white space.
std::size_t SlotParser::tokenLength(std::string_view text, bool inBrackets) const
{
    if (text.starts_with('/')) {
        std::string_view expression = text.substr(0, firstSpace(text));
        if (const std::size_t listed = expression.find("/,"); inBrackets && listed != text.npos)
            expression = expression.substr(0, listed + 1);
        if (isExpression(expression))
            return expression.size();
    }
    if (!m_punctuationIsWords && gapAt(text))
        return gapAt(text);

    const bool isWord = m_punctuationIsWords && standsAlone(text);
    std::size_t at = 0;
    while (at < text.size() && !spaceAt(text.substr(at))) {
        const char sign = text[at];
        if (at > 0 && ((inBrackets && sign == ',') || (!m_punctuationIsWords && gapAt(text.substr(at)))))
            break;
        if (sign == '\\' && at + 1 < text.size()) {
            text::nextCharacter(text, ++at);
            continue;
        }
        if (sign == '[' || sign == '{') {
            const std::optional<std::size_t> length = closingBracket(text.substr(at));
            if (!length && !isWord)
                fail(Tr::tr("This bracket is never closed."), text.substr(at));
            at += length.value_or(0);
        } else if ((sign == ']' || sign == '}') && !isWord) {
            fail(Tr::tr("This bracket closes nothing. Put \\ before it to search for it."), text.substr(at));
        } else if (sign == '\\' && !isWord) {
            fail(Tr::tr("Nothing follows this backslash."), text.substr(at));
        }
        ++at;
    }
    return at;
}

std::vector<Part> SlotParser::readParts(std::string_view text, int depth, bool inSequence)
{
    std::vector<Part> parts;
    parts.reserve(MaxLength);
    std::size_t words = 0;
    for (bool afterToken = false; !text.empty();) {
        const bool loneComma = m_punctuationIsWords && !afterToken && standsAlone(text);
        const std::size_t separator = depth > 0 && text[0] == ',' && !loneComma ? 1 : spaceAt(text);
        afterToken = separator == 0;
        const std::string_view token = text.substr(0, afterToken ? tokenLength(text, depth > 0) : separator);
        text.remove_prefix(token.size());
        if (std::optional<Part> part = afterToken ? readPart(token, depth) : std::nullopt) {
            if (m_parsed.slots.size() > MaxSlots)
                fail(Tr::tr("The query has more than %L1 words. Search for a part of it.").arg(MaxSlots),
                     token);
            if (inSequence && (words += longestOf(*part)) > MaxLength)
                failTooLong(token);
            parts.push_back(std::move(*part));
        }
    }
    return parts;
}

/// Nothing for punctuation that the corpus has not kept.
std::optional<Part> SlotParser::readPart(std::string_view token, int depth)
{
    if (token == "*" || token == "?")
        return single({Slot::Kind::Any});
    if (token == "_")
        return single({Slot::Kind::Summed});
    if (token == GapSign || (token == Ellipsis && !m_punctuationIsWords)) {
        if (depth > 0)
            fail(Tr::tr("“...” cannot stand in brackets."), token);
        Part gap{.kind = Part::Kind::Gap, .shapes = {Shape()}};
        for (Shape shape; shape.length < MaxLength; gap.shapes.push_back(shape))
            shape.slots[shape.length++] = intern({Slot::Kind::Any});
        return gap;
    }

    if (m_splitsAtBars && !isExpression(token) && firstBar(token) < token.size())
        return readAlternatives(token, depth);

    // Without a space, or in square brackets a comma, brackets belong to a lexicon pattern.
    const bool square = token[0] == '[';
    const bool enclosed = (square || token[0] == '{') && closingBracket(token) == token.size() - 1;
    if (!enclosed || (firstSpace(token) == token.size() && !(square && token.find(',') != token.npos)))
        return readWords(token);
    if (depth == MaxDepth)
        fail(Tr::tr("Brackets are nested too deeply."), token);
    std::vector<Part> members = readParts(token.substr(1, token.size() - 2), depth + 1, !square);
    if (members.empty())
        fail(Tr::tr("There are no words between these brackets."), token);
    return square ? oneOf(members) : anyOrder(std::move(members), token);
}

std::optional<Part> SlotParser::readAlternatives(std::string_view token, int depth)
{
    std::vector<Part> members;
    for (std::size_t end = 0; !token.empty(); token.remove_prefix(std::min(end + 1, token.size()))) {
        end = firstBar(token);
        if (std::optional<Part> member = end > 0 ? readPart(token.substr(0, end), depth) : std::nullopt)
            members.push_back(std::move(*member));
    }
    return members.empty() ? std::nullopt : std::optional(oneOf(members));
}

std::optional<Part> SlotParser::readWords(std::string_view token)
{
    std::string literal;
    bool isPattern = isExpression(token);
    for (std::size_t at = 0; at < token.size(); ++at) {
        isPattern |= token.size() > 1
                     && (token[at] == '*' || token[at] == '?' || token[at] == '[' || token[at] == '{');
        at += token[at] == '\\' && at + 1 < token.size();
        literal += token[at];
    }
    if (isPattern)
        return single({Slot::Kind::Choice, {{std::string(token), true, positionOf(token.data())}}});

    if (!text::isAscii(literal))
        literal = text::normalise(literal);
    m_words.clear();
    m_tokenizer.split(literal, m_words);
    if (m_words.size() != 1 && m_vocabulary.find(literal))
        m_words = {literal};
    else if (m_punctuationIsWords && m_words.size() == 1)
        splitOffClitic(m_words, m_vocabulary);
    if (m_words.empty())
        return std::nullopt;
    if (m_words.size() > MaxLength)
        failTooLong(token);
    Shape shape;
    for (const std::string_view word : m_words)
        shape.slots[shape.length++] = intern({Slot::Kind::Choice, {{std::string(word)}}});
    return Part{.shapes = {shape}};
}

/// Members of one word become a single slot.
Part SlotParser::oneOf(const std::vector<Part> &members)
{
    Part part;
    Slot merged{Slot::Kind::Choice};
    for (const Part &member : members) {
        for (const Shape &shape : member.shapes) {
            const Slot &first = m_parsed.slots[shape.slots[0]];
            if (shape.length == 1 && first.kind == Slot::Kind::Choice)
                merged.options.insert(merged.options.end(), first.options.begin(), first.options.end());
            else
                part.shapes.push_back(shape);
        }
    }
    if (!merged.options.empty())
        part.shapes.push_back({1, {intern(std::move(merged))}});
    succinct::sortDistinct(part.shapes);
    return part;
}

Part SlotParser::anyOrder(std::vector<Part> members, std::string_view token) const
{
    Part part{.kind = Part::Kind::AnyOrder, .members = std::move(members)};
    std::vector<std::size_t> order(part.members.size());
    std::iota(order.begin(), order.end(), 0);
    do {
        std::vector<Shape> shapes(1);
        for (const std::size_t member : order)
            extend(shapes, part.members[member], token);
        part.shapes.insert(part.shapes.end(), shapes.begin(), shapes.end());
    } while (std::ranges::next_permutation(order).found);
    succinct::sortDistinct(part.shapes);
    return part;
}

/// Only a gap can make a shape too long, and then it is left out.
void SlotParser::extend(std::vector<Shape> &shapes, const Part &part, std::string_view at) const
{
    const auto refuseIf = [&](bool tooMany) {
        if (tooMany)
            fail(Tr::tr("The query stands for over %L1 sequences of words. Use fewer brackets and gaps.")
                     .arg(MaxShapes),
                 at);
    };
    const auto append = [](Shape &shape, const Shape &rest) {
        for (const std::uint16_t number : rest.numbers())
            shape.slots[shape.length++] = number;
    };
    if (shapes.size() == 1 && part.shapes.size() == 1
        && shapes[0].length + part.shapes[0].length <= MaxLength)
        return append(shapes[0], part.shapes[0]);

    refuseIf(part.shapes.size() > MaxShapes);
    std::vector<Shape> longer;
    for (const Shape &start : shapes) {
        for (const Shape &rest : part.shapes) {
            if (start.length + rest.length <= MaxLength)
                append(longer.emplace_back(start), rest);
        }
    }
    succinct::sortDistinct(longer);
    refuseIf(longer.size() > MaxShapes);
    shapes = std::move(longer);
}

SlotQuery SlotParser::parse(const Query &query)
{
    const bool shorter = query.shorter;
    m_splitsAtBars = m_query.find('|') != m_query.npos && !m_vocabulary.hasBars();
    m_parsed.slots.reserve(MaxLength);
    m_parsed.shorter = shorter;
    m_parsed.parts = readParts(m_query, 0, true);
    if (m_parsed.parts.empty())
        fail(Tr::tr("The query has no words. Use substring search for punctuation."), m_query);

    std::vector<Shape> &shapes = m_parsed.shapes = {Shape()};
    for (const Part &part : m_parsed.parts)
        extend(shapes, part, m_query);
    std::erase(shapes, Shape());

    for (std::size_t i = 0, written = shapes.size(); shorter && i < written; ++i) {
        Shape shape = shapes[i];
        while (shape.length > 1 && m_parsed.slots[shape.numbers().back()].kind != Slot::Kind::Choice) {
            shape.slots[--shape.length] = 0;
            shapes.push_back(shape);
        }
    }
    succinct::sortDistinct(shapes);
    return std::move(m_parsed);
}

} // namespace

SlotQuery parseSlots(const Query &query, const text::Tokenizer &tokenizer,
                     const vocabulary::Vocabulary &vocabulary)
{
    checkQuerySize(query.text);
    return SlotParser(query.text, tokenizer, vocabulary).parse(query);
}

std::string escapeSlot(std::string_view word)
{
    const std::string pattern = lexicon::escapePattern(word);
    std::string slot = word == "_" ? "\\" : "";
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const std::string_view rest = std::string_view(pattern).substr(at);
        if (spaceAt(rest) || gapAt(rest))
            slot += '\\';
        slot += pattern[at];
    }
    return slot;
}

} // namespace gramscope::ngram
