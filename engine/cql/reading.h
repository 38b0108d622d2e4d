#pragma once

#include "engine/cql/syntax.h"

#include <QString>

namespace gramscope::cql {

/// What a query asks for, as a translated sentence.
QString inWords(const Syntax &syntax);

} // namespace gramscope::cql
