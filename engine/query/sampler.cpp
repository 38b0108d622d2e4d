#include "engine/query/sampler.h"

#include "engine/columns/tokens.h"
#include "engine/ngram/index.h"
#include "engine/query/surroundings.h"
#include "engine/text/utf8.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::query {

Sampler::Sampler(const corpus::Corpus &corpus, std::uint32_t seed, std::stop_token stop)
    : m_corpus(corpus)
    , m_stop(std::move(stop))
    , m_random(seed)
{
}

/// The standard's distributions differ from one library to the next.
std::uint64_t Sampler::between(std::uint64_t low, std::uint64_t high)
{
    return low + m_random() % (high - low + 1);
}

std::string_view Sampler::anyWord()
{
    const vocabulary::Vocabulary &words = m_corpus.vocabulary();
    return words.wordCount() == 0 ? "" : words.text(WordId(between(0, words.wordCount() - 1)));
}

Match Sampler::anyPlace()
{
    constexpr std::size_t PassageBytes = 200;
    const documents::Collection &documents = m_corpus.documents();
    std::uint64_t position = between(0, documents.start(DocumentId(documents.count())) - 1);
    auto shard = documents.shards().begin();
    for (; position >= shard->text().size(); ++shard)
        position -= shard->text().size();
    const documents::Shard::Location place = shard->locate(position);
    const auto boundary = [&](std::uint64_t at) {
        return text::characterStart(place.text, std::min<std::uint64_t>(at, place.text.size()));
    };
    const std::size_t begin = boundary(number(place.offset));
    return {place.document, std::uint32_t(std::max(boundary(begin + PassageBytes), begin) - begin),
            ByteOffset(begin)};
}

std::string_view Sampler::anyPassage()
{
    if (m_corpus.documents().count() == 0)
        return {};
    const Match place = anyPlace();
    return m_corpus.documents().text(place.document).substr(number(place.offset), place.length);
}

Sampler::Words Sampler::runningWords(std::size_t count)
{
    Words words;
    if (m_corpus.documents().count() == 0)
        return words;
    Surroundings surroundings(m_corpus);
    const Occurrence passage = surroundings.wordsTouching(anyPlace());
    // A long word is more likely to be hit, so the first is passed over.
    for (std::uint64_t at = passage.position + (passage.words > 1);
         at < passage.end() && words.size() < count; ++at) {
        const Match word = surroundings.reader().locate(passage.document, at);
        words.push_back(m_corpus.documents().text(word.document).substr(number(word.offset), word.length));
    }
    return words;
}

std::vector<Annotation> Sampler::runningTokens(std::size_t count)
{
    const columns::Tokens &tokens = m_corpus.tokens();
    std::vector<Annotation> drawn;
    for (std::uint64_t token = between(0, tokens.count()); token < tokens.count() && drawn.size() < count;
         ++token) {
        const columns::Attribute &attribute = tokens.attributes()[between(0, tokens.attributes().size() - 1)];
        drawn.push_back({attribute.name(), attribute.text(attribute.valueAt(token))});
    }
    return drawn;
}

Sampler::Words Sampler::storedNgram()
{
    if (m_stored.empty()) {
        for (std::string slots = "*"; slots.size() < 10; slots += " *") {
            const ngram::Answer answer = m_corpus.ngram().search({slots}, {.size = 2000}, m_stop);
            for (const ngram::Row &row : answer.rows)
                m_stored.emplace_back(row.words.begin(), row.words.begin() + row.length);
        }
    }
    return m_stored.empty() ? Words() : m_stored[between(0, m_stored.size() - 1)];
}

std::string_view characters(std::string_view text, std::size_t skipped, std::size_t count)
{
    std::size_t at = 0;
    const auto skip = [&](std::size_t steps) {
        for (; steps > 0 && at < text.size(); --steps)
            text::nextCharacter(text, at);
        return at;
    };
    const std::size_t begin = skip(skipped);
    return text.substr(begin, skip(count) - begin);
}

} // namespace gramscope::query
