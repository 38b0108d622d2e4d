#include "engine/api/gramscope/gramscope.h"

#include "engine/analysis/collocates.h"
#include "engine/analysis/concordance.h"
#include "engine/analysis/documentlist.h"
#include "engine/analysis/frequency.h"
#include "engine/analysis/keywords.h"
#include "engine/core/qstrings.h"
#include "engine/corpus/build.h"
#include "engine/corpus/metadata.h"
#include "engine/kinds/cqlkind.h"
#include "engine/lexicon/answer.h"
#include "engine/ngram/answer.h"
#include "engine/phrase/answer.h"
#include "engine/query/wordsequence.h"

namespace gramscope {

namespace {

template<typename Call>
auto withFailures(Call call)
{
    static_assert(int(Failure::Kind::Internal) == int(Error::Kind::Internal),
                  "The two lists of kinds must agree");
    try {
        return call();
    } catch (...) {
        const Error error = Error::current();
        throw Failure(Failure::Kind(error.kind()), error.what());
    }
}

template<typename Options>
Page pageOf(const Options &options)
{
    return {options.skip, options.limit == 0 ? Page::All : options.limit};
}

jobs::Job jobFor(const BuildOptions &options)
{
    return jobs::Job(options.stop, [&](const jobs::Progress &progress) {
        if (options.onProgress)
            options.onProgress(progress.fraction);
    });
}

query::StopWords stopWordsOf(const SearchOptions &options)
{
    jobs::Job job(options.stop);
    return options.stopWords.empty() ? query::StopWords()
                                     : query::StopWords::parse(toQString(options.stopWords), job);
}

std::vector<FileNote> copyOf(const corpus::BuildResult &result)
{
    std::vector<FileNote> notes;
    for (const ingest::Note &note : result.notes)
        notes.push_back(
            {note.file.toStdString(), note.reason.toStdString(), note.kind == ingest::Note::Kind::Damaged});
    return notes;
}

/// Throws if the kind cannot search the corpus.
query::Query queryOf(const corpus::CorpusPtr &corpus, const query::Kind *kind, const std::string &text,
                     const SearchOptions &options)
{
    if (const std::optional<Error> fault = kind->fault(*corpus))
        throw Error(*fault);
    query::Query query{kind,
                       text,
                       options.matchCase,
                       {},
                       query::Subcorpus::of(corpus, toQString(options.filter)),
                       stopWordsOf(options),
                       kind->traits().listsAttributes ? options.of : std::string()};
    for (const auto &[option, value] : options.kindOptions)
        query.set(toQString(option), toQString(value));
    return query;
}

// Rows are copied, so that they outlive the corpus.

SubstringRow copyOf(const substring::Row &row)
{
    return {std::string(row.document), number(row.place.offset), std::string(row.before),
            std::string(row.match), std::string(row.after)};
}

WordRow copyOf(const lexicon::Row &row)
{
    return {std::string(row.word), row.count, row.documents};
}

NgramRow copyOf(const ngram::Row &row)
{
    return {{row.words.begin(), row.words.begin() + row.length}, row.count};
}

DocumentRow copyOf(const phrase::Row &row)
{
    return {std::string(row.name), row.score};
}

template<typename Found>
auto search(const corpus::CorpusPtr &corpus, const query::Kind *kind, const std::string &text,
            const SearchOptions &options)
{
    return withFailures([&] {
        const auto found = query::unwrap<Found>(
            queryOf(corpus, kind, text, options).answer(*corpus, pageOf(options), {options.stop}));
        Results<decltype(copyOf(found.rows.front()))> results{found.total};
        for (const auto &row : found.rows)
            results.rows.push_back(copyOf(row));
        return results;
    });
}

} // namespace

Failure::Failure(Kind kind, const std::string &message)
    : std::runtime_error(message)
    , m_kind(kind)
{
}

std::vector<FileNote> buildCorpus(const std::filesystem::path &corpus,
                                  const std::vector<std::filesystem::path> &inputs,
                                  const BuildOptions &options)
{
    return withFailures([&] {
        corpus::BuildRequest request{.path = toQString(corpus.string()), .replace = options.replace};
        for (const std::filesystem::path &input : inputs)
            request.inputs << toQString(input.string());
        for (const auto &[key, value] : options.settings)
            request.settings.assign(toQString(key) + u'=' + toQString(value));
        for (const std::string &name : options.indexes)
            request.indexes.insert(parseIndexKind(toQString(name)));

        jobs::Job job = jobFor(options);
        return copyOf(corpus::build(request, job));
    });
}

void upgradeCorpus(const std::filesystem::path &corpus, const BuildOptions &options)
{
    withFailures([&] {
        jobs::Job job = jobFor(options);
        corpus::upgrade(toQString(corpus.string()), job);
    });
}

std::vector<FileNote> setFields(const std::filesystem::path &corpus, const std::filesystem::path &table,
                                const BuildOptions &options)
{
    return withFailures([&] {
        jobs::Job job = jobFor(options);
        return copyOf(corpus::setFields(toQString(corpus.string()), toQString(table.string()), job));
    });
}

struct Corpus::Private
{
    corpus::CorpusPtr corpus;
};

Corpus::Corpus(const std::filesystem::path &path)
    : d(withFailures([&] {
        return std::make_shared<const Private>(Private{corpus::Corpus::open(toQString(path.string()))});
    }))
{
}

std::uint64_t Corpus::documentCount() const
{
    return d->corpus->info().documents;
}

std::uint64_t Corpus::runningWords() const
{
    return d->corpus->info().words;
}

Results<SubstringRow> Corpus::findSubstring(const std::string &text, const SearchOptions &options) const
{
    return search<substring::Answer>(d->corpus, kinds::Substring, text, options);
}

Results<WordRow> Corpus::findWords(const std::string &pattern, const SearchOptions &options) const
{
    return search<lexicon::Answer>(d->corpus, kinds::Lexicon, pattern, options);
}

Results<NgramRow> Corpus::findNgrams(const std::string &pattern, const SearchOptions &options) const
{
    return search<ngram::Answer>(d->corpus, kinds::Ngram, pattern, options);
}

Results<DocumentRow> Corpus::findDocuments(const std::string &query, const SearchOptions &options) const
{
    return search<phrase::Answer>(d->corpus, kinds::Phrase, query, options);
}

TokenResults Corpus::findTokens(const std::string &cql, const SearchOptions &options) const
{
    return withFailures([&] {
        const auto found = query::unwrap<kinds::CqlAnswer>(
            queryOf(d->corpus, kinds::Cql, cql, options).answer(*d->corpus, pageOf(options), {options.stop}));
        TokenResults results{{found.total}, found.note};
        for (const auto &[line, token, tokens] : found.rows)
            results.rows.push_back({std::string(line.document), token, tokens, std::string(line.before),
                                    std::string(line.match), std::string(line.after)});
        return results;
    });
}

std::vector<std::string> Corpus::attributes() const
{
    std::vector<std::string> names;
    for (const QString &name : d->corpus->info().attributes)
        names.push_back(name.toStdString());
    return names;
}

Results<SubstringRow> Corpus::concordance(const std::string &kind, const std::string &query,
                                          const ConcordanceOptions &options) const
{
    return withFailures([&] {
        const query::Query asked = queryOf(d->corpus, kinds::parse(toQString(kind)), query, options.search);
        const analysis::Arrangement arrangement{.sampleSize = options.sample,
                                                .sampleSeed = options.seed,
                                                .keys = analysis::parseSortKeys(toQString(options.sort))};
        jobs::Job job(options.search.stop);
        const analysis::Concordance lines(*asked.hits(d->corpus), arrangement, job);
        Results<SubstringRow> results{lines.passed()};
        for (const Match &hit : lines.hits(pageOf(options.search)))
            results.rows.push_back(copyOf(analysis::quote(*d->corpus, hit, options.context)));
        return results;
    });
}

CollocateResults Corpus::collocates(const std::string &kind, const std::string &node,
                                    const CollocateOptions &options) const
{
    return withFailures([&] {
        const query::HitsPtr hits =
            kind.empty()
                ? query::WordSequence::parse(*d->corpus, node, options.search.matchCase)
                      .hits(d->corpus, query::Subcorpus::of(d->corpus, toQString(options.search.filter)))
                : queryOf(d->corpus, kinds::parse(toQString(kind)), node, options.search).hits(d->corpus);
        const analysis::CollocateOptions chosen{
            options.left,     options.right,
            options.minCount, analysis::parseMeasure(toQString(options.measure)),
            options.keepCase, stopWordsOf(options.search),
            options.search.of};
        jobs::Job job(options.search.stop);
        const analysis::Collocates found =
            analysis::findCollocates(*hits, chosen, pageOf(options.search), job);
        CollocateResults results{{found.total}, found.nodeHits};
        for (const analysis::Collocate &row : found.rows)
            results.rows.push_back({std::string(row.word), row.count, row.score});
        return results;
    });
}

FrequencyResults Corpus::frequency(const std::string &kind, const std::string &query,
                                   const FrequencyOptions &options) const
{
    return withFailures([&] {
        const query::Query asked = queryOf(d->corpus, kinds::parse(toQString(kind)), query, options.search);
        jobs::Job job(options.search.stop);
        const analysis::Frequency found = analysis::findFrequency(
            *asked.hits(d->corpus),
            {toQString(options.by), options.step.empty() ? 0 : analysis::parseStep(toQString(options.step))},
            job);
        FrequencyResults results{{found.rows.size()}, found.hits};
        const Page page = pageOf(options.search);
        for (std::uint64_t at = page.first; at < std::min(page.end(), results.total); ++at) {
            const analysis::FrequencyRow &row = found.rows[at];
            results.rows.push_back({row.value, row.hits, row.words, row.perMillion()});
        }
        return results;
    });
}

KeywordResults Corpus::keywords(const KeywordOptions &options) const
{
    return withFailures([&] {
        jobs::Job job(options.search.stop);
        analysis::Side reference;
        if (!options.against.empty() || !options.againstFilter.empty()) {
            reference.corpus = options.against.empty()
                                   ? d->corpus
                                   : analysis::openReference(toQString(options.against.string()), job);
            reference.within = query::Subcorpus::of(reference.corpus, toQString(options.againstFilter));
        }
        const analysis::Keywords found = analysis::findKeywords(
            {d->corpus, query::Subcorpus::of(d->corpus, toQString(options.search.filter))}, reference,
            {analysis::parseKeyness(toQString(options.measure)), options.negative, options.length,
             options.minCount, stopWordsOf(options.search), options.search.of},
            pageOf(options.search), job);
        KeywordResults results{{found.total}, found.runningWords[0], found.runningWords[1]};
        if (reference.corpus)
            results.warning = analysis::differenceInCutting(*d->corpus, *reference.corpus).toStdString();
        for (const analysis::Keyword &row : found.rows)
            results.rows.push_back({row.joined(), row.counts[0], row.counts[1], row.score});
        return results;
    });
}

Results<ListedDocument> Corpus::documents(const ListOptions &options) const
{
    return withFailures([&] {
        jobs::Job job(options.stop);
        const analysis::DocumentList list = analysis::listDocuments(
            *d->corpus, query::Subcorpus::of(d->corpus, toQString(options.filter)), pageOf(options), job);
        Results<ListedDocument> results{list.total};
        for (const analysis::DocumentRow &row : list.rows) {
            ListedDocument &listed = results.rows.emplace_back(
                ListedDocument{std::string(row.name), row.words, row.distinctWords});
            for (const Field &field : row.fields)
                listed.metadata[field.name] = field.value;
            if (options.withText)
                listed.text = row.text;
        }
        return results;
    });
}

} // namespace gramscope
