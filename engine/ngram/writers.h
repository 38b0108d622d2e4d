#pragma once

#include "engine/ngram/counting.h"

/// Each writes one file of the index, and advances the job by `units`.
namespace gramscope::ngram {

Table writeTable(Tally tally, const Workspace &workspace, std::uint64_t units);

/// `order` is a number among wordOrders().
void writeTrie(const Table &table, std::size_t order, unsigned blockBits, const Workspace &workspace,
               std::uint64_t units);

} // namespace gramscope::ngram
