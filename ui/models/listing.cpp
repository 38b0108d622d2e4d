#include "ui/models/listing.h"

#include "engine/kinds/kinds.h"
#include "ui/models/ngramrows.h"
#include "ui/models/phraserows.h"
#include "ui/models/wordrows.h"

namespace gramscope::ui {

std::optional<Listing> listingOf(const query::Kind *kind)
{
    const std::map<const query::Kind *, Listing (*)()> makers{
        {kinds::Lexicon, wordListing}, {kinds::Ngram, ngramListing}, {kinds::Phrase, documentListing}};
    return makers.contains(kind) ? std::optional(makers.at(kind)()) : std::nullopt;
}

} // namespace gramscope::ui
