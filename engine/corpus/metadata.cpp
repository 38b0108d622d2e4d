#include "engine/corpus/metadata.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/corpus/layout.h"
#include "engine/corpus/maintenance.h"
#include "engine/corpus/update.h"
#include "engine/fields/gathering.h"
#include "engine/ingest/fieldtable.h"
#include "engine/store/snapshot.h"
#include "engine/succinct/varint.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace gramscope::corpus {

namespace {

/// Counts things, and keeps the first few names.
struct Examples
{
    void add(std::string_view name)
    {
        if (count++ < 5)
            names << toQString(name);
    }

    QString listed() const
    {
        return names.join(u", ") + (count > names.size() ? QStringLiteral(", …") : QString());
    }

    int count = 0;
    QStringList names;
};

} // namespace

BuildResult setFields(const QString &path, const QString &tablePath, jobs::Job &job)
{
    Update update(path);
    const Corpus &before = update.before();
    if (before.info().counted)
        throw noTextError();
    if (!before.info().hasColumns())
        throw Error::needingUpgrade(Tr::tr("This corpus does not store its fields. Upgrade the corpus."));
    update.verify(layout::Text, job);

    std::vector<ingest::Note> notes;
    FieldTable table = ingest::readFieldTable(tablePath, notes, job);
    noteFit(table, tablePath, before.documents(), notes, job);
    std::vector<FieldTable> tables = fieldTablesOf(before);
    std::erase(tables, table);
    tables.push_back(std::move(table));

    store::Output &attachments = update.output(layout::Attachments);
    if (before.snapshot().has(layout::Attachments))
        attachments.keepAll(before.snapshot().files(layout::Attachments));
    writeFieldTables(tables, attachments);
    std::vector<ingest::Note> report = before.report();
    report.insert(report.end(), notes.begin(), notes.end());
    layout::writeReport(update.output(layout::Report), report);
    update.indexer(job).indexFields(before.documents(), tables);
    job.throwIfCancelled();
    return {update.commit(), std::move(notes)};
}

std::vector<FieldTable> fieldTablesOf(const Corpus &corpus)
{
    const QByteArray bytes = corpus.attachment(layout::TablesAttachment);
    const char *at = bytes.data();
    const char *const end = at + bytes.size();
    const auto takeSize = [&] {
        const std::uint64_t size = succinct::readVarint(at, end);
        expectIntact(size <= std::uint64_t(end - at));
        return size;
    };
    std::vector<FieldTable> tables;
    while (at != end) {
        const std::uint64_t rows = takeSize();
        const std::uint64_t columns = takeSize();
        expectIntact(rows > 0 && columns > 0 && rows <= std::uint64_t(end - at) / columns);
        for (std::vector<std::string> &row : tables.emplace_back(rows)) {
            while (row.size() < columns) {
                const std::uint64_t size = takeSize();
                row.emplace_back(at, size);
                at += size;
            }
        }
    }
    return tables;
}

void writeFieldTables(std::span<const FieldTable> tables, store::Output &attachments)
{
    std::string bytes;
    for (const FieldTable &table : tables) {
        succinct::appendVarint(bytes, table.size());
        succinct::appendVarint(bytes, table.front().size());
        for (const std::vector<std::string> &row : table) {
            for (const std::string &cell : row) {
                succinct::appendVarint(bytes, cell.size());
                bytes += cell;
            }
        }
    }
    layout::writeBlob(attachments, layout::TablesAttachment, bytes);
}

void noteFit(const FieldTable &table, const QString &tablePath, const documents::Collection &documents,
             std::vector<ingest::Note> &notes, const jobs::Job &job)
{
    const fields::RowFinder finder(table);
    std::vector<bool> isUsed(table.size());
    Examples rowless;
    for (std::uint32_t id = 0; id < documents.count(); ++id) {
        job.throwIfCancelled();
        const auto document = DocumentId(id);
        if (const std::optional<std::size_t> row =
                finder.rowOf(documents.name(document), documents.origin(document)))
            isUsed[*row] = true;
        else
            rowless.add(documents.name(document));
    }
    Examples unused;
    for (std::size_t row = 1; row < table.size(); ++row) {
        if (!isUsed[row])
            unused.add(table[row].front());
    }
    if (std::uint32_t(rowless.count) == documents.count()) {
        throw Error(Error::Kind::Input,
                    Tr::tr("No row of %1 names a document. Its first column has %2; the documents are %3.")
                        .arg(tablePath, unused.listed(), rowless.listed()));
    }
    const auto note = [&](const Examples &examples, const QString &reason) {
        if (examples.count > 0)
            notes.push_back({ingest::Note::Kind::Doubtful, QFileInfo(tablePath).fileName(),
                             reason.arg(examples.listed())});
    };
    note(unused,
         Tr::tr("%Ln row(s) name no document, or one that another row names: %1", nullptr, unused.count));
    note(rowless, Tr::tr("%Ln document(s) have no row: %1", nullptr, rowless.count));
}

fields::SavedFilters savedSubcorpora(const Corpus &corpus)
{
    fields::SavedFilters saved;
    const QJsonObject json =
        QJsonDocument::fromJson(corpus.attachment(layout::SubcorporaAttachment)).object();
    for (auto entry = json.begin(); entry != json.end(); ++entry)
        saved[entry.key()] = entry.value().toString();
    return saved;
}

CorpusPtr saveSubcorpus(const QString &path, const QString &name, const QString &filter, const jobs::Job &job)
{
    const QString key = name.simplified().normalized(QString::NormalizationForm_C);
    if (key.isEmpty())
        throw Error(Error::Kind::Usage, Tr::tr("A subcorpus needs a name."));
    return attach(path, layout::SubcorporaAttachment, [&](const Corpus &corpus) {
        if (corpus.info().counted)
            throw noTextError();
        fields::SavedFilters saved = savedSubcorpora(corpus);
        saved.removeIf([&](fields::SavedFilters::iterator entry) {
            return entry.key().compare(key, Qt::CaseInsensitive) == 0;
        });
        if (!filter.trimmed().isEmpty()) {
            saved[key] = filter.trimmed();
            fields::documentsPassing(filter, corpus.documents(), corpus.fields(job), saved, job.stopToken());
        }
        QJsonObject json;
        for (const auto &[each, itsFilter] : saved.asKeyValueRange())
            json[each] = itsFilter;
        return QJsonDocument(json).toJson(QJsonDocument::Compact);
    });
}

QString labelOf(const Corpus &corpus, DocumentId document)
{
    QString label = toQString(corpus.documents().name(document));
    // Format 1 would have to make its fields first, and damaged ones must not stop a search.
    try {
        if (const std::string_view distinction =
                corpus.info().hasColumns() ? corpus.fields(jobs::Job()).distinctionOf(document) : "";
            !distinction.empty())
            label += QStringLiteral(" (%1)").arg(toQString(distinction));
    } catch (const Error &error) {
        if (error.kind() != Error::Kind::Damaged)
            throw;
    }
    return label;
}

QString shortLabelOf(const Corpus &corpus, DocumentId document)
{
    const std::string_view name = corpus.documents().name(document);
    const auto [start, end] = corpus.sharedInNames();
    return toQString(name.substr(start, name.size() - start - end))
           + labelOf(corpus, document).mid(toQString(name).size());
}

} // namespace gramscope::corpus
