#include "engine/ingest/lines/conllucomments.h"

#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

namespace {

/// The name of the field, if the key itself shows that it describes the document.
std::optional<std::string_view> documentKey(std::string_view key)
{
    for (const std::string_view prefix : {"meta::", "newdoc ", "newdoc_", "doc_", "doc."}) {
        if (key.starts_with(prefix))
            return key.substr(prefix.size());
    }
    return isOneOf(key, "title author date year") ? std::optional(key) : std::nullopt;
}

} // namespace

void ConlluComments::take(std::string_view comment)
{
    constexpr std::size_t MostFields = 1000;
    comment = comment.substr(1);
    const std::string_view key = trimmed(takeUntil(comment, '='));
    const std::string value(trimmed(comment));
    if (key == "newdoc" || key == "newdoc id" || key == "newdoc_id") {
        m_document = value;
    } else if (key.starts_with("newpar")) {
        m_startsParagraph |= !key.starts_with("newpar_") || key == "newpar_id";
    } else if (key.starts_with("sent_") || key == "text" || key.starts_with("text_")) {
        m_sawSentenceComment = true;
    } else if (value.empty() || m_likelyFields.size() == MostFields) {
        return;
    } else if (const std::optional<std::string_view> name = documentKey(key)) {
        m_likelyFields.push_back(m_certainFields.emplace_back(Field{std::string(*name), value}));
    } else if (!m_sawSentenceComment && !key.empty() && !key.starts_with("global.")) {
        m_likelyFields.push_back({std::string(key), value});
    }
}

} // namespace gramscope::ingest
