#pragma once

#include "engine/ingest/pdf/extraction.h"

// From what a page shows to what was written.

namespace gramscope::ingest::pdf {

/// A line that was seen from left to right, in the order of writing. Ligatures, and the forms that letters
/// take by their place or in vertical text, become the plain letters.
QString asWritten(const QString &seen);

/// The one glyph for lam and alef is mapped to them in the order of writing, among letters that are in the
/// order of seeing. This turns those pairs round, for all words of a page.
void turnLamAlef(Words &words);

/// Whether most of its letters are of a script that runs from right to left.
bool runsLeftwards(QStringView text);

/// Whether Chinese or Japanese ends the one and starts the other, so that no space belongs between them.
bool joinWithoutSpace(QStringView before, QStringView after);

/// Whether its last mark, short of closing quotes and brackets, is a full stop or the like.
bool endsSentence(QStringView text);

} // namespace gramscope::ingest::pdf
