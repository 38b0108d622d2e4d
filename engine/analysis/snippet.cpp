#include "engine/analysis/snippet.h"

#include "engine/analysis/line.h"
#include "engine/columns/wordreader.h"
#include "engine/phrase/index.h"
#include "engine/text/utf8.h"

namespace gramscope::analysis {

namespace {

struct ClauseHit
{
    std::uint64_t position = 0;
    std::uint64_t words = 0;
    std::size_t clause = 0;
};

using Clauses = std::vector<phrase::ClauseHits>;

void appendHits(std::vector<ClauseHit> &hits, const Clauses &clauses, std::size_t clause,
                std::span<const std::uint32_t> positions)
{
    for (const std::uint32_t position : positions)
        hits.push_back({position, clauses[clause].words, clause});
}

/// Those that start from `first` up to and including `last`.
std::span<const std::uint32_t> between(std::span<const std::uint32_t> positions, std::uint64_t first,
                                       std::uint64_t last)
{
    const auto begin = std::ranges::lower_bound(positions, first);
    return {begin, std::upper_bound(begin, positions.end(), last)};
}

std::vector<ClauseHit> inTextOrder(std::vector<ClauseHit> hits)
{
    std::ranges::sort(hits, {}, [](const ClauseHit &hit) { return std::pair(hit.position, hit.words); });
    return hits;
}

/// The hits that a window is chosen from. A clause may match millions of times, so beyond its first hits
/// only those count that lie within `words` of the first hits of the rarest clause.
std::vector<ClauseHit> candidateHits(const Clauses &clauses, std::uint64_t words)
{
    const auto firstOf = [](std::span<const std::uint32_t> positions) {
        return positions.first(std::min<std::size_t>(positions.size(), 64));
    };
    const phrase::ClauseHits &rarest =
        *std::ranges::min_element(clauses, {}, [](const auto &clause) { return clause.positions.size(); });
    std::vector<ClauseHit> hits;
    for (std::size_t clause = 0; clause < clauses.size(); ++clause) {
        std::span<const std::uint32_t> rest = clauses[clause].positions;
        const auto take = [&](std::span<const std::uint32_t> taken) {
            appendHits(hits, clauses, clause, taken);
            rest = {taken.end(), rest.end()};
        };
        take(firstOf(rest));
        for (const std::uint64_t rare : firstOf(rarest.positions))
            take(between(rest, rare - std::min(rare, words), rare + words));
    }
    return inTextOrder(std::move(hits));
}

/// Where the earliest window of `words` starts in which the distinct clauses weigh most: the rarer in the
/// corpus, the more.
std::uint64_t bestWindow(const Clauses &clauses, std::uint64_t words)
{
    const std::vector<ClauseHit> hits = candidateHits(clauses, words);
    std::vector<std::size_t> inWindow(clauses.size());
    double weight = 0;
    double bestWeight = -1;
    std::uint64_t best = 0;
    for (std::size_t first = 0, end = 0; first < hits.size(); ++first) {
        for (; end < hits.size() && hits[end].position - hits[first].position <= words; ++end)
            weight += inWindow[hits[end].clause]++ == 0 ? clauses[hits[end].clause].idf : 0;
        if (weight > bestWeight + 1e-9)
            std::tie(best, bestWeight) = std::pair(hits[first].position, weight);
        weight -= --inWindow[hits[first].clause] == 0 ? clauses[hits[first].clause].idf : 0;
    }
    return best;
}

/// The hits from the best window on, as far as a text of so many characters could reach.
std::vector<ClauseHit> hitsToShow(const Clauses &clauses, std::uint64_t characters)
{
    constexpr std::uint64_t CharactersPerWord = 8;
    std::vector<ClauseHit> hits;
    const std::uint64_t start = clauses.empty() ? 0 : bestWindow(clauses, characters / CharactersPerWord);
    for (std::size_t clause = 0; clause < clauses.size(); ++clause)
        appendHits(hits, clauses, clause, between(clauses[clause].positions, start, start + characters));
    return inTextOrder(std::move(hits));
}

/// Moves a cut to the nearest space in the direction of `limit`, if there is one within a word's length.
std::size_t atSpace(std::string_view text, std::size_t cut, std::size_t limit)
{
    constexpr std::size_t Reach = 24;
    for (std::size_t at = cut, steps = 0; cut > 0 && cut < text.size() && at != limit && steps < Reach;
         ++steps) {
        if (text[at] == ' ' || text[at] == '\n')
            return at;
        at = limit > cut ? at + 1 : at - 1;
    }
    return cut;
}

/// Appends text with each run of white space as one space.
void appendSqueezed(QString &out, std::string_view text)
{
    for (const QChar character : onOneLine(text)) {
        if (character != u' ' || (!out.isEmpty() && out.back() != u' '))
            out += character;
    }
}

Snippet makeSnippet(const corpus::Corpus &corpus, const phrase::Row &row, const Clauses &clauses,
                    int characters)
{
    const std::string_view text = corpus.documents().text(row.document);
    const std::vector<ClauseHit> shown = hitsToShow(clauses, std::uint64_t(characters));
    const std::unique_ptr<columns::WordReader> reader = corpus.words().reader();
    const auto locate = [&](const ClauseHit &hit) {
        return reader->locate(row.document, corpus.wordMap().start(row.document) + hit.position, hit.words);
    };

    Snippet snippet{.firstHit = shown.empty() ? Match{row.document} : locate(shown.front())};
    std::size_t at = number(snippet.firstHit.offset);
    for (int i = 0; i < characters / 6 && at > 0; ++i)
        text::previousCharacter(text, at);
    at = atSpace(text, at, number(snippet.firstHit.offset));
    std::size_t end = at;
    for (int i = 0; i < characters && end < text.size(); ++i)
        text::nextCharacter(text, end);
    end = std::max<std::size_t>(atSpace(text, end, at), number(snippet.firstHit.end()));

    if (at > 0)
        snippet.text = QStringLiteral("… ");
    for (const ClauseHit &hit : shown) {
        const Match match = locate(hit);
        if (number(match.end()) > end)
            break;
        if (number(match.end()) <= at)
            continue;
        const std::size_t start = std::max<std::size_t>(at, number(match.offset));
        appendSqueezed(snippet.text, text.substr(at, start - at));
        const qsizetype highlighted = snippet.text.size();
        at = number(match.end());
        appendSqueezed(snippet.text, text.substr(start, at - start));
        snippet.highlights.push_back({highlighted, snippet.text.size() - highlighted});
    }
    appendSqueezed(snippet.text, text.substr(at, end - at));
    if (end < text.size())
        appendSqueezed(snippet.text, " …");
    snippet.rightToLeft = readsRightToLeft(snippet.text);
    return snippet;
}

} // namespace

std::vector<Snippet> makeSnippets(const corpus::Corpus &corpus, const phrase::Query &query,
                                  std::span<const phrase::Row> rows, const std::stop_token &stop,
                                  int characters)
{
    std::vector<Snippet> snippets;
    const auto add = [&](const phrase::Row &row, const Clauses &clauses) {
        snippets.push_back(makeSnippet(corpus, row, clauses, characters));
    };
    corpus.phrase().forEachHits(query, rows, add, stop);
    return snippets;
}

} // namespace gramscope::analysis
