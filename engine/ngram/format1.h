#pragma once

#include "engine/ngram/trie.h"

#include <memory>

/// The tries of format 1, which spell out each leaf's rank; docs/ngram-index.md explains them.
namespace gramscope::ngram::format1 {

/// Null if the file is of a later format. It must outlive the trie.
std::unique_ptr<const Trie> openTrie(const store::MappedFile &file, const Table &table,
                                     const WordOrder &order, unsigned blockBits);

/// The file and the output must outlive it.
std::unique_ptr<TrieWriter> trieWriter(store::FileWriter &file, const store::Output &output,
                                       std::uint64_t leaves, std::size_t depth, unsigned blockBits);

} // namespace gramscope::ngram::format1
