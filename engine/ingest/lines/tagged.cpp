#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/readers.h"
#include "engine/ingest/lines/taggedlayout.h"
#include "engine/ingest/lines/tokenwriter.h"
#include "engine/ingest/markup/markup.h"

namespace gramscope::ingest {

namespace {

/// The Penn Treebank writes 1/2 as "1\/2", and CLAWS writes some signs as entities.
std::string withoutEscapes(std::string_view text)
{
    std::string plain;
    for (std::size_t at = 0; (at = text.find("\\/")) != text.npos; text.remove_prefix(at + 1))
        plain += text.substr(0, at);
    return decodeEntities(plain.append(text));
}

/// Whether most lines end as sentences do, and few have a full stop before their end.
bool hasSentenceALine(std::string_view head, const TaggedLayout &layout)
{
    std::size_t lines = 0;
    std::size_t ended = 0;
    std::size_t innerStops = 0;
    while (!head.empty()) {
        std::string_view line = takeUntil(head, '\n');
        bool hasTokens = false;
        std::string_view endMark;
        for (std::string_view item; !(item = takeTaggedItem(line)).empty();) {
            const std::optional<TaggedLayout::Token> token =
                markupLength(item) > 0 ? std::nullopt : layout.split(item);
            hasTokens |= token.has_value();
            if (token && isOneOf(token->word, ". ! ? 。 ！ ？"))
                endMark = token->word;
            else if (token && !isOneOf(token->word, "'' \" ' ” ’ » )"))
                innerStops += isOneOf(std::exchange(endMark, {}), ". 。");
        }
        lines += hasTokens;
        ended += !endMark.empty();
    }
    return 5 * ended >= 3 * lines && 10 * innerStops <= lines;
}

void writeTagged(const TaggedLayout::Token &token, TokenWriter &writer)
{
    const std::string lemma = token.lemma == "<unknown>" ? std::string() : withoutEscapes(token.lemma);
    const std::array<Annotation, 2> annotation{{{"tag", token.tag}, {"lemma", lemma}}};
    writer.write(withoutEscapes(token.word), std::span(annotation).first(lemma.empty() ? 1 : 2));
}

} // namespace

bool looksLikeTagged(std::string_view head)
{
    return TaggedLayout::detect(head).has_value();
}

void readTagged(Stream &text, Reading &reading)
{
    const std::string_view head = wholeLinesOf(text);
    const TaggedLayout layout = TaggedLayout::likeliest(head);
    const bool linesAreSentences = hasSentenceALine(head, layout);
    writeProse(reading, [&](Prose &prose) {
        TokenWriter writer(prose);
        while (std::optional<std::string_view> line = text.line()) {
            prose.addGap(trimmed(*line).empty() ? Prose::Gap::BlankLine : Prose::Gap::Line);
            if (linesAreSentences)
                writer.endSentence();
            for (std::string_view item; !(item = takeTaggedItem(*line)).empty();) {
                reading.job.throwIfCancelled();
                if (markupLength(item) > 0) {
                    writer.takeTag(item);
                } else if (const std::optional<TaggedLayout::Token> token = layout.split(item)) {
                    writeTagged(*token, writer);
                } else {
                    writer.write(item, {});
                    reading.noteRecord(Note::Kind::Guessed, text.lineNumber(),
                                       Tr::tr("A token without a tag was kept as it is."));
                }
            }
        }
    });
}

} // namespace gramscope::ingest
