#pragma once

#include <string>

// Tells one code page from another, which nothing in the bytes states.

namespace gramscope::ingest {

struct EncodingGuess
{
    std::string encoding;
    bool doubtful = false;
};

/// For bytes that are not UTF-8. The guess is doubtful if the result does not look like writing, or if
/// another code page gives a text that looks as good and nothing speaks for the one over the other.
EncodingGuess guessCodePage(std::string_view bytes);

/// What uchardet takes the bytes for; empty if nothing.
std::string askUchardet(std::string_view bytes);

/// As UTF-8, a file's name that is in a code page.
std::string guessedName(std::string_view bytes);

} // namespace gramscope::ingest
