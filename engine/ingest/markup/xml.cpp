#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/readers.h"
#include "engine/ingest/markup/xmlextractor.h"

namespace gramscope::ingest {

namespace {

struct XmlRoot
{
    /// Empty if the head does not reach it.
    static XmlRoot of(std::string_view head)
    {
        static const RE2 tag(R"((?s)^\s*(?:(?:<\?.*?\?>|<!--.*?-->|<![^\[>]*(?:\[.*?\]\s*)?>)\s*)*)"
                             R"(<(?:[\w-]+:)?([\w.-]+)([^>]*))");
        static const RE2 declaration(R"(\sxmlns\s*=\s*["']([^"']*))");
        XmlRoot root;
        if (std::string attributes; matchesWithin(head, tag, &root.name, &attributes))
            matchesWithin(attributes, declaration, &root.space);
        return root;
    }

    std::string name;
    std::string space; ///< The default namespace.
};

std::unique_ptr<Vocabulary> vocabularyOf(std::string_view head, Reading &reading)
{
    const auto [name, space] = XmlRoot::of(head);
    const bool wordsHoldSpaces = name == "bncDoc" || contains(head, " </w>");
    if (isOneOf(name, "TEI TEI.2 teiCorpus teiCorpus.2 bncDoc") || contains(space, "tei-c.org"))
        return makeTeiVocabulary(wordsHoldSpaces);
    if (name == "alto" || contains(space, "loc.gov/standards/alto"))
        return makeAltoVocabulary(reading);
    if (name == "PcGts")
        return makePageVocabulary();
    if (name == "FoLiA" || contains(space, "ilk.uvt.nl/folia"))
        return makeFoliaVocabulary();

    // JATS and DocBook share the names of their roots with each other, and with much home-made XML.
    static const RE2 signOfJats(R"(//NLM//|<(?:article-meta|book-meta|sec)[\s>]|\sref-type=)");
    const bool isPublication = isOneOf(name, "article book set part chapter appendix preface section sect1 "
                                             "refentry pmc-articleset book-part-wrapper");
    if (isPublication && matchesWithin(head, signOfJats))
        return makeJatsVocabulary();
    if (contains(space, "docbook.org")
        || (isPublication && (contains(head, "DocBook") || contains(head, "</para>"))))
        return makeDocBookVocabulary();
    return contains(head, "<teiHeader") ? makeTeiVocabulary(wordsHoldSpaces)
                                        : makeGeneralVocabulary(wordsHoldSpaces);
}

} // namespace

void readXml(Stream &text, Reading &reading)
{
    const std::unique_ptr<Vocabulary> vocabulary = vocabularyOf(text.head(HeadBytes), reading);
    writeProse(reading, [&](Prose &prose) { extractXml(text, *vocabulary, prose, reading); });
}

} // namespace gramscope::ingest
