#include "engine/corpus/indexer.h"

#include "engine/columns/builder.h"
#include "engine/columns/storedwords.h"
#include "engine/core/tr.h"
#include "engine/corpus/layout.h"
#include "engine/corpus/space.h"
#include "engine/cql/builder.h"
#include "engine/fields/builder.h"
#include "engine/lexicon/builder.h"
#include "engine/ngram/builder.h"
#include "engine/ngram/index.h"
#include "engine/phrase/builder.h"
#include "engine/platform/memory.h"
#include "engine/settings/table.h"
#include "engine/store/snapshot.h"
#include "engine/substring/builder.h"
#include "engine/vocabulary/refolding.h"

#include <QElapsedTimer>

namespace gramscope::corpus {

namespace {

/// A counted collection has no text to count again: its n-grams are those that its index holds.
vocabulary::CountedNgrams storedNgrams(const Corpus &corpus, const settings::Settings &settings)
{
    for (const char *key : {"ngram.min-count", "ngram.case"}) {
        if (settings.text(key) != corpus.info().settings.text(key)) {
            throw Error(Error::Kind::Usage,
                        Tr::tr("To change %1 of a counted collection, build it again from its files.")
                            .arg(QLatin1StringView(key)));
        }
    }
    return corpus.ngram().stored();
}

bool needsRunningWords(const IndexKinds &kinds)
{
    return kinds.contains(IndexKind::Ngram) || kinds.contains(IndexKind::Phrase);
}

} // namespace

Indexer::Indexer(Info &info, Outputs outputs, const QString &scratchFolder, jobs::Job &job,
                 substring::DensityObserver onDensity)
    : m_info(info)
    , m_outputs(std::move(outputs))
    , m_scratch(scratchFolder)
    , m_job(job)
    , m_onDensity(std::move(onDensity))
{
}

std::vector<jobs::Job::Stage> Indexer::stages(const IndexKinds &kinds, bool cutsWords)
{
    // The weights are times on prose, against 1 for reading it.
    std::vector<jobs::Job::Stage> stages;
    if (cutsWords)
        stages.push_back({Tr::tr("Finding words"), 2});
    if (kinds.contains(IndexKind::Substring))
        stages.push_back({Tr::tr("Indexing substrings"), 8});
    if (kinds.contains(IndexKind::Lexicon))
        stages.push_back({Tr::tr("Indexing word patterns"), 0.3});
    if (kinds.contains(IndexKind::Ngram))
        stages.push_back({Tr::tr("Indexing n-grams"), 6});
    if (kinds.contains(IndexKind::Phrase))
        stages.push_back({Tr::tr("Indexing phrases"), 3});
    if (kinds.contains(IndexKind::Cql))
        stages.push_back({Tr::tr("Indexing tokens"), 1});
    return stages;
}

bool Indexer::keepsEditionOf(const Corpus &corpus) const
{
    return !m_info.hasColumns() || corpus.info().edition == text::Edition::current();
}

std::vector<DocumentId> Indexer::indexText(const documents::Collection &documents,
                                           columns::StatedTokens *stated, const Corpus *previous)
{
    std::vector<DocumentId> withOverlongWords = cutText(documents, stated);

    if (m_info.indexes.contains(IndexKind::Substring)) {
        const QString component = indexName(IndexKind::Substring);
        std::vector<documents::Shard> changed;
        for (const documents::Shard &shard : documents.shards()) {
            const auto isSame = [&](const documents::Shard &old) { return old.file() == shard.file(); };
            if (!previous || !previous->has(IndexKind::Substring) || !keepsEditionOf(*previous)
                || std::ranges::none_of(previous->documents().shards(), isSame)) {
                changed.push_back(shard);
                continue;
            }
            for (const auto &[name, file] : previous->snapshot().files(component).files()) {
                if (name.starts_with(shard.name()))
                    m_outputs(component).keep(name, file);
            }
        }
        indexSubstrings(changed);
    }
    indexWords(m_info.indexes, documents, nullptr);
    return withOverlongWords;
}

void Indexer::indexCounts(const vocabulary::CountedNgrams &ngrams)
{
    m_vocabulary = m_outputs(layout::Vocabulary).files();
    indexWords(m_info.indexes, {}, &ngrams);
}

void Indexer::refoldCounts(const Corpus &corpus)
{
    m_info.edition = text::Edition::current();
    m_job.plan(stages(m_info.indexes, true));
    m_job.nextStage();
    const bool hasNgrams = m_info.indexes.contains(IndexKind::Ngram);
    indexCounts(vocabulary::refold(corpus.vocabulary(),
                                   hasNgrams ? corpus.ngram().stored() : vocabulary::CountedNgrams(),
                                   m_info.wordRules().folding(), m_outputs(layout::Vocabulary), m_job));
}

void Indexer::reindex(const Corpus &corpus, IndexKinds kinds, Lost lost)
{
    if (!std::ranges::includes(possibleIndexes(m_info.counted), kinds))
        throw noTextError();
    if (!keepsEditionOf(corpus)) {
        kinds.insert(m_info.indexes.begin(), m_info.indexes.end());
        lost = Lost::Vocabulary;
    }
    const documents::Collection &documents = corpus.documents();
    const bool cuts =
        !m_info.counted && (lost != Lost::Nothing || (!m_info.hasColumns() && needsRunningWords(kinds)));
    m_job.plan(stages(kinds, cuts));

    const store::FileSet before =
        lost == Lost::Vocabulary ? store::FileSet() : corpus.snapshot().files(layout::Vocabulary);
    if (cuts) {
        columns::StatedTokens stated = statedTokensOf(corpus, m_scratch, m_job);
        cutText(documents, &stated);
        if (m_vocabulary.hasSameBytes(before)) {
            m_outputs(layout::Vocabulary).keepAll(before);
        } else {
            kinds.merge(m_info.wordIndexes());
            m_job.plan(stages(kinds, false));
        }
    } else {
        m_vocabulary = before;
        if (m_info.hasColumns() && (needsRunningWords(kinds) || kinds.contains(IndexKind::Cql)))
            m_columns = corpus.snapshot().files(layout::Columns);
        if (kinds.contains(IndexKind::Cql) && corpus.snapshot().has(layout::Annotation))
            m_annotation = corpus.snapshot().files(layout::Annotation);
    }

    if (kinds.contains(IndexKind::Substring))
        indexSubstrings(documents.shards());
    std::optional<vocabulary::CountedNgrams> counted;
    if (m_info.counted)
        counted = kinds.contains(IndexKind::Ngram) ? storedNgrams(corpus, m_info.settings)
                                                   : vocabulary::CountedNgrams();
    indexWords(kinds, documents, counted ? &*counted : nullptr);
}

void Indexer::indexFields(const documents::Collection &documents, std::span<const FieldTable> tables)
{
    if (m_info.hasColumns())
        fields::build(documents, tables, memoryBudget(m_info.settings), m_outputs(layout::Fields), m_job);
}

std::vector<DocumentId> Indexer::cutText(const documents::Collection &documents,
                                         columns::StatedTokens *stated)
{
    m_info.documents = documents.count();
    m_job.nextStage();
    if (m_info.hasColumns())
        m_info.edition = text::Edition::current();
    const text::Tokenizer tokenizer(m_info.wordRules());
    // Format 1 has columns only until its word indexes are built.
    columns::BuildRequest request{.documents = documents,
                                  .tokenizer = tokenizer,
                                  .vocabulary = m_outputs(layout::Vocabulary),
                                  .columns = m_info.hasColumns() ? m_outputs(layout::Columns) : m_scratch,
                                  .withPassages = !m_info.hasColumns()};
    const columns::LemmaList lemmas = lemmasOf(m_info);
    const bool isStated = stated && !stated->isEmpty();
    columns::StatedTokens none(m_scratch);
    if (isStated || !lemmas.isEmpty()) {
        request.stated = isStated ? stated : &none;
        request.annotation = isStated ? &m_outputs(layout::Annotation) : &request.columns;
        request.lemmas = lemmas.isEmpty() ? nullptr : &lemmas;
    }
    columns::BuildResult built = columns::build(request, m_job);
    m_annotation = isStated ? request.annotation->files() : store::FileSet();
    m_vocabulary = request.vocabulary.files();
    m_columns = request.columns.files();
    if (m_info.hasColumns()) {
        m_info.tokens = built.tokens;
        m_info.sentences = built.sentences;
        m_info.attributes.clear();
        std::ranges::transform(built.attributes, std::back_inserter(m_info.attributes),
                               QString::fromStdString);
    }
    return std::move(built.withOverlongWords);
}

void Indexer::indexSubstrings(std::span<const documents::Shard> shards)
{
    store::Output &output = m_outputs(indexName(IndexKind::Substring));
    runStage([&](jobs::Job &job) {
        substring::build({m_info.settings, memoryBudget(m_info.settings), shards,
                          m_info.wordRules().folding(), m_onDensity, m_info.hasColumns()},
                         output, job);
    });
}

void Indexer::indexWords(const IndexKinds &kinds, const documents::Collection &documents,
                         const vocabulary::CountedNgrams *counted)
{
    const vocabulary::Vocabulary vocabulary(m_vocabulary);
    m_info.words = vocabulary.runningWords();
    m_info.distinctWords = vocabulary.wordCount();

    store::ScratchFile words = m_scratch.scratch();
    if (!counted && needsRunningWords(kinds))
        columns::StoredWords(m_columns, documents, vocabulary).unpackInto(words, m_job);
    const vocabulary::WordMap map = counted ? vocabulary::WordMap() : vocabulary::WordMap(m_vocabulary);
    const vocabulary::BuildInput input{m_info.settings,
                                       memoryBudget(m_info.settings),
                                       vocabulary,
                                       documents,
                                       map,
                                       words.map<vocabulary::RunningWord>(),
                                       counted,
                                       m_info.format == 1};
    const auto buildIfAsked = [&](IndexKind kind, auto build) {
        if (kinds.contains(kind))
            runStage([&](jobs::Job &job) { build(input, m_outputs(indexName(kind)), job); });
    };
    buildIfAsked(IndexKind::Lexicon, lexicon::build);
    buildIfAsked(IndexKind::Ngram, ngram::build);
    buildIfAsked(IndexKind::Phrase, phrase::build);
    buildIfAsked(IndexKind::Cql, [&](const vocabulary::BuildInput &, store::Output &output, jobs::Job &job) {
        cql::build(columns::Tokens(m_columns, m_annotation, documents, vocabulary), m_info.settings,
                   input.memoryBytes, output, job);
    });
}

void Indexer::runStage(const std::function<void(jobs::Job &)> &work)
{
    platform::releaseFreedMemory();
    m_job.nextStage();
    jobs::Job stage = m_job.nested();
    QElapsedTimer timer;
    timer.start();
    work(stage);
    m_indexSeconds += double(timer.nsecsElapsed()) / 1e9;
}

columns::StatedTokens statedTokensOf(const Corpus &corpus, const store::Output &output, const jobs::Job &job,
                                     std::span<const DocumentId> removed)
{
    columns::StatedTokens stated(output);
    if (const store::Snapshot &snapshot = corpus.snapshot(); snapshot.has(layout::Annotation))
        stated.addAll(columns::AnnotatedTokens(snapshot.files(layout::Annotation)), corpus.documents(),
                      removed, job);
    return stated;
}

columns::LemmaList lemmasOf(const Info &info)
{
    return {info.hasColumns() ? info.settings.list("input.lemmas") : QStringList(),
            info.wordRules().folding()};
}

void includeCqlIfAnnotated(Info &info, const columns::StatedTokens &stated)
{
    const bool isAnnotated = !stated.isEmpty() || !info.settings.is("input.lemmas", "");
    if (info.hasColumns() && isAnnotated && std::ranges::includes(info.indexes, defaultIndexes(false)))
        info.indexes.insert(IndexKind::Cql);
}

settings::Settings withGroup(settings::Settings base, const QString &group, const settings::Settings &chosen)
{
    for (const settings::Setting &setting : settings::table()) {
        if (setting.group() == group)
            base.set(setting.key, chosen.text(setting.key));
    }
    return base;
}

} // namespace gramscope::corpus
