#include "engine/corpus/build.h"

#include "engine/core/tr.h"
#include "engine/corpus/intake.h"
#include "engine/corpus/layout.h"
#include "engine/corpus/update.h"
#include "engine/ingest/ingest.h"

#include <QFileInfo>

namespace gramscope::corpus {

namespace {

IndexKinds chooseIndexes(const IndexKinds &asked, bool counted)
{
    if (!std::ranges::includes(possibleIndexes(counted), asked))
        throw noTextError();
    return asked.empty() ? possibleIndexes(counted) : asked;
}

QString titleFromPath(const QString &path)
{
    const QString name = QFileInfo(store::resolvedPath(path)).fileName();
    return name.endsWith(CorpusSuffix) ? name.chopped(CorpusSuffix.size()) : name;
}

} // namespace

bool BuildResult::hasDamagedInput() const
{
    return std::ranges::count(notes, ingest::Note::Kind::Damaged, &ingest::Note::kind) > 0;
}

BuildResult build(const BuildRequest &request, jobs::Job &job)
{
    jobs::Job unwatched(job.stopToken());
    const ingest::Estimate expected = ingest::estimate(request.inputs, request.settings, unwatched);
    Info info{.format = store::FormatVersion,
              .about = request.about,
              .settings = request.settings,
              .edition = text::Edition::current(),
              .indexes = chooseIndexes(request.indexes, expected.counted)};
    if (info.about.title.isEmpty())
        info.about.title = titleFromPath(request.path);

    using Mode = store::Transaction::Mode;
    store::Transaction transaction(request.path, request.replace ? Mode::Replace : Mode::Create);
    checkSpace(request.path, estimateSpace(expected, info.indexes, info.settings).peakBytes);
    const Indexer::Outputs outputs = std::bind_front(&store::Transaction::output, &transaction);

    std::vector<jobs::Job::Stage> stages = Indexer::stages(info.indexes, true);
    stages.insert(stages.begin(), Intake::stage());
    job.plan(stages);
    const store::Output scratch(transaction.folder());
    columns::StatedTokens stated(scratch);
    Intake intake(outputs, info.settings, stated);
    intake.read(request.inputs, job);

    info.counted = intake.counted();
    info.indexes = chooseIndexes(request.indexes, info.counted);
    job.plan(Indexer::stages(info.indexes, true));
    Indexer indexer(info, outputs, transaction.folder(), job, request.onDensity);
    if (info.counted) {
        job.nextStage();
        indexer.indexCounts(intake.counted()->finish(job));
    } else {
        const documents::Collection documents(outputs(layout::Text).files());
        // Archives and markup hide how much text there is, and most of the work is still to come.
        info.textBytes = documents.textBytes();
        checkSpace(request.path, estimateIndexingBytes(info, info.indexes));
        intake.noteOverlongWords(documents, indexer.indexText(documents, &stated));
    }

    layout::writeReport(outputs(layout::Report), intake.notes());
    transaction.manifest().details = layout::detailsOf(info);
    job.throwIfCancelled();
    transaction.commit();
    return {Corpus::open(request.path), intake.notes()};
}

CorpusPtr rebuildIndex(const QString &path, IndexKind kind, const settings::Settings &settings,
                       jobs::Job &job, const substring::DensityObserver &onDensity)
{
    Update update(path);
    Info &info = update.info();
    if (!info.counted)
        update.verifySources(job);
    else if (kind == IndexKind::Ngram && info.indexes.contains(kind))
        update.verify(indexName(kind), job);

    const auto isDamaged = [&](const QString &component) {
        try {
            update.verify(component, job);
            return false;
        } catch (const Error &error) {
            if (error.kind() != Error::Kind::Damaged || info.counted)
                throw;
            return true;
        }
    };
    using enum Indexer::Lost;
    const Indexer::Lost lost = isDamaged(layout::Vocabulary)                     ? Vocabulary
                               : info.hasColumns() && isDamaged(layout::Columns) ? Columns
                                                                                 : Nothing;

    info.settings = withGroup(info.settings, indexName(kind), settings);
    checkSpace(path, estimateIndexingBytes(info, info.hasColumns() && canUpgrade(info) ? info.indexes
                                                                                       : IndexKinds{kind}));
    update.indexer(job, onDensity).reindex(update.before(), {kind}, lost);
    job.throwIfCancelled();
    return update.commit();
}

CorpusPtr upgrade(const QString &path, jobs::Job &job)
{
    if (CorpusPtr corpus = Corpus::open(path); !canUpgrade(corpus->info()))
        return corpus;
    Update update(path);
    Info &info = update.info();
    info.format = store::FormatVersion;
    if (!info.counted) {
        update.verifySources(job);
        checkSpace(path, estimateIndexingBytes(info, info.indexes));
        job.plan(Indexer::stages(info.indexes, true));
        const store::Output scratch(path);
        columns::StatedTokens stated = statedTokensOf(update.before(), scratch, job);
        update.indexer(job).indexText(update.before().documents(), &stated);
    }
    job.throwIfCancelled();
    return update.commit();
}

} // namespace gramscope::corpus
