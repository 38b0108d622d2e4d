#include "ui/models/resultrow.h"

#include "engine/corpus/metadata.h"
#include "ui/common/format.h"

namespace gramscope::ui {

ResultCell ResultCell::ofText(const QString &text)
{
    return {.text = text, .value = text};
}

ResultCell ResultCell::ofDocument(const corpus::Corpus &corpus, DocumentId document)
{
    return {.text = corpus::shortLabelOf(corpus, document), .value = corpus::labelOf(corpus, document)};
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
