#pragma once

#include "engine/ingest/markup/fieldfinder.h"
#include "engine/ingest/markup/package.h"

// What the readers of DOCX, ODT and EPUB share.

namespace gramscope::ingest {

bool isDocx(const Package &package);
bool isOdt(const Package &package);
bool isEpub(const Package &package);

void extractDocx(const Package &package, Prose &prose, Reading &reading);
void extractOdt(const Package &package, Prose &prose, Reading &reading);
void extractEpub(const Package &package, Prose &prose, Reading &reading);

/// Like Package::decode(), but a fault becomes a note, so that the other parts are still read.
void readPart(const Package &package, const std::string &name, Reading &reading,
              const std::function<void(Stream &)> &read);
/// Sets the fields that a part holds, if there is such a part.
void readFieldsOfPart(const Package &package, const std::string &name, const FieldPaths &paths, Prose &prose,
                      Reading &reading);

void noteEmbeddedObjects(Reading &reading);

} // namespace gramscope::ingest
