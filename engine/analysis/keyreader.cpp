#include "engine/analysis/keyreader.h"

#include "engine/columns/wordcolumn.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::analysis {

namespace {

/// A common word keeps the code that it has in its column, so that the busy part of a table by code stays in
/// the cache. Any other has the number of its spelling, from here on.
constexpr std::uint32_t FirstSpelling = columns::layout::CommonCodes;

} // namespace

KeyReader::KeyReader(const corpus::Corpus &corpus, std::span<const SortKey> keys)
    : m_documents(corpus.documents())
    , m_values(corpus.isOfAttribute() ? &corpus.vocabulary() : nullptr)
    , m_column(corpus.words().column())
    , m_firstText(FirstSpelling + corpus.vocabulary().spellingCount())
    , m_surroundings(corpus)
    , m_isSeen(m_firstText + 1ULL)
{
    for (const SortKey &key : keys) {
        if (key.field == SortKey::Field::Word) {
            Side &side = key.distance < 0 ? m_before : m_after;
            side.reach = std::max(side.reach, std::size_t(std::abs(key.distance)));
        }
    }
}

SpellingId KeyReader::spellingOf(std::uint32_t code) const
{
    return code < FirstSpelling ? CheckedSpan(m_column->common())[code] : SpellingId(code - FirstSpelling);
}

inline void KeyReader::fill(Beside &beside, const query::Surroundings::Side &side)
{
    beside.rest = side.rest;
    beside.words = side.words;
    if (!m_column)
        m_surroundings.reader().readSpellings(side.words.begin,
                                              std::span(beside.spellings).first(side.words.size()));
}

void KeyReader::lookAt(std::span<const Match> hits)
{
    m_hits = hits;
    for (std::size_t at = 0; at < hits.size(); ++at) {
        if (m_before.reach > 0)
            fill(m_before.ofHits[at], m_surroundings.before(hits[at], m_before.reach));
        if (m_after.reach > 0)
            fill(m_after.ofHits[at], m_surroundings.after(hits[at], m_after.reach));
    }
}

template<typename TextOf>
void KeyReader::readTexts(TextOf textOf, std::span<std::uint32_t> codes)
{
    std::array<std::string_view, Batch> texts;
    for (std::size_t at = 0; at < codes.size(); ++at)
        texts[at] = textOf(at);
    m_texts.number(std::span(texts).first(codes.size()), codes);
    for (std::uint32_t &code : codes)
        code += m_firstText;
}

void KeyReader::readCodes(const SortKey &key, std::span<std::uint32_t> codes)
{
    const auto nameOf = [this](std::size_t at) { return m_documents.name(m_hits[at].document); };
    const auto matchOf = [this](std::size_t at) {
        const Match &hit = m_hits[at];
        return asText(
            CheckedSpan<char>(m_documents.text(hit.document)).slice(number(hit.offset), number(hit.end())));
    };
    switch (key.field) {
    case SortKey::Field::Word:
        return readWords(key.distance, codes);
    case SortKey::Field::Match:
        return m_values ? readValues(codes) : readTexts(matchOf, codes);
    case SortKey::Field::Document:
        return readTexts(nameOf, codes);
    }
}

/// `codeAt` takes a Beside and the index of one of its words.
template<typename CodeAt>
void KeyReader::readEach(int distance, CodeAt codeAt, std::span<std::uint32_t> codes) const
{
    const auto words = std::size_t(std::abs(distance));
    const Beside *beside = (distance < 0 ? m_before : m_after).ofHits.data();
    for (std::uint32_t &code : codes) {
        const std::size_t size = beside->words.size();
        code = words > size ? m_firstText : codeAt(*beside, distance < 0 ? size - words : words - 1);
        ++beside;
    }
}

void KeyReader::readWords(int distance, std::span<std::uint32_t> codes)
{
    // Copies, since a code or a mark could be any member for all the compiler knows.
    const std::uint32_t firstText = m_firstText;
    std::uint8_t *const isSeen = m_isSeen.data();
    const auto codeOf = [=](SpellingId spelling) {
        expectIntact(number(spelling) < firstText - FirstSpelling);
        return FirstSpelling + number(spelling);
    };
    if (m_column) {
        const auto inColumn = [&, stored = m_column->codes()](const Beside &beside, std::size_t index) {
            const std::uint64_t position = beside.words.begin + index;
            return stored[position] < FirstSpelling ? stored[position] : codeOf((*m_column)[position]);
        };
        readEach(distance, inColumn, codes);
    } else {
        const auto asRead = [&](const Beside &beside, std::size_t index) {
            return codeOf(beside.spellings[index]);
        };
        readEach(distance, asRead, codes);
    }
    if (std::abs(distance) == 1 && !m_values)
        readRests(distance < 0 ? m_before : m_after, codes);
    for (const std::uint32_t code : codes)
        isSeen[std::min(code, firstText)] = true;
}

/// For the hits that cut a word. They are picked without a branch, which would often be mispredicted.
void KeyReader::readRests(const Side &side, std::span<std::uint32_t> codes)
{
    std::array<std::uint32_t, Batch> cutting;
    std::size_t count = 0;
    for (std::uint32_t at = 0; at < codes.size(); ++at) {
        cutting[count] = at;
        count += !side.ofHits[at].rest.empty();
    }
    std::array<std::uint32_t, Batch> rests;
    readTexts([&](std::size_t at) { return side.ofHits[cutting[at]].rest; }, std::span(rests).first(count));
    for (std::size_t at = 0; at < count; ++at)
        codes[cutting[at]] = rests[at];
}

void KeyReader::readValues(std::span<std::uint32_t> codes)
{
    std::string values;
    for (std::size_t at = 0; at < codes.size(); ++at, values.clear()) {
        const query::Occurrence tokens = m_surroundings.wordsTouching(m_hits[at]);
        for (std::uint64_t token = tokens.position; token < tokens.end(); ++token)
            values.append(values.empty() ? "" : " ")
                .append(m_values->text(m_surroundings.reader().spellingAt(token)));
        const std::size_t size = values.size();
        values.resize(size + KeyTexts::ShortBytes);
        readTexts([&](std::size_t) { return std::string_view(values).substr(0, size); },
                  codes.subspan(at, 1));
    }
}

} // namespace gramscope::analysis
