#include "engine/tuning/query.h"

namespace gramscope::tuning {

const std::string &textOf(const Query &query)
{
    return std::visit(
        [](const auto &typed) -> const std::string & {
            if constexpr (requires { typed.pattern; })
                return typed.pattern;
            else
                return typed.text;
        },
        query);
}

Query makeQuery(IndexKind kind, const std::string &text)
{
    switch (kind) {
    case IndexKind::Substring:
        return substring::Query{text};
    case IndexKind::Lexicon:
        return lexicon::Query{text};
    case IndexKind::Ngram:
        return ngram::Query{text};
    case IndexKind::Phrase:
        return phrase::Query{text};
    }
    Q_UNREACHABLE();
}

} // namespace gramscope::tuning
