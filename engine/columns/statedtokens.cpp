#include "engine/columns/statedtokens.h"

#include "engine/text/normaliser.h"
#include "engine/text/utf8.h"

#include <bitset>

namespace gramscope::columns {

StatedTokens::StatedTokens(const store::Output &output)
    : m_output(output)
    , m_records(output)
{
    attributeNamed(WordAttribute, 0);
}

/// Tokens mostly name their attributes in one order.
std::optional<std::size_t> StatedTokens::attributeNamed(std::string_view name, std::size_t likely)
{
    if (likely < m_attributes.size() && m_attributes[likely].name == name)
        return likely;
    const auto found =
        std::size_t(std::ranges::find(m_attributes, name, &NamedColumn::name) - m_attributes.begin());
    if (found == MaxAttributes || name.empty() || name.find('\0') != name.npos)
        return std::nullopt;
    if (found == m_attributes.size())
        m_attributes.push_back({std::string(name), ColumnBuilder(m_output)});
    return found;
}

bool StatedTokens::add(const Match &place, std::span<const Annotation> annotation)
{
    if (place.length > 0)
        m_last = place;
    else if (m_last.length == 0 || m_last.document != place.document)
        return true;
    for (const std::uint64_t part :
         {std::uint64_t(number(m_last.document)), number(m_last.offset), std::uint64_t(m_last.length)})
        m_records.addVarint(part);

    bool isWhole = m_last.length <= MaxValueBytes;
    std::bitset<MaxAttributes> hasValue;
    std::string normalised;
    std::size_t likely = 1;
    for (auto [name, value] : annotation) {
        const std::optional<std::size_t> attribute = attributeNamed(name, likely);
        isWhole &= value.empty() || (attribute && value.size() <= MaxValueBytes);
        likely = attribute.value_or(0) + 1;
        if (!attribute || value.empty() || hasValue[*attribute])
            continue;
        hasValue.set(*attribute);
        value = value.substr(0, text::characterStart(value, std::min(value.size(), MaxValueBytes)));
        if (!text::isAscii(value))
            value = normalised = text::normalise(value);
        m_records.addVarint(*attribute + 1);
        m_records.addVarint(m_attributes[*attribute].column.intern(value));
    }
    m_records.addVarint(0);
    return isWhole;
}

void StatedTokens::addAll(const AnnotatedTokens &stored, const documents::Collection &documents,
                          std::span<const DocumentId> removed, const jobs::Job &job)
{
    std::vector<Annotation> annotation(stored.attributes.size());
    DocumentId document{};
    std::size_t removedBefore = 0;
    Extent last;
    Extents::Block room;
    for (std::uint64_t token = 0; token < stored.isStated.size();) {
        job.throwIfCancelled();
        const std::span<const Extent> block = stored.extents.decode(token / layout::ExtentBlock, room);
        expectIntact(block.size() == std::min<std::uint64_t>(room.size(), stored.isStated.size() - token));
        for (const Extent extent : block) {
            expectIntact(extent == last || (last.end <= extent.begin && extent.begin < extent.end));
            last = extent;
            while (documents.start(DocumentId(number(document) + 1)) <= extent.begin)
                document = DocumentId(number(document) + 1);
            while (removedBefore < removed.size() && removed[removedBefore] < document)
                ++removedBefore;
            const bool isRemoved = removedBefore < removed.size() && removed[removedBefore] == document;
            if (stored.isStated[token] && !isRemoved) {
                std::ranges::transform(
                    stored.attributes, annotation.begin(), [&](const Attribute &attribute) {
                        return Annotation{attribute.name(), attribute.text(attribute.valueAt(token))};
                    });
                Match place = matchOf(documents, document, extent);
                place.document = DocumentId(number(document) - removedBefore);
                add(place, annotation);
            }
            ++token;
        }
    }
}

} // namespace gramscope::columns
