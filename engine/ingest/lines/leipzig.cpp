#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/readers.h"

namespace gramscope::ingest {

namespace {

bool startsWithNumberAndTab(std::string_view line)
{
    return contains(line, "\t") && wholeNumber(takeUntil(line, '\t'));
}

/// The "co_n.txt" of "eng_news_2020_10K-co_n.txt".
std::string_view leipzigPart(std::string_view plainName)
{
    return plainName.substr(plainName.rfind('-') + 1);
}

} // namespace

bool isLeipzigSentences(std::string_view plainName, std::string_view head)
{
    return leipzigPart(plainName) == "sentences.txt" && startsWithNumberAndTab(head);
}

bool isLeipzigExtra(std::string_view plainName, std::string_view head)
{
    const std::string_view part = leipzigPart(plainName);
    if (part == "import.sql" || part == "meta.txt")
        return contains(plainName, "-") && (contains(plainName, "_") || startsWithNumberAndTab(head));
    return isOneOf(part, "co_n.txt co_s.txt inv_w.txt inv_so.txt sources.txt sentences_tagged.txt "
                         "words_pos_base.txt sim_w_co.txt")
           && startsWithNumberAndTab(head);
}

void readLeipzig(Stream &text, Reading &reading)
{
    while (std::optional<std::string_view> line = text.line()) {
        if (startsWithNumberAndTab(*line)) {
            const std::string_view number = takeUntil(*line, '\t');
            reading.addDocument(number, {}, *line);
        } else if (!trimmed(*line).empty()) {
            reading.noteRecord(Note::Kind::Damaged, text.lineNumber(),
                               Tr::tr("The row cannot be understood."));
        }
    }
}

} // namespace gramscope::ingest
