#pragma once

#include "engine/ingest/markup/vocabulary.h"

namespace gramscope::ingest {

/// Writes the text of XML by the roles of its elements, and sets its fields. Never loads an external entity.
/// Throws BadInput where the XML is malformed or passes a limit.
void extractXml(Stream &text, Vocabulary &vocabulary, Prose &prose, Reading &reading);

/// Sets the fields alone.
void extractFields(Stream &text, const FieldPaths &paths, Prose &prose, Reading &reading);

} // namespace gramscope::ingest
