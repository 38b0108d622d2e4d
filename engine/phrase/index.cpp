#include "engine/phrase/index.h"

#include "engine/phrase/matching.h"
#include "engine/phrase/spanfinder.h"
#include "engine/succinct/lists.h"
#include "engine/vocabulary/vocabulary.h"

#include <map>

namespace gramscope::phrase {

namespace {

std::string joined(std::span<const std::string> words, char separator)
{
    std::string text;
    for (const std::string &word : words)
        text.append(text.empty() ? 0 : 1, separator).append(word);
    return text;
}

std::uint64_t documentsIn(const PostingList &list, const DocumentMap &map)
{
    if (!list.isShort() || list.size == 0)
        return list.documents;
    Hits hits;
    hits.add(PostingCursor(list).block(0), map);
    return hits.documents.size();
}

std::vector<DocumentId> risingDocumentsOf(std::span<const Row> rows)
{
    std::vector<DocumentId> documents(rows.size());
    std::ranges::transform(rows, documents.begin(), &Row::document);
    succinct::sortDistinct(documents);
    return documents;
}

/// Where the words start in one document. `narrow` takes a batch of the segment's positions, and gives
/// those to keep.
template<typename Narrow>
std::vector<std::uint32_t> positionsIn(const Segment &segment, DocumentId document,
                                       std::span<const WordId> words, Narrow narrow)
{
    const Position begin = segment.documents().start(segment.localOf(document));
    Occurrences occurrences(segment.cover(words), {});
    occurrences.confineTo(segment.localOf(document), segment.documents());
    std::vector<std::uint32_t> positions;
    for (std::span<Position> starts; !(starts = occurrences.next()).empty();) {
        for (const Position start : narrow(starts))
            positions.push_back(start - begin);
    }
    return positions;
}

/// The same for a phrase in its spelling.
std::vector<std::uint32_t> startsIn(Plan &plan, const Segment &segment, DocumentId document, Condition phrase)
{
    phrase.isCounted = true;
    Position checkedUpTo = 0;
    return positionsIn(segment, document, phrase.words, [&](std::span<Position> starts) {
        return plan.keepSpelt(starts, phrase, segment, checkedUpTo);
    });
}

} // namespace

struct Index::Private : Sources
{
    std::size_t segmentOf(DocumentId document) const
    {
        const auto segment =
            std::ranges::find_if(segments, [&](const Segment &s) { return s.holds(document); });
        expectIntact(segment != segments.end());
        return std::size_t(segment - segments.begin());
    }

    std::string textOf(const Term &term, const Plan &plan) const
    {
        if (!term.phrase)
            return std::string(vocabulary.text(term.word));
        std::vector<std::string> words;
        for (const WordId word : plan.conditions()[*term.phrase].words)
            words.emplace_back(vocabulary.text(word));
        return joined(words, ' ');
    }

    /// Spares the search that scoring whole phrases takes.
    Plan planOfMatches(Query query, Reading reading, const std::stop_token &stop) const
    {
        query.scoring = Scoring::Bm25;
        return {*this, readAs(parseQuery(query, tokenizer), reading), query, stop};
    }

    std::vector<ScorePart> partsOfScore(Plan &plan, DocumentId id) const;
    std::vector<ClauseHits> hitsIn(Plan &plan, DocumentId document) const;
    Rewriting rewrite(const WrittenClause &clause) const;
};

std::vector<ScorePart> Index::Private::partsOfScore(Plan &plan, DocumentId id) const
{
    const std::size_t segment = segmentOf(id);
    const LocalDocument document = segments[segment].localOf(id);
    const std::uint32_t length = segments[segment].documents().length(document);

    Ranker ranker(plan, segment);
    std::vector<ScorePart> parts;
    for (std::size_t number = 0; const Term &term : plan.terms()) {
        if (const std::uint32_t frequency = ranker.frequency(number++, document)) {
            parts.push_back({.term = textOf(term, plan),
                             .frequency = frequency,
                             .documents = term.documents,
                             .idf = bm25.idf(term.documents),
                             .score = term.weight * bm25.share(frequency, length)});
        }
    }
    return parts;
}

std::vector<ClauseHits> Index::Private::hitsIn(Plan &plan, DocumentId document) const
{
    const Segment &segment = segments[segmentOf(document)];
    std::vector<ClauseHits> all;
    for (const Condition &condition : plan.conditions()) {
        if (condition.role == Role::Excluded)
            continue;
        double idf = 0;
        for (const WordId word : condition.words)
            idf += bm25.idf(vocabulary.documents(word));
        std::map<std::uint64_t, std::vector<std::uint32_t>> byLength;
        if (condition.isPhrase()) {
            byLength[condition.words.size()] = startsIn(plan, segment, document, condition);
        } else {
            SpanFinder finder(*this, segment, condition, {});
            for (const Span span : finder.spansIn(segment.localOf(document)))
                byLength[span.words].push_back(span.position);
        }
        for (auto &[words, positions] : byLength) {
            if (!positions.empty())
                all.push_back({words, idf, std::move(positions)});
        }
    }
    return all;
}

/// Of a corpus in several segments, the pieces are those of the first.
Rewriting Index::Private::rewrite(const WrittenClause &clause) const
{
    Rewriting rewriting;
    std::vector<WordId> words;
    for (const std::string &written : clause.words) {
        Piece &piece = rewriting.words.emplace_back(Piece{.text = written, .first = rewriting.words.size()});
        if (const std::optional<WordId> word = vocabulary.find(written)) {
            words.push_back(*word);
            piece.positions = vocabulary.count(*word);
            piece.documents = vocabulary.documents(*word);
        }
    }
    if (words.size() < clause.words.size() || clause.others || segments.empty()) {
        rewriting.pieces = rewriting.words;
        return rewriting;
    }
    for (const auto &[stretch, list] : segments[0].cover(words)) {
        rewriting.pieces.push_back(
            {.text = joined(std::span(clause.words).subspan(stretch.first, stretch.length), '_'),
             .first = stretch.first,
             .length = stretch.length,
             .positions = list.size,
             .documents = documentsIn(list, segments[0].documents())});
    }
    return rewriting;
}

Index::Index(const store::FileSet &files, const documents::Collection &documents,
             const vocabulary::Vocabulary &vocabulary, const vocabulary::WordMap &wordMap,
             const columns::RunningWords &words, const text::Tokenizer &tokenizer)
{
    const store::MappedFile &file = files[layout::MetaFile];
    const auto &meta = file.value<layout::MetaData>(layout::Meta);
    const NgramScheme scheme(meta.kinds, file.array<std::uint32_t>(layout::Frequent).all(),
                             vocabulary.wordCount());

    std::vector<Segment> segments;
    std::uint64_t first = 0;
    for (std::uint32_t number = 0; number < meta.segments; ++number)
        first += segments.emplace_back(files, number, DocumentId(first), scheme, meta.complete)
                     .documents()
                     .count();
    expectIntact(first == documents.count());

    const Bm25 bm25(documents.count(), vocabulary.runningWords());
    d = std::make_unique<Private>(
        Private{{documents, vocabulary, wordMap, words, tokenizer, bm25, std::move(segments)}});
}

Index::~Index() = default;

Answer Index::search(const Query &query, Page page, const std::stop_token &stop) const
{
    WrittenQuery written = parseQuery(query, d->tokenizer);
    const std::vector<Reading> readings = readingsOf(written, query.autoPhrase);

    Answer answer;
    for (const Reading reading : readings) {
        // The last reading gives the total, even if the page is full.
        const bool full = answer.rows.size() >= page.end();
        const bool last = reading == readings.back();
        if (full && !last)
            continue;
        Plan plan(*d, readAs(last ? std::exchange(written, {}) : WrittenQuery(written), reading), query,
                  stop);
        BestDocuments best(full ? 0 : page.end());
        answer.total = findMatches(plan, best, query.within);

        const std::vector<DocumentId> shown = risingDocumentsOf(answer.rows);
        const std::vector<Scored> found = best.takeSorted();
        answer.rows.reserve(found.size());
        for (const auto &[score, document] : found) {
            d->documents.prefetchName(document);
            if (answer.rows.size() < page.end() && !std::ranges::binary_search(shown, document))
                answer.rows.push_back({.document = document, .score = score, .reading = reading});
        }
    }

    answer.rows.erase(answer.rows.begin(),
                      answer.rows.begin() + std::ptrdiff_t(std::min(page.first, answer.rows.size())));
    for (Row &row : answer.rows)
        row.name = d->documents.name(row.document);
    return answer;
}

Trace Index::explain(const Query &query) const
{
    const WrittenQuery written = parseQuery(query, d->tokenizer);
    const WrittenQuery read = readAs(written, readingsOf(written, query.autoPhrase).front());

    Trace trace;
    std::vector<std::string> clauses;
    for (const WrittenClause &clause : read) {
        std::vector<std::string> pieces;
        for (const Piece &piece : trace.clauses.emplace_back(d->rewrite(clause)).pieces)
            pieces.push_back(piece.text);
        std::string text = joined(pieces, ' ');
        if ((read.size() > 1 || clause.others) && pieces.size() > 1)
            text.insert(0, 1, '"').append(clause.others ? "\"~" + std::to_string(*clause.others) : "\"");
        if (clause.role == Role::Excluded || (clause.role == Role::Required && read.size() > 1))
            text.insert(0, 1, clause.role == Role::Required ? '+' : '-');
        clauses.push_back(std::move(text));
    }
    trace.rewritten = joined(clauses, ' ');
    return trace;
}

std::vector<std::vector<ScorePart>> Index::explainScores(const Query &query, std::span<const Row> rows,
                                                         const std::stop_token &stop) const
{
    const WrittenQuery written = parseQuery(query, d->tokenizer);
    const std::vector<DocumentId> documents = risingDocumentsOf(rows);
    std::map<Reading, Plan> plans;
    std::vector<std::vector<ScorePart>> scores;
    for (const Row &row : rows) {
        Plan &plan =
            plans.try_emplace(row.reading, *d, readAs(written, row.reading), query, stop).first->second;
        plan.confineTo(documents);
        scores.push_back(d->partsOfScore(plan, row.document));
    }
    return scores;
}

void Index::forEachHits(const Query &query, std::span<const Row> rows, const HitsVisitor &visit,
                        const std::stop_token &stop) const
{
    std::map<Reading, Plan> plans;
    for (const Row &row : rows) {
        throwIfStopped(stop);
        if (!plans.contains(row.reading))
            plans.emplace(row.reading, d->planOfMatches(query, row.reading, stop));
        visit(row, d->hitsIn(plans.at(row.reading), row.document));
    }
}

void Index::forEachSpan(const Query &query, Reading reading, std::span<const DocumentId> documents,
                        const SpanVisitor &visit, const std::stop_token &stop) const
{
    Plan plan = d->planOfMatches(query, reading, stop);
    std::vector<Span> spans;
    for (const Segment &segment : d->segments) {
        std::map<const Condition *, SpanFinder> finders;
        for (; !documents.empty() && segment.holds(documents.front()); documents = documents.subspan(1)) {
            throwIfStopped(stop);
            spans.clear();
            for (const Condition &condition : plan.conditions()) {
                if (condition.role == Role::Excluded)
                    continue;
                if (condition.isPhrase()) {
                    for (const std::uint32_t start : startsIn(plan, segment, documents.front(), condition))
                        spans.push_back({start, std::uint32_t(condition.words.size())});
                } else {
                    SpanFinder &finder =
                        finders.try_emplace(&condition, *d, segment, condition, stop).first->second;
                    std::ranges::copy(finder.spansIn(segment.localOf(documents.front())),
                                      std::back_inserter(spans));
                }
            }
            succinct::sortDistinct(spans);
            if (!visit(documents.front(), spans))
                return;
        }
    }
}

std::vector<Clause> Index::clauses(const Query &query, Reading reading) const
{
    std::vector<Clause> clauses;
    for (WrittenClause &clause : readAs(parseQuery(query, d->tokenizer), reading))
        clauses.push_back({.words = std::move(clause.words), .excluded = clause.role == Role::Excluded});
    return clauses;
}

void Index::forEachOccurrence(std::span<const WordId> words, const OccurrenceVisitor &visit,
                              const std::stop_token &stop) const
{
    if (words.empty())
        return;
    for (const Segment &segment : d->segments) {
        const DocumentMap &map = segment.documents();
        Occurrences occurrences(segment.cover(words), stop);
        constexpr std::size_t BatchSize = 128;
        std::array<Start, BatchSize> batch;
        for (std::span<const Position> starts; !starts.empty() || !(starts = occurrences.next()).empty();) {
            const std::size_t size = std::min(batch.size(), starts.size());
            // Each pass fetches what the next one reads, so that the cache misses overlap.
            std::array<LocalDocument, BatchSize> documents;
            for (std::size_t at = 0; at < size; ++at) {
                documents[at] = map.at(starts[at]);
                map.prefetch(documents[at]);
                d->wordMap.prefetch(segment.idOf(documents[at]));
            }
            for (std::size_t at = 0; at < size; ++at) {
                batch[at] = {segment.idOf(documents[at]), starts[at] - map.start(documents[at])};
                map.prefetchAt(starts[std::min(at + size, starts.size() - 1)]);
            }
            if (!visit(std::span(batch).first(size)))
                return;
            starts = starts.subspan(size);
        }
    }
}

std::vector<Start> Index::occurrencesIn(DocumentId document, std::span<const WordId> words) const
{
    if (words.empty())
        return {};
    std::vector<Start> starts;
    for (const std::uint32_t position :
         positionsIn(d->segments[d->segmentOf(document)], document, words, std::identity()))
        starts.push_back({document, position});
    return starts;
}

} // namespace gramscope::phrase
