#include "engine/corpus/maintenance.h"

#include "engine/core/tr.h"
#include "engine/corpus/layout.h"
#include "engine/corpus/metadata.h"
#include "engine/corpus/space.h"
#include "engine/corpus/update.h"
#include "engine/store/snapshot.h"

#include <QDir>

namespace gramscope::corpus {

namespace {

using Faults = std::vector<store::Snapshot::Fault>;

bool affects(const Faults &faults, const QString &component)
{
    return std::ranges::count(faults, component, &store::Snapshot::Fault::component) > 0;
}

/// Changed bytes, and parts that have their checksums right and still make no sense.
Faults findFaults(const Corpus &corpus, jobs::Job &job)
{
    Faults faults = corpus.snapshot().verify(job);
    const auto tryToOpen = [&](const QString &component, const QString &cause, auto open) {
        try {
            if (faults.empty())
                open();
        } catch (const Error &) {
            const QString message = Tr::tr("%1 is damaged: %2.").arg(corpus.path(), cause);
            faults.push_back({component, Error(Error::Kind::Damaged, message)});
        }
    };
    // Each part rests on those before it, and would otherwise be blamed for them.
    tryToOpen(layout::Text, Tr::tr("its text cannot be opened"), [&] { corpus.documents(); });
    tryToOpen(layout::Vocabulary, Tr::tr("its vocabulary cannot be opened"), [&] {
        corpus.vocabulary();
        corpus.wordMap();
    });
    if (corpus.snapshot().has(layout::Annotation)) {
        tryToOpen(layout::Annotation, Tr::tr("its annotation cannot be opened"),
                  [&] { columns::AnnotatedTokens(corpus.snapshot().files(layout::Annotation)); });
    }
    if (corpus.info().hasColumns()) {
        tryToOpen(layout::Columns, Tr::tr("its columns cannot be opened"), [&] {
            corpus.words();
            corpus.tokens();
        });
        tryToOpen(layout::Fields, Tr::tr("its fields cannot be opened"), [&] { corpus.fields(job); });
    }
    if (faults.empty()) {
        for (const IndexKind kind : corpus.info().indexes) {
            if (!corpus.has(kind)) {
                const QString message = Tr::tr("The %1 index cannot be opened.").arg(indexName(kind));
                faults.push_back({indexName(kind), Error(Error::Kind::Damaged, message)});
            }
        }
    }
    return faults;
}

bool isRepairable(const QString &component, const Faults &faults, bool counted)
{
    if (component == layout::Report || component == layout::Attachments)
        return true;
    if (counted)
        return component == indexName(IndexKind::Lexicon) && !affects(faults, layout::Vocabulary);
    return !affects(faults, layout::Text) && !affects(faults, layout::Annotation)
           && (component == layout::Vocabulary || component == layout::Columns || component == layout::Fields
               || indexKindNamed(component));
}

/// The report and the attachments cannot be made again, so the report says what was lost.
void dropDamagedRecords(Update &update, const Faults &faults)
{
    const bool lostReport = affects(faults, layout::Report);
    const bool lostAttachments = affects(faults, layout::Attachments);
    if (!lostReport && !lostAttachments)
        return;
    std::vector<ingest::Note> notes = lostReport ? std::vector<ingest::Note>() : update.before().report();
    const auto noteLoss = [&](const QString &reason) {
        notes.push_back({ingest::Note::Kind::Damaged, QFileInfo(update.before().path()).fileName(), reason});
    };
    if (lostReport)
        noteLoss(Tr::tr("The report of earlier builds was damaged, and is lost."));
    if (lostAttachments) {
        noteLoss(Tr::tr("Its list of sources, tables of fields, saved subcorpora and tuning trials were "
                        "damaged, and are lost."));
        update.manifest().components.erase(layout::Attachments);
    }
    layout::writeReport(update.output(layout::Report), notes);
}

} // namespace

std::vector<Damage> verify(const QString &path, jobs::Job &job)
{
    CorpusPtr corpus;
    try {
        corpus = Corpus::open(path);
    } catch (const Error &error) {
        if (error.kind() != Error::Kind::Damaged)
            throw;
        return {{error.message(), false}};
    }
    const Faults faults = findFaults(*corpus, job);
    std::vector<Damage> found;
    for (const store::Snapshot::Fault &fault : faults)
        found.push_back(
            {fault.error.message(), isRepairable(fault.component, faults, corpus->info().counted)});
    return found;
}

CorpusPtr repair(const QString &path, jobs::Job &job)
{
    Update update(path);
    job.plan({{Tr::tr("Verifying"), 0.2}});
    job.nextStage();
    const Faults faults = findFaults(update.before(), job);

    IndexKinds kinds;
    for (const store::Snapshot::Fault &fault : faults) {
        if (!isRepairable(fault.component, faults, update.info().counted)) {
            throw Error(Error::Kind::Damaged,
                        Tr::tr("%1 This cannot be repaired: build the corpus again from its files.")
                            .arg(fault.error.message()));
        }
        if (const std::optional<IndexKind> kind = indexKindNamed(fault.component))
            kinds.insert(*kind);
    }
    dropDamagedRecords(update, faults);
    using enum Indexer::Lost;
    const Indexer::Lost lost = affects(faults, layout::Vocabulary) ? Vocabulary
                               : affects(faults, layout::Columns)  ? Columns
                                                                   : Nothing;
    if (lost == Vocabulary)
        kinds.merge(update.info().wordIndexes());
    if (lost != Nothing || !kinds.empty()) {
        checkSpace(path, estimateIndexingBytes(update.info(), kinds));
        update.indexer(job).reindex(update.before(), kinds, lost);
    }
    if (const bool lostTables = affects(faults, layout::Attachments);
        lostTables || affects(faults, layout::Fields))
        update.indexer(job).indexFields(update.before().documents(), lostTables
                                                                         ? std::vector<FieldTable>()
                                                                         : fieldTablesOf(update.before()));
    job.throwIfCancelled();
    return update.commit();
}

CorpusPtr setAbout(const QString &path, const About &about)
{
    Update update(path);
    update.info().about = about;
    return update.commit();
}

CorpusPtr attach(const QString &path, const std::string &name, const QByteArray &bytes)
{
    return attach(path, name, [&](const Corpus &) { return bytes; });
}

CorpusPtr attach(const QString &path, const std::string &name,
                 const std::function<QByteArray(const Corpus &)> &make)
{
    Update update(path);
    const QByteArray bytes = make(update.before());
    store::Output &output = update.output(layout::Attachments);
    if (const store::Snapshot &before = update.before().snapshot(); before.has(layout::Attachments))
        output.keepAll(before.components.at(layout::Attachments));
    layout::writeBlob(output, name, bytes);
    return update.commit();
}

QString rename(const QString &path, const QString &title)
{
    const QFileInfo folder(platform::resolvedPath(path));
    QString newPath = folder.dir().filePath(folderNameFor(title));
    About about = readInfo(path).about;
    about.title = title;
    const bool moves = newPath != folder.filePath();
    if (moves)
        store::renameCorpusFolder(path, newPath);
    try {
        setAbout(newPath, about);
    } catch (const Error &) {
        if (moves)
            store::renameCorpusFolder(newPath, folder.filePath());
        throw;
    }
    return newPath;
}

void remove(const QString &path)
{
    store::removeCorpusFolder(path);
}

QString folderNameFor(const QString &title)
{
    // Room is left for the suffix, and for the hidden name that a folder has while it is built.
    constexpr qsizetype MaxNameBytes = 200;
    QString name = title.simplified();
    for (QChar &character : name) {
        if (QStringView(u"/\\:*?\"<>|").contains(character) || character.category() == QChar::Other_Control)
            character = u'-';
    }
    while (name.startsWith(u'.'))
        name.remove(0, 1);
    name.truncate(MaxNameBytes);
    while (name.toUtf8().size() > MaxNameBytes || (!name.isEmpty() && name.back().isHighSurrogate()))
        name.chop(1);
    return (name.isEmpty() ? QStringLiteral("corpus") : name) + CorpusSuffix;
}

} // namespace gramscope::corpus
