#pragma once

#include "ui/models/rowsource.h"

namespace gramscope::ui {

/// What a user asks of any table, beyond what its source gives.
struct TableChoice
{
    friend bool operator==(const TableChoice &, const TableChoice &) = default;

    RowOrder order;
    QStringList fields; ///< Of the documents, as further columns of rows that have one.
};

/// The key of a field's column.
QString keyOfField(const QString &field);

/// Only then can fields be added.
bool hasDocuments(const std::vector<ResultColumn> &columns);

/// Whether arrange() would change anything.
bool needsArranging(const RowSource &source, const TableChoice &choice);

/// Empty cells come last, and ties stay in their order.
Result arrange(const Result &plain, const corpus::CorpusPtr &corpus, const TableChoice &choice,
               jobs::Job &job);

} // namespace gramscope::ui
