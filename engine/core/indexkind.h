#pragma once

#include <QString>

#include <array>
#include <optional>
#include <set>

namespace gramscope {

enum class IndexKind { Substring, Lexicon, Ngram, Phrase, Cql };

using IndexKinds = std::set<IndexKind>;

inline constexpr std::array AllIndexKinds{IndexKind::Substring, IndexKind::Lexicon, IndexKind::Ngram,
                                          IndexKind::Phrase, IndexKind::Cql};

/// The name in commands, settings and manifests, such as "ngram".
QString indexName(IndexKind kind);
std::optional<IndexKind> indexKindNamed(const QString &name);

/// Throws Error::Kind::Usage, with the valid names.
IndexKind parseIndexKind(const QString &name);

/// The translated name in the window, such as "N-grams".
QString indexTitle(IndexKind kind);

} // namespace gramscope
