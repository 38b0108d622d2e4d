#include "engine/cql/attributeindex.h"

#include "engine/cql/querytext.h"
#include "engine/succinct/leastkeeper.h"
#include "engine/succinct/lists.h"
#include "engine/text/normaliser.h"
#include "engine/text/utf8.h"

namespace gramscope::cql {

std::optional<std::vector<std::string>> literalsOf(std::string_view expression, Flags flags)
{
    if (flags.isLiteral)
        return std::vector{std::string(expression)};
    std::vector<std::string> literals(1);
    for (std::size_t at = 0; at < expression.size(); ++at) {
        const char byte = expression[at];
        if (byte == '|')
            literals.emplace_back();
        else if (byte == '\\' && at + 1 < expression.size()
                 && (!isNameByte(expression[at + 1]) || expression[at + 1] == '-'))
            literals.back() += expression[++at];
        else if (std::string_view(R"(\.?*+()[{^$)").find(byte) == std::string_view::npos)
            literals.back() += byte;
        else
            return std::nullopt;
    }
    return literals;
}

lexicon::Query wordPatternFor(const std::string &expression, Flags flags, bool isVerbatim)
{
    return {.pattern = '/'
                       + (expression.empty() ? "^$"
                          : flags.isLiteral  ? escaped(expression)
                                             : expression)
                       + '/',
            .matchCase = !flags.ignoresCase,
            .ignoresAccents = flags.ignoresAccents,
            .isVerbatim = isVerbatim && !flags.ignoresCase};
}

AttributeIndex::AttributeIndex(const columns::Attribute &attribute, std::size_t place, std::uint64_t tokens,
                               const store::FileSet &files, const lexicon::Index &wordPatterns)
    : m_attribute(attribute)
{
    const vocabulary::Vocabulary &own = attribute.column().vocabulary;
    m_patterns = files.contains(layout::patternsFile(place))
                     ? std::make_unique<lexicon::Index>(files[layout::patternsFile(place)], own)
                     : std::make_unique<lexicon::Index>(own);
    if (attribute.words())
        m_parts.push_back({attribute.words()->vocabulary, wordPatterns});
    m_parts.push_back({own, *m_patterns, attribute.firstInColumn(), true});
    if (files.files().empty())
        return;
    const store::MappedFile &file = files[layout::placesFile(place)];
    m_shape = file.value<layout::Shape>(layout::Parameters);
    m_places = file.bytes(layout::Places);
    m_placeStarts = file.packed(layout::PlaceStarts);
    expectIntact(m_shape.tokens == tokens && m_placeStarts.size() == attribute.valueCount());
}

std::vector<std::uint32_t> AttributeIndex::valuesMatching(const std::string &expression, Flags flags,
                                                          const std::stop_token &stop) const
{
    std::vector<std::uint32_t> values;
    const std::optional<std::vector<std::string>> literals =
        flags.ignoresAccents ? std::nullopt : literalsOf(expression, flags);
    for (const Part &part : m_parts) {
        const auto add = [&](SpellingId spelling) { values.push_back(part.firstValue + number(spelling)); };
        if (!literals) {
            for (const SpellingId found :
                 part.patterns.expand(wordPatternFor(expression, flags, part.isVerbatim), stop)) {
                if (flags.ignoresCase)
                    part.vocabulary.forEachSpelling(WordId(found), add);
                else
                    add(found);
            }
            continue;
        }
        for (const std::string &typed : *literals) {
            const std::string literal = text::isAscii(typed) ? typed : text::normalise(typed);
            std::string buffer;
            const std::string_view wanted =
                part.isVerbatim ? std::string_view(literal) : text::spelling(literal, buffer);
            if (const std::optional<WordId> word = part.vocabulary.find(literal)) {
                part.vocabulary.forEachSpelling(*word, [&](SpellingId spelling) {
                    if (flags.ignoresCase || part.vocabulary.text(spelling) == wanted)
                        add(spelling);
                });
            }
        }
    }
    succinct::sortDistinct(values);
    return values;
}

std::vector<std::uint32_t> AttributeIndex::valuesStarting(std::string_view prefix, std::size_t most) const
{
    succinct::LeastKeeper<std::pair<std::uint64_t, std::uint32_t>> commonest(most);
    for (const Part &part : m_parts) {
        const vocabulary::Vocabulary &vocabulary = part.vocabulary;
        const auto offer = [&](std::uint32_t begin, std::uint32_t end) {
            for (std::uint32_t spelling = begin; spelling < end; ++spelling)
                commonest.offer({~vocabulary.count(SpellingId(spelling)), part.firstValue + spelling});
        };
        const auto [begin, end] =
            vocabulary.folded().withPrefix(text::foldWord(text::normalise(prefix), vocabulary.folding()));
        offer(number(begin) + (begin < end && vocabulary.text(begin).empty()), number(end));
        offer(number(vocabulary.firstVariant(begin)), number(vocabulary.firstVariant(end)));
    }
    std::vector<std::uint32_t> values;
    for (const auto &[rarity, value] : std::move(commonest).take())
        values.push_back(value);
    return values;
}

std::span<const char> AttributeIndex::placesOf(std::uint32_t value, std::uint64_t count) const
{
    expectIntact(count > 0 && count <= m_shape.tokens);
    const auto [begin, end] = m_shape.bytesAfter(m_placeStarts[value], count);
    return m_places.slice(begin, end);
}

succinct::ConstWords AttributeIndex::bitmap(std::uint32_t value) const
{
    const std::span<const char> bytes = placesOf(value, m_attribute.count(value));
    return {reinterpret_cast<const std::uint64_t *>(bytes.data()), bytes.size() / sizeof(std::uint64_t)};
}

succinct::EliasFanoCursor AttributeIndex::list(std::uint32_t value) const
{
    const std::uint64_t count = m_attribute.count(value);
    const std::span<const char> bytes = placesOf(value, count);
    return {bytes, m_shape.list(count)};
}

} // namespace gramscope::cql
