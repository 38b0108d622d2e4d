#include "engine/corpus/corpus.h"

#include "engine/columns/format1.h"
#include "engine/columns/storedwords.h"
#include "engine/columns/tokenreader.h"
#include "engine/columns/tokens.h"
#include "engine/core/tr.h"
#include "engine/corpus/layout.h"
#include "engine/corpus/space.h"
#include "engine/cql/index.h"
#include "engine/documents/sharednames.h"
#include "engine/fields/builder.h"
#include "engine/fields/table.h"
#include "engine/jobs/lazy.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/store/snapshot.h"
#include "engine/substring/index.h"
#include "engine/vocabulary/vocabulary.h"

#include <QDir>

namespace gramscope::corpus {

/// A part of a corpus, or the reason why there is none.
template<typename T>
class Part
{
public:
    template<typename Open>
    explicit Part(Open open)
    {
        try {
            m_value = open();
        } catch (const Error &error) {
            m_fault = error;
        }
    }

    const std::optional<Error> &fault() const { return m_fault; }

    const T &operator*() const
    {
        if (m_fault)
            throw Error(*m_fault);
        return *m_value;
    }

private:
    std::unique_ptr<const T> m_value;
    std::optional<Error> m_fault;
};

/// Lets an index open without the running words, which few of its queries need.
class WordsOnDemand : public columns::RunningWords
{
public:
    explicit WordsOnDemand(const Part<columns::RunningWords> &words)
        : m_words(words)
    {
    }

    std::unique_ptr<columns::WordReader> reader() const override { return (*m_words).reader(); }
    const columns::WordColumn *column() const override
    {
        return m_words.fault() ? nullptr : (*m_words).column();
    }

private:
    const Part<columns::RunningWords> &m_words;
};

struct Corpus::Private
{
    const store::FileSet &indexFiles(IndexKind kind) const
    {
        if (!possibleIndexes(info.counted).contains(kind))
            throw noTextError();
        if (!info.indexes.contains(kind))
            throw Error(Error::Kind::Usage,
                        Tr::tr("This corpus was built without the %1 index.").arg(indexName(kind)));
        return snapshot.files(indexName(kind));
    }

    std::unique_ptr<columns::RunningWords> openWords() const
    {
        if (info.counted)
            throw noTextError();
        if (info.hasColumns())
            return std::make_unique<columns::StoredWords>(snapshot.files(layout::Columns), *documents,
                                                          *vocabulary);
        return std::make_unique<columns::format1::RecutWords>(snapshot.files(layout::Vocabulary), *documents,
                                                              *vocabulary, tokenizer);
    }

    std::unique_ptr<columns::Tokens> openTokens() const
    {
        if (info.counted)
            throw noTextError();
        if (!info.hasColumns())
            throw Error::needingUpgrade(Tr::tr("This corpus does not store its tokens. Upgrade the corpus."));
        return std::make_unique<columns::Tokens>(
            snapshot.files(layout::Columns),
            snapshot.has(layout::Annotation) ? snapshot.files(layout::Annotation) : store::FileSet(),
            *documents, *vocabulary);
    }

    const lexicon::Index &patterns() const { return lexicon.fault() ? *scanningLexicon : *lexicon; }

    cql::WordFinder wordFinder() const
    {
        if (phrase.fault())
            return {};
        return [this](WordId word, const auto &visit, const std::stop_token &stop) {
            const auto pass = [&](std::span<const phrase::Start> starts) {
                for (const phrase::Start start : starts)
                    visit(start.document, (*wordMap).start(start.document) + start.position);
                return true;
            };
            (*phrase).forEachOccurrence({&word, 1}, pass, stop);
        };
    }

    std::unique_ptr<cql::Index> openCql(const store::FileSet &files) const
    {
        const columns::Tokens &all = *tokens;
        return std::make_unique<cql::Index>(
            files, all, patterns(), [this]() -> const fields::Table & { return *storedFields; },
            wordFinder());
    }

    QString path;
    store::Snapshot snapshot;
    Info info = layout::infoOf(snapshot.manifest);
    text::Tokenizer tokenizer{info.wordRules()};

    Part<documents::Collection> documents{[this] {
        return std::make_unique<documents::Collection>(info.counted ? store::FileSet()
                                                                    : snapshot.files(layout::Text));
    }};
    Part<vocabulary::Vocabulary> vocabulary{
        [this] { return std::make_unique<vocabulary::Vocabulary>(snapshot.files(layout::Vocabulary)); }};
    Part<vocabulary::WordMap> wordMap{[this] {
        return info.counted ? std::make_unique<vocabulary::WordMap>()
                            : std::make_unique<vocabulary::WordMap>(snapshot.files(layout::Vocabulary));
    }};

    Part<columns::RunningWords> words{[this] { return openWords(); }};
    WordsOnDemand wordsOnDemand{words};
    Part<columns::Tokens> tokens{[this] { return openTokens(); }};
    Part<fields::Table> storedFields{[this] {
        return info.hasColumns() ? std::make_unique<fields::Table>(snapshot.files(layout::Fields))
                                 : std::make_unique<fields::Table>();
    }};

    Part<substring::Index> substring{
        [this] { return std::make_unique<substring::Index>(indexFiles(IndexKind::Substring), *documents); }};
    Part<lexicon::Index> lexicon{
        [this] { return std::make_unique<lexicon::Index>(indexFiles(IndexKind::Lexicon), *vocabulary); }};
    Part<lexicon::Index> scanningLexicon{[this] { return std::make_unique<lexicon::Index>(*vocabulary); }};
    Part<ngram::Index> ngram{[this] {
        const store::FileSet &files = indexFiles(IndexKind::Ngram);
        return std::make_unique<ngram::Index>(files, *vocabulary, patterns(), tokenizer);
    }};
    Part<phrase::Index> phrase{[this] {
        const store::FileSet &files = indexFiles(IndexKind::Phrase);
        return std::make_unique<phrase::Index>(files, *documents, *vocabulary, *wordMap, wordsOnDemand,
                                               tokenizer);
    }};
    Part<cql::Index> cql{
        [this] { return openCql(tokens.fault() ? store::FileSet() : indexFiles(IndexKind::Cql)); }};
    Part<cql::Index> scanningCql{[this] { return openCql({}); }};

    mutable std::mutex madeFieldsMutex;
    mutable std::optional<fields::Table> madeFields;
    jobs::Lazy<std::pair<std::size_t, std::size_t>> sharedInNames{};
};

struct Corpus::View
{
    const cql::AttributeIndex &index;
    columns::RunningValues values;
    vocabulary::WordMap map;
};

CorpusPtr ofAttribute(const CorpusPtr &corpus, std::string_view attribute)
{
    return {corpus, &corpus->of(attribute)};
}

QString scratchFolder(const Corpus &corpus)
{
    return QFileInfo(corpus.path()).isWritable() ? corpus.path() : QDir::tempPath();
}

Error noTextError()
{
    return {Error::Kind::Usage,
            Tr::tr("This is a counted collection: it has words and n-grams, but no text.")};
}

CorpusPtr Corpus::open(const QString &path)
{
    const QString resolved = platform::resolvedPath(path);
    return std::make_shared<const Corpus>(resolved, store::Snapshot::open(resolved));
}

Corpus::Corpus(QString path, store::Snapshot snapshot)
    : d(new Private{std::move(path), std::move(snapshot)})
{
    if (tokensFault() || tokens().attributes().front().words())
        return;
    for (const cql::AttributeIndex &index : cql().source().attributes) {
        auto view = std::make_unique<const View>(
            View{index, {tokens(), index.attribute()}, vocabulary::WordMap(tokens().documentStarts())});
        m_ofAttributes.emplace_back(new Corpus(d, std::move(view)));
    }
}

Corpus::Corpus(std::shared_ptr<const Private> parts, std::unique_ptr<const View> view)
    : d(std::move(parts))
    , m_view(std::move(view))
{
}

const Corpus &Corpus::of(std::string_view attribute) const
{
    if (attribute.empty() || (attribute == WordAttribute && !d->info.hasColumns()))
        return *this;
    const auto place = std::size_t(&tokens().attribute(attribute) - tokens().attributes().data());
    return m_ofAttributes.empty() ? *this : *m_ofAttributes[place];
}

Corpus::~Corpus() = default;

const QString &Corpus::path() const
{
    return d->path;
}

const Info &Corpus::info() const
{
    return d->info;
}

std::optional<Error> Corpus::fault(IndexKind kind) const
{
    if (m_view && kind != IndexKind::Substring && kind != IndexKind::Cql)
        return Error(Error::Kind::Usage,
                     Tr::tr("This corpus was built without the %1 index.").arg(indexName(kind)));
    switch (kind) {
    case IndexKind::Substring:
        return d->substring.fault();
    case IndexKind::Lexicon:
        return d->lexicon.fault();
    case IndexKind::Ngram:
        return d->ngram.fault();
    case IndexKind::Phrase:
        return d->phrase.fault();
    case IndexKind::Cql:
        return d->cql.fault();
    }
    Q_UNREACHABLE();
}

const substring::Index &Corpus::substring() const
{
    return *d->substring;
}

const lexicon::Index &Corpus::lexicon() const
{
    return *d->lexicon;
}

const ngram::Index &Corpus::ngram() const
{
    return *d->ngram;
}

const phrase::Index &Corpus::phrase() const
{
    return *d->phrase;
}

const lexicon::Index &Corpus::patterns() const
{
    return m_view ? m_view->index.patterns() : d->patterns();
}

const cql::Index &Corpus::cql() const
{
    return d->cql.fault() ? *d->scanningCql : *d->cql;
}

std::optional<Error> Corpus::tokensFault() const
{
    return d->scanningCql.fault();
}

const documents::Collection &Corpus::documents() const
{
    return *d->documents;
}

const vocabulary::Vocabulary &Corpus::vocabulary() const
{
    return m_view ? m_view->index.attribute().column().vocabulary : *d->vocabulary;
}

const vocabulary::WordMap &Corpus::wordMap() const
{
    return m_view ? m_view->map : *d->wordMap;
}

const text::Tokenizer &Corpus::tokenizer() const
{
    return d->tokenizer;
}

const columns::RunningWords &Corpus::words() const
{
    return m_view ? m_view->values : *d->words;
}

const columns::Tokens &Corpus::tokens() const
{
    return *d->tokens;
}

const fields::Table &Corpus::fields(const jobs::Job &job) const
{
    if (d->info.hasColumns() || d->info.counted)
        return *d->storedFields;
    const std::scoped_lock lock(d->madeFieldsMutex);
    if (!d->madeFields) {
        store::Output output(scratchFolder(*this));
        fields::build(documents(), {}, memoryBudget({}), output, job);
        d->madeFields.emplace(output.files());
    }
    return *d->madeFields;
}

std::pair<std::size_t, std::size_t> Corpus::sharedInNames() const
{
    return d->sharedInNames.get(jobs::Job(), [this] { return documents::sharedInNames(documents()); });
}

std::vector<ingest::Note> Corpus::report() const
{
    return d->snapshot.has(layout::Report) ? layout::readReport(d->snapshot.files(layout::Report))
                                           : std::vector<ingest::Note>();
}

QByteArray Corpus::attachment(const std::string &name) const
{
    if (!d->snapshot.has(layout::Attachments))
        return {};
    const store::FileSet &files = d->snapshot.files(layout::Attachments);
    return files.contains(name) ? layout::readBlob(files[name]) : QByteArray();
}

std::map<QString, std::map<std::string, std::uint64_t>> Corpus::bytesByPart() const
{
    std::map<QString, std::map<std::string, std::uint64_t>> bytes;
    for (const auto &[component, files] : d->snapshot.components) {
        if (component == layout::Text || component == layout::Vocabulary || indexKindNamed(component))
            bytes[component] = files.bytesBySection();
        else if (component == layout::Columns || component == layout::Annotation
                 || component == layout::Fields)
            for (const auto &[name, file] : files.files())
                bytes[layout::Columns][name] += file->size();
    }
    return bytes;
}

void Corpus::expectManyQueries(const jobs::Job &job) const
{
    for (const auto &[name, file] : d->snapshot.files(layout::Vocabulary).files())
        file->preload(job);
}

const store::Snapshot &Corpus::snapshot() const
{
    return d->snapshot;
}

} // namespace gramscope::corpus
