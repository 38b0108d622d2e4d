#include "engine/tuning/querydrawer.h"

#include "engine/core/tr.h"
#include "engine/documents/collection.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/text/tokenizer.h"
#include "engine/text/utf8.h"
#include "engine/vocabulary/vocabulary.h"

#include <random>

namespace gramscope::tuning {

namespace {

using Words = std::vector<std::string_view>;

/// Up to `count` characters of the text, after `skipped` of them.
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

/// Each way to draw gives an empty query when it has hit upon an unsuitable place.
class QueryDrawer
{
public:
    QueryDrawer(const corpus::Corpus &corpus, std::uint32_t seed, std::stop_token stop)
        : m_corpus(corpus)
        , m_stop(std::move(stop))
        , m_random(seed)
    {
    }

    std::string draw(IndexKind kind)
    {
        switch (kind) {
        case IndexKind::Substring:
            return drawSubstring();
        case IndexKind::Lexicon:
            return drawPattern();
        case IndexKind::Ngram:
            return drawSlots();
        case IndexKind::Phrase:
            return drawPhrase();
        }
        Q_UNREACHABLE();
    }

private:
    /// The standard's distributions differ from one library to the next.
    std::uint64_t between(std::uint64_t low, std::uint64_t high)
    {
        return low + m_random() % (high - low + 1);
    }

    /// Every distinct word is as likely as another, so most are rare, as those that people look up are.
    std::string_view anyWord()
    {
        const vocabulary::Vocabulary &words = m_corpus.vocabulary();
        return words.wordCount() == 0 ? "" : words.text(WordId(between(0, words.wordCount() - 1)));
    }

    /// Some text from any place to at most the end of its document.
    std::string_view anyPassage()
    {
        constexpr std::size_t PassageBytes = 200;
        const std::vector<documents::Shard> &shards = m_corpus.documents().shards();
        std::uint64_t bytes = 0;
        for (const documents::Shard &shard : shards)
            bytes += shard.text().size();
        if (bytes == 0)
            return {};
        std::uint64_t position = between(0, bytes - 1);
        auto shard = shards.begin();
        for (; position >= shard->text().size(); ++shard)
            position -= shard->text().size();

        const documents::Shard::Location place = shard->locate(position);
        const auto boundary = [&](std::uint64_t at) {
            return text::characterStart(place.text, std::min<std::uint64_t>(at, place.text.size()));
        };
        const std::size_t begin = boundary(number(place.offset));
        return place.text.substr(begin, std::max(boundary(begin + PassageBytes), begin) - begin);
    }

    /// Up to `count` words of running text.
    Words runningWords(std::size_t count)
    {
        const std::string_view passage = anyPassage();
        Words words = m_corpus.tokenizer().words(passage);
        // The passage may start within a word.
        if (words.size() > 1)
            words.erase(words.begin());
        words.resize(std::min(words.size(), count));
        return words;
    }

    /// A counted collection has no text, so its commonest n-grams stand in.
    Words storedNgram()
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

    std::string drawSubstring()
    {
        const std::string_view source = between(0, 1) == 0 ? anyWord() : anyPassage();
        const std::size_t skipped = text::characterCount(source) > 6 ? between(0, 2) : 0;
        std::string piece(characters(source, skipped, between(4, 20)));
        std::ranges::replace(piece, '\n', ' ');
        return piece.find_first_not_of(" \t") == std::string::npos ? "" : piece;
    }

    std::string drawPattern()
    {
        const std::string_view word = anyWord();
        const std::size_t length = text::characterCount(word);
        const auto literal = [&](std::size_t skipped, std::size_t count) {
            return lexicon::escapePattern(characters(word, skipped, count));
        };
        if (length < 5)
            return length == 0 ? "" : literal(0, length) + "*";
        const std::size_t kept = between(3, std::min<std::size_t>(length - 1, 6));
        const std::size_t place = between(0, length - kept);
        switch (between(0, 4)) {
        case 0:
            return literal(0, kept) + "*";
        case 1:
            return "*" + literal(length - kept, kept);
        case 2:
            return "*" + literal(place, kept) + "*";
        case 3:
            return literal(0, 1) + "*" + literal(length - kept, kept);
        default:
            return literal(0, place) + "?" + literal(place + 1, length);
        }
    }

    std::string drawSlots()
    {
        const Words words = m_corpus.info().counted ? storedNgram() : runningWords(between(2, 5));
        if (words.empty())
            return {};
        const std::uint64_t given = between(1, (1U << words.size()) - 1);
        std::string slots;
        for (std::size_t i = 0; i < words.size(); ++i)
            slots += (i > 0 ? " " : "") + (given >> i & 1 ? ngram::escapeSlot(words[i]) : "*");
        return slots;
    }

    std::string drawPhrase()
    {
        std::string phrase;
        for (const std::string_view word : runningWords(between(2, 5)))
            phrase.append(phrase.empty() ? "" : " ").append(word);
        return phrase.empty() || phrase.find('"') != std::string::npos ? "" : '"' + phrase + '"';
    }

    const corpus::Corpus &m_corpus;
    std::stop_token m_stop;
    std::mt19937_64 m_random;
    std::vector<Words> m_stored;
};

} // namespace

std::vector<Query> drawQueries(const corpus::Corpus &corpus, IndexKind kind, std::uint32_t seed,
                               std::size_t size, const std::stop_token &stop)
{
    constexpr std::size_t AttemptsPerQuery = 20;
    QueryDrawer drawer(corpus, seed, stop);
    std::vector<Query> queries;
    for (std::size_t attempt = 0; attempt < size * AttemptsPerQuery && queries.size() < size; ++attempt) {
        throwIfStopped(stop);
        if (const std::string text = drawer.draw(kind); !text.empty())
            queries.push_back(makeQuery(kind, text));
    }
    if (queries.empty())
        throw Error(Error::Kind::Usage, Tr::tr("The corpus has too little text to draw queries from."));
    return queries;
}

} // namespace gramscope::tuning
