// Adding and removing documents. Shards that keep their documents keep their substring index; the word
// indexes rest on corpus-wide numbers and statistics, so they are made again from the stored text.

#include "engine/core/tr.h"
#include "engine/corpus/build.h"
#include "engine/corpus/intake.h"
#include "engine/corpus/layout.h"
#include "engine/corpus/update.h"
#include "engine/ingest/ingest.h"
#include "engine/store/snapshot.h"
#include "engine/succinct/lists.h"

namespace gramscope::corpus {

namespace {

void beginEdit(Update &update, const jobs::Job::Stage &first, jobs::Job &job)
{
    if (update.info().counted)
        throw noTextError();
    update.verifySources(job);
    if (update.before().has(IndexKind::Substring))
        update.verify(indexName(IndexKind::Substring), job);
    std::vector<jobs::Job::Stage> stages = Indexer::stages(update.info().indexes, true);
    stages.insert(stages.begin(), first);
    job.plan(stages);
    // It is written again if any stated token is left.
    update.manifest().components.erase(layout::Annotation);
}

/// Writes the shard again without the documents, which are sorted and its own.
void rewriteShard(const documents::Shard &shard, std::span<const DocumentId> removed, store::Output &output,
                  jobs::Job &job)
{
    documents::Writer writer(output, UINT64_MAX, shard.serial());
    for (std::uint32_t i = 0; i < shard.documentCount(); ++i) {
        const auto document = DocumentId(number(shard.firstDocument()) + i);
        job.throwIfCancelled();
        if (!std::ranges::binary_search(removed, document))
            writer.copy(shard, document);
    }
    writer.finish();
}

} // namespace

BuildResult addDocuments(const QString &path, const QStringList &inputs, jobs::Job &job,
                         const std::optional<settings::Settings> &reading)
{
    Update update(path);
    Info &info = update.info();
    beginEdit(update, Intake::stage(), job);
    std::vector<ingest::Note> report = update.before().report();

    const settings::Settings settings =
        withGroup(info.settings, QStringLiteral("input"), reading.value_or(info.settings));
    jobs::Job unwatched(job.stopToken());
    const ingest::Estimate expected = ingest::estimate(inputs, settings, unwatched);
    checkSpace(path, estimateSpace(expected, info.indexes, settings).peakBytes
                         + estimateIndexingBytes(info, info.wordIndexes()));

    update.output(layout::Text).keepAll(update.before().snapshot().files(layout::Text));
    columns::StatedTokens stated = statedTokensOf(update.before(), update.output(layout::Text), job);
    Intake intake(update.outputs(), settings, stated, &update.before());
    if (!settings.is("input.lemmas", info.settings.text("input.lemmas"))) {
        if (!info.hasColumns())
            throw Error(*update.before().tokensFault());
        info.settings.set("input.lemmas", settings.text("input.lemmas"));
        intake.noteLemmas(lemmasOf(info));
    }
    Sources sources = sourcesOf(update.before());
    intake.read({&sources.emplace_back(Source::of(inputs, settings)), 1}, job);
    if (intake.counted())
        throw mixedInputError();
    includeCqlIfAnnotated(info, stated);
    job.plan(Indexer::stages(info.indexes, true));

    const documents::Collection documents(update.output(layout::Text).files());
    intake.noteRepeatedNames(documents);
    intake.noteOverlongWords(documents, update.indexText(documents, stated, &update.before(), job));
    report.insert(report.end(), intake.notes().begin(), intake.notes().end());
    layout::writeReport(update.output(layout::Report), report);
    writeSources(sources, update.output(layout::Attachments), &update.before());
    job.throwIfCancelled();
    return {update.commit(), intake.notes()};
}

CorpusPtr removeDocuments(const Corpus &corpus, std::vector<DocumentId> documents, jobs::Job &job)
{
    Update update(corpus.path());
    beginEdit(update, {Tr::tr("Removing documents"), 0.5}, job);
    const documents::Collection &stored = update.before().documents();
    if (!update.before().snapshot().files(layout::Text).hasSameBytes(corpus.snapshot().files(layout::Text)))
        throw Error(Error::Kind::Busy,
                    Tr::tr("%1 has changed since it was opened. Open it again.").arg(corpus.path()));

    succinct::sortDistinct(documents);
    if (!documents.empty() && number(documents.back()) >= stored.count())
        throw Error(Error::Kind::Usage, Tr::tr("The corpus has no such document."));
    if (documents.size() == stored.count())
        throw Error(Error::Kind::Usage, Tr::tr("A corpus must keep at least one document."));

    Info rest = update.info();
    for (const DocumentId document : documents)
        rest.textBytes -= stored.text(document).size();
    checkSpace(corpus.path(), estimateIndexingBytes(rest, rest.wordIndexes()));

    Sources sources = sourcesOf(update.before());
    noteRemoved(sources, stored, documents);
    writeSources(sources, update.output(layout::Attachments), &update.before());

    job.nextStage();
    job.expect(stored.shards().size());
    store::Output &output = update.output(layout::Text);
    for (const documents::Shard &shard : stored.shards()) {
        const std::span own(std::ranges::lower_bound(documents, shard.firstDocument()),
                            std::ranges::lower_bound(documents, DocumentId(number(shard.firstDocument())
                                                                           + shard.documentCount())));
        if (own.empty())
            output.keep(shard.name(), shard.file());
        else
            rewriteShard(shard, own, output, job);
        job.advance();
    }

    columns::StatedTokens stated = statedTokensOf(update.before(), output, job, documents);
    update.indexText(documents::Collection(output.files()), stated, &update.before(), job);
    job.throwIfCancelled();
    return update.commit();
}

} // namespace gramscope::corpus
