#include "engine/api/gramscope/gramscope.h"

#include "engine/core/qstrings.h"
#include "engine/corpus/build.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/substring/index.h"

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

/// Searches an index, and copies its rows so that they outlive the corpus.
template<typename Query, typename Index, typename Convert>
auto searchIndex(const corpus::Corpus &corpus, const Index &(corpus::Corpus::*index)() const,
                 const std::string &text, const SearchOptions &options, Convert convert)
{
    return withFailures([&] {
        const Page page{options.skip, options.limit == 0 ? Page::All : options.limit};
        const auto answer = (corpus.*index)().search(Query{text, options.matchCase}, page, options.stop);
        Results<decltype(convert(answer.rows.front()))> results{answer.total};
        std::ranges::transform(answer.rows, std::back_inserter(results.rows), convert);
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

        jobs::Job job(options.stop, [&](const jobs::Progress &progress) {
            if (options.onProgress)
                options.onProgress(progress.fraction);
        });
        std::vector<FileNote> notes;
        for (const ingest::Note &note : corpus::build(request, job).notes)
            notes.push_back({note.file.toStdString(), note.reason.toStdString(),
                             note.kind == ingest::Note::Kind::Damaged});
        return notes;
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
    return searchIndex<substring::Query>(
        *d->corpus, &corpus::Corpus::substring, text, options, [](const substring::Row &row) {
            return SubstringRow{std::string(row.document), number(row.place.offset), std::string(row.before),
                                std::string(row.match), std::string(row.after)};
        });
}

Results<WordRow> Corpus::findWords(const std::string &pattern, const SearchOptions &options) const
{
    return searchIndex<lexicon::Query>(*d->corpus, &corpus::Corpus::lexicon, pattern, options,
                                       [](const lexicon::Row &row) {
                                           return WordRow{std::string(row.word), row.count, row.documents};
                                       });
}

Results<NgramRow> Corpus::findNgrams(const std::string &pattern, const SearchOptions &options) const
{
    return searchIndex<ngram::Query>(
        *d->corpus, &corpus::Corpus::ngram, pattern, options, [](const ngram::Row &row) {
            return NgramRow{{row.words.begin(), row.words.begin() + row.length}, row.count};
        });
}

Results<DocumentRow> Corpus::findDocuments(const std::string &query, const SearchOptions &options) const
{
    return searchIndex<phrase::Query>(*d->corpus, &corpus::Corpus::phrase, query, options,
                                      [](const phrase::Row &row) {
                                          return DocumentRow{std::string(row.name), row.score};
                                      });
}

} // namespace gramscope
