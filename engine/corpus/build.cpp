#include "engine/corpus/build.h"

#include "engine/core/tr.h"
#include "engine/corpus/intake.h"
#include "engine/corpus/layout.h"
#include "engine/corpus/metadata.h"
#include "engine/corpus/update.h"
#include "engine/ingest/fieldtable.h"
#include "engine/ingest/ingest.h"
#include "engine/settings/table.h"

#include <QFileInfo>

namespace gramscope::corpus {

namespace {

IndexKinds chooseIndexes(const IndexKinds &asked, bool counted)
{
    if (!std::ranges::includes(possibleIndexes(counted), asked))
        throw noTextError();
    return asked.empty() ? defaultIndexes(counted) : asked;
}

QString titleFromPath(const QString &path)
{
    const QString name = QFileInfo(platform::resolvedPath(path)).fileName();
    return name.endsWith(CorpusSuffix) ? name.chopped(CorpusSuffix.size()) : name;
}

/// Fills a corpus from nothing, and returns the notes on its input. The request's tables follow `tables`.
std::vector<ingest::Note> readAndIndex(const BuildRequest &request, Sources &sources,
                                       std::vector<FieldTable> tables, Info &info,
                                       const Indexer::Outputs &outputs, const QString &folder, jobs::Job &job)
{
    std::vector<jobs::Job::Stage> stages = Indexer::stages(info.indexes, true);
    stages.insert(stages.begin(), Intake::stage());
    job.plan(stages);
    const store::Output scratch(folder);
    columns::StatedTokens stated(scratch);
    std::vector<ingest::Note> tableNotes;
    for (const QString &path : request.fieldTables) {
        jobs::Job unwatched(job.stopToken());
        tables.push_back(ingest::readFieldTable(path, tableNotes, unwatched));
    }
    Intake intake(outputs, info.settings, stated);
    intake.noteLemmas(lemmasOf(info));
    intake.read(sources, job);

    info.counted = intake.counted();
    info.indexes = chooseIndexes(request.indexes, info.counted);
    includeCqlIfAnnotated(info, stated);
    job.plan(Indexer::stages(info.indexes, true));
    Indexer indexer(info, outputs, folder, job, request.onDensity);
    if (info.counted && !request.fieldTables.isEmpty())
        throw noTextError();
    if (info.counted) {
        job.nextStage();
        indexer.indexCounts(intake.counted()->finish(info.wordRules().folding(), job));
    } else {
        const documents::Collection documents(outputs(layout::Text).files());
        // Archives and markup hide how much text there is, and most of the work is still to come.
        info.textBytes = documents.textBytes();
        checkSpace(request.path, estimateIndexingBytes(info, info.indexes));
        for (std::size_t table = tables.size() - std::size_t(request.fieldTables.size());
             const QString &path : request.fieldTables)
            noteFit(tables[table++], path, documents, tableNotes, job);
        if (!request.fieldTables.isEmpty())
            writeFieldTables(tables, outputs(layout::Attachments));
        indexer.indexFields(documents, tables);
        intake.noteOverlongWords(documents, indexer.indexText(documents, &stated));
    }

    std::vector<ingest::Note> notes = intake.notes();
    notes.insert(notes.end(), tableNotes.begin(), tableNotes.end());
    layout::writeReport(outputs(layout::Report), notes);
    return notes;
}

void checkPresent(QStringList inputs)
{
    if (inputs.isEmpty())
        throw Error(Error::Kind::Usage,
                    Tr::tr("This corpus does not know where its sources are. Name them."));
    inputs.removeIf([](const QString &input) { return QFileInfo::exists(input); });
    if (!inputs.isEmpty())
        throw Error(Error::Kind::Io, Tr::tr("Nothing was changed, as these sources are missing:") + u'\n'
                                         + inputs.join(u'\n'));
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
    Sources sources{Source::of(request.inputs, request.settings)};
    std::vector<ingest::Note> notes =
        readAndIndex(request, sources, {}, info, std::bind_front(&store::Transaction::output, &transaction),
                     transaction.folder(), job);
    writeSources(sources, transaction.output(layout::Attachments), nullptr);
    transaction.manifest().details = layout::detailsOf(info);
    job.throwIfCancelled();
    transaction.commit();
    return {Corpus::open(request.path), std::move(notes)};
}

BuildResult readSourcesAgain(const QString &path, jobs::Job &job, const QStringList &inputs,
                             const std::optional<settings::Settings> &reading)
{
    Update update(path);
    Info &info = update.info();
    Sources sources = sourcesOf(update.before());
    if (!inputs.isEmpty() && inputs != inputsOf(sources))
        sources = {Source::of(inputs, info.settings)};
    checkPresent(inputsOf(sources));
    for (const settings::Setting &row : settings::table()) {
        if (!reading || !row.isOfReading() || info.settings.is(row.key, reading->text(row.key)))
            continue;
        info.settings.set(row.key, reading->text(row.key));
        for (Source &source : sources)
            source.settings.set(row.key, reading->text(row.key));
    }

    const BuildRequest request{.path = path, .indexes = info.indexes};
    info = {.format = store::FormatVersion,
            .about = info.about,
            .settings = info.settings,
            .edition = text::Edition::current(),
            .indexes = info.indexes};
    checkSpace(path, update.before().info().totalBytes);
    update.manifest().components.clear();
    std::vector<ingest::Note> notes = readAndIndex(request, sources, fieldTablesOf(update.before()), info,
                                                   update.outputs(), update.before().path(), job);
    writeSources(sources, update.output(layout::Attachments), &update.before());
    job.throwIfCancelled();
    return {update.commit(), std::move(notes)};
}

CorpusPtr rebuildIndex(const QString &path, IndexKind kind, const settings::Settings &settings,
                       jobs::Job &job, const substring::DensityObserver &onDensity)
{
    Update update(path);
    Info &info = update.info();
    if (kind == IndexKind::Cql && !info.hasColumns())
        throw Error(*update.before().tokensFault());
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
    checkSpace(path, estimateIndexingBytes(info, info.indexes));
    if (info.counted) {
        update.verify(layout::Vocabulary, job);
        if (info.indexes.contains(IndexKind::Ngram))
            update.verify(indexName(IndexKind::Ngram), job);
        update.indexer(job).refoldCounts(update.before());
    } else {
        update.verifySources(job);
        job.plan(Indexer::stages(info.indexes, true));
        const store::Output scratch(path);
        columns::StatedTokens stated = statedTokensOf(update.before(), scratch, job);
        update.indexText(update.before().documents(), stated, nullptr, job);
    }
    job.throwIfCancelled();
    return update.commit();
}

} // namespace gramscope::corpus
