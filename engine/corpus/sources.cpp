#include "engine/corpus/sources.h"

#include "engine/core/qstrings.h"
#include "engine/corpus/layout.h"
#include "engine/documents/collection.h"
#include "engine/store/snapshot.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace gramscope::corpus {

Source Source::of(const QStringList &inputs, const settings::Settings &settings)
{
    Source source{.settings = settings};
    for (const QString &input : inputs)
        source.inputs << QFileInfo(input).absoluteFilePath();
    return source;
}

Sources sourcesOf(const Corpus &corpus)
{
    const std::uint64_t all = corpus.info().documents;
    Sources sources;
    std::uint64_t documents = 0;
    for (const QJsonValue json :
         QJsonDocument::fromJson(corpus.attachment(layout::SourcesAttachment)).array()) {
        Source &source =
            sources.emplace_back(Source{json[u"inputs"].toVariant().toStringList(),
                                        settings::Settings::fromJson(json[u"settings"].toObject()),
                                        std::min(std::uint64_t(json[u"documents"].toInteger()), all + 1)});
        for (const QJsonValue removed : json[u"removed"].toArray())
            source.removed.emplace(removed[0].toString().toStdString(), removed[1].toInt());
        documents += source.documents;
    }
    return !sources.empty() && documents == all ? sources : Sources{{.documents = all}};
}

QStringList inputsOf(const Sources &sources)
{
    QStringList all;
    for (const Source &source : sources) {
        if (source.inputs.isEmpty())
            return {};
        all += source.inputs;
    }
    std::ranges::transform(all, all.begin(), QDir::cleanPath);
    all.removeDuplicates();
    return all;
}

void noteRemoved(Sources &sources, const documents::Collection &collection,
                 std::span<const DocumentId> documents)
{
    std::set<std::string_view> names;
    for (const DocumentId document : documents)
        names.insert(collection.name(document));
    std::uint32_t id = 0;
    for (Source &source : sources) {
        std::map<std::string_view, std::uint32_t> seen;
        for (const std::uint64_t end = id + source.documents; id < end; ++id) {
            const std::string_view name = collection.name(DocumentId(id));
            if (!names.contains(name))
                continue;
            Source::Document document{name, seen[name]++};
            while (source.removed.contains(document))
                document.second = seen[name]++;
            if (std::ranges::binary_search(documents, DocumentId(id))) {
                source.removed.insert(std::move(document));
                --source.documents;
            }
        }
    }
    std::erase_if(sources, [](const Source &source) { return source.documents == 0; });
}

void writeSources(const Sources &sources, store::Output &attachments, const Corpus *before)
{
    QJsonArray json;
    for (const Source &source : sources) {
        QJsonArray removed;
        for (const auto &[name, namesakes] : source.removed)
            removed.append(QJsonArray{toQString(name), qint64(namesakes)});
        json.append(QJsonObject{{u"inputs"_s, QJsonArray::fromStringList(source.inputs)},
                                {u"settings"_s, source.settings.toJson()},
                                {u"documents"_s, qint64(source.documents)},
                                {u"removed"_s, removed}});
    }
    if (before && before->snapshot().has(layout::Attachments))
        attachments.keepAll(before->snapshot().files(layout::Attachments));
    layout::writeBlob(attachments, layout::SourcesAttachment,
                      QJsonDocument(json).toJson(QJsonDocument::Compact));
}

} // namespace gramscope::corpus
