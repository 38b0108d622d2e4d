#pragma once

#include "engine/core/documentchoice.h"
#include "engine/core/error.h"
#include "engine/documents/collection.h"
#include "engine/fields/table.h"

#include <QMap>

#include <stop_token>

namespace gramscope::fields {

/// Filters by their names.
using SavedFilters = QMap<QString, QString>;

// What a filter may ask of any document, unless it has a field of that name.
inline constexpr QLatin1StringView NameField("name");
inline constexpr QLatin1StringView NumberField("#"); ///< Its place in the corpus, from 1.

/// A filter is a list of terms that must all hold; docs/comparing.md has the language. An unknown field or
/// saved filter throws Error::Kind::Usage, with the known ones.
DocumentChoice documentsPassing(const QString &filter, const documents::Collection &documents,
                                const Table &table, const SavedFilters &saved = {},
                                const std::stop_token &stop = {});

/// Error::Kind::Usage, with the fields that there are.
Error unknownFieldError(const QString &name, const Table &table);

} // namespace gramscope::fields
