#pragma once

#include "engine/analysis/line.h"
#include "engine/core/structure.h"

/// Annotation beside the text that it is of.
namespace gramscope::analysis {

/// The value of the token at some UTF-16 units of a text. Tokens that share their text have + between theirs.
struct Gloss
{
    qsizetype start = 0;
    qsizetype length = 0;
    QString value;
};

/// Those of the text before the hit, of the hit and of the text after it, as makeLine() gives them.
std::array<std::vector<Gloss>, 3> glossesOf(const corpus::Corpus &corpus, const Match &hit, int context,
                                            std::string_view attribute);

/// For each token that stands at a byte, its attributes that have a value, as names and values.
std::vector<Fields> annotationAt(const corpus::Corpus &corpus, DocumentId document, ByteOffset offset);

} // namespace gramscope::analysis
