#pragma once

#include "engine/ingest/base/stream.h"

namespace gramscope::ingest {

struct RtfToken
{
    enum class Kind { Open, Close, Control, Bytes };

    Kind kind;
    std::string text; ///< A control word or symbol without its backslash, or bytes in some code page.
    std::optional<int> parameter;
};

/// Absent at the end. Line breaks and the data of \bin are passed over, and escaped bytes are bytes.
std::optional<RtfToken> takeRtfToken(Stream &bytes);

} // namespace gramscope::ingest
