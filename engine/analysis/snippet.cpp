#include "engine/analysis/snippet.h"

#include "engine/analysis/line.h"
#include "engine/analysis/sequenceset.h"
#include "engine/phrase/index.h"
#include "engine/text/utf8.h"
#include "engine/vocabulary/wordlocator.h"

namespace gramscope::analysis {

namespace {

struct ClauseHit
{
    Occurrence place;
    std::size_t clause = 0;
    double weight = 0; ///< Higher for clauses that are rarer in the document.
};

std::vector<ClauseHit> clauseHits(const corpus::Corpus &corpus, const phrase::Query &query,
                                  const phrase::Row &row)
{
    jobs::Job job;
    std::vector<ClauseHit> hits;
    for (std::size_t index = 0; const phrase::Clause &clause : corpus.phrase().clauses(query, row.reading)) {
        if (clause.excluded)
            continue;
        const SequenceSet set =
            SequenceSet::resolve(corpus, WordSequence{clause.words, query.matchCase}, job);
        const std::vector<Occurrence> found = occurrencesIn(corpus, set, row.document, job);
        for (const Occurrence &place : found)
            hits.push_back({place, index, double(place.words) + 1 / double(found.size())});
        ++index;
    }
    std::ranges::sort(hits, {}, &ClauseHit::place);
    return hits;
}

/// The first hit of the earliest window of `words` in which the distinct clauses weigh most.
std::size_t bestWindow(const std::vector<ClauseHit> &hits, std::uint64_t words)
{
    std::map<std::size_t, std::size_t> inWindow;
    double weight = 0;
    double bestWeight = 0;
    std::size_t best = 0;
    for (std::size_t first = 0, end = 0; first < hits.size(); ++first) {
        for (; end < hits.size() && hits[end].place.position - hits[first].place.position <= words; ++end)
            weight += inWindow[hits[end].clause]++ == 0 ? hits[end].weight : 0;
        if (weight > bestWeight + 1e-9)
            std::tie(best, bestWeight) = std::pair(first, weight);
        weight -= --inWindow[hits[first].clause] == 0 ? hits[first].weight : 0;
    }
    return best;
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

} // namespace

Snippet makeSnippet(const corpus::Corpus &corpus, const phrase::Query &query, const phrase::Row &row,
                    int characters)
{
    constexpr int CharactersPerWord = 8;
    const std::string_view text = corpus.documents().text(row.document);
    const std::vector<ClauseHit> hits = clauseHits(corpus, query, row);
    const std::span shown =
        std::span(hits).subspan(bestWindow(hits, std::uint64_t(characters / CharactersPerWord)));
    vocabulary::WordLocator locator = corpus.wordLocator();
    const auto locate = [&](const ClauseHit &hit) {
        return locator.locate(row.document, hit.place.position, hit.place.words);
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

} // namespace gramscope::analysis
