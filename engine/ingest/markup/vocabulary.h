#pragma once

#include "engine/ingest/markup/fieldfinder.h"
#include "engine/ingest/markup/flow.h"

#include <memory>

namespace gramscope::ingest {

/// Knows what the elements of one kind of XML mean. It serves one file, and is not told of hidden elements or
/// of MathML.
class Vocabulary
{
public:
    Vocabulary() = default;
    virtual ~Vocabulary() = default;
    Q_DISABLE_COPY_MOVE(Vocabulary)

    /// Gives the element's role. It may write what the attributes state.
    virtual Role enter(const XmlElement &element, Flow &flow) = 0;
    /// Due for each element that was given a role that does not hide it, before that role ends.
    virtual void leave(std::string_view /*name*/, Flow &) { }
    /// Whether these characters of an element are to be written now.
    virtual bool admits(std::string_view /*name*/, std::string_view /*characters*/) { return true; }
    virtual FieldPaths fieldPaths() const { return {}; }
};

/// `wordsHoldSpaces`: as in the BNC, where "do" touches "n't".
std::unique_ptr<Vocabulary> makeTeiVocabulary(bool wordsHoldSpaces);
/// For XML of no known kind, which often borrows the names of TEI or HTML.
std::unique_ptr<Vocabulary> makeGeneralVocabulary(bool wordsHoldSpaces);
std::unique_ptr<Vocabulary> makeJatsVocabulary();
std::unique_ptr<Vocabulary> makeDocBookVocabulary();
std::unique_ptr<Vocabulary> makeAltoVocabulary(Reading &reading);
std::unique_ptr<Vocabulary> makeFoliaVocabulary();
std::unique_ptr<Vocabulary> makePageVocabulary();

} // namespace gramscope::ingest
