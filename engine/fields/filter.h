#pragma once

#include "engine/documents/collection.h"
#include "engine/fields/table.h"

#include <stop_token>

namespace gramscope::fields {

/// Says for each document whether it passes a filter.
///
/// A filter is a list of terms that must all hold, whatever their case: `text` is part of the document's name
/// or of the value of a field, and `field:text` of that field. A leading minus negates a term, and double
/// quotes keep spaces in it.
std::vector<bool> documentsPassing(const QString &filter, const documents::Collection &documents,
                                   const Table &table, const std::stop_token &stop = {});

} // namespace gramscope::fields
