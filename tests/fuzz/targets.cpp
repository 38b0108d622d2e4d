#include "tests/fuzz/targets.h"

#include "engine/analysis/collocates.h"
#include "engine/analysis/concordance.h"
#include "engine/analysis/documentlist.h"
#include "engine/analysis/snippet.h"
#include "engine/corpus/indexer.h"
#include "engine/cql/completion.h"
#include "engine/cql/index.h"
#include "engine/ingest/ingest.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/query/wordsequence.h"
#include "engine/store/snapshot.h"
#include "engine/substring/index.h"
#include "engine/text/normaliser.h"
#include "engine/text/tokenizer.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/property.h"
#include "tests/support/wordfixture.h"

#include <QJsonDocument>

namespace gramscope::test {

namespace {

void refusing(const std::function<void()> &call)
{
    try {
        call();
    } catch (const Error &error) {
        if (error.kind() == Error::Kind::Internal)
            throw;
    }
}

/// Two corpora, so that both forms of each index and of the tokens are reached.
const CorpusFixture &tales(bool other)
{
    static const CorpusFixture usual(animalTales(4, 400, 1));
    static CorpusFixture unusual(animalTales(4, 400, 1),
                                 {"substring.mode=fingerprints", "substring.dictionary=true",
                                  "lexicon.code=teuhola", "lexicon.order=first-seen", "ngram.case=keep",
                                  "ngram.block=4", "phrase.ngrams=fastest", "phrase.frequent=4"},
                                 {AllIndexKinds.begin(), AllIndexKinds.end()});
    if (!unusual.corpus->snapshot().has(QStringLiteral("annotation"))) {
        const QStringList inputs{unusual.folder.write("a.conllu", animalTreebank(20, 1).data()),
                                 unusual.folder.write("b.jsonl", R"({"text": "An owl.", "year": 1900})")};
        unusual.corpus = corpus::addDocuments(unusual.path, inputs, unusual.job).corpus;
    }
    return other ? unusual : usual;
}

/// All that the window asks for a page of documents.
void listDocuments(const corpus::Corpus &corpus, const phrase::Query &query)
{
    const std::vector<phrase::Row> rows = corpus.phrase().search(query).rows;
    corpus.phrase().explainScores(query, rows);
    for (const phrase::Row &row : rows)
        analysis::makeSnippets(corpus, query, {&row, 1});
}

void analyse(const query::HitsPtr &hits)
{
    jobs::Job job;
    const analysis::Concordance lines(*hits, {.keys = analysis::parseSortKeys(QStringLiteral("L1,R2"))}, job);
    lines.lines({}, 20);
    requireEqual(analysis::findCollocates(*hits, {}, {}, job).nodeHits, lines.size(), "hits");
}

/// The first byte chooses the language and the options, and the rest is the query.
void fuzzQuery(std::string_view bytes)
{
    if (bytes.empty())
        return;
    const auto flag = [choice = bytes.front()](int bit) { return (choice >> bit & 1) != 0; };
    const std::string text(bytes.substr(1));
    jobs::Job job;
    const IndexKind kind = flag(6) ? IndexKind::Cql : IndexKind(bytes.front() & 3);
    const corpus::Corpus &corpus = *tales(flag(2)).corpus;
    refusing([&] { analyse(hitsOf(tales(flag(2)).corpus, {kinds::searching(kind), text, flag(3)})); });
    refusing([&] {
        switch (kind) {
        case IndexKind::Substring: {
            const substring::Query query{text, flag(3), flag(4), flag(5), flag(7)};
            requireEqual(corpus.substring().search(query).total, corpus.substring().explain(query).total,
                         "hits");
            corpus.substring().glimpse(query, 5);
            break;
        }
        case IndexKind::Lexicon: {
            const std::uint64_t scanned = lexicon::Index(corpus.vocabulary()).search({text, flag(3)}).total;
            requireEqual(corpus.lexicon().search({text, flag(3)}).total, scanned, "words");
            corpus.lexicon().glimpse({text, flag(3)}, 5);
            break;
        }
        case IndexKind::Ngram: {
            const ngram::Query query{text, flag(3), flag(4)};
            const std::vector<ngram::Row> rows = corpus.ngram().search(query).rows;
            const std::vector<ngram::Row> glimpsed = corpus.ngram().glimpse(query, 5);
            require(glimpsed.size() <= rows.size()
                        && std::equal(glimpsed.begin(), glimpsed.end(), rows.begin()),
                    "a glimpse that does not start the answer");
            corpus.ngram().describe(query);
            break;
        }
        case IndexKind::Phrase:
            listDocuments(corpus, {text, flag(3), flag(4), phrase::Scoring(flag(5))});
            break;
        case IndexKind::Cql:
            cql::completionsOf(text, corpus.cql().source(), 5);
            corpus.cql().explain({text}, job);
            break;
        }
    });
}

class CheckingSink : public ingest::Sink
{
public:
    void beginDocument(std::string_view, const Fields &) override
    {
        require(!std::exchange(isOpen, true), "a document in a document");
    }
    void endDocument() override { require(std::exchange(isOpen, false), "an end without a document"); }
    void addCount(std::span<const std::string_view> words, std::uint64_t) override
    {
        require(!words.empty(), "a count of nothing");
    }
    void addNote(const ingest::Note &note) override
    {
        require(!note.reason.isEmpty(), "a note without a reason");
    }

    void appendText(std::string_view text) override
    {
        require(isOpen, "text outside a document");
        text::Tokenizer().words(text::normalise(text));
    }

    void appendToken(std::string_view text, std::span<const Annotation>) override { appendText(text); }
    void addBoundary(Boundary) override { require(isOpen, "a boundary outside a document"); }

    bool isOpen = false;
};

/// The first line is the file's name, and the rest its content.
void fuzzReaders(std::string_view bytes)
{
    const std::size_t nameEnd = bytes.find('\n');
    if (nameEnd == bytes.npos)
        return;
    for (const bool counted : {false, true}) {
        CheckingSink sink;
        jobs::Job job;
        refusing([&] {
            ingest::readBytes(std::string(bytes.substr(0, nameEnd)), bytes.substr(nameEnd + 1), counted, {},
                              sink, job);
        });
        require(!sink.isOpen, "a document without an end");
    }
}

/// As it is, and then under a right checksum, which no fuzzer would find.
void fuzzManifest(std::string_view bytes)
{
    const QByteArray json(bytes.data(), qsizetype(bytes.size()));
    refusing([&] { store::Manifest::parse(json, {}); });
    refusing([&] {
        store::Snapshot snapshot = tales(false).corpus->snapshot();
        snapshot.manifest =
            store::Manifest::parse(store::Manifest::sealed(QJsonDocument::fromJson(json).object()), {});
        answersOf(corpus::Corpus({}, snapshot));
    });
}

/// The first two bytes choose a file. Every four that follow change a byte of it: section, place, value.
store::Snapshot patched(std::string_view bytes)
{
    const auto take = [&] {
        return bytes.empty() ? 0U : std::uint8_t(std::exchange(bytes, bytes.substr(1)).front());
    };
    const unsigned choice = take();
    store::Snapshot snapshot = tales(choice & 1).corpus->snapshot();
    store::FileSet &files =
        std::next(snapshot.components.begin(), std::ptrdiff_t(choice / 2 % snapshot.components.size()))
            ->second;
    const auto [name, file] =
        *std::next(files.files().begin(), std::ptrdiff_t(take() % files.files().size()));

    std::vector<std::string> sections;
    for (const store::SectionEntry &entry : file->sections())
        sections.emplace_back(asText(file->bytes(store::sectionName(entry))));
    while (!bytes.empty() && !sections.empty()) {
        std::string &section = sections[take() % sections.size()];
        const unsigned low = take();
        const unsigned place = take() << 8 | low;
        if (!section.empty())
            section[place % section.size()] = char(take());
    }
    store::Output output = temporaryOutput();
    store::FileWriter writer = output.create(name);
    for (std::size_t i = 0; i < sections.size(); ++i)
        writer.writeSection(store::sectionName(file->sections()[i]), sections[i]);
    files.insert(name, writer.finish());
    return snapshot;
}

void fuzzIndexes(std::string_view bytes)
{
    const auto corpus = std::make_shared<const corpus::Corpus>(QString(), patched(bytes));
    jobs::Job job;
    refusing([&] { corpus->substring().search({"the owl"}); });
    refusing([&] { corpus->substring().search({"o"}, {100, 20}); });
    refusing([&] { corpus->substring().explain({"red fox"}); });
    refusing([&] { corpus->substring().search({" cafe the", false, true, true}, {5, 20}); });
    refusing([&] { corpus->substring().search({R"(\w+ fox|owl\b)", false, false, false, true}); });
    refusing([&] { corpus->substring().search({R"(\w+ fox)", false, true, true, true}); });
    refusing([&] { analyse(hitsOf(corpus, {kinds::Phrase, R"("owl the"~3)", true})); });
    refusing([&] { corpus->substring().densities(); });
    refusing([&] { corpus->lexicon().search({"*ow*", true, lexicon::Order::Ending}); });
    refusing([&] { corpus->lexicon().search({"*", true}); });
    refusing([&] { corpus->lexicon().glimpse({"?*"}, 5); });
    refusing([&] { corpus->ngram().glimpse({"the ?e*"}, 5); });
    refusing([&] { corpus->ngram().glimpse({"... the _ ..."}, 5); });
    refusing([&] { corpus->ngram().search({"_ * ..."}, {0, 3}); });
    refusing([&] { corpus->ngram().search({"_ * *"}, {0, Page::All}); });
    refusing([&] { corpus->ngram().search({"* owl * the *", false, true}); });
    refusing([&] { corpus->ngram().search({"ow* _ *"}, {0, Page::All}); });
    refusing([&] { listDocuments(*corpus, {"\"the red fox\" owl -café", true}); });
    refusing([&] { corpus->phrase().search({"the owl sees", false, true}); });
    refusing([&] { query::WordSequence{{"red", "", "owl"}, false, true}.hits(corpus)->first(20, job); });
    refusing([&] { analyse(hitsOf(corpus, {kinds::Substring, "ow"})); });
    refusing([&] {
        analysis::listDocuments(*corpus, query::Subcorpus::of(corpus, QStringLiteral("-year:19")), {}, job);
    });
    for (const char *text : {R"("red" []{0,2} "o.*"%cd within s)",
                             R"([lemma="owl"] | <s> [upos!="NOUN"]+ ".")", "a:[] [] b:[] :: a.word = b.word"})
        refusing([&] { analyse(hitsOf(corpus, {kinds::Cql, text})); });
    refusing([&] { corpus->of("lemma").lexicon().search({"*o*"}); });
    refusing([&] { tokensOf(*corpus); });
    refusing([&] { corpus::statedTokensOf(*corpus, temporaryOutput(), job); });
}

} // namespace

const std::map<std::string, FuzzTarget> &fuzzTargets()
{
    static const std::map<std::string, FuzzTarget> targets{{"queries", fuzzQuery},
                                                           {"readers", fuzzReaders},
                                                           {"manifest", fuzzManifest},
                                                           {"indexes", fuzzIndexes}};
    return targets;
}

} // namespace gramscope::test
