#pragma once

#include "engine/query/kind.h"

/// The kinds of query. A new one is a file of this folder and a line in each half of this list.
namespace gramscope::kinds {

extern const query::Kind *const Substring;
extern const query::Kind *const Lexicon;
extern const query::Kind *const Ngram;
extern const query::Kind *const Phrase;
extern const query::Kind *const Cql;

/// In the order of the panes and the commands.
inline std::vector<const query::Kind *> all()
{
    return {Substring, Lexicon, Ngram, Phrase, Cql};
}

/// Null if there is none.
const query::Kind *named(const QString &name);
/// Throws Error::Kind::Usage, with the valid names.
const query::Kind *parse(const QString &name);

/// The first kind that this index answers.
const query::Kind *searching(IndexKind index);

} // namespace gramscope::kinds
