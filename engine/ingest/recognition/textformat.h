#pragma once

#include "engine/ingest/containers/containers.h"

namespace gramscope::ingest {

struct Verdict
{
    std::optional<Format> format; ///< Absent if the file is to be left out.
    QString remark; ///< For the report; often empty.
};

/// The content of such files may look like anything, and is still to be searched as it stands.
bool isSourceCode(std::string_view suffix);

/// Tells the format of a file from its name and the start of its decoded text.
Verdict textFormat(const Entry &entry, std::string_view head, const Options &options);

} // namespace gramscope::ingest
