#include "engine/fields/gathering.h"

#include "engine/documents/metadata.h"
#include "engine/succinct/vectorsort.h"
#include "engine/text/normaliser.h"
#include "engine/text/utf8.h"
#include "engine/vocabulary/spellingtable.h"

#include <map>

namespace gramscope::fields {

RowFinder::RowFinder(const FieldTable &table)
    : m_table(&table)
{
    for (std::size_t row = 1; row < table.size(); ++row) {
        if (const std::string &name = table[row].front(); !name.empty())
            m_rows[name] = row;
    }
}

std::optional<std::size_t> RowFinder::rowOf(std::string_view name, const Origin &origin) const
{
    const std::string_view path = origin.file.empty() ? name : origin.file;
    const std::string_view own = path.substr(path.rfind('/') + 1);
    const std::string inSource = std::string(origin.source).append("/").append(name);
    const std::string inFolder = std::string(origin.folder).append("/").append(own);
    for (const std::string_view key : std::array<std::string_view, 6>{inSource, name, path, inFolder, own,
                                                                      own.substr(0, own.rfind('.'))}) {
        if (const auto found = text::isAscii(key) ? m_rows.find(key) : m_rows.find(text::normalise(key));
            found != m_rows.end())
            return found->second;
    }
    return std::nullopt;
}

Fields gatherFields(const documents::Collection &documents, DocumentId document,
                    std::span<const RowFinder> tables)
{
    Fields fields = documents::fieldsOf(documents.metadata(document));
    std::erase_if(fields, [](const Field &field) { return field.value.empty() || field.name.empty(); });
    const auto named = [&](std::string_view name) {
        return std::ranges::find_if(fields, [&](const Field &field) {
            return std::ranges::equal(field.name, name, {}, text::asciiLower, text::asciiLower);
        });
    };
    const Origin origin = documents.origin(document);
    for (const auto &[name, value] :
         {std::pair(SourceField, origin.source), std::pair(FolderField, origin.folder)}) {
        if (!value.empty() && named(name) == fields.end())
            fields.push_back(
                {std::string(name), text::isAscii(value) ? std::string(value) : text::normalise(value)});
    }
    for (const RowFinder &finder : tables) {
        const FieldTable &table = finder.table();
        const std::optional<std::size_t> row = finder.rowOf(documents.name(document), origin);
        for (std::size_t column = 1; row && column < table.front().size(); ++column) {
            if (table[*row][column].empty())
                continue;
            if (const auto old = named(table.front()[column]); old != fields.end())
                *old = {old->name, table[*row][column]};
            else
                fields.push_back({table.front()[column], table[*row][column]});
        }
    }
    return fields;
}

std::vector<std::pair<DocumentId, std::string>> distinctionsOf(const documents::Collection &documents,
                                                               const jobs::Job &job)
{
    // A hash of its name above each document's number.
    std::vector<std::uint64_t> keys(documents.count());
    for (std::uint32_t document = 0; document < documents.count(); ++document)
        keys[document] = vocabulary::hashWord(documents.name(DocumentId(document))) << 32 | document;
    succinct::vectorSort(keys);

    std::vector<std::pair<DocumentId, std::string>> distinctions;
    for (std::size_t first = 0, end = 0; first < keys.size(); first = end) {
        job.throwIfCancelled();
        while (end < keys.size() && keys[end] >> 32 == keys[first] >> 32)
            ++end;
        std::map<std::string_view, std::vector<DocumentId>> byName;
        for (std::size_t at = first; at < end && end - first > 1; ++at)
            byName[documents.name(DocumentId(keys[at]))].push_back(DocumentId(keys[at]));
        for (const auto &[name, namesakes] : byName) {
            std::map<std::string_view, int> perSource;
            for (const DocumentId document : namesakes)
                ++perSource[documents.origin(document).source];
            const bool bySource = perSource.size() == namesakes.size() && !perSource.contains({});
            for (std::size_t at = 0; at < namesakes.size() && namesakes.size() > 1; ++at) {
                distinctions.emplace_back(namesakes[at],
                                          bySource ? std::string(documents.origin(namesakes[at]).source)
                                                   : std::to_string(at + 1));
            }
        }
    }
    std::ranges::sort(distinctions);
    return distinctions;
}

} // namespace gramscope::fields
