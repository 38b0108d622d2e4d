#include "engine/ingest/lines/readers.h"
#include "engine/ingest/reading/prose.h"

namespace gramscope::ingest {

void readText(Stream &text, Reading &reading)
{
    writeProse(reading, [&](Prose &prose) {
        for (std::string_view piece; !(piece = text.pull()).empty();)
            prose.write(piece);
    });
}

} // namespace gramscope::ingest
