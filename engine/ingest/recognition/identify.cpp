#include "engine/ingest/recognition/identify.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/readers.h"
#include "engine/ingest/recognition/byteformat.h"
#include "engine/ingest/tables/countslayout.h"

namespace gramscope::ingest {

namespace {

/// What a name promises and damage can make unrecognisable.
bool promisesText(std::string_view suffix)
{
    return isOneOf(suffix, "zip gz tgz bz2 xz zst 7z tar pdf docx odt epub xlsx ods");
}

} // namespace

IdentifiedFile::IdentifiedFile(const Entry &entry, Stream &bytes, const Options &options)
    : m_bytes(bytes)
{
    if (const std::optional<Verdict> verdict = byteFormat(entry, bytes.head(HeadBytes), options))
        m_verdict = *verdict;
    else if (m_decoder.emplace(bytes, options.encodingOf(entry.name)).isBinary())
        m_verdict.remark = Tr::tr("It is not text.");
    else
        identifyText(entry, options);

    if (!format())
        bytes.throwIfBroken();
    // Longer text under such a name is taken as it is: browsers unpack downloads and keep their names.
    constexpr std::size_t LongestMagic = 10;
    if (promisesText(suffixOf(entry.plainName))
        && (!format() || (entry.size > 0 && entry.size < LongestMagic)))
        throw BadInput(Tr::tr("It is damaged or encrypted, or is not what its name says."));
}

void IdentifiedFile::identifyText(const Entry &entry, const Options &options)
{
    const std::string_view head = wholeLinesOf(m_text.emplace(*m_decoder));
    const bool readsEverything = options.format == Format::Text;

    m_derived = !readsEverything
                && (isLeipzigExtra(entry.plainName, head)
                    || (isWeb1tExtra(entry.name, entry.plainName)
                        && (contains(head, "gm-") || wholeNumber(trimmed(head)))));
    if (m_derived)
        m_verdict.remark = Tr::tr("It is derived from other files.");
    else
        m_verdict = options.format ? Verdict{options.format} : textFormat(entry, head, options);
}

} // namespace gramscope::ingest
