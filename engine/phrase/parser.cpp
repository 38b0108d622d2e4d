#include "engine/phrase/parser.h"

#include "engine/core/error.h"
#include "engine/core/query.h"
#include "engine/core/tr.h"
#include "engine/text/normaliser.h"
#include "engine/text/tokenizer.h"
#include "engine/text/utf8.h"

#include <charconv>

namespace gramscope::phrase {

namespace {

bool isQuote(char32_t character)
{
    return character == U'"' || character == U'“' || character == U'”' || character == U'„';
}

bool endsBareText(char32_t character)
{
    return isQuote(character) || QChar::isSpace(character);
}

class QueryReader
{
public:
    QueryReader(std::string_view query, const text::Tokenizer &tokenizer)
        : m_query(query)
        , m_tokenizer(tokenizer)
    {
        m_words.reserve(8);
    }

    WrittenQuery read()
    {
        WrittenQuery clauses;
        std::size_t words = 0;
        while (!atEnd()) {
            if (QChar::isSpace(peek())) {
                take();
                continue;
            }
            const std::size_t start = m_at;
            WrittenClause clause = readClause();
            words += clause.words.size();
            if (words > MaxQueryWords)
                fail(Tr::tr("The query has more than %L1 words. Search for a part of it.").arg(MaxQueryWords),
                     start);
            if (!clause.words.empty())
                clauses.push_back(std::move(clause));
        }
        if (clauses.empty())
            fail(Tr::tr("The query has no words. Use substring search for punctuation."), 0);
        return clauses;
    }

private:
    bool atEnd() const { return m_at == m_query.size(); }
    char32_t take() { return text::nextCharacter(m_query, m_at); }

    /// The end of the query reads as a space.
    char32_t peek(std::size_t bytesAhead = 0) const
    {
        std::size_t at = m_at + bytesAhead;
        return at < m_query.size() ? text::nextCharacter(m_query, at) : U' ';
    }

    [[noreturn]] void fail(const QString &message, std::size_t at) const
    {
        throw Error::inQuery(message, text::characterCount(m_query.substr(0, at)));
    }

    WrittenClause readClause()
    {
        WrittenClause clause;
        if ((peek() == U'+' || peek() == U'-') && !QChar::isSpace(peek(1)))
            clause.role = take() == U'+' ? Role::Required : Role::Excluded;

        const std::size_t start = m_at;
        const bool quoted = isQuote(peek());
        clause.bare = !quoted && clause.role == Role::Optional;
        if (quoted)
            take();
        std::string content = quoted ? readUntil<isQuote>() : readUntil<endsBareText>();
        if (quoted && atEnd())
            fail(Tr::tr("This quotation mark is not closed."), start);
        if (quoted) {
            take();
            clause.others = readDistance();
        }

        if (!text::isAscii(content))
            content = text::normalise(content);
        m_words.clear();
        m_tokenizer.split(content, m_words);
        clause.words.assign(m_words.begin(), m_words.end());
        return clause;
    }

    std::optional<std::uint32_t> readDistance()
    {
        if (peek() != U'~' || peek(1) < U'0' || peek(1) > U'9')
            return std::nullopt;
        std::uint32_t others = UINT32_MAX; // Stays if the number is too large.
        const char *end = std::from_chars(&m_query[m_at + 1], m_query.data() + m_query.size(), others).ptr;
        m_at = std::size_t(end - m_query.data());
        return others;
    }

    /// A backslash takes the meaning from a quotation mark, a sign or a backslash.
    template<bool (*isEnd)(char32_t)>
    std::string readUntil()
    {
        std::string content;
        content.reserve(std::min<std::size_t>(m_query.size() - m_at, 64));
        while (!atEnd() && !isEnd(peek())) {
            if (text::isAscii(m_query[m_at]) && m_query[m_at] != '\\') {
                content += m_query[m_at++];
                continue;
            }
            const char32_t character = take();
            const char32_t next = peek();
            const bool escapes =
                character == U'\\' && (isQuote(next) || next == U'+' || next == U'-' || next == U'\\');
            text::appendCharacter(content, escapes ? take() : character);
        }
        return content;
    }

    std::string_view m_query;
    const text::Tokenizer &m_tokenizer;
    std::size_t m_at = 0;
    std::vector<std::string_view> m_words;
};

} // namespace

WrittenQuery parseQuery(const Query &query, const text::Tokenizer &tokenizer)
{
    checkQuerySize(query.text);
    WrittenQuery written = QueryReader(query.text, tokenizer).read();
    const auto firstBare = std::ranges::find(written, true, &WrittenClause::bare) - written.begin();
    if (query.othersAmongBare && firstBare < std::ssize(written)) {
        written = readAs(std::move(written), Reading::Phrase);
        written[std::size_t(firstBare)].others = query.othersAmongBare;
    }
    return written;
}

std::vector<Reading> readingsOf(const WrittenQuery &query, bool autoPhrase)
{
    std::size_t bareWords = 0;
    for (const WrittenClause &clause : query)
        bareWords += clause.bare ? clause.words.size() : 0;
    if (!autoPhrase || bareWords < 2)
        return {Reading::AsWritten};
    return {Reading::Phrase, Reading::AllWords, Reading::AnyWord};
}

WrittenQuery readAs(WrittenQuery query, Reading reading)
{
    if (reading == Reading::AsWritten)
        return query;
    WrittenQuery read;
    std::optional<std::size_t> phrase;
    for (WrittenClause &clause : query) {
        if (!clause.bare) {
            read.push_back(std::move(clause));
            continue;
        }
        for (std::string &word : clause.words) {
            if (reading != Reading::Phrase || !phrase) {
                phrase = read.size();
                read.push_back({.role = reading == Reading::AnyWord ? Role::Optional : Role::Required});
            }
            read[*phrase].words.push_back(std::move(word));
        }
    }
    return read;
}

} // namespace gramscope::phrase
