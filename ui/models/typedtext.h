#pragma once

#include "engine/query/query.h"

namespace gramscope::ui {

/// Whether it is only words, perhaps with bars between them, and no pattern.
bool isPlainWords(const QString &text);

/// What to put in another pane's box to ask the same there, if that makes sense.
std::optional<QString> carriedText(const query::Query &from, const query::Kind *to);

} // namespace gramscope::ui
