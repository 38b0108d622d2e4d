#include "engine/ingest/prose.h"
#include "engine/ingest/readers/readers.h"

namespace gramscope::ingest {

void readText(Stream &text, Reading &reading)
{
    writeProse(reading, [&](Prose &prose) {
        for (std::string_view piece; !(piece = text.pull()).empty();)
            prose.write(piece);
    });
}

} // namespace gramscope::ingest
