#include "ui/models/resultrow.h"

#include "engine/core/qstrings.h"
#include "engine/corpus/metadata.h"
#include "engine/documents/collection.h"
#include "ui/common/format.h"

namespace gramscope::ui {

ResultCell ResultCell::ofText(const QString &text)
{
    return {.text = text, .value = text};
}

ResultCell ResultCell::ofDocument(const corpus::Corpus &corpus, DocumentId document)
{
    const std::string_view name = corpus.documents().name(document);
    const auto [start, end] = corpus.sharedInNames();
    const QString label = corpus::labelOf(corpus, document);
    return {.text =
                toQString(name.substr(start, name.size() - start - end)) + label.mid(toQString(name).size()),
            .value = label};
}

ResultCell ResultCell::ofCount(std::uint64_t count, double bar)
{
    return {.text = formatCount(count), .value = count, .bar = bar};
}

ResultCell ResultCell::ofDecimal(double value, int decimals, double bar)
{
    return {.text = formatDecimal(value, decimals), .value = value, .bar = bar};
}

} // namespace gramscope::ui
