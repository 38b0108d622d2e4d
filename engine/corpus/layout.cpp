#include "engine/corpus/layout.h"

#include "engine/core/error.h"
#include "engine/jobs/job.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace Qt::StringLiterals;

namespace gramscope::corpus::layout {

namespace {

constexpr std::string_view BlobSection = "bytes";
constexpr std::string_view NotesFile = "notes";

} // namespace

QJsonObject detailsOf(const Info &info)
{
    QJsonObject details{{u"title"_s, info.about.title},
                        {u"description"_s, info.about.description},
                        {u"licence"_s, info.about.licence},
                        {u"counted"_s, info.counted},
                        {u"documents"_s, qint64(info.documents)},
                        {u"words"_s, qint64(info.words)},
                        {u"distinct_words"_s, qint64(info.distinctWords)},
                        {u"settings"_s, info.settings.toJson()}};
    if (info.format >= 2) {
        details[u"tokens"] = qint64(info.tokens);
        details[u"sentences"] = qint64(info.sentences);
        details[u"attributes"] = QJsonArray::fromStringList(info.attributes);
        details[u"icu"] = QString::fromStdString(info.edition.icu);
        details[u"text_rules"] = info.edition.rules;
    }
    return details;
}

Info infoOf(const store::Manifest &manifest)
{
    const QJsonObject &details = manifest.details;
    Info info{.format = manifest.format,
              .about = {details[u"title"].toString(), details[u"description"].toString(),
                        details[u"licence"].toString()},
              .counted = details[u"counted"].toBool(),
              .documents = std::uint64_t(details[u"documents"].toInteger()),
              .words = std::uint64_t(details[u"words"].toInteger()),
              .distinctWords = std::uint64_t(details[u"distinct_words"].toInteger()),
              .tokens = std::uint64_t(details[u"tokens"].toInteger()),
              .sentences = std::uint64_t(details[u"sentences"].toInteger()),
              .attributes = details[u"attributes"].toVariant().toStringList(),
              .edition = {details[u"icu"].toString().toStdString(), details[u"text_rules"].toInt(1)}};
    try {
        info.settings = settings::Settings::fromJson(details[u"settings"].toObject());
    } catch (const Error &error) {
        throw Error(Error::Kind::Damaged, error.message());
    }

    for (const auto &[component, entries] : manifest.components) {
        std::uint64_t bytes = 0;
        for (const auto &[name, entry] : entries)
            bytes += entry.size;
        info.totalBytes += bytes;
        if (component == Text) {
            info.textBytes = bytes;
        } else if (component == Vocabulary) {
            info.vocabularyBytes = bytes;
        } else if (component == Columns || component == Annotation || component == Fields) {
            info.columnBytes += bytes;
        } else if (const std::optional<IndexKind> kind = indexKindNamed(component)) {
            info.indexes.insert(*kind);
            info.indexBytes[*kind] = bytes;
        }
    }
    return info;
}

void writeBlob(store::Output &output, const std::string &name, QByteArrayView bytes)
{
    store::FileWriter file = output.create(name);
    file.writeSection(BlobSection, bytes);
    file.finish();
}

QByteArray readBlob(const store::MappedFile &file)
{
    jobs::Job job;
    file.verify(job);
    return QByteArrayView(file.bytes(BlobSection)).toByteArray();
}

void writeReport(store::Output &output, const std::vector<ingest::Note> &notes)
{
    QByteArray lines;
    for (const ingest::Note &note : notes) {
        const QJsonObject json{
            {u"kind"_s, noteKindName(note.kind)}, {u"file"_s, note.file}, {u"reason"_s, note.reason}};
        lines += QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
    }
    writeBlob(output, std::string(NotesFile), lines);
}

std::vector<ingest::Note> readReport(const store::FileSet &files)
{
    using Kind = ingest::Note::Kind;
    std::vector<ingest::Note> notes;
    for (const QByteArray &line : readBlob(files[NotesFile]).split('\n')) {
        if (line.isEmpty())
            continue;
        const QJsonDocument json = QJsonDocument::fromJson(line);
        Kind kind = Kind::Skipped;
        while (kind != Kind::Damaged && noteKindName(kind) != json[u"kind"].toString())
            kind = Kind(int(kind) + 1);
        notes.push_back({kind, json[u"file"].toString(), json[u"reason"].toString()});
    }
    return notes;
}

} // namespace gramscope::corpus::layout
