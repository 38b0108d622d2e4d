#include "engine/core/tr.h"
#include "engine/ingest/prose.h"
#include "engine/ingest/readers/readers.h"
#include "engine/ingest/strings.h"

namespace gramscope::ingest {

namespace {

constexpr std::size_t ConlluColumns = 10;

struct TokenId
{
    /// "3", "3-4" or "5.1".
    static std::optional<TokenId> parse(std::string_view text)
    {
        const std::size_t mark = text.find_first_of("-.");
        const auto first = wholeNumber(text.substr(0, mark));
        const auto last = mark == text.npos ? first : wholeNumber(text.substr(mark + 1));
        if (!first || !last)
            return std::nullopt;
        return TokenId{*last, contains(text, "-"), contains(text, ".")};
    }

    std::uint64_t last = 0;
    bool isRange = false;
    bool isEmptyNode = false;
};

void takeComment(std::string_view comment, Prose &prose)
{
    comment = trimmed(comment.substr(1));
    const std::string_view key = trimmed(takeUntil(comment, '='));
    if (key == "newdoc" || key == "newdoc id" || key == "newdoc_id")
        prose.startDocument(trimmed(comment), {});
    else if (key.starts_with("newpar") && !key.starts_with("newpar_"))
        prose.addGap(Prose::Gap::Paragraph);
}

} // namespace

bool looksLikeConllu(std::string_view head)
{
    while (!head.empty()) {
        std::string_view line = takeUntil(head, '\n');
        if (!line.starts_with('#') && !trimmed(line).empty()) {
            const bool tenColumns = std::ranges::count(line, '\t') == ConlluColumns - 1;
            const std::string_view id = takeUntil(line, '\t');
            // A table whose rows are numbered from 1 has no sentence ends and no empty fields.
            return tenColumns && (id == "1" || id.starts_with("1-"))
                   && (contains(line, "\t_") || contains(head, "\n\n1\t"));
        }
    }
    return false;
}

void readConllu(Stream &text, Reading &reading)
{
    writeProse(reading, [&](Prose &prose) {
        std::vector<std::string_view> columns;
        std::uint64_t rangeEnd = 0;
        bool rangeIsGlued = false;
        while (const std::optional<std::string_view> line = text.line()) {
            if (line->starts_with('#')) {
                takeComment(*line, prose);
                continue;
            }
            if (trimmed(*line).empty()) {
                prose.endSentence();
                rangeEnd = 0;
                continue;
            }
            split(trimmed(*line), '\t', columns);
            const std::optional<TokenId> id = TokenId::parse(columns.front());
            if (!id || columns.size() != ConlluColumns) {
                reading.noteRecord(Note::Kind::Damaged, text.lineNumber(),
                                   Tr::tr("The row cannot be understood."));
                continue;
            }
            if (id->isEmptyNode)
                continue;

            bool glued = contains(columns.back(), "SpaceAfter=No");
            const bool isPart = !id->isRange && id->last <= rangeEnd;
            if (id->isRange) {
                rangeEnd = id->last;
                rangeIsGlued = glued;
            } else if (isPart) {
                glued = rangeIsGlued && id->last == rangeEnd;
            }
            if (reading.options.multiwordParts ? id->isRange : isPart)
                continue;
            prose.write(columns[1]);
            prose.addGap(glued ? Prose::Gap::None : Prose::Gap::Space);
        }
    });
}

} // namespace gramscope::ingest
